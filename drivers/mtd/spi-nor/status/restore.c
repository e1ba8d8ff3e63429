// SPDX-License-Identifier: GPL-2.0
/* Putting the status words back, after a change that failed or a system sleep. */
#include "status.h"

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

static int reveal_unless_known(struct snx_chip *chip)
{
	return chip->status.stored_known ? 0 : snx_reveal_stored(chip);
}

/* The saved words, with any bit that has been burnt since: that cannot be taken back. */
static struct snx_words words_to_restore(const struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;
	struct snx_words words = status->saved;
	u32 burnt = status->now.stored & ~words.stored & chip->part->layout->one_time;

	/* The blocks' own locks are all set by now, and are not ours to bring into force. */
	words.live &= status->now.live | ~chip->part->layout->block_locks;

	if (status->stored_known) {
		words.live |= burnt;
		words.stored |= burnt;
	}
	return words;
}

static int restore_stored(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	int ret;

	/* A lock-down that was not there before is the failed request's own. */
	if (status->now.live & ~status->saved.live & layout->srp1)
		ret = snx_reload_stored(chip);
	else
		ret = reveal_unless_known(chip);
	if (ret)
		return ret;

	return snx_store(chip, status->restore_stored & layout->rewritable, words_to_restore(chip),
			 0);
}

static int restore_live(struct snx_chip *chip)
{
	u32 word = words_to_restore(chip).live;
	u32 lost_srp1 = word & ~chip->status.now.live & chip->part->layout->srp1;
	int ret;

	ret = snx_write_volatile(chip, word & ~lost_srp1);
	if (ret)
		return ret;
	if (!lost_srp1)
		return 0;

	ret = reveal_unless_known(chip);
	if (ret)
		return ret;

	return snx_set_srp1(chip);
}

/* No second try would help, and the array must not stay out of reach for it. */
static bool is_final(int err)
{
	return err == -EPERM || err == -EOPNOTSUPP;
}

/**
 * snx_status_restore() - put back what snx_status_save() noted
 * @chip: a chip whose registers were just read
 *
 * Return: 0; -EPERM if the chip refuses, which is logged and not tried again; or
 * an errno, after which the next call tries again.
 */
int snx_status_restore(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int result = 0, ret;

	if (status->restore_stored) {
		ret = restore_stored(chip);
		if (is_final(ret)) {
			snx_warn(chip, "could not take a failed change of the stored registers back; check stored_range in sysfs\n");
			result = -EPERM;
		} else if (ret) {
			return ret;
		}
		status->restore_stored = 0;
	}

	if (status->restore_live) {
		ret = restore_live(chip);
		if (is_final(ret)) {
			snx_warn(chip, "could not put the volatile locks and settings back; check protected_range in sysfs\n");
			result = -EPERM;
		} else if (ret) {
			return ret;
		}
		status->restore_live = false;
	}
	return result;
}
