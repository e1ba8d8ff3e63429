// SPDX-License-Identifier: GPL-2.0
/* Declared protection: the driver's refusal, the chip's own lock, and lifting both. */
#include "declaration.h"

#define NOTHING	((struct span){})

static struct board *start_router(struct kunit *test, const char *options)
{
	struct board *b = test->priv;

	board_fit(b, "busy=2:%s", options);
	board_set_parameter(b, "erase_size", "4096");
	board_declare(b, boot_len(b), SZ_64K);
	board_bind(b);
	return b;
}

static bool locks(struct board *b, struct span span)
{
	return board_protects(b, span.start, span_len(span));
}

static void check_refusals(struct board *b)
{
	u32 end = boot_len(b), art = top(b, SZ_64K);

	board_remember(b);
	CHECK_EQ(b, board_write(b, 0, 1), -EROFS);
	CHECK_EQ(b, board_write(b, end - 1, 2), -EROFS);
	CHECK_EQ(b, board_write(b, art - PAGE, PAGE + 1), -EROFS);
	CHECK_EQ(b, board_erase(b, end - SZ_4K, SZ_8K), -EROFS);
	CHECK_EQ(b, board_erase(b, art - SZ_4K, SZ_8K), -EROFS);
	CHECK_EQ(b, board_erase(b, 0, b->part->size), -EROFS);
	CHECK(b, board_unchanged(b));
}

static void both_layers_are_in_force_after_the_probe(struct kunit *test)
{
	struct board *b = test->priv;
	int quad;

	for (quad = 0; quad <= 1; quad++) {
		start_router(test, quad ? QUAD ":fill=0x5a" : "fill=0x5a");
		CHECK(b, locks(b, best_declared_lock(b, NOTHING)));
		CHECK_EQ(b, board_live(b) & SR1_SRP, 0);
		check_refusals(b);
		CHECK_OK(b, erase_elsewhere(b));
		CHECK_OK(b, board_write(b, top(b, SZ_64K + 1), 1));

		/* Only a part without volatile locks stores it, and only once. */
		board_rebind(b);
		CHECK_EQ(b, board_counters(b)->nv_writes, !part_has(b, HAS_VOLATILE));
		CHECK(b, board_will_protect(b, 0, 0) == part_has(b, HAS_VOLATILE));
	}
}

static void lock_takes_in_what_it_can(struct kunit *test)
{
	static const u32 lens[] = { 0, SZ_4K, 3 * SZ_4K, SZ_64K, SZ_64K + 100, SZ_128K, SZ_256K };
	struct board *b = test->priv;
	u32 boot, art;

	board_fit(b, "busy=1");
	for (boot = 0; boot < ARRAY_SIZE(lens); boot++) {
		for (art = 0; art < ARRAY_SIZE(lens); art++) {
			board_step(b, "u-boot %#x, art %#x", lens[boot], lens[art]);
			board_reset(b, board_stored(b) & ~0xff);
			board_declare(b, lens[boot], lens[art]);
			board_bind(b);
			CHECK(b, locks(b, best_declared_lock(b, NOTHING)));
		}
	}
}

static void lock_that_is_there_is_only_widened(struct kunit *test)
{
	struct board *b = test->priv;
	struct span before = protected_by(b->part, SR1_BP0);

	board_fit(b, "sr1=%#lx", SR1_BP0);
	board_declare(b, SZ_64K, bp1_len(b));
	board_bind(b);
	CHECK(b, locks(b, best_declared_lock(b, before)));
	CHECK(b, span_holds(protected_by(b->part, board_live(b)), b->declared[1]));

	board_reset(b, (board_stored(b) & ~0xff) | SR1_BP0);
	board_declare(b, SZ_128K, 0);
	board_bind(b);
	CHECK(b, locks(b, best_declared_lock(b, before)));
	CHECK_EQ(b, board_write(b, 0, 1), -EROFS);
}

static void driver_refuses_where_the_chip_cannot(struct kunit *test)
{
	static const char * const boards[] = { "sr1=0x80:wp=0", "monitor=1", "ignore=0x01" };
	struct board *b = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		start_router(test, boards[i]);
		CHECK(b, locks(b, NOTHING) || !part_has(b, HAS_VOLATILE));
		check_refusals(b);
		CHECK_OK(b, write_elsewhere(b));
		CHECK(b, board_is_at_rest(b));
	}
}

/* TB in SR1's place would be BP1, which locks the top. */
static void dropped_3ah_locks_no_other_range(struct kunit *test)
{
	struct board *b = start_router(test, "ignore=0x3a");

	CHECK(b, locks(b, NOTHING));
	check_refusals(b);
}

