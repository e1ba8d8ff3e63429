// SPDX-License-Identifier: GPL-2.0
/* The siblings' models show the traps that the driver is tested against, with no driver bound. */
#include "raw.h"

static struct board *bare_chip(struct kunit *test, const char *options)
{
	struct board *b = test->priv;

	board_fit(b, "busy=1:%s", options);
	memcpy(b->cells->array, b->data + PAGE, PAGE);
	return b;
}

static void reset(struct board *b)
{
	RAW(b, 0x66);
	RAW(b, 0x99);
	fsleep(28);
}

static void c_lock_down_outlasts_a_reset(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr2=0x01");
	int stays;

	reset(b);
	CHECK(b, board_live(b) & XMC_SRP1);
	for (stays = 0; stays <= 1; stays++) {
		board_cycle_power(b);
		CHECK(b, !(board_live(b) & XMC_SRP1));
		board_control(b, "lock-down-stays=%d:live-sr2=0x01", stays);
		reset(b);
		CHECK_EQ(b, !!(board_live(b) & XMC_SRP1), stays);
	}
}

static void c_volatile_otp_lock_may_burn(struct kunit *test)
{
	struct board *b = bare_chip(test, "volatile-lb-burns=0");

	raw_set_register(b, 0x50, 0x31, 0x08);
	raw_set_register(b, 0x50, 0x31, 0);
	CHECK_EQ(b, raw_register(b, 0x35), 0x08);
	CHECK_EQ(b, board_stored(b) & 0xff00, 0);

	board_control(b, "volatile-lb-burns=1");
	raw_set_register(b, 0x50, 0x31, 0x10);
	CHECK_EQ(b, board_stored(b) & 0xff00, 0x1000);
	b->burnt = 1;
}

static void c_qe_can_be_fixed(struct kunit *test)
{
	struct board *b = bare_chip(test, "qe-fixed:reserved-ones");

	raw_set_register(b, 0x06, 0x31, 0);
	raw_wait(b);
	CHECK_EQ(b, raw_register(b, 0x35), 0x06);
	raw_set_register(b, 0x50, 0x31, 0x06);
	b->violations = 1;
}

static void c_reads_have_their_limits(struct kunit *test)
{
	struct board *b = bare_chip(test, QUAD ":sr2=0x02");

	RAW(b, 0x48, AT(0), .dummy_bytes = 1, .in = 16);
	CHECK(b, !memchr_inv(b->buffer, 0xff, 16));
	RAW(b, 0x6b, AT(5), .dummy_bytes = 1, .width = 4, .in = 8);
	CHECK(b, got_array(b, 4, 8));
	b->violations = 1;
}

static void c_ultra_deep_sleep_takes_a_millisecond(struct kunit *test)
{
	struct board *b = bare_chip(test, "");

	RAW(b, 0x79);
	RAW(b, 0xab);
	CHECK_EQ(b, raw_register(b, 0x9f), 0xff);
	fsleep(1000);
	CHECK_EQ(b, raw_register(b, 0x9f), b->part->id[0]);
}

static void zbit_latency_shifts_fast_reads(struct kunit *test)
{
	struct board *b = bare_chip(test, QUAD ":hz=50000000:live-sr2=0x02:live-sr3=0x02");

	/* Four clocks are two bytes on four lines. */
	RAW(b, 0x6b, AT(0), .dummy_bytes = 1, .width = 4, .in = 8);
	CHECK(b, got_array(b, 2, 8));
	b->violations = 1;
	RAW(b, 0x03, AT(0), .in = 8);
	CHECK(b, got_array(b, 0, 8));
	RAW(b, 0x5a, AT(0), .dummy_bytes = 1, .in = 4);
	CHECK_OK(b, memcmp(b->buffer, "SFDP", 4));
}

static void zbit_wps_replaces_the_map(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr3=0x04");

	CHECK(b, raw_is_refused(b, SZ_1M));
	board_control(b, "sr1=0x1c");
	RAW(b, 0x06);
	RAW(b, 0x39, AT(SZ_1M));
	RAW(b, 0x06);
	RAW(b, 0x39, AT(0));
	CHECK(b, !raw_is_refused(b, SZ_1M + SZ_64K - 1) && raw_is_refused(b, SZ_1M + SZ_64K));
	CHECK(b, !raw_is_refused(b, SZ_4K - 1) && raw_is_refused(b, SZ_4K));
	RAW(b, 0x3d, AT(SZ_4K), .in = 1);
	CHECK_EQ(b, b->buffer[0], 1);
	reset(b);
	CHECK(b, raw_is_refused(b, 0));
}

static void eon_128a_has_both_readings_of_tb_and_ebl(struct kunit *test)
{
	struct board *b = bare_chip(test, "");
	int other;

	for (other = 0; other <= 1; other++) {
		board_control(b, "tb-protects-lower=%d:ebl-other-end=%d", other, other);
		board_set_status(b, EON_TB | SR1_BP0);
		CHECK(b, raw_is_refused(b, SZ_8M));
		CHECK_EQ(b, raw_is_refused(b, 0), other);
		CHECK_EQ(b, raw_is_refused(b, top(b, 1)), !other);

		board_set_status(b, EON_EBL);
		CHECK(b, !raw_is_refused(b, SZ_64K));
		CHECK_EQ(b, raw_is_refused(b, 0), other);
		CHECK_EQ(b, raw_is_refused(b, top(b, 1)), !other);
	}
}

static struct kunit_case simulated_siblings[] = {
	KUNIT_CASE_PARAM(c_lock_down_outlasts_a_reset, xmc_c_parts),
	KUNIT_CASE_PARAM(c_volatile_otp_lock_may_burn, xmc_c_parts),
	KUNIT_CASE_PARAM(c_qe_can_be_fixed, xmc_c_parts),
	KUNIT_CASE_PARAM(c_reads_have_their_limits, xmc_c_parts),
	KUNIT_CASE_PARAM(c_ultra_deep_sleep_takes_a_millisecond, xmc_c_parts),
	KUNIT_CASE_PARAM(zbit_latency_shifts_fast_reads, zbit_parts),
	KUNIT_CASE_PARAM(zbit_wps_replaces_the_map, zbit_parts),
	KUNIT_CASE_PARAM(eon_128a_has_both_readings_of_tb_and_ebl, eon_128a_parts),
	{}
};

BOARD_SUITE("snx-simulator-siblings", simulated_siblings);
