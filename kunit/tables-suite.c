// SPDX-License-Identifier: GPL-2.0
/* Every value of the protection bits, against the datasheets' tables. */
#include "raw.h"

static void check_byte(struct board *b, struct span locked, u32 address)
{
	bool inside = address >= locked.start && address < locked.end;

	if (address >= b->part->size)
		return;

	CHECK_EQ(b, mtd_is_locked(b->mtd, address, 1), inside);
	CHECK_EQ(b, raw_is_refused(b, address), inside);
	b->data[0] = 0;
	CHECK_EQ(b, board_write(b, address, 1), inside ? -EROFS : 0);
}

static void every_value_decodes(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1");
	u32 word = 0, address;
	char text[24];

	do {
		struct span locked = protected_by(b->part, word);

		if (!is_printed(b->part, word))
			continue;

		board_step(b, "status %#x", word);
		board_set_status(b, word);
		snprintf(text, sizeof(text), "0x%06x 0x%06x", locked.start, span_len(locked));
		CHECK(b, board_shows(b, "protected_range", text));
		CHECK_EQ(b, mtd_is_locked(b->mtd, 0, b->part->size),
			 span_len(locked) == b->part->size);

		check_byte(b, locked, 0);
		check_byte(b, locked, locked.start - 1);
		check_byte(b, locked, locked.start);
		check_byte(b, locked, locked.end - 1);
		check_byte(b, locked, locked.end);
		check_byte(b, locked, top(b, 1));
		for (address = 0; address < b->part->size; address += b->part->size / 16)
			check_byte(b, locked, address);
	} while (next_subset(&word, protection_bits(b->part)));
}

static bool is_reachable(struct board *b, u32 free_bits, u32 burnt, struct span span)
{
	u32 word = 0;

	do {
		if (same_span(protected_by(b->part, word | burnt), span))
			return true;
	} while (next_subset(&word, free_bits));
	return false;
}

static void lock_every_row(struct board *b, u32 burnt, bool volatile_locks)
{
	u32 all = protection_bits(b->part), word = 0;
	u32 free_bits = all & ~burnt & ~(volatile_locks ? 0 : EON_TB | EON_4KBL);
	char text[24];

	board_reset(b, burnt);
	board_bind(b);
	if (volatile_locks)
		board_use_volatile_locks(b);

	while (next_subset(&word, all)) {
		struct span span = protected_by(b->part, word);
		bool reachable = is_reachable(b, free_bits, burnt, span);

		if (!span_len(span))
			continue;

		board_step(b, "%#x-%#x, burnt %#x", span.start, span.end, burnt);
		CHECK_EQ(b, mtd_lock(b->mtd, span.start, span_len(span)), reachable ? 0 : -EINVAL);
		CHECK(b, reachable ? board_protects(b, span.start, span_len(span)) :
				     board_protects(b, 0, 0));
		CHECK(b, reachable && !volatile_locks ?
			 board_will_protect(b, span.start, span_len(span)) :
			 board_will_protect(b, 0, 0));
		CHECK_OK(b, board_unlock_all(b));
		CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));

		snprintf(text, sizeof(text), "0x%06x 0x%06x", span.start, span_len(span));
		CHECK_OK(b, board_show(b, "protectable_ranges"));
		CHECK_EQ(b, !!strstr(b->text, text), reachable);
	}
	if (volatile_locks)
		CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void every_range_can_be_locked(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1");
	u32 burnt = 0;

	do {
		lock_every_row(b, burnt, false);
		if (part_has(b, HAS_VOLATILE))
			lock_every_row(b, burnt, true);
	} while (next_subset(&burnt, protection_bits(b->part) & (EON_TB | EON_4KBL)));
}

static void every_value_can_be_unlocked_and_restored(struct kunit *test)
{
	struct board *b = board_start(test, "busy=1");
	u32 word = 0, bits = protection_bits(b->part);

	while (next_subset(&word, bits)) {
		struct span locked = protected_by(b->part, word);
		struct span sector = { locked.start + round_down(span_len(locked) / 2, SZ_4K) };

		if (!span_len(locked) || !is_printed(b->part, word))
			continue;

		sector.end = sector.start + SZ_4K;
		board_step(b, "status %#x", word);
		board_reset(b, word);
		board_bind(b);
		CHECK_OK(b, mtd_unlock(b->mtd, sector.start, SZ_4K));
		CHECK(b, !spans_meet(protected_by(b->part, board_live(b)), sector));
		CHECK_OK(b, mtd_lock(b->mtd, sector.start, SZ_4K));
		CHECK_EQ(b, board_live(b) & bits, word);
		CHECK_EQ(b, board_stored(b) & bits, word);
	}
}

static struct kunit_case tables[] = {
	KUNIT_CASE_PARAM(every_value_decodes, all_parts),
	KUNIT_CASE_PARAM(every_range_can_be_locked, all_parts),
	KUNIT_CASE_PARAM(every_value_can_be_unlocked_and_restored, all_parts),
	{}
};

BOARD_SUITE("snx-tables", tables);
