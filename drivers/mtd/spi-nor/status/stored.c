// SPDX-License-Identifier: GPL-2.0
/*
 * Seeing and writing the stored status word. Most bits have a stored and a
 * volatile value, and a read shows only the second. Writing back what was read
 * could store, or burn, what was meant to last until power-off.
 *
 * As in registers.c, a chip that does not go along is no error here: the caller
 * looks at the result, and takes the change back.
 */
#include "status.h"

/* SRP0 cannot be cleared while WP# is low, so trying it tells whether that is so. */
static int try_to_thaw(struct snx_chip *chip, bool *thawed)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	int ret;

	*thawed = false;
	if (now->live & (layout->srp1 | layout->ppb))
		return 0;

	ret = snx_write_volatile(chip, now->live & ~layout->srp0);
	if (ret)
		return ret;

	/* Where SRP0 takes no volatile value, only a stored write can tell. */
	*thawed = !(now->live & layout->srp0 & layout->transient);
	return 0;
}

/**
 * snx_peek_stored() - find out the stored word, unless it is known
 * @chip: the chip
 *
 * Only a reset shows the stored values. The volatile ones are put back after it.
 * A reset could also thaw frozen registers, so those get none, and their stored
 * word stays unknown.
 *
 * Return: 0 or an errno.
 */
int snx_peek_stored(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	u32 live = status->now.live;
	bool thawed;
	int ret;

	if (status->stored_known)
		return 0;

	ret = try_to_thaw(chip, &thawed);
	if (ret)
		return ret;
	if (!thawed)
		return 0;

	ret = snx_software_reset(chip);
	if (ret)
		return ret;

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	status->stored_known = true;
	return snx_write_volatile(chip, live);
}

/* Store some registers, and find out what the chip has kept. */
static int store_registers(struct snx_chip *chip, enum snx_register_index first,
			   unsigned int count, u32 word)
{
	u32 reach = GENMASK((first + count) * BITS_PER_BYTE - 1, first * BITS_PER_BYTE);
	struct snx_words *now = &chip->status.now;
	u32 changes = (word ^ now->stored) & reach;
	u32 live_before = now->live;
	u32 seen_to_change;
	int ret;

	if (!changes || !chip->status.stored_known)
		return 0;

	ret = snx_write_stored(chip, first, count, word);
	if (ret)
		return ret;

	seen_to_change = (now->live ^ live_before) & ~(now->live ^ word);
	if (!(changes & ~seen_to_change)) {
		now->stored = snx_replace_bits(now->stored, changes, word);
		return 0;
	}

	/* A volatile value may be hiding either a success or a failure. */
	snx_forget_stored(chip);
	return snx_peek_stored(chip);
}

static int store_each_register(struct snx_chip *chip, u32 word)
{
	const struct snx_words *now = &chip->status.now;
	u32 changes = word ^ now->stored;
	enum snx_register_index i;
	int ret;

	/*
	 * CMP and the BP bits change in one command, so that a power cut is unlikely
	 * to leave one without the other. Some chips drop the second byte, and get it
	 * again below.
	 */
	if (changes & SNX_REGISTER_MASK(SNX_REG_SR1) && changes & SNX_REGISTER_MASK(SNX_REG_SR2)) {
		ret = store_registers(chip, SNX_REG_SR1, 2, word);
		if (ret)
			return ret;
	}

	for (i = 0; i < SNX_REGISTERS; i++) {
		ret = store_registers(chip, i, 1, word);
		if (ret)
			return ret;
		if ((now->stored ^ word) & SNX_REGISTER_MASK(i))
			break;
	}
	return 0;
}

/**
 * snx_store_word() - try to change the stored word
 * @chip: the chip; nothing is done unless its stored word is known
 * @target: the new stored word, whose new one-time bits are burnt, and the live
 *          word that the caller will put in force next
 *
 * Return: 0, also if the chip did not take it, or an errno.
 */
int snx_store_word(struct snx_chip *chip, struct snx_words target)
{
	const struct snx_words *now = &chip->status.now;
	u32 new_srp0 = target.stored & ~now->stored & chip->part->layout->srp0;
	bool thawed;
	int ret;

	if (!chip->status.stored_known || now->stored == target.stored)
		return 0;

	ret = try_to_thaw(chip, &thawed);
	if (ret)
		return ret;
	if (!thawed)
		return 0;

	ret = store_each_register(chip, target.stored & ~new_srp0);
	if (ret)
		return ret;
	if (!new_srp0 || now->stored != (target.stored & ~new_srp0))
		return 0;

	/* With WP# low nothing can be put right after SRP0, so it comes last and alone. */
	ret = snx_write_volatile(chip, target.live & ~new_srp0);
	if (ret)
		return ret;

	return store_registers(chip, SNX_REG_SR1, 1, target.stored);
}

/**
 * snx_set_srp1() - try to freeze the registers until power-off
 * @chip: the chip; nothing is done unless SRP0 is known to be clear in both words
 *
 * Return: 0, also if the chip did not take it, or an errno.
 */
int snx_set_srp1(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	int ret;

	if (!chip->status.stored_known || (now->live | now->stored) & layout->srp0)
		return 0;

	ret = snx_write_volatile(chip, now->live | layout->srp1);
	if (ret)
		return ret;
	if (now->live & layout->srp1)
		return 0;

	/*
	 * On some chips SRP1 has to be stored, and the chip clears it at power-up. That
	 * write may drop the volatile values, which must not change what is protected.
	 */
	if ((now->live ^ now->stored) & snx_map_bits(layout))
		return 0;

	return snx_write_stored(chip, SNX_REG_SR2, 1, now->stored | layout->srp1);
}
