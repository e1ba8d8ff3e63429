// SPDX-License-Identifier: GPL-2.0
/* Plans of updates. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plan/otp.h"
#include "plan/update.h"
#include "check.h"

#define BLOCK_SIZE	0x200
#define BLOCKS		9
#define SIZE		(BLOCKS * BLOCK_SIZE)

/* The steps get exactly the room that most_steps() asks for. */
static struct update_plan plan_of(const struct differences *differences)
{
	struct update_plan plan = { .steps = calloc(most_steps(differences), sizeof(*plan.steps)) };

	plan_update(differences, &plan);
	return plan;
}

static void update_plans(void)
{
	/* An x is a block that differs. The steps are Erase, Write and Verify. */
	static const struct {
		const char *blocks;
		uint32_t image_size;
		const char *steps;
	} rows[] = {
		{ "...", 0x600, "" },
		{ "x", 0x001, "E0-200 V100-200 W0-1 V0-100 " },
		{ ".x.", 0x600, "E200-400 W300-400 V300-400 W200-300 V200-300 " },
		{ "xxx", 0x500, "E0-600 W200-500 V200-600 W100-200 V100-200 W0-100 V0-100 " },
		{ "x.xx", 0x800,
		  "E0-200 E400-800 W400-800 V400-800 W100-200 V100-200 W0-100 V0-100 " },
		/* Only the rest is not blank. */
		{ "..x", 0x200, "E400-600 V500-600 V400-500 " },
	};
	size_t i, j, at;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		bool differs[BLOCKS];
		struct differences differences = {
			BLOCK_SIZE, rows[i].image_size, differs, strlen(rows[i].blocks)
		};
		struct update_plan plan;
		char steps[128] = "";

		for (j = 0; j < differences.blocks; j++)
			differs[j] = rows[i].blocks[j] == 'x';

		plan = plan_of(&differences);
		for (j = 0, at = 0; j < plan.count; j++)
			at += sprintf(steps + at, "%c%x-%x ", "EWV"[plan.steps[j].action],
				      plan.steps[j].range.start, plan.steps[j].range.end);

		now_at(i);
		CHECK(!strcmp(steps, rows[i].steps));
		free(plan.steps);
	}
}

static void compare_in_random_pieces(struct differences *differences, const uint8_t *flash,
				     const uint8_t *wanted)
{
	uint32_t at = 0;
	size_t i;

	while (at < SIZE) {
		uint32_t len = 1 + random_below(3 * BLOCK_SIZE);

		at = mark_differences(differences, range_at(at, MIN(len, SIZE - at)), flash + at,
				      wanted + at);
	}

	for (i = 0; i < BLOCKS; i++)
		CHECK(differences->differs[i] ==
		      !!memcmp(flash + i * BLOCK_SIZE, wanted + i * BLOCK_SIZE, BLOCK_SIZE));
}

/* As on NOR flash, a write can only clear bits. */
static void take_step(struct step step, uint8_t *flash, const uint8_t *wanted)
{
	uint32_t at;

	for (at = step.range.start; at < step.range.end; at++) {
		if (step.action == ERASE)
			flash[at] = BLANK;
		else if (step.action == WRITE)
			flash[at] &= wanted[at];
	}
}

static void check_plan(const struct differences *differences, uint8_t *flash, const uint8_t *wanted)
{
	struct update_plan plan = plan_of(differences);
	uint32_t bytes[ACTIONS] = { 0 };
	size_t erases = 0, runs = 0, blocks = 0, i;

	for (i = 0; i < plan.count; i++) {
		struct step step = plan.steps[i];

		take_step(step, flash, wanted);
		bytes[step.action] += range_len(step.range);
		erases += step.action == ERASE;
		if (step.action == VERIFY)
			CHECK(!memcmp(flash + step.range.start, wanted + step.range.start,
				      range_len(step.range)));

		/* Wherever it is cut, either the header is blank or all is written. */
		CHECK(is_blank(flash + plan.span.start, HEADER_SIZE) ||
		      !memcmp(flash, wanted, SIZE));
	}

	for (i = 0; i < BLOCKS; i++) {
		blocks += differences->differs[i];
		runs += differences->differs[i] && (!i || !differences->differs[i - 1]);
	}
	CHECK(!memcmp(flash, wanted, SIZE));
	CHECK(plan.blocks == blocks && erases == runs);
	CHECK(bytes[ERASE] == blocks * BLOCK_SIZE && bytes[VERIFY] == bytes[ERASE]);
	free(plan.steps);
}

static void random_updates_write_the_header_last(void)
{
	size_t i, j;

	for (i = 0; i < RANDOM_ROUNDS / 20; i++) {
		bool differs[BLOCKS] = { false };
		struct differences differences = {
			BLOCK_SIZE, 1 + random_below(SIZE), differs, BLOCKS
		};
		uint8_t flash[SIZE], wanted[SIZE];

		for (j = 0; j < SIZE; j++)
			wanted[j] = j < differences.image_size ? random_below(BLANK) : BLANK;
		memcpy(flash, wanted, SIZE);
		for (j = random_below(2 * BLOCKS); j; j--)
			flash[random_below(SIZE)] ^= BIT(random_below(8));

		now_at(i);
		compare_in_random_pieces(&differences, flash, wanted);
		check_plan(&differences, flash, wanted);
	}
}

const struct test_case update_cases[] = {
	CASE(update_plans),
	CASE(random_updates_write_the_header_last),
	{}
};
