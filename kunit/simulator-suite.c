// SPDX-License-Identifier: GPL-2.0
/* The simulator against the datasheets, with no driver bound. */
#include "raw.h"

static struct board *bare_chip(struct kunit *test, const char *options)
{
	board_fit(test->priv, "%s", options);
	return test->priv;
}

static bool answers(struct board *b)
{
	RAW(b, 0x9f, .in = 3);
	return !memcmp(b->buffer, b->part->id, 3);
}

static void identifies_itself(struct kunit *test)
{
	struct board *b = bare_chip(test, "");
	u8 device;

	CHECK(b, answers(b));
	RAW(b, 0x90, AT(0), .in = 2);
	CHECK_EQ(b, b->buffer[0], b->part->id[0]);
	device = b->buffer[1];
	RAW(b, 0xab, .dummy_bytes = 3, .in = 1);
	CHECK_EQ(b, b->buffer[0], device);
	RAW(b, 0x5a, AT(0), .dummy_bytes = 1, .in = 4);
	CHECK_OK(b, memcmp(b->buffer, "SFDP", 4));
}

static void program_needs_wel_and_wraps(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=0xf7");

	memset(b->data, 0x1f, 4);
	RAW(b, 0x02, AT(254), .out = 2);
	CHECK_EQ(b, board_counters(b)->refused, 1);
	CHECK(b, !board_state(b)->busy);

	RAW(b, 0x06);
	RAW(b, 0x02, AT(254), .out = 4);
	b->violations++;
	raw_wait(b);
	CHECK_EQ(b, b->cells->array[255], 0x17);
	CHECK_EQ(b, b->cells->array[1], 0x17);
	CHECK_EQ(b, b->cells->array[256], 0xf7);
	CHECK_EQ(b, raw_register(b, 0x05), 0);
}

static void erases_take_their_size_and_time(struct kunit *test)
{
	static const u8 opcodes[] = { 0x20, 0x52, 0xd8, 0xc7 };
	struct board *b = bare_chip(test, "");
	const u32 sizes[] = { SZ_4K, SZ_32K, SZ_64K, b->part->size };
	int i;

	for (i = 0; i < ARRAY_SIZE(opcodes); i++) {
		board_control(b, "fill=0:counters=clear");
		RAW(b, 0x06);
		RAW(b, opcodes[i], .address_bytes = i < 3 ? 3 : 0, .address = 0x123);
		CHECK_EQ(b, raw_register(b, 0x05), 3);
		CHECK(b, !answers(b));
		raw_wait(b);
		CHECK_EQ(b, board_counters(b)->busy_ns,
			 b->part->typical_us[ERASE_4K + i] * 1000ULL);
		CHECK(b, board_is_blank(b, 0, sizes[i]));
		CHECK(b, !memchr_inv(b->cells->array + sizes[i], 0, b->part->size - sizes[i]));
	}
}

static void wrong_dummy_count_shifts_data(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=random");

	RAW(b, 0x0b, AT(100), .dummy_bytes = 2, .in = 16);
	CHECK(b, got_array(b, 101, 16));
	RAW(b, 0x0b, AT(100), .in = 16);
	CHECK_EQ(b, b->buffer[0], 0xff);
	CHECK_OK(b, memcmp(b->buffer + 1, b->cells->array + 100, 15));
	b->violations = 2;
}

static void slow_read_has_a_clock_limit(struct kunit *test)
{
	struct board *b = test->priv;
	int excess;

	for (excess = 0; excess <= 1; excess++) {
		board_fit(b, "fill=random:hz=%u", b->part->slow_read_mhz * 1000000 + excess);
		RAW(b, 0x03, AT(7), .in = 8);
		CHECK(b, got_array(b, 7, 8));
		b->violations = excess;
	}
}

static void bus_time_counts_clocks(struct kunit *test)
{
	struct board *b = bare_chip(test, "rx=2:hz=100000000:overhead-ns=2000");

	RAW(b, 0x3b, AT(0), .dummy_bytes = 1, .width = 2, .in = 100);
	CHECK_EQ(b, board_counters(b)->bus_ns, 2000 + (8 + 24 + 8 + 400) * 10);
}

