// SPDX-License-Identifier: GPL-2.0
/* Suspending and resuming the chip's job. */
#include <linux/delay.h>

#include "chip.h"

#define SUSPEND_LATENCY_US	20
#define SUSPEND_POLLS		4

/**
 * snx_suspend_erase() - make an erasing chip readable
 * @chip: the chip
 *
 * Return: 0 if it is suspended or has finished, -EAGAIN if it goes on, or an errno.
 */
int snx_suspend_erase(struct snx_chip *chip)
{
	const struct snx_suspend *suspend = &chip->part->suspend;
	s64 since_resume_us = ktime_us_delta(ktime_get(), chip->erasing.resumed);
	int polls, ret = snx_is_busy(chip);

	if (ret <= 0)
		return ret;

	/* The gap is also what lets the erase advance under constant reading. */
	if (since_resume_us < suspend->gap_us)
		snx_pause(suspend->gap_us - since_resume_us);

	ret = snx_command(chip, suspend->suspend);
	if (ret)
		return ret;

	for (polls = 0; polls < SUSPEND_POLLS; polls++) {
		udelay(SUSPEND_LATENCY_US);
		ret = snx_is_busy(chip);
		if (ret <= 0)
			return ret;
	}
	return -EAGAIN;
}

/**
 * snx_resume_job() - resume a suspended program or erase, if there is one
 * @chip: a chip that is not busy
 *
 * Return: 1 if there was, 0 if not, or an errno.
 */
int snx_resume_job(struct snx_chip *chip)
{
	const struct snx_part *part = chip->part;
	int ret;

	if (!part->suspend.resume)
		return 0;

	ret = snx_read_register(chip, part->progress.read);
	if (ret == 0xff)
		return snx_report_gone(chip);
	if (ret < 0 || !(ret & part->progress.suspended))
		return min(ret, 0);

	ret = (part->suspend.resume_needs_wel ? snx_write_enable(chip) : 0) ?:
	      snx_command(chip, part->suspend.resume);
	/* The busy flag takes 200 ns to rise. */
	udelay(1);
	chip->erasing.resumed = ktime_get();
	return ret ?: 1;
}
