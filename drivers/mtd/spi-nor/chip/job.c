// SPDX-License-Identifier: GPL-2.0
/* Starting a program, an erase or a stored status write, and seeing how it gets on. */
#include "chip.h"

#define TIMEOUT_MARGIN		2
/* For any job, and for each 2 MiB of a chip erase. */
#define STOCK_TIMEOUT_US	40000000U
#define PROGRESS_MISSES_MAX	2

/* A worn chip can take many times its datasheet's maximum, so wait as long as stock does. */
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job)
{
	u32 stock_us = STOCK_TIMEOUT_US;

	if (job == SNX_ERASE_CHIP)
		stock_us *= DIV_ROUND_UP(part->size, SZ_2M);
	return max(stock_us, part->timings[job].max_us * TIMEOUT_MARGIN);
}

/**
 * snx_start_job() - send the write enable for the job that comes next
 * @chip: an idle chip
 * @job: which it is
 *
 * Return: 0 or an errno.
 */
int snx_start_job(struct snx_chip *chip, enum snx_job job)
{
	snx_await_power_up(chip);
	chip->job.kind = job;
	chip->job.seen_busy = false;
	chip->job.busy_us = 0;
	chip->job.expected_us = 0;
	chip->job.paused = 0;
	return snx_command(chip, SPINOR_OP_WREN);
}

/**
 * snx_start_otp_job() - snx_start_job(), in OTP mode if the part has one
 * @chip: an idle chip
 * @job: which it is
 *
 * Out of the mode, the same command would change the array or SR1. All that ends the
 * mode also clears WEL, so the mode is entered twice more after WEL is set. A chip
 * that then takes the write is in the mode, even after a dip and a missed command.
 *
 * Return: 0 or an errno.
 */
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job)
{
	u8 enter = chip->part->otp.enter;
	int ret;

	if (!enter)
		return snx_start_job(chip, job);

	ret = snx_command(chip, enter);
	if (ret)
		return ret;

	ret = snx_start_job(chip, job);
	if (ret)
		return ret;

	return snx_command(chip, enter) ?: snx_command(chip, enter);
}

/* How long the chip has worked on its job, without the time for which it was suspended. */
ktime_t snx_job_run_time(const struct snx_chip *chip)
{
	return ktime_get() - chip->job.started - chip->job.paused;
}

/* The job was still running at a poll after the datasheet's maximum. */
bool snx_job_is_overdue(const struct snx_chip *chip)
{
	return chip->job.busy_us > chip->part->timings[chip->job.kind].max_us;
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
	if (!snx_job_is_overdue(chip))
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
		learnt->progress = SNX_PROVEN;
	else if (++learnt->progress_misses == PROGRESS_MISSES_MAX)
		snx_do_without(chip, chip->part->progress.read);
}

/*
 * Ask whether the chip is busy, and note its fail flag. This takes one operation, once
 * it is known which register can tell.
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
	if (chip->learnt.progress == SNX_PROVEN && flags != 0xff)
		return 0;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;

	if (has_progress && chip->learnt.progress != SNX_PROVEN)
		judge_progress(chip, *busy, sr1);
	*busy |= sr1 & SR_WIP;
	return sr1 == 0xff ? check_all_ones(chip) : 0;
}

/* Return: -EIO if the poll that found the chip idle also found its fail flag set. */
int snx_check_fail_flag(struct snx_chip *chip)
{
	if (!chip->job.failed)
		return 0;

	snx_err(chip, "the chip reports a failed %s; it may be worn out\n",
		chip->job.kind == SNX_PROGRAM ? "program" : "erase");
	return -EIO;
}
