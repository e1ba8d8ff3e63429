// SPDX-License-Identifier: GPL-2.0
/* The driver relies only on what the datasheets promise, and says so where it cannot know. */
#include "raw.h"
#include "readings-jobs.h"

#define SPL0	BIT(24 + 7)

static struct board *start_en25qa32b(struct kunit *test, const char *options)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	board_set_parameter(b, "allow_permanent", "1");
	return board_start(test, options);
}

static void check_has_unique_id(struct board *b)
{
	char text[32];

	snprintf(text, sizeof(text), "%*phN", b->part->unique_id_len, b->cells->unique_id);
	CHECK(b, board_shows(b, "unique_id", text));
}

static void check_otp_works(struct board *b)
{
	CHECK_OK(b, board_otp_write(b, 0, 16));
	CHECK_OK(b, memcmp(b->cells->otp, b->data, 16));
	CHECK_OK(b, board_otp_read(b, 0, 16));
	CHECK_OK(b, memcmp(b->buffer, b->data, 16));
}

static void check_locked_chip_works(struct board *b)
{
	CHECK(b, board_reads_array(b, top(b, SZ_4K), PAGE));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));
	check_otp_works(b);
	if (b->part->unique_id_len)
		check_has_unique_id(b);
	board_check_works(b);
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK(b, board_will_protect(b, top(b, bp0_len(b)), bp0_len(b)));
}

static void reserved_bits_read_1(struct kunit *test)
{
	check_locked_chip_works(board_start(test, "reserved-ones:sr1=0x1c"));
}

static void reserved_bits_show_sr1(struct kunit *test)
{
	check_locked_chip_works(board_start(test, "reserved-shows-sr1:sr1=0x7c"));
}

static void wrdi_takes_one_step(struct kunit *test)
{
	check_locked_chip_works(board_start(test, "wrdi-one-step:sr1=0x1c:fill=0x5a"));
	check_locked_chip_works(board_start(test, "wrdi-one-step:sr1=0x1c:fill=0x5a:wel-sticks"));
}

static void security_register_0_is_not_sfdp(struct kunit *test)
{
	check_locked_chip_works(board_start(test, "sfdp-in-otp=0:sr1=0x1c"));
	check_locked_chip_works(board_start(test, "sfdp-in-otp=2:sr1=0x1c"));
	check_locked_chip_works(board_start(test, "sfdp-in-otp=3:sr1=0x1c"));
}

/* Stored BP bits would lock the top after a power cycle. */
static void reset_keeps_a_volatile_tb(struct kunit *test)
{
	struct board *b = board_start(test, "reset-keeps-otp-sr:live-otp-sr=0x08");

	board_watch_log(b);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_128K), -EINVAL);
	CHECK(b, board_logged(b, "one-time bit"));
	CHECK_EQ(b, board_lock_top(b, SZ_128K), -EINVAL);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK_EQ(b, board_live(b), EON_TB);

	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	CHECK(b, board_will_protect(b, 0, b->part->size));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_will_protect(b, 0, 0));

	board_set_parameter(b, "allow_permanent", "1");
	CHECK_OK(b, board_store(b, "make_permanent", "bottom-protection"));
	b->burnt = 1;
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_128K));
	CHECK(b, board_will_protect(b, 0, SZ_128K));
}

static void stored_range_under_a_doubtful_tb_is_unknown(struct kunit *test)
{
	struct board *b = board_start(test, "reset-keeps-otp-sr:sr1=0x04:live-otp-sr=0x08");

	CHECK(b, board_shows(b, "stored_range", "unknown"));
	CHECK_EQ(b, board_live(b), EON_TB | SR1_BP0);

	board_start(test, "reset-keeps-otp-sr:sr1=0x04:otp-sr=0x08:volatile-clears");
	CHECK(b, board_shows(b, "stored_range", "unknown"));
	CHECK_EQ(b, board_live(b), EON_TB | SR1_BP0);
}

