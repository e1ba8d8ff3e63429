// SPDX-License-Identifier: GPL-2.0
/* Bus errors, and chips that fail, hang or vanish. */
#include "requests.h"

/* The next requests are right, and a status write reaches the register that it is meant for. */
static void check_aftermath(struct board *b, const struct request_kind *kind, int ret)
{
	if (ret)
		CHECK_OK(b, kind->run(b));
	CHECK(b, kind->done(b));
	b->burnt = kind->burns;

	board_check_works(b);
	if (!(board_live(b) & (XMC_SRP1 | EON_TB))) {
		CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
		CHECK(b, board_protects(b, 0, b->part->size));
	}
}

/* The request may then do without the operation that failed, and must still be right. */
static bool may_go_on(struct board *b, const struct request_kind *kind, int err)
{
	/* The core passes over an optional SFDP table that it cannot read. */
	if (kind->run == board_try_bind && part_has(b, IS_XMC_C))
		return true;

	/* These say that the controller cannot send it. */
	return err == EOPNOTSUPP || err == EINVAL;
}

/* Every third operation is struck, and every one at effort=300. */
static u32 stride(void)
{
	return DIV_ROUND_UP(300, rounds(100));
}

static u32 first_step(struct board *b, u32 stride)
{
	return 1 + random_below(b, stride);
}

/* The steps get the @errnos in turn, up to a 0. */
static void fail_each_step(struct board *b, const char *fault, const int *errnos)
{
	const struct request_kind *kind;
	const int *err = errnos;

	board_set_parameter(b, "quad_program", "1");
	/* Where it can, the SPI core sends a refused operation again as a plain message. */
	board_fit(b, QUAD ":busy=2:controller=%s", *errnos == EOPNOTSUPP ? "mxic" : "ideal");
	prandom_seed_state(&b->random, b->part->size + strlen(fault) + *errnos);
	for (kind = request_kinds; kind->run; kind++) {
		bool struck = part_has(b, kind->traits);
		u32 step;

		for (step = first_step(b, stride()); struck; step += stride()) {
			u32 stored;
			int ret;

			err = err[1] ? err + 1 : errnos;
			board_step(b, "%ps, %s=%u, errno %d", kind->run, fault, step, *err);
			request_set_up(b, kind);
			stored = board_stored(b);
			board_control(b, "%s=%u:errno=%d", fault, step, *err);
			ret = kind->run(b);
			struck = board_counters(b)->operations >= step;
			board_control(b, "%s=0", fault);

			if (!struck || !may_go_on(b, kind, *err))
				CHECK_EQ(b, ret < 0, struck && !kind->never_fails);
			if (ret && !(kind->burns && board_counters(b)->burnt))
				CHECK_EQ(b, board_stored(b), stored);
			CHECK(b, !board_state(b)->otp_mode);
			CHECK(b, b->mtd || board_live(b) == stored);
			check_aftermath(b, kind, ret);
		}
	}
}

static void error_before_each_operation(struct kunit *test)
{
	fail_each_step(test->priv, "fail-op", (const int[]){ EIO, 0 });
}

/* The controller reports an error for a command that the chip did get. */
static void error_after_each_operation(struct kunit *test)
{
	fail_each_step(test->priv, "fail-after-op", (const int[]){ EIO, 0 });
}

/* This is the controller's time-out, and says nothing of a chip that is stuck. */
static void timeout_at_each_operation(struct kunit *test)
{
	fail_each_step(test->priv, "fail-after-op", (const int[]){ ETIMEDOUT, 0 });
}

/* This is the controller's refusal, and says nothing of a command that the chip ignores. */
static void refusal_at_each_operation(struct kunit *test)
{
	fail_each_step(test->priv, "fail-op", (const int[]){ EOPNOTSUPP, 0 });
}

/* Each of these also has a meaning of its own to the driver, the core or their callers. */
static void other_error_at_each_operation(struct kunit *test)
{
	static const int errnos[] = {
		ETIMEDOUT, EPERM, EINTR, EINVAL, EROFS, EBUSY, ENODEV, EAGAIN, 0
	};

	fail_each_step(test->priv, "fail-op", errnos);
}

