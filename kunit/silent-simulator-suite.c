// SPDX-License-Identifier: GPL-2.0
/* The simulator's silent faults and its record of the bus, with no driver bound. */
#include "raw.h"

static struct board *bare_chip(struct kunit *test, const char *options)
{
	board_fit(test->priv, "%s", options);
	return test->priv;
}

static void missed_command_has_no_effect(struct kunit *test)
{
	struct board *b = bare_chip(test, "miss-op=2");

	RAW(b, 0x06);
	RAW(b, 0x04);
	CHECK(b, board_state(b)->write_enabled);
	RAW(b, 0x04);
	CHECK(b, !board_state(b)->write_enabled);
	CHECK_EQ(b, board_counters(b)->silent_faults, 1);
	CHECK_EQ(b, board_counters(b)->operations, 3);
}

static void missed_read_gives_the_idle_level(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr1=0x0c");

	board_control(b, "miss-op=1:pull=1");
	CHECK_EQ(b, raw_register(b, 0x05), 0xff);
	board_control(b, "miss-op=1:pull=0");
	CHECK_EQ(b, raw_register(b, 0x05), 0);
	CHECK_EQ(b, raw_register(b, 0x05), 0x0c);
}

static void dip_drops_what_is_volatile(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr1=0x04:live-sr1=0x08:dip-op=3");

	RAW(b, 0x06);
	CHECK_EQ(b, raw_register(b, 0x05), 0x0a);
	CHECK_EQ(b, raw_register(b, 0x05), 0x04);
	CHECK_EQ(b, board_state(b)->before_dip[SPI_NOR_SIM_SR1], 0x08);
	CHECK_EQ(b, board_counters(b)->silent_faults, 1);

	RAW(b, 0x06);
	CHECK(b, !board_state(b)->write_enabled);
	board_control(b, "dip-op=1:power-up-delay=0");
	RAW(b, 0x06);
	CHECK(b, board_state(b)->write_enabled);
}

static void dip_aborts_a_job(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=0:dip-op=3");

	RAW(b, 0x06);
	RAW(b, 0x20, AT(0));
	CHECK_EQ(b, raw_register(b, 0x05), 0);
	CHECK(b, memchr_inv(b->cells->array, 0, SZ_4K) && !board_is_blank(b, 0, SZ_4K));
	b->aborted = 1;
}

static void flip_spoils_one_bit_of_one_reply(struct kunit *test)
{
	struct board *b = bare_chip(test, "");
	u32 bit, id = get_unaligned_le24(b->part->id);

	for (bit = 0; bit < 24; bit++) {
		board_control(b, "flip-op=1.%u", bit);
		RAW(b, 0x9f, .in = 3);
		CHECK_EQ(b, get_unaligned_le24(b->buffer), id ^ BIT(bit));
		RAW(b, 0x9f, .in = 3);
		CHECK_OK(b, memcmp(b->buffer, b->part->id, 3));
	}

	/* There is no such bit in these. */
	board_control(b, "flip-op=1.8:flip-op=2.0");
	CHECK_EQ(b, raw_register(b, 0x05), 0);
	RAW(b, 0x06);
	CHECK_EQ(b, board_counters(b)->silent_faults, 24);
}

static void four_faults_can_be_pending(struct kunit *test)
{
	struct board *b = bare_chip(test, "flip-op=1.2:flip-op=1.3:miss-op=2:flip-op=3.4");

	CHECK_EQ(b, spi_nor_sim_control(b->sim, "dip-op=1"), -EINVAL);
	CHECK_EQ(b, raw_register(b, 0x05), 0x0c);
	board_control(b, "flip-op=0");
	CHECK_EQ(b, raw_register(b, 0x05), 0xff);
	CHECK_EQ(b, raw_register(b, 0x05), 0);

	CHECK_EQ(b, spi_nor_sim_control(b->sim, "miss-op=1.2"), -EINVAL);
	CHECK_EQ(b, spi_nor_sim_control(b->sim, "flip-op=1.x"), -EINVAL);
	CHECK_EQ(b, raw_register(b, 0x05), 0);
}

