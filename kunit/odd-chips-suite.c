// SPDX-License-Identifier: GPL-2.0
/* Chips that differ from their datasheets, or follow the other reading of them. */
#include "board.h"

static void check_sr3_stays(struct board *b)
{
	u8 live, stored;

	CHECK_OK(b, board_store(b, "drive_strength", "25"));
	if (part_has(b, HAS_HFM))
		CHECK_OK(b, board_store(b, "high_frequency_mode", "1"));
	live = board_state(b)->live[SPI_NOR_SIM_SR3];
	stored = b->state.stored[SPI_NOR_SIM_SR3];

	/* All of these write SR2: for CMP, for QE, or for SRP1. */
	CHECK_OK(b, mtd_lock(b->mtd, 0, top(b, SZ_4K)));
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], live);
	board_use_volatile_locks(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], live);
	board_rebind(b);
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], live);
	CHECK_OK(b, board_store(b, "lock_down", "1"));
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], live);
	CHECK_EQ(b, b->state.stored[SPI_NOR_SIM_SR3], stored);
}

static void write_of_sr2_clears_sr3(struct kunit *test)
{
	/* Where SRP1 guards SR3, nothing can put it back after a lock-down. */
	struct board *b = board_start(test, QUAD ":sr2-clears-sr3:sr3=0xc0:sr3-protected=0");

	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], 0xc0);
	check_sr3_stays(b);
}

static void low_bits_of_sr3_are_writable(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":sr3-low-bits:sr3=0x45");

	CHECK_OK(b, board_store(b, "stored_settings", "reset-pin on"));
	check_sr3_stays(b);
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3] & 0x0f, 0x05);
	CHECK_EQ(b, b->state.stored[SPI_NOR_SIM_SR3] & 0x8f, 0x85);
}

/* Ask for a range on a chip that will not keep @bit, unless the range does not need it. */
static bool fails_cleanly(struct board *b, u32 start_word, u32 bit, struct span range)
{
	u32 live, stored;
	int ret;

	board_reset(b, start_word & ~bit);
	board_control(b, "loses=%u", bit);
	board_bind(b);
	live = board_live(b);
	stored = board_stored(b);

	snprintf(b->text, PAGE, "%u %u", range.start, span_len(range));
	ret = board_store(b, "protected_range", b->text);
	if (!ret) {
		CHECK(b, board_protects(b, range.start, span_len(range)));
		CHECK(b, board_will_protect(b, range.start, span_len(range)));
		return false;
	}

	CHECK_EQ(b, ret, -EIO);
	CHECK_EQ(b, board_stored(b), stored);
	CHECK_EQ(b, board_live(b), live);
	CHECK(b, board_is_at_rest(b));
	return true;
}

static void bit_that_is_not_kept(struct kunit *test)
{
	static const char * const boards[] = { "wp=0", "late-stored", "nv-reloads:rx=4" };
	struct board *b = test->priv;
	u32 bits = (protection_bits(b->part) | SR1_SRP) & 0xffff;
	struct span ranges[] = {
		{ top(b, bp1_len(b)), b->part->size }, { 0, b->part->size },
		{ part_has(b, IS_XMC) ? SZ_4K : SZ_64K, b->part->size },
	};
	u32 i, j, bit, failures = 0;

	/* These parts have no complements, but BP3 selects the bottom. */
	if (part_has(b, IS_128A))
		ranges[2] = (struct span){ 0, SZ_256K };

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		/* A write that is over before the first look would count as ignored. */
		board_fit(b, "busy=200:%s", boards[i]);
		for (bit = 1; bit <= bits; bit <<= 1) {
			for (j = 0; bits & bit && j < ARRAY_SIZE(ranges); j++) {
				board_step(b, "loses %#x, range %u", bit, j);
				failures += fails_cleanly(b, SR1_BP0, bit, ranges[j]);
			}
		}
	}
	CHECK_THAT(b, failures, >=, 3 * ARRAY_SIZE(boards));
}

static void stored_write_waits_for_a_reset(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":late-stored:fill=random:live-sr1=0x04");
	u32 len = part_has(b, IS_XMC) ? top(b, SZ_4K) : bp1_len(b);

	CHECK_OK(b, board_lock_top(b, len));
	CHECK(b, board_protects(b, top(b, len), len) && board_will_protect(b, top(b, len), len));
	CHECK(b, board_reads_array(b, 1, PAGE));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));
	board_check_works(b);
}

