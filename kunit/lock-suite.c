// SPDX-License-Identifier: GPL-2.0
/* Locking and unlocking: what is refused, what is kept, and what is written. */
#include "board.h"

static void locks_add_up(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_OK(b, mtd_lock(b->mtd, top(b, bp1_len(b)), bp0_len(b)));
	CHECK(b, board_protects(b, top(b, bp1_len(b)), bp1_len(b)));
	CHECK_OK(b, mtd_lock(b->mtd, top(b, SZ_8K), SZ_4K));
	CHECK(b, board_will_protect(b, top(b, bp1_len(b)), bp1_len(b)));
}

static void inexact_lock_is_refused(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x04");
	u32 before = board_live(b);
	char nearest[64];

	board_watch_log(b);
	CHECK_EQ(b, board_lock_top(b, bp0_len(b) + SZ_4K), -EINVAL);
	snprintf(nearest, sizeof(nearest), "nearest ranges are 0x%06x+0x%x and 0x%06x+0x%x",
		 top(b, bp0_len(b)), bp0_len(b), top(b, bp1_len(b)), bp1_len(b));
	CHECK_EQ(b, board_logged(b, nearest), 1);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, bp0_len(b)), -EINVAL);
	CHECK_EQ(b, board_live(b), before);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void unlock_says_if_it_frees_more(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x08");

	board_watch_log(b);
	CHECK_OK(b, mtd_unlock(b->mtd, top(b, bp1_len(b)), SZ_4K));
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
	CHECK_EQ(b, board_logged(b, "freed more than that"), 1);

	CHECK_OK(b, mtd_unlock(b->mtd, top(b, bp0_len(b)), bp0_len(b)));
	CHECK(b, board_protects(b, 0, 0));
	CHECK_EQ(b, board_logged(b, "freed more than that"), 1);
}

static void no_change_costs_no_write(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);
	const u32 *sent = b->counters.opcodes;

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	board_rebind(b);
	board_clear_counters(b);
	CHECK_OK(b, mtd_unlock(b->mtd, 0, bp0_len(b)));
	board_counters(b);
	CHECK_EQ(b, sent[0x01] + sent[0x31] + sent[0x99], 0);
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void srp_follows_the_lock(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	CHECK_EQ(b, board_stored(b) & SR1_SRP, part_has(b, HAS_SRP) ? SR1_SRP : 0);
	CHECK(b, board_shows(b, "protection_mode", part_has(b, HAS_SRP) ? "hardware" : "software"));
	CHECK_OK(b, mtd_unlock(b->mtd, top(b, bp1_len(b)), bp0_len(b)));
	CHECK_EQ(b, board_stored(b) & SR1_SRP, part_has(b, HAS_SRP) ? SR1_SRP : 0);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, (board_stored(b) | board_live(b)) & 0xffff, 0);

	board_set_parameter(b, "no_wp", "1");
	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	CHECK_EQ(b, (board_stored(b) | board_live(b)) & SR1_SRP, 0);
}

static void wp_pin_is_named(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x84:wp=0");
	int sticks;

	for (sticks = 0; sticks <= 1; sticks++) {
		board_control(b, "wel-sticks=%d", sticks);
		board_watch_log(b);
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
		CHECK_EQ(b, board_lock_top(b, bp1_len(b)), -EPERM);
		CHECK_EQ(b, board_logged(b, "frozen by WP#"), 2);
		CHECK_OK(b, board_lock_top(b, bp0_len(b)));
		CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)) && board_is_at_rest(b));
	}
	board_control(b, "wp=1");
	CHECK_OK(b, board_unlock_all(b));
}

