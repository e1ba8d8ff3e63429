// SPDX-License-Identifier: GPL-2.0
/* What updaters ask of the protection: block by block, and for one request only. */
#include "board.h"

#define ask_for(b, ...)	board_storef(b, "protected_range", __VA_ARGS__)

/* As SWUpdate does it, on a chip that the boot loader has locked wholly. */
static void unlocking_upwards_keeps_the_boot_loader(struct kunit *test)
{
	struct board *b = test->priv;
	u32 at;

	b->part = datasheet_of("xm25qh40b");
	board_start(test, "sr1=0x1c");
	for (at = SZ_128K; at < b->part->size; at += SZ_4K) {
		CHECK_OK(b, mtd_unlock(b->mtd, at, SZ_4K));
		CHECK(b, board_protects(b, 0, SZ_128K) && board_will_protect(b, 0, SZ_128K));
	}
	CHECK_EQ(b, board_counters(b)->nv_writes, 1);
}

static void request_carries_its_persistence(struct kunit *test)
{
	struct board *b = board_start(test, "");
	u32 size = b->part->size;

	if (!part_has(b, HAS_VOLATILE)) {
		CHECK_EQ(b, ask_for(b, "0 %u volatile", size), -EOPNOTSUPP);
		CHECK(b, board_protects(b, 0, 0) && !board_has_file(b, "volatile_ranges"));
		return;
	}

	CHECK_OK(b, ask_for(b, "0 %u KiB  Volatile\n", size / SZ_1K));
	CHECK(b, board_protects(b, 0, size) && board_will_protect(b, 0, 0));
	CHECK(b, board_shows(b, "lock_persistence", "persistent"));

	board_use_volatile_locks(b);
	CHECK_OK(b, ask_for(b, "0 %u persistent", size));
	CHECK(b, board_will_protect(b, 0, size));
	CHECK(b, board_shows(b, "lock_persistence", "volatile"));
}

static void request_carries_its_use_of_wp(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, ask_for(b, "0 %u no-wp", b->part->size));
	CHECK_EQ(b, board_stored(b) & SR1_SRP, 0);

	board_set_parameter(b, "no_wp", "1");
	CHECK_OK(b, ask_for(b, "0 %u wp", b->part->size));
	CHECK_EQ(b, board_stored(b) & SR1_SRP, SR1_SRP);
}

static void unknown_word_changes_nothing(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_EQ(b, ask_for(b, "0 %u forever", b->part->size), -EINVAL);
	CHECK_EQ(b, ask_for(b, "0 %u 7", b->part->size), -EINVAL);
	CHECK_EQ(b, ask_for(b, "0 restore"), -EINVAL);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void restore_brings_back_the_very_bits(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0xbc");
	u32 word = board_live(b);
	struct span range = protected_by(b->part, word);

	CHECK_OK(b, ask_for(b, "0 0"));
	CHECK(b, board_protects(b, 0, 0));
	CHECK_OK(b, ask_for(b, "%u %u no-wp restore", range.start, span_len(range)));
	CHECK_EQ(b, board_live(b), word);
	CHECK_EQ(b, board_stored(b), word);
}

static void each_persistence_has_its_list(struct kunit *test)
{
	struct board *b = board_start(test, "");
	char *list = (char *)b->buffer;

	CHECK_OK(b, board_show(b, "protectable_ranges"));
	strscpy(list, b->text, PAGE_SIZE);
	board_use_volatile_locks(b);
	CHECK(b, board_shows(b, "storable_ranges", list));

	CHECK_OK(b, board_show(b, "protectable_ranges"));
	strscpy(list, b->text, PAGE_SIZE);
	CHECK_OK(b, board_store(b, "lock_persistence", "persistent"));
	CHECK(b, board_shows(b, "volatile_ranges", list));
}

static struct kunit_case updater[] = {
	KUNIT_CASE(unlocking_upwards_keeps_the_boot_loader),
	KUNIT_CASE_PARAM(request_carries_its_persistence, all_parts),
	KUNIT_CASE_PARAM(request_carries_its_use_of_wp, srp_parts),
	KUNIT_CASE_PARAM(unknown_word_changes_nothing, all_parts),
	KUNIT_CASE_PARAM(restore_brings_back_the_very_bits, srp_parts),
	KUNIT_CASE_PARAM(each_persistence_has_its_list, volatile_parts),
	{}
};

BOARD_SUITE("snx-updater", updater);
