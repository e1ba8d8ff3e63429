// SPDX-License-Identifier: GPL-2.0
/*
 * From the status words, the settings and a request to the new status words, or
 * to a refusal. The range in force and the stored range are treated apart:
 *
 * - A lock shrinks neither, and an unlock grows neither.
 * - A volatile request never changes the stored word.
 * - After a persistent request, both words do what was asked.
 */
#include "protection.h"

static struct snx_map map_of(const struct snx_lock_state *state, bool persistent)
{
	return snx_map_of(state->part, state->words.stored, persistent);
}

/* Return: how many bytes of @range are declared. */
u32 snx_declared_bytes(const struct snx_declared *declared, struct snx_range range)
{
	unsigned int i;
	u32 bytes = 0;

	for (i = 0; i < declared->count; i++)
		bytes += snx_range_overlap(declared->ranges[i], range);
	return bytes;
}

/**
 * snx_plan_declared() - widen the lock in force over as many declared bytes as it can take in
 * @part: the part
 * @declared: the ranges
 * @found: the bits that may be stored as 1, and so tell what is burnt
 * @words: to be changed; the stored one only on a part without volatile locks
 *
 * The lock gains no byte that is not declared, and loses none. The bottom wins a tie.
 */
void snx_plan_declared(const struct snx_part *part, const struct snx_declared *declared, u32 found,
		       struct snx_words *words)
{
	struct snx_map map = snx_map_of(part, words->stored & found, false);
	struct snx_range locked = snx_decode(part, words->live);
	u32 undeclared = locked.len - snx_declared_bytes(declared, locked);
	struct snx_range range = {}, best = locked;

	if (!declared->count || !snx_map_is_clear(part->layout, words->live))
		return;

	while (snx_next_range(&map, &range))
		if (snx_range_contains(range, locked) &&
		    range.len - snx_declared_bytes(declared, range) == undeclared)
			best = range;

	if (best.len > locked.len)
		snx_encode(&map, best, &words->live);
	if (!part->layout->transient)
		words->stored = words->live;
}

/* Make @word protect exactly what it does now and @more. An encoding that serves is kept. */
static bool grow(const struct snx_map *map, u32 *word, struct snx_range more)
{
	struct snx_range locked = snx_decode(map->part, *word);
	struct snx_range sum = snx_range_span(locked, more);

	if (snx_range_contains(locked, more))
		return true;
	/* A gap between the two would be protected unasked. */
	if (sum.len > locked.len + more.len)
		return false;
	return snx_encode(map, sum, word);
}

static bool lock_more(const struct snx_lock_state *state, struct snx_words *words,
		      struct snx_range request)
{
	struct snx_map live_map = map_of(state, false);
	struct snx_map stored_map = map_of(state, true);
	const struct snx_part *part = state->part;
	struct snx_range in_force;

	if (!grow(&live_map, &words->live, request))
		return false;
	if (!state->persistent || snx_range_contains(snx_decode(part, words->stored), request))
		return true;

	/* The request alone may be no range of the map, so all that is in force is stored. */
	in_force = snx_decode(part, words->live);
	if (!grow(&stored_map, &words->stored, in_force))
		return false;

	if (snx_range_equal(snx_decode(part, words->stored), in_force))
		words->live = snx_replace_bits(words->live, snx_map_bits(part->layout),
					       words->stored);
	return true;
}

static void add_srp(const struct snx_lock_state *state, struct snx_words *words)
{
	const struct snx_layout *layout = state->part->layout;

	/* Together with SRP1, it would freeze the registers for good. */
	if (!state->use_wp || words->live & layout->srp1)
		return;

	words->live |= layout->srp0;
	if (state->persistent)
		words->stored |= layout->srp0;
}

static u32 with_lock_of(const struct snx_layout *layout, u32 word, u32 earlier)
{
	return snx_replace_bits(word, snx_map_bits(layout), earlier) | (earlier & layout->srp0);
}

static bool can_take_back(const struct snx_lock_state *state, struct snx_range request)
{
	const struct snx_undo *undo = state->undo;

	return undo && snx_range_equal(request, undo->request) &&
	       !((state->words.live ^ undo->after.live) & snx_map_bits(state->part->layout));
}

/* Return: true if the request has nothing left to do to the stored word. */
static bool take_back(const struct snx_lock_state *state, struct snx_words *words)
{
	const struct snx_layout *layout = state->part->layout;
	const struct snx_undo *undo = state->undo;

	words->live = with_lock_of(layout, words->live, undo->before.live);
	if (!state->persistent)
		return true;
	if (!undo->persistent || (words->stored ^ undo->after.stored) & snx_map_bits(layout))
		return false;

	words->stored = with_lock_of(layout, words->stored, undo->before.stored);
	return true;
}

/*
 * Whoever stored a lock without SRP0 has chosen that, and the declared lock never has it.
 * fw_setenv must not add it to either: with WP# low, that would freeze its own sector.
 */