/* WP# tied low: the lock that sets SRP must be complete before SRP bites. */
static void lock_with_wp_low(struct kunit *test)
{
	struct board *b = board_start(test, "wp=0");
	u32 len = part_has(b, IS_XMC) ? b->part->size - SZ_4K : bp1_len(b);

	CHECK_OK(b, board_lock_top(b, len));
	CHECK(b, board_protects(b, top(b, len), len) && board_will_protect(b, top(b, len), len));

	board_set_parameter(b, "quad_wp", "1");
	board_start(test, QUAD ":wp=0:nv-reloads:fill=random");
	CHECK_OK(b, board_lock_top(b, len));
	CHECK(b, board_protects(b, top(b, len), len) && board_will_protect(b, top(b, len), len));
	CHECK(b, board_reads_array(b, 0, PAGE));
}

static void ppb_is_named(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	board_start(test, "sr1=0x84");
	board_watch_log(b);
	CHECK_EQ(b, board_unlock_all(b), -EPERM);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, 512), -EPERM);
	CHECK_EQ(b, board_logged(b, "frozen for good by PPB"), 2);
	CHECK(b, board_shows(b, "protection_mode", "permanent"));
}

static void ignored_status_write_is_an_error(struct kunit *test)
{
	/* On a blank Eon chip the first write is a volatile one, and 50h could be at fault. */
	struct board *b = board_start(test, "ignore=0x01:fill=0x11");

	board_watch_log(b);
	CHECK_EQ(b, board_lock_top(b, bp0_len(b)), -EIO);
	CHECK_EQ(b, board_logged(b, "did not take a status write"), 1);
	CHECK(b, board_is_at_rest(b));
}

static void protected_bytes_stop_the_whole_request(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x04:fill=random");

	board_remember(b);
	board_watch_log(b);
	CHECK_EQ(b, board_write(b, top(b, bp0_len(b)) - 1000, 1001), -EROFS);
	CHECK_EQ(b, board_erase(b, 0, b->part->size), -EROFS);
	CHECK_EQ(b, board_logged(b, "run flash_unlock first"), 2);
	CHECK(b, board_unchanged(b));
	CHECK_EQ(b, board_counters(b)->refused, 0);
}

static void boot_loader_left_every_bp_bit_set(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x3c:fill=0:busy=10");

	CHECK_EQ(b, board_erase(b, 0, b->part->size), -EROFS);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, board_erase(b, 0, b->part->size));
	CHECK(b, board_is_blank(b, 0, b->part->size));
}

static void unrelated_bits_survive(struct kunit *test)
{
	static const char * const readings[] = { "", "nv-reloads", "drops-second-byte" };
	struct board *b = test->priv;
	const u32 stored = XMC_QE | BIT(8 + 4) | (part_has(b, HAS_HFM) ? XMC_HFM : 0);
	int i;

	for (i = 0; i < ARRAY_SIZE(readings); i++) {
		board_fit(b, "rx=4:fill=random:%s", readings[i]);
		board_set_status(b, stored);
		board_bind(b);
		CHECK_OK(b, board_store(b, "pin_function", "reset"));

		CHECK_OK(b, mtd_lock(b->mtd, 0, top(b, SZ_4K)));
		CHECK(b, board_will_protect(b, 0, top(b, SZ_4K)));
		CHECK(b, board_reads_array(b, 1, 999));
		CHECK_OK(b, board_unlock_all(b));
		CHECK_EQ(b, board_live(b), stored | XMC_HRSW);
		CHECK_EQ(b, board_stored(b) & ~(3 << 21), stored);
		CHECK(b, board_reads_array(b, 1, 999));
	}
}

static void volatile_qe_is_never_stored(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":fill=random");

	CHECK_OK(b, mtd_lock(b->mtd, 0, top(b, SZ_4K)));
	CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 0, 256));
	b->burnt = 1;
	CHECK(b, board_live(b) & XMC_QE && !(board_stored(b) & XMC_QE));
	CHECK(b, board_reads_array(b, 1, 999));
}

static void volatile_lock_lasts_until_power_off(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK(b, board_shows(b, "lock_persistence", "persistent"));
	board_use_volatile_locks(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, bp1_len(b)));
	board_rebind(b);
	CHECK(b, board_protects(b, 0, bp1_len(b)));
	CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EROFS);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);

	board_cycle_power(b);
	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, SZ_4K), 0);
	CHECK_OK(b, board_erase(b, 0, SZ_4K));
}

