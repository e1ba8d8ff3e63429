// SPDX-License-Identifier: GPL-2.0
/*
 * Changes of the status words, each made wholly or not at all. A change begins by
 * saving the words. If it ends in an error, snx_end() puts them back.
 *
 * Above this file, -EPERM means that the registers are frozen.
 */
#include "status.h"

#define SR3	SNX_REGISTER_MASK(SNX_REG_SR3)

static bool is_as_saved(const struct snx_status *status)
{
	return status->now.live == status->saved.live &&
	       !((status->now.stored ^ status->saved.stored) & status->restore_stored);
}

static int report_not_taken(struct snx_chip *chip)
{
	if (chip->status.ignored)
		return snx_report_dropped(chip, chip->status.ignored);

	snx_err(chip, "the chip did not take a status write; check its supply and wiring\n");
	return -EIO;
}

/**
 * snx_begin_change() - save the words, for snx_end_change()
 * @chip: a chip whose registers were just read
 * @stored_bits: those of the stored word that are going to change
 */
void snx_begin_change(struct snx_chip *chip, u32 stored_bits)
{
	struct snx_status *status = &chip->status;

	snx_status_save(chip);
	status->ignored = 0;

	/* A write that is cut short can spoil any bit. What was known of them is kept. */
	if (stored_bits && status->stored_known)
		stored_bits |= status->sr3_reloads ? U32_MAX : ~SR3;
	status->restore_stored = stored_bits & snx_storable_bits(chip->part->layout);
}

/**
 * snx_end_change() - keep a change that has succeeded, or have it taken back
 * @chip: the chip
 * @result: of the change
 *
 * Return: @result, but -EIO or -EOPNOTSUPP for a refusal that no freeze explains.
 */
int snx_end_change(struct snx_chip *chip, int result)
{
	struct snx_status *status = &chip->status;

	if (!result)
		result = snx_check_visible(chip);
	if (result == -EPERM && !snx_is_frozen(chip))
		result = report_not_taken(chip);

	if (!result || (result == -EPERM && is_as_saved(status))) {
		status->restore_live = false;
		status->restore_stored = 0;
	} else {
		chip->unsettled = true;
	}
	return result;
}

/**
 * snx_status_learn() - find out the stored word, unless frozen registers hide it
 * @chip: a chip whose registers were just read
 *
 * Return: 0 with the registers as they were, or an errno. Whether the word is
 * known then is in @chip->status.stored_known.
 */
int snx_status_learn(struct snx_chip *chip)
{
	int ret;

	if (chip->status.stored_known)
		return 0;

	snx_begin_change(chip, 0);
	ret = snx_end_change(chip, snx_reveal_stored(chip));
	if (ret == -EPERM && is_as_saved(&chip->status))
		return 0;
	return ret;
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
	if (!(now->live & layout->srp1))
		return false;
	return target.stored != now->stored || (target.live ^ now->live) & ~SR3;
}

static int write_words(struct snx_chip *chip, struct snx_words target, u32 named)
{
	const struct snx_status *status = &chip->status;
	u32 wanted = snx_lock_bits(chip->part->layout) | (target.live ^ status->saved.live);
	int ret;

	if (status->restore_stored) {
		ret = snx_store(chip, status->restore_stored, target, named);
		if (ret)
			return ret;
	}

	ret = snx_write_volatile(chip, target.live);

	/* A stored SRP0 can freeze out a volatile bit such as QE. The change stands even so. */
	if (ret == -EPERM && !((status->now.live ^ target.live) & wanted))
		return snx_configure(chip);
	return ret;
}

static int change_words(struct snx_chip *chip, struct snx_words target, u32 named)
{
	const struct snx_status *status = &chip->status;
	int ret;

	if (target.live == status->now.live && target.stored == status->now.stored)
		return 0;
	if (is_forbidden(chip, target))
		return -EPERM;

	snx_begin_change(chip, target.stored ^ status->now.stored);
	ret = write_words(chip, target, named);

	/* A chip that has taken any part of a change is not frozen, but faulty. */
	if (ret == -EPERM && !is_as_saved(status))
		ret = report_not_taken(chip);
	return snx_end_change(chip, ret);
}

/**
 * snx_status_change() - change the status words, and burn nothing
 * @chip: a chip whose registers were just read
 * @target: the new words
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_status_change(struct snx_chip *chip, struct snx_words target)
{
	return change_words(chip, target, 0);
}

/**
 * snx_status_burn() - set a one-time bit, for good
 * @chip: a chip whose registers were just read, and whose OTP mode is proven
 * @named: the bit that the user asked for
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_status_burn(struct snx_chip *chip, u32 named)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	int ret;

	/* A bit that reads as set is burnt, unless it can have a volatile value. */
	if (now->live & named & ~layout->transient)
		return 0;

	ret = snx_status_learn(chip);
	if (ret)
		return ret;

	/* WP# can be released to find out what is stored. After PPB, nothing can. */
	if (!chip->status.stored_known && !(now->live & layout->ppb))
		return -EPERM;

	return change_words(chip, (struct snx_words){ now->live | named, now->stored | named },
			    named);
}

static int freeze(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	struct snx_words target = { now->live & ~layout->srp0, now->stored & ~layout->srp0 };
	int ret;

	/* SRP0 is cleared first, the stored one too. With it, the freeze would be for good. */
	ret = write_words(chip, target, 0);
	if (ret)
		return ret;

	ret = snx_set_srp1(chip);
	if (ret == -EPERM) {
		snx_err(chip, "the chip does not take lock-down; some lack it, and some need the lock to be persistent\n");
		return -EOPNOTSUPP;
	}
	if (ret)
		return ret;

	ret = snx_configure(chip);
	if (ret)
		return ret;

	/* That may have met a dip in the supply. */
	return now->live & layout->srp1 ? 0 : -EPERM;
}

/**
 * snx_status_lock_down() - freeze the registers until power-off
 * @chip: a chip that has SRP1, and whose registers were just read
 *
 * Return: 0, -EPERM if WP# has frozen them, or an errno.
 */
int snx_status_lock_down(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	int ret;

	if (chip->status.now.live & layout->srp1)
		return 0;

	ret = snx_status_learn(chip);
	if (ret)
		return ret;
	if (!chip->status.stored_known)
		return -EPERM;

	snx_begin_change(chip, layout->srp0 | layout->srp1);
	return snx_end_change(chip, freeze(chip));
}