static void names_are_taken_as_people_type_them(struct kunit *test)
{
	struct board *b = test->priv;
	char text[300];

	b->part = datasheet_of("xm25qh40b");
	board_fit(b, "busy=1");
	board_declare(b, SZ_64K, SZ_64K);
	board_set_parameter(b, "keep_protected", " ART, kernel,,U-Boot\n");
	board_watch_log(b);
	board_bind(b);
	CHECK_EQ(b, board_logged(b, "keep_protected names kernel,"), 1);
	CHECK_EQ(b, board_logged(b, "keep_protected names"), 1);
	CHECK(b, board_shows(b, "declared_ranges", "0x000000 0x010000\n0x070000 0x010000"));

	snprintf(text, sizeof(text), "art,%s,u-boot", dev_name(&b->spi->dev));
	board_set_parameter(b, "keep_protected", text);
	memset(text, 'a', sizeof(text) - 1);
	text[sizeof(text) - 1] = '\0';
	CHECK_EQ(b, board_try_parameter(b, "keep_protected", text), -EINVAL);
	board_rebind(b);
	CHECK(b, board_shows(b, "declared_ranges", "0x000000 0x080000"));
	CHECK(b, board_protects(b, 0, b->part->size));
}

static void lock_comes_back(struct kunit *test)
{
	struct board *b = start_router(test, "");
	struct span lock = best_declared_lock(b, NOTHING);

	board_cycle_power(b);
	CHECK_OK(b, write_elsewhere(b));
	CHECK(b, locks(b, lock));

	board_cycle_power(b);
	CHECK_OK(b, erase_elsewhere(b));
	CHECK(b, locks(b, lock));

	board_cycle_power(b);
	CHECK_EQ(b, board_write(b, 0, 1), -EROFS);
	CHECK(b, locks(b, lock));

	CHECK_OK(b, board_suspend(b));
	board_control(b, "power=cycle");
	CHECK_OK(b, board_resume(b));
	CHECK(b, locks(b, lock));

	board_unbind(b);
	CHECK(b, locks(b, lock));
}

static u32 operations_for_writes(struct board *b)
{
	const struct spi_nor_sim_counters *seen;

	board_clear_counters(b);
	CHECK_OK(b, erase_elsewhere(b));
	CHECK_OK(b, write_elsewhere(b));
	CHECK_OK(b, board_write(b, boot_len(b) + PAGE, 4 * PAGE));
	seen = board_counters(b);
	return seen->operations - seen->opcodes[0x09] - seen->opcodes[0x05];
}

/*
 * Polls are left out: their number follows the clock. The jobs are slow, so that even an
 * emulated machine sees the chip busy, and the driver need not ask why it was not.
 */
static void writes_elsewhere_cost_little_more(struct kunit *test)
{
	struct board *b = test->priv;
	u32 undeclared;

	board_set_parameter(b, "erase_size", "4096");
	undeclared = operations_for_writes(board_start(test, "busy=300"));
	/* Eon's OTP-mode register takes four commands, and a one-page write does not read it. */
	CHECK_THAT(b, operations_for_writes(start_router(test, "busy=300")), <=,
		   undeclared + 2 * 4);
}

static void unlock_frees_no_declared_byte(struct kunit *test)
{
	struct board *b = start_router(test, "");
	u32 live = board_live(b);

	board_watch_log(b);
	CHECK_EQ(b, board_unlock_all(b), -EPERM);
	CHECK_EQ(b, mtd_unlock(b->mtd, boot_len(b) - SZ_4K, SZ_8K), -EPERM);
	CHECK_EQ(b, mtd_unlock(b->mtd, top(b, SZ_4K), SZ_4K), -EPERM);
	CHECK_EQ(b, board_logged(b, "would unlock what keep_protected declares"), 3);
	if (live & 0xff)
		CHECK_EQ(b, board_store(b, "protected_range", "0 0"), -EPERM);
	CHECK_OK(b, mtd_unlock(b->mtd, boot_len(b), SZ_4K));
	CHECK_EQ(b, board_live(b), live);
}

/* Without a declaration, the bottom would be kept. */
static void unlock_keeps_the_declared_end(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "busy=1");
	board_declare(b, 0, bp0_len(b));
	board_bind(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, b->part->size));
	CHECK_OK(b, mtd_unlock(b->mtd, b->part->size / 2, SZ_4K));
	CHECK(b, span_holds(protected_by(b->part, board_live(b)), b->declared[1]));
	CHECK(b, span_holds(protected_by(b->part, board_stored(b)), b->declared[1]));
}

/* As libubootenv does it, to the sector that lies next to a lock. */
static void set_environment(struct board *b, u32 at, u32 len)
{
	CHECK_OK(b, mtd_unlock(b->mtd, at, len));
	CHECK_OK(b, board_erase(b, at, SZ_4K));
	CHECK_OK(b, mtd_lock(b->mtd, at, len));
	CHECK_EQ(b, (board_live(b) | board_stored(b)) & SR1_SRP, 0);
}