static void persistent_lock_stores_a_volatile_one(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_use_volatile_locks(b);
	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	board_rebind(b);
	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	CHECK(b, board_will_protect(b, top(b, bp1_len(b)), bp1_len(b)));

	board_use_volatile_locks(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, top(b, bp1_len(b)), bp1_len(b)));
	board_rebind(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_will_protect(b, 0, 0));
}

static void bottom_lock_names_both_ways(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_watch_log(b);
	CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EINVAL);
	CHECK_EQ(b, board_logged(b, "write volatile to lock_persistence, or bottom-protection"), 1);
	CHECK_EQ(b, board_lock_top(b, SZ_4K), -EINVAL);
	CHECK_EQ(b, board_logged(b, "or boot-lock-4k to make_permanent"), 1);
	CHECK_EQ(b, board_live(b), 0);
}

/* Stored BP bits under a volatile TB would come back as a lock of the top. */
static void volatile_tb_never_meets_stored_bp(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	for (reading = 0; reading < 4; reading++) {
		board_fit(b, "volatile-clears=%d:nv-reloads=%d", reading & 1, reading >> 1);
		board_bind(b);
		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
		board_rebind(b);

		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_512K), -EINVAL);
		CHECK_EQ(b, mtd_lock(b->mtd, 0, SZ_256K), -EINVAL);
		CHECK(b, board_protects(b, 0, SZ_256K));
		CHECK_OK(b, mtd_unlock(b->mtd, SZ_128K, SZ_128K));
		CHECK(b, board_protects(b, 0, SZ_128K));
		/* Taking the unlock back would not store it either. */
		CHECK_EQ(b, mtd_lock(b->mtd, SZ_128K, SZ_128K), -EINVAL);
		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, SZ_128K, SZ_128K));
		CHECK(b, board_protects(b, 0, SZ_256K));
		CHECK_EQ(b, board_stored(b), 0);
	}
}

static void lock_down_holds_until_power_off(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	for (reading = 0; reading < 4; reading++) {
		board_set_parameter(b, "quad_wp", "1");
		board_fit(b, QUAD ":fill=random:volatile-srp1=%d:nv-reloads=%d", reading & 1,
			  reading >> 1);
		board_bind(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, bp0_len(b)));
		CHECK_OK(b, board_store(b, "lock_down", "0"));
		CHECK_OK(b, board_store(b, "lock_down", "1"));
		CHECK_OK(b, board_store(b, "lock_down", "1"));
		CHECK(b, board_reads_array(b, 0, PAGE));
		board_rebind(b);
		CHECK(b, board_shows(b, "protection_mode", "lock-down"));
		CHECK(b, board_shows(b, "lock_down", "1"));

		board_watch_log(b);
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
		CHECK_EQ(b, mtd_lock(b->mtd, 0, bp1_len(b)), -EPERM);
		CHECK_EQ(b, board_store(b, "lock_down", "0"), -EPERM);
		CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, 256), -EPERM);
		CHECK_EQ(b, board_logged(b, "frozen by lock-down"), 4);
		CHECK(b, board_protects(b, 0, bp0_len(b)));

		/* It is locked already, and SRP0 must not join SRP1. */
		CHECK_OK(b, mtd_lock(b->mtd, 0, bp0_len(b)));
		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, bp0_len(b)));
		CHECK_EQ(b, board_unlock_all(b), -EPERM);

		board_control(b, "power=cycle");
		CHECK(b, board_protects(b, 0, bp0_len(b)));
		CHECK_OK(b, board_unlock_all(b));
	}
}

static void set_persistence(struct board *b, bool persistent)
{
	CHECK_OK(b, board_store(b, "lock_persistence", persistent ? "persistent" : "volatile"));
}