static void drivers_own_tb_is_known_to_be_volatile(struct kunit *test)
{
	struct board *b = board_start(test, "reset-keeps-otp-sr");

	CHECK_OK(b, board_store(b, "protected_range", "0 128k volatile"));
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_128K), -EINVAL);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, board_lock_top(b, SZ_128K));
	CHECK(b, board_protects(b, top(b, SZ_128K), SZ_128K));
	CHECK(b, board_will_protect(b, top(b, SZ_128K), SZ_128K));
}

static void reset_clears_sr1(struct kunit *test)
{
	struct board *b = start_en25qa32b(test, "reset-clears-sr1:sr1=0x08");

	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_stored(b), 0);

	start_en25qa32b(test, "reset-clears-sr1:sr1=0x08:live-sr1=0");
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_stored(b), 0);
	CHECK_EQ(b, board_counters(b)->nv_writes, 1);
}

/* A lock that a reset hides, and a volatile one. Nothing tells the two chips apart. */
static void sr1_that_a_reset_clears_is_unknown(struct kunit *test)
{
	static const char * const chips[] = { "reset-clears-sr1:sr1=0x08", "live-sr1=0x08" };
	struct board *b;
	int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		b = start_en25qa32b(test, chips[i]);
		CHECK(b, board_shows(b, "stored_range", "unknown"));
		CHECK_EQ(b, board_store(b, "make_permanent", "freeze-protection"), -EBUSY);
		CHECK_EQ(b, board_live(b), SR1_BP1);

		board_control(b, "fail-job=1");
		CHECK_OK(b, board_lock_top(b, SZ_256K));
		CHECK(b, board_will_protect(b, top(b, SZ_256K), SZ_256K));
		CHECK(b, shows_stored_range(b, protected_by(b->part, board_stored(b))));

		start_en25qa32b(test, chips[i]);
		board_watch_log(b);
		CHECK_OK(b, mtd_unlock(b->mtd, top(b, SZ_128K), SZ_64K));
		CHECK(b, board_protects(b, top(b, SZ_64K), SZ_64K) && board_will_protect(b, 0, 0));
		CHECK(b, board_logged(b, "may have freed more"));
	}
}

/* After the dip the chip is out of OTP mode, where bit 7 is PPB and not SPL0. */
static void volatile_write_would_burn_ppb(struct kunit *test)
{
	struct board *b = start_en25qa32b(test, "volatile-ppb-burns:power-up-delay=0");
	bool struck = true;
	u32 op;

	for (op = 1; struck; op++) {
		board_reset(b, SPL0);
		board_step(b, "dip-op=%u", op);
		board_bind(b);
		board_use_volatile_locks(b);
		board_control(b, "counters=clear:dip-op=%u", op);
		mtd_lock(b->mtd, 0, SZ_128K);
		struck = board_counters(b)->silent_faults;
		board_control(b, "dip-op=0");
		CHECK_EQ(b, board_stored(b), SPL0);
	}
	CHECK(b, board_protects(b, 0, SZ_128K));
}

/* Behind a slow controller the write is over before the first poll, and no reset shows it. */
static void quick_write_is_seen_although_a_reset_clears_sr1(struct kunit *test)
{
	struct board *b = start_en25qa32b(test, "sr1=0x08:reset-clears-sr1:busy=1");

	board_control(b, "overhead-ns=500000");
	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	CHECK(b, board_will_protect(b, 0, b->part->size));
	CHECK_EQ(b, board_counters(b)->nv_writes, 1);
}