static void sleeps_until_released(struct kunit *test)
{
	struct board *b = bare_chip(test, "pull=0");

	RAW(b, 0xb9);
	fsleep(20);
	CHECK(b, !answers(b));
	CHECK_EQ(b, b->buffer[0], 0);
	RAW(b, 0xab);
	fsleep(20);
	CHECK(b, answers(b));
}

static void reset_drops_volatile_values(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr1=0x04");

	raw_set_register(b, 0x50, 0x01, 0x08);
	CHECK_EQ(b, raw_register(b, 0x05), 0x08);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	RAW(b, 0x99);
	CHECK_EQ(b, raw_register(b, 0x05), 0x08);
	RAW(b, 0x66);
	RAW(b, 0x99);
	fsleep(28);
	CHECK_EQ(b, raw_register(b, 0x05), 0x04);
}

static void wp_pin_freezes_the_register(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr1=0x84:wp=0");

	raw_set_register(b, 0x06, 0x01, 0);
	raw_wait(b);
	CHECK_EQ(b, board_stored(b) & 0xff, 0x84);
	board_control(b, "wp=1");
	raw_set_register(b, 0x06, 0x01, 0);
	raw_wait(b);
	CHECK_EQ(b, board_stored(b) & 0xff, 0);
}

static void suspend_frees_other_blocks(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=random:state=busy");
	bool eon = part_has(b, IS_EON);

	RAW(b, eon ? 0xb0 : 0x75);
	fsleep(22);
	CHECK(b, raw_register(b, eon ? 0x09 : 0x35) & (eon ? BIT(2) : BIT(7)));
	RAW(b, 0x0b, AT(0), .dummy_bytes = 1, .in = 16);
	CHECK(b, got_array(b, 0, 16));
	RAW(b, 0x0b, AT(SZ_64K), .dummy_bytes = 1, .in = 16);
	b->violations++;

	RAW(b, 0x06);
	RAW(b, eon ? 0x30 : 0x7a);
	raw_wait(b);
	CHECK(b, board_is_blank(b, SZ_64K, SZ_64K));
}

static void continuous_read_needs_no_opcode(struct kunit *test)
{
	struct board *b = bare_chip(test, QUAD ":fill=random");

	if (part_has(b, IS_XMC))
		board_set_status(b, XMC_QE);
	RAW(b, 0xeb, 1, 4, 4, 0x100 << 8 | 0xa5, 2, 4, .in = 8);
	CHECK(b, got_array(b, 0x100, 8) && board_state(b)->continuous);

	/* The first address byte takes the opcode's place. */
	RAW(b, 0x01, 4, 4, 3, 0x0204 << 8 | 0xff, 2, 4, .in = 8);
	CHECK(b, got_array(b, 0x010204, 8) && !board_state(b)->continuous);
}

static void eon_qpi_takes_opcodes_on_four_lines(struct kunit *test)
{
	struct board *b = bare_chip(test, QUAD ":fill=random");

	RAW(b, 0x38);
	RAW(b, 0x0b, 4, 4, 3, 0x40, 3, 4, .in = 8);
	CHECK(b, got_array(b, 0x40, 8));
	RAW(b, 0xff, 4);
	CHECK(b, answers(b));
}

static u32 read_ns(struct board *b, struct raw read)
{
	board_clear_counters(b);
	raw_send(b, read);
	CHECK(b, got_array(b, 0, read.in));
	return board_counters(b)->bus_ns;
}

/* The benchmark takes these figures from the log. */
static void qpi_and_continuous_read_save_opcode_clocks(struct kunit *test)
{
	struct board *b = test->priv;
	u32 len, plain, continuous, qpi;

	b->part = datasheet_of("en25qh64a");
	for (len = 16; len <= SZ_64K; len *= 16) {
		bare_chip(test, QUAD ":fill=random:hz=100000000");
		plain = read_ns(b, (struct raw){ 0xeb, 1, 4, 4, 0xa5, 2, 4, len });
		continuous = read_ns(b, (struct raw){ 0x00, 4, 4, 3, 0xff, 2, 4, len });
		RAW(b, 0x38);
		qpi = read_ns(b, (struct raw){ 0xeb, 4, 4, 4, 0xff, 2, 4, len });

		CHECK_EQ(b, plain - continuous, 8 * 10);
		CHECK_EQ(b, plain - qpi, 6 * 10);
		kunit_info(test, "read-modes %u %u %u %u\n", len, plain, qpi, continuous);
	}
}

