// SPDX-License-Identifier: GPL-2.0
/* Each controller profile shows the fault that it is there for, with no driver bound. */
#include "raw.h"

#define ID_LEN	8

/* An XMC chip with QE set, behind a controller. */
static struct board *behind(struct kunit *test, const char *controller)
{
	struct board *b = test->priv;

	b->part = datasheet_of("xm25qh20b");
	board_fit(b, QUAD ":hz=50000000:fill=random:sr2=0x02:controller=%s", controller);
	return b;
}

static bool got_id(struct board *b, u32 at, u32 len)
{
	return !memcmp(b->buffer + at, b->cells->unique_id, len);
}

static bool programs_rightly(struct board *b, u8 opcode, u8 width, u32 len)
{
	board_control(b, "fill=0xff");
	RAW(b, 0x06);
	RAW(b, opcode, AT(0), .width = width, .out = len);
	raw_wait(b);
	return !memcmp(b->cells->array, b->data, len);
}

static void quad_programs_go_out_on_one_line(struct kunit *test)
{
	static const char * const names[] = { "aspeed", "npcm" };
	struct board *b;
	int i;

	CHECK(test->priv, programs_rightly(behind(test, "ideal"), 0x32, 4, 16));
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		b = behind(test, names[i]);
		RAW(b, 0x6b, AT(5), .dummy_bytes = 1, .width = 4, .in = 40);
		CHECK(b, got_array(b, 5, 40));
		CHECK(b, programs_rightly(b, 0x02, 1, 16));
		CHECK(b, !programs_rightly(b, 0x32, 4, 16));
		b->violations++;
	}
}

static u8 wrap_after_77h(struct board *b, u8 byte)
{
	memset(b->data, byte, 4);
	RAW(b, 0x77, .width = 4, .out = 4);
	return board_state(b)->wrap;
}

static void ignored_widths_turn_wrap_on(struct kunit *test)
{
	static const char * const names[] = { "aspeed", "npcm", "zynq" };
	struct board *b;
	int i;

	CHECK_EQ(test->priv, wrap_after_77h(behind(test, "ideal"), 0x10), 0);
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		b = behind(test, names[i]);
		CHECK(b, wrap_after_77h(b, 0x10));
		CHECK_EQ(b, wrap_after_77h(b, 0xff), 0);
	}
}

static void read_engines_send_their_own_opcode(struct kunit *test)
{
	struct board *b = behind(test, "bcm");

	RAW(b, 0x48, AT(0), .dummy_bytes = 1, .in = 16);
	CHECK(b, got_array(b, 0, 16));
	RAW(b, 0x48, AT(0), .dummy_bytes = 1, .in = 3);
	CHECK_OK(b, memcmp(b->buffer, "SFD", 3));
	RAW(b, 0x4b, AT(1), .dummy_bytes = 1, .in = ID_LEN);
	CHECK(b, got_id(b, 0, ID_LEN));
	RAW(b, 0x5a, AT(0), .dummy_bytes = 1, .in = 4);
	CHECK_OK(b, memcmp(b->buffer, "SFDP", 4));

	behind(test, "gxp");
	RAW(b, 0x5a, AT(0), .dummy_bytes = 1, .in = 4);
	CHECK(b, got_array(b, 0, 4));
}

static void reissued_reads_repeat_the_unique_id(struct kunit *test)
{
	struct board *b = behind(test, "rpc");

	RAW(b, 0x0b, AT(3), .dummy_bytes = 1, .in = 11);
	CHECK(b, got_array(b, 3, 11));
	RAW(b, 0x4b, AT(0), .dummy_bytes = 1, .in = ID_LEN);
	CHECK(b, got_id(b, 0, 4) && got_id(b, 4, 4));
	RAW(b, 0x4b, .in = 4 + ID_LEN);
	CHECK(b, got_id(b, 4, ID_LEN));
}

static void long_dummy_phases_are_lost(struct kunit *test)
{
	static const char * const names[] = {
		"amd", "aspeed", "atmel", "gxp", "microchip", "npcm", "stm32",
	};
	struct board *b = behind(test, "ideal");
	int i;

	RAW(b, 0x4b, .dummy_bytes = 4, .in = ID_LEN);
	CHECK(b, got_id(b, 0, ID_LEN));
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		behind(test, names[i]);
		RAW(b, 0x4b, .dummy_bytes = 4, .in = ID_LEN);
		CHECK(b, got_id(b, 4, 4));
	}
}

