// SPDX-License-Identifier: GPL-2.0
/* What sets the siblings apart from the parts that they resemble. */
#include "raw.h"

static void first_256k_are_stored_without_a_burn(struct kunit *test)
{
	struct board *b = board_start(test, "");

	if (part_has(b, HAS_BOOT_LOCK)) {
		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EINVAL);
		return;
	}

	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
	board_cycle_power(b);
	CHECK(b, board_protects(b, 0, SZ_256K));
	CHECK_EQ(b, board_erase(b, SZ_256K - SZ_4K, SZ_4K), -EROFS);
	CHECK_OK(b, board_erase(b, SZ_256K, SZ_4K));
}

static void frozen_in_the_field(struct kunit *test)
{
	struct board *b = test->priv;
	u32 width;

	board_set_parameter(b, "quad_program", "1");
	for (width = 1; width <= 4; width *= 2) {
		board_fit(b, "tx=%u:rx=%u:sr1=0xfc:sr2=0x7b:sr3=0xe3", width, width);
		board_bind(b);
		board_check_works(b);
		CHECK_OK(b, board_show(b, "read_mode"));
		CHECK_EQ(b, b->text[4] - '0', width);

		CHECK(b, board_shows(b, "protection_mode", "permanent"));
		CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_4K), 0);
		CHECK_OK(b, board_unlock_all(b));
		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EPERM);
		board_use_volatile_locks(b);
		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EPERM);
		CHECK_OK(b, board_otp_read(b, 0, 16));
		CHECK_EQ(b, board_otp_write(b, 0, 16), -EROFS);
		CHECK_EQ(b, board_stored(b), 0xe37bfc);
	}

	/* SR3 reads FFh then, as it would on a bus that nothing drives. */
	board_control(b, "reserved-ones");
	board_rebind(b);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EPERM);
}

static void qe_fixed_at_1(struct kunit *test)
{
	static const char * const boards[] = { "qe-fixed:wp=0", QUAD ":qe-fixed" };
	struct board *b = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(test, boards[i]);
		CHECK_OK(b, mtd_lock(b->mtd, 0, top(b, SZ_4K)));
		CHECK(b, board_will_protect(b, 0, top(b, SZ_4K)));
		CHECK(b, board_shows(b, "protection_mode", "software"));
		CHECK_OK(b, board_unlock_all(b));
		board_check_works(b);
		CHECK_THAT(b, board_store(b, "stored_settings", "quad-enable off"), <, 0);

		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
		CHECK_OK(b, board_store(b, "lock_down", "1"));
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
	}
}

/* The simulator counts a reserved bit that is sent as 1, and a lock bit that 50h burns. */
static void reserved_bits_read_as_1(struct kunit *test)
{
	struct board *b = test->priv;

	board_start(test, QUAD ":reserved-ones:sr2=0x08");
	CHECK_OK(b, board_store(b, "drive_strength", "25"));
	CHECK_OK(b, board_store(b, "stored_settings", "reset-pin on"));
	CHECK_OK(b, mtd_lock(b->mtd, 0, top(b, SZ_4K)));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_shows(b, "drive_strength", "25") && board_shows(b, "pin_function", "reset"));
	board_check_works(b);
}

/* Here, unlike on the B parts, a stored write of SR3 takes the drive strength along. */
static void volatile_drive_is_never_stored(struct kunit *test)
{
	struct board *b = test->priv;
	u32 delivered;

	board_start(test, "sr3=0x40");
	delivered = board_stored(b);
	CHECK_OK(b, board_store(b, "drive_strength", "100"));
	CHECK_OK(b, board_store(b, "stored_settings", "reset-pin on"));
	CHECK_EQ(b, board_stored(b), delivered | XMC_HRSW);
	CHECK(b, board_shows(b, "drive_strength", "100"));
}

static void lock_down_that_outlasts_a_reset(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	for (reading = 0; reading < 4; reading++) {
		board_fit(b, "lock-down-stays=%d:volatile-srp1=%d", reading & 1, reading >> 1);
		board_bind(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
		CHECK_OK(b, board_store(b, "lock_down", "1"));
		board_rebind(b);
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
		board_cycle_power(b);
		CHECK_OK(b, board_unlock_all(b));
	}
}

static void quad_reads_at_any_address(struct kunit *test)
{
	static const char * const boards[] = { "", ":max-transfer=17", ":quad-aligned=0:sr3=0" };
	struct board *b = test->priv;
	u32 i, from, len;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_fit(b, QUAD "%s", boards[i]);
		memcpy(b->cells->array, b->data, SZ_4K);
		board_bind(b);
		for (from = 0; from < 8; from++)
			for (len = 1; len < 100; len += 1 + len / 4)
				CHECK(b, board_reads_array(b, from, len));
		CHECK(b, board_shows(b, "read_mode", "1-1-4"));
	}
}

