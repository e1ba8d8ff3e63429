// SPDX-License-Identifier: GPL-2.0
/* Waiting for a busy chip, with the bus and the CPU left free. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "chip.h"

#define SLOW_POLL_US		400
#define FAST_POLL_US		2
#define EARLIEST_POLL_US	10000

/* Each poll of a long job comes 1/22 later than the last. 21 such steps lead from 39.4% to 100%. */
#define POLL_STEP_DIVISOR	22
#define CLOSE_POLLS_PERMILLE	394

/* A first poll that is too early costs a second one, so earlier times are tried seldom. */
#define HITS_BEFORE_TRYING	16
#define HITS_IN_A_HURRY		(HITS_BEFORE_TRYING + 3)

/*
 * Aim the next program's first poll at the time that the quicker programs take.
 * If the first poll found the chip busy, move a little later. After a run of
 * programs that were over by then, move earlier, in growing steps. Where the
 * times vary widely, do that without waiting for a run.
 */
static void adjust_pace(struct snx_pace *pace, u32 last_busy_ns)
{
	u32 first = pace->first_poll_ns;

	if (!first) {
		pace->first_poll_ns = last_busy_ns - last_busy_ns / 16 + 1;
	} else if (last_busy_ns >= first) {
		pace->first_poll_ns += first / 128 + 1;
		pace->hits = last_busy_ns - first > first / 8 ? HITS_IN_A_HURRY : 0;
	} else if (pace->hits < HITS_BEFORE_TRYING) {
		pace->hits++;
	} else {
		pace->first_poll_ns -= first >> (7 + HITS_BEFORE_TRYING - pace->hits);
		pace->hits = min(pace->hits + 1, HITS_IN_A_HURRY);
	}
}

/* After the first poll, each comes 1/32 later than the last. */
static void pause_for_program(const struct snx_pace *pace, ktime_t elapsed)
{
	ktime_t step = elapsed >> 5;

	/* Without high-resolution timers a sleep ends on a tick, so poll on as stock does. */
	if (step < hrtimer_resolution)
		cond_resched();
	else if (elapsed < pace->first_poll_ns)
		snx_pause(DIV_ROUND_UP(pace->first_poll_ns - (u32)elapsed, NSEC_PER_USEC));
	else
		snx_pause(FAST_POLL_US + ktime_to_us((elapsed - pace->first_poll_ns) >> 5));
}

/*
 * When to poll a long job next. From two fifths of its typical time on, the polls are
 * close enough to lose at most 4.5% of the time, and one falls on the typical time.
 * Few chips are done sooner, so before that the times double. If a job like it has
 * just been timed, the polls in the first seven eighths of that time are left out.
 */
static u32 next_poll_us(const struct snx_chip *chip, u32 elapsed_us)
{
	u32 typical_us = chip->part->timings[chip->job.kind].typical_us;
	u32 after_us = max(elapsed_us, min(chip->job.expected_us, typical_us) / 8 * 7);
	u32 poll_us = typical_us / 1000 * CLOSE_POLLS_PERMILLE;

	while (poll_us / 2 > max_t(u32, after_us, EARLIEST_POLL_US))
		poll_us /= 2;
	while (poll_us <= after_us)
		poll_us += poll_us / POLL_STEP_DIVISOR + 1;
	return poll_us;
}

/* An erase of the array leaves the bus to readers meanwhile, and one that is blocked wakes it. */
static void sleep_without_bus(struct snx_chip *chip, u32 us)
{
	ktime_t time = ns_to_ktime((u64)us * NSEC_PER_USEC);
	DEFINE_WAIT(wait);

	prepare_to_wait(&chip->erasing.turn, &wait, TASK_UNINTERRUPTIBLE);
	mutex_unlock(&chip->bus);
	schedule_hrtimeout(&time, HRTIMER_MODE_REL);
	finish_wait(&chip->erasing.turn, &wait);
	mutex_lock(&chip->bus);
}

static void pause_for_long_job(struct snx_chip *chip)
{
	u32 elapsed_us = chip->job.busy_us;
	u32 us = SLOW_POLL_US;

	/* A reader that waits for the end is not to wait much longer than that. */
	if (!chip->erasing.blocked)
		us = max(us, next_poll_us(chip, elapsed_us) - elapsed_us);

	if (chip->erasing.range.len)
		sleep_without_bus(chip, us);
	else
		usleep_range(us, us + 1);
}

static int poll_and_resume(struct snx_chip *chip, bool *busy)
{
	int ret;

	ret = snx_poll_job(chip, busy);
	if (ret)
		return ret;

	/* A suspended chip looks idle, and a reader's resume may have been lost. */
	if (!*busy && chip->erasing.suspendable)
		return snx_resume_job(chip, busy);
	return 0;
}

/* The time was taken before a poll found the chip busy, so being preempted is no time-out. */
static int check_time(struct snx_chip *chip)
{
	if (!snx_job_is_overdue(chip))
		return 0;

	if (!chip->learnt.slow)
		dev_warn(chip->dev, "the chip is slower than its datasheet allows, and is waited for; it may be worn out\n");
	chip->learnt.slow = true;

	if (chip->job.busy_us <= snx_timeout_us(chip->part, chip->job.kind))
		return 0;

	snx_err(chip, "the chip stays busy past its datasheet's limit, and ours; check its supply, or power-cycle it\n");
	chip->state = SNX_STUCK;
	return -ETIMEDOUT;
}

/**
 * snx_wait() - see the job that was just ordered to its end
 * @chip: the chip
 * @pace: for a program of the array, its history; otherwise NULL
 *
 * Unless @chip->job.seen_busy is then set, the chip either ignored the command
 * or finished before the first poll.
 *
 * Return: 0 once it is idle, or an errno.
 */
int snx_wait(struct snx_chip *chip, struct snx_pace *pace)
{
	ktime_t longest = (s64)chip->part->timings[chip->job.kind].max_us * NSEC_PER_USEC;
	ktime_t elapsed;
	bool busy;
	int ret;

	chip->job.started = ktime_get();
	ret = poll_and_resume(chip, &busy);
	if (ret || !busy)
		return ret;

	chip->job.seen_busy = true;
	do {
		elapsed = snx_job_run_time(chip);
		chip->job.busy_us = ktime_to_us(elapsed);
		if (pace)
			pause_for_program(pace, elapsed);
		else
			pause_for_long_job(chip);

		ret = poll_and_resume(chip, &busy);
		if (!ret && busy)
			ret = check_time(chip);
		if (ret)
			return ret;
	} while (busy);

	chip->learnt.busy_flag = SNX_PROVEN;
	if (pace)
		adjust_pace(pace, min(elapsed, longest));
	return 0;
}