static void some_operations_are_refused(struct kunit *test)
{
	static const struct {
		const char *controller;
		struct raw command;
	} refusals[] = {
		{ "amd", { 0x0b, AT(0), .dummy_bytes = 1, .in = 65 } },
		{ "aspeed", { 0xeb, 1, 4, 3, 0, 3, 4, .in = 4 } },
		{ "cadence", { 0x4b, .dummy_bytes = 4, .in = ID_LEN } },
		{ "cadence", { 0x4b, .in = 4 + ID_LEN } },
		{ "cadence", { 0x32, AT(0), .width = 4, .out = 4 } },
		{ "intel", { 0x35, .in = 1 } },
		{ "intel", { 0xab } },
		{ "microchip", { 0x77, .width = 4, .out = 4 } },
		{ "mtk-nor", { 0x48, AT(0), .dummy_bytes = 1, .in = 3 } },
		{ "mxic", { 0x6b, AT(0), .dummy_bytes = 1, .width = 4, .in = 4 } },
		{ "wpcm", { 0x0b, AT(0), .dummy_bytes = 1, .in = 4 } },
		{ "wpcm", { 0x03, AT(0), .in = 5 } },
	};
	struct board *b;
	int i;

	for (i = 0; i < ARRAY_SIZE(refusals); i++) {
		b = behind(test, refusals[i].controller);
		board_step(b, "%02xh", refusals[i].command.opcode);
		CHECK_THAT(b, raw_try(b, refusals[i].command), <, 0);
		CHECK_EQ(b, board_counters(b)->operations, 0);
	}
}

static void sequencer_enables_writes_by_itself(struct kunit *test)
{
	struct board *b = behind(test, "intel");

	RAW(b, 0x06);
	CHECK(b, !board_state(b)->write_enabled);
	RAW(b, 0x20, AT(0));
	CHECK(b, board_is_blank(b, 0, SZ_4K));
}

static void unadjusted_programs_lose_bytes(struct kunit *test)
{
	struct board *b = behind(test, "mtk-nor");

	CHECK(b, programs_rightly(b, 0x02, 1, 128));
	CHECK(b, !programs_rightly(b, 0x02, 1, 16));
	CHECK(b, b->cells->array[0] == b->data[0] && board_is_blank(b, 1, 15));
}

static void slow_reads_are_shifted(struct kunit *test)
{
	struct board *b = behind(test, "amd");

	RAW(b, 0x03, AT(0), .in = 8);
	CHECK(b, got_array(b, 1, 8));
	b->violations++;
}

static void low_io2_acts_as_wp(struct kunit *test)
{
	struct board *b = behind(test, "stm32");

	board_control(b, "sr1=0x84:sr2=0");
	raw_set_register(b, 0x50, 0x01, 0);
	CHECK_EQ(b, raw_register(b, 0x05), 0x84);

	board_fit(b, "controller=stm32:sr1=0x84");
	raw_set_register(b, 0x50, 0x01, 0);
	CHECK_EQ(b, raw_register(b, 0x05), 0);
}

static void floating_mode_bits_follow_the_address(struct kunit *test)
{
	struct board *b = test->priv;
	u32 address, width;

	for (width = 2; width <= 4; width += 2) {
		for (address = 0; address < 4; address++) {
			board_fit(b, QUAD ":fill=random:quad-aligned=0:controller=atmel");
			if (part_has(b, IS_XMC))
				board_set_status(b, XMC_QE);
			RAW(b, width == 4 ? 0xeb : 0xbb, 1, width, 3, address, width - 1, width, 8);
			CHECK(b, got_array(b, address, 8));
			CHECK_EQ(b, board_state(b)->continuous,
				 part_has(b, IS_XMC) && address == 2);
		}
	}
}

static void empty_socket_echoes_the_last_levels(struct kunit *test)
{
	struct board *b = behind(test, "ideal");

	board_control(b, "power=off");
	RAW(b, 0x05, 4, .width = 4, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0xff);
	board_control(b, "bus-hold");
	RAW(b, 0x05, 4, .width = 4, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0x55);
	CHECK_EQ(b, raw_register(b, 0x05), 0);
	board_control(b, "bus-hold=2");
	RAW(b, 0x05, 4, .width = 4, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0xdd);
}

static void a_dead_line_spoils_only_quad_reads(struct kunit *test)
{
	struct board *b = behind(test, "ideal");

	board_control(b, "fill=0:high-lines=8");
	RAW(b, 0x6b, AT(0), .dummy_bytes = 1, .width = 4, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0x88);
	RAW(b, 0x3b, AT(0), .dummy_bytes = 1, .width = 2, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0);
}

static struct kunit_case profiles[] = {
	KUNIT_CASE(quad_programs_go_out_on_one_line),
	KUNIT_CASE(ignored_widths_turn_wrap_on),
	KUNIT_CASE(read_engines_send_their_own_opcode),
	KUNIT_CASE(reissued_reads_repeat_the_unique_id),
	KUNIT_CASE(long_dummy_phases_are_lost),
	KUNIT_CASE(some_operations_are_refused),
	KUNIT_CASE(sequencer_enables_writes_by_itself),
	KUNIT_CASE(unadjusted_programs_lose_bytes),
	KUNIT_CASE(slow_reads_are_shifted),
	KUNIT_CASE(low_io2_acts_as_wp),
	KUNIT_CASE_PARAM(floating_mode_bits_follow_the_address, part_families),
	KUNIT_CASE(empty_socket_echoes_the_last_levels),
	KUNIT_CASE(a_dead_line_spoils_only_quad_reads),
	{}
};

BOARD_SUITE("snx-profiles", profiles);
