// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random requests, settings, rebinds, power cycles and bus errors, against
 * a reference that knows only the datasheets and the manual.
 */
#include "board.h"

#define OPERATIONS	10000
#define LIVES		10	/* one-time bits would soon leave little to test */
#define SR3_BITS	0xff0000

/**
 * struct range_list - what the chip can protect with one kind of lock
 * @ranges: with repeats
 * @count: entries in @ranges
 */
struct range_list {
	struct span ranges[128];
	u32 count;
};

/**
 * struct locks - what is protected
 * @now: in force
 * @stored: after a power cycle
 */
struct locks {
	struct span now, stored;
};

/**
 * struct reference - what the chip should hold; the board's copy has its contents
 * @b: the board
 * @quad: four lines are wired
 * @persistent: lock_persistence
 * @no_wp: the parameter
 * @quad_wp: the parameter
 * @locks: what is protected
 * @unlocked: the last unlock that freed anything, unless a lock has followed
 * @earlier: what was protected before it
 * @unlock_persisted: that unlock was a persistent one
 * @word: the stored status word; only a persistent lock or unlock is free to
 *        choose the protection bits in it
 * @sr3: SR3 in force
 * @unnoticed: the chip has lost power, and the driver may not know yet
 * @fault_at: the operation count at which a bus error strikes, or 0
 * @lists: for volatile and for persistent locks
 */
struct reference {
	struct board *b;
	bool quad, persistent, no_wp, quad_wp;
	struct locks locks;
	struct span unlocked;
	struct locks earlier;
	bool unlock_persisted;
	u32 word, sr3;
	bool unnoticed;
	u32 fault_at;
	struct range_list lists[2];
};

static void list_ranges(struct board *b, struct range_list *list, u32 bits)
{
	u32 word = 0;

	do {
		list->ranges[list->count++] = protected_by(b->part, word);
	} while (next_subset(&word, bits));
}

static bool is_listed(const struct range_list *list, struct span span)
{
	u32 i;

	for (i = 0; i < list->count; i++)
		if (same_span(list->ranges[i], span))
			return true;
	return false;
}

/* Now and then, have the next request meet a bus error. */
static void tempt_fate(struct reference *ref)
{
	struct board *b = ref->b;
	u32 step = 1 + random_below(b, 8 << random_below(b, 5));

	if (random_below(b, 8))
		return;

	ref->fault_at = board_counters(b)->operations + step;
	board_control(b, "%s=%u", random_below(b, 2) ? "fail-op" : "fail-after-op", step);
}

/* Return: true if the request succeeded. Only a bus error excuses an unexpected result. */
static bool went_through(struct reference *ref, int ret, int expected)
{
	struct board *b = ref->b;
	bool struck = ref->fault_at && board_counters(b)->operations >= ref->fault_at;

	if (ref->fault_at)
		board_control(b, "fail-op=0:fail-after-op=0");
	ref->fault_at = 0;

	CHECK_EQ(b, ret, struck && ret == -EIO ? -EIO : expected);
	return !ret;
}

/* Mostly near an edge that the chip can have, or nothing would ever be locked. */
static struct span pick_sectors(struct reference *ref)
{
	const struct range_list *list = &ref->lists[ref->persistent];
	struct board *b = ref->b;
	struct span span = list->ranges[random_below(b, list->count)];

	if (!random_below(b, 4) && span_len(ref->unlocked))
		return ref->unlocked;
	if (random_below(b, 3) && span_len(span))
		return span;

	span.start = random_below(b, b->part->size / SZ_4K) * SZ_4K;
	span.end = min(b->part->size, span.start + (SZ_4K << random_below(b, 7)));
	return span;
}

static bool add(const struct range_list *list, struct span *locked, struct span more)
{
	if (span_holds(*locked, more))
		return true;

	if (span_len(*locked)) {
		if (locked->end < more.start || more.end < locked->start)
			return false;
		more = (struct span){ min(locked->start, more.start), max(locked->end, more.end) };
	}
	*locked = more;
	return is_listed(list, more);
}

static bool can_lock(struct reference *ref, struct locks *locks, struct span request)
{
	if (!add(&ref->lists[false], &locks->now, request))
		return false;

	return !ref->persistent || span_holds(locks->stored, request) ||
	       add(&ref->lists[true], &locks->stored, locks->now);
}

static bool same_locks(struct locks a, struct locks b)
{
	return same_span(a.now, b.now) && same_span(a.stored, b.stored);
}