static void eon_ignores_a_two_byte_status_write(struct kunit *test)
{
	struct board *b = bare_chip(test, "");

	b->data[0] = 0x04;
	RAW(b, 0x06);
	RAW(b, 0x01, .out = 2);
	b->violations++;
	raw_wait(b);
	CHECK_EQ(b, board_live(b), 0);
}

static void eon_otp_mode_shadows_and_burns(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=0");

	RAW(b, 0x3a);
	RAW(b, 0x0b, AT(top(b, SZ_4K)), .dummy_bytes = 1, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0xff);
	raw_set_register(b, 0x06, 0x01, 0x80);
	raw_wait(b);
	raw_set_register(b, 0x06, 0x01, 0);
	raw_wait(b);
	b->burnt = 1;
	CHECK_EQ(b, board_stored(b), b->part->otp_locks[0]);

	RAW(b, 0x04);
	RAW(b, 0x0b, AT(top(b, SZ_4K)), .dummy_bytes = 1, .in = 1);
	CHECK_EQ(b, b->buffer[0], 0);
}

static void eon_chip_erase_wants_every_bp_bit_clear(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25s40a");
	bare_chip(test, "sr1=0x20");
	RAW(b, 0x06);
	RAW(b, 0x60);
	CHECK_EQ(b, board_counters(b)->refused, 1);
}

static void eon_c0_differs_by_part(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25s40a");
	bare_chip(test, "fill=random");
	raw_set_register(b, 0x04, 0xc0, 1);
	RAW(b, 0x0c, AT(14), .dummy_bytes = 1, .in = 3);
	CHECK_EQ(b, b->buffer[2], b->cells->array[0]);

	b->part = datasheet_of("en25qh64a");
	bare_chip(test, QUAD ":fill=random");
	raw_set_register(b, 0x04, 0xc0, 0x20);
	CHECK_EQ(b, raw_register(b, 0x95), 0x20);
	RAW(b, 0xeb, 1, 4, 3, 0x40, 4, 4, .in = 8);
	CHECK(b, got_array(b, 0x40, 8));
}

static void xmc_quad_needs_qe_and_wraps(struct kunit *test)
{
	struct board *b = bare_chip(test, QUAD ":fill=random");

	RAW(b, 0x6b, AT(0), .dummy_bytes = 1, .width = 4, .in = 8);
	CHECK(b, !memchr_inv(b->buffer, 0xff, 8));
	b->violations++;

	raw_set_register(b, 0x50, 0x31, 0x02);
	RAW(b, 0xe3, 1, 4, 3, 0x20, 1, 4, .in = 8);
	CHECK(b, got_array(b, 0x20, 8));
	b->data[3] = 0x20;
	RAW(b, 0x77, .width = 4, .out = 4);
	RAW(b, 0xe7, 1, 4, 3, 0x2c, 2, 4, .in = 5);
	CHECK_EQ(b, b->buffer[4], b->cells->array[0x20]);
	RAW(b, 0x94, 1, 4, 3, 0, 3, 4, .in = 1);
	CHECK_EQ(b, b->buffer[0], b->part->id[0]);
}

static void xmc_both_srp_bits_are_for_good(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr1=0x80");

	raw_set_register(b, 0x06, 0x31, 0x01);
	raw_wait(b);
	b->violations = 1;
	b->burnt = 1;
	board_control(b, "power=cycle");
	raw_set_register(b, 0x06, 0x01, 0);
	raw_wait(b);
	CHECK_EQ(b, board_live(b) & 0xffff, SR1_SRP | XMC_SRP1);
}

static void store_register(struct board *b, u8 opcode, u8 value)
{
	raw_set_register(b, 0x06, opcode, value);
	raw_wait(b);
}

