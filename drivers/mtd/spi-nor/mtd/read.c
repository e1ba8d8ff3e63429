// SPDX-License-Identifier: GPL-2.0
/* Reading the array, also while it is being erased. */
#include "mtd.h"

#define SUSPENDED_PIECE	SZ_4K

static bool may_suspend_for(const struct snx_chip *chip, struct snx_range range)
{
	struct snx_range unreadable = chip->erasing.range;

	if (!chip->erasing.suspendable)
		return false;

	unreadable.len = max(unreadable.len, chip->part->suspend.unreadable);
	unreadable.start = round_down(unreadable.start, unreadable.len);
	return !snx_range_overlap(unreadable, range);
}

/*
 * Read at least a piece, and more while the erase can spare the time. Only a chip
 * that is still suspended afterwards has kept its supply, so only then does
 * @done grow.
 */
static int read_while_suspended(struct snx_chip *chip, struct snx_range range, u8 *buf, u32 *done)
{
	ktime_t start = ktime_get();
	ktime_t deadline = start + snx_pause_allowed(chip);
	u32 piece, at = *done;
	int read_ret, ret;
	bool resumed;

	do {
		piece = min_t(u32, range.len - at, SUSPENDED_PIECE);
		read_ret = snx_read_array(chip, range.start + at, piece, buf + at);
		at += piece;
	} while (!read_ret && at < range.len && ktime_before(ktime_get(), deadline));

	/* The erase must go on even if the read has failed. */
	ret = snx_resume_job(chip, &resumed);
	chip->job.paused += ktime_get() - start;
	if (read_ret)
		return read_ret;

	if (resumed)
		*done = at;
	return ret;
}

/* Leaves @done short of the whole if the erase has stopped, or cannot be suspended. */
static int read_between_suspends(struct snx_chip *chip, struct snx_range range, u8 *buf, u32 *done)
{
	bool suspended;
	u32 before;
	int ret;

	do {
		/* If the suspend takes hold only after this, the eraser resumes. */
		ret = snx_suspend_erase(chip, &suspended);
		if (ret || !suspended)
			return ret;

		before = *done;
		ret = read_while_suspended(chip, range, buf, done);
	} while (!ret && *done > before && *done < range.len);
	return ret;
}

/* The eraser sends no further command until every blocked reader has had its turn. */
static void await_end_of_erase(struct snx_chip *chip)
{
	struct snx_erasing *erasing = &chip->erasing;

	WRITE_ONCE(erasing->blocked, erasing->blocked + 1);
	/* The erase may be over already, with the eraser still asleep. */
	wake_up_all(&erasing->turn);
	while (erasing->range.len) {
		mutex_unlock(&chip->bus);
		wait_event(erasing->turn, !READ_ONCE(erasing->range.len));
		mutex_lock(&chip->bus);
	}
	WRITE_ONCE(erasing->blocked, erasing->blocked - 1);
	wake_up_all(&erasing->turn);
}

static int read_range(struct snx_chip *chip, struct snx_range range, u8 *buf)
{
	u32 done = 0;
	int ret;

	if (may_suspend_for(chip, range)) {
		ret = read_between_suspends(chip, range, buf, &done);
		if (ret || done == range.len)
			return ret;
	}

	if (chip->erasing.range.len)
		await_end_of_erase(chip);

	ret = snx_prepare(chip);
	if (ret)
		return ret;

	if (snx_may_skip_checks(chip, READ_ONCE(chip->settings.verify)))
		ret = snx_read_array(chip, range.start + done, range.len - done, buf + done);
	else
		ret = snx_read_checked(chip, range.start + done, range.len - done, buf + done);
	chip->array_used = ktime_get();
	return ret;
}

/**
 * snx_mtd_read() - &mtd_info._read
 * @mtd: the whole chip
 * @from: address
 * @len: bytes
 * @retlen: set if all were read
 * @buf: where to
 *
 * Return: 0 or an errno.
 */
int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	if (!len)
		return 0;

	ret = snx_begin_read(chip);
	if (ret)
		return ret;

	ret = read_range(chip, (struct snx_range){ from, len }, buf);
	if (!ret)
		*retlen = len;

	snx_end_read(chip, ret);
	return ret;
}
