// SPDX-License-Identifier: GPL-2.0
/* Reading and programming, on every wiring and kind of controller. */
#include "board.h"

static void round_trip(struct board *b)
{
	const struct span writes[] = {
		{ 0, 1 }, { 255, 257 }, { 513, 513 + 3 * PAGE }, { SZ_64K - 7, SZ_64K + 4100 },
		{ b->part->size / 2 + 8191, b->part->size / 2 + 8500 },
		{ top(b, 777), b->part->size },
	};
	const struct span *span;

	board_remember(b);
	for (span = writes; span < writes + ARRAY_SIZE(writes); span++) {
		board_step(b, "at %#x", span->start);
		CHECK_OK(b, board_write(b, span->start, span_len(*span)));
		memcpy(b->copy + span->start, b->data, span_len(*span));
		CHECK_OK(b, board_read(b, span->start, span_len(*span)));
		CHECK_OK(b, memcmp(b->buffer, b->data, span_len(*span)));
	}
	CHECK(b, board_unchanged(b));

	CHECK_OK(b, board_erase(b, top(b, SZ_4K), SZ_4K));
	memset(b->copy + top(b, SZ_4K), 0xff, SZ_4K);
	CHECK(b, board_unchanged(b));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK(b, board_is_at_rest(b));
}

static void round_trip_every_width(struct board *b, const char *options)
{
	static const struct {
		u8 tx, rx, eon_read, xmc_read, quad_program, program;
	} wirings[] = {
		{ 1, 1, 0x0b, 0x0b, 1, 0x02 }, { 1, 2, 0x3b, 0x3b, 1, 0x02 },
		{ 2, 2, 0xbb, 0x3b, 1, 0x02 }, { 1, 4, 0x6b, 0x6b, 1, 0x02 },
		{ 4, 4, 0xeb, 0x6b, 0, 0x02 }, { 4, 4, 0xeb, 0x6b, 1, 0x32 },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		u8 read = part_has(b, IS_EON) ? wirings[i].eon_read : wirings[i].xmc_read;
		u8 program = part_has(b, HAS_32H) ? wirings[i].program : 0x02;
		const u32 *sent;

		board_set_parameter(b, "quad_program", wirings[i].quad_program ? "1" : "0");
		board_fit(b, "tx=%u:rx=%u:%s", wirings[i].tx, wirings[i].rx, options);
		board_bind(b);
		round_trip(b);
		sent = board_counters(b)->opcodes;
		CHECK(b, sent[read]);
		CHECK(b, sent[program]);
		CHECK_EQ(b, sent[0x02] + sent[0x32], sent[program]);
	}
}

static void every_width(struct kunit *test)
{
	round_trip_every_width(test->priv, "");
}

static void lines_that_float_low(struct kunit *test)
{
	round_trip_every_width(test->priv, "pull=0");
}

static void fh25vq80_with_standard_sfdp(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("fh25vq80");
	round_trip_every_width(b, "sfdp=jesd216b");
	CHECK_EQ(b, b->mtd->size, SZ_1M);
}

static void small_transfers(struct kunit *test)
{
	round_trip_every_width(test->priv, "max-transfer=16");
}

static void plain_spi_controller(struct kunit *test)
{
	round_trip_every_width(test->priv, "plain");
	round_trip_every_width(test->priv, "plain:max-transfer=32");
}

/* The datasheets give XMC's limit as both 50 and 55 MHz. */
static void slow_read_stays_below_its_limit(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "hz=%u", b->part->slow_read_mhz * 1000000 + 1);
	board_bind(b);
	round_trip(b);
	CHECK_EQ(b, board_counters(b)->opcodes[0x03], 0);

	board_start(test, "hz=20000000");
	round_trip(b);
}

static void en25qh64a_programs_quad_with_no_bit_burnt(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qh64a");
	board_start(test, QUAD ":otp-sr=0x40");
	CHECK(b, board_shows(b, "program_mode", "1-1-1"));

	board_set_parameter(b, "quad_program", "1");
	board_start(test, QUAD);
	CHECK(b, board_shows(b, "program_mode", "1-1-4"));
	round_trip(b);
	CHECK_EQ(b, board_counters(b)->opcodes[0x02], 0);
	CHECK_EQ(b, board_live(b), EON_WXDIS);
	CHECK_EQ(b, board_stored(b), 0);
	CHECK_OK(b, board_show(b, "permanent_settings"));
	CHECK(b, strstr(b->text, "disable-wp-hold volatile"));
}

