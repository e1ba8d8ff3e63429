// SPDX-License-Identifier: GPL-2.0
/* What each verify level sees, and what it sends to see it. */
#include "board.h"

static struct board *start_at(struct kunit *test, const char *level, const char *options)
{
	struct board *b = board_start(test, options);

	board_set_verify(b, level);
	board_clear_counters(b);
	return b;
}

static u32 array_reads(struct board *b)
{
	const u32 *sent = board_counters(b)->opcodes;

	return sent[0x03] + sent[0x0b] + sent[0x3b] + sent[0x6b] + sent[0xbb] + sent[0xeb];
}

static void full_sees_a_worn_cell_anywhere(struct kunit *test)
{
	struct board *b = start_at(test, "full", QUAD ":busy=1");
	const u32 cells[] = { 0, SZ_4K - 1, SZ_32K + 777, SZ_64K + SZ_4K + 100, top(b, 1) };
	int i;

	for (i = 0; i < ARRAY_SIZE(cells); i++) {
		board_step(b, "cell %#x", cells[i]);
		b->cells->array[cells[i]] = 0;
		board_control(b, "worn=%u", cells[i]);
		CHECK_EQ(b, board_erase(b, round_down(cells[i], SZ_4K), SZ_4K), -EIO);
		CHECK_EQ(b, board_erase(b, round_down(cells[i], SZ_64K), SZ_64K), -EIO);
		board_control(b, "worn=none");
		CHECK_OK(b, board_erase(b, round_down(cells[i], SZ_64K), SZ_64K));
	}

	b->cells->array[SZ_128K + 99] = 0;
	board_control(b, "worn=%u", SZ_128K + 99);
	CHECK_EQ(b, board_erase(b, 0, b->part->size), -EIO);
}

/* A dip in the supply sets no fail flag. */
static void standard_reads_every_program_back(struct kunit *test)
{
	/* A job that is over before the first look is sent again, so the chip is a slow one. */
	struct board *b = start_at(test, "standard", "busy=600:dip");

	CHECK_OK(b, board_write(b, 0, 4 * PAGE));
	CHECK_EQ(b, array_reads(b), 4);

	board_control(b, "cut-job=2");
	b->aborted = 1;
	CHECK_EQ(b, board_write(b, SZ_4K, 2 * PAGE), -EIO);
}

/* A request that follows a pause looks at the chip first, and so does every erase. */
static void minimal_checks_nothing_in_a_stream(struct kunit *test)
{
	/* A job that is over before the first look is read back, so the chip is a slow one. */
	struct board *b = start_at(test, "minimal", "busy=600");

	CHECK_OK(b, board_erase(b, 0, SZ_4K));
	CHECK_OK(b, board_write(b, 100, 4 * PAGE));
	CHECK_EQ(b, array_reads(b), 0);
	CHECK_EQ(b, board_counters(b)->opcodes[0x9f], 2);
	CHECK_OK(b, memcmp(b->cells->array + 100, b->data, 4 * PAGE));

	/* On a slow CPU, the checks above are a pause, and the first read looks. */
	board_clear_counters(b);
	CHECK_OK(b, board_read(b, SZ_8K, PAGE) ?: board_read(b, SZ_8K, PAGE));
	CHECK_THAT(b, board_counters(b)->operations, <=, 2 + SLOW_MACHINE);
}

static void standard_reads_cost_one_operation_more_at_most(struct kunit *test)
{
	struct board *b = test->priv;
	u32 width;

	for (width = 1; width <= 4; width *= 2) {
		board_fit(b, "tx=%u:rx=%u", width, width);
		memcpy(b->cells->array, b->data, PAGE);
		b->cells->array[PAGE - 1] = 0x12;
		board_bind(b);
		board_set_verify(b, "standard");

		board_clear_counters(b);
		CHECK(b, board_reads_array(b, 0, PAGE));
		CHECK_EQ(b, board_counters(b)->operations, 1);

		board_clear_counters(b);
		CHECK(b, board_reads_array(b, PAGE, PAGE));
		CHECK_EQ(b, board_counters(b)->operations, 2);
	}
}

/* The registers change behind the driver's back, as when the chip alone loses power. */
static void every_level_refuses_what_is_protected_now(struct kunit *test)
{
	static const char * const levels[] = { "minimal", "standard", "full" };
	struct board *b = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		start_at(test, levels[i], "");
		board_step(b, "%s", levels[i]);

		board_set_status(b, SR1_BP0);
		CHECK_EQ(b, board_write(b, top(b, PAGE), 16), -EROFS);
		board_set_status(b, 0);
		CHECK_OK(b, board_write(b, top(b, PAGE), 16));
		board_set_status(b, SR1_BP0);
		CHECK_EQ(b, board_erase(b, top(b, SZ_4K), SZ_4K), -EROFS);
		CHECK(b, board_is_at_rest(b));
	}
}

