// SPDX-License-Identifier: GPL-2.0
/* The simulator goes either way where the datasheets promise nothing. No driver is bound. */
#include "raw.h"

static struct board *fit(struct kunit *test, const char *option, u32 value)
{
	board_fit(test->priv, "busy=1:%s=%u", option, value);
	return test->priv;
}

static struct board *fit_en25qa32b(struct kunit *test, const char *option, u32 value)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	return fit(test, option, value);
}

static void software_reset(struct board *b)
{
	RAW(b, 0x66);
	RAW(b, 0x99);
	fsleep(28);
}

static u8 otp_mode_register(struct board *b)
{
	u8 value;

	RAW(b, 0x3a);
	value = raw_register(b, 0x05);
	RAW(b, 0x04);
	return value;
}

static u8 reserved_in_otp_mode(struct board *b)
{
	if (part_has(b, HAS_PPB))
		return 0x60;
	return part_has(b, HAS_DUMMY_BITS) ? 0x04 : 0;
}

static void eon_reserved_bits_can_read_1(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "reserved-ones", on);
		u8 ones = on ? 0xff : 0;

		CHECK_EQ(b, raw_register(b, 0x05), 0);
		CHECK_EQ(b, otp_mode_register(b), ones & reserved_in_otp_mode(b));
		if (part_has(b, HAS_SUSPEND))
			CHECK_EQ(b, raw_register(b, 0x09),
				 ones & (part_has(b, HAS_SR3) ? 0x92 : 0x51));
		if (part_has(b, HAS_DUMMY_BITS)) {
			CHECK_EQ(b, raw_register(b, 0x95), ones & 0xc3);
			raw_set_register(b, 0x04, 0xc0, 0x80);
			b->violations++;
		}
		if (reserved_in_otp_mode(b)) {
			RAW(b, 0x3a);
			raw_set_register(b, 0x50, 0x01, reserved_in_otp_mode(b));
			b->violations++;
		}
	}
}

static void xmc_b_reserved_bits_can_read_1(struct kunit *test)
{
	struct board *b = fit(test, "reserved-ones", 1);

	CHECK_EQ(b, raw_register(b, 0x35), 0x04);
	CHECK_EQ(b, raw_register(b, 0x15), 0x4f);
	raw_set_register(b, 0x50, 0x11, 0x4f);
	CHECK_EQ(b, board_counters(b)->violations, 0);
	raw_set_register(b, 0x50, 0x31, 0x04);
	b->violations = 1;

	board_control(b, "sr3-low-bits");
	CHECK_EQ(b, raw_register(b, 0x15), 0x40);
}

static void zbit_reserved_bits_can_read_1(struct kunit *test)
{
	struct board *b = fit(test, "reserved-ones", 1);

	CHECK_EQ(b, raw_register(b, 0x35), 0x04);
	CHECK_EQ(b, raw_register(b, 0x15), 0x08);
}

static void reserved_bits_can_show_sr1(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "reserved-shows-sr1", on);

		CHECK_EQ(b, otp_mode_register(b), 0);
		board_control(b, "live-sr1=0x7c");
		CHECK_EQ(b, otp_mode_register(b), on ? reserved_in_otp_mode(b) : 0);
	}
}

static void wrdi_can_take_one_step(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "wrdi-one-step", on);

		RAW(b, 0x3a);
		RAW(b, 0x06);
		RAW(b, 0x04);
		CHECK(b, !board_state(b)->write_enabled);
		CHECK_EQ(b, board_state(b)->otp_mode, on);
		RAW(b, 0x04);
		CHECK(b, board_is_at_rest(b));
	}
}

static void security_register_0_need_not_be_sfdp(struct kunit *test)
{
	u32 value;

	for (value = 0; value <= 3; value++) {
		struct board *b = fit(test, "sfdp-in-otp", value);
		u32 finds = part_has(b, IS_XMC_C) ? 2 : value;

		RAW(b, 0x48, AT(0), .dummy_bytes = 1, .in = 16);
		CHECK_EQ(b, !memcmp(b->buffer, "SFDP", 4), finds == 1);
		CHECK_EQ(b, !memchr_inv(b->buffer, 0xff, 16), finds == 2);
		CHECK_EQ(b, !memchr_inv(b->buffer, 0, 16), finds == 3);

		memcpy(b->cells->otp, b->data, 16);
		RAW(b, 0x48, AT(0x1000), .dummy_bytes = 1, .in = 16);
		CHECK_OK(b, memcmp(b->buffer, b->data, 16));
	}
}