/* The chip's encoding is the driver's to choose. The main loop checks what it protects. */
static void accept_stored_protection(struct reference *ref, bool srp_may_rise)
{
	u32 bits = (protection_bits(ref->b->part) & ~(EON_TB | EON_4KBL)) | SR1_SRP;
	u32 stored = board_stored(ref->b);

	if (!ref->persistent)
		return;

	CHECK(ref->b, srp_may_rise || !(stored & ~ref->word & SR1_SRP));
	ref->word = (ref->word & ~bits) | (stored & bits);
}

static void accept_lock(struct reference *ref, struct locks locks, bool relock, bool widens)
{
	struct board *b = ref->b;
	bool sets_srp = part_has(b, HAS_SRP) && !ref->no_wp && (!ref->quad || ref->quad_wp) &&
			span_len(locks.now);

	accept_stored_protection(ref, sets_srp || relock);
	if (sets_srp && !widens) {
		CHECK(b, board_live(b) & SR1_SRP);
		CHECK(b, !ref->persistent || ref->word & SR1_SRP);
	}

	if (!same_locks(locks, ref->locks))
		ref->unlocked = (struct span){};
	ref->locks = locks;
}

static void try_lock(struct reference *ref)
{
	struct span request = pick_sectors(ref);
	struct locks locks = ref->earlier;
	bool relock, possible;

	if (!ref->persistent || !ref->unlock_persisted)
		locks.stored = ref->locks.stored;
	relock = same_span(request, ref->unlocked) && can_lock(ref, &locks, request);
	if (!relock)
		locks = ref->locks;
	possible = relock || can_lock(ref, &locks, request);

	tempt_fate(ref);
	if (went_through(ref, mtd_lock(ref->b->mtd, request.start, span_len(request)),
			 possible ? 0 : -EINVAL))
		accept_lock(ref, locks, relock,
			    relock || span_len(ref->locks.now) || span_len(ref->locks.stored));
}

static void try_exact_range(struct reference *ref)
{
	struct board *b = ref->b;
	struct span request = random_below(b, 4) ? pick_sectors(ref) : (struct span){};
	struct locks locks = { request, ref->persistent ? request : ref->locks.stored };
	bool possible = is_listed(&ref->lists[ref->persistent], request);
	char text[24];

	snprintf(text, sizeof(text), "%u %#x", request.start, span_len(request));
	tempt_fate(ref);
	if (went_through(ref, board_store(b, "protected_range", text), possible ? 0 : -EINVAL))
		accept_lock(ref, locks, false, false);
}

/* @kept must be as much of @locked as the chip can hold at the bottom, or else at the top. */
static void check_kept(struct board *b, const struct range_list *list, struct span locked,
		       struct span request, struct span kept)
{
	u32 i, most = spans_meet(locked, request) ? 0 : span_len(locked);
	u32 bottom = 0;

	for (i = 0; i < list->count && spans_meet(locked, request); i++) {
		if (!span_holds(locked, list->ranges[i]) || spans_meet(list->ranges[i], request))
			continue;

		most = max(most, span_len(list->ranges[i]));
		if (!list->ranges[i].start)
			bottom = max(bottom, span_len(list->ranges[i]));
	}

	if (bottom) {
		CHECK_EQ(b, kept.start, 0);
		most = bottom;
	}
	CHECK(b, span_holds(locked, kept) && !spans_meet(kept, request));
	CHECK_EQ(b, span_len(kept), most);
}

static void try_unlock(struct reference *ref)
{
	struct span request = pick_sectors(ref);
	struct locks before = ref->locks, after;
	bool alike = same_span(before.now, before.stored);
	struct board *b = ref->b;

	/* The manual says that only this, or a whole unlock, finds a hidden lock. */
	if (!spans_meet(before.now, request) && spans_meet(before.stored, request))
		CHECK_OK(b, board_show(b, "stored_range"));

	tempt_fate(ref);
	if (!went_through(ref, mtd_unlock(b->mtd, request.start, span_len(request)), 0))
		return;

	after.now = protected_by(b->part, board_live(b));
	after.stored = before.stored;
	check_kept(b, &ref->lists[ref->persistent && alike], before.now, request, after.now);
	if (ref->persistent) {
		after.stored = protected_by(b->part, board_stored(b));
		check_kept(b, &ref->lists[true], before.stored, request, after.stored);
	}

	accept_stored_protection(ref, false);
	ref->locks = after;
	if (!same_locks(before, after)) {
		ref->unlocked = request;
		ref->earlier = before;
		ref->unlock_persisted = ref->persistent;
	}
}

