// SPDX-License-Identifier: GPL-2.0
/* Suspending and resuming the chip's job. */
#include <linux/delay.h>

#include "chip.h"

#define SUSPEND_LATENCY_US	20
#define SUSPEND_POLLS		4

/**
 * snx_suspend_erase() - try to make an erasing chip readable
 * @chip: the chip
 * @readable: receives true if it is suspended or has finished
 *
 * Return: 0, also if the chip goes on erasing, or an errno.
 */
int snx_suspend_erase(struct snx_chip *chip, bool *readable)
{
	const struct snx_suspend *suspend = &chip->part->suspend;
	s64 since_resume_us = ktime_us_delta(ktime_get(), chip->job.resumed);
	int polls, ret;
	bool busy;

	ret = snx_poll_job(chip, &busy);
	if (ret)
		return ret;

	if (busy) {
		/* The gap is also what lets the erase advance under constant reading. */
		if (since_resume_us < suspend->gap_us)
			snx_pause(suspend->gap_us - since_resume_us);

		ret = snx_command(chip, suspend->suspend);
		if (ret)
			return ret;
	}

	for (polls = 0; busy && polls < SUSPEND_POLLS; polls++) {
		udelay(SUSPEND_LATENCY_US);
		ret = snx_poll_job(chip, &busy);
		if (ret)
			return ret;
	}

	*readable = !busy;
	return 0;
}

/**
 * snx_resume_job() - resume a suspended program or erase, if there is one
 * @chip: a chip that is not busy
 * @resumed: receives whether there was
 *
 * Return: 0 or an errno.
 */
int snx_resume_job(struct snx_chip *chip, bool *resumed)
{
	const struct snx_part *part = chip->part;
	u8 value;
	int ret;

	*resumed = false;
	if (!part->suspend.resume)
		return 0;

	ret = snx_read_register(chip, part->progress.read, &value);
	if (ret)
		return ret;
	if (value == 0xff)
		return snx_report_gone(chip);
	if (!(value & part->progress.suspended))
		return 0;

	if (part->suspend.resume_needs_wel) {
		ret = snx_command(chip, SPINOR_OP_WREN);
		if (ret)
			return ret;
	}

	ret = snx_command(chip, part->suspend.resume);

	/* The command may have arrived even if it failed. The busy flag takes 200 ns to rise. */
	udelay(1);
	chip->job.resumed = ktime_get();
	*resumed = true;
	return ret;
}
