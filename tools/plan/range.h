/* SPDX-License-Identifier: GPL-2.0 */
/* Ranges of bytes. */
#ifndef PLAN_RANGE_H
#define PLAN_RANGE_H

#include "compiler.h"

/* Without the byte at @end. The empty range is all zeros. */
struct range {
	uint32_t start;
	uint32_t end;
};

struct ranges {
	const struct range *at;
	size_t count;
};

static inline struct range range_at(uint32_t start, uint32_t len)
{
	return len ? (struct range){ start, start + len } : (struct range){ 0, 0 };
}

static inline uint32_t range_len(struct range range)
{
	return range.end - range.start;
}

static inline bool range_equal(struct range a, struct range b)
{
	return a.start == b.start && a.end == b.end;
}

static inline bool range_contains(struct range outer, struct range inner)
{
	return !range_len(inner) || (outer.start <= inner.start && inner.end <= outer.end);
}

static inline bool range_overlaps(struct range a, struct range b)
{
	return a.start < b.end && b.start < a.end;
}

/* The bytes that are in both. */
static inline struct range range_common(struct range a, struct range b)
{
	if (!range_overlaps(a, b))
		return range_at(0, 0);
	return (struct range){ MAX(a.start, b.start), MIN(a.end, b.end) };
}

/* The least range that contains both. */
static inline struct range range_span(struct range a, struct range b)
{
	if (!range_len(a))
		return b;
	if (!range_len(b))
		return a;
	return (struct range){ MIN(a.start, b.start), MAX(a.end, b.end) };
}

/* What is left of @outer without @inner, which is empty or lies at one of its ends. */
static inline struct range range_without(struct range outer, struct range inner)
{
	if (!range_len(inner))
		return outer;
	if (inner.start == outer.start)
		return range_at(inner.end, outer.end - inner.end);
	return range_at(outer.start, inner.start - outer.start);
}

static inline struct range range_shifted(struct range range, uint32_t offset)
{
	return range_at(range.start + offset, range_len(range));
}

/* Grown to the edges of erase blocks. */
static inline struct range range_whole_blocks(struct range range, uint32_t block_size)
{
	return (struct range){ range.start - range.start % block_size,
			       roundup(range.end, block_size) };
}

#endif
