// SPDX-License-Identifier: GPL-2.0
/*
 * Changes of the status words, each made wholly or not at all. A change saves
 * the words first. Unless it then commits, snx_end() puts them back.
 */
#include "status.h"

static void start_change(struct snx_chip *chip, bool of_stored_word)
{
	snx_status_save(chip);
	chip->status.restore_stored = of_stored_word;
}

static void commit(struct snx_chip *chip)
{
	chip->status.restore_live = false;
	chip->status.restore_stored = false;
}

static void abandon(struct snx_chip *chip, int err)
{
	/* A write that failed on the bus may or may not have been stored. */
	if (err && chip->status.restore_stored)
		snx_forget_stored(chip);
	chip->unsettled = true;
}

/**
 * snx_status_learn() - find out the stored word, unless the registers are frozen
 * @chip: a chip whose registers were just read
 *
 * Return: 0, also if @chip->status.stored_known stays false, or an errno.
 */
int snx_status_learn(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int ret;

	start_change(chip, false);
	ret = snx_peek_stored(chip);
	if (ret) {
		abandon(chip, ret);
		return ret;
	}

	if (status->now.live != status->saved.live) {
		abandon(chip, 0);
		return snx_report_refusal(chip);
	}

	commit(chip);
	return 0;
}

/**
 * snx_status_learn_burnt() - tell burnt bits from those that are set until power-off
 * @chip: a chip whose registers were just read
 * @mask: the bits of interest; there is doubt only if one of them is set
 *
 * Return: as for snx_status_learn().
 */
int snx_status_learn_burnt(struct snx_chip *chip, u32 mask)
{
	const struct snx_layout *layout = chip->part->layout;

	if (!(chip->status.now.live & mask & layout->one_time & layout->transient))
		return 0;

	return snx_status_learn(chip);
}

/* These freezes show in the registers, so there is no need to try. */
static bool is_forbidden(const struct snx_chip *chip, struct snx_words target)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;

	if (now->live & layout->ppb)
		return true;
	if (target.stored != now->stored && !chip->status.stored_known)
		return true;
	if (!(now->live & layout->srp1))
		return false;
	return target.stored != now->stored ||
	       (target.live ^ now->live) & ~SNX_REGISTER_MASK(SNX_REG_SR3);
}

static int write_words(struct snx_chip *chip, struct snx_words target)
{
	const struct snx_status *status = &chip->status;
	int ret;

	if (status->restore_stored) {
		ret = snx_store_word(chip, target);
		if (ret)
			return ret;
		if (status->now.stored != target.stored)
			return 0;
	}

	return snx_write_volatile(chip, target.live);
}

/* A stored SRP0 can freeze out a volatile bit such as QE. The change has succeeded even so. */
static bool has_reached(const struct snx_chip *chip, struct snx_words target)
{
	const struct snx_status *status = &chip->status;
	u32 wanted = snx_lock_bits(chip->part->layout) | (target.live ^ status->saved.live);

	if (status->restore_stored &&
	    (!status->stored_known || status->now.stored != target.stored))
		return false;
	return !((status->now.live ^ target.live) & wanted);
}

/* A chip that has taken any part of a change is not frozen, but faulty. */
static bool seems_frozen(const struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;

	return status->now.live == status->saved.live &&
	       snx_protection_mode(chip->part->layout, status->now.live) != SNX_SOFTWARE;
}

/**
 * snx_status_try() - change the status words, unless the registers are frozen
 * @chip: a chip whose registers were just read
 * @target: the new words; one-time bits that the stored one adds are burnt
 * @frozen: receives true if a freeze has kept them as they were
 *
 * Return: 0 or an errno.
 */
int snx_status_try(struct snx_chip *chip, struct snx_words target, bool *frozen)
{
	const struct snx_words *now = &chip->status.now;
	int ret;

	*frozen = false;
	if (target.live == now->live && target.stored == now->stored)
		return 0;

	*frozen = is_forbidden(chip, target);
	if (*frozen)
		return 0;

	start_change(chip, target.stored != now->stored);
	ret = write_words(chip, target);
	if (ret)
		goto abandon;

	if (!has_reached(chip, target)) {
		*frozen = seems_frozen(chip);
		if (!*frozen)
			ret = snx_report_not_taken(chip);
		goto abandon;
	}

	if (now->live != target.live) {
		ret = snx_configure(chip);
		if (ret)
			goto abandon;
	}

	commit(chip);
	return 0;

abandon:
	abandon(chip, ret);
	return ret;
}

/**
 * snx_status_change() - change the status words
 * @chip: a chip whose registers were just read
 * @target: the new words; one-time bits that the stored one adds are burnt
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_status_change(struct snx_chip *chip, struct snx_words target)
{
	bool frozen;
	int ret;

	ret = snx_status_try(chip, target, &frozen);
	if (ret)
		return ret;
	if (frozen)
		return snx_report_refusal(chip);
	return 0;
}

/**
 * snx_status_burn() - set a one-time bit, for good
 * @chip: a chip whose registers were just read
 * @bit: the one that the user named
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_status_burn(struct snx_chip *chip, u32 bit)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	int ret;

	/* A bit that reads as set is burnt, unless it can have a volatile value. */
	if (now->live & bit & ~layout->transient)
		return 0;

	ret = snx_status_learn(chip);
	if (ret)
		return ret;

	/* WP# can be released to find out what is stored. After PPB, nothing can. */
	if (!chip->status.stored_known && !(now->live & layout->ppb))
		return snx_report_refusal(chip);

	return snx_status_change(chip, (struct snx_words){ now->live | bit, now->stored | bit });
}

static int freeze(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	struct snx_words target = { now->live & ~layout->srp0, now->stored & ~layout->srp0 };
	int ret;

	/* SRP0 is cleared first, the stored one too. With it, the freeze would be for good. */
	ret = write_words(chip, target);
	if (ret)
		return ret;
	if (!has_reached(chip, target))
		return snx_report_refusal(chip);

	ret = snx_set_srp1(chip);
	if (ret)
		return ret;

	if (!(now->live & layout->srp1)) {
		snx_err(chip, "the chip does not take lock-down; some lack it, and some need the lock to be persistent\n");
		return -EOPNOTSUPP;
	}

	return snx_configure(chip);
}

/**
 * snx_status_lock_down() - freeze the registers until power-off
 * @chip: a chip that has SRP1, and whose registers were just read
 *
 * Return: 0, -EPERM if WP# has frozen them, or an errno.
 */
int snx_status_lock_down(struct snx_chip *chip)
{
	int ret;

	if (chip->status.now.live & chip->part->layout->srp1)
		return 0;

	ret = snx_status_learn(chip);
	if (ret)
		return ret;
	if (!chip->status.stored_known)
		return snx_report_refusal(chip);

	start_change(chip, true);
	ret = freeze(chip);
	if (ret) {
		abandon(chip, ret);
		return ret;
	}

	commit(chip);
	return 0;
}
