/* SPDX-License-Identifier: GPL-2.0 */
/* Ranges of the array. */
#ifndef SNX_RANGE_H
#define SNX_RANGE_H

#include <linux/minmax.h>
#include <linux/types.h>

/**
 * struct snx_range - bytes of the array
 * @start: first byte; 0 if the range is empty
 * @len: how many
 */
struct snx_range {
	u32 start;
	u32 len;
};

static inline u32 snx_range_end(struct snx_range range)
{
	return range.start + range.len;
}

static inline bool snx_range_equal(struct snx_range a, struct snx_range b)
{
	return a.start == b.start && a.len == b.len;
}

static inline bool snx_range_contains(struct snx_range outer, struct snx_range inner)
{
	return !inner.len ||
	       (outer.start <= inner.start && snx_range_end(inner) <= snx_range_end(outer));
}

/* Return: how many bytes the two have in common. */
static inline u32 snx_range_overlap(struct snx_range a, struct snx_range b)
{
	u32 start = max(a.start, b.start);
	u32 end = min(snx_range_end(a), snx_range_end(b));

	return start < end ? end - start : 0;
}

/* Return: the bytes that the two have in common. */
static inline struct snx_range snx_range_common(struct snx_range a, struct snx_range b)
{
	u32 len = snx_range_overlap(a, b);

	return (struct snx_range){ len ? max(a.start, b.start) : 0, len };
}

/* Return: the smallest range that contains both. */
static inline struct snx_range snx_range_span(struct snx_range a, struct snx_range b)
{
	u32 start = min(a.start, b.start);
	u32 end = max(snx_range_end(a), snx_range_end(b));

	if (!a.len)
		return b;
	if (!b.len)
		return a;
	return (struct snx_range){ start, end - start };
}

#endif