/* The write of TB has bit 7 clear, which hides SPL0 on this chip. */
static void hidden_spl0_still_locks_its_region(struct kunit *test)
{
	struct board *b = start_en25qa32b(test, "otp-sr=0x80:volatile-clears");

	board_use_volatile_locks(b);
	board_watch_log(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_128K));
	CHECK(b, board_protects(b, 0, SZ_128K));
	CHECK_EQ(b, board_logged(b, "dropped the lock of OTP region 0"), 1);
	CHECK(b, board_shows(b, "otp_locked", "1 0 0"));
	CHECK_EQ(b, board_otp_write(b, 0, 16), -EROFS);

	board_rebind(b);
	CHECK_EQ(b, board_otp_write(b, 0, 16), -EROFS);
	CHECK(b, board_protects(b, 0, SZ_128K));

	board_use_volatile_locks(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_live(b), SPL0);
}

static void unique_id_is_blank(struct kunit *test)
{
	struct board *b = test->priv;
	struct otp_info info;
	size_t len;
	int value;

	for (value = 1; value <= 2; value++) {
		board_fit(b, "blank-id=%d", value);
		/* These have no SFDP behind 48h, so only data in OTP shows that 48h works. */
		if (part_has(b, IS_XMC_C))
			memcpy(b->cells->otp + PAGE, b->data, 16);
		board_watch_log(b);
		board_bind(b);
		CHECK(b, !board_has_file(b, "unique_id"));
		CHECK_EQ(b, mtd_get_fact_prot_info(b->mtd, sizeof(info), &len, &info), -EOPNOTSUPP);
		CHECK_EQ(b, board_logged(b, "unique ID is blank"), 1);
		check_otp_works(b);
	}
}

static void check_array_and_locks_work(struct board *b)
{
	u32 len = bp0_len(b);

	board_check_works(b);
	CHECK_OK(b, board_lock_top(b, len));
	CHECK(b, board_protects(b, top(b, len), len) && board_will_protect(b, top(b, len), len));
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));
}

/* A bus monitor that drops 48h and 4Bh would give the same replies. */
static void nothing_shows_that_otp_can_be_read(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "sfdp-in-otp=2:blank-id");
	board_watch_log(b);
	board_bind(b);
	CHECK_EQ(b, board_logged(b, "not offered; the array is not affected"), 1);
	CHECK_EQ(b, board_otp_read(b, 0, 16), -EOPNOTSUPP);
	CHECK_EQ(b, board_otp_write(b, 0, 16), -EOPNOTSUPP);
	CHECK(b, !board_has_file(b, "unique_id"));
	check_array_and_locks_work(b);
}

/* The 50h arrives and its own write does not, so the next write after 06h is volatile. */
static void stale_volatile_enable_fakes_no_stored_lock(struct kunit *test)
{
	struct board *b = board_start(test, "volatile-enable-stays");
	u32 len = bp0_len(b);

	/* With the stored word known, no reset comes between that 50h and the write. */
	CHECK(b, shows_stored_range(b, (struct span){}));
	RAW(b, 0x50);
	CHECK_OK(b, board_lock_top(b, len));
	CHECK(b, board_will_protect(b, top(b, len), len));

	RAW(b, 0x50);
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));

	board_set_parameter(b, "allow_permanent", "1");
	RAW(b, 0x50);
	CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size));
	b->burnt = 1;
	CHECK(b, board_stored(b) & b->part->otp_locks[0]);
	CHECK(b, board_is_at_rest(b));
}

static void chip_left_in_otp_mode_hides_its_id(struct kunit *test)
{
	check_locked_chip_works(board_start(test, "no-id-in-otp:sr1=0x1c:fill=0x5a:state=otp"));
	check_locked_chip_works(board_start(test, "no-id-in-otp:sr1=0x1c:pull=0:state=otp"));
	check_locked_chip_works(board_start(test, "no-id-in-otp:sr1=0x1c:state=otp:state=asleep"));
}

static void bound_chip_is_resumed_without_its_id(struct kunit *test)
{
	struct board *b = board_start(test, "no-id-in-suspend:fill=0");

	board_control(b, "state=erase-suspended");
	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_64K), 0);
	CHECK(b, board_is_at_rest(b) && board_is_blank(b, SZ_64K, SZ_64K));
	board_check_works(b);
}

