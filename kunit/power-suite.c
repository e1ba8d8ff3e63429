// SPDX-License-Identifier: GPL-2.0
/* System sleep, idle power-down, shutdown and unbinding. */
#include <linux/pm_runtime.h>

#include "board.h"

static void set_volatile_values(struct board *b)
{
	if (part_has(b, HAS_SR3)) {
		CHECK_OK(b, board_store(b, "drive_strength", "50"));
		CHECK_OK(b, board_store(b, "pin_function", "reset"));
	}
	if (part_has(b, HAS_VOLATILE))
		board_use_volatile_locks(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_64K));
}

static void sleep_and_compare(struct board *b, const char *meanwhile)
{
	u32 live = board_live(b), stored = board_stored(b);

	board_step(b, "%s", meanwhile);
	CHECK_OK(b, board_suspend(b));
	CHECK(b, board_state(b)->asleep);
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
	if (part_has(b, IS_EON | HAS_SR3))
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

	board_control(b, "power=cycle");
	CHECK(b, board_reads_array(b, 1, PAGE));
	/* Only the data of that first quad read could show that QE had gone. */
	b->violations = part_has(b, IS_XMC);
	board_control(b, "power=cycle");
	CHECK_OK(b, board_erase(b, 0, SZ_4K));
	board_check_works(b);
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

static void unbinding_with_the_mtd_open(struct kunit *test)
{
	struct board *b = board_start(test, "");

	device_release_driver(&b->spi->dev);
	board_clear_counters(b);
	CHECK_EQ(b, board_read(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_write(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -ENODEV);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, b->part->size), -ENODEV);
	CHECK_EQ(b, board_otp_read(b, 0, 1), -ENODEV);
	CHECK_EQ(b, board_counters(b)->operations, 0);
}

static struct kunit_case power[] = {
	KUNIT_CASE_PARAM(resume_restores_everything_volatile, all_parts),
	KUNIT_CASE_PARAM(resume_restores_lock_down, xmc_parts),
	KUNIT_CASE_PARAM(resume_says_if_it_cannot_restore, volatile_parts),
	KUNIT_CASE_PARAM(chip_loses_power_unannounced, all_parts),
	KUNIT_CASE_PARAM(idle_power_down_is_opt_in, all_parts),
	KUNIT_CASE_PARAM(shutdown_and_removal_wake_the_chip, all_parts),
	KUNIT_CASE_PARAM(unbinding_with_the_mtd_open, all_parts),
	{}
};

BOARD_SUITE("snx-power", power);