static void erase_sector(struct board *b, u32 address)
{
	RAW(b, 0x06);
	RAW(b, 0x20, AT(address));
	raw_wait(b);
}

static void sr2_write_can_clear_sr3(struct kunit *test)
{
	struct board *b = bare_chip(test, "sr3=0xd0");

	raw_set_register(b, 0x50, 0x31, 0x40);
	CHECK_EQ(b, raw_register(b, 0x15), 0xd0);

	board_control(b, "sr2-clears-sr3");
	raw_set_register(b, 0x50, 0x01, 0x04);
	store_register(b, 0x31, 0);
	CHECK_EQ(b, raw_register(b, 0x15), 0xd0);
	raw_set_register(b, 0x50, 0x31, 0x40);
	CHECK_EQ(b, raw_register(b, 0x15), 0);
	CHECK_EQ(b, board_stored(b) >> 16, 0xd0);
}

static void worn_cell_stays_programmed(struct kunit *test)
{
	struct board *b = bare_chip(test, "fill=0:worn=0x1234");

	erase_sector(b, 0);
	CHECK(b, board_is_blank(b, 0, SZ_4K));
	erase_sector(b, SZ_4K);
	CHECK(b, board_is_blank(b, 0, 0x1234) && board_is_blank(b, 0x1235, SZ_8K - 0x1235));
	CHECK_EQ(b, b->cells->array[0x1234], 0xfe);
	if (part_has(b, HAS_FAIL_FLAGS))
		CHECK_EQ(b, raw_register(b, 0x09), 0);

	board_control(b, "worn=none");
	erase_sector(b, SZ_4K);
	CHECK(b, board_is_blank(b, 0, SZ_8K));
}

static void xmc_can_lack_srp1(struct kunit *test)
{
	struct board *b = bare_chip(test, "no-srp1");

	raw_set_register(b, 0x50, 0x31, 0x41);
	CHECK_EQ(b, raw_register(b, 0x35), 0x40);
	store_register(b, 0x31, 0x41);
	CHECK_EQ(b, board_live(b) & 0xffff, XMC_CMP);
	CHECK_EQ(b, board_stored(b) & 0xffff, XMC_CMP);
}

static void xmc_can_keep_the_low_bits_of_sr3(struct kunit *test)
{
	struct board *b = bare_chip(test, "");

	store_register(b, 0x11, 0x45);
	CHECK_EQ(b, raw_register(b, 0x15), 0x40);
	CHECK_EQ(b, spi_nor_sim_control(b->sim, "sr3=0x4a"), -EINVAL);

	board_control(b, "sr3-low-bits:sr3=0x4a");
	CHECK_EQ(b, raw_register(b, 0x15), 0x4a);
	store_register(b, 0x11, 0x45);
	board_control(b, "power=cycle");
	CHECK_EQ(b, raw_register(b, 0x15), 0x45);
}

static void lost_bits_are_not_kept(struct kunit *test)
{
	struct board *b = bare_chip(test, "loses=0x08");

	store_register(b, 0x01, 0x0c);
	CHECK_EQ(b, board_live(b) & 0xff, 0x04);
	CHECK_EQ(b, board_stored(b) & 0xff, 0x04);
	if (part_has(b, HAS_VOLATILE)) {
		raw_set_register(b, 0x50, 0x01, 0x18);
		CHECK_EQ(b, board_live(b) & 0xff, 0x10);
	}
	if (part_has(b, IS_EON)) {
		board_control(b, "loses=0x80000000");
		RAW(b, 0x3a);
		store_register(b, 0x01, 0x80);
		CHECK_EQ(b, board_stored(b), 0x04);
	}
}

static void stored_write_can_wait_for_a_reset(struct kunit *test)
{
	struct board *b = bare_chip(test, "late-stored");

	store_register(b, 0x01, 0x04);
	CHECK_EQ(b, raw_register(b, 0x05), 0x04);
	raw_set_register(b, 0x50, 0x01, 0x08);
	store_register(b, 0x01, 0x10);
	CHECK_EQ(b, raw_register(b, 0x05), 0x08);

	RAW(b, 0x66);
	RAW(b, 0x99);
	fsleep(28);
	CHECK_EQ(b, raw_register(b, 0x05), 0x10);
	store_register(b, 0x01, 0x04);
	CHECK_EQ(b, raw_register(b, 0x05), 0x04);
}

