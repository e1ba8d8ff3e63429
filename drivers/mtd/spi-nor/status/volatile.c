// SPDX-License-Identifier: GPL-2.0
/*
 * Volatile values, which last until power-off or a reset. The functions here
 * return an &enum snx_outcome or an errno.
 */
#include "status.h"

/* Each register may need a write, and one more after a dip or another's side effect. */
#define WRITES_MAX	(2 * SNX_REGISTERS + SNX_TRIES)

/* On some chips a write of SR2 clears SR3. SRP0, in SR1, can freeze the others. */
static u32 next_register(u32 wrong_bits)
{
	static const u32 before_sr1[] = { SNX_OTP_SR_MASK, SNX_SR2_MASK, SNX_SR3_MASK };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(before_sr1); i++)
		if (wrong_bits & before_sr1[i])
			return before_sr1[i];
	return SNX_SR1_MASK;
}

/* Write registers from @word until the bits in @mask are in force. */
int snx_write_volatile_bits(struct snx_chip *chip, u32 mask, u32 word)
{
	const struct snx_words *now = &chip->status.now;
	struct snx_status_write write = { .word = word };
	unsigned int writes, ignored = 0;
	int ret;

	mask &= chip->part->layout->transient;
	for (writes = 0; (word ^ now->live) & mask; writes++) {
		u32 before = now->live;

		if (ignored == SNX_TRIES || writes == WRITES_MAX)
			return ignored == writes ? SNX_IGNORED : SNX_NOT_TAKEN;

		write.registers = next_register((word ^ before) & mask);
		ret = snx_send_status(chip, &write);
		if (ret)
			return ret;

		ignored += now->live == before;
	}
	return SNX_DONE;
}

/* Give @bits the other value, for a test. After a dip, an SRP0 sent along would freeze them so. */
int snx_flip_volatile(struct snx_chip *chip, u32 bits)
{
	u32 word = (chip->status.now.live ^ bits) & ~chip->part->layout->srp0;

	return snx_write_volatile_bits(chip, bits, word);
}

/*
 * A reset could thaw frozen registers, or drop what then cannot be put back, so those
 * get none. Whether WP# is low shows in an attempt to clear SRP0.
 */
int snx_prepare_to_reset(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 live = chip->status.now.live;

	if (live & (layout->srp1 | layout->ppb))
		return SNX_NOT_TAKEN;

	/* It would also lock each block that the boot loader has freed. */
	return snx_check_map_in_use(chip, live) ?:
	       snx_write_volatile_bits(chip, layout->srp0, live & ~layout->srp0);
}

/**
 * snx_reset_registers() - drop the volatile values, and note the stored ones that show
 * @chip: the chip
 *
 * A reset reloads SR1 and SR2, though it may clear SR1 instead on some parts. It
 * need not reach the other registers, so those count only if they have changed.
 *
 * Return: 0 or an errno.
 */
int snx_reset_registers(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 shown = SNX_SR1_MASK | SNX_SR2_MASK;
	u32 before = now->live, changed;
	int ret;

	ret = snx_software_reset(chip) ?: snx_status_read(chip);
	if (ret)
		return ret;

	changed = (before ^ now->live) & snx_storable_bits(layout);
	if (changed & SNX_SR3_MASK)
		shown |= SNX_SR3_MASK;
	if (changed & SNX_OTP_SR_MASK)
		shown |= SNX_OTP_SR_MASK;
	if (!(now->live & layout->reset_may_clear))
		shown &= ~layout->reset_may_clear;

	snx_note_stored(chip, shown & ~chip->status.hidden);
	return snx_check_visible(chip, snx_protection_bits(layout));
}

/* On some chips a volatile 0 hides a burnt bit. One that cannot be sent needs a reset. */
static bool only_unsendable_bit_differs(const struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;
	u32 unsendable = status->found & snx_unsendable_bits(chip->part->layout);

	return unsendable && ((status->now.live ^ status->found) & SNX_OTP_SR_MASK) == unsendable;
}

/* Put @word in force. Only its bits that take a volatile value count. */
int snx_write_volatile(struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 unsendable = snx_unsendable_bits(layout);
	u32 before = now->live;
	bool needs_reset;
	int ret;

	ret = snx_write_volatile_bits(chip, ~unsendable, word);
	if (ret < 0)
		return ret;

	/* After a dip, our own SRP0 may have frozen the wrong bits. */
	if (ret)
		needs_reset = now->live & ~before & layout->srp0;
	else
		needs_reset = (now->live ^ before) & SNX_OTP_SR_MASK &&
			      only_unsendable_bit_differs(chip);
	if (needs_reset && !(now->live & (layout->srp1 | layout->ppb)))
		ret = snx_reset_registers(chip) ?: snx_write_volatile_bits(chip, ~unsendable, word);

	if (!ret && (word | before) & ~now->live & unsendable)
		snx_warn(chip, "the chip has dropped the lock of OTP region 0, and setting it again could burn PPB; if it is burnt, a power cycle brings it back\n");
	return ret;
}