static void reset_can_keep_the_otp_mode_register(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "reset-keeps-otp-sr", on);

		board_control(b, "live-sr1=0x04:live-otp-sr=0x08:state=otp");
		software_reset(b);
		CHECK(b, board_is_at_rest(b));
		CHECK_EQ(b, board_live(b), on ? EON_TB : 0);
		board_cycle_power(b);
		CHECK_EQ(b, board_live(b), 0);
	}
}

static void reset_can_clear_sr1(struct kunit *test)
{
	struct board *b = fit(test, "reset-clears-sr1", 1);
	bool clears = part_has(b, HAS_PPB);

	board_control(b, "sr1=0x08");
	software_reset(b);
	CHECK_EQ(b, raw_register(b, 0x05), clears ? 0 : SR1_BP1);
	CHECK_EQ(b, raw_is_refused(b, top(b, 1)), !clears);
	board_cycle_power(b);
	CHECK_EQ(b, raw_register(b, 0x05), SR1_BP1);

	software_reset(b);
	raw_set_register(b, 0x06, 0x01, SR1_BP0);
	raw_wait(b);
	CHECK_EQ(b, raw_register(b, 0x05), SR1_BP0);

	board_control(b, "sr1=0x88");
	software_reset(b);
	CHECK_EQ(b, raw_register(b, 0x05), clears ? 0x80 : 0x88);
}

static void volatile_write_can_burn_ppb(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit_en25qa32b(test, "volatile-ppb-burns", on);

		RAW(b, 0x3a);
		raw_set_register(b, 0x50, 0x01, 0x88);
		RAW(b, 0x04);
		CHECK_EQ(b, board_stored(b), 0);

		raw_set_register(b, 0x50, 0x01, 0x88);
		CHECK_EQ(b, raw_register(b, 0x05), on ? 0x88 : 0x08);
		CHECK_EQ(b, board_stored(b), on ? EON_PPB : 0);
		b->burnt = on;
	}
}

static void unique_id_can_be_blank(struct kunit *test)
{
	u32 value;

	for (value = 0; value <= 2; value++) {
		struct board *b = fit(test, "blank-id", value);
		u32 len = b->part->unique_id_len;

		if (part_has(b, IS_EON))
			RAW(b, 0x5a, AT(0x80), .dummy_bytes = 1, .in = len);
		else
			RAW(b, 0x4b, .dummy_bytes = 4, .in = len);
		CHECK_EQ(b, !memcmp(b->buffer, b->cells->unique_id, len), value == 0);
		CHECK_EQ(b, !memchr_inv(b->buffer, 0xff, len), value == 1);
		CHECK_EQ(b, !memchr_inv(b->buffer, 0, len), value == 2);
	}
}

static void check_otp_is_refused(struct board *b, bool refused)
{
	RAW(b, 0x3a);
	CHECK_EQ(b, raw_is_refused(b, top(b, SZ_4K)), refused);

	b->cells->otp[0] = 0;
	RAW(b, 0x06);
	RAW(b, 0x20, AT(top(b, SZ_4K)));
	raw_wait(b);
	RAW(b, 0x04);
	CHECK_EQ(b, b->cells->otp[0], refused ? 0 : 0xff);
}

static void otp_can_need_an_unlock(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "otp-needs-unlock", on);

		check_otp_is_refused(b, false);
		/* On en25qa32b, any BP bit bars OTP anyway. */
		board_set_status(b, part_has(b, HAS_PPB) ? EON_EBL : SR1_BP0);
		check_otp_is_refused(b, on);
		board_set_status(b, part_has(b, HAS_BOOT_LOCK) ? EON_TB | EON_EBL :
								 EON_BP3 | SR1_BP0);
		check_otp_is_refused(b, false);
	}
}

