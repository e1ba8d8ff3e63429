// SPDX-License-Identifier: GPL-2.0
/* Reading the array, also while it is being erased. */
#include "mtd.h"

static bool may_suspend_for(const struct snx_chip *chip, struct snx_range range)
{
	struct snx_range unreadable = chip->erasing.range;

	if (!chip->erasing.suspendable)
		return false;

	unreadable.len = max(unreadable.len, chip->part->suspend.unreadable);
	unreadable.start = round_down(unreadable.start, unreadable.len);
	return !snx_range_overlap(unreadable, range);
}

static int read_while_suspended(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	ktime_t start = ktime_get();
	int read_ret, ret;
	bool resumed;

	read_ret = snx_read_array(chip, from, len, buf);

	/* The erase must go on even if the read has failed. */
	ret = snx_resume_job(chip, &resumed);
	chip->job.paused += ktime_get() - start;
	if (read_ret)
		return read_ret;
	if (ret)
		return ret;

	/* With nothing to resume, either the erase is over or the chip has gone. */
	if (!resumed)
		return snx_check_present(chip);
	return 0;
}

/* The eraser sends no further command until every blocked reader has had its turn. */
static void await_end_of_erase(struct snx_chip *chip)
{
	struct snx_erasing *erasing = &chip->erasing;

	WRITE_ONCE(erasing->blocked, erasing->blocked + 1);
	while (erasing->range.len) {
		mutex_unlock(&chip->bus);
		wait_event(erasing->turn, !READ_ONCE(erasing->range.len));
		mutex_lock(&chip->bus);
	}
	WRITE_ONCE(erasing->blocked, erasing->blocked - 1);
	wake_up_all(&erasing->turn);
}

static int read_range(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	bool readable;
	int ret;

	if (may_suspend_for(chip, (struct snx_range){ from, len })) {
		/* If the suspend takes hold only after this, the eraser resumes. */
		ret = snx_suspend_erase(chip, &readable);
		if (ret)
			return ret;
		if (readable)
			return read_while_suspended(chip, from, len, buf);
	}

	if (chip->erasing.range.len)
		await_end_of_erase(chip);

	ret = snx_prepare(chip);
	if (ret)
		return ret;

	if (READ_ONCE(chip->settings.verify) == SNX_VERIFY_MINIMAL)
		return snx_read_array(chip, from, len, buf);
	return snx_read_checked(chip, from, len, buf);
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

	ret = read_range(chip, from, len, buf);
	if (!ret)
		*retlen = len;

	snx_end_read(chip, ret);
	return ret;
}
