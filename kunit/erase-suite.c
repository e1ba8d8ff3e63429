// SPDX-License-Identifier: GPL-2.0
/* The erase planner, against a search of every plan. */
#include "board.h"

/* best[n] is the least time for the sectors from n to the end of the range. */
static u32 quickest_us(struct board *b, u32 first, u32 end)
{
	const u32 sectors[] = { 1, 8, 16, b->part->size / SZ_4K };
	/* A chip erase cannot be suspended. */
	int kinds = b->erase_suspend && part_has(b, HAS_SUSPEND) ? 3 : 4;
	u32 *best = (u32 *)b->buffer, at;
	int i;

	best[end] = 0;
	for (at = end; at-- > first;) {
		best[at] = U32_MAX;
		for (i = 0; i < kinds; i++)
			if (at % sectors[i] == 0 && at + sectors[i] <= end)
				best[at] = min(best[at], b->part->typical_us[ERASE_4K + i] +
							 best[at + sectors[i]]);
	}
	return best[first];
}

/* One marked byte in each sector shows which were erased. */
static void check_plan(struct board *b, u32 first, u32 end)
{
	u32 sector, count = b->part->size / SZ_4K;

	board_step(b, "sectors %u to %u", first, end - 1);
	for (sector = 0; sector < count; sector++)
		b->cells->array[sector * SZ_4K] = 0;

	board_clear_counters(b);
	CHECK_OK(b, board_erase(b, first * SZ_4K, (end - first) * SZ_4K));
	/* The chip runs at 1% of its typical times. */
	CHECK_EQ(b, board_counters(b)->busy_ns, quickest_us(b, first, end) * 10ULL);
	for (sector = 0; sector < count; sector++)
		CHECK_EQ(b, b->cells->array[sector * SZ_4K],
			 sector >= first && sector < end ? 0xff : 0);
}

static void plan_is_the_quickest(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1");
	u32 count = b->part->size / SZ_4K, first, end, i;

	/* Otherwise all that a chip erases this quickly would be read. */
	board_set_verify(b, "minimal");

	/* Every start within a block, with every end up to three blocks on. */
	for (first = 0; first < 16; first += 100 / rounds(100))
		for (end = first + 1; end <= 48; end++)
			check_plan(b, first, end);

	for (i = 0; i < rounds(40); i++) {
		first = random_below(b, count);
		check_plan(b, first, first + 1 + random_below(b, count - first));
	}
	check_plan(b, 0, count);
	check_plan(b, 1, count);
	check_plan(b, 0, count - 1);
}

static void blank_blocks_are_erased_too(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, board_erase(b, 0, SZ_128K));
	CHECK_EQ(b, 2 * board_counters(b)->opcodes[0xd8] + b->counters.opcodes[0x52], 4);
}

static void partial_sectors_are_refused(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_EQ(b, board_erase(b, 1, SZ_4K), -EINVAL);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K + 1), -EINVAL);
	CHECK_EQ(b, board_erase(b, top(b, SZ_4K), SZ_8K), -EINVAL);
	CHECK_EQ(b, board_counters(b)->busy_ns, 0);
}

/* OpenWrt's kernels ask for single sectors, whatever the erase size. */
static void sectors_within_a_larger_erase_size(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "erase_size", "64KiB\n");
	board_start(test, "fill=0");
	CHECK_EQ(b, b->mtd->erasesize, SZ_64K);
	board_remember(b);
	CHECK_OK(b, board_erase(b, SZ_64K - SZ_4K, SZ_8K));
	memset(b->copy + SZ_64K - SZ_4K, 0xff, SZ_8K);
	CHECK(b, board_unchanged(b));
}

/* On en25s40a, BP3 alone protects nothing, and yet the chip would ignore a chip erase. */
static void bits_that_protect_nothing(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25s40a");
	board_start(test, "sr1=0x20:fill=0");
	CHECK_OK(b, board_erase(b, 0, b->part->size));
	CHECK(b, board_is_blank(b, 0, b->part->size));
}

static struct kunit_case erase[] = {
	KUNIT_CASE_PARAM(plan_is_the_quickest, part_families),
	KUNIT_CASE_PARAM(blank_blocks_are_erased_too, all_parts),
	KUNIT_CASE_PARAM(partial_sectors_are_refused, all_parts),
	KUNIT_CASE_PARAM(sectors_within_a_larger_erase_size, all_parts),
	KUNIT_CASE(bits_that_protect_nothing),
	{}
};

BOARD_SUITE("snx-erase", erase);
