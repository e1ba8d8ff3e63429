// SPDX-License-Identifier: GPL-2.0
/* How the chip's job is getting on. */
#include "chip.h"

#define TIMEOUT_MARGIN	2

/**
 * snx_timeout_us() - how long a job may take
 * @part: on this part
 * @job: the job
 *
 * Return: the datasheet's maximum with a margin.
 */
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job)
{
	return part->timings[job].max_us * TIMEOUT_MARGIN;
}

/* Only SR1 can read FFh, and only with every other bit of it set. */
static bool may_read_all_ones(const struct snx_chip *chip)
{
	u8 busy_sr1 = chip->status.now.live | SR_WEL | SR_WIP;

	if (chip->part->progress.busy)
		return false;
	return chip->job.kind == SNX_WRITE_STATUS || busy_sr1 == 0xff;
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

/**
 * snx_poll_job() - look at the chip once, and note its fail flag
 * @chip: the chip
 * @busy: receives whether it is at work
 *
 * Return: 0 or an errno.
 */
int snx_poll_job(struct snx_chip *chip, bool *busy)
{
	const struct snx_progress *progress = &chip->part->progress;
	u8 opcode = progress->busy ? progress->read : SPINOR_OP_RDSR;
	u8 busy_bit = progress->busy ? progress->busy : SR_WIP;
	u8 value;
	int ret;

	ret = snx_read_register(chip, opcode, &value);
	if (ret)
		return ret;

	if (value == 0xff && !may_read_all_ones(chip))
		return snx_report_gone(chip);

	*busy = value & busy_bit;
	chip->job.failed = value & fail_flag(chip);
	return 0;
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