/* The burnt bit shows at once, while the rest of its register still shows volatile values. */
static void burn_does_not_make_a_volatile_bit_pass_for_stored(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":late-stored");
	u32 stored = board_stored(b) | b->part->otp_locks[0];

	CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size));
	b->burnt = 1;
	CHECK_OK(b, board_lock_top(b, top(b, SZ_4K)));
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_stored(b), stored);
}

/* The registers show the volatile lock, and so look as if the write had worked. */
static void failed_write_under_an_equal_volatile_value(struct kunit *test)
{
	struct board *b = board_start(test, "live-sr1=0x04:fail-job=1");
	u32 stored = board_stored(b);

	board_set_parameter(b, "no_wp", "1");
	if (part_has(b, HAS_PPB)) {
		/* No reset shows for certain what it stored before, so the write is repeated. */
		CHECK_OK(b, board_lock_top(b, bp0_len(b)));
		CHECK_EQ(b, board_stored(b), stored | SR1_BP0);
	} else {
		CHECK_EQ(b, board_lock_top(b, bp0_len(b)), -EIO);
		CHECK_EQ(b, board_stored(b), stored);
	}
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
}

static void chip_without_srp1(struct kunit *test)
{
	struct board *b = board_start(test, "no-srp1");
	u32 stored;

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	stored = board_stored(b);
	CHECK(b, stored & SR1_SRP);

	board_watch_log(b);
	CHECK_EQ(b, board_store(b, "lock_down", "1"), -EOPNOTSUPP);
	CHECK_EQ(b, board_logged(b, "does not take lock-down"), 1);
	CHECK_EQ(b, board_stored(b), stored);
	CHECK_EQ(b, board_live(b), stored);
	CHECK_OK(b, board_unlock_all(b));
}

/* Whether or not the chip would take EBL after PPB, the driver changes nothing. */
static void ppb_under_either_reading(struct kunit *test)
{
	struct board *b = test->priv;
	u32 all;

	b->part = datasheet_of("en25qa32b");
	for (all = 0; all <= 1; all++) {
		board_fit(b, "sr1=0xc0:ppb-freezes-all=%u", all);
		board_bind(b);
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
		CHECK_EQ(b, board_lock_top(b, SZ_128K), -EPERM);
		CHECK_OK(b, board_lock_top(b, SZ_64K));
		CHECK_EQ(b, board_live(b), EON_PPB | EON_EBL);
		CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	}
}

static void check_locks_and_otp(struct board *b)
{
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK(b, board_will_protect(b, top(b, bp0_len(b)), bp0_len(b)));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));
	CHECK_OK(b, board_otp_write(b, 0, 16));
	CHECK_OK(b, memcmp(b->cells->otp, b->data, 16));
	CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], 0xff);
}

/* That is also what a register reads as that a bus monitor hides. */
static void settings_make_sr3_read_ffh(struct kunit *test)
{
	struct board *b = board_start(test, "sr3-low-bits:sr3=0x0f");

	CHECK_OK(b, board_store(b, "drive_strength", "100"));
	CHECK_OK(b, board_store(b, "high_frequency_mode", "1"));
	CHECK_OK(b, board_store(b, "pin_function", "reset"));
	check_locks_and_otp(b);
	CHECK(b, board_shows(b, "drive_strength", "100"));
}

static void sr3_reads_ffh_from_the_probe_on(struct kunit *test)
{
	check_locks_and_otp(board_start(test, "sr3-low-bits:sr3=0x0f:live-sr3=0xff"));
}

static struct kunit_case odd_chips[] = {
	KUNIT_CASE_PARAM(write_of_sr2_clears_sr3, xmc_parts),
	KUNIT_CASE_PARAM(low_bits_of_sr3_are_writable, xmc_b_parts),
	KUNIT_CASE_PARAM(bit_that_is_not_kept, all_parts),
	KUNIT_CASE_PARAM(stored_write_waits_for_a_reset, volatile_parts),
	KUNIT_CASE_PARAM(burn_does_not_make_a_volatile_bit_pass_for_stored, xmc_parts),
	KUNIT_CASE_PARAM(failed_write_under_an_equal_volatile_value, volatile_parts),
	KUNIT_CASE_PARAM(chip_without_srp1, xmc_parts),
	KUNIT_CASE(ppb_under_either_reading),
	KUNIT_CASE_PARAM(settings_make_sr3_read_ffh, xmc_b_parts),
	KUNIT_CASE_PARAM(sr3_reads_ffh_from_the_probe_on, xmc_b_parts),
	{}
};

BOARD_SUITE("snx-odd-chips", odd_chips);