/* The resume opcode depends on the part, which only the ID can tell. */
static void chip_left_suspended_without_its_id_is_not_found(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "no-id-in-suspend:fill=0x5a:live-sr1=0x04:state=erase-suspended");
	board_remember(b);
	board_watch_log(b);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, board_logged(b, "no chip answers"), 1);
	CHECK(b, board_state(b)->suspended && board_unchanged(b));
	CHECK_EQ(b, board_live(b) & 0xff, SR1_BP0);

	board_control(b, "power=cycle");
	b->aborted = 1;
	board_bind(b);
	board_check_works(b);
}

static void check_read_latencies(struct board *b, const char *fill)
{
	u32 width, latency;

	for (width = 1; width <= 4; width *= 2) {
		for (latency = 1; latency <= 8; latency *= 2) {
			board_fit(b, "fill=%s:tx=%u:rx=%u:sr3-latency:live-sr3=%#x", fill, width,
				  width, 0x40 | latency);
			board_bind(b);
			CHECK(b, board_reads_array(b, 0, PAGE));
			check_array_and_locks_work(b);
			CHECK(b, board_reads_array(b, bp1_len(b), SZ_4K));
		}
	}
}

static void chip_comes_with_a_read_latency(struct kunit *test)
{
	check_read_latencies(test->priv, "random");
	check_read_latencies(test->priv, "0xff");
}

/* A late 0Bh then gives a few ones before the zeroes, which must not pass for data. */
static void chip_of_zeroes_comes_with_a_read_latency(struct kunit *test)
{
	check_read_latencies(test->priv, "0");
}

/* The boot loader has lifted it, so the fast read proves right at the probe. */
static void read_latency_returns_with_the_power(struct kunit *test)
{
	struct board *b = board_start(test, "fill=random:sr3-latency:sr3=0x43:live-sr3=0x40");

	CHECK(b, board_reads_array(b, 0, PAGE));
	CHECK_OK(b, board_suspend(b));
	board_control(b, "power=cycle");
	CHECK_OK(b, board_resume(b));
	CHECK(b, board_reads_array(b, 0, PAGE));
}

/* The driver enters OTP mode again after 06h, so such a chip takes no write in that mode. */
static void entering_otp_mode_clears_wel(struct kunit *test)
{
	struct board *b = test->priv;
	u32 i;

	board_set_parameter(b, "allow_permanent", "1");
	board_fit(b, "enter-clears-wel:fill=0x5a");
	for (i = 0; i < b->part->otp_regions; i++)
		b->cells->otp[i * b->part->otp_size + PAGE] = 0xa5;
	board_remember(b);
	board_bind(b);

	for (i = 0; i < otp_total(b); i += b->part->otp_size) {
		board_step(b, "OTP at %#x", i);
		CHECK_EQ(b, board_otp_write(b, i, 16), -EIO);
		CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, i, b->part->otp_size), -EIO);
		CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, i, b->part->otp_size), -EIO);
	}
	CHECK(b, board_unchanged(b) && board_is_at_rest(b));
	CHECK_EQ(b, board_live(b) | board_stored(b), 0);

	CHECK_OK(b, board_otp_read(b, 0, otp_total(b)));
	CHECK_OK(b, memcmp(b->buffer, b->cells->otp, otp_total(b)));
	check_array_and_locks_work(b);
	if (part_has(b, HAS_VOLATILE)) {
		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, smallest_lock(b)));
		CHECK(b, board_protects(b, 0, smallest_lock(b)));
	}
}

static void entering_otp_mode_clears_wel_for_a_burn(struct kunit *test)
{
	struct board *b = board_start(test, "enter-clears-wel");

	board_set_parameter(b, "allow_permanent", "1");
	CHECK_EQ(b, board_store(b, "make_permanent", "bottom-protection"), -EIO);
	CHECK_EQ(b, board_store(b, "make_permanent", "boot-lock-4k"), -EIO);
	CHECK_EQ(b, board_live(b) | board_stored(b), 0);
	CHECK(b, board_is_at_rest(b));
	check_array_and_locks_work(b);
}