static bool sees_absence(struct board *b, const struct request_kind *kind)
{
	return !kind->never_fails && !(b->minimal && kind->of_array);
}

/* A vanished chip is waited for, so this takes fewer steps to stay within KUnit's time. */
static void chip_vanishes_at_each_operation(struct kunit *test)
{
	const struct request_kind *kind;
	struct board *b = test->priv;
	u32 pull, step;

	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, QUAD ":busy=2:pull=%u", pull);
		for (kind = request_kinds; kind->run; kind++) {
			bool struck = part_has(b, kind->traits);

			for (step = first_step(b, 3 * stride()); struck; step += 3 * stride()) {
				int ret;

				board_step(b, "%ps, cut-op=%u", kind->run, step);
				request_set_up(b, kind);
				board_control(b, "cut-op=%u", step);
				ret = kind->run(b);
				struck = !board_state(b)->powered;
				if (!struck || (!kind->fleeting && sees_absence(b, kind)))
					CHECK(b, ret || kind->done(b));
				board_control(b, "cut-op=0:power=on");
				b->aborted = board_counters(b)->aborted;
				b->burnt = kind->burns && board_counters(b)->burnt;
			}
		}
	}
}

static void absent_chip_never_succeeds(struct kunit *test)
{
	const struct request_kind *kind;
	struct board *b = test->priv;
	u32 pull;

	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, QUAD ":busy=2:pull=%u", pull);
		for (kind = request_kinds; kind->run; kind++) {
			if (!part_has(b, kind->traits) || !sees_absence(b, kind))
				continue;

			board_step(b, "%ps", kind->run);
			request_set_up(b, kind);
			board_control(b, "power=off");
			CHECK_EQ(b, kind->run(b), kind->run == board_try_bind ? -ENODEV : -EIO);
			CHECK_THAT(b, kind->run(b), <, 0);
			board_control(b, "power=on");
			CHECK_OK(b, kind->run(b));
			b->burnt = kind->burns;
			board_check_works(b);
		}
	}
}

static void otp_mode_that_cannot_be_left(struct kunit *test)
{
	struct board *b = board_start(test, "fill=0x11");

	board_control(b, "ignore=0x04");
	CHECK_EQ(b, board_otp_read(b, 0, 16), -EIO);
	CHECK(b, board_state(b)->otp_mode);
	CHECK_EQ(b, board_read(b, top(b, SZ_4K), 16), -EIO);
	CHECK_EQ(b, board_write(b, top(b, SZ_4K), 16), -EIO);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, b->part->size), -EIO);
	CHECK_EQ(b, board_counters(b)->busy_ns, 0);

	board_control(b, "ignore=0");
	board_check_works(b);
}

/* Outside OTP mode the same commands would reach the array, and the lock would be PPB. */
static void en25qa32b_that_misses_otp_mode(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	board_start(test, "fill=0x77");
	board_remember(b);
	board_control(b, "ignore=0x3a");
	CHECK_EQ(b, board_otp_read(b, 0, 16), -EOPNOTSUPP);
	CHECK_EQ(b, board_otp_write(b, 0, 16), -EOPNOTSUPP);
	CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, 512), -EOPNOTSUPP);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, 512), -EOPNOTSUPP);
	CHECK(b, board_unchanged(b));
	CHECK_EQ(b, board_stored(b), 0);
}

/* With no fail flag, only a read-back shows a job that failed. */
static struct board *start_failing(struct kunit *test, const char *options)
{
	struct board *b = board_start(test, options);

	if (b->minimal && !part_has(b, HAS_FAIL_FLAGS))
		board_set_verify(b, "standard");
	return b;
}

/* A program that was never seen is sent again, so these outlast a slow CPU's first look. */
static void failed_program_is_reported(struct kunit *test)
{
	struct board *b = start_failing(test, "busy=400:fail-job=3");
	size_t done;

	CHECK_EQ(b, mtd_write(b->mtd, 100, 5 * PAGE, &done, b->data), -EIO);
	CHECK_EQ(b, done, 3 * PAGE - 100);
	CHECK_OK(b, memcmp(b->cells->array + 100, b->data, done - PAGE));
	CHECK(b, board_is_blank(b, 3 * PAGE, 3 * PAGE));
	board_check_works(b);
}