/* A blank chip gives FFh for 48h whether or not the controller sends that. */
static void otp_is_right_or_absent(struct kunit *test)
{
	static const char * const fills[] = { "0xff", "0", "random" };
	struct board *b = test->priv;
	u32 i;

	for (i = 0; i < 4 * ARRAY_SIZE(fills); i++) {
		bool read_engine = i & 1;

		board_fit(b, "fill=%s:sfdp-in-otp=%d:controller=%s", fills[i / 4], !(i & 2),
			  read_engine ? "bcm" : "ideal");
		board_bind(b);
		CHECK_EQ(b, board_counters(b)->busy_ns, 0);
		memcpy(b->cells->otp, b->data, PAGE);
		CHECK_EQ(b, board_otp_read(b, 0, PAGE), read_engine ? -EOPNOTSUPP : 0);
		CHECK(b, read_engine || !memcmp(b->buffer, b->data, PAGE));
	}
}

static void otp_that_is_full_of_zeroes(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "pull=0");
	memset(b->cells->otp, 0, otp_total(b));
	board_bind(b);
	CHECK_OK(b, board_otp_read(b, 0, PAGE));
}

static void latency_left_by_the_boot_loader(struct kunit *test)
{
	struct board *b = test->priv;
	u32 width, latency;

	for (width = 1; width <= 4; width *= 2) {
		board_fit(b, "tx=%u:rx=%u", width, width);
		memcpy(b->cells->array, b->data, SZ_64K);
		for (latency = 1; latency <= 3; latency++) {
			board_step(b, "latency %u", latency);
			board_control(b, "live-sr3=%u", latency);
			board_bind(b);
			CHECK(b, board_reads_array(b, 1, 999));
			CHECK_OK(b, board_show(b, "read_mode"));
			CHECK_EQ(b, b->text[4] - '0', width);

			/* The boot loader runs on the way up, too. */
			CHECK_OK(b, board_suspend(b));
			board_control(b, "power=cycle:live-sr3=%u", latency);
			CHECK_OK(b, board_resume(b));
			board_check_works(b);

			/* A boot ROM or the stock driver comes next, and expects 8 clocks. */
			board_unbind(b);
			CHECK_EQ(b, board_live(b) & ZB_LATENCY, 0);
		}
	}
}

/* Only 03h is left then, and that has a lower clock limit. */
static void latency_in_frozen_registers(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, QUAD ":hz=50000000:live-sr3=0x01:live-sr2=0x03");
	memcpy(b->cells->array, b->data, SZ_64K);
	board_bind(b);
	CHECK(b, board_reads_array(b, 1, 999));
	board_check_works(b);

	board_fit(b, QUAD ":live-sr3=0x01:live-sr2=0x03");
	board_watch_log(b);
	CHECK_THAT(b, board_try_bind(b), <, 0);
	CHECK_EQ(b, board_logged(b, "read latency"), 1);
}

static void check_no_answer_on_locks(struct board *b)
{
	u32 live = board_live(b), stored = board_stored(b);

	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_4K), -EOPNOTSUPP);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EOPNOTSUPP);
	CHECK_EQ(b, board_unlock_all(b), -EOPNOTSUPP);
	CHECK_EQ(b, board_show(b, "protected_range"), -EOPNOTSUPP);
	CHECK_EQ(b, board_store(b, "protected_range", "0 0"), -EOPNOTSUPP);
	CHECK(b, board_show(b, "stored_range") || !strcmp(b->text, "unknown"));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_stored(b), stored);
}

