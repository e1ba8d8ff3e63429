// SPDX-License-Identifier: GPL-2.0
/* Every job must work under any mix of readings, but for what no driver could know. */
#include <linux/workqueue.h>

#include "readings-jobs.h"

/**
 * struct run - the jobs' chip
 * @b: its board
 * @mix: the readings that it follows
 * @delivered: its registers when it was new
 */
struct run {
	struct board *b;
	u64 mix;
	u32 delivered;
};

static const struct span nothing;

static bool follows(const struct run *run, enum reading reading)
{
	return run->mix & WITH(reading);
}

static void begin(const struct run *run, const char *job, u32 word)
{
	struct board *b = run->b;

	board_reset(b, run->delivered | word);
	board_step(b, "%s", job);
	memset(b->cells->otp, 0xff, otp_total(b));
	board_bind(b);
}

static void reboot(struct board *b)
{
	board_unbind(b);
	board_control(b, "power=cycle");
	board_bind(b);
}

static int lock(struct board *b, struct span range)
{
	return mtd_lock(b->mtd, range.start, span_len(range));
}

static void check_protects(struct board *b, struct span live, struct span stored)
{
	CHECK(b, board_protects(b, live.start, span_len(live)));
	CHECK(b, board_will_protect(b, stored.start, span_len(stored)));
	CHECK(b, board_is_at_rest(b));
	if (!span_len(live))
		return;

	CHECK_EQ(b, mtd_is_locked(b->mtd, live.start, span_len(live)), 1);
	CHECK_EQ(b, board_write(b, live.start, 1), -EROFS);
}

bool shows_stored_range(struct board *b, struct span range)
{
	char text[24];

	snprintf(text, sizeof(text), "0x%06x 0x%06x", range.start, span_len(range));
	return board_shows(b, "stored_range", text);
}

static void use_the_array(const struct run *run)
{
	struct board *b = run->b;
	u32 sector = top(b, SZ_4K);

	begin(run, "array", 0);
	board_check_geometry(b);
	board_check_works(b);

	/* A chip that stayed in OTP mode would show its OTP in the top sector. */
	CHECK_OK(b, board_otp_read(b, 0, 16));
	CHECK_OK(b, board_erase(b, sector, SZ_4K));
	CHECK(b, board_is_blank(b, sector, SZ_4K));
	CHECK_OK(b, board_write(b, sector, 2 * PAGE));
	CHECK_OK(b, memcmp(b->cells->array + sector, b->data, 2 * PAGE));
	CHECK(b, board_reads_array(b, sector, SZ_4K));
	CHECK(b, !memchr_inv(b->cells->otp, 0xff, otp_total(b)));
}

/**
 * struct eraser - an erase of the second block, beside the test's own thread
 * @work: runs it
 * @b: the board
 * @result: the erase's
 */
struct eraser {
	struct work_struct work;
	struct board *b;
	int result;
};

static void erase_second_block(struct work_struct *work)
{
	struct eraser *eraser = container_of(work, struct eraser, work);

	eraser->result = board_erase(eraser->b, SZ_64K, SZ_64K);
}

static void read_during_an_erase(const struct run *run)
{
	struct board *b = run->b;
	struct eraser eraser = { .b = b };
	const struct spi_nor_sim_counters *seen;
	size_t len;
	int ret;

	if (!part_has(b, HAS_SUSPEND))
		return;

	/* On a slow host the erase has to last until the reader gets its turn. */
	begin(run, "read during an erase", 0);
	board_control(b, "busy=100");
	CHECK_OK(b, board_store(b, "erase_suspend", "1"));
	memcpy(b->cells->array, b->data, PAGE);
	memset(b->cells->array + SZ_64K, 0, SZ_64K);

	/* A failed check would end this thread, so none comes before the eraser is done. */
	INIT_WORK_ONSTACK(&eraser.work, erase_second_block);
	queue_work(system_long_wq, &eraser.work);
	while (work_busy(&eraser.work) && !board_state(b)->busy)
		fsleep(1000);
	ret = mtd_read(b->mtd, 0, PAGE, &len, b->buffer);
	flush_work(&eraser.work);
	destroy_work_on_stack(&eraser.work);

	CHECK_OK(b, ret);
	CHECK_OK(b, memcmp(b->buffer, b->data, PAGE));
	CHECK_OK(b, eraser.result);
	CHECK(b, board_is_blank(b, SZ_64K, SZ_64K) && board_is_at_rest(b));
	seen = board_counters(b);
	CHECK(b, seen->opcodes[part_has(b, IS_EON) ? 0xb0 : 0x75]);
	board_control(b, "busy=10");
}