static void ask_if_locked(struct reference *ref)
{
	struct span request = pick_sectors(ref);

	tempt_fate(ref);
	went_through(ref, mtd_is_locked(ref->b->mtd, request.start, span_len(request)),
		     span_holds(ref->locks.now, request));
}

/* A bus error leaves the request's own bytes in any state. */
static void forgive(struct board *b, u32 from, u32 len)
{
	memcpy(b->copy + from, b->cells->array + from, len);
}

static void try_write(struct reference *ref)
{
	struct board *b = ref->b;
	u32 len = 1 + random_below(b, 700);
	u32 edge = random_below(b, 2) ? pick_sectors(ref).end : ref->locks.now.start;
	u32 to = clamp_t(int, edge - random_below(b, 2 * len), 0, top(b, len));
	bool refused = spans_meet(ref->locks.now, (struct span){ to, to + len });

	prandom_bytes_state(&b->random, b->data, len);
	tempt_fate(ref);
	if (went_through(ref, board_write(b, to, len), refused ? -EROFS : 0))
		board_program_copy(b, to, len);
	else if (!refused)
		forgive(b, to, len);
	CHECK_OK(b, board_read(b, to, len));
	CHECK_OK(b, memcmp(b->buffer, b->copy + to, len));
}

static void try_erase(struct reference *ref)
{
	struct span span = pick_sectors(ref);
	struct board *b = ref->b;
	bool refused;

	span.end = min(span.end, span.start + SZ_128K);
	refused = spans_meet(ref->locks.now, span);
	tempt_fate(ref);
	if (went_through(ref, board_erase(b, span.start, span_len(span)), refused ? -EROFS : 0))
		memset(b->copy + span.start, 0xff, span_len(span));
	else if (!refused)
		forgive(b, span.start, span_len(span));
}

static int otp_answer(struct reference *ref, u32 from, u32 len)
{
	struct board *b = ref->b;
	u32 region;

	for (region = from / b->part->otp_size; region * b->part->otp_size < from + len; region++)
		if (ref->word & b->part->otp_locks[region])
			return -EROFS;
	return part_has(b, HAS_PPB) && board_live(b) & EON_BP ? -EBUSY : 0;
}

static void try_otp_write(struct reference *ref)
{
	struct board *b = ref->b;
	u32 to = random_below(b, otp_total(b));
	u32 len = 1 + random_below(b, min(otp_total(b) - to, 400U)), i;
	u8 *expected = b->copy + b->part->size + to;
	int answer = otp_answer(ref, to, len);
	bool careful = random_below(b, 2);

	prandom_bytes_state(&b->random, b->data, len);
	for (i = 0; i < len; i++) {
		if (expected[i] != 0xff && careful)
			b->data[i] = random_below(b, 2) ? 0xff : expected[i];
		if (!answer && expected[i] != 0xff && b->data[i] != 0xff &&
		    b->data[i] != expected[i])
			answer = -EEXIST;
	}

	tempt_fate(ref);
	if (went_through(ref, board_otp_write(b, to, len), answer))
		board_program_copy(b, b->part->size + to, len);
	else if (!answer)
		memcpy(expected, b->cells->otp + to, len);
	CHECK_OK(b, board_otp_read(b, to, len));
	CHECK_OK(b, memcmp(b->buffer, expected, len));
}

static void try_otp_erase_or_lock(struct reference *ref)
{
	struct board *b = ref->b;
	u32 region = random_below(b, b->part->otp_regions), size = b->part->otp_size;
	u32 from = region * size, bit = b->part->otp_locks[region];
	int answer = otp_answer(ref, from, size);
	u8 *expected = b->copy + b->part->size + from;

	tempt_fate(ref);
	if (!random_below(b, 40)) {
		/* The bit that was asked for may be burnt before the bus error. */
		if (!went_through(ref, mtd_lock_user_prot_reg(b->mtd, from, size), 0))
			bit &= board_stored(b);
		b->burnt += !!(bit & ~ref->word);
		ref->word |= bit;
	} else if (went_through(ref, mtd_erase_user_prot_reg(b->mtd, from, size), answer)) {
		memset(expected, 0xff, size);
	} else if (!answer) {
		memcpy(expected, b->cells->otp + from, size);
	}
}