static bool widens_lock_without_srp(const struct snx_lock_state *state, struct snx_words from,
				    struct snx_range request)
{
	const struct snx_part *part = state->part;
	struct snx_range live = snx_decode(part, from.live);
	u32 word = state->persistent ? state->words.stored : state->words.live;

	if (snx_range_contains(snx_decode(part, word), request))
		return false;

	/* After an unlock of the whole chip, a lock of the whole chip is a new one. */
	if (request.len == part->size)
		from = state->words;
	if (snx_decode(part, from.stored).len)
		return !(from.stored & part->layout->srp0);

	return live.len && snx_declared_bytes(&state->declared, live) == live.len &&
	       snx_declared_bytes(&state->declared, request) < request.len;
}

/**
 * snx_plan_lock() - protect exactly what is protected now, and a range more
 * @state: where to start from
 * @request: the range
 * @plan: receives the new words
 *
 * Tools such as fw_setenv unlock their sector, write it, and lock it again. The
 * unlock may have had to free the boot loader too. So if @request is what was
 * last unlocked, the lock starts from the words as they were before that.
 *
 * Return: 0, or -EINVAL if the chip cannot do that without burning a bit.
 */
int snx_plan_lock(const struct snx_lock_state *state, struct snx_range request,
		  struct snx_words *plan)
{
	struct snx_words from = state->words;

	if (can_take_back(state, request))
		take_back(state, &from);

	*plan = from;
	if (!lock_more(state, plan, request)) {
		from = state->words;
		*plan = from;
		if (!lock_more(state, plan, request))
			return -EINVAL;
	}

	if (!widens_lock_without_srp(state, from, request))
		add_srp(state, plan);
	return 0;
}

/*
 * Is @range, which is no shorter than @other, the better one to keep? Declared bytes count
 * first. Then comes the bottom, where boot loaders live: updaters unlock upwards.
 */
static bool is_better(const struct snx_declared *declared, struct snx_range range,
		      struct snx_range other)
{
	u32 bytes = snx_declared_bytes(declared, range);
	u32 other_bytes = snx_declared_bytes(declared, other);

	if (bytes != other_bytes)
		return bytes > other_bytes;
	return !range.start || other.start || !other.len;
}

/* Keep the best range that is clear of @request. */
static u32 shrink(const struct snx_lock_state *state, const struct snx_map *map, u32 word,
		  struct snx_range request)
{
	struct snx_range locked = snx_decode(map->part, word);
	struct snx_range range = {}, kept = {};

	if (snx_range_overlap(locked, request)) {
		while (snx_next_range(map, &range)) {
			if (!snx_range_contains(locked, range) || snx_range_overlap(range, request))
				continue;
			if (is_better(&state->declared, range, kept))
				kept = range;
		}
	} else if (request.len != map->part->size || !(word & map->part->layout->srp0)) {
		return word;
	}

	snx_encode(map, kept, &word);
	if (!kept.len)
		word &= ~map->part->layout->srp0;
	return word;
}

/**
 * snx_plan_unlock() - free a range, and keep as much of the rest as the chip can
 * @state: where to start from
 * @request: the range
 *
 * An unlock that leaves nothing protected clears SRP0. So does any unlock of the
 * whole chip.
 *
 * Return: the new words. Every range can be freed.
 */
struct snx_words snx_plan_unlock(const struct snx_lock_state *state, struct snx_range request)
{
	bool alike = snx_range_equal(snx_decode(state->part, state->words.live),
				     snx_decode(state->part, state->words.stored));
	/* Where the two ranges are one, a persistent unlock must not part them. */
	struct snx_map live_map = map_of(state, state->persistent && alike);
	struct snx_map stored_map = map_of(state, true);
	struct snx_words plan = state->words;

	plan.live = shrink(state, &live_map, plan.live, request);
	if (state->persistent)
		plan.stored = shrink(state, &stored_map, plan.stored, request);
	return plan;
}

static bool set_range(const struct snx_map *map, u32 *word, struct snx_range range)
{
	if (!range.len)
		*word &= ~map->part->layout->srp0;

	return snx_range_equal(snx_decode(map->part, *word), range) || snx_encode(map, range, word);
}

/**
 * snx_plan_exact() - protect one range and nothing else
 * @state: where to start from
 * @request: the range, which may be empty
 * @plan: receives the new words
 *
 * If that takes back @state->undo, the very bits from before it are put back.
 *
 * Return: 0, or -EINVAL if the chip cannot do that without burning a bit.
 */
int snx_plan_exact(const struct snx_lock_state *state, struct snx_range request,
		   struct snx_words *plan)
{
	struct snx_map map = map_of(state, state->persistent);

	*plan = state->words;
	if (can_take_back(state, request) && take_back(state, plan))
		return 0;

	if (state->persistent && !set_range(&map, &plan->stored, request))
		return -EINVAL;
	if (!set_range(&map, &plan->live, request))
		return -EINVAL;

	if (request.len)
		add_srp(state, plan);
	return 0;
}
