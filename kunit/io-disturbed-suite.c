// SPDX-License-Identifier: GPL-2.0
/* Programs and erases that meet a dip in the supply, another master, or a bad cell. */
#include "board.h"

/* Where the simulator's start states have their job. */
#define FOREIGN_JOB_AT	SZ_64K

/* A dip cuts jobs short, and a read on four lines may come before the loss of QE is known. */
static void forgive_the_dip(struct board *b)
{
	board_control(b, "dip-op=0:cut-job=0:counters=clear");
	fsleep(10000);
}

/* Only a stretch in the second half holds data, so the first bytes tell nothing. */
static void fill_partly(struct board *b, u32 len, u32 dirty)
{
	memset(b->cells->array, 0xff, len);
	memset(b->cells->array + len / 2 + PAGE, 0, dirty);
}

static void dip_at_each_operation_of_an_erase(struct kunit *test)
{
	static const char * const boards[] = { "", QUAD, QUAD ":pull=0" };
	struct board *b = test->priv;
	bool struck;
	u32 i, step;
	int ret;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(test, boards[i]);
		board_set_verify(b, "standard");
		for (step = 1, struck = true; struck; step++) {
			board_step(b, "dip-op=%u", step);
			fill_partly(b, SZ_4K, 16);
			/* An erase elsewhere keeps the driver from expecting this one's time. */
			CHECK_OK(b, board_erase(b, SZ_128K, SZ_4K));
			board_control(b, "counters=clear:dip-op=%u", step);
			ret = board_erase(b, 0, SZ_4K);
			CHECK_EQ(b, ret, board_is_blank(b, 0, SZ_4K) ? 0 : -EIO);

			/* A slow CPU can miss a short power-up delay, and see only bad cells. */
			CHECK(b, !ret || (board_counters(b)->aborted && !part_has(b, IS_XMC_B)));
			struck = board_counters(b)->silent_faults;
			forgive_the_dip(b);
		}
	}
}

/* Between two looks, a dip can come and go with no trace but in the cells. */
static void dip_at_any_time_in_an_erase(struct kunit *test)
{
	static const char * const boards[] = { "dip", QUAD ":dip:power-up-delay=0" };
	struct board *b = test->priv;
	u32 i, round;
	int ret;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(test, boards[i]);
		board_set_verify(b, "standard");
		for (round = 0; round < rounds(30); round++) {
			board_step(b, "round %u", round);
			fill_partly(b, SZ_4K, SZ_1K);
			board_control(b, "cut-job=1");
			ret = board_erase(b, 0, SZ_4K);
			CHECK(b, ret == -EIO || (!ret && board_is_blank(b, 0, SZ_4K)));
			forgive_the_dip(b);
		}
	}
}

/* No sample meets these few bytes, but the chip was done too soon. */
static void erase_that_ends_early_is_read_whole(struct kunit *test)
{
	struct board *b = board_start(test, "busy=25:dip:power-up-delay=0:cut-job=1");

	board_set_verify(b, "standard");
	fill_partly(b, SZ_4K, 16);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
	forgive_the_dip(b);
}

static void dip_at_each_operation_of_a_program(struct kunit *test)
{
	static const char * const boards[] = { "overhead-ns=20000", QUAD ":overhead-ns=20000" };
	struct board *b = test->priv;
	bool struck;
	u32 i, step;
	int ret;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(test, boards[i]);
		board_set_verify(b, "standard");
		for (step = 1, struck = true; struck; step++) {
			board_step(b, "dip-op=%u", step);
			memset(b->cells->array, 0xff, 2 * PAGE);
			board_control(b, "dip-op=%u", step);
			ret = board_write(b, 0, 2 * PAGE);
			CHECK_EQ(b, ret, memcmp(b->cells->array, b->data, 2 * PAGE) ? -EIO : 0);
			struck = board_counters(b)->silent_faults;
			CHECK(b, !ret || board_counters(b)->aborted);
			forgive_the_dip(b);
		}
	}
}

