// SPDX-License-Identifier: GPL-2.0
/* Erasing the array, one command at a time, with readers let in between. */
#include <linux/string.h>

#include "mtd.h"

#define SAMPLE_SIZE	64
#define SAMPLES_MIN	4
#define SAMPLES_MAX	16

/* In place of 0 or an errno: the command seems not to have reached the chip. */
#define ERASE_IGNORED	1

/**
 * struct erase_request - an erase of any number of commands
 * @left: what is still to be erased
 * @verify: the level
 * @suspendable: readers may suspend its commands
 * @avoid: a bit for each &enum snx_job that is not to be used
 */
struct erase_request {
	struct snx_range left;
	enum snx_verify verify;
	bool suspendable;
	unsigned long avoid;
};

/*
 * Choose the command for the start of @left, from the jobs that have no bit in @avoid.
 * The sizes nest, so the largest unit that fits is best, unless its pieces are quicker.
 */
static enum snx_job plan_erase(const struct snx_part *part, struct snx_range left,
			       unsigned long avoid)
{
	enum snx_job job, best = SNX_ERASE_4K;

	for (job = SNX_ERASE_32K; job <= SNX_ERASE_CHIP; job++) {
		u32 size = snx_erase_size(part, job);
		u32 pieces = size / snx_erase_size(part, best);

		if (!(avoid & BIT(job)) && IS_ALIGNED(left.start, size) && size <= left.len &&
		    part->timings[job].typical_us <= pieces * part->timings[best].typical_us)
			best = job;
	}
	return best;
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

static int let_readers_in(struct snx_chip *chip)
{
	mutex_unlock(&chip->bus);
	wait_event(chip->erasing.turn, !READ_ONCE(chip->erasing.blocked));
	mutex_lock(&chip->bus);

	/* One of them may have met a bus error. */
	return snx_make_ready(chip);
}

/* Send one command, and see it to its end. Return: 0, -EAGAIN or an errno. */
static int run_erase(struct snx_chip *chip, const struct erase_request *request, enum snx_job job,
		     bool *wel_left)
{
	struct snx_range unit = { request->left.start, snx_erase_size(chip->part, job) };
	u32 address = job == SNX_ERASE_CHIP ? SNX_NO_ADDRESS : unit.start;
	int ret;

	ret = let_readers_in(chip);
	if (ret)
		return ret;

	ret = snx_start_job(chip, job) ?: snx_check_wel(chip, true);
	if (ret)
		return ret;

	ret = snx_command_at(chip, snx_erase_opcode(job), address);
	if (ret)
		return ret;

	ret = await_erase(chip, unit, request->suspendable);
	if (ret)
		return ret;

	/* A reader may have found the chip disturbed meanwhile. */
	if (chip->state != SNX_READY)
		return -EAGAIN;
	if (!chip->job.seen_busy)
		return snx_explain_unseen_job(chip, unit, wel_left);
	return snx_check_fail_flag(chip);
}

/*
 * A dip in the supply ends an erase with no flag set, and cells that read blank may
 * still be only half erased. It shows in a write enable that is ignored, as it is
 * just after power-up, or in a lost QE.
 */
static int check_for_dip(struct snx_chip *chip)
{
	int ret;

	ret = snx_command(chip, SPINOR_OP_WREN) ?: snx_check_wel(chip, true);
	if (ret)
		return ret;

	ret = snx_command(chip, SPINOR_OP_WRDI);
	if (ret || !snx_reads_need_qe(chip))
		return ret;

	return snx_check_readable(chip);
}

/* Read all of @unit, or samples from its first bytes to its last. */
static int check_cells(struct snx_chip *chip, struct snx_range unit, bool every_byte, bool *blank)
{
	u32 count = unit.len / SZ_4K, size = SZ_4K, stride = SZ_4K;
	u32 i;
	int ret;

	ret = check_for_dip(chip);
	if (ret)
		return ret;

	if (!every_byte) {
		count = clamp_t(u32, count, SAMPLES_MIN, SAMPLES_MAX);
		size = SAMPLE_SIZE;
		stride = round_down((unit.len - size) / (count - 1), size);
	}

	*blank = true;
	for (i = 0; i < count && *blank; i++) {
		ret = snx_read_array(chip, unit.start + i * stride, size, chip->nor.bouncebuf);
		if (ret)
			return ret;

		*blank = !memchr_inv(chip->nor.bouncebuf, 0xff, size);
	}

	/* A dead bus may read as blank, or as zeroes. */
	return snx_check_readable(chip);
}

static int report_not_erased(struct snx_chip *chip, u32 address)
{
	snx_err(chip, "the erase at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
		address);
	return -EIO;
}

/*
 * A chip that is idle at the first poll, twice in a row, never gets the command, or is
 * emulated. A real chip clears WEL as it ends a job, but an emulated one need not. It
 * is taken for one only on the evidence of 20h, which no bus monitor drops.
 */
static int judge_unseen_erase(struct snx_chip *chip, struct snx_range unit, bool wel_left)
{
	enum snx_proof *busy_flag = &chip->learnt.busy_flag;
	bool may_be_emulated = *busy_flag == SNX_DISPROVEN ||
			       (*busy_flag == SNX_UNTESTED && unit.len == SZ_4K);
	bool blank;
	int ret;

	if (wel_left && !may_be_emulated)
		return ERASE_IGNORED;

	ret = check_cells(chip, unit, true, &blank);
	if (ret)
		return ret;
	if (!blank)
		return wel_left ? ERASE_IGNORED : report_not_erased(chip, unit.start);

	if (wel_left)
		*busy_flag = SNX_DISPROVEN;
	return 0;
}

/* Return: 0, ERASE_IGNORED, -EAGAIN or an errno. */
static int try_erase(struct snx_chip *chip, const struct erase_request *request, enum snx_job job)
{
	struct snx_range unit = { request->left.start, snx_erase_size(chip->part, job) };
	bool wel_left, ended_early, blank;
	int ret;

	/* Cells can read blank without being erased, so they do not show a missed command. */
	ret = run_erase(chip, request, job, &wel_left);
	if (!ret && !chip->job.seen_busy)
		ret = run_erase(chip, request, job, &wel_left);
	if (ret)
		return ret;

	if (!chip->job.seen_busy)
		return judge_unseen_erase(chip, unit, wel_left);
	if (request->verify == SNX_VERIFY_MINIMAL)
		return 0;

	/* An erase that is cut short this soon may have left most cells as they were. */
	ended_early = chip->job.busy_us < chip->part->timings[job].typical_us / 3;
	ret = check_cells(chip, unit, request->verify == SNX_VERIFY_FULL || ended_early, &blank);
	if (ret)
		return ret;

	return blank ? 0 : report_not_erased(chip, unit.start);
}

static unsigned long dropped_erases(const struct snx_chip *chip)
{
	unsigned long jobs = 0;
	enum snx_job job;

	for (job = SNX_ERASE_32K; job <= SNX_ERASE_CHIP; job++)
		if (snx_is_dropped(chip, snx_erase_opcode(job)))
			jobs |= BIT(job);
	return jobs;
}

/* Erase the next unit of the plan. If the chip ignores that command, try smaller ones. */
static int erase_next(struct snx_chip *chip, struct erase_request *request)
{
	unsigned long avoid = request->avoid | dropped_erases(chip);
	unsigned int job, tries = 0;
	unsigned long ignored = 0;
	int ret;

	do {
		job = plan_erase(chip->part, request->left, avoid | ignored);
		ret = try_erase(chip, request, job);
		if (ret == ERASE_IGNORED && job == SNX_ERASE_4K)
			return report_not_erased(chip, request->left.start);
		if (ret == ERASE_IGNORED)
			ignored |= BIT(job);
	} while (ret == ERASE_IGNORED || snx_try_again(chip, &ret, &tries));
	if (ret)
		return ret;

	request->left.start += snx_erase_size(chip->part, job);
	request->left.len -= snx_erase_size(chip->part, job);

	/* A chip that has turned out to be emulated only seemed to ignore them. */
	if (chip->learnt.busy_flag != SNX_DISPROVEN)
		for_each_set_bit(job, &ignored, SNX_JOBS)
			snx_do_without(chip, snx_erase_opcode(job));
	return 0;
}

static int erase_range(struct snx_chip *chip, struct snx_range range, u64 *fail_addr)
{
	struct erase_request request = {
		.left = range,
		.verify = READ_ONCE(chip->settings.verify),
		.suspendable = READ_ONCE(chip->settings.erase_suspend),
	};
	int ret;

	ret = snx_await_idle(chip);
	if (ret)
		return ret;

	ret = snx_ensure_writable(chip, range, request.verify != SNX_VERIFY_MINIMAL);
	if (ret)
		return ret;

	/* A chip erase cannot be suspended. */
	if (request.suspendable || chip->status.now.live & chip->part->layout->blocks_chip_erase)
		request.avoid = BIT(SNX_ERASE_CHIP);

	while (request.left.len) {
		ret = erase_next(chip, &request);
		if (ret) {
			*fail_addr = request.left.start;
			return ret;
		}
	}
	return 0;
}

/*
 * Any whole sectors will do, whatever the MTD's erase size: OpenWrt's kernels ask for
 * them in small partitions. On failure, everything below fail_addr is erased.
 */
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	struct snx_range range = { instr->addr, instr->len };
	int ret;

	if (!IS_ALIGNED(range.start | range.len, SZ_4K))
		return -EINVAL;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	return snx_end(chip, erase_range(chip, range, &instr->fail_addr));
}
