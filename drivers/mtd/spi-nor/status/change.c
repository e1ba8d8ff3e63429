// SPDX-License-Identifier: GPL-2.0
/*
 * The status transaction. It notes the words before, writes the words wanted, and
 * turns the outcome into an errno. If it fails, snx_end() has the same function
 * write the words from before.
 *
 * Above this file, -EPERM means that the registers are frozen, and as they were.
 */
#include "status.h"

/*
 * A stored SRP0 can freeze out a volatile bit such as QE. A change stands even so, if
 * the bits in @changes have their values from @live, and the protection is the same.
 */
static bool is_in_force(const struct snx_chip *chip, u32 live, u32 changes)
{
	const struct snx_part *part = chip->part;
	u32 now = chip->status.now.live;

	return !((now ^ live) & (changes | part->layout->srp0)) &&
	       snx_range_equal(snx_decode(part, now), snx_decode(part, live));
}

/* Return: an &enum snx_outcome or an errno. */
static int write_words(struct snx_chip *chip, const struct snx_change *change)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	u32 live = change->target.live;
	u32 changes = live ^ status->now.live;
	u32 new_srp1 = live & ~status->now.live & layout->srp1;
	u32 needed = change->store | (new_srp1 ? layout->srp0 : 0);
	int ret;

	if (needed & ~status->learnt) {
		ret = snx_read_stored(chip, needed);
		if (ret)
			return ret;
	}

	ret = snx_store(chip, change);
	if (ret)
		return ret;

	ret = snx_write_volatile(chip, live & ~new_srp1);
	if (ret < 0 || (ret && !is_in_force(chip, live, changes & ~new_srp1)))
		return ret;

	return new_srp1 ? snx_set_srp1(chip) : SNX_DONE;
}

/* Note the words in force, for snx_status_roll_back(). Any that still wait for it are kept. */
void snx_status_save(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;

	if (!status->must_roll_back)
		status->rollback = (struct snx_change){ .target = status->now };
	status->must_roll_back = true;
}

/**
 * snx_status_roll_back() - put back the words from before a failed change or a system sleep
 * @chip: the chip
 *
 * Return: 0, also if the chip refuses, which is logged; or an errno, after which
 * the next call tries again.
 */
int snx_status_roll_back(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	struct snx_change back = status->rollback;
	int ret = 0;

	if (!status->must_roll_back)
		return 0;

	/* A lock-down that a failed change has set would keep it from being taken back. */
	if (back.store && status->now.live & ~back.target.live & layout->srp1)
		ret = snx_reset_registers(chip);

	/* A bit that is burnt by now stays. WPS is not ours to set again. */
	back.target.live |= status->now.stored & status->known & ~back.target.stored &
			    layout->one_time;
	back.target.live &= status->now.live | ~layout->block_locks;
	if (!ret)
		ret = write_words(chip, &back);

	/* No second try would help, and the array must not stay out of reach for it. */
	if (ret < 0 && ret != -EOPNOTSUPP)
		return ret;
	if (ret && back.store)
		snx_warn(chip, "could not take a failed change of the stored registers back; check stored_range in sysfs\n");
	else if (ret)
		snx_warn(chip, "could not put the volatile locks and settings back; check protected_range in sysfs\n");

	status->must_roll_back = false;
	return 0;
}

static bool is_as_before(const struct snx_status *status)
{
	const struct snx_change *before = &status->rollback;

	return status->now.live == before->target.live &&
	       !((status->now.stored ^ before->target.stored) & before->store);
}

/* Keep a change that is done, or have it rolled back. Return: 0 or an errno. */
static int end_change(struct snx_chip *chip, int outcome)
{
	struct snx_status *status = &chip->status;
	bool frozen = outcome > 0 && snx_is_frozen(chip) && is_as_before(status);

	if (outcome == SNX_DONE || frozen) {
		status->must_roll_back = false;
		return frozen ? -EPERM : 0;
	}

	snx_mark_unknown(chip);
	if (outcome < 0)
		return outcome;

	if (outcome == SNX_IGNORED && snx_is_frozen(chip)) {
		snx_err(chip, "WP# has frozen the status register in the middle of a request; drive that pin high\n");
		return -EIO;
	}

	/* Every bus monitor passes 01h, as the stock driver sends it. */
	if (outcome == SNX_IGNORED && status->last_opcode != SPINOR_OP_WRSR)
		return snx_report_dropped(chip, status->last_opcode);

	snx_err(chip, "the chip did not take a status write; check its supply and wiring\n");
	return -EIO;
}

/**
 * snx_status_change() - change the status words, wholly or not at all
 * @chip: the chip; for a stored change, after snx_status_learn()
 * @change: what is wanted; a stored bit that differs need not be named in its @store
 *
 * Return: 0, -EPERM or another errno.
 */
