// SPDX-License-Identifier: GPL-2.0
/* How much of a range some other ranges cover. */
#include "cover.h"

bool overlaps_any(struct range range, struct ranges others)
{
	size_t i;

	for (i = 0; i < others.count; i++)
		if (range_overlaps(range, others.at[i]))
			return true;
	return false;
}

/* Return: the end of the piece that has the byte at @at, or @at if none has. */
static uint32_t skip_piece(uint32_t at, struct ranges pieces)
{
	size_t i;

	for (i = 0; i < pieces.count; i++)
		if (pieces.at[i].start <= at && at < pieces.at[i].end)
			return pieces.at[i].end;
	return at;
}

/* Return: where the next piece after @at starts, or @limit if that comes first. */
static uint32_t next_piece(uint32_t at, struct ranges pieces, uint32_t limit)
{
	size_t i;

	for (i = 0; i < pieces.count; i++)
		if (pieces.at[i].start > at)
			limit = MIN(limit, pieces.at[i].start);
	return limit;
}

/* Return: how many bytes of @range are in neither list. */
uint32_t bytes_outside(struct range range, struct ranges these, struct ranges those)
{
	uint32_t at = range.start, outside = 0;

	while (at < range.end) {
		uint32_t next = skip_piece(skip_piece(at, these), those);

		if (next == at) {
			next = next_piece(at, these, next_piece(at, those, range.end));
			outside += next - at;
		}
		at = next;
	}
	return outside;
}

bool is_covered(struct range range, struct ranges these, struct ranges those)
{
	return !bytes_outside(range, these, those);
}

enum share share_covered(struct range range, struct ranges these, struct ranges those)
{
	uint32_t outside = bytes_outside(range, these, those);

	if (outside == range_len(range))
		return SHARE_NONE;
	return outside ? SHARE_PART : SHARE_ALL;
}