/* Each bit of @choice is the persistence of one step: lock, unlock, lock again. */
static void relock_follows_lock_persistence(struct kunit *test)
{
	struct board *b = board_start(test, "");
	u32 choice, stored;

	for (choice = 0; choice < 8; choice++) {
		board_step(b, "persistence %u", choice);
		board_reset(b, 0);
		board_bind(b);
		set_persistence(b, choice & 1);
		CHECK_OK(b, board_lock_top(b, bp1_len(b)));
		set_persistence(b, choice & 2);
		CHECK_OK(b, mtd_unlock(b->mtd, top(b, bp1_len(b)), bp1_len(b)));

		stored = board_stored(b);
		set_persistence(b, choice & 4);
		CHECK_OK(b, board_lock_top(b, bp1_len(b)));
		CHECK(b, board_protects(b, top(b, bp1_len(b)), bp1_len(b)));
		if (choice & 4)
			CHECK(b, board_will_protect(b, top(b, bp1_len(b)), bp1_len(b)));
		else
			CHECK_EQ(b, board_stored(b), stored);
	}
}

static void lock_never_shrinks_the_stored_one(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x08");

	set_persistence(b, false);
	CHECK_OK(b, board_unlock_all(b));
	set_persistence(b, true);
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
	CHECK(b, board_will_protect(b, top(b, bp1_len(b)), bp1_len(b)));
}

static void no_srp_where_the_pin_is_io2(struct kunit *test)
{
	static const char * const wirings[] = { QUAD ":wp=0", "rx=4:wp=0", "tx=4:wp=0" };
	struct board *b = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		board_start(test, wirings[i]);
		CHECK_OK(b, board_lock_top(b, bp0_len(b)));
		CHECK_EQ(b, (board_stored(b) | board_live(b)) & SR1_SRP, 0);
		board_cycle_power(b);
		CHECK_OK(b, board_unlock_all(b));
	}

	board_set_parameter(b, "quad_wp", "1");
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK(b, board_stored(b) & SR1_SRP);
}

static void check_nothing_to_do(struct board *b)
{
	u32 live = board_live(b), stored = board_stored(b);

	board_watch_log(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, mtd_unlock(b->mtd, 0, SZ_64K));
	CHECK_OK(b, board_store(b, "protected_range", "0 0"));
	if (part_has(b, HAS_SR3))
		CHECK_OK(b, board_store(b, "pin_function", "hold"));
	CHECK_EQ(b, board_logged(b, "register is frozen"), 0);
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_stored(b), stored);
}

/* Updaters unlock the whole chip first. */
static void frozen_registers_with_nothing_to_do(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x80:wp=0");

	check_nothing_to_do(b);
	if (part_has(b, HAS_VOLATILE)) {
		board_use_volatile_locks(b);
		check_nothing_to_do(b);
	}
	if (part_has(b, IS_XMC)) {
		check_nothing_to_do(board_start(test, "live-sr2=0x01"));
		check_nothing_to_do(board_start(test, "sr1=0x80:sr2=0x01"));
	}
}

static void frozen_registers_hide_the_stored_lock(struct kunit *test)
{
	struct board *b = board_start(test, "live-sr1=0x04:live-sr2=0x01");

	CHECK(b, board_shows(b, "stored_range", "unknown"));
	board_watch_log(b);
	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_EQ(b, board_logged(b, "hide whether the lock is stored"), 1);
	CHECK_EQ(b, board_counters(b)->opcodes[0x99], 0);
}