static void failed_erase_is_reported(struct kunit *test)
{
	struct board *b = start_failing(test, "fill=0:fail-job=2");
	struct erase_info request = { .addr = SZ_64K - SZ_4K, .len = SZ_128K };

	CHECK_EQ(b, mtd_erase(b->mtd, &request), -EIO);
	CHECK_EQ(b, request.fail_addr, SZ_64K);
	CHECK(b, board_is_blank(b, SZ_64K - SZ_4K, SZ_4K));
	board_check_works(b);
}

static void cut_next_job(struct board *b)
{
	board_control(b, "cut-job=1");
	b->aborted++;
}

/* No flag is set, the chip answers again, and only the cells show it. */
static void dip_during_a_job_is_reported(struct kunit *test)
{
	struct board *b = test->priv;
	u32 pull;
	int ret;

	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, QUAD ":busy=10:dip:pull=%u", pull);
		board_bind(b);

		/* In OTP mode's place lies an array that looks like the result. */
		CHECK_OK(b, board_otp_write(b, 0, PAGE));
		cut_next_job(b);
		CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, b->part->otp_size), -EIO);

		if (b->minimal)
			continue;

		/* A program that the dip ended before the first look is sent again. */
		cut_next_job(b);
		ret = board_write(b, 0, PAGE);
		CHECK_EQ(b, ret, memcmp(b->cells->array, b->data, PAGE) ? -EIO : 0);
		/* After a late dip, only a quad read-back could show that QE had gone. */
		b->violations = part_has(b, IS_XMC) && board_counters(b)->violations;
		board_clear_counters(b);

		/* An erase that is known to have been cut short is done again. */
		board_control(b, "fill=0");
		cut_next_job(b);
		ret = board_erase(b, 0, SZ_64K);
		CHECK_EQ(b, ret, board_is_blank(b, 0, SZ_64K) ? 0 : -EIO);
		board_check_works(b);
	}
}

static void failed_status_write_is_reported(struct kunit *test)
{
	struct board *b = board_start(test, "fail-job=1");

	CHECK_EQ(b, mtd_lock(b->mtd, 0, b->part->size), -EIO);
	CHECK(b, board_protects(b, 0, 0));
	board_check_works(b);
}

/* A reset then shows the volatile value of SR3, as if that were the stored one. */
static void reset_that_keeps_sr3_fakes_no_store(struct kunit *test)
{
	struct board *b = test->priv;
	u32 start, on, by_driver;
	int ret;

	board_fit(b, "reset-keeps-sr3");
	start = board_stored(b);
	for (on = 0; on <= 1; on++) {
		for (by_driver = 0; by_driver <= 1; by_driver++) {
			const char *setting = on ? "reset-pin on" : "reset-pin off";
			u32 wanted = on ? start | XMC_HRSW : start;

			board_step(b, "on %u, by the driver %u", on, by_driver);
			board_reset(b, wanted ^ XMC_HRSW);
			if (!by_driver)
				board_control(b, "live-sr3=%u", wanted >> 16);
			board_bind(b);
			if (by_driver)
				CHECK_OK(b, board_store(b, "pin_function", on ? "reset" : "hold"));

			CHECK_OK(b, board_show(b, "stored_settings"));
			CHECK(b, !strstr(b->text, setting));
			ret = board_store(b, "stored_settings", setting);
			CHECK_EQ(b, board_stored(b), ret ? wanted ^ XMC_HRSW : wanted);
			CHECK_EQ(b, board_live(b), wanted);
		}
	}
}

/* Nor may the store of one setting take another's volatile value along. */
static void reset_that_keeps_sr3_stores_no_other_setting(struct kunit *test)
{
	struct board *b = board_start(test, "reset-keeps-sr3");
	u32 start = board_stored(b);
	int ret;

	CHECK_OK(b, board_store(b, "pin_function", "reset"));
	ret = board_store(b, "stored_settings", "high-frequency-mode on");
	CHECK_EQ(b, board_stored(b), ret ? start : start | XMC_HFM);
}