static void otp_lock_can_need_an_unlock(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit_en25qa32b(test, "otp-needs-unlock", on);

		board_control(b, "sr1=0x04:state=otp");
		raw_set_register(b, 0x06, 0x01, 0x04);
		raw_wait(b);
		CHECK_EQ(b, board_stored(b) >> 24, on ? 0 : 0x04);
		raw_set_register(b, 0x50, 0x01, 0x02);
		CHECK(b, board_live(b) >> 24 & 0x02);

		board_control(b, "sr1=0");
		raw_set_register(b, 0x06, 0x01, 0x04);
		raw_wait(b);
		b->burnt = 1;
	}
}

static void xmc_c_can_be_deaf_at_power_up(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "deaf-at-power-up", on);
		bool deaf = on && part_has(b, IS_XMC_C);

		/* The dip comes with the command, so no slow host can be late for it. */
		board_control(b, "dip-op=1");
		CHECK_EQ(b, raw_register(b, 0x9f), deaf ? 0xff : b->part->id[0]);
		CHECK_EQ(b, board_counters(b)->ignored, deaf);
		fsleep(1000);
		CHECK_EQ(b, raw_register(b, 0x9f), b->part->id[0]);
	}
}

static void store_sr1(struct board *b, u8 value)
{
	raw_set_register(b, 0x06, 0x01, value);
	raw_wait(b);
	CHECK_EQ(b, board_live(b) & 0xff, value);
}

static void volatile_enable_can_stay(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "volatile-enable-stays", on);
		bool stays = on && part_has(b, IS_XMC);

		RAW(b, 0x50);
		CHECK_EQ(b, raw_register(b, 0x05), 0);
		RAW(b, 0x04);
		store_sr1(b, SR1_BP0);
		CHECK_EQ(b, board_stored(b) & 0xff, stays ? 0 : SR1_BP0);

		/* That write has used it up. A reset and a power cycle end it too. */
		store_sr1(b, SR1_BP1);
		CHECK_EQ(b, board_stored(b) & 0xff, SR1_BP1);
		RAW(b, 0x50);
		software_reset(b);
		store_sr1(b, SR1_BP2);
		CHECK_EQ(b, board_stored(b) & 0xff, SR1_BP2);
		RAW(b, 0x50);
		board_cycle_power(b);
		store_sr1(b, SR1_BP0);
		CHECK_EQ(b, board_stored(b) & 0xff, SR1_BP0);
	}
}

static bool answers_id(struct board *b)
{
	RAW(b, 0x9f, .in = 3);
	return !memcmp(b->buffer, b->part->id, 3);
}

static void otp_mode_can_hide_the_id(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "no-id-in-otp", on);

		RAW(b, 0x3a);
		CHECK_EQ(b, answers_id(b), !on);
		RAW(b, 0x04);
		CHECK(b, answers_id(b));
	}
}

/* en25s40a needs the write enable. */
static void resume(struct board *b)
{
	RAW(b, 0x06);
	RAW(b, part_has(b, IS_EON) ? 0x30 : 0x7a);
}

static void suspend_can_hide_the_id(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "no-id-in-suspend", on);

		board_control(b, "state=erase-suspended");
		CHECK_EQ(b, answers_id(b), !on);
		resume(b);
		raw_wait(b);
		CHECK(b, answers_id(b));
	}
}

static void wip_can_rise_late_after_a_resume(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "slow-resume", on);
		bool late = on && part_has(b, IS_EON);
		/* Eon's 09h shows WIP too, and on en25s40a in its top bit. */
		u8 wip_in_09 = part_has(b, HAS_SR3) ? BIT(0) : BIT(7);
		bool wip, wip_09;
		ktime_t start;

		board_control(b, "stuck:state=erase-suspended");
		start = ktime_get();
		resume(b);
		wip = raw_register(b, 0x05) & BIT(0);
		wip_09 = part_has(b, IS_EON) ? raw_register(b, 0x09) & wip_in_09 : wip;

		/* A slow host may have missed the moment. */
		if (!late || ktime_us_delta(ktime_get(), start) < 20) {
			CHECK_EQ(b, wip, !late);
			CHECK_EQ(b, wip_09, !late);
		}
		CHECK(b, board_state(b)->busy && !board_state(b)->suspended);
		fsleep(20);
		CHECK(b, raw_register(b, 0x05) & BIT(0));
		board_control(b, "stuck=0");
		raw_wait(b);
	}
}

