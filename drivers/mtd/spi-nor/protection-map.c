// SPDX-License-Identifier: GPL-2.0
/*
 * Between status bits and protected ranges. Only snx_decode() knows the tables;
 * the rest searches its results, so no inverse can disagree with it.
 */
#include "chip.h"

/**
 * snx_map_bits() - the bits that select the protected range
 * @layout: of a part
 *
 * Return: their mask.
 */
u32 snx_map_bits(const struct snx_layout *layout)
{
	return layout->bp | layout->sec | layout->tb | layout->cmp | layout->boot_lock |
	       layout->boot_sector;
}

/**
 * snx_decode() - what a status word protects
 * @part: on this part
 * @word: the word
 *
 * Return: the range.
 */
struct snx_range snx_decode(const struct snx_part *part, u32 word)
{
	const struct snx_layout *layout = part->layout;
	u32 row = snx_field_get(layout->bp, word);
	bool bottom = word & layout->tb;
	u32 len;

	if (word & layout->sec)
		row |= BIT(hweight32(layout->bp));
	len = part->protected_kib[row] * SZ_1K;

	if (word & layout->boot_lock)
		len = max_t(u32, len, word & layout->boot_sector ? SZ_4K : SZ_64K);
	if (word & layout->cmp) {
		len = part->size - len;
		bottom = !bottom;
	}
	return (struct snx_range){ bottom || !len ? 0 : part->size - len, len };
}

/* One-time map bits that are burnt, or that may be for all that is known. */
static u32 burnt_bits(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;

	return (status->stored_known ? status->stored : status->live) & layout->one_time &
	       snx_map_bits(layout);
}

/**
 * snx_free_bits() - the map bits that a lock may choose without burning any
 * @chip: the chip
 * @volatile_lock: it is to last until power-off only
 *
 * Return: their mask.
 */
u32 snx_free_bits(const struct snx_chip *chip, bool volatile_lock)
{
	const struct snx_layout *layout = chip->part->layout;

	return snx_map_bits(layout) & ~burnt_bits(chip) &
	       (volatile_lock ? layout->transient : layout->rewritable);
}

/* Step through the subsets of @free_bits; false after the last. */
static bool next_choice(u32 *choice, u32 free_bits)
{
	*choice = (*choice - free_bits) & free_bits;
	return *choice;
}

static struct snx_range decode_choice(const struct snx_chip *chip, u32 choice)
{
	return snx_decode(chip->part, burnt_bits(chip) | choice);
}

/*
 * Of equal encodings, prefer the one that boot loaders understand: no volatile
 * stand-in for a one-time bit, no CMP, and all zeroes for "nothing". Then
 * change as few bits as possible.
 */
static unsigned int oddness(const struct snx_chip *chip, u32 choice, bool empty)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 from = empty ? 0 : chip->status.live & snx_map_bits(layout);

	return 16 * hweight32(choice & (layout->one_time | layout->cmp)) + hweight32(choice ^ from);
}

/**
 * snx_encode() - find map bits that protect exactly a range
 * @chip: the chip
 * @free_bits: from snx_free_bits()
 * @range: the range
 * @word: receives the map bits
 *
 * Return: false if there are none.
 */
bool snx_encode(const struct snx_chip *chip, u32 free_bits, struct snx_range range, u32 *word)
{
	unsigned int best = UINT_MAX;
	u32 choice = 0;

	do {
		unsigned int cost = oddness(chip, choice, !range.len);

		if (cost < best && snx_range_equal(decode_choice(chip, choice), range)) {
			best = cost;
			*word = burnt_bits(chip) | choice;
		}
	} while (next_choice(&choice, free_bits));
	return best != UINT_MAX;
}

/* Shorter first; of equal length, the top one first. */
static bool comes_before(struct snx_range a, struct snx_range b)
{
	return a.len != b.len ? a.len < b.len : a.start > b.start;
}

/**
 * snx_next_range() - step through the ranges that the chip can protect
 * @chip: the chip
 * @free_bits: from snx_free_bits()
 * @range: the last one, or empty to begin; receives the next longer one
 *
 * Return: false, with @range as it was, after the last.
 */
bool snx_next_range(const struct snx_chip *chip, u32 free_bits, struct snx_range *range)
{
	struct snx_range last = *range;
	bool found = false;
	u32 choice = 0;

	do {
		struct snx_range next = decode_choice(chip, choice);

		if (comes_before(last, next) && (!found || comes_before(next, *range))) {
			*range = next;
			found = true;
		}
	} while (next_choice(&choice, free_bits));
	return found;
}

/**
 * snx_largest_within() - the most that the chip can protect of a range
 * @chip: the chip
 * @free_bits: from snx_free_bits()
 * @outer: stay within this
 * @avoid: and clear of this
 *
 * Return: the range, which may be empty. A tie goes to the bottom, where boot
 * loaders live.
 */
struct snx_range snx_largest_within(const struct snx_chip *chip, u32 free_bits,
				    struct snx_range outer, struct snx_range avoid)
{
	struct snx_range range = {}, best = {};

	while (snx_next_range(chip, free_bits, &range))
		if (snx_range_contains(outer, range) && !snx_range_overlap(range, avoid))
			best = range;
	return best;
}

/**
 * snx_smallest_around() - the least that the chip can protect to cover a range
 * @chip: the chip
 * @free_bits: from snx_free_bits()
 * @inner: the range to cover
 *
 * Return: the range; at worst the whole chip.
 */
struct snx_range snx_smallest_around(const struct snx_chip *chip, u32 free_bits,
				     struct snx_range inner)
{
	struct snx_range range = {};

	while (!snx_range_contains(range, inner) && snx_next_range(chip, free_bits, &range))
		;
	return range;
}
