// SPDX-License-Identifier: GPL-2.0
/* Suspending and resuming the chip's job. */
#include <linux/delay.h>

#include "chip.h"

#define SUSPEND_LATENCY_US	22
#define SUSPEND_POLLS		4
#define SUSPEND_MISSES_MAX	3

/*
 * Readers may keep an erase suspended for as long as it has run, so they can at most
 * double its length. Return: what is left of that, which is negative if it is overdrawn.
 */
ktime_t snx_pause_allowed(const struct snx_chip *chip)
{
	return snx_job_run_time(chip) - chip->job.paused;
}

static int read_suspend_flag(struct snx_chip *chip, bool *suspended)
{
	const struct snx_progress *progress = &chip->part->progress;
	u8 value;
	int ret;

	ret = snx_read_register(chip, progress->read, &value);
	if (ret)
		return ret;

	/* All ones mean that the chip has gone, or that a bus monitor hides this register. */
	*suspended = value != 0xff && value & progress->suspended;
	return 0;
}

static void let_erase_advance(struct snx_chip *chip)
{
	ktime_t gap_end = ktime_add_us(chip->job.resumed, chip->part->suspend.gap_us);
	ktime_t wait = max(gap_end - ktime_get(), -snx_pause_allowed(chip));

	if (wait > 0)
		snx_pause(ktime_to_us(wait) + 1);
}

/**
 * snx_suspend_erase() - try to make an erasing chip readable
 * @chip: the chip
 * @suspended: receives true if it says that it is suspended
 *
 * Otherwise it goes on erasing, or has stopped. Only the eraser can tell whether
 * it has finished, or lost its supply.
 *
 * Return: 0 or an errno.
 */
int snx_suspend_erase(struct snx_chip *chip, bool *suspended)
{
	u8 opcode = chip->part->suspend.suspend;
	int polls, ret;
	bool busy;

	*suspended = false;
	if (snx_is_dropped(chip, opcode))
		return 0;

	ret = snx_poll_job(chip, &busy);
	if (ret || !busy)
		return ret;

	let_erase_advance(chip);
	chip->job.suspend_sent = true;
	ret = snx_command(chip, opcode);
	if (ret)
		return ret;

	for (polls = 0; polls < SUSPEND_POLLS; polls++) {
		udelay(SUSPEND_LATENCY_US);
		ret = snx_poll_job(chip, &busy);
		if (ret)
			return ret;

		if (!busy) {
			chip->learnt.suspend_misses = 0;
			return read_suspend_flag(chip, suspended);
		}
	}

	if (++chip->learnt.suspend_misses == SUSPEND_MISSES_MAX)
		snx_do_without(chip, opcode);
	return 0;
}

static int send_resume(struct snx_chip *chip)
{
	const struct snx_suspend *suspend = &chip->part->suspend;
	int ret;

	if (suspend->resume_needs_wel) {
		snx_await_power_up(chip);
		ret = snx_command(chip, SPINOR_OP_WREN);
		if (ret)
			return ret;
	}

	ret = snx_command(chip, suspend->resume);

	/* The command may have arrived even if it failed. Eon does not say how soon WIP rises. */
	udelay(SUSPEND_LATENCY_US);
	chip->job.resumed = ktime_get();
	return ret;
}

/* One reading of the flag must not make a job that we suspended pass for finished. */
static int resume_in_case(struct snx_chip *chip, bool *resumed)
{
	int ret;

	ret = send_resume(chip);
	if (ret)
		return ret;

	ret = snx_poll_job(chip, resumed);
	if (ret || *resumed)
		return ret;

	chip->job.suspend_sent = false;
	return snx_command(chip, SPINOR_OP_WRDI);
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
	int ret;

	*resumed = false;
	if (!chip->part->suspend.resume)
		return 0;

	ret = read_suspend_flag(chip, resumed);
	if (ret)
		return ret;

	if (*resumed)
		return send_resume(chip);
	return chip->job.suspend_sent ? resume_in_case(chip, resumed) : 0;
}
