/* SPDX-License-Identifier: GPL-2.0 */
/* Programs, erases and status writes while they keep the chip busy. */
#ifndef SNX_JOB_H
#define SNX_JOB_H

#include <linux/ktime.h>
#include <linux/wait.h>

#include "../parts/part.h"
#include "range.h"

struct snx_chip;

/**
 * struct snx_job_state - the last program, erase or status write; written by chip/
 * @kind: which it was; this bounds the wait for a chip that was left busy
 * @seen_busy: the chip was seen at work on it
 * @failed: the chip has set its fail flag
 * @overdue: it has outlasted the datasheet's maximum
 * @suspend_sent: a reader has ordered a suspend, which may be in force
 * @busy_us: how long after its start a look last found it busy
 * @expected_us: how long it is likely to take, or 0; its sender may set this
 * @started: when the wait for it began
 * @paused: for how long readers have suspended it
 * @resumed: when the chip was last told to resume
 */
struct snx_job_state {
	enum snx_job kind;
	bool seen_busy;
	bool failed;
	bool overdue;
	bool suspend_sent;
	u32 busy_us;
	u32 expected_us;
	ktime_t started;
	ktime_t paused;
	ktime_t resumed;
};

/**
 * struct snx_erasing - how an eraser and readers share the chip; written by mtd/
 * @range: of the erase command under way; empty between commands
 * @suspendable: readers of other blocks may suspend it
 * @disturbed: the chip has had to be brought back since it was sent
 * @blocked: readers that wait for it to end
 * @turn: where they wait for the eraser, and the eraser for them
 * @last: the range of the last erase command
 * @last_us: how long that command was seen to take
 */
struct snx_erasing {
	struct snx_range range;
	bool suspendable;
	bool disturbed;
	unsigned int blocked;
	wait_queue_head_t turn;
	struct snx_range last;
	u32 last_us;
};

/**
 * struct snx_pace - how long this chip's page programs take; written by chip/
 * @first_poll_ns: when to look first
 * @hits: programs in a row that were over by then
 */
struct snx_pace {
	u32 first_poll_ns;
	u8 hits;
};

/* progress.c */
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job);
ktime_t snx_job_run_time(const struct snx_chip *chip);
int snx_poll_job(struct snx_chip *chip, bool *busy);
int snx_check_fail_flag(struct snx_chip *chip);

/* erase-suspend.c */
ktime_t snx_pause_allowed(const struct snx_chip *chip);
int snx_suspend_erase(struct snx_chip *chip, bool *suspended);
int snx_resume_job(struct snx_chip *chip, bool *resumed);

/* wait.c */
int snx_wait(struct snx_chip *chip, struct snx_pace *pace);

#endif