static void early_wel_defeats_a_suspend(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25s40a");
	bare_chip(test, "early-wel:fill=0");
	RAW(b, 0x06);
	RAW(b, 0xd8, AT(0));
	CHECK_EQ(b, raw_register(b, 0x05), 0x01);
	RAW(b, 0xb0);
	fsleep(100);
	CHECK(b, board_state(b)->busy && !board_state(b)->suspended);
	raw_wait(b);
	CHECK(b, board_is_blank(b, 0, SZ_64K));
}

static void ppb_freezes_the_bits_that_are_named(struct kunit *test)
{
	struct board *b = test->priv;
	int all;

	b->part = datasheet_of("en25qa32b");
	for (all = 0; all <= 1; all++) {
		board_fit(b, "sr1=0x84:ppb-freezes-all=%d", all);
		store_register(b, 0x01, 0x48);
		RAW(b, 0x3a);
		store_register(b, 0x01, 0x9e);
		RAW(b, 0x04);
		b->burnt = all ? 0 : 2;
		CHECK_EQ(b, board_stored(b), all ? 0x84 : 0x84 | EON_EBL | EON_TB | EON_4KBL);

		raw_set_register(b, 0x50, 0x01, 0);
		CHECK_EQ(b, board_live(b) & 0xff, 0x84);
	}
}

static bool takes_write_enable(struct board *b)
{
	RAW(b, 0x06);
	return board_state(b)->write_enabled;
}

static void ignores_writes_after_power_up(struct kunit *test)
{
	struct board *b = bare_chip(test, "");
	u32 delay_us = b->part->power_up_us;
	ktime_t start;

	CHECK(b, takes_write_enable(b));
	start = ktime_get();
	board_control(b, "power=cycle");
	while (!takes_write_enable(b))
		usleep_range(20, 25);
	CHECK_THAT(b, ktime_us_delta(ktime_get(), start), >=, delay_us);

	if (part_has(b, IS_XMC)) {
		CHECK_THAT(b, board_counters(b)->refused, >, 0);
		board_control(b, "power=cycle");
		raw_set_register(b, 0x50, 0x01, 0x04);
		CHECK_EQ(b, raw_register(b, 0x05), 0);
	}

	board_control(b, "power=cycle");
	fsleep(delay_us);
	CHECK(b, takes_write_enable(b));
	board_control(b, "power-up-delay=0:power=cycle");
	CHECK(b, takes_write_enable(b));
}

static void reset_pin_works_only_where_it_exists(struct kunit *test)
{
	static const struct {
		const char *part, *options;
		bool resets;
	} chips[] = {
		{ "en25qh64a", "otp-sr=0x20", true },
		{ "en25qh64a", "" },
		{ "en25qh64a", "otp-sr=0x60" },
		{ "en25qh64a", "otp-sr=0x20:state=qpi" },
		{ "en25qa32b", "otp-sr=0x9e" },
		{ "en25s40a", "" },
		{ "en25qh128a", "otp-sr=0x20" },
		{ "xm25qh16c", "sr3=0x80", true },
		{ "xm25qh16c", "sr3=0x80:qe-fixed" },
		{ "xm25qh20b", "sr3=0x80", true },
		{ "xm25qh20b", "" },
		{ "xm25qh20b", "sr3=0x80:sr2=0x02" },
	};
	struct board *b = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		b->part = datasheet_of(chips[i].part);
		board_fit(b, "%s:live-sr1=0x04", chips[i].options);
		spi_nor_sim_set_reset_pin(b->sim, true);
		spi_nor_sim_set_reset_pin(b->sim, false);
		CHECK_EQ(b, board_live(b) & 0xff, chips[i].resets ? 0 : 0x04);
	}
}