/* The volatile QE keeps a stored SRP1 from showing, and the reset that would show it ends it. */
static void lock_down_that_cannot_take_effect_is_refused(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":late-stored:volatile-srp1=0");

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_EQ(b, board_store(b, "lock_down", "1"), -EOPNOTSUPP);
	CHECK(b, !((board_live(b) | board_stored(b)) & XMC_SRP1));
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
	CHECK_OK(b, board_unlock_all(b));
	check_array_and_locks_work(b);
}

/**
 * struct subject - a part that follows one reading
 * @part: the part
 * @reading: one that applies to it
 */
struct subject {
	const struct datasheet *part;
	enum reading reading;
};

static SNX_PARAM_GENERATOR(each_reading, previous, description)
{
	static struct subject subject;

	if (previous)
		subject.reading++;
	else
		subject = (struct subject){ next_to_test(NULL, 0) };

	while (subject.part) {
		if (subject.reading == READINGS) {
			subject = (struct subject){ next_to_test(subject.part, 0) };
		} else if (!reading_applies(subject.part, subject.reading)) {
			subject.reading++;
		} else {
			snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s:%s", subject.part->name,
				 reading_name(subject.reading));
			return &subject;
		}
	}
	return NULL;
}

static void every_job_under_one_reading(struct kunit *test)
{
	const struct subject *subject = test->param_value;
	struct board *b = test->priv;

	b->part = subject->part;
	do_every_job(b, false, WITH(subject->reading));
	do_every_job(b, true, WITH(subject->reading));
}

static void every_job_under_mixes(struct kunit *test)
{
	struct board *b = test->priv;
	unsigned int i;

	prandom_seed_state(&b->random, get_unaligned_be24(b->part->id));
	for (i = 0; i < rounds(16); i++)
		do_every_job(b, i & 1, readings_draw(b, 0, 0));
}

/* Such a lock-down takes a stored write of SR2, which each of these readings bears on. */
static void every_job_with_a_stored_srp1(struct kunit *test)
{
	static const enum reading others[] = { QE_FIXED, SR2_CLEARS_SR3 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(others); i++) {
		do_every_job(test->priv, false, WITH(NO_VOLATILE_SRP1) | WITH(others[i]));
		do_every_job(test->priv, true, WITH(NO_VOLATILE_SRP1) | WITH(others[i]));
	}
}

/* The answer that a chip with free registers must give, or NULL if it need give none. */
static const char *answer_due(struct board *b, const struct behaviour *line, u64 mix)
{
	u32 stored = board_stored(b);

	if (!(b->part->traits & line->traits))
		return NULL;
	if (line->readings == WITH(WRDI_ONE_STEP) && !part_has(b, HAS_VOLATILE))
		return NULL;
	if (line->readings == WITH(VOLATILE_CLEARS) && !(stored & EON_TB))
		return "unknown";
	/* A bit that always reads 1 could show nothing else. */
	if (line->readings == WITH(RESERVED_SHOWS_SR1) && mix & WITH(RESERVED_ONES))
		return "unknown";
	/* Only a stored lock that outlasts a reset settles this. */
	if (line->readings == WITH(RESET_CLEARS_SR1) &&
	    (mix & line->readings || !(stored & EON_BP)))
		return "unknown";
	return behaviour_truth(b->part, line, mix);
}

static void check_behaviours(struct board *b, const char *options, u64 mix)
{
	const struct behaviour *line;
	u32 live, stored;

	readings_fit(b, options, mix);
	board_bind(b);
	live = board_live(b);
	stored = board_stored(b);
	CHECK_OK(b, board_show(b, "behaviours"));

	for (line = behaviours; line->name; line++) {
		const char *answer = answer_due(b, line, mix);

		board_step(b, "%s %s", line->name, answer ?: "");
		CHECK(b, !answer || behaviour_is_shown(b->text, line->name, answer));
	}
	CHECK(b, behaviours_are_true(b->part, b->text, mix));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_stored(b), stored);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK(b, board_is_at_rest(b));
}