static void stored_range_looks_under_a_volatile_lock(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":sr1=0x04:live-sr1=0x08");
	u32 live = board_live(b);
	char text[24];

	snprintf(text, sizeof(text), "0x%06x 0x%06x", top(b, bp0_len(b)), bp0_len(b));
	CHECK(b, board_shows(b, "stored_range", text));
	CHECK_EQ(b, board_live(b), live);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void protected_range_takes_exactly_that(struct kunit *test)
{
	static const struct {
		const char *format;
		u32 unit;
	} forms[] = {
		{ "%u %u", 1 }, { "0X%X 0x%08x\r\n", 1 }, { " 0%u\t%uKiB\n", SZ_1K },
		{ "%u  %ukB", SZ_1K }, { "0x%06x+%uk", SZ_1K },
	};
	struct board *b = board_start(test, "sr1=0x08");
	char text[48];
	u32 before;
	int i;

	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		snprintf(text, sizeof(text), forms[i].format, top(b, bp0_len(b)),
			 bp0_len(b) / forms[i].unit);
		board_step(b, "%s", text);
		CHECK_OK(b, board_store(b, "protected_range", text));
		CHECK(b, board_protects(b, top(b, bp0_len(b)), bp0_len(b)));
		CHECK(b, board_will_protect(b, top(b, bp0_len(b)), bp0_len(b)));
		CHECK_OK(b, board_store(b, "protected_range", "0 0\n"));
		CHECK_EQ(b, (board_live(b) | board_stored(b)) & 0xffff, 0);
	}

	CHECK_OK(b, board_lock_top(b, bp1_len(b)));
	before = board_stored(b);
	CHECK_EQ(b, board_store(b, "protected_range", "64k 64k"), -EINVAL);
	CHECK_EQ(b, board_store(b, "protected_range", "0 32M"), -EINVAL);
	CHECK_EQ(b, board_store(b, "protected_range", "0xffff0000 0x20000"), -EINVAL);
	CHECK_EQ(b, board_store(b, "protected_range", "4096 0"), -EINVAL);
	CHECK_EQ(b, board_store(b, "protected_range", "0 0 0"), -EINVAL);
	CHECK_EQ(b, board_store(b, "protected_range", "0 4096M"), -EINVAL);
	CHECK_EQ(b, board_live(b), before);

	if (part_has(b, HAS_VOLATILE)) {
		board_use_volatile_locks(b);
		snprintf(text, sizeof(text), "0 %u", bp0_len(b));
		CHECK_OK(b, board_store(b, "protected_range", text));
		CHECK(b, board_protects(b, 0, bp0_len(b)));
	}
	CHECK_EQ(b, board_stored(b), before);
}

/* Return: the next range that the log line in @b->text names after *@at, or an empty one. */
static struct span next_named_range(struct board *b, const char **at)
{
	u32 start, len;
	int fields;

	*at = strstr(*at + 1, " 0x");
	if (!*at)
		return (struct span){};

	fields = sscanf(*at, " %x+%x", &start, &len);
	CHECK(b, fields == 2 && len);
	return (struct span){ start, start + len };
}

static void refusal_names_only_ranges_that_work(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1");
	const u32 requests[] = { bp0_len(b), top(b, bp1_len(b)), top(b, bp0_len(b) + SZ_4K) };
	struct span named;
	const char *at;
	u32 i, word;

	for (i = 0; i < 2 * ARRAY_SIZE(requests); i++) {
		word = i % 2 ? SR1_BP0 : 0;
		board_step(b, "at %#x, status %#x", requests[i / 2], word);
		board_set_status(b, word);
		board_watch_log(b);
		CHECK_EQ(b, mtd_lock(b->mtd, requests[i / 2], SZ_4K), -EINVAL);
		CHECK_EQ(b, board_logged(b, "cannot protect exactly"), 1);

		at = strstr(b->text, "the nearest");
		CHECK(b, at);
		for (named = next_named_range(b, &at); at; named = next_named_range(b, &at)) {
			board_set_status(b, word);
			CHECK_OK(b, mtd_lock(b->mtd, named.start, span_len(named)));
			CHECK(b, board_protects(b, named.start, span_len(named)));
		}

		/* The last one named covers the request. */
		CHECK_EQ(b, mtd_is_locked(b->mtd, requests[i / 2], SZ_4K), 1);
	}
}

static void unlock_over_a_hidden_lock(struct kunit *test, const char *options)
{
	struct board *b = board_start(test, options);
	u32 stored = board_stored(b);

	board_watch_log(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_logged(b, "frozen registers hide"), 1);

	board_rebind(b);
	board_watch_log(b);
	CHECK_OK(b, board_store(b, "protected_range", "0 0"));
	CHECK_EQ(b, board_logged(b, "frozen registers hide"), 1);
	CHECK_EQ(b, board_stored(b), stored);
}

