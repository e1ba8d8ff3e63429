// SPDX-License-Identifier: GPL-2.0
/* Deep power-down, and the time after power-up in which a chip ignores writes. */
#include <linux/delay.h>

#include "chip.h"

#define READABLE_AFTER_US	100
#define POWER_DOWN_US		20
#define WAKE_US			20

/**
 * snx_power_applied() - allow for a supply that may have come up only now
 * @chip: the chip
 *
 * Reads may begin on return. The longer wait is left to the first write.
 */
void snx_power_applied(struct snx_chip *chip)
{
	chip->writable_at = ktime_add_us(ktime_get(), SNX_WRITABLE_AFTER_US);
	snx_pause(READABLE_AFTER_US);
}

/**
 * snx_start_job() - enable the program, erase or status write that comes next
 * @chip: an idle chip
 * @job: which it is
 *
 * Return: 0 or an errno.
 */
int snx_start_job(struct snx_chip *chip, enum snx_job job)
{
	if (chip->writable_at) {
		snx_pause(max_t(s64, ktime_us_delta(chip->writable_at, ktime_get()), 0));
		chip->writable_at = 0;
	}

	chip->job.kind = job;
	chip->job.seen_busy = false;
	chip->job.busy_us = 0;
	chip->job.expected_us = 0;
	chip->job.paused = 0;
	return snx_command(chip, SPINOR_OP_WREN);
}

/**
 * snx_power_down() - enter deep power-down
 * @chip: an idle chip
 *
 * Return: 0 or an errno.
 */
int snx_power_down(struct snx_chip *chip)
{
	int ret;

	/* A command that fails may still arrive. */
	chip->asleep = true;
	ret = snx_command(chip, SNX_OP_POWER_DOWN);
	snx_pause(POWER_DOWN_US);
	return ret;
}

/**
 * snx_wake() - end deep power-down
 * @chip: the chip
 *
 * Return: 0 or an errno.
 */
int snx_wake(struct snx_chip *chip)
{
	int ret;

	ret = snx_command(chip, SNX_OP_WAKE);
	snx_pause(WAKE_US);
	if (ret)
		return ret;

	chip->asleep = false;
	return 0;
}