/* A look at the registers tells the driver of a power cycle, and it sets the chip up again. */
static void let_the_driver_notice(struct reference *ref)
{
	if (!ref->unnoticed)
		return;

	CHECK_THAT(ref->b, mtd_is_locked(ref->b->mtd, 0, PAGE), >=, 0);
	ref->sr3 = board_live(ref->b) & SR3_BITS;
	ref->unnoticed = false;
}

static void change_persistence(struct reference *ref)
{
	if (!part_has(ref->b, HAS_VOLATILE))
		return;

	ref->persistent = random_below(ref->b, 2);
	CHECK_OK(ref->b, board_store(ref->b, "lock_persistence",
				     ref->persistent ? "persistent" : "volatile"));
}

static void change_driver_setting(struct reference *ref)
{
	static const char * const levels[] = { "standard", "full", "minimal" };
	struct board *b = ref->b;

	let_the_driver_notice(ref);
	ref->no_wp = !random_below(b, 3);
	ref->quad_wp = random_below(b, 2);
	board_set_parameter(b, "no_wp", ref->no_wp ? "1" : "0");
	board_set_parameter(b, "quad_wp", ref->quad_wp ? "1" : "0");
	board_set_parameter(b, "quad_program", random_below(b, 2) ? "1" : "0");
	board_set_verify(b, levels[random_below(b, ARRAY_SIZE(levels))]);
	if (part_has(b, HAS_SUSPEND))
		CHECK_OK(b, board_store(b, "erase_suspend", random_below(b, 2) ? "1" : "0"));
}

/* Each row makes the bits of @mask @bits: in force, and with stored_settings, stored too. */
static const struct chip_setting {
	const char *file, *text;
	u32 traits, mask, bits;
} chip_settings[] = {
	{ "drive_strength", "25", HAS_HFM, XMC_DRIVE, 1 << 21 },
	{ "drive_strength", "100", HAS_HFM, XMC_DRIVE, 3 << 21 },
	{ "drive_strength", "25", IS_XMC_C, XMC_DRIVE, 3 << 21 },
	{ "drive_strength", "100", IS_XMC_C, XMC_DRIVE, 0 },
	{ "drive_strength", "67", IS_EON | HAS_SR3, 3 << 18, 1 << 18 },
	{ "drive_strength", "33", IS_EON | HAS_SR3, 3 << 18, 3 << 18 },
	{ "high_frequency_mode", "1", HAS_HFM, XMC_HFM, XMC_HFM },
	{ "high_frequency_mode", "0", HAS_HFM, XMC_HFM, 0 },
	{ "pin_function", "reset", IS_XMC, XMC_HRSW, XMC_HRSW },
	{ "pin_function", "hold", IS_XMC, XMC_HRSW, 0 },
	{ "pin_function", "reset", IS_EON | HAS_SR3, EON_HRSW, EON_HRSW },
	{ "pin_function", "hold", IS_EON | HAS_SR3, EON_HRSW, 0 },
	{ "stored_settings", "quad-enable on", IS_XMC, XMC_QE, XMC_QE },
	{ "stored_settings", "quad-enable off", IS_XMC, XMC_QE, 0 },
	{ "stored_settings", "reset-pin on", IS_XMC, XMC_HRSW, XMC_HRSW },
	{ "stored_settings", "reset-pin off", IS_XMC, XMC_HRSW, 0 },
	{ "stored_settings", "high-frequency-mode on", HAS_HFM, XMC_HFM, XMC_HFM },
	{ "stored_settings", "high-frequency-mode off", HAS_HFM, XMC_HFM, 0 },
	{ "stored_settings", "disable-wp-hold on", IS_EON | HAS_STORABLE, EON_WHDIS, EON_WHDIS },
	{ "stored_settings", "disable-wp-hold off", IS_EON | HAS_STORABLE, EON_WHDIS, 0 },
};

static void change_chip_setting(struct reference *ref)
{
	struct board *b = ref->b;
	const struct chip_setting *row = &chip_settings[random_below(b, ARRAY_SIZE(chip_settings))];
	bool refused = row->bits == XMC_QE && !ref->quad;

	if (!part_has(b, row->traits))
		return;

	let_the_driver_notice(ref);
	tempt_fate(ref);
	if (!went_through(ref, board_store(b, row->file, row->text), refused ? -EINVAL : 0))
		return;

	if (row->mask != XMC_QE)
		CHECK_EQ(b, board_live(b) & row->mask, row->bits);
	ref->sr3 = ((ref->sr3 & ~row->mask) | row->bits) & SR3_BITS;
	if (!strcmp(row->file, "stored_settings"))
		ref->word = (ref->word & ~row->mask) | row->bits;
}

