// SPDX-License-Identifier: GPL-2.0
/* System sleep, idle power-down, shutdown and unbinding. */
#include <linux/kthread.h>
#include <linux/pm_runtime.h>
#include <linux/spi/spi-mem.h>

#include "board.h"

static void set_volatile_values(struct board *b)
{
	if (part_has(b, HAS_SR3)) {
		CHECK_OK(b, board_store(b, "drive_strength", "50"));
		CHECK_OK(b, board_store(b, "pin_function", "reset"));
	}
	if (part_has(b, HAS_VOLATILE))
		board_use_volatile_locks(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, bp0_len(b)));
}

static void sleep_and_compare(struct board *b, const char *meanwhile)
{
	u32 live = board_live(b), stored = board_stored(b);

	board_step(b, "%s", meanwhile);
	CHECK_OK(b, board_suspend(b));
	CHECK(b, board_is_at_rest(b));
	board_control(b, "%s", meanwhile);
	CHECK_OK(b, board_resume(b));
	CHECK(b, board_is_at_rest(b));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_stored(b), stored);
	board_check_works(b);
}

static void resume_restores_everything_volatile(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);

	set_volatile_values(b);
	sleep_and_compare(b, "");
	sleep_and_compare(b, "power=cycle");
	/* The boot loader may run on the way up. */
	if (part_has(b, HAS_DUMMY_BITS))
		sleep_and_compare(b, "power=cycle:live-sr3=0x20:state=qpi");
	if (part_has(b, IS_XMC))
		sleep_and_compare(b, "power=cycle:wrap=32");
}

static void resume_restores_lock_down(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);

	set_volatile_values(b);
	CHECK_OK(b, board_store(b, "lock_down", "1"));
	sleep_and_compare(b, "");
	sleep_and_compare(b, "power=cycle");
}

/* Others that suspend after us, or resume before us, may still use the flash. */
static void request_during_sleep_loses_no_lock(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":fill=random");
	u32 live;

	set_volatile_values(b);
	live = board_live(b);
	CHECK_OK(b, board_suspend(b));
	CHECK(b, board_reads_array(b, 1, PAGE));
	board_cycle_power(b);
	CHECK(b, board_reads_array(b, 1, PAGE));
	CHECK_EQ(b, board_live(b), live);

	/* What is changed meanwhile comes back too. */
	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	board_cycle_power(b);
	CHECK_OK(b, board_resume(b));
	CHECK(b, board_protects(b, 0, b->part->size));
}

static void resume_says_if_it_cannot_restore(struct kunit *test)
{
	struct board *b = board_start(test, "");

	set_volatile_values(b);
	CHECK_OK(b, board_suspend(b));
	board_control(b, "power=cycle:sr1=0x80:wp=0");
	board_watch_log(b);
	CHECK_OK(b, board_resume(b));
	CHECK_EQ(b, board_logged(b, "could not put the volatile locks"), 1);
	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_64K), 0);
}

static void chip_loses_power_unannounced(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":fill=random");

	board_cycle_power(b);
	CHECK(b, board_reads_array(b, 1, PAGE));
	/* Only the data of that first quad read could show that QE had gone. */
	b->violations = part_has(b, IS_XMC);
	board_cycle_power(b);
	CHECK_OK(b, board_erase(b, 0, SZ_4K));
	board_check_works(b);
}

/* The bit that 32h needs on en25qh64a is in no register that a write would otherwise read. */
static void quad_program_after_an_unannounced_loss(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "quad_program", "1");
	board_start(test, QUAD);
	board_set_verify(b, "standard");
	board_cycle_power(b);
	CHECK_OK(b, board_write(b, 0, PAGE));
	CHECK_OK(b, memcmp(b->cells->array, b->data, PAGE));
	CHECK_EQ(b, board_counters(b)->opcodes[0x32], 1);
}

static void go_idle(struct board *b)
{
	pm_runtime_allow(&b->spi->dev);
	pm_runtime_barrier(&b->spi->dev);
	CHECK_THAT(b, pm_runtime_suspend(&b->spi->dev), >=, 0);
	CHECK(b, board_state(b)->asleep);
}

static void idle_power_down_is_opt_in(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);

	CHECK_EQ(b, pm_runtime_suspend(&b->spi->dev), -EAGAIN);
	set_volatile_values(b);
	go_idle(b);
	board_check_works(b);
	go_idle(b);
	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_64K), 1);

	go_idle(b);
	CHECK_OK(b, board_suspend(b));
	CHECK_OK(b, board_resume(b));
	CHECK(b, board_state(b)->asleep);

	/* A wake-up that fails is tried again. */
	board_control(b, "fail-op=1");
	board_check_works(b);

	go_idle(b);
	board_rebind(b);
	CHECK_EQ(b, pm_runtime_suspend(&b->spi->dev), -EAGAIN);
}

static void shutdown_and_removal_wake_the_chip(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);

	go_idle(b);
	b->spi->dev.bus->shutdown(&b->spi->dev);
	CHECK(b, board_is_at_rest(b));

	board_rebind(b);
	go_idle(b);
	board_unbind(b);
	CHECK(b, board_is_at_rest(b));
}

