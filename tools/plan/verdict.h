/* SPDX-License-Identifier: GPL-2.0 */
/* From what is known of a chip to whether a range is protected against a threat. */
#ifndef PLAN_VERDICT_H
#define PLAN_VERDICT_H

#include "layout.h"
#include "protection.h"

enum threat {
	THREAT_WRITES,
	THREAT_POWER_CYCLE,
	THREAT_ROOT,
	THREATS
};

/* Nothing is known of findings that are all zeros, so they never lead to a yes. */
enum answer {
	ANSWER_UNKNOWN,
	ANSWER_NO,
	ANSWER_YES,
	ANSWERS
};

enum reason {
	/* Unknown. */
	DRIVER_UNASKED,
	LOCK_UNKNOWN,
	STORED_UNKNOWN,
	PIN_UNSEEN,
	/* No. */
	OPENED_BY_LIFT,
	WRITABLE,
	NOT_STORED,
	NOT_IN_FORCE,
	NOT_GUARDED,
	GUARD_NOT_STORED,
	PIN_IS_HIGH,
	/* Yes. */
	DECLARED,
	LOCKED,
	READ_ONLY,
	HELD_IN_PARTS,
	STORED,
	PIN_IS_LOW,
	FROZEN_FOR_GOOD,
	REASONS
};

/**
 * struct findings - what could be found out about a chip
 * @chip: its partitions
 * @driver_answered: the chip is with our driver, which has told the declared ranges and @lift
 * @now: the declared ranges, and of the rest what the members below vouch for
 * @lift: the driver's
 * @lock_is_known: the range in force is exact, and its guard is known
 * @stored_is_bounded: no more than the stored range of @now is stored
 * @stored_is_known: exactly that is, and @stored_guard is known
 * @stored_guard: the guard after a power cycle
 * @pin: the level of WP#
 */
struct findings {
	const struct chip *chip;
	bool driver_answered;
	struct protection now;
	struct lift lift;
	bool lock_is_known;
	bool stored_is_bounded;
	bool stored_is_known;
	enum guard stored_guard;
	enum pin pin;
};

enum reason judge(const struct findings *found, struct range range, enum threat threat);
enum answer answer_for(enum reason reason);

#endif
