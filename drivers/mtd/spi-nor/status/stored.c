// SPDX-License-Identifier: GPL-2.0
/*
 * The order of stored writes, so that neither a power cut nor a freeze leaves a
 * change half made. As in write.c, -EPERM means that the chip has refused.
 */
#include "status.h"

#define SR1	SNX_REGISTER_MASK(SNX_REG_SR1)
#define SR2	SNX_REGISTER_MASK(SNX_REG_SR2)

static int store_bits(struct snx_chip *chip, u32 registers, struct snx_bits bits, u32 named)
{
	u32 word = snx_with_bits(chip->status.now.stored, bits);

	return snx_write_stored(chip, registers, word, named);
}

static int store_each_register(struct snx_chip *chip, struct snx_bits bits, u32 named)
{
	u32 changes = (chip->status.now.stored ^ bits.values) & bits.mask;
	enum snx_register_index i;
	int ret;

	/*
	 * CMP and the BP bits change in one command, so that a power cut is unlikely
	 * to leave one without the other. Some chips drop the second byte, and get it
	 * again below.
	 */
	if (changes & SR1 && changes & SR2) {
		ret = store_bits(chip, SR1 | SR2, bits, named);
		changes &= chip->status.now.stored ^ bits.values;
		if (ret && (ret != -EPERM || changes & SR1))
			return ret;
	}

	for (i = 0; i < SNX_REGISTERS; i++) {
		ret = store_bits(chip, SNX_REGISTER_MASK(i), bits, named);
		if (ret)
			return ret;
	}
	return 0;
}

/*
 * After the next probe, no unlock can get past SRP0 without a volatile write. A bus
 * monitor may drop those, so one is seen to work first.
 */
static int prepare_for_srp0(struct snx_chip *chip, u32 live)
{
	int ret;

	ret = snx_write_volatile(chip, live & ~chip->part->layout->bp);
	if (ret)
		return ret;

	return snx_write_volatile(chip, live);
}

/**
 * snx_store() - change some bits of the stored word
 * @chip: a chip whose registers were just read
 * @mask: the bits
 * @target: their values, and the live word that the caller will put in force next
 * @named: the one-time bit that the user asked for, or 0
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_store(struct snx_chip *chip, u32 mask, struct snx_words target, u32 named)
{
	const struct snx_words *now = &chip->status.now;
	u32 new_srp0 = target.stored & ~now->stored & mask & chip->part->layout->srp0;
	struct snx_bits bits = { mask, target.stored & ~new_srp0 };
	int ret;

	ret = store_each_register(chip, bits, named);
	if (ret)
		return ret;

	/* With WP# low nothing can be put right after SRP0, so it comes last and alone. */
	if (new_srp0) {
		ret = prepare_for_srp0(chip, target.live & ~new_srp0);
		if (ret)
			return ret;

		bits.values = target.stored;
		ret = store_bits(chip, SR1, bits, 0);
		if (ret)
			return ret;
	}

	/* A faulty chip may have changed one register while it stored another. */
	if ((now->stored ^ target.stored) & mask)
		return -EPERM;
	return 0;
}

/*
 * SR1 goes first, with SRP0 clear, so that no wrong reading of it can lead to 11.
 * A chip that drops the second byte then gets SR2 alone.
 */
static int store_srp1(struct snx_chip *chip)
{
	u32 word = chip->status.now.stored | chip->part->layout->srp1;
	int ret;

	ret = snx_write_stored(chip, SR1 | SR2, word, 0);
	if (ret != -EPERM)
		return ret;

	return snx_write_stored(chip, SR2, word, 0);
}

/**
 * snx_set_srp1() - freeze the registers until power-off
 * @chip: the chip; it is refused unless SRP0 is known to be clear in both words
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_set_srp1(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 live = now->live;
	int ret;

	ret = snx_write_volatile(chip, live | layout->srp1);
	if (ret && ret != -EPERM)
		return ret;

	/*
	 * On some chips SRP1 has to be stored, and the chip clears it at power-up. That
	 * write may drop the volatile values, which must not change what is protected.
	 */
	if (!(now->live & layout->srp1) && !((live ^ now->stored) & snx_map_bits(layout))) {
		ret = store_srp1(chip);
		if (ret)
			return ret;
	}

	/* After a dip, the freeze may have caught other protection than was meant. */
	if (!(now->live & layout->srp1) || (now->live ^ live) & snx_map_bits(layout))
		return -EPERM;
	return 0;
}