static void otp_and_status_writes_are_checked_at_minimal(struct kunit *test)
{
	struct board *b = start_at(test, "minimal", "busy=400:fail-job=1");

	CHECK_EQ(b, board_otp_write(b, 0, PAGE), -EIO);
	board_control(b, "fail-job=1");
	CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, b->part->otp_size), -EIO);
	board_control(b, "fail-job=1");
	CHECK_EQ(b, board_lock_top(b, bp0_len(b)), -EIO);
}

/* Aspeed's controller takes 32h and sends the data on one line. */
static void garbled_quad_program_is_seen_at_minimal(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "quad_program", "1");
	start_at(test, "minimal", QUAD ":controller=aspeed");
	CHECK_EQ(b, board_write(b, 0, 16), -EIO);
	b->violations = 1;
}

static void bind_anew(struct board *b)
{
	board_unbind(b);
	board_cycle_power(b);
	board_bind(b);
	board_set_verify(b, "full");
	board_control(b, "counters=clear");
}

/* Return: which bus operation of the first erase after a probe is the 20h, from 1. */
static u32 find_first_erase(struct board *b)
{
	struct spi_nor_sim_trace *trace = kunit_kzalloc(b->test, sizeof(*trace), GFP_KERNEL);
	u32 i;
	int ret;

	CHECK(b, trace);
	bind_anew(b);
	spi_nor_sim_record(b->sim, trace);
	ret = board_erase(b, 0, SZ_4K);
	spi_nor_sim_record(b->sim, NULL);
	CHECK_OK(b, ret);

	for (i = 0; trace->cycles[i].opcode != 0x20; i++)
		CHECK_THAT(b, i + 1, <, min_t(u32, trace->count, ARRAY_SIZE(trace->cycles)));
	return i + 1;
}

/* The sector is blank either way, so only the chip's busy time shows an erase. */
static bool an_erase_ran_to_its_end(struct board *b)
{
	const struct spi_nor_sim_counters *seen = board_counters(b);

	return seen->busy_ns >= (seen->aborted + 1ULL) * b->part->typical_us[ERASE_4K] * 1000;
}

static void lose_the_first_erase(struct board *b, const char *fault, u32 op, bool must_succeed)
{
	int ret;

	board_step(b, "%s=%u", fault, op);
	bind_anew(b);
	board_control(b, "%s=%u", fault, op);
	ret = board_erase(b, 0, SZ_4K);
	CHECK_EQ(b, board_counters(b)->silent_faults, 1);
	if (must_succeed)
		CHECK_OK(b, ret);
	CHECK(b, ret || an_erase_ran_to_its_end(b));

	/* A driver that now took the chip for an emulator would not wait for this one. */
	fsleep(b->part->power_up_us);
	board_control(b, "counters=clear");
	CHECK_OK(b, board_erase(b, SZ_4K, SZ_4K));
	CHECK(b, an_erase_ran_to_its_end(b) && board_is_at_rest(b));
}

/* After a power cut, a sector can read blank without being erased. */
static void missed_first_erase_of_a_blank_sector(struct kunit *test)
{
	struct board *b = test->priv;
	u32 op, erase_op;

	board_fit(b, "pull=1");
	erase_op = find_first_erase(b);
	for (op = 1; op <= erase_op; op++) {
		lose_the_first_erase(b, "pull=1:miss-op", op, op == erase_op);
		lose_the_first_erase(b, "pull=0:miss-op", op, op == erase_op);
	}
}

/* The last of these dips comes just after the erase has begun. */
static void dip_at_the_first_erase_of_a_blank_sector(struct kunit *test)
{
	struct board *b = test->priv;
	u32 op, erase_op;

	board_fit(b, "pull=1");
	erase_op = find_first_erase(b);
	for (op = 1; op <= erase_op + 1; op++) {
		lose_the_first_erase(b, "power-up-delay=0:dip-op", op, false);
		lose_the_first_erase(b, "power-up-delay=1:dip-op", op, false);
	}
}

static struct kunit_case verify[] = {
	KUNIT_CASE_PARAM(full_sees_a_worn_cell_anywhere, part_families),
	KUNIT_CASE_PARAM(standard_reads_every_program_back, all_parts),
	KUNIT_CASE_PARAM(minimal_checks_nothing_in_a_stream, all_parts),
	KUNIT_CASE_PARAM(standard_reads_cost_one_operation_more_at_most, all_parts),
	KUNIT_CASE_PARAM(every_level_refuses_what_is_protected_now, all_parts),
	KUNIT_CASE_PARAM(otp_and_status_writes_are_checked_at_minimal, all_parts),
	KUNIT_CASE_PARAM(garbled_quad_program_is_seen_at_minimal, quad_program_parts),
	KUNIT_CASE_PARAM(missed_first_erase_of_a_blank_sector, all_parts),
	KUNIT_CASE_PARAM(dip_at_the_first_erase_of_a_blank_sector, all_parts),
	{}
};

BOARD_SUITE("snx-verify", verify);
