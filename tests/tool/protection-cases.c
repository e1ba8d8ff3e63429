// SPDX-License-Identifier: GPL-2.0
/* Plans of protection, for a chip of eight blocks. A range is written as a bit for each block. */
#include "plan/protection.h"
#include "check.h"

#define BLOCKS		8
#define BLOCK_SIZE	K(64)
#define REFUSED		(-1)

/* As on some Eon chips, only a volatile lock can begin at the bottom. */
static const uint8_t storable[] = { 0x80, 0xc0, 0xf0, 0xfc, 0xff };
static const uint8_t all_locks[] = { 0x80, 0x01, 0xc0, 0x03, 0xf0, 0x0f, 0xfc, 0x3f, 0xff };

static struct range range_of(unsigned int blocks)
{
	if (!blocks)
		return range_at(0, 0);
	return range_at(__builtin_ctz(blocks) * BLOCK_SIZE,
			__builtin_popcount(blocks) * BLOCK_SIZE);
}

static unsigned int blocks_of(struct range range)
{
	return BIT(range.end / BLOCK_SIZE) - BIT(range.start / BLOCK_SIZE);
}

static struct protection chip_with(unsigned int live, unsigned int stored)
{
	static struct range stored_ranges[ARRAY_SIZE(storable)], live_ranges[ARRAY_SIZE(all_locks)];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(storable); i++)
		stored_ranges[i] = range_of(storable[i]);
	for (i = 0; i < ARRAY_SIZE(all_locks); i++)
		live_ranges[i] = range_of(all_locks[i]);

	return (struct protection){
		.live = range_of(live),
		.stored = range_of(stored),
		.choices[PERSISTENT] = { stored_ranges, ARRAY_SIZE(storable) },
		.choices[VOLATILE] = { live_ranges, ARRAY_SIZE(all_locks) },
	};
}

/* Do as the driver would, and refuse what it would. */
static void carry_out(struct protection *chip, const struct protection_plan *plan)
{
	size_t i, j;

	for (i = 0; i < plan->count; i++) {
		struct lock lock = plan->locks[i];
		struct ranges choices = chip->choices[lock.persistence];
		bool is_possible = !range_len(lock.range);

		for (j = 0; j < choices.count; j++)
			is_possible |= range_equal(choices.at[j], lock.range);
		CHECK(is_possible);

		chip->live = lock.range;
		if (lock.persistence == PERSISTENT)
			chip->stored = lock.range;
	}
}

static bool make_plan(bool protects, const struct protection *chip, struct ranges requests,
		      enum persistence persistence, struct protection_plan *plan)
{
	if (protects)
		return plan_protect(chip, requests, persistence, WP_AS_USUAL, plan);
	return plan_unprotect(chip, requests, persistence, plan);
}