static void bad_options_change_nothing(struct kunit *test)
{
	static const char * const bad[] = {
		"sr1=4:wp=2", "sr1=4:nonsense", "sr1=4:tx=4", "sr1=0x104", "sr1=4:state=qpi",
		"sr1=4:busy=99999999999", "sr1=4:otp-sr=1", "sr1=4:power=maybe",
		"sr1=4:worn=0x40000", "sr1=4:controller=zynq", "sr1=4:type=m25p80",
	};
	struct board *b = test->priv;
	int i;

	b->part = datasheet_of("xm25qh20b");
	bare_chip(test, "");
	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		board_step(b, "%s", bad[i]);
		CHECK_EQ(b, spi_nor_sim_control(b->sim, bad[i]), -EINVAL);
		CHECK_EQ(b, board_live(b) & 0xff, 0);
	}
	board_control(b, "SR1=0x04 Power=Cycle\r\n");
	CHECK_EQ(b, board_live(b) & 0xff, 4);
	CHECK_EQ(b, PTR_ERR(spi_nor_sim_create("en25x")), -EINVAL);
	CHECK_EQ(b, PTR_ERR(spi_nor_sim_create("xm25qh20b:controller=acme")), -EINVAL);
	CHECK_EQ(b, PTR_ERR(spi_nor_sim_create("xm25qh20b:controller=zynq:plain")), -EINVAL);
}

static struct kunit_case simulator[] = {
	KUNIT_CASE_PARAM(identifies_itself, all_parts),
	KUNIT_CASE_PARAM(program_needs_wel_and_wraps, all_parts),
	KUNIT_CASE_PARAM(erases_take_their_size_and_time, all_parts),
	KUNIT_CASE_PARAM(wrong_dummy_count_shifts_data, all_parts),
	KUNIT_CASE_PARAM(slow_read_has_a_clock_limit, all_parts),
	KUNIT_CASE_PARAM(bus_time_counts_clocks, all_parts),
	KUNIT_CASE_PARAM(sleeps_until_released, all_parts),
	KUNIT_CASE_PARAM(reset_drops_volatile_values, volatile_parts),
	KUNIT_CASE_PARAM(wp_pin_freezes_the_register, srp_parts),
	KUNIT_CASE_PARAM(suspend_frees_other_blocks, suspend_parts),
	KUNIT_CASE_PARAM(continuous_read_needs_no_opcode, all_parts),
	KUNIT_CASE_PARAM(eon_qpi_takes_opcodes_on_four_lines, eon_parts),
	KUNIT_CASE(qpi_and_continuous_read_save_opcode_clocks),
	KUNIT_CASE_PARAM(eon_ignores_a_two_byte_status_write, eon_parts),
	KUNIT_CASE_PARAM(eon_otp_mode_shadows_and_burns, eon_parts),
	KUNIT_CASE(eon_chip_erase_wants_every_bp_bit_clear),
	KUNIT_CASE(eon_c0_differs_by_part),
	KUNIT_CASE_PARAM(xmc_quad_needs_qe_and_wraps, xmc_parts),
	KUNIT_CASE_PARAM(xmc_both_srp_bits_are_for_good, xmc_parts),
	KUNIT_CASE_PARAM(sr2_write_can_clear_sr3, hfm_parts),
	KUNIT_CASE_PARAM(worn_cell_stays_programmed, all_parts),
	KUNIT_CASE_PARAM(xmc_can_lack_srp1, xmc_parts),
	KUNIT_CASE_PARAM(xmc_can_keep_the_low_bits_of_sr3, xmc_b_parts),
	KUNIT_CASE_PARAM(lost_bits_are_not_kept, all_parts),
	KUNIT_CASE_PARAM(stored_write_can_wait_for_a_reset, volatile_parts),
	KUNIT_CASE(early_wel_defeats_a_suspend),
	KUNIT_CASE(ppb_freezes_the_bits_that_are_named),
	KUNIT_CASE_PARAM(ignores_writes_after_power_up, all_parts),
	KUNIT_CASE(reset_pin_works_only_where_it_exists),
	KUNIT_CASE(bad_options_change_nothing),
	{}
};

BOARD_SUITE("snx-simulator", simulator);