/**
 * struct background - a task that erases until that fails, and then reads, as UBI does
 * @board: where
 * @done: it has ended
 * @erase_result: of the last erase
 * @read_result: of the read
 */
struct background {
	struct board *board;
	struct completion done;
	int erase_result;
	int read_result;
};

static int erase_in_background(void *data)
{
	struct background *task = data;
	size_t done;
	int i;

	for (i = 0; i < 8 && !task->erase_result; i++) {
		task->erase_result = board_erase(task->board, 0, SZ_4K);
		fsleep(10);
	}

	task->read_result = mtd_read(task->board->mtd, 0, PAGE, &done, task->board->buffer);
	kthread_complete_and_exit(&task->done, 0);
}

static void chip_stays_idle_after_shutdown(struct kunit *test)
{
	struct background task = { board_start(test, QUAD) };
	struct board *b = task.board;
	u64 busy_ns;

	init_completion(&task.done);
	CHECK(b, !IS_ERR(kthread_run(erase_in_background, &task, "eraser")));
	msleep(60);
	b->spi->dev.bus->shutdown(&b->spi->dev);
	busy_ns = board_counters(b)->busy_ns;
	wait_for_completion(&task.done);

	CHECK_THAT(b, busy_ns, >, 0);
	CHECK_EQ(b, board_counters(b)->busy_ns, busy_ns);
	CHECK_EQ(b, task.erase_result, -ESHUTDOWN);
	CHECK_OK(b, task.read_result);
	CHECK(b, board_is_at_rest(b));
}

static void sleep_powers_down_only_if_asked(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, board_suspend(b));
	CHECK_OK(b, board_resume(b));
	CHECK_EQ(b, board_counters(b)->opcodes[0xb9], 0);

	/* With no idle time-out, "auto" concerns system sleep alone. */
	pm_runtime_set_autosuspend_delay(&b->spi->dev, -1);
	pm_runtime_allow(&b->spi->dev);
	CHECK_OK(b, board_suspend(b));
	CHECK(b, board_state(b)->asleep);
	CHECK_OK(b, board_resume(b));
	CHECK(b, board_is_at_rest(b));
}

static void dead_or_stuck_chip_lets_the_system_sleep(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_control(b, "power=off");
	CHECK_OK(b, board_suspend(b));
	CHECK_OK(b, board_resume(b));
	CHECK_EQ(b, board_read(b, 0, 1), -EIO);

	board_control(b, "power=on");
	board_check_works(b);

	board_control(b, "stuck=1");
	CHECK_EQ(b, board_write(b, 0, 1), -ETIMEDOUT);
	CHECK_OK(b, board_suspend(b));
	CHECK_OK(b, board_resume(b));
	board_control(b, "stuck=0");
	board_check_works(b);
}

static void check_reboot_finds_the_same(struct board *b, const char *options)
{
	u32 before;

	board_fit(b, QUAD ":fill=random:%s", options);
	before = board_live(b);
	board_bind(b);
	CHECK(b, board_reads_array(b, 1, PAGE));
	board_unbind(b);
	CHECK_EQ(b, board_live(b), before);

	/* The user's own volatile lock stays, and a late request still works. */
	board_bind(b);
	if (part_has(b, HAS_VOLATILE))
		board_use_volatile_locks(b);
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	b->spi->dev.bus->shutdown(&b->spi->dev);
	board_check_works(b);
	CHECK_EQ(b, board_live(b) & ~0xff, before & ~0xff);
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
}

static void warm_reboot_finds_our_bits_as_they_were(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "quad_program", "1");
	check_reboot_finds_the_same(b, "");
	if (part_has(b, IS_XMC))
		check_reboot_finds_the_same(b, "live-sr2=0x02");
	if (part_has(b, HAS_DUMMY_BITS))
		check_reboot_finds_the_same(b, "live-sr3=0x20");
}

/* The supply comes up just before the probe, and the first write follows it at once. */
static void writes_wait_for_the_power_up_time(struct kunit *test)
{
	struct board *b = test->priv;
	u32 width;

	for (width = 1; width <= 4; width *= 4) {
		board_fit(b, "tx=%u:rx=%u:power=cycle", width, width);
		board_bind(b);
		CHECK_OK(b, board_show(b, "read_mode"));
		CHECK_EQ(b, b->text[4] - '0', width);
		board_check_works(b);
	}
}

