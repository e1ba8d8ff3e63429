// SPDX-License-Identifier: GPL-2.0
/* How the chip's job is getting on. */
#include "chip.h"

#define TIMEOUT_MARGIN		2
/* For any job, and for each 2 MiB of a chip erase. */
#define STOCK_TIMEOUT_US	40000000U
#define PROGRESS_MISSES_MAX	2

/**
 * snx_timeout_us() - how long a job may take
 * @part: on this part
 * @job: the job
 *
 * A worn chip can take many times its datasheet's maximum, and still finish.
 *
 * Return: as long as the stock driver waits, or that maximum with a margin.
 */
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job)
{
	u32 stock_us = STOCK_TIMEOUT_US;

	if (job == SNX_ERASE_CHIP)
		stock_us *= DIV_ROUND_UP(part->size, SZ_2M);
	return max(stock_us, part->timings[job].max_us * TIMEOUT_MARGIN);
}

/**
 * snx_job_run_time() - how long the chip has worked on the job that is waited for
 * @chip: a chip that no reader has suspended at present
 *
 * Return: the time since its start, less the pauses.
 */
ktime_t snx_job_run_time(const struct snx_chip *chip)
{
	return ktime_get() - chip->job.started - chip->job.paused;
}

/*
 * An empty socket reads FFh, and so can the SR1 of a busy chip with every other
 * bit set. That is believed for the datasheet's time. Beyond it, another register
 * has to show that the chip is there.
 */
static int check_all_ones(struct snx_chip *chip)
{
	u8 busy_sr1 = chip->status.now.live | SR_WEL | SR_WIP;
	u8 other = 0xff;
	int ret;

	if (chip->job.kind != SNX_WRITE_STATUS && busy_sr1 != 0xff)
		return snx_report_gone(chip);
	if (!chip->job.overdue)
		return 0;

	if (chip->part->progress.read) {
		ret = snx_read_register(chip, chip->part->progress.read, &other);
		if (ret)
			return ret;
	}
	return other == 0xff ? snx_report_gone(chip) : 0;
}

static u8 fail_flag(const struct snx_chip *chip)
{
	switch (chip->job.kind) {
	case SNX_WRITE_STATUS:
		return 0;
	case SNX_PROGRAM:
		return chip->part->progress.program_failed;
	default:
		return chip->part->progress.erase_failed;
	}
}

/* The stock driver never reads that register, so SR1 has to confirm that it is reached. */
static void judge_progress(struct snx_chip *chip, bool shows_busy, u8 later_sr1)
{
	struct snx_learnt *learnt = &chip->learnt;

	if (!(later_sr1 & SR_WIP) || later_sr1 == 0xff)
		return;

	if (shows_busy)
		learnt->progress_proven = true;
	else if (++learnt->progress_misses == PROGRESS_MISSES_MAX)
		snx_note_dropped(chip, chip->part->progress.read);
}

/**
 * snx_poll_job() - look at the chip, and note its fail flag
 * @chip: the chip
 * @busy: receives whether it is at work
 *
 * This takes one operation, once it is known which register can tell.
 *
 * Return: 0 or an errno.
 */
int snx_poll_job(struct snx_chip *chip, bool *busy)
{
	const struct snx_progress *progress = &chip->part->progress;
	bool has_progress = progress->busy && !snx_is_dropped(chip, progress->read);
	u8 flags = 0xff, sr1;
	int ret;

	if (has_progress) {
		ret = snx_read_register(chip, progress->read, &flags);
		if (ret)
			return ret;
	}

	*busy = flags != 0xff && flags & progress->busy;
	chip->job.failed = flags != 0xff && flags & fail_flag(chip);
	if (chip->learnt.progress_proven && flags != 0xff)
		return 0;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;

	if (has_progress && !chip->learnt.progress_proven)
		judge_progress(chip, *busy, sr1);
	*busy |= sr1 & SR_WIP;
	return sr1 == 0xff ? check_all_ones(chip) : 0;
}

/**
 * snx_check_fail_flag() - report a program or erase that the chip says has failed
 * @chip: a chip that snx_wait() has just seen idle
 *
 * Return: 0 or -EIO.
 */
int snx_check_fail_flag(struct snx_chip *chip)
{
	if (!chip->job.failed)
		return 0;

	snx_err(chip, "the chip reports a failed %s; it may be worn out\n",
		chip->job.kind == SNX_PROGRAM ? "program" : "erase");
	return -EIO;
}