static void rebind(struct reference *ref)
{
	board_rebind(ref->b);
	ref->unlocked = (struct span){};
	ref->persistent = true;
	let_the_driver_notice(ref);
	change_persistence(ref);
}

/* Sometimes it is the chip alone that loses power. verify=minimal does not look for that. */
static void cycle_power(struct reference *ref)
{
	board_cycle_power(ref->b);
	ref->locks.now = ref->locks.stored;
	ref->unnoticed = true;
	if (span_len(ref->unlocked) || ref->b->minimal || random_below(ref->b, 2))
		rebind(ref);
}

static void sleep_and_wake(struct reference *ref)
{
	struct board *b = ref->b;

	let_the_driver_notice(ref);
	tempt_fate(ref);
	CHECK_OK(b, board_suspend(b));
	if (random_below(b, 2))
		board_control(b, "power=cycle");
	went_through(ref, board_resume(b), 0);
}

static void lock_down_until_power_off(struct reference *ref)
{
	struct board *b = ref->b;

	if (!part_has(b, IS_XMC) || random_below(b, 3))
		return;

	tempt_fate(ref);
	if (!went_through(ref, board_store(b, "lock_down", "1"), 0))
		return;

	ref->word &= ~SR1_SRP;
	if (span_len(ref->locks.now))
		CHECK_EQ(b, board_unlock_all(b), -EPERM);
	cycle_power(ref);
}

static void (* const operations[])(struct reference *ref) = {
	try_lock, try_lock, try_lock, try_lock, try_unlock, try_unlock, try_unlock, try_unlock,
	try_exact_range, ask_if_locked, try_write, try_write, try_write, try_erase, try_erase,
	try_otp_write, try_otp_erase_or_lock, change_persistence, change_persistence,
	change_driver_setting, change_chip_setting, change_chip_setting, rebind, cycle_power,
	sleep_and_wake, lock_down_until_power_off,
};

static void be_born(struct reference *ref, u32 life)
{
	static const char * const readings[] = {
		"pull", "wel-sticks", "volatile-clears", "nv-reloads", "drops-second-byte",
		"late-stored", "sr2-clears-sr3", "otp-sr-aliases", "reserved-ones",
		"volatile-lb-burns", "sfdp-in-otp",
	};
	u32 bits = protection_bits(ref->b->part), width = BIT(life % 3), i;
	struct board *b = ref->b;

	board_fit(b, "busy=2:tx=%u:rx=%u", width, width);
	for (i = 0; i < ARRAY_SIZE(readings); i++)
		board_control(b, "%s=%u", readings[i], random_below(b, 2));
	board_remember(b);

	memset(ref, 0, sizeof(*ref));
	ref->b = b;
	ref->quad = width == 4;
	ref->word = board_stored(b);
	ref->unnoticed = true;
	list_ranges(b, &ref->lists[false], bits);
	list_ranges(b, &ref->lists[true], bits & ~(EON_TB | EON_4KBL));
	rebind(ref);
	change_driver_setting(ref);
}

static void live_one_life(struct reference *ref, u32 life)
{
	const struct locks *locks = &ref->locks;
	struct board *b = ref->b;
	u32 i;

	be_born(ref, life);
	for (i = 0; i < rounds(OPERATIONS / LIVES); i++) {
		u32 choice = random_below(b, ARRAY_SIZE(operations));

		board_step(b, "life %u, step %u, %ps", life, i, operations[choice]);
		operations[choice](ref);
		CHECK(b, board_protects(b, locks->now.start, span_len(locks->now)));
		CHECK(b, board_will_protect(b, locks->stored.start, span_len(locks->stored)));
		CHECK_EQ(b, board_stored(b), ref->word);
		CHECK(b, ref->unnoticed || (board_live(b) & SR3_BITS) == ref->sr3);
		CHECK_EQ(b, board_counters(b)->burnt, b->burnt);
		CHECK_EQ(b, b->counters.violations, 0);
		CHECK(b, board_is_at_rest(b));
		if (i % 50 == 0)
			CHECK(b, board_unchanged(b));
	}
	CHECK(b, board_unchanged(b));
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
	KUNIT_CASE_PARAM(matches_the_reference, part_families),
	{}
};

BOARD_SUITE("snx-random", random_requests);
