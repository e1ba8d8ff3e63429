// SPDX-License-Identifier: GPL-2.0
/* The answers of check, for a chip of eight blocks. A range is written as a bit for each block. */
#include "plan/verdict.h"
#include "check.h"

#define UNKNOWN		(-1)
#define ASKED		0x07

static struct range range_of(int blocks)
{
	if (blocks <= 0)
		return range_at(0, 0);
	return range_at(__builtin_ctz(blocks) * K(64), __builtin_popcount(blocks) * K(64));
}

static void answers_for_writes(void)
{
	static const struct {
		int declared, live, writable;
		enum lift_state lift;
		int opened, back;
		enum reason reason;
	} rows[] = {
		{ 0x00, 0x00, 0xff, LIFT_NONE, 0, 0, WRITABLE },
		{ 0x07, 0x00, 0xff, LIFT_NONE, 0, 0, DECLARED },
		{ 0x03, 0x03, 0xff, LIFT_NONE, 0, 0, WRITABLE },
		{ 0x00, 0x0f, 0xff, LIFT_NONE, 0, 0, LOCKED },
		{ 0x00, 0x00, 0xf8, LIFT_NONE, 0, 0, READ_ONLY },
		{ 0x00, 0x00, 0xfc, LIFT_NONE, 0, 0, WRITABLE },
		{ 0x02, 0x01, 0x03, LIFT_NONE, 0, 0, HELD_IN_PARTS },
		{ 0x00, UNKNOWN, 0xff, LIFT_NONE, 0, 0, LOCK_UNKNOWN },
		{ 0x07, UNKNOWN, 0xff, LIFT_NONE, 0, 0, DECLARED },
		{ 0x07, 0x00, 0xff, LIFT_RUNNING, 0x04, 0x03, OPENED_BY_LIFT },
		{ 0x00, 0x03, 0xff, LIFT_RUNNING, 0x08, 0x0f, LOCKED },
		{ 0x00, 0x00, 0xff, LIFT_ENDED, 0x01, 0x0f, LOCKED },
		/* A selftest's lock is about to go. */
		{ 0x00, 0x0f, 0xff, LIFT_RUNNING, 0x00, 0x00, WRITABLE },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct partition partitions[] = {
			{ .range = range_of(ASKED) },
			{ .range = range_of(rows[i].writable), .writable = true },
		};
		struct chip chip = { .partitions = partitions, .count = ARRAY_SIZE(partitions) };
		struct range declared = range_of(rows[i].declared);
		struct findings found = {
			.chip = &chip,
			.driver_answered = true,
			.now = { .live = range_of(rows[i].live), .declared = only(&declared) },
			.lift = { rows[i].lift, range_of(rows[i].opened), range_of(rows[i].back) },
			.lock_is_known = rows[i].live != UNKNOWN,
		};

		now_at(i);
		CHECK(judge(&found, range_of(ASKED), THREAT_WRITES) == rows[i].reason);
	}
}

static void answers_for_a_power_cycle_and_root(void)
{
	static const struct {
		int live, guard, stored, stored_guard;
		enum pin pin;
		enum reason power_cycle, root;
	} rows[] = {
		{ 0x0f, GUARD_HARDWARE, 0x0f, GUARD_HARDWARE, PIN_LOW, STORED, PIN_IS_LOW },
		{ 0x0f, GUARD_HARDWARE, 0x0f, GUARD_HARDWARE, PIN_HIGH, STORED, PIN_IS_HIGH },
		{ 0x0f, GUARD_HARDWARE, 0x0f, GUARD_HARDWARE, PIN_UNKNOWN, STORED, PIN_UNSEEN },
		{ 0x0f, GUARD_PERMANENT, 0x0f, GUARD_PERMANENT, 0, STORED, FROZEN_FOR_GOOD },
		{ 0x0f, GUARD_SOFTWARE, 0x0f, GUARD_SOFTWARE, PIN_LOW, STORED, NOT_GUARDED },
		{ 0x0f, GUARD_SOFTWARE, 0x0f, GUARD_HARDWARE, PIN_LOW, STORED, NOT_GUARDED },
		{ 0x0f, GUARD_HARDWARE, 0x0f, GUARD_SOFTWARE, PIN_LOW, STORED, GUARD_NOT_STORED },
		{ 0x0f, GUARD_LOCK_DOWN, 0x0f, GUARD_SOFTWARE, 0, STORED, GUARD_NOT_STORED },
		{ 0x03, GUARD_HARDWARE, 0x0f, GUARD_HARDWARE, PIN_LOW, STORED, NOT_IN_FORCE },
		{ 0x0f, GUARD_HARDWARE, 0x03, GUARD_HARDWARE, PIN_LOW, NOT_STORED, NOT_STORED },
		{ 0x0f, GUARD_HARDWARE, UNKNOWN, UNKNOWN, PIN_LOW, STORED_UNKNOWN, STORED_UNKNOWN },
		/* An upper bound can prove a no, but never a yes. */
		{ 0xff, GUARD_HARDWARE, 0xff, UNKNOWN, PIN_LOW, STORED_UNKNOWN, STORED_UNKNOWN },
		{ 0xff, GUARD_HARDWARE, 0x03, UNKNOWN, PIN_LOW, NOT_STORED, NOT_STORED },
		{ UNKNOWN, GUARD_HARDWARE, 0x0f, GUARD_HARDWARE, PIN_LOW, STORED, LOCK_UNKNOWN },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct findings found = {
			.driver_answered = true,
			.now.live = range_of(rows[i].live),
			.now.guard = rows[i].guard,
			.now.stored = range_of(rows[i].stored),
			.lock_is_known = rows[i].live != UNKNOWN,
			.stored_is_bounded = rows[i].stored != UNKNOWN,
			.stored_is_known = rows[i].stored_guard != UNKNOWN,
			.stored_guard = MAX(rows[i].stored_guard, 0),
			.pin = rows[i].pin,
		};

		now_at(i);
		CHECK(judge(&found, range_of(ASKED), THREAT_POWER_CYCLE) == rows[i].power_cycle);
		CHECK(judge(&found, range_of(ASKED), THREAT_ROOT) == rows[i].root);
	}
}

static void each_reason_has_its_answer(void)
{
	const struct findings nothing = { .chip = NULL };
	enum threat threat;

	for (threat = 0; threat < THREATS; threat++)
		CHECK(answer_for(judge(&nothing, range_of(ASKED), threat)) == ANSWER_UNKNOWN);

	CHECK(answer_for(PIN_UNSEEN) == ANSWER_UNKNOWN);
	CHECK(answer_for(OPENED_BY_LIFT) == ANSWER_NO && answer_for(PIN_IS_HIGH) == ANSWER_NO);
	CHECK(answer_for(DECLARED) == ANSWER_YES && answer_for(FROZEN_FOR_GOOD) == ANSWER_YES);
}

const struct test_case verdict_cases[] = {
	CASE(answers_for_writes),
	CASE(answers_for_a_power_cycle_and_root),
	CASE(each_reason_has_its_answer),
	{}
};