static void wps_with_every_block_locked(struct kunit *test)
{
	static const char * const levels[] = { "minimal", "standard", "full" };
	struct board *b = board_start(test, QUAD ":sr3=0x04");
	int i;

	memcpy(b->cells->array, b->data + PAGE, SZ_64K);
	board_watch_log(b);
	check_no_answer_on_locks(b);
	CHECK_THAT(b, board_logged(b, "WPS"), >, 0);

	board_remember(b);
	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		board_step(b, "%s", levels[i]);
		board_set_verify(b, levels[i]);
		CHECK_EQ(b, board_write(b, SZ_64K, PAGE), -EROFS);
		CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EROFS);
		CHECK_EQ(b, board_erase(b, SZ_1M, SZ_64K), -EROFS);
		CHECK(b, board_reads_array(b, 1, 999));
	}
	CHECK(b, board_unchanged(b));
}

/* The stock driver works on this board, and a reset would end that. */
static void wps_with_blocks_freed_by_the_boot_loader(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, QUAD ":sr1=0x1c:sr3=0x04:state=blocks-unlocked");
	RAW(b, 0x06);
	RAW(b, 0x36, AT(SZ_4K));
	board_bind(b);
	check_no_answer_on_locks(b);
	CHECK_OK(b, board_store(b, "drive_strength", "100"));
	CHECK_EQ(b, board_store(b, "stored_settings", "reset-pin on"), -EOPNOTSUPP);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, 256), -EOPNOTSUPP);
	CHECK_OK(b, board_otp_write(b, 0, 16));

	board_check_works(b);
	CHECK_OK(b, board_erase(b, 0, SZ_4K));
	CHECK_EQ(b, board_erase(b, 0, SZ_64K), -EROFS);
	CHECK_EQ(b, board_write(b, SZ_4K - 1, 2), -EROFS);
	CHECK_EQ(b, board_counters(b)->opcodes[0x99], 0);
}

/* The BP bits count now, but will not after a power cycle. */
static void wps_stored_under_a_volatile_value(struct kunit *test)
{
	struct board *b = board_start(test, "sr3=0x04:live-sr3=0");

	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EOPNOTSUPP);
	CHECK(b, board_show(b, "stored_range") || !strcmp(b->text, "unknown"));
	board_use_volatile_locks(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
	CHECK_EQ(b, board_live(b) & ZB_WPS, 0);
	CHECK(b, board_protects(b, 0, SZ_256K));
	CHECK_EQ(b, board_stored(b), ZB_WPS);
}

/* Whatever the chip makes of these bits, no write is lost and no lock is promised. */
static void check_only_a_whole_unlock(struct board *b)
{
	u32 stored = board_stored(b);

	board_watch_log(b);
	CHECK_EQ(b, board_write(b, 0, 1), -EROFS);
	CHECK_EQ(b, board_erase(b, top(b, SZ_4K), SZ_4K), -EROFS);
	CHECK_EQ(b, mtd_unlock(b->mtd, 0, SZ_64K), -EOPNOTSUPP);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EOPNOTSUPP);
	CHECK_EQ(b, board_logged(b, "unlock the whole chip"), 2);
	CHECK_EQ(b, board_stored(b), stored);

	CHECK_OK(b, board_unlock_all(b));
	board_cycle_power(b);
	CHECK_OK(b, board_write(b, 0, 1));
	CHECK_OK(b, board_erase(b, top(b, SZ_4K), SZ_4K));
}

static void row_that_the_datasheet_lacks(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	board_fit(b, "busy=1");
	for (reading = 0; reading < 4; reading++) {
		board_reset(b, XMC_SEC | SR1_BP2 | SR1_BP1 | (reading & 1 ? XMC_CMP : 0));
		board_control(b, "unlisted-is-all=%d", reading >> 1);
		board_bind(b);
		CHECK(b, board_shows(b, "protected_range", "0x000000 0x1000000"));
		check_only_a_whole_unlock(b);
	}

	/* From BP = 010, that row is as near as any other for 32 KiB. */
	board_reset(b, XMC_SEC | SR1_BP1);
	board_bind(b);
	CHECK_OK(b, board_lock_top(b, SZ_32K));
	CHECK(b, board_will_protect(b, top(b, SZ_32K), SZ_32K));
}

static void tb_found_set(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	board_fit(b, "busy=1");
	for (reading = 0; reading < 2; reading++) {
		board_reset(b, EON_TB | SR1_BP0);
		board_control(b, "tb-protects-lower=%d", reading);
		board_bind(b);
		CHECK(b, board_shows(b, "protected_range", "0x000000 0x1000000"));
		check_only_a_whole_unlock(b);

		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EOPNOTSUPP);
		CHECK_OK(b, mtd_unlock(b->mtd, 0, SZ_64K));
		CHECK_EQ(b, board_stored(b), EON_TB);
	}
}

