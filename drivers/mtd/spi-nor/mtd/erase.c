// SPDX-License-Identifier: GPL-2.0
/* Erasing the array, one command at a time, with readers let in between. */
#include "mtd.h"

#define ERASE_TRIES	2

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
	return snx_prepare(chip);
}

static int try_erase(struct snx_chip *chip, const struct erase_request *request, enum snx_job job,
		     enum snx_erase_outcome *outcome)
{
	struct snx_range unit = { request->left.start, snx_erase_size(chip->part, job) };
	u32 address = job == SNX_ERASE_CHIP ? SNX_NO_ADDRESS : unit.start;
	int ret;

	ret = let_readers_in(chip);
	if (ret)
		return ret;

	ret = snx_start_job_checked(chip, job);
	if (ret)
		return ret;

	chip->erasing.disturbed = false;
	ret = snx_command_at(chip, snx_erase_opcode(job), address);
	if (ret)
		return ret;

	ret = await_erase(chip, unit, request->suspendable);
	if (ret)
		return ret;

	return snx_check_erase(chip, unit, request->verify, outcome);
}

/* One missed command, or one dip in the supply, does not fail the request. */
static int erase_unit(struct snx_chip *chip, const struct erase_request *request, enum snx_job job,
		      enum snx_erase_outcome *outcome)
{
	int tries, ret;

	for (tries = 0; tries < ERASE_TRIES; tries++) {
		ret = try_erase(chip, request, job, outcome);
		if (ret || *outcome == SNX_ERASE_DONE)
			return ret;
	}
	return 0;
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
	bool was_emulated = chip->learnt.emulated;
	enum snx_erase_outcome outcome;
	unsigned long ignored = 0;
	unsigned int job;
	int ret;

	for (;;) {
		job = snx_plan_erase(chip->part, request->left, avoid | ignored);
		ret = erase_unit(chip, request, job, &outcome);
		if (ret)
			return ret;
		if (outcome == SNX_ERASE_DONE)
			break;
		if (outcome != SNX_ERASE_IGNORED || job == SNX_ERASE_4K)
			return snx_report_not_erased(chip, request->left.start);
		ignored |= BIT(job);
	}

	request->left.start += snx_erase_size(chip->part, job);
	request->left.len -= snx_erase_size(chip->part, job);

	/* A chip that has now turned out to be emulated only seemed to ignore them. */
	if (chip->learnt.emulated == was_emulated)
		for_each_set_bit(job, &ignored, SNX_JOBS)
			snx_note_dropped(chip, snx_erase_opcode(job));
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

	ret = snx_check_writable(chip, range, request.verify != SNX_VERIFY_MINIMAL);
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
	struct snx_range range = { instr->addr, instr->len };
	int ret;

	if (!IS_ALIGNED(range.start | range.len, SZ_4K))
		return -EINVAL;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = erase_range(chip, range, &instr->fail_addr);
	snx_end(chip, ret);
	return ret;
}
