// SPDX-License-Identifier: GPL-2.0
/* Keeping the registers as they should be: after a loss of power, or a change that failed. */
#include "status.h"

/* Registers that are not as the driver left them mean a power cycle, or other software. */
static int read_and_compare(struct snx_chip *chip, u32 expected, bool *changed)
{
	int ret;

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	*changed = chip->status.now.live != expected;
	if (*changed)
		snx_forget_stored(chip);
	return 0;
}

/**
 * snx_status_refresh() - read the registers, and set the chip up again if it lost power
 * @chip: the chip
 *
 * Return: 0 or an errno.
 */
int snx_status_refresh(struct snx_chip *chip)
{
	bool changed;
	int ret;

	ret = read_and_compare(chip, chip->status.now.live, &changed);
	if (ret)
		return ret;
	if (!changed)
		return 0;

	snx_power_applied(chip);
	return snx_configure(chip);
}

/**
 * snx_status_glance() - snx_status_refresh(), if SR1 or SR2 has changed
 * @chip: the chip
 *
 * This takes one or two operations, unless the bus mode rests on a volatile bit
 * in the OTP-mode register.
 *
 * Return: 0 or an errno.
 */
int snx_status_glance(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	enum snx_register_index i;
	u32 word;
	u8 value;
	int ret;

	if (chip->status.borrowed.mask & SNX_REGISTER_MASK(SNX_REG_OTP))
		return snx_status_refresh(chip);

	for (i = SNX_REG_SR1; i <= SNX_REG_SR2 && layout->registers[i].read; i++) {
		ret = snx_read_status_register(chip, i, &value);
		if (ret)
			return ret;

		word = (u32)value << (i * BITS_PER_BYTE);
		if ((word ^ chip->status.now.live) & layout->rewritable & SNX_REGISTER_MASK(i))
			return snx_status_refresh(chip);
	}
	return 0;
}

/**
 * snx_status_save() - note the status words for snx_status_restore()
 * @chip: the chip
 *
 * Words that are still waiting to be restored are kept.
 */
void snx_status_save(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;

	if (!status->restore_live)
		status->saved = status->now;
	status->restore_live = true;
}

/* The saved words, with any bit that has been burnt since: that cannot be taken back. */
static struct snx_words words_to_restore(const struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;
	struct snx_words words = status->saved;
	u32 burnt = status->now.stored & ~words.stored & chip->part->layout->one_time;

	if (status->stored_known) {
		words.live |= burnt;
		words.stored |= burnt;
	}
	return words;
}

static int restore_stored(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int ret;

	/* A lock-down that was not there before is the failed request's own. */
	if (status->now.live & ~status->saved.live & chip->part->layout->srp1) {
		ret = snx_software_reset(chip);
		if (ret)
			return ret;

		ret = snx_status_read(chip);
		if (ret)
			return ret;
	}

	ret = snx_peek_stored(chip);
	if (ret)
		return ret;

	ret = snx_store_word(chip, words_to_restore(chip));
	if (ret)
		return ret;

	if (status->now.stored != words_to_restore(chip).stored)
		snx_warn(chip, "could not take a failed change of the stored registers back; check stored_range in sysfs\n");
	return 0;
}

static int restore_live(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 word = words_to_restore(chip).live;
	int ret;

	ret = snx_write_volatile(chip, word & ~layout->srp1);
	if (ret)
		return ret;

	if (word & ~now->live & layout->srp1) {
		ret = snx_peek_stored(chip);
		if (ret)
			return ret;

		ret = snx_set_srp1(chip);
		if (ret)
			return ret;
	}

	if ((now->live ^ word) & layout->transient)
		snx_warn(chip, "could not put the volatile locks and settings back; check protected_range in sysfs\n");
	return 0;
}

/**
 * snx_status_restore() - read the registers, and put back what snx_status_save() noted
 * @chip: an idle chip
 *
 * Return: 0, also if the registers are frozen, or an errno. After an errno, the
 * next call tries again.
 */
int snx_status_restore(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	bool changed;
	int ret;

	ret = read_and_compare(chip, status->now.live, &changed);
	if (ret)
		return ret;

	if (status->restore_stored) {
		ret = restore_stored(chip);
		if (ret) {
			snx_forget_stored(chip);
			return ret;
		}
		status->restore_stored = false;
	}

	if (status->restore_live) {
		ret = restore_live(chip);
		if (ret)
			return ret;
		status->restore_live = false;
	}
	return 0;
}