static void quad_enable_keeps_other_bits(struct kunit *test)
{
	const u32 word = SR1_BP0 | XMC_SEC | XMC_CMP | BIT(8 + 4) | XMC_HRSW;
	struct board *b = test->priv;

	board_fit(b, QUAD ":fill=random:drops-second-byte");
	board_set_status(b, word);
	board_bind(b);
	CHECK_EQ(b, board_live(b), word | XMC_QE);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK(b, board_shows(b, "read_mode", "1-1-4"));
	CHECK(b, board_reads_array(b, 3, 1000));
}

static void quad_enable_writes_nothing_if_on(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":sr2=0x02");
	const u32 *sent = board_counters(b)->opcodes;

	CHECK(b, board_shows(b, "read_mode", "1-1-4"));
	CHECK_EQ(b, sent[0x01] + sent[0x31] + sent[0x11] + sent[0x50], 0);
}

static void falls_back_if_quad_is_refused(struct kunit *test)
{
	static const char * const causes[] = { "sr1=0x80:wp=0", "live-sr2=0x01", "ignore=0x31" };
	struct board *b = test->priv;
	int i;

	board_set_parameter(b, "quad_program", "1");
	for (i = 0; i < ARRAY_SIZE(causes); i++) {
		board_fit(b, QUAD ":%s", causes[i]);
		board_watch_log(b);
		board_bind(b);
		CHECK_EQ(b, board_logged(b, "using a narrower mode"), 1);
		CHECK(b, board_shows(b, "read_mode", "1-1-2"));
		CHECK(b, board_shows(b, "program_mode", "1-1-1"));
		round_trip(b);
	}
}

static void blank_pages_are_not_sent(struct kunit *test)
{
	struct board *b = board_start(test, "");

	memset(b->data, 0xff, 8 * PAGE);
	b->data[3 * PAGE + 255] = 0xfe;
	CHECK_OK(b, board_write(b, 0, 8 * PAGE));
	CHECK_EQ(b, board_counters(b)->opcodes[0x02], 1);
	CHECK_OK(b, memcmp(b->cells->array, b->data, 8 * PAGE));
}

static void programming_only_clears_bits(struct kunit *test)
{
	struct board *b = board_start(test, "fill=0x3c");

	memset(b->data, 0x0f, PAGE);
	CHECK_OK(b, board_write(b, 0, PAGE));
	CHECK(b, !memchr_inv(b->cells->array, 0x0c, PAGE));
}

/* On a slow controller, the chip is done before it is first asked. */
static void chip_that_outruns_the_controller(struct kunit *test)
{
	board_check_works(board_start(test, "busy=1:overhead-ns=600000"));
}

static struct kunit_case io[] = {
	KUNIT_CASE_PARAM(every_width, all_parts),
	KUNIT_CASE_PARAM(lines_that_float_low, part_families),
	KUNIT_CASE(fh25vq80_with_standard_sfdp),
	KUNIT_CASE_PARAM(small_transfers, part_families),
	KUNIT_CASE_PARAM(plain_spi_controller, part_families),
	KUNIT_CASE_PARAM(slow_read_stays_below_its_limit, all_parts),
	KUNIT_CASE(en25qh64a_programs_quad_with_no_bit_burnt),
	KUNIT_CASE_PARAM(quad_enable_keeps_other_bits, xmc_parts),
	KUNIT_CASE_PARAM(quad_enable_writes_nothing_if_on, xmc_parts),
	KUNIT_CASE_PARAM(falls_back_if_quad_is_refused, xmc_parts),
	KUNIT_CASE_PARAM(blank_pages_are_not_sent, all_parts),
	KUNIT_CASE_PARAM(programming_only_clears_bits, all_parts),
	KUNIT_CASE_PARAM(chip_that_outruns_the_controller, all_parts),
	{}
};

BOARD_SUITE("snx-io", io);