static void probe_in_state(const struct run *run, const char *state)
{
	struct board *b = run->b;

	board_reset(b, run->delivered);
	board_step(b, "probe with state=%s", state);
	/* A chip that has a job has had power for a while. */
	fsleep(b->part->power_up_us);
	board_control(b, "state=%s", state);
	board_bind(b);
	CHECK(b, board_is_at_rest(b));
	board_check_works(b);
}

static void take_over_from_a_boot_loader(const struct run *run)
{
	struct board *b = run->b;

	if (part_has(b, IS_EON))
		probe_in_state(run, "otp");

	if (part_has(b, HAS_SUSPEND) && !follows(run, NO_ID_IN_SUSPEND)) {
		memset(b->cells->array + SZ_64K, 0, PAGE);
		probe_in_state(run, "erase-suspended");
		CHECK(b, board_is_blank(b, SZ_64K, PAGE));
	}
}

static void store_a_lock(const struct run *run, struct span range)
{
	struct board *b = run->b;

	CHECK_OK(b, lock(b, range));
	check_protects(b, range, range);
	CHECK(b, shows_stored_range(b, range));

	board_rebind(b);
	if (follows(run, RESET_CLEARS_SR1))
		CHECK(b, board_shows(b, "stored_range", "unknown"));
	else
		CHECK(b, shows_stored_range(b, range));
	check_protects(b, range, range);

	reboot(b);
	check_protects(b, range, range);
	CHECK_OK(b, board_unlock_all(b));
	check_protects(b, nothing, nothing);
	CHECK(b, shows_stored_range(b, nothing));
}

static void store_locks(const struct run *run)
{
	struct board *b = run->b;
	struct span bottom = { 0, bp0_len(b) }, all = { 0, b->part->size };

	begin(run, "stored top lock", 0);
	store_a_lock(run, protected_by(b->part, SR1_BP0));

	if (part_has(b, HAS_BOOT_LOCK))
		CHECK_EQ(b, lock(b, bottom), -EINVAL);
	begin(run, "stored bottom lock", part_has(b, HAS_BOOT_LOCK) ? EON_TB : 0);
	/* Nothing tells a burnt TB from a volatile one on such a chip. */
	if (part_has(b, HAS_BOOT_LOCK) && follows(run, RESET_KEEPS_OTP_SR) &&
	    follows(run, VOLATILE_CLEARS)) {
		CHECK_EQ(b, lock(b, bottom), -EINVAL);
		check_protects(b, nothing, nothing);
		store_a_lock(run, all);
	} else {
		store_a_lock(run, bottom);
	}
}

static void unlock_a_part(const struct run *run)
{
	struct board *b = run->b;
	struct span rest = protected_by(b->part, SR1_BP0);

	begin(run, "partial unlock", SR1_BP1);
	CHECK_OK(b, mtd_unlock(b->mtd, top(b, bp1_len(b)), bp1_len(b) - bp0_len(b)));
	check_protects(b, rest, follows(run, RESET_CLEARS_SR1) ? nothing : rest);
}

static void lock_for_now(const struct run *run, struct span range)
{
	struct board *b = run->b;

	begin(run, range.start ? "volatile top lock" : "volatile bottom lock", 0);
	board_use_volatile_locks(b);
	CHECK_OK(b, lock(b, range));
	check_protects(b, range, nothing);
	CHECK(b, shows_stored_range(b, nothing));

	CHECK_OK(b, board_suspend(b));
	board_control(b, "power=cycle");
	CHECK_OK(b, board_resume(b));
	check_protects(b, range, nothing);

	board_rebind(b);
	check_protects(b, range, nothing);
	board_use_volatile_locks(b);
	CHECK_OK(b, board_unlock_all(b));
	check_protects(b, nothing, nothing);

	CHECK_OK(b, lock(b, range));
	reboot(b);
	check_protects(b, nothing, nothing);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void use_volatile_locks(const struct run *run)
{
	struct board *b = run->b;

	if (!part_has(b, HAS_VOLATILE))
		return;

	lock_for_now(run, (struct span){ top(b, smallest_lock(b)), b->part->size });
	lock_for_now(run, (struct span){ 0, smallest_lock(b) });
}

static void free_a_chip_that_came_locked(const struct run *run)
{
	struct board *b = run->b;

	begin(run, "came locked", part_has(b, IS_EON) ? EON_BP : SR1_BP2 | SR1_BP1 | SR1_BP0);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EROFS);
	CHECK_OK(b, board_unlock_all(b));
	check_protects(b, nothing, nothing);
	board_check_works(b);

	if (!part_has(b, HAS_VOLATILE))
		return;

	board_reset(b, run->delivered | SR1_BP1);
	board_step(b, "came with a hidden lock");
	board_control(b, "live-sr1=0");
	board_bind(b);
	CHECK_OK(b, board_unlock_all(b));
	check_protects(b, nothing, nothing);
}