static void unbinding_with_the_mtd_open(struct kunit *test)
{
	struct board *b = board_start(test, "");
	struct otp_info *info = (struct otp_info *)b->buffer;
	struct mtd_info *mtd = b->mtd;
	size_t done;

	device_release_driver(&b->spi->dev);
	board_clear_counters(b);
	CHECK_EQ(b, board_read(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_write(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -ENODEV);
	CHECK_EQ(b, mtd_lock(mtd, 0, b->part->size), -ENODEV);
	CHECK_EQ(b, mtd_unlock(mtd, 0, b->part->size), -ENODEV);
	CHECK_EQ(b, mtd_is_locked(mtd, 0, b->part->size), -ENODEV);
	CHECK_EQ(b, mtd_get_user_prot_info(mtd, PAGE, &done, info), -ENODEV);
	CHECK_EQ(b, board_otp_read(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_otp_write(b, 0, 1), -ENODEV);
	CHECK_EQ(b, mtd_erase_user_prot_reg(mtd, 0, b->part->otp_size), -ENODEV);
	CHECK_EQ(b, mtd_lock_user_prot_reg(mtd, 0, b->part->otp_size), -ENODEV);
	if (mtd->_read_fact_prot_reg) {
		CHECK_EQ(b, mtd_get_fact_prot_info(mtd, PAGE, &done, info), -ENODEV);
		CHECK_EQ(b, mtd_read_fact_prot_reg(mtd, 0, 1, &done, b->buffer), -ENODEV);
	}
	CHECK_EQ(b, board_counters(b)->operations, 0);
}

/* A controller may give the MTD a name that lasts only as long as the binding. */
static void name_outlasts_the_binding(struct kunit *test)
{
	struct board *b = board_start(test, "");
	const struct spi_mem *spimem = spi_get_drvdata(b->spi);

	KUNIT_EXPECT_PTR_NE(test, b->mtd->name, spimem->name);
	device_release_driver(&b->spi->dev);
	KUNIT_EXPECT_STREQ(test, b->mtd->name, dev_name(&b->spi->dev));
}

/* The chip then protects its top, and the driver has last seen it protect the bottom. */
static struct board *lose_a_volatile_bottom_lock(struct kunit *test)
{
	struct board *b = board_start(test, "fill=0x5a");

	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	snprintf(b->text, PAGE, "0 %u volatile", bp1_len(b));
	CHECK_OK(b, board_store(b, "protected_range", b->text));
	board_cycle_power(b);
	board_remember(b);
	return b;
}

static void stored_lock_that_returns_stops_the_whole_request(struct kunit *test)
{
	struct board *b = lose_a_volatile_bottom_lock(test);
	u32 edge = top(b, bp1_len(b));

	CHECK_EQ(b, board_erase(b, edge - SZ_64K, SZ_128K), -EROFS);
	CHECK(b, board_unchanged(b));

	lose_a_volatile_bottom_lock(test);
	CHECK_EQ(b, board_write(b, edge - PAGE, 2 * PAGE), -EROFS);
	CHECK(b, board_unchanged(b));
}

static void volatile_lock_that_is_gone_refuses_nothing(struct kunit *test)
{
	struct board *b = lose_a_volatile_bottom_lock(test);
	int ret = board_write(b, 0, PAGE);

	CHECK_EQ(b, ret, board_protects(b, 0, bp1_len(b)) ? -EROFS : 0);
	if (!ret)
		board_program_copy(b, 0, PAGE);
	CHECK(b, board_unchanged(b));

	lose_a_volatile_bottom_lock(test);
	ret = board_erase(b, 0, SZ_4K);
	CHECK_EQ(b, ret, board_protects(b, 0, bp1_len(b)) ? -EROFS : 0);
	CHECK_EQ(b, board_is_blank(b, 0, SZ_4K), !ret);
}

static struct kunit_case power[] = {
	KUNIT_CASE_PARAM(resume_restores_everything_volatile, all_parts),
	KUNIT_CASE_PARAM(resume_restores_lock_down, xmc_parts),
	KUNIT_CASE_PARAM(request_during_sleep_loses_no_lock, volatile_parts),
	KUNIT_CASE_PARAM(resume_says_if_it_cannot_restore, volatile_parts),
	KUNIT_CASE_PARAM(chip_loses_power_unannounced, all_parts),
	KUNIT_CASE_PARAM(quad_program_after_an_unannounced_loss, quad_program_parts),
	KUNIT_CASE_PARAM(idle_power_down_is_opt_in, all_parts),
	KUNIT_CASE_PARAM(shutdown_and_removal_wake_the_chip, all_parts),
	KUNIT_CASE_PARAM(chip_stays_idle_after_shutdown, all_parts),
	KUNIT_CASE_PARAM(sleep_powers_down_only_if_asked, all_parts),
	KUNIT_CASE_PARAM(dead_or_stuck_chip_lets_the_system_sleep, all_parts),
	KUNIT_CASE_PARAM(warm_reboot_finds_our_bits_as_they_were, all_parts),
	KUNIT_CASE_PARAM(writes_wait_for_the_power_up_time, all_parts),
	KUNIT_CASE_PARAM(unbinding_with_the_mtd_open, all_parts),
	KUNIT_CASE_PARAM(name_outlasts_the_binding, all_parts),
	KUNIT_CASE_PARAM(stored_lock_that_returns_stops_the_whole_request, volatile_parts),
	KUNIT_CASE_PARAM(volatile_lock_that_is_gone_refuses_nothing, volatile_parts),
	{}
};

BOARD_SUITE("snx-power", power);