static void ignored_commands_are_reported(struct kunit *test)
{
	struct board *b = board_start(test, "fill=0x7f");

	board_control(b, "ignore=0x06");
	CHECK_EQ(b, board_write(b, 0, PAGE), -EIO);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
	board_control(b, "ignore=0x02");
	CHECK_EQ(b, board_write(b, 0, PAGE), -EIO);
	board_control(b, "ignore=0x20");
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
	board_control(b, "overhead-ns=300000");
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
	CHECK(b, board_is_at_rest(b));
}

static int do_job(struct board *b, enum job job)
{
	static const u32 sizes[] = { SZ_4K, SZ_32K, SZ_64K };

	if (job == WRITE_STATUS)
		return board_lock_top(b, bp0_len(b));
	if (job == PROGRAM)
		return board_write(b, 0, PAGE);
	return board_erase(b, 0, job == ERASE_CHIP ? b->part->size : sizes[job - ERASE_4K]);
}

static void slowest_allowed_chip_is_waited_for(struct kunit *test)
{
	struct board *b = board_start(test, "");
	enum job job;

	for (job = 0; job < JOBS; job++) {
		/* KUnit ends a case after 300 s, and xm25qh128c's chip erase may take 560. */
		u32 ms = min(b->part->max_ms[job], 280000U);

		/* The driver then uses blocks, which have had their turn. */
		if (job == ERASE_CHIP && b->erase_suspend && part_has(b, HAS_SUSPEND))
			break;

		board_step(b, "job %d", job);
		board_control(b, "busy=%u", ms * 1000 / b->part->typical_us[job] * 100);
		CHECK_OK(b, do_job(b, job));
		if (job == WRITE_STATUS)
			CHECK_OK(b, board_unlock_all(b));
	}
}

static void stuck_chip_times_out_and_recovers(struct kunit *test)
{
	struct board *b = board_start(test, "");
	enum job job;

	for (job = 0; job < ERASE_CHIP; job++) {
		board_step(b, "job %d", job);
		board_watch_log(b);
		board_control(b, "stuck=1");
		CHECK_EQ(b, do_job(b, job), -ETIMEDOUT);
		CHECK_EQ(b, board_logged(b, "stays busy past its datasheet's limit"), 1);
		/* Each time-out takes 40 s of the 300 s that KUnit allows. */
		if (job == PROGRAM)
			CHECK_EQ(b, board_read(b, 0, 1), -ETIMEDOUT);
		board_control(b, "stuck=0");
		board_check_works(b);
	}
}

static struct kunit_case faults[] = {
	KUNIT_CASE_PARAM(error_before_each_operation, part_families),
	KUNIT_CASE_PARAM(error_after_each_operation, part_families),
	KUNIT_CASE_PARAM(chip_vanishes_at_each_operation, part_families),
	KUNIT_CASE_PARAM(absent_chip_never_succeeds, all_parts),
	KUNIT_CASE_PARAM(otp_mode_that_cannot_be_left, eon_parts),
	KUNIT_CASE(en25qa32b_that_misses_otp_mode),
	KUNIT_CASE_PARAM(failed_program_is_reported, all_parts),
	KUNIT_CASE_PARAM(failed_erase_is_reported, all_parts),
	KUNIT_CASE_PARAM(dip_during_a_job_is_reported, all_parts),
	KUNIT_CASE_PARAM(failed_status_write_is_reported, all_parts),
	KUNIT_CASE_PARAM(reset_that_keeps_sr3_fakes_no_store, xmc_b_parts),
	KUNIT_CASE_PARAM(reset_that_keeps_sr3_stores_no_other_setting, xmc_b_parts),
	KUNIT_CASE_PARAM(ignored_commands_are_reported, all_parts),
	KUNIT_CASE_PARAM(slowest_allowed_chip_is_waited_for, all_parts),
	KUNIT_CASE_PARAM(stuck_chip_times_out_and_recovers, all_parts),
	{}
};

BOARD_SUITE("snx-faults", faults);

/* IO3 is stuck high, which a read mode shows only once it is tried on data. */
#define BAD_QUAD	QUAD ":high-lines=8:errno=22"