static void lock_down(const struct run *run)
{
	struct board *b = run->b;
	struct span range = protected_by(b->part, SR1_BP0);

	if (!part_has(b, IS_XMC))
		return;

	begin(run, "lock-down", 0);
	CHECK_OK(b, lock(b, range));
	if (follows(run, NO_SRP1)) {
		CHECK_EQ(b, board_store(b, "lock_down", "1"), -EOPNOTSUPP);
	} else {
		CHECK_OK(b, board_store(b, "lock_down", "1"));
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
		board_rebind(b);
		CHECK(b, board_shows(b, "lock_down", "1"));
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
	}
	check_protects(b, range, range);

	reboot(b);
	CHECK_OK(b, board_unlock_all(b));
	check_protects(b, nothing, nothing);
}

static void set_and_see(struct board *b, const char *file, const char *value)
{
	CHECK_OK(b, board_store(b, file, value));
	CHECK(b, board_shows(b, file, value));
}

static void change_settings(const struct run *run)
{
	struct board *b = run->b;
	u32 hrsw = part_has(b, IS_EON) ? EON_HRSW : XMC_HRSW;
	u32 shift = part_has(b, IS_EON) ? 16 + 2 : 16 + 5;
	u32 bits = hrsw | 3 << shift;
	char percent[4];

	if (!part_has(b, HAS_SR3))
		return;

	/* With its reserved bits at 1, this makes XMC's SR3 read FFh. */
	begin(run, "settings", 0);
	snprintf(percent, sizeof(percent), "%u", b->part->drive_percent[3]);
	set_and_see(b, "drive_strength", percent);
	set_and_see(b, "pin_function", "reset");
	if (part_has(b, HAS_HFM)) {
		set_and_see(b, "high_frequency_mode", "1");
		bits |= XMC_HFM;
	}

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_live(b) & bits, bits);
	CHECK_EQ(b, board_stored(b), run->delivered);
	set_and_see(b, "pin_function", "hold");
	CHECK_EQ(b, board_live(b) & bits, bits & ~hrsw);
}

static void store_a_setting(const struct run *run)
{
	struct board *b = run->b;
	const char *line = part_has(b, IS_XMC) ? "reset-pin on" : "disable-wp-hold on";
	u32 bit = part_has(b, IS_XMC) ? XMC_HRSW : EON_WHDIS;

	if (!part_has(b, HAS_STORABLE))
		return;

	begin(run, "stored settings", 0);
	if (follows(run, RESET_KEEPS_SR3)) {
		CHECK_EQ(b, board_store(b, "stored_settings", line), -EOPNOTSUPP);
		line = "reset-pin unknown";
		bit = 0;
	} else {
		CHECK_OK(b, board_store(b, "stored_settings", line));
	}
	CHECK_EQ(b, board_stored(b), run->delivered | bit);
	CHECK_OK(b, board_show(b, "stored_settings"));
	CHECK(b, strstr(b->text, line));
}

static int erase_otp(struct board *b)
{
	return mtd_erase_user_prot_reg(b->mtd, 0, otp_total(b));
}

static int lock_otp(struct board *b)
{
	return mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size);
}

static void write_and_erase_otp(struct board *b)
{
	CHECK_OK(b, board_otp_write(b, 0, otp_total(b)));
	CHECK_OK(b, memcmp(b->cells->otp, b->data, otp_total(b)));
	CHECK_OK(b, board_otp_read(b, 0, otp_total(b)));
	CHECK_OK(b, memcmp(b->buffer, b->data, otp_total(b)));
	CHECK_OK(b, erase_otp(b));
	CHECK(b, !memchr_inv(b->cells->otp, 0xff, otp_total(b)));
	CHECK(b, board_is_at_rest(b));
}