static void widening_adds_no_srp(struct kunit *test)
{
	struct board *b = test->priv;
	u32 len = bp0_len(b), at = top(b, 2 * len);

	board_set_parameter(b, "erase_size", "4096");
	board_start(test, "busy=1:wp=0:sr1=0x04");
	set_environment(b, at, len);
	set_environment(b, at, len);
	CHECK(b, board_will_protect(b, at, 2 * len));

	board_fit(b, "busy=1:wp=0");
	board_declare(b, 0, len);
	board_bind(b);
	set_environment(b, at, len);
	set_environment(b, at, len);

	/* A lock that widens nothing still asks for WP#. */
	CHECK_OK(b, board_lock_top(b, len));
	CHECK_EQ(b, board_stored(b) & SR1_SRP, SR1_SRP);
}

static int write_boot_loader(struct board *b)
{
	return board_write(b, 0, 16);
}

static int lock_everything(struct board *b)
{
	return mtd_lock(b->mtd, 0, b->part->size);
}

static void lift_is_for_one_process_and_one_range(struct kunit *test)
{
	struct board *b = start_router(test, "");
	u32 live = board_live(b), stored = board_stored(b);

	CHECK_OK(b, lift_boot_loader(b));
	CHECK(b, locks(b, NOTHING));
	CHECK_OK(b, board_show(b, "lift"));
	CHECK(b, strstarts(b->text, "running 0x000000 0x001000 "));
	CHECK_EQ(b, in_another_process(b, write_boot_loader), -EROFS);
	CHECK_EQ(b, in_another_process(b, lift_boot_loader), -EBUSY);
	CHECK_EQ(b, in_another_process(b, end_lift), -EBUSY);
	CHECK_EQ(b, in_another_process(b, lock_everything), -EBUSY);
	CHECK_OK(b, in_another_process(b, unlock_elsewhere));
	CHECK_OK(b, in_another_process(b, write_elsewhere));
	CHECK_EQ(b, board_write(b, SZ_4K - 1, 2), -EROFS);
	CHECK(b, board_is_blank(b, 0, SZ_8K));
	CHECK_OK(b, write_boot_loader(b));

	CHECK_OK(b, end_lift(b));
	CHECK_OK(b, end_lift(b));
	CHECK(b, board_shows(b, "lift", ""));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_stored(b), stored);
	CHECK_EQ(b, write_boot_loader(b), -EROFS);
}

static void lift_ends_with_its_process(struct kunit *test)
{
	static int (* const next[])(struct board *b) = {
		write_elsewhere, erase_elsewhere, unlock_elsewhere, end_lift,
	};
	struct board *b = start_router(test, "");
	u32 i, live = board_live(b);

	for (i = 0; i < ARRAY_SIZE(next); i++) {
		board_step(b, "%ps", next[i]);
		CHECK_OK(b, in_another_process(b, lift_boot_loader));
		CHECK_OK(b, board_show(b, "lift"));
		CHECK(b, strstarts(b->text, "ended "));
		CHECK_OK(b, next[i](b));
		CHECK_EQ(b, board_live(b), live);
	}

	CHECK_OK(b, in_another_process(b, lift_boot_loader));
	CHECK_EQ(b, write_boot_loader(b), -EROFS);
	CHECK_OK(b, lift_boot_loader(b));
	board_unbind(b);
	CHECK_EQ(b, board_live(b), live);
}

static int write_top(struct board *b)
{
	return board_write(b, top(b, PAGE), 16);
}

static void lift_guards_a_lock_that_is_not_declared(struct kunit *test)
{
	struct board *b = test->priv;
	u32 live;

	board_start(test, part_has(b, HAS_SRP) ? "busy=1:sr1=0x84" : "busy=1:sr1=0x04");
	live = board_live(b);
	CHECK_OK(b, board_lift(b, "%u %u 0 0", top(b, PAGE), PAGE));
	CHECK_EQ(b, in_another_process(b, write_top), -EROFS);
	CHECK_OK(b, write_top(b));
	CHECK_OK(b, end_lift(b));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, !board_counters(b)->nv_writes, part_has(b, HAS_VOLATILE));
}

static int lift_top_block(struct board *b)
{
	return board_lift(b, "0 0 %u %u", top(b, bp0_len(b)), bp0_len(b));
}

static void lock_that_cannot_be_put_back_is_kept_by_the_driver(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1:sr1=0x88");
	u32 lifted = top(b, bp1_len(b));

	CHECK_OK(b, in_another_process(b, lift_top_block));
	board_control(b, "wp=0");
	CHECK_EQ(b, board_write(b, lifted, 16), -EROFS);
	CHECK_EQ(b, end_lift(b), -EPERM);
	CHECK_OK(b, mtd_unlock(b->mtd, 0, SZ_4K));
	CHECK_OK(b, write_boot_loader(b));

	board_control(b, "wp=1");
	CHECK_OK(b, write_boot_loader(b));
	CHECK_EQ(b, board_live(b) & 0xff, 0x88);
}

