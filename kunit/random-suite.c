// SPDX-License-Identifier: GPL-2.0
/* Seeded random requests, against a reference that knows only the datasheets. */
#include "board.h"

#define OPERATIONS	10000
#define LIVES		10	/* one-time bits would soon leave little to test */

/**
 * struct reference - what the chip should hold; the board's copy has its contents
 * @b: the board
 * @volatile_locks: the choice made at the last power cycle
 * @locked: protected now
 * @stored: protected after a power cycle
 * @unlocked: the last unlock that freed anything, unless a lock has followed
 * @earlier: what was protected before it
 * @otp_locks: status bits of the locked regions
 * @ranges: what the chip can protect
 * @range_count: entries in @ranges
 */
struct reference {
	struct board *b;
	bool volatile_locks;
	struct span locked, stored, unlocked, earlier;
	u32 otp_locks;
	struct span ranges[128];
	u32 range_count;
};

static void list_ranges(struct reference *ref)
{
	u32 word = 0, bits = protection_bits(ref->b->part);

	if (!ref->volatile_locks)
		bits &= ~(EON_TB | EON_4KBL);
	ref->range_count = 0;
	do {
		ref->ranges[ref->range_count++] = protected_by(ref->b->part, word);
	} while (next_subset(&word, bits));
}

/* Mostly near an edge that the chip can have, or nothing would ever be locked. */
static struct span pick_sectors(struct reference *ref)
{
	struct board *b = ref->b;
	struct span span = ref->ranges[random_below(b, ref->range_count)];

	if (!random_below(b, 4) && span_len(ref->unlocked))
		return ref->unlocked;
	if (random_below(b, 3) && span_len(span))
		return span;

	span.start = random_below(b, b->part->size / SZ_4K) * SZ_4K;
	span.end = min(b->part->size, span.start + (SZ_4K << random_below(b, 7)));
	return span;
}

static bool can_add(struct reference *ref, struct span locked, struct span more, struct span *sum)
{
	u32 i;

	*sum = more;
	if (span_len(locked)) {
		if (locked.end < more.start || more.end < locked.start)
			return false;
		*sum = (struct span){ min(locked.start, more.start), max(locked.end, more.end) };
	}

	for (i = 0; i < ref->range_count; i++)
		if (same_span(ref->ranges[i], *sum))
			return true;
	return false;
}

static void set_locked(struct reference *ref, struct span locked)
{
	ref->locked = locked;
	if (!ref->volatile_locks)
		ref->stored = locked;
}

static void try_lock(struct reference *ref)
{
	struct span request = pick_sectors(ref), sum;
	bool possible = (same_span(request, ref->unlocked) &&
			 can_add(ref, ref->earlier, request, &sum)) ||
			can_add(ref, ref->locked, request, &sum);

	CHECK_EQ(ref->b, mtd_lock(ref->b->mtd, request.start, span_len(request)),
		 possible ? 0 : -EINVAL);
	if (possible && !same_span(sum, ref->locked)) {
		ref->unlocked = (struct span){};
		set_locked(ref, sum);
	}
}

static void try_unlock(struct reference *ref)
{
	struct span request = pick_sectors(ref), kept;
	struct board *b = ref->b;
	u32 i, most = 0;

	CHECK_OK(b, mtd_unlock(b->mtd, request.start, span_len(request)));
	if (!spans_meet(ref->locked, request))
		return;

	for (i = 0; i < ref->range_count; i++)
		if (span_holds(ref->locked, ref->ranges[i]) && !spans_meet(ref->ranges[i], request))
			most = max(most, span_len(ref->ranges[i]));

	/* Two ranges may be equally large. */
	kept = protected_by(b->part, board_live(b));
	CHECK(b, span_holds(ref->locked, kept) && !spans_meet(kept, request));
	CHECK_EQ(b, span_len(kept), most);
	ref->unlocked = request;
	ref->earlier = ref->locked;
	set_locked(ref, kept);
}

static void ask_if_locked(struct reference *ref)
{
	struct span request = pick_sectors(ref);

	CHECK_EQ(ref->b, mtd_is_locked(ref->b->mtd, request.start, span_len(request)),
		 span_holds(ref->locked, request));
}

static void try_write(struct reference *ref)
{
	struct board *b = ref->b;
	u32 len = 1 + random_below(b, 700);
	u32 edge = random_below(b, 2) ? pick_sectors(ref).end : ref->locked.start;
	u32 to = clamp_t(int, edge - random_below(b, 2 * len), 0, top(b, len));
	bool refused = spans_meet(ref->locked, (struct span){ to, to + len });

	prandom_bytes_state(&b->random, b->data, len);
	CHECK_EQ(b, board_write(b, to, len), refused ? -EROFS : 0);
	if (!refused)
		board_program_copy(b, to, len);
	CHECK_OK(b, board_read(b, to, len));
	CHECK_OK(b, memcmp(b->buffer, b->copy + to, len));
}

