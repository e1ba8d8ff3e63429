// SPDX-License-Identifier: GPL-2.0
/* Waiting for a busy chip, with the bus and the CPU left free. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "chip.h"

#define TIMEOUT_MARGIN		2
#define SLOW_POLL_US		400
#define FAST_POLL_US		2
/* Without high-resolution timers, any sleep lasts until the next tick. */
#define SPIN_BELOW_US		1000

/**
 * snx_pause() - let time pass, asleep unless a sleep would take far longer
 * @us: at least this long
 */
void snx_pause(u32 us)
{
	if (!us)
		return;

	if (hrtimer_resolution <= NSEC_PER_USEC || us >= SPIN_BELOW_US) {
		usleep_range(us, us + us / 128);
	} else {
		udelay(us);
		cond_resched();
	}
}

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

/**
 * snx_is_busy() - look once
 * @chip: the chip; the register read is left in @chip->io
 *
 * Return: 1 if it is busy, 0 if not, or an errno.
 */
int snx_is_busy(struct snx_chip *chip)
{
	const struct snx_progress *progress = &chip->part->progress;
	int value = snx_read_register(chip, progress->busy ? progress->read : SPINOR_OP_RDSR);
	bool may_be_ff = !progress->busy && (chip->last_job == SNX_WRITE_STATUS ||
					     (u8)(chip->status.live | SR_WEL | SR_WIP) == 0xff);

	if (value < 0)
		return value;
	if (value == 0xff && !may_be_ff)
		return snx_report_gone(chip);
	return !!(value & (progress->busy ?: SR_WIP));
}

static int check_fail_flag(struct snx_chip *chip, enum snx_job job)
{
	const struct snx_progress *progress = &chip->part->progress;
	u8 flag = job == SNX_PROGRAM ? progress->program_failed : progress->erase_failed;

	if (job == SNX_WRITE_STATUS || !(chip->io[0] & flag))
		return 0;

	snx_err(chip, "the chip reports a failed %s; it may be worn out\n",
		job == SNX_PROGRAM ? "program" : "erase");
	return -EIO;
}

/*
 * Aim the next program's first poll at the moment when this one ended: a little
 * earlier if it was already over, else towards the last poll that found it busy.
 */
static void adjust_pace(struct snx_pace *pace, u32 last_busy_ns)
{
	u32 first = pace->first_poll_ns;

	if (last_busy_ns >= first) {
		pace->first_poll_ns += (last_busy_ns - first) / 4 + first / 512 + 1;
		pace->early_streak = 0;
	} else {
		pace->first_poll_ns -= first >> (9 - pace->early_streak);
		pace->early_streak = min(pace->early_streak + 1, 7);
	}
}

static void pause_for_program(const struct snx_pace *pace, u32 elapsed_ns)
{
	if (elapsed_ns < pace->first_poll_ns)
		snx_pause(DIV_ROUND_UP(pace->first_poll_ns - elapsed_ns, NSEC_PER_USEC));
	else
		snx_pause(FAST_POLL_US + (elapsed_ns - pace->first_poll_ns) / NSEC_PER_USEC / 4);
}

/* An erase of the array leaves the bus to readers meanwhile. */
static void pause_for_long_job(struct snx_chip *chip, u32 elapsed_us)
{
	bool shared = chip->erasing.range.len;
	u32 us = chip->erasing.blocked ? SLOW_POLL_US : max_t(u32, SLOW_POLL_US, elapsed_us / 64);

	if (shared)
		mutex_unlock(&chip->nor.lock);
	usleep_range(us, us + us / 8);
	if (shared)
		mutex_lock(&chip->nor.lock);
}

static int poll_job(struct snx_chip *chip, enum snx_job job)
{
	int ret = snx_is_busy(chip);

	if (ret)
		return ret;

	/* A suspended chip looks idle, and a reader's resume may have been lost. */
	return check_fail_flag(chip, job) ?: chip->erasing.suspendable ? snx_resume_job(chip) : 0;
}

/**
 * snx_start_job() - enable the program, erase or status write that comes next
 * @chip: a prepared chip
 * @job: which it is
 *
 * Return: 0 or an errno.
 */
int snx_start_job(struct snx_chip *chip, enum snx_job job)
{
	chip->last_job = job;
	chip->seen_busy = false;
	chip->erasing.paused = 0;
	return snx_write_enable(chip);
}

/**
 * snx_wait() - see the job that was just ordered to its end
 * @chip: the chip
 * @pace: for a program, its history
 *
 * Unless @chip->seen_busy is then set, the chip either ignored the command or
 * finished before the first look.
 *
 * Return: 0 once it is idle, or an errno.
 */
int snx_wait(struct snx_chip *chip, struct snx_pace *pace)
{
	enum snx_job job = chip->last_job;
	ktime_t timeout = (s64)snx_timeout_us(chip->part, job) * NSEC_PER_USEC;
	ktime_t start = ktime_get(), elapsed = 0;
	int ret;

	ret = poll_job(chip, job);
	if (ret <= 0)
		return ret;

	chip->seen_busy = true;
	do {
		/* Only a poll that began after the deadline may give up. */
		bool late;

		elapsed = ktime_get() - start - chip->erasing.paused;
		late = elapsed > timeout;
		if (pace)
			pause_for_program(pace, min(elapsed, timeout));
		else
			pause_for_long_job(chip, ktime_to_us(elapsed));

		ret = poll_job(chip, job);
		if (ret > 0 && late) {
			snx_err(chip, "the chip stays busy past its datasheet's limit; check its supply, or power-cycle it\n");
			chip->unsettled = true;
			return -ETIMEDOUT;
		}
	} while (ret > 0);

	if (!ret && pace)
		adjust_pace(pace, min(elapsed, timeout));
	return ret;
}