static void refused_lift_changes_nothing(struct kunit *test)
{
	static const char * const bad[] = {
		"", "0", "0 4k 0", "0 4k 0 0 0", "0 32M", "0 4k 4k 4k",
	};
	struct board *b = start_router(test, "sr1=0x84:wp=0");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		CHECK_EQ(b, board_lift(b, "%s", bad[i]), -EINVAL);
	CHECK_EQ(b, lift_boot_loader(b), -EPERM);
	CHECK(b, board_shows(b, "lift", ""));
	CHECK_EQ(b, write_boot_loader(b), -EROFS);

	/* The chip's lock is at the other end, so only the driver need give way. */
	CHECK_OK(b, board_lift(b, "0 4k"));
	CHECK_OK(b, write_boot_loader(b));
	CHECK_OK(b, end_lift(b));
}

static void wp_pin_is_seen_only_under_srp(struct kunit *test)
{
	struct board *b = board_start(test, "wp=0");
	u32 live;

	CHECK(b, board_shows(b, "wp_pin", "unknown"));
	CHECK(b, board_shows(b, "stored_protection_mode", "software"));
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	live = board_live(b);
	board_clear_counters(b);
	CHECK(b, board_shows(b, "wp_pin", "low"));
	CHECK(b, board_shows(b, "stored_protection_mode", "hardware"));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);

	board_control(b, "wp=1");
	CHECK(b, board_shows(b, "wp_pin", "high"));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_counters(b)->nv_writes, !part_has(b, HAS_VOLATILE));
}

static void frozen_registers_are_reset_only_when_asked(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x84:wp=0");

	CHECK(b, board_shows(b, "stored_protection_mode", "unknown"));
	CHECK_EQ(b, board_store(b, "learn_stored", "1"), -EINVAL);
	CHECK_EQ(b, board_counters(b)->opcodes[0x99], 0);
	CHECK_OK(b, board_store(b, "learn_stored", "Reset\n"));
	CHECK(b, board_shows(b, "stored_protection_mode",
			     part_has(b, HAS_PPB) ? "permanent" : "hardware"));

	board_start(test, "sr1=0x80:live-sr1=0x84:wp=0");
	board_watch_log(b);
	CHECK_EQ(b, board_store(b, "learn_stored", "reset"), -EIO);
	CHECK_EQ(b, board_logged(b, "could not put the volatile locks"), 1);
	if (!part_has(b, HAS_SRP))
		return;

	board_start(test, "live-sr1=0x84:wp=0");
	CHECK_OK(b, board_store(b, "learn_stored", "reset"));
	CHECK_EQ(b, board_live(b) & 0xff, 0x84);
	CHECK(b, board_shows(b, "stored_protection_mode", "software"));
	CHECK(b, board_shows(b, "stored_range", "0x000000 0x000000"));
}

static struct kunit_case declared[] = {
	KUNIT_CASE_PARAM(both_layers_are_in_force_after_the_probe, all_parts),
	KUNIT_CASE_PARAM(lock_takes_in_what_it_can, all_parts),
	KUNIT_CASE_PARAM(lock_that_is_there_is_only_widened, all_parts),
	KUNIT_CASE_PARAM(driver_refuses_where_the_chip_cannot, part_families),
	KUNIT_CASE_PARAM(dropped_3ah_locks_no_other_range, boot_lock_parts),
	KUNIT_CASE(names_are_taken_as_people_type_them),
	KUNIT_CASE_PARAM(lock_comes_back, all_parts),
	KUNIT_CASE_PARAM(writes_elsewhere_cost_little_more, part_families),
	KUNIT_CASE_PARAM(unlock_frees_no_declared_byte, all_parts),
	KUNIT_CASE_PARAM(unlock_keeps_the_declared_end, all_parts),
	KUNIT_CASE_PARAM(widening_adds_no_srp, srp_parts),
	KUNIT_CASE_PARAM(lift_is_for_one_process_and_one_range, all_parts),
	KUNIT_CASE_PARAM(lift_ends_with_its_process, part_families),
	KUNIT_CASE_PARAM(lift_guards_a_lock_that_is_not_declared, all_parts),
	KUNIT_CASE_PARAM(lock_that_cannot_be_put_back_is_kept_by_the_driver, srp_parts),
	KUNIT_CASE_PARAM(refused_lift_changes_nothing, part_families),
	KUNIT_CASE_PARAM(wp_pin_is_seen_only_under_srp, srp_parts),
	KUNIT_CASE_PARAM(frozen_registers_are_reset_only_when_asked, volatile_parts),
	{}
};

BOARD_SUITE("snx-declared", declared);
