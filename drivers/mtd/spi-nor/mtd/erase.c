// SPDX-License-Identifier: GPL-2.0
/* Erasing the array, one command at a time, with readers let in between. */
#include "mtd.h"

/* No erase is over this soon. */
#define QUICKEST_ERASE_US	200
#define SAMPLE_SIZE		64
#define SAMPLES_MAX		16

/* Read @len bytes at every @stride. A dead bus may read as blank, or as zeroes. */
static int check_blank_every(struct snx_chip *chip, struct snx_range range, u32 stride, u32 len)
{
	bool lost_power;
	u32 address;
	int ret;

	ret = snx_check_answering(chip, &lost_power);
	if (ret)
		return ret;

	for (address = range.start; address < snx_range_end(range); address += stride) {
		ret = snx_read_array(chip, address, len, chip->nor.bouncebuf);
		if (ret)
			return ret;

		ret = snx_check_blank(chip, address, len);
		if (ret)
			return ret;
	}

	ret = snx_check_answering(chip, &lost_power);
	if (ret)
		return ret;
	if (lost_power)
		return snx_report_gone(chip);
	return 0;
}

static int check_every_byte(struct snx_chip *chip, struct snx_range range)
{
	return check_blank_every(chip, range, SZ_4K, SZ_4K);
}

/* The chip was idle at the first look. It ignored the erase, unless we were held up. */
static int check_unseen_erase(struct snx_chip *chip, struct snx_range range, s64 elapsed_us)
{
	int ret;

	ret = snx_check_unseen_job(chip, range);
	if (ret)
		return ret;

	ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	if (elapsed_us >= QUICKEST_ERASE_US)
		return check_every_byte(chip, range);

	ret = snx_check_present(chip);
	if (ret)
		return ret;

	return snx_report_not_erased(chip, range.start);
}

/* A worn sector, or a dip in the supply, can end an erase with no flag set. */
static int check_erase(struct snx_chip *chip, struct snx_range range, enum snx_verify verify)
{
	u32 stride = max_t(u32, range.len / SAMPLES_MAX, SZ_4K);
	int ret;

	ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	switch (verify) {
	case SNX_VERIFY_FULL:
		return check_every_byte(chip, range);
	case SNX_VERIFY_STANDARD:
		return check_blank_every(chip, range, stride, SAMPLE_SIZE);
	default:
		return 0;
	}
}

/* While this waits, readers may take the bus, and see what is being erased. */
static int await_erase(struct snx_chip *chip, struct snx_range range, bool suspendable)
{
	struct snx_erasing *erasing = &chip->erasing;
	int ret;

	erasing->range = range;
	erasing->suspendable = suspendable;

	/* Neighbours are worn alike, so they take much the same time. */
	if (range.start == snx_range_end(erasing->last) && range.len == erasing->last.len)
		chip->job.expected_us = erasing->last_us;

	ret = snx_wait(chip, NULL);

	erasing->last = range;
	erasing->last_us = chip->job.busy_us;
	erasing->suspendable = false;
	WRITE_ONCE(erasing->range.len, 0);
	wake_up_all(&erasing->turn);
	return ret;
}

static int erase_unit(struct snx_chip *chip, enum snx_job job, struct snx_range range,
		      bool suspendable, enum snx_verify verify)
{
	u32 address = job == SNX_ERASE_CHIP ? SNX_NO_ADDRESS : range.start;
	ktime_t sent;
	int ret;

	ret = snx_start_job(chip, job);
	if (ret)
		return ret;

	sent = ktime_get();
	ret = snx_command_at(chip, snx_erase_opcode(job), address);
	if (ret)
		return ret;

	ret = await_erase(chip, range, suspendable);
	if (ret)
		return ret;

	if (!chip->job.seen_busy)
		return check_unseen_erase(chip, range, ktime_us_delta(ktime_get(), sent));
	return check_erase(chip, range, verify);
}

static int let_readers_in(struct snx_chip *chip)
{
	mutex_unlock(&chip->bus);
	wait_event(chip->erasing.turn, !READ_ONCE(chip->erasing.blocked));
	mutex_lock(&chip->bus);

	/* One of them may have met a bus error. */
	return snx_prepare(chip);
}

static int erase_range(struct snx_chip *chip, struct snx_range left, u64 *fail_addr,
		       enum snx_verify verify)
{
	const struct snx_part *part = chip->part;
	bool suspendable = READ_ONCE(chip->settings.erase_suspend);
	bool blocked = chip->status.now.live & part->layout->blocks_chip_erase;
	/* A chip erase cannot be suspended. */
	bool chip_erase = !suspendable && !blocked;
	int ret;

	while (left.len) {
		enum snx_job job = snx_plan_erase(part, left, chip_erase);
		struct snx_range unit = { left.start, snx_erase_size(part, job) };

		ret = let_readers_in(chip);
		if (ret)
			goto failed;

		ret = erase_unit(chip, job, unit, suspendable, verify);
		if (ret)
			goto failed;

		left.start += unit.len;
		left.len -= unit.len;
	}
	return 0;

failed:
	*fail_addr = left.start;
	return ret;
}

/**
 * snx_mtd_erase() - &mtd_info._erase
 * @mtd: the whole chip
 * @instr: the range; on failure, everything below its fail_addr is erased
 *
 * Any whole sectors will do, whatever the MTD's erase size. OpenWrt's kernels
 * ask for them in partitions that are smaller than an erase block.
 *
 * Return: 0 or an errno.
 */
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	enum snx_verify verify = READ_ONCE(chip->settings.verify);
	struct snx_range range = { instr->addr, instr->len };
	int ret;

	if (!IS_ALIGNED(range.start | range.len, SZ_4K))
		return -EINVAL;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = snx_check_writable(chip, range, verify != SNX_VERIFY_MINIMAL);
	if (ret)
		goto end;

	ret = erase_range(chip, range, &instr->fail_addr, verify);
end:
	snx_end(chip, ret);
	return ret;
}