int snx_status_change(struct snx_chip *chip, struct snx_change change)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 live_changes = change.target.live ^ status->now.live;
	u32 stored_changes = change.target.stored ^ status->now.stored;
	int ret;

	change.store = (change.store | stored_changes) & (layout->rewritable | change.burn);
	stored_changes = (stored_changes | ~status->known) & change.store;
	if (!live_changes && !stored_changes)
		return 0;

	/* These freezes show in the registers, and frozen ones that hid their word still do. */
	if (status->now.live & layout->ppb || stored_changes & ~status->learnt ||
	    (status->now.live & layout->srp1 && (stored_changes || live_changes & ~SNX_SR3_MASK)))
		return -EPERM;

	/* A stored write that is cut short can spoil any bit, so all that are sure are kept. */
	snx_status_save(chip);
	if (stored_changes || live_changes & layout->srp1)
		status->rollback.store = snx_sure_bits(status) & layout->rewritable;

	ret = write_words(chip, &change);
	if (ret == SNX_IGNORED && change.burn & snx_otp_lock_bits(layout) && !snx_is_frozen(chip) &&
	    snx_protection_may_block_otp(chip))
		ret = snx_report_otp_blocked(chip);

	/* The bus mode may have to give way. That can meet a dip, like any other step. */
	if (!ret && status->now.live != change.target.live) {
		ret = snx_configure(chip);
		if (!ret && !is_in_force(chip, change.target.live, live_changes))
			ret = SNX_NOT_TAKEN;
	}

	ret = ret ?: snx_check_visible(chip, snx_protection_bits(layout) | live_changes);
	return end_change(chip, ret);
}

/**
 * snx_status_experiment() - let a function change volatile values, and put them back
 * @chip: the chip
 * @run: returns an &enum snx_outcome or an errno
 * @data: for @run
 *
 * Return: 0, -EPERM or another errno.
 */
int snx_status_experiment(struct snx_chip *chip, int (*run)(struct snx_chip *chip, void *data),
			  void *data)
{
	u32 live = chip->status.now.live;
	int ret;

	/* A dip may have changed them too. */
	snx_status_save(chip);
	ret = run(chip, data) ?: snx_status_read(chip) ?: snx_write_volatile(chip, live);
	return end_change(chip, ret);
}

/**
 * snx_status_learn() - find out stored bits, unless frozen registers hide them
 * @chip: the chip
 * @bits: those of interest
 *
 * Return: 0 with the registers as they were, or an errno. How much is known then
 * is in @chip->status.
 */
int snx_status_learn(struct snx_chip *chip, u32 bits)
{
	int ret;

	if (!(bits & ~chip->status.learnt))
		return 0;

	snx_status_save(chip);
	ret = end_change(chip, snx_read_stored(chip, bits));
	return ret == -EPERM ? 0 : ret;
}

/* As snx_status_learn(), but only to tell whether one-time @bits that are set are burnt. */
int snx_status_learn_burnt(struct snx_chip *chip, u32 bits)
{
	return snx_status_learn(chip, bits & chip->status.now.live & chip->part->layout->one_time);
}

/**
 * snx_status_burn() - set a one-time bit, for good
 * @chip: a chip whose OTP mode is proven
 * @bit: the bit that the user asked for by name
 *
 * Return: 0, -EPERM or another errno.
 */
int snx_status_burn(struct snx_chip *chip, u32 bit)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	struct snx_change change = { .store = bit, .burn = bit };
	int ret;

	if (status->now.stored & status->now.live & status->known & bit)
		return 0;

	ret = snx_status_learn(chip, snx_lock_bits(layout) | bit);
	if (ret)
		return ret;

	/* If a boot lock has to be put back after the write, that may hide an unsendable bit. */
	change.target.live = status->now.live | (bit & ~snx_unsendable_bits(layout));
	change.target.stored = status->now.stored | bit;
	return snx_status_change(chip, change);
}

/**
 * snx_status_lock_down() - freeze the registers until power-off
 * @chip: a chip that has SRP1
 *
 * SRP0 is cleared first, the stored one too. With it, the freeze would be for good.
 *
 * Return: 0, -EPERM if WP# has frozen them, or another errno.
 */
int snx_status_lock_down(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	struct snx_change change = { .store = layout->srp0 };
	int ret;

	if (now->live & layout->srp1)
		return 0;

	ret = snx_status_learn(chip, layout->srp0);
	if (ret)
		return ret;

	change.target.live = (now->live & ~layout->srp0) | layout->srp1;
	change.target.stored = now->stored & ~layout->srp0;
	return snx_status_change(chip, change);
}
