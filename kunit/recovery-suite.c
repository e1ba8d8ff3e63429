// SPDX-License-Identifier: GPL-2.0
/* Probing a chip in whatever state a warm reset left it. */
#include "board.h"

enum outcome { NO_JOB, ERASED, PROGRAMMED };

static const struct start_state {
	const char *options;
	u32 traits;
	bool needs_quad;
	enum outcome outcome;
} start_states[] = {
	{ "state=asleep" },
	{ "state=continuous", IS_EON },
	{ "live-sr2=0x02:state=continuous", IS_XMC, true },
	{ "state=continuous-dual", IS_XMC },
	{ "state=qpi", IS_EON, true },
	{ "state=qpi:state=asleep", IS_EON, true },
	{ "state=qpi:state=continuous", IS_EON, true },
	{ "state=qpi:state=otp", IS_EON, true },
	{ "state=qpi:state=busy", IS_EON, true, ERASED },
	{ "live-sr2=0x02:state=qpi", IS_XMC | HAS_QPI, true },
	{ "live-sr2=0x02:state=qpi:state=asleep", IS_XMC | HAS_QPI, true },
	{ "live-sr2=0x02:state=qpi:state=continuous", IS_XMC | HAS_QPI, true },
	{ "live-sr2=0x02:state=qpi:state=busy", IS_XMC | HAS_QPI, true, ERASED },
	{ "state=ultra-deep", IS_XMC_C },
	{ "live-sr3=0x03", IS_XMC | IS_SIBLING },
	{ "state=otp", IS_EON },
	{ "state=otp:state=asleep", IS_EON },
	{ "state=otp:state=busy", IS_EON, false, ERASED },
	{ "wrap=8", IS_XMC },
	{ "wrap=64", IS_EON | HAS_FAIL_FLAGS },
	{ "live-sr3=0x10", HAS_DUMMY_BITS },
	{ "live-sr3=0x20", HAS_DUMMY_BITS },
	{ "live-sr3=0x30", HAS_DUMMY_BITS },
	{ "state=busy", 0, false, ERASED },
	{ "state=erase-suspended", HAS_SUSPEND, false, ERASED },
	{ "state=program-suspended", HAS_SUSPEND, false, PROGRAMMED },
	{ "state=erase-suspended:state=otp", IS_EON | HAS_SUSPEND, false, ERASED },
	{ "state=erase-suspended:state=qpi", IS_EON | HAS_SUSPEND, true, ERASED },
};

static void recover_from(struct board *b, const struct start_state *state)
{
	/* The simulator's start states work at 64 KiB. */
	u8 *job = b->cells->array + SZ_64K;

	board_step(b, "%s", state->options);
	board_reset(b, 0);
	memset(job, 0x5a, SZ_64K);
	board_control(b, "live-sr1=0x04:%s", state->options);
	board_bind(b);

	CHECK(b, board_is_at_rest(b));
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK(b, !memchr_inv(job, state->outcome == ERASED ? 0xff :
				  state->outcome == PROGRAMMED ? 0 : 0x5a, PAGE));
	board_check_works(b);
}

static void every_start_state(struct kunit *test)
{
	const struct start_state *state;
	struct board *b = test->priv;
	u32 width, pull;

	for (width = 1; width <= 4; width *= 2) {
		for (pull = 0; pull <= 1; pull++) {
			board_fit(b, "tx=%u:rx=%u:pull=%u", width, width, pull);
			for (state = start_states; state < start_states + ARRAY_SIZE(start_states);
			     state++)
				if (part_has(b, state->traits) &&
				    (width == 4 || !state->needs_quad))
					recover_from(b, state);
		}
	}
}

static void lock_down_survives_recovery(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":live-sr1=0x04:live-sr2=0x03:state=busy");

	CHECK_EQ(b, board_live(b) & 0xffff, SR1_BP0 | XMC_QE | XMC_SRP1);
	board_check_works(b);
}

/* These bits protect nothing, and make a busy chip's SR1 read like an empty bus. */
static void busy_with_every_status_bit_set(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0xfc:sr2=0x40:fill=0:state=busy");

	CHECK(b, board_is_blank(b, SZ_64K, SZ_64K));
	board_check_works(b);
}

static void unreachable_qpi_names_the_remedy(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "state=qpi:pull=0");
	board_watch_log(b);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, board_logged(b, "<4> or a power cycle"), 1);
}

static void chip_that_never_finishes(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("xm25qh20b");
	board_fit(b, "state=busy:stuck");
	board_watch_log(b);
	CHECK_EQ(b, board_try_bind(b), -ETIMEDOUT);
	CHECK_EQ(b, board_logged(b, "still busy with an earlier command"), 1);
	board_control(b, "stuck=0");
	board_bind(b);
}

static struct kunit_case recovery[] = {
	KUNIT_CASE_PARAM(every_start_state, all_parts),
	KUNIT_CASE_PARAM(lock_down_survives_recovery, xmc_parts),
	KUNIT_CASE_PARAM(busy_with_every_status_bit_set, xmc_parts),
	KUNIT_CASE_PARAM(unreachable_qpi_names_the_remedy, eon_parts),
	KUNIT_CASE(chip_that_never_finishes),
	{}
};

BOARD_SUITE("snx-recovery", recovery);