static void check_data_and_otp(struct board *b)
{
	board_control(b, "fail-op=0");
	memcpy(b->cells->array, b->data, PAGE);
	CHECK(b, board_reads_array(b, 0, PAGE));

	memcpy(b->cells->otp, b->data, PAGE);
	CHECK_OK(b, board_otp_read(b, 0, PAGE));
	CHECK_OK(b, memcmp(b->buffer, b->data, PAGE));
	CHECK_EQ(b, board_has_file(b, "unique_id"), b->part->unique_id_len > 0);
}

static void start_blank(struct board *b)
{
	board_unbind(b);
	memset(b->cells->array, 0xff, PAGE);
	memset(b->cells->otp, 0xff, PAGE);
	board_cycle_power(b);
}

/* One EINVAL does not show that the controller can never send the operation. */
static void one_einval_in_a_read_costs_nothing(struct kunit *test)
{
	struct board *b = test->priv;
	u32 has_data, op;

	board_fit(b, BAD_QUAD);
	for (has_data = 0; has_data <= 1; has_data++) {
		bool struck = true;

		for (op = 1; struck; op++) {
			board_step(b, "data %u, fail-op=%u", has_data, op);
			start_blank(b);
			board_bind(b);
			memcpy(b->cells->array, b->data, has_data * PAGE);
			board_clear_counters(b);
			board_control(b, "fail-op=%u", op);
			if (!board_read(b, 0, PAGE))
				CHECK_OK(b, memcmp(b->buffer, b->cells->array, PAGE));
			struck = board_counters(b)->operations >= op;
			check_data_and_otp(b);
		}
	}
}

static void one_einval_in_the_probe_costs_nothing(struct kunit *test)
{
	struct board *b = test->priv;
	bool struck = true;
	u32 op;

	board_fit(b, BAD_QUAD);
	for (op = 1; struck; op++) {
		int ret;

		board_step(b, "fail-op=%u", op);
		start_blank(b);
		board_clear_counters(b);
		board_control(b, "fail-op=%u", op);
		ret = board_try_bind(b);
		struck = board_counters(b)->operations >= op;
		if (ret && struck)
			ret = board_try_bind(b);
		CHECK_OK(b, ret);
		check_data_and_otp(b);
	}
}

static int erase_sector(struct board *b, u32 from, u32 len)
{
	return board_erase(b, from, SZ_4K);
}

/* To the user, EPERM means frozen registers. With SRP set, WP# is a likely cause of that. */
static void eperm_of_the_controller_is_eio(struct kunit *test)
{
	static int (* const requests[])(struct board *b, u32 from, u32 len) = {
		board_write, erase_sector, board_read,
	};
	struct board *b = test->priv;
	u32 i, op;

	board_fit(b, "busy=2:errno=%d:sr1=%u", EPERM, part_has(b, HAS_SRP) ? 0x84 : 0x04);
	board_bind(b);
	for (i = 0; i < ARRAY_SIZE(requests); i++) {
		bool struck = true;

		board_watch_log(b);
		for (op = 1; struck; op++) {
			int ret;

			board_step(b, "%ps, fail-op=%u", requests[i], op);
			CHECK_OK(b, board_erase(b, 0, SZ_4K));
			board_clear_counters(b);
			board_control(b, "fail-op=%u", op);
			ret = requests[i](b, 0, PAGE);
			struck = board_counters(b)->operations >= op;
			board_control(b, "fail-op=0");
			CHECK_EQ(b, ret, struck ? -EIO : 0);
			CHECK_EQ(b, board_logged(b, "WP#"), 0);
		}
	}
}

static struct kunit_case errnos_of_controllers[] = {
	KUNIT_CASE_PARAM(timeout_at_each_operation, part_families),
	KUNIT_CASE_PARAM(refusal_at_each_operation, part_families),
	KUNIT_CASE_PARAM(other_error_at_each_operation, part_families),
	KUNIT_CASE_PARAM(one_einval_in_a_read_costs_nothing, part_families),
	KUNIT_CASE_PARAM(one_einval_in_the_probe_costs_nothing, part_families),
	KUNIT_CASE_PARAM(eperm_of_the_controller_is_eio, part_families),
	{}
};

BOARD_SUITE("snx-errnos", errnos_of_controllers);