static void boot_lock_found_set(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	board_fit(b, "busy=1");
	for (reading = 0; reading < 2; reading++) {
		board_reset(b, EON_EBL);
		board_control(b, "ebl-other-end=%d", reading);
		board_bind(b);

		/* A root file system in between goes on working. */
		CHECK_OK(b, board_erase(b, SZ_64K, SZ_64K));
		CHECK_OK(b, board_write(b, top(b, SZ_64K + 1), 1));
		CHECK_EQ(b, mtd_is_locked(b->mtd, SZ_64K, SZ_64K), 0);
		CHECK_OK(b, mtd_unlock(b->mtd, SZ_64K, SZ_64K));

		check_only_a_whole_unlock(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
		CHECK_EQ(b, board_stored(b), SR1_SRP | EON_BP3 | SR1_BP0);
	}
}

/* The tool lifts the protection for an update, and must be able to put it back. */
static void unclear_bits_can_be_put_back(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1:sr1=0x04:otp-sr=0x08");

	CHECK_OK(b, board_store(b, "protected_range", "0 0"));
	CHECK_EQ(b, board_store(b, "protected_range", "0 16M"), -EOPNOTSUPP);
	CHECK_OK(b, board_store(b, "protected_range", "0 16M restore"));
	CHECK_EQ(b, board_stored(b), EON_TB | SR1_BP0);

	/* A lock of the whole chip, though, must not settle for the boot lock. */
	board_start(test, "busy=1:sr1=0x40");
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	CHECK(b, raw_is_refused(b, SZ_8M));
}

static void offers_no_more_than_the_evidence_bears(struct kunit *test)
{
	struct board *b = test->priv;
	const u32 *sent = b->counters.opcodes;

	board_set_parameter(b, "quad_program", "1");
	board_set_parameter(b, "erase_suspend", "1");
	board_start(test, QUAD);
	board_check_works(b);
	board_use_volatile_locks(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_lock_top(b, SZ_64K), -EINVAL);
	CHECK_EQ(b, board_live(b), 0);
	board_counters(b);
	CHECK_EQ(b, sent[0x32] + sent[0x09] + sent[0xb0] + sent[0x30], 0);
}

static struct kunit_case siblings[] = {
	KUNIT_CASE_PARAM(first_256k_are_stored_without_a_burn, sibling_parts),
	KUNIT_CASE_PARAM(frozen_in_the_field, xmc_c_parts),
	KUNIT_CASE_PARAM(qe_fixed_at_1, xmc_c_parts),
	KUNIT_CASE_PARAM(reserved_bits_read_as_1, xmc_sibling_parts),
	KUNIT_CASE_PARAM(volatile_drive_is_never_stored, xmc_sibling_parts),
	KUNIT_CASE_PARAM(lock_down_that_outlasts_a_reset, xmc_c_parts),
	KUNIT_CASE_PARAM(quad_reads_at_any_address, xmc_c_parts),
	KUNIT_CASE_PARAM(otp_is_right_or_absent, xmc_sibling_parts),
	KUNIT_CASE_PARAM(otp_that_is_full_of_zeroes, xmc_sibling_parts),
	KUNIT_CASE_PARAM(latency_left_by_the_boot_loader, zbit_parts),
	KUNIT_CASE_PARAM(latency_in_frozen_registers, zbit_parts),
	KUNIT_CASE_PARAM(wps_with_every_block_locked, zbit_parts),
	KUNIT_CASE_PARAM(wps_with_blocks_freed_by_the_boot_loader, zbit_parts),
	KUNIT_CASE_PARAM(wps_stored_under_a_volatile_value, zbit_parts),
	KUNIT_CASE_PARAM(row_that_the_datasheet_lacks, zbit_parts),
	KUNIT_CASE_PARAM(tb_found_set, eon_128a_parts),
	KUNIT_CASE_PARAM(boot_lock_found_set, eon_128a_parts),
	KUNIT_CASE_PARAM(unclear_bits_can_be_put_back, eon_128a_parts),
	KUNIT_CASE_PARAM(offers_no_more_than_the_evidence_bears, eon_128a_parts),
	{}
};

BOARD_SUITE("snx-siblings", siblings);
