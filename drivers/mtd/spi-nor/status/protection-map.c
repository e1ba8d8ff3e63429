// SPDX-License-Identifier: GPL-2.0
/*
 * Between status bits and protected ranges. Only snx_decode() knows the tables.
 * The rest searches its results, so no inverse can disagree with it.
 */
#include "protection.h"

/* The bits that select the protected range. */
u32 snx_map_bits(const struct snx_layout *layout)
{
	return layout->bp | layout->sec | layout->tb | layout->cmp | layout->boot_lock |
	       layout->boot_sector | layout->end_lock;
}

/* The bits that a lock or an unlock may change. */
u32 snx_lock_bits(const struct snx_layout *layout)
{
	return snx_map_bits(layout) | layout->srp0;
}

/* The bits without which it cannot be said what is protected, or whether that can change. */
u32 snx_protection_bits(const struct snx_layout *layout)
{
	return snx_lock_bits(layout) | layout->srp1 | layout->unknown_map | layout->block_locks;
}

enum snx_protection_mode snx_protection_mode(const struct snx_layout *layout, u32 word)
{
	if (word & layout->ppb || (word & layout->srp1 && word & layout->srp0))
		return SNX_PERMANENT;
	if (word & layout->srp1)
		return SNX_LOCK_DOWN;
	if (word & layout->srp0 && !(word & layout->wp_disable))
		return SNX_HARDWARE;
	return SNX_SOFTWARE;
}

static bool is_unlisted(const struct snx_layout *layout, u32 word)
{
	return layout->unlisted_mask && (word & layout->unlisted_mask) == layout->unlisted;
}

/**
 * snx_map_is_clear() - do the part's sources say what a status word protects?
 * @layout: of the part
 * @word: the word
 *
 * Return: false for a word that no lock may start from or end in.
 */
bool snx_map_is_clear(const struct snx_layout *layout, u32 word)
{
	return !is_unlisted(layout, word) &&
	       !(word & (layout->unknown_map | layout->end_lock | layout->block_locks));
}

/**
 * snx_decode() - what a status word protects
 * @part: on this part
 * @word: the word
 *
 * Return: the range. Where the map is not clear, it holds all that may be protected.
 */
struct snx_range snx_decode(const struct snx_part *part, u32 word)
{
	const struct snx_layout *layout = part->layout;
	u32 row = snx_field_get(layout->bp, word);
	bool bottom = word & layout->tb;
	u32 len;

	if (is_unlisted(layout, word) || word & layout->end_lock ||
	    (word & layout->unknown_map && row))
		return (struct snx_range){ 0, part->size };

	if (word & layout->sec)
		row |= BIT(hweight32(layout->bp));
	len = part->protected_kib[row] * SZ_1K;

	if (word & layout->boot_lock)
		len = max_t(u32, len, word & layout->boot_sector ? SZ_4K : SZ_64K);
	if (word & layout->cmp) {
		len = part->size - len;
		bottom = !bottom;
	}

	if (bottom || !len)
		return (struct snx_range){ 0, len };
	return (struct snx_range){ part->size - len, len };
}

/**
 * snx_map_of() - the choices that a lock has
 * @part: the part
 * @stored: its stored status word, which shows what is burnt
 * @persistent: the lock is to be stored, and so cannot use a one-time bit's volatile value
 *
 * Return: the map.
 */
struct snx_map snx_map_of(const struct snx_part *part, u32 stored, bool persistent)
{
	const struct snx_layout *layout = part->layout;
	u32 burnt = stored & layout->one_time & snx_map_bits(layout);
	u32 writable = layout->rewritable;

	if (!persistent)
		writable |= layout->transient;

	return (struct snx_map){ part, burnt, snx_map_bits(layout) & writable & ~burnt };
}

/* Step through the clear subsets of the free bits, from 0. Return false after the last. */
static bool next_choice(const struct snx_map *map, u32 *choice)
{
	do {
		*choice = (*choice - map->free_bits) & map->free_bits;
	} while (!snx_map_is_clear(map->part->layout, *choice));

	return *choice;
}

/*
 * Of equal encodings, prefer the one that boot loaders understand: with no
 * volatile value in a one-time bit, and no CMP. Then stay close to @near.
 */
static unsigned int oddness(const struct snx_layout *layout, u32 choice, u32 near)
{
	return 16 * hweight32(choice & (layout->one_time | layout->cmp)) +
	       hweight32((choice ^ near) & snx_map_bits(layout));
}

/**
 * snx_encode() - make a status word protect exactly a range
 * @map: the choices
 * @range: the range
 * @word: the word, whose map bits are replaced
 *
 * Return: false, with @word as it was, if there is no way.
 */
bool snx_encode(const struct snx_map *map, struct snx_range range, u32 *word)
{
	const struct snx_layout *layout = map->part->layout;
	/* "Nothing" is always written as zeroes. */
	u32 near = range.len ? *word : 0;
	unsigned int best = UINT_MAX;
	u32 choice = 0;

	do {
		unsigned int cost = oddness(layout, choice, near);
		u32 bits = map->burnt | choice;

		if (cost < best && snx_range_equal(snx_decode(map->part, bits), range)) {
			best = cost;
			*word = snx_replace_bits(*word, snx_map_bits(layout), bits);
		}
	} while (next_choice(map, &choice));

	return best != UINT_MAX;
}

/* Shorter ranges come first. Of two that are equally long, the top one does. */
static bool comes_before(struct snx_range a, struct snx_range b)
{
	if (a.len != b.len)
		return a.len < b.len;
	return a.start > b.start;
}

/**
 * snx_next_range() - step through the ranges that the chip can protect
 * @map: the choices
 * @range: the last one, or empty to begin; receives the next longer one
 *
 * Return: false, with @range as it was, after the last.
 */
bool snx_next_range(const struct snx_map *map, struct snx_range *range)
{
	struct snx_range last = *range;
	bool found = false;
	u32 choice = 0;

	do {
		struct snx_range next = snx_decode(map->part, map->burnt | choice);

		if (comes_before(last, next) && (!found || comes_before(next, *range))) {
			*range = next;
			found = true;
		}
	} while (next_choice(map, &choice));

	return found;
}