static void behaviours_name_each_reading(struct kunit *test)
{
	struct board *b = test->priv;
	const struct behaviour *line;
	enum reading reading;
	u64 shown = 0;

	for (line = behaviours; line->name; line++)
		shown |= line->readings;

	check_behaviours(b, "", 0);
	check_behaviours(b, QUAD ":sr1=0x04", 0);
	for (reading = 0; reading < READINGS; reading++) {
		if (!(shown & WITH(reading)) || !reading_applies(b->part, reading))
			continue;

		check_behaviours(b, "", WITH(reading));
		check_behaviours(b, QUAD ":sr1=0x04", WITH(reading));
	}

	if (part_has(b, HAS_BOOT_LOCK)) {
		check_behaviours(b, "otp-sr=0x08", 0);
		check_behaviours(b, "otp-sr=0x08", WITH(VOLATILE_CLEARS));
	}
}

static struct kunit_case readings[] = {
	KUNIT_CASE_PARAM(reserved_bits_read_1, all_parts),
	KUNIT_CASE_PARAM(reserved_bits_show_sr1, boot_lock_parts),
	KUNIT_CASE_PARAM(wrdi_takes_one_step, eon_parts),
	KUNIT_CASE_PARAM(security_register_0_is_not_sfdp, xmc_parts),
	KUNIT_CASE_PARAM(reset_keeps_a_volatile_tb, boot_lock_parts),
	KUNIT_CASE_PARAM(stored_range_under_a_doubtful_tb_is_unknown, boot_lock_parts),
	KUNIT_CASE_PARAM(drivers_own_tb_is_known_to_be_volatile, boot_lock_parts),
	KUNIT_CASE(reset_clears_sr1),
	KUNIT_CASE(sr1_that_a_reset_clears_is_unknown),
	KUNIT_CASE(volatile_write_would_burn_ppb),
	KUNIT_CASE(quick_write_is_seen_although_a_reset_clears_sr1),
	KUNIT_CASE(hidden_spl0_still_locks_its_region),
	KUNIT_CASE_PARAM(unique_id_is_blank, volatile_parts),
	KUNIT_CASE_PARAM(nothing_shows_that_otp_can_be_read, xmc_parts),
	KUNIT_CASE_PARAM(stale_volatile_enable_fakes_no_stored_lock, xmc_parts),
	KUNIT_CASE_PARAM(chip_left_in_otp_mode_hides_its_id, eon_parts),
	KUNIT_CASE_PARAM(bound_chip_is_resumed_without_its_id, suspend_parts),
	KUNIT_CASE_PARAM(chip_left_suspended_without_its_id_is_not_found, suspend_parts),
	KUNIT_CASE_PARAM(chip_comes_with_a_read_latency, xmc_b_parts),
	KUNIT_CASE_PARAM(chip_of_zeroes_comes_with_a_read_latency, xmc_b_parts),
	KUNIT_CASE_PARAM(read_latency_returns_with_the_power, xmc_b_parts),
	KUNIT_CASE_PARAM(entering_otp_mode_clears_wel, eon_parts),
	KUNIT_CASE_PARAM(entering_otp_mode_clears_wel_for_a_burn, boot_lock_parts),
	KUNIT_CASE_PARAM(lock_down_that_cannot_take_effect_is_refused, xmc_b_parts),
	KUNIT_CASE_PARAM(every_job_under_one_reading, each_reading),
	KUNIT_CASE_PARAM(every_job_under_mixes, all_parts),
	KUNIT_CASE_PARAM(every_job_with_a_stored_srp1, xmc_parts),
	KUNIT_CASE_PARAM(behaviours_name_each_reading, all_parts),
	{}
};

BOARD_SUITE("snx-readings", readings);