/* Another master needs the bus for a while. */
static void start_foreign_job(struct board *b, const char *state)
{
	fsleep(20000);
	memset(b->cells->array + FOREIGN_JOB_AT, 0x55, PAGE);
	board_control(b, "state=%s", state);
}

static void check_after_foreign_job(struct board *b, const char *state, u8 result)
{
	start_foreign_job(b, state);
	CHECK_OK(b, board_write(b, 0, 16));
	CHECK_OK(b, memcmp(b->cells->array, b->data, 16));
	CHECK_EQ(b, b->cells->array[FOREIGN_JOB_AT], result);

	start_foreign_job(b, state);
	CHECK_OK(b, board_erase(b, 0, SZ_4K));
	CHECK(b, board_is_blank(b, 0, SZ_4K));
	CHECK_EQ(b, b->cells->array[FOREIGN_JOB_AT], result);
}

static void job_of_another_master_is_waited_for(struct kunit *test)
{
	static const char * const boards[] = { "pull=1", QUAD ":pull=0" };
	static const char * const levels[] = { "minimal", "standard" };
	struct board *b = test->priv;
	u32 i, j;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(test, boards[i]);
		for (j = 0; j < ARRAY_SIZE(levels); j++) {
			board_step(b, "%s", levels[j]);
			board_set_verify(b, levels[j]);
			check_after_foreign_job(b, "programming", 0);
			check_after_foreign_job(b, "busy", 0xff);
		}
	}
}

static size_t failed_write(struct board *b, u32 to, u32 len, int err)
{
	size_t done;

	CHECK_EQ(b, mtd_write(b->mtd, to, len, &done, b->data), err);
	return done;
}

static void retlen_counts_what_was_touched(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_set_verify(b, "standard");
	memset(b->data, 0x5a, 4 * PAGE);
	board_control(b, "stubborn=5");
	CHECK_EQ(b, failed_write(b, 0, 68, -EIO), 68);
	board_control(b, "stubborn=%u", 5 * PAGE);
	CHECK_EQ(b, failed_write(b, 4 * PAGE + 6, 3 * PAGE, -EIO), 2 * PAGE - 6);
	CHECK(b, board_is_blank(b, 6 * PAGE, 2 * PAGE));

	/* JFFS2 would take a blank gap for the end of the block's data. */
	board_control(b, "ignore=0x02");
	CHECK_EQ(b, failed_write(b, SZ_4K, 68, -EIO), 0);
	board_control(b, "ignore=0");
	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	CHECK_EQ(b, failed_write(b, 0, 68, -EROFS), 0);
}

static void retlen_is_right_after_any_bus_error(struct kunit *test)
{
	static const char * const faults[] = { "fail-op", "fail-after-op" };
	struct board *b = board_start(test, "overhead-ns=50000");
	u32 i, step;
	size_t done;
	int ret;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		for (step = 1, ret = -EIO; ret; step++) {
			board_step(b, "%s=%u", faults[i], step);
			memset(b->cells->array, 0xff, PAGE);
			board_control(b, "%s=%u", faults[i], step);
			ret = mtd_write(b->mtd, 0, 68, &done, b->data);
			CHECK_EQ(b, done, board_is_blank(b, 0, PAGE) ? 0 : 68);
		}
		board_control(b, "%s=0", faults[i]);
	}
}

static struct kunit_case disturbed[] = {
	KUNIT_CASE_PARAM(dip_at_each_operation_of_an_erase, part_families),
	KUNIT_CASE_PARAM(dip_at_any_time_in_an_erase, part_families),
	KUNIT_CASE_PARAM(erase_that_ends_early_is_read_whole, part_families),
	KUNIT_CASE_PARAM(dip_at_each_operation_of_a_program, part_families),
	KUNIT_CASE_PARAM(job_of_another_master_is_waited_for, all_parts),
	KUNIT_CASE_PARAM(retlen_counts_what_was_touched, all_parts),
	KUNIT_CASE_PARAM(retlen_is_right_after_any_bus_error, part_families),
	{}
};

BOARD_SUITE("snx-disturbed", disturbed);