static void check_otp_waits_for_an_unlock(const struct run *run)
{
	struct board *b = run->b;

	b->cells->otp[PAGE] = 0x5a;
	CHECK_EQ(b, board_otp_write(b, 0, 16), -EBUSY);
	CHECK_EQ(b, erase_otp(b), -EBUSY);
	CHECK(b, !memchr_inv(b->cells->otp, 0xff, PAGE) && b->cells->otp[PAGE] == 0x5a);
	b->cells->otp[PAGE] = 0xff;

	if (part_has(b, HAS_PPB) && follows(run, OTP_NEEDS_UNLOCK))
		CHECK_EQ(b, lock_otp(b), -EBUSY);
	CHECK_EQ(b, board_stored(b), run->delivered | SR1_BP0);
	CHECK(b, board_is_at_rest(b));
}

static void use_otp(const struct run *run)
{
	struct board *b = run->b;
	u32 stored;

	begin(run, "OTP", SR1_BP0);
	if (part_has(b, HAS_PPB) || follows(run, OTP_NEEDS_UNLOCK)) {
		check_otp_waits_for_an_unlock(run);
		CHECK_OK(b, board_unlock_all(b));
	}
	write_and_erase_otp(b);

	stored = board_stored(b);
	CHECK_OK(b, lock_otp(b));
	b->burnt = 1;
	CHECK_EQ(b, board_stored(b), stored | b->part->otp_locks[0]);
	reboot(b);
	CHECK(b, board_shows(b, "otp_locked", b->part->otp_regions == 1 ? "1" : "1 0 0"));
	CHECK_EQ(b, board_otp_write(b, 0, 1), -EROFS);
}

static void read_the_unique_id(const struct run *run)
{
	struct board *b = run->b;
	u32 id_len = b->part->unique_id_len;
	char text[32];
	size_t len;

	begin(run, "unique ID", 0);
	if (!id_len || run->mix & BLANK_ID) {
		CHECK(b, !board_has_file(b, "unique_id"));
		CHECK_EQ(b, mtd_read_fact_prot_reg(b->mtd, 0, 1, &len, b->buffer), -EOPNOTSUPP);
		return;
	}

	snprintf(text, sizeof(text), "%*phN", id_len, b->cells->unique_id);
	CHECK(b, board_shows(b, "unique_id", text));
	CHECK_OK(b, mtd_read_fact_prot_reg(b->mtd, 0, id_len, &len, b->buffer));
	CHECK(b, len == id_len && !memcmp(b->buffer, b->cells->unique_id, len));
}

static void make_permanent(const struct run *run)
{
	struct board *b = run->b;
	struct span bottom = { 0, bp0_len(b) };

	if (!part_has(b, HAS_BOOT_LOCK))
		return;

	begin(run, "make_permanent", 0);
	CHECK_OK(b, board_store(b, "make_permanent", "bottom-protection"));
	b->burnt = 1;
	CHECK_EQ(b, board_stored(b), EON_TB);
	CHECK_OK(b, lock(b, bottom));
	check_protects(b, bottom, bottom);
	if (!part_has(b, HAS_PPB))
		return;

	CHECK_OK(b, board_store(b, "make_permanent", "freeze-protection"));
	b->burnt = 2;
	CHECK_EQ(b, board_unlock_all(b), -EPERM);
	check_protects(b, bottom, bottom);
}

static void sleep_and_wake(const struct run *run)
{
	struct board *b = run->b;
	struct span range = protected_by(b->part, SR1_BP0);
	int power_goes;

	begin(run, "suspend and resume", SR1_BP0);
	for (power_goes = 0; power_goes <= 1; power_goes++) {
		CHECK_OK(b, board_suspend(b));
		if (power_goes)
			board_control(b, "power=cycle");
		CHECK_OK(b, board_resume(b));
		check_protects(b, range, range);
		board_check_works(b);
	}
}

/**
 * do_every_job() - fit a chip, and check each job on it from a known state
 * @b: a board with its part chosen
 * @quad: four lines are wired, and used for programs too
 * @mix: readings that apply to the part
 */
void do_every_job(struct board *b, bool quad, u64 mix)
{
	struct run run = { b, mix };

	board_set_parameter(b, "allow_permanent", "1");
	board_set_parameter(b, "quad_program", "1");
	readings_fit(b, quad ? QUAD ":busy=10" : "busy=10", mix);
	run.delivered = board_stored(b);

	use_the_array(&run);
	read_during_an_erase(&run);
	take_over_from_a_boot_loader(&run);
	store_locks(&run);
	unlock_a_part(&run);
	use_volatile_locks(&run);
	free_a_chip_that_came_locked(&run);
	lock_down(&run);
	change_settings(&run);
	store_a_setting(&run);
	use_otp(&run);
	read_the_unique_id(&run);
	make_permanent(&run);
	sleep_and_wake(&run);
}