static void try_erase(struct reference *ref)
{
	struct span span = pick_sectors(ref);
	struct board *b = ref->b;
	bool refused;

	span.end = min(span.end, span.start + SZ_128K);
	refused = spans_meet(ref->locked, span);
	CHECK_EQ(b, board_erase(b, span.start, span_len(span)), refused ? -EROFS : 0);
	if (!refused)
		memset(b->copy + span.start, 0xff, span_len(span));
}

static int otp_answer(struct reference *ref, u32 from, u32 len)
{
	struct board *b = ref->b;
	u32 region;

	for (region = from / b->part->otp_size; region * b->part->otp_size < from + len; region++)
		if (ref->otp_locks & b->part->otp_locks[region])
			return -EROFS;
	return part_has(b, HAS_PPB) && board_live(b) & EON_BP ? -EBUSY : 0;
}

static void try_otp_write(struct reference *ref)
{
	struct board *b = ref->b;
	u32 to = random_below(b, otp_total(b));
	u32 len = 1 + random_below(b, min(otp_total(b) - to, 400U));
	int answer = otp_answer(ref, to, len);

	prandom_bytes_state(&b->random, b->data, len);
	CHECK_EQ(b, board_otp_write(b, to, len), answer);
	if (!answer)
		board_program_copy(b, b->part->size + to, len);
	CHECK_OK(b, board_otp_read(b, to, len));
	CHECK_OK(b, memcmp(b->buffer, b->copy + b->part->size + to, len));
}

static void try_otp_erase_or_lock(struct reference *ref)
{
	struct board *b = ref->b;
	u32 region = random_below(b, b->part->otp_regions), size = b->part->otp_size;
	int answer = otp_answer(ref, region * size, size);

	if (!random_below(b, 60)) {
		CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, region * size, size));
		ref->otp_locks |= b->part->otp_locks[region];
		b->burnt = hweight32(ref->otp_locks);
		return;
	}

	CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, region * size, size), answer);
	if (!answer)
		memset(b->copy + b->part->size + region * size, 0xff, size);
}

static void reboot(struct reference *ref)
{
	struct board *b = ref->b;

	board_rebind(b);
	ref->unlocked = (struct span){};
	ref->volatile_locks = part_has(b, HAS_VOLATILE) && random_below(b, 2);
	if (ref->volatile_locks)
		board_use_volatile_locks(b);
	list_ranges(ref);
}

/* Sometimes it is the chip alone that loses power. */
static void cycle_power(struct reference *ref)
{
	board_control(ref->b, "power=cycle");
	ref->locked = ref->stored;
	if (span_len(ref->unlocked) || random_below(ref->b, 2))
		reboot(ref);
}

static void (* const operations[])(struct reference *ref) = {
	try_lock, try_lock, try_lock, try_unlock, try_unlock, try_unlock, ask_if_locked,
	try_write, try_write, try_write, try_erase, try_erase, try_otp_write,
	try_otp_erase_or_lock, cycle_power,
};

static void live_one_life(struct reference *ref, u32 life)
{
	struct board *b = ref->b;
	u32 readings = random_below(b, 32), width = BIT(life % 3), i;

	board_fit(b,
		  "busy=2:tx=%u:rx=%u:pull=%u:wel-sticks=%u:volatile-clears=%u:nv-reloads=%u:drops-second-byte=%u",
		  width, width, readings & 1, readings >> 1 & 1, readings >> 2 & 1,
		  readings >> 3 & 1, readings >> 4);
	board_remember(b);
	*ref = (struct reference){ b };
	reboot(ref);

	for (i = 0; i < rounds(OPERATIONS / LIVES); i++) {
		u32 choice = random_below(b, ARRAY_SIZE(operations));

		board_step(b, "step %u, %ps", i, operations[choice]);
		operations[choice](ref);
		CHECK(b, board_protects(b, ref->locked.start, span_len(ref->locked)));
		CHECK(b, board_will_protect(b, ref->stored.start, span_len(ref->stored)));
		CHECK_EQ(b, board_counters(b)->burnt, b->burnt);
		CHECK(b, board_is_at_rest(b));
		if (i % 50 == 0)
			CHECK(b, board_unchanged(b));
	}
	CHECK(b, board_unchanged(b));
	CHECK_EQ(b, board_stored(b) & ref->otp_locks, ref->otp_locks);
}

static void matches_the_reference(struct kunit *test)
{
	struct reference *ref = kunit_kzalloc(test, sizeof(*ref), GFP_KERNEL);
	u32 life;

	KUNIT_ASSERT_NOT_NULL(test, ref);
	ref->b = test->priv;
	for (life = 0; life < LIVES; life++)
		live_one_life(ref, life);
}

static struct kunit_case random_requests[] = {
	KUNIT_CASE_PARAM(matches_the_reference, all_parts),
	{}
};

BOARD_SUITE("snx-random", random_requests);
