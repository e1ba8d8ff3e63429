// SPDX-License-Identifier: GPL-2.0
/* Reading the array, also while it is being erased. */
#include "chip.h"

static int read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t done = 0;

	while (done < len) {
		ssize_t count = spi_nor_read_data(&chip->nor, from + done, len - done, buf + done);

		if (count <= 0) {
			chip->unsettled = true;
			return count ?: -EIO;
		}
		done += count;
	}
	return 0;
}

/* A chip that has gone, or lost QE with its supply, leaves each line at one level. */
static bool could_be_silence(const u8 *buf, size_t len)
{
	u8 last = buf[len - 1];

	return last >> 4 == (last & 0xf) && (len == 1 || buf[len - 2] == last);
}

/**
 * snx_read_checked() - read in the chosen mode, and rule out a silent bus
 * @chip: a prepared chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * Return: 0 or an errno.
 */
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	u32 quad_enable = chip->part->layout->quad_enable;
	int ret = read_array(chip, from, len, buf);

	if (ret || !could_be_silence(buf, len))
		return ret;

	if (spi_nor_get_protocol_width(chip->nor.read_proto) != 4 || !quad_enable)
		return snx_check_present(chip);

	ret = snx_read_status_register(chip, SNX_REG_SR2);
	if (ret < 0)
		return ret;
	if (SNX_SR2(ret) & quad_enable)
		return snx_check_present(chip);

	return snx_status_refresh(chip) ?: read_array(chip, from, len, buf) ?:
	       snx_check_present(chip);
}

static bool may_suspend_for(const struct snx_chip *chip, struct snx_range range)
{
	struct snx_range unreadable = chip->erasing.range;

	unreadable.len = max(unreadable.len, chip->part->suspend.unreadable);
	unreadable.start = round_down(unreadable.start, unreadable.len);
	return chip->erasing.suspendable && !snx_range_overlap(unreadable, range);
}

/* Return: 0, -EAGAIN if the chip went on erasing, or an errno. */
static int read_during_erase(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	int resumed, ret = snx_suspend_erase(chip);
	ktime_t start = ktime_get();

	/* If the suspend takes hold after all, the eraser resumes. */
	if (ret)
		return ret;

	ret = read_array(chip, from, len, buf);
	resumed = snx_resume_job(chip);
	chip->erasing.paused += ktime_get() - start;

	/* With nothing to resume, either the erase is over or the chip has gone. */
	return ret ?: resumed ? min(resumed, 0) : snx_check_present(chip);
}

/* The eraser sends no further command until every blocked reader has had its turn. */
static void await_end_of_erase(struct snx_chip *chip)
{
	struct snx_erasing *erasing = &chip->erasing;

	WRITE_ONCE(erasing->blocked, erasing->blocked + 1);
	while (erasing->range.len) {
		mutex_unlock(&chip->nor.lock);
		wait_event(erasing->turn, !READ_ONCE(erasing->range.len));
		mutex_lock(&chip->nor.lock);
	}
	WRITE_ONCE(erasing->blocked, erasing->blocked - 1);
	wake_up_all(&erasing->turn);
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
	int ret = len ? snx_get(chip) : 0;

	if (ret || !len)
		return ret;

	mutex_lock(&chip->nor.lock);
	ret = -EAGAIN;
	if (chip->erasing.range.len && may_suspend_for(chip, (struct snx_range){ from, len }))
		ret = read_during_erase(chip, from, len, buf);
	if (ret == -EAGAIN) {
		if (chip->erasing.range.len)
			await_end_of_erase(chip);
		ret = snx_finish(chip, snx_prepare(chip) ?: snx_read_checked(chip, from, len, buf));
	}
	mutex_unlock(&chip->nor.lock);
	snx_put(chip);

	if (!ret)
		*retlen = len;
	return ret;
}