static void sr3_can_hold_a_read_latency(struct kunit *test)
{
	struct board *b = test->priv;
	u32 on, latency;

	for (on = 0; on <= 1; on++) {
		board_fit(b, QUAD ":sr2=0x02:%s", on ? "sr3-latency" : "sr3-low-bits");
		memcpy(b->cells->array, b->data + 1, 16);

		for (latency = 0; latency <= 15; latency++) {
			bool shifted = on && latency;

			board_step(b, "latency %u", latency);
			raw_set_register(b, 0x50, 0x11, latency);
			CHECK_EQ(b, raw_register(b, 0x15), latency);
			RAW(b, 0x0b, AT(0), .dummy_bytes = 1, .in = 16);
			CHECK_EQ(b, got_array(b, 0, 16), !shifted);
			RAW(b, 0x3b, AT(0), .dummy_bytes = 1, .width = 2, .in = 16);
			CHECK_EQ(b, got_array(b, 0, 16), !shifted);
			RAW(b, 0x6b, AT(0), .dummy_bytes = 1, .width = 4, .in = 16);
			CHECK_EQ(b, got_array(b, 0, 16), !shifted);
		}
	}

	board_fit(b, "hz=50000000:sr3-latency:sr3=0x48");
	memcpy(b->cells->array, b->data, 16);
	RAW(b, 0x0b, AT(0), .dummy_bytes = 2, .in = 16);
	CHECK(b, got_array(b, 0, 16));
	RAW(b, 0x03, AT(0), .in = 16);
	CHECK(b, got_array(b, 0, 16));
}

static void entering_otp_mode_can_clear_wel(struct kunit *test)
{
	u32 on;

	for (on = 0; on <= 1; on++) {
		struct board *b = fit(test, "enter-clears-wel", on);

		RAW(b, 0x06);
		RAW(b, 0x3a);
		CHECK_EQ(b, board_state(b)->write_enabled, !on);
		CHECK(b, !raw_is_refused(b, top(b, SZ_4K)));

		/* It does so in the mode too. */
		RAW(b, 0x06);
		RAW(b, 0x3a);
		CHECK_EQ(b, board_state(b)->write_enabled, !on);
		CHECK(b, board_state(b)->otp_mode);
	}
}

static struct kunit_case simulated_readings[] = {
	KUNIT_CASE_PARAM(eon_reserved_bits_can_read_1, eon_parts),
	KUNIT_CASE_PARAM(xmc_b_reserved_bits_can_read_1, xmc_b_parts),
	KUNIT_CASE_PARAM(zbit_reserved_bits_can_read_1, zbit_parts),
	KUNIT_CASE_PARAM(reserved_bits_can_show_sr1, boot_lock_parts),
	KUNIT_CASE_PARAM(wrdi_can_take_one_step, eon_parts),
	KUNIT_CASE_PARAM(security_register_0_need_not_be_sfdp, xmc_parts),
	KUNIT_CASE_PARAM(reset_can_keep_the_otp_mode_register, boot_lock_parts),
	KUNIT_CASE_PARAM(reset_can_clear_sr1, eon_parts),
	KUNIT_CASE(volatile_write_can_burn_ppb),
	KUNIT_CASE_PARAM(unique_id_can_be_blank, volatile_parts),
	KUNIT_CASE_PARAM(otp_can_need_an_unlock, eon_parts),
	KUNIT_CASE(otp_lock_can_need_an_unlock),
	KUNIT_CASE_PARAM(xmc_c_can_be_deaf_at_power_up, xmc_parts),
	KUNIT_CASE_PARAM(volatile_enable_can_stay, volatile_parts),
	KUNIT_CASE_PARAM(otp_mode_can_hide_the_id, eon_parts),
	KUNIT_CASE_PARAM(suspend_can_hide_the_id, suspend_parts),
	KUNIT_CASE_PARAM(wip_can_rise_late_after_a_resume, suspend_parts),
	KUNIT_CASE_PARAM(sr3_can_hold_a_read_latency, xmc_b_parts),
	KUNIT_CASE_PARAM(entering_otp_mode_can_clear_wel, eon_parts),
	{}
};

BOARD_SUITE("snx-simulator-readings", simulated_readings);