/* Nothing is protected now, and much will be after a power cycle. */
static void unlock_says_if_frozen_registers_may_hide_a_lock(struct kunit *test)
{
	struct board *b = test->priv;

	if (part_has(b, IS_XMC))
		unlock_over_a_hidden_lock(test, "sr1=0x1c:live-sr1=0:live-sr2=1");
	unlock_over_a_hidden_lock(test, part_has(b, HAS_PPB) ? "sr1=0x9c:live-sr1=0x80" :
							       "sr1=0x1c:live-sr1=0x80:wp=0");
}

/* Nothing shows the pin, or the stored SRP, before the reset has brought that back. */
static void freeze_that_a_reset_brings_is_blamed_on_wp(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x84:live-sr1=0:wp=0");

	if (!part_has(b, HAS_VOLATILE))
		return;

	board_watch_log(b);
	CHECK_EQ(b, board_show(b, "stored_range"), -EIO);
	CHECK_EQ(b, board_logged(b, "WP# has frozen"), 1);
	CHECK_EQ(b, board_logged(b, "bus monitor"), 0);
	CHECK_EQ(b, board_live(b), board_stored(b));
}

static struct kunit_case lock[] = {
	KUNIT_CASE_PARAM(freeze_that_a_reset_brings_is_blamed_on_wp, srp_parts),
	KUNIT_CASE_PARAM(locks_add_up, all_parts),
	KUNIT_CASE_PARAM(inexact_lock_is_refused, all_parts),
	KUNIT_CASE_PARAM(unlock_says_if_it_frees_more, all_parts),
	KUNIT_CASE_PARAM(no_change_costs_no_write, all_parts),
	KUNIT_CASE_PARAM(srp_follows_the_lock, all_parts),
	KUNIT_CASE_PARAM(wp_pin_is_named, srp_parts),
	KUNIT_CASE_PARAM(lock_with_wp_low, all_parts),
	KUNIT_CASE(ppb_is_named),
	KUNIT_CASE_PARAM(ignored_status_write_is_an_error, all_parts),
	KUNIT_CASE_PARAM(protected_bytes_stop_the_whole_request, all_parts),
	KUNIT_CASE_PARAM(boot_loader_left_every_bp_bit_set, all_parts),
	KUNIT_CASE_PARAM(unrelated_bits_survive, xmc_parts),
	KUNIT_CASE_PARAM(volatile_qe_is_never_stored, xmc_parts),
	KUNIT_CASE_PARAM(volatile_lock_lasts_until_power_off, volatile_parts),
	KUNIT_CASE_PARAM(persistent_lock_stores_a_volatile_one, volatile_parts),
	KUNIT_CASE_PARAM(bottom_lock_names_both_ways, boot_lock_parts),
	KUNIT_CASE_PARAM(volatile_tb_never_meets_stored_bp, boot_lock_parts),
	KUNIT_CASE_PARAM(lock_down_holds_until_power_off, xmc_parts),
	KUNIT_CASE_PARAM(relock_follows_lock_persistence, volatile_parts),
	KUNIT_CASE_PARAM(lock_never_shrinks_the_stored_one, volatile_parts),
	KUNIT_CASE_PARAM(no_srp_where_the_pin_is_io2, srp_parts),
	KUNIT_CASE_PARAM(frozen_registers_with_nothing_to_do, all_parts),
	KUNIT_CASE_PARAM(frozen_registers_hide_the_stored_lock, xmc_parts),
	KUNIT_CASE_PARAM(stored_range_looks_under_a_volatile_lock, volatile_parts),
	KUNIT_CASE_PARAM(protected_range_takes_exactly_that, all_parts),
	KUNIT_CASE_PARAM(refusal_names_only_ranges_that_work, all_parts),
	KUNIT_CASE_PARAM(unlock_says_if_frozen_registers_may_hide_a_lock, volatile_parts),
	{}
};

BOARD_SUITE("snx-lock", lock);
