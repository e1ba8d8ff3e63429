// SPDX-License-Identifier: GPL-2.0
/* Erasing the array, one command at a time, with readers let in between. */
#include <linux/string.h>

#include "chip.h"

/* No erase is over this soon. */
#define QUICKEST_ERASE_US	200
#define SAMPLE_SIZE		64
#define SAMPLES_MAX		16

static int report_not_erased(struct snx_chip *chip, u32 address)
{
	snx_err(chip, "the erase at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
		address);
	return -EIO;
}

/**
 * snx_check_blank() - see that an erase has set every bit
 * @chip: with the cells just read into the core's bounce buffer
 * @address: for the log
 * @len: bytes
 *
 * Return: 0 or -EIO.
 */
int snx_check_blank(struct snx_chip *chip, u32 address, size_t len)
{
	return memchr_inv(chip->nor.bouncebuf, 0xff, len) ? report_not_erased(chip, address) : 0;
}

/* On one line: a chip that lost QE with its supply would seem blank on four. */
static int check_blank_every(struct snx_chip *chip, struct snx_range range, u32 stride, u32 len)
{
	u32 address;
	int ret = 0;

	for (address = range.start; !ret && address < snx_range_end(range); address += stride)
		ret = snx_read_at(chip, SPINOR_OP_READ_FAST, address, chip->nor.bouncebuf, len) ?:
		      snx_check_blank(chip, address, len);
	return ret;
}

/*
 * A worn sector, or a dip in the supply, can end an erase with no flag set.
 * Reading it all would keep the bus busy for several percent of the time.
 */
static int sample_erase(struct snx_chip *chip, struct snx_range range)
{
	return check_blank_every(chip, range, max_t(u32, range.len / SAMPLES_MAX, SZ_4K),
				 SAMPLE_SIZE);
}

/* The chip was idle at the first look: it ignored the erase, or we were held up. */
static int check_unseen_erase(struct snx_chip *chip, struct snx_range range, ktime_t sent)
{
	if (ktime_us_delta(ktime_get(), sent) < QUICKEST_ERASE_US)
		return snx_check_present(chip) ?: report_not_erased(chip, range.start);

	return snx_command(chip, SPINOR_OP_WRDI) ?: check_blank_every(chip, range, SZ_4K, SZ_4K);
}

static int erase_unit(struct snx_chip *chip, enum snx_job job, struct snx_range range)
{
	struct snx_erasing *erasing = &chip->erasing;
	ktime_t sent = ktime_get();
	int ret;

	ret = snx_start_job(chip, job) ?:
	      snx_command_at(chip, snx_erase_opcode(job),
			     job == SNX_ERASE_CHIP ? SNX_NO_ADDRESS : range.start);
	if (ret)
		return ret;

	erasing->range = range;
	erasing->suspendable = chip->erase_suspend;
	ret = snx_wait(chip, NULL);
	erasing->suspendable = false;
	WRITE_ONCE(erasing->range.len, 0);
	wake_up_all(&erasing->turn);

	if (ret)
		return ret;
	if (!chip->seen_busy)
		return check_unseen_erase(chip, range, sent) ?: snx_check_present(chip);

	/* A bus of zeroes ends the wait too, and is no fault of the cells. */
	return snx_check_present(chip) ?: sample_erase(chip, range) ?: snx_check_present(chip);
}

static int let_readers_in(struct snx_chip *chip)
{
	mutex_unlock(&chip->nor.lock);
	wait_event(chip->erasing.turn, !READ_ONCE(chip->erasing.blocked));
	mutex_lock(&chip->nor.lock);

	/* One of them may have met a bus error. */
	return snx_prepare(chip);
}

static int erase_range(struct snx_chip *chip, struct snx_range left, u64 *fail_addr)
{
	const struct snx_part *part = chip->part;
	/* A chip erase cannot be suspended. */
	bool chip_erase = !chip->erase_suspend &&
			  !(chip->status.live & part->layout->blocks_chip_erase);

	while (left.len) {
		enum snx_job job = snx_plan_erase(part, left, chip_erase);
		struct snx_range unit = { left.start, snx_erase_size(part, job) };
		int ret = let_readers_in(chip) ?: erase_unit(chip, job, unit);

		if (ret) {
			*fail_addr = unit.start;
			return ret;
		}
		left.start += unit.len;
		left.len -= unit.len;
	}
	return 0;
}

/**
 * snx_mtd_erase() - &mtd_info._erase
 * @mtd: the whole chip
 * @instr: the range; on failure, everything below its fail_addr is erased
 *
 * Return: 0 or an errno.
 */
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr)
{
	struct snx_range range = { instr->addr, instr->len };
	struct snx_chip *chip = mtd_to_snx(mtd);

	if (!IS_ALIGNED(range.start | range.len, mtd->erasesize))
		return -EINVAL;

	return snx_begin(chip) ?:
	       snx_end(chip, snx_check_writable(chip, range) ?:
			     erase_range(chip, range, &instr->fail_addr));
}
