/* SPDX-License-Identifier: GPL-2.0 */
/* What the host tests of the board tool share. */
#ifndef TESTS_TOOL_CHECK_H
#define TESTS_TOOL_CHECK_H

#include "plan/range.h"

#define K(count)	((count) * 1024U)
#define RANDOM_ROUNDS	20000

struct test_case {
	const char *name;
	void (*run)(void);
};

#define CASE(function)	{ .name = #function, .run = (function) }

/* Each ends with an empty case. */
extern const struct test_case cover_cases[], escape_cases[], layout_cases[], map_cases[],
	otp_cases[], parse_cases[], parts_cases[], protection_cases[], request_cases[],
	update_cases[], verdict_cases[];

/* A failure names the row of a table, or the round, that was last given to now_at(). */
#define CHECK(condition)	check(condition, #condition, __FILE__, __LINE__)

void check(bool passed, const char *condition, const char *file, int line);
void now_at(size_t row);

uint32_t random_below(uint32_t limit);
char *random_text(const char *alphabet, size_t longest);

#endif