static void protection_plans(void)
{
	static const struct {
		bool protects;
		enum persistence persistence;
		unsigned int live, stored, request;
		int new_live;
		unsigned int new_stored;
	} rows[] = {
		{ true, PERSISTENT, 0x00, 0x00, 0x80, 0x80, 0x80 },
		{ true, PERSISTENT, 0x80, 0x80, 0x40, 0xc0, 0xc0 },
		{ true, PERSISTENT, 0x00, 0x00, 0x01, REFUSED, 0 },
		{ true, VOLATILE, 0x00, 0x00, 0x01, 0x01, 0x00 },
		/* A gap is not protected unasked. */
		{ true, VOLATILE, 0x80, 0x80, 0x01, REFUSED, 0 },
		/* A stored lock that is lifted for now is not lost. */
		{ true, PERSISTENT, 0x00, 0xf0, 0x80, 0xf0, 0xf0 },
		{ false, PERSISTENT, 0xf0, 0xf0, 0x30, 0xc0, 0xc0 },
		{ false, PERSISTENT, 0xf0, 0xf0, 0x10, REFUSED, 0 },
		{ false, PERSISTENT, 0x00, 0xc0, 0x40, 0x00, 0x80 },
		{ false, VOLATILE, 0xc0, 0xc0, 0xff, 0x00, 0xc0 },
		/* What is left of a volatile lock is not stored. */
		{ false, PERSISTENT, 0x03, 0x00, 0x02, 0x01, 0x00 },
		{ false, PERSISTENT, 0xc0, 0xc0, 0x01, 0xc0, 0xc0 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct protection chip = chip_with(rows[i].live, rows[i].stored);
		struct range request = range_of(rows[i].request);
		struct protection_plan plan;

		now_at(i);
		if (!make_plan(rows[i].protects, &chip, (struct ranges){ &request, 1 },
			       rows[i].persistence, &plan)) {
			CHECK(rows[i].new_live == REFUSED);
			continue;
		}

		carry_out(&chip, &plan);
		CHECK((int)blocks_of(chip.live) == rows[i].new_live);
		CHECK(blocks_of(chip.stored) == rows[i].new_stored);
	}
}

static void unprotect_replaces_an_unknown_stored_lock(void)
{
	static const struct {
		uint8_t live, request, new_live, new_stored;
	} rows[] = {
		{ 0x00, 0xff, 0x00, 0x00 },
		{ 0x00, 0x80, 0x00, 0x00 },
		{ 0xc0, 0x01, 0xc0, 0xc0 },
		{ 0xc0, 0x40, 0x80, 0x80 },
		/* These ranges cannot be stored. */
		{ 0x03, 0x80, 0x03, 0x00 },
		{ 0x03, 0x02, 0x01, 0x00 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct protection chip = chip_with(rows[i].live, rows[i].live);
		struct range request = range_of(rows[i].request);
		struct protection_plan plan;

		now_at(i);
		chip.stored_is_unknown = true;
		CHECK(plan_unprotect(&chip, (struct ranges){ &request, 1 }, PERSISTENT, &plan));

		/* In truth all of the chip was. */
		chip.stored = range_of(0xff);
		carry_out(&chip, &plan);
		CHECK(blocks_of(chip.live) == rows[i].new_live);
		CHECK(blocks_of(chip.stored) == rows[i].new_stored);
	}
}

static struct range random_range(void)
{
	uint32_t start = random_below(BLOCKS);

	return range_at(start * BLOCK_SIZE, (1 + random_below(BLOCKS - start)) * BLOCK_SIZE);
}

static struct protection random_chip(void)
{
	unsigned int stored = random_below(3) ? storable[random_below(ARRAY_SIZE(storable))] : 0;
	unsigned int live = random_below(3) ? all_locks[random_below(ARRAY_SIZE(all_locks))] : 0;

	return chip_with(random_below(2) ? live : stored, stored);
}

static void check_offers(const struct protection *chip, struct range needed,
			 enum persistence persistence)
{
	struct lock offers[ARRAY_SIZE(storable) + ARRAY_SIZE(all_locks)];
	size_t count = plan_offers(chip, needed, persistence, offers);
	struct protection_plan plan;

	CHECK(count);
	while (count--) {
		CHECK(range_contains(offers[count].range, needed));
		CHECK(!count ||
		      range_len(offers[count - 1].range) <= range_len(offers[count].range));
		CHECK(make_plan(true, chip, (struct ranges){ &offers[count].range, 1 },
				offers[count].persistence, &plan));
	}
}

static void random_plans_change_exactly_what_is_asked(void)
{
	size_t i, carried_out = 0;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		struct range asked[] = { random_range(), random_range() };
		struct ranges requests = { asked, 1 + random_below(2) };
		unsigned int blocks = blocks_of(asked[0]) | blocks_of(asked[requests.count - 1]);
		enum persistence persistence = random_below(PERSISTENCES);
		struct protection chip = random_chip();
		unsigned int live = blocks_of(chip.live), stored = blocks_of(chip.stored);
		bool protects = i % 2;
		struct protection_plan plan;

		now_at(i);
		if (!make_plan(protects, &chip, requests, persistence, &plan)) {
			if (protects)
				check_offers(&chip, plan.needed, persistence);
			continue;
		}

		live = protects ? live | blocks : live & ~blocks;
		if (persistence == PERSISTENT && protects) {
			live |= stored;
			stored = live;
		} else if (persistence == PERSISTENT) {
			stored &= ~blocks;
		}

		carry_out(&chip, &plan);
		CHECK(blocks_of(chip.live) == live && blocks_of(chip.stored) == stored);
		carried_out++;
	}
	CHECK(carried_out > RANDOM_ROUNDS / 5);
}

static void only_a_locked_byte_that_is_declared_is_freed(void)
{
	struct range declared[] = { range_of(0x07), range_of(0x80) };
	struct protection chip = chip_with(0x0f, 0x0f);

	chip.declared = (struct ranges){ declared, ARRAY_SIZE(declared) };
	CHECK(frees_declared(&chip, range_of(0x03)));
	CHECK(frees_declared(&chip, range_of(0x80)));
	CHECK(!frees_declared(&chip, range_of(0x07)));
}

static void lifts_keep_the_bottom_and_the_most(void)
{
	size_t i, j;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		struct protection chip = random_chip();
		struct range range = random_range();
		unsigned int may_stay = blocks_of(chip.live) & ~blocks_of(range);
		unsigned int kept = blocks_of(plan_lift(&chip, range));

		now_at(i);
		CHECK(!(kept & ~may_stay));
		CHECK((kept & BIT(0)) == (may_stay & BIT(0)));
		for (j = 0; j < ARRAY_SIZE(all_locks); j++)
			if (!(all_locks[j] & ~may_stay) &&
			    (all_locks[j] & BIT(0)) == (kept & BIT(0)))
				CHECK(!(all_locks[j] & ~kept));
	}
}

static void locks_for_a_selftest(void)
{
	static const struct {
		unsigned int live, tested, within, lock;
	} rows[] = {
		{ 0x00, 0x40, 0xfc, 0xc0 },
		{ 0x00, 0x02, 0x02, 0x00 },
		{ 0x01, 0x02, 0x02, 0x03 },
		{ 0x01, 0x80, 0xfc, 0x00 },
		{ 0x03, 0x80, 0xfc, 0xff },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct protection chip = chip_with(rows[i].live, 0);

		now_at(i);
		CHECK(blocks_of(plan_test_lock(&chip, range_of(rows[i].tested),
					       range_of(rows[i].within))) == rows[i].lock);
	}
}

const struct test_case protection_cases[] = {
	CASE(protection_plans),
	CASE(unprotect_replaces_an_unknown_stored_lock),
	CASE(random_plans_change_exactly_what_is_asked),
	CASE(only_a_locked_byte_that_is_declared_is_freed),
	CASE(lifts_keep_the_bottom_and_the_most),
	CASE(locks_for_a_selftest),
	{}
};