static void controller_gives_the_chosen_errno(struct kunit *test)
{
	struct board *b = bare_chip(test, "fail-op=1");

	CHECK_EQ(b, RAW_TRY(b, 0x06), -EIO);
	board_control(b, "errno=%d:fail-op=1:fail-after-op=2", ETIMEDOUT);
	CHECK_EQ(b, RAW_TRY(b, 0x06), -ETIMEDOUT);
	CHECK(b, !board_state(b)->write_enabled);
	CHECK_EQ(b, RAW_TRY(b, 0x06), -ETIMEDOUT);
	CHECK(b, board_state(b)->write_enabled);
}

static void stubborn_cell_keeps_its_bit(struct kunit *test)
{
	struct board *b = bare_chip(test, "stubborn=1");

	memset(b->data, 0, 3);
	RAW(b, 0x06);
	RAW(b, 0x02, AT(0), .out = 3);
	raw_wait(b);
	CHECK_EQ(b, get_unaligned_le24(b->cells->array), 0x000100);
	if (part_has(b, HAS_FAIL_FLAGS))
		CHECK(b, raw_register(b, 0x09) & BIT(5));
}

static void reset_can_keep_sr3(struct kunit *test)
{
	struct board *b = bare_chip(test, "");
	int keeps;

	for (keeps = 0; keeps <= 1; keeps++) {
		board_control(b, "reset-keeps-sr3=%d:live-sr1=4:live-sr3=0x80", keeps);
		RAW(b, 0x66);
		RAW(b, 0x99);
		fsleep(1000);
		CHECK_EQ(b, board_live(b) & (SR1_BP0 | XMC_HRSW), keeps ? XMC_HRSW : 0);
	}
}

static void job_can_take_no_time(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=0:busy=0");

	RAW(b, 0x06);
	RAW(b, 0x20, AT(0));
	CHECK_EQ(b, raw_register(b, 0x05), 0);
	CHECK(b, board_is_blank(b, 0, SZ_4K));
}

static void chip_can_be_found_programming(struct kunit *test)
{
	struct board *b = bare_chip(test, "busy=10000:state=programming");

	CHECK(b, raw_register(b, 0x05) & BIT(0));
	raw_wait(b);
	CHECK(b, !memchr_inv(b->cells->array + SZ_64K, 0, PAGE));
	CHECK(b, board_is_blank(b, SZ_64K + PAGE, PAGE));
}

static void bus_is_recorded(struct kunit *test)
{
	struct spi_nor_sim_trace *trace = kunit_kzalloc(test, sizeof(*trace), GFP_KERNEL);
	struct board *b = bare_chip(test, "flip-op=2.7");

	CHECK(b, trace);
	spi_nor_sim_record(b->sim, trace);
	RAW(b, 0x06);
	RAW(b, 0x9f, .in = 3);
	spi_nor_sim_record(b->sim, NULL);
	RAW(b, 0x04);

	CHECK_EQ(b, trace->count, 2);
	CHECK_EQ(b, trace->cycles[0].opcode, 0x06);
	CHECK_EQ(b, trace->cycles[0].reply_len, 0);
	CHECK_EQ(b, trace->cycles[1].reply_len, 3);
	CHECK_EQ(b, trace->cycles[1].data, b->part->id[0] ^ 0x80);
}

static struct kunit_case silent_simulator[] = {
	KUNIT_CASE_PARAM(missed_command_has_no_effect, part_families),
	KUNIT_CASE_PARAM(missed_read_gives_the_idle_level, part_families),
	KUNIT_CASE_PARAM(dip_drops_what_is_volatile, volatile_parts),
	KUNIT_CASE_PARAM(dip_aborts_a_job, part_families),
	KUNIT_CASE_PARAM(flip_spoils_one_bit_of_one_reply, part_families),
	KUNIT_CASE_PARAM(four_faults_can_be_pending, part_families),
	KUNIT_CASE_PARAM(controller_gives_the_chosen_errno, part_families),
	KUNIT_CASE_PARAM(stubborn_cell_keeps_its_bit, part_families),
	KUNIT_CASE_PARAM(reset_can_keep_sr3, xmc_b_parts),
	KUNIT_CASE_PARAM(job_can_take_no_time, part_families),
	KUNIT_CASE_PARAM(chip_can_be_found_programming, part_families),
	KUNIT_CASE_PARAM(bus_is_recorded, part_families),
	{}
};

BOARD_SUITE("snx-silent-simulator", silent_simulator);
