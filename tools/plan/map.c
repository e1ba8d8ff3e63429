// SPDX-License-Identifier: GPL-2.0
/* The scale of a chip's map, on which a small partition of a large chip still shows. */
#include "map.h"

#define LEAST_CELLS	3U

static uint32_t next_edge(uint32_t at, struct ranges shown, uint32_t edge)
{
	size_t i;

	for (i = 0; i < shown.count; i++) {
		if (shown.at[i].start > at)
			edge = MIN(edge, shown.at[i].start);
		if (shown.at[i].end > at)
			edge = MIN(edge, shown.at[i].end);
	}
	return edge;
}

static struct stretch *widest(struct stretch *stretches, size_t count)
{
	struct stretch *found = stretches;

	while (count--)
		if (stretches[count].cells > found->cells)
			found = &stretches[count];
	return found;
}

/**
 * plan_map() - share the cells of a map among the stretches of a chip
 * @size: of the chip, not 0
 * @shown: the ranges whose edges are to show
 * @stretches: receives them in order, and has room for most_stretches()
 *
 * The map is to scale where that gives each stretch a few cells, and otherwise the
 * widest give way. It is wider than MAP_WIDTH only if there are more stretches.
 *
 * Return: how many there are.
 */
size_t plan_map(uint32_t size, struct ranges shown, struct stretch *stretches)
{
	size_t count = 0, used = 0, width, least, i;
	uint32_t at;

	for (at = 0; at < size; at = stretches[count++].range.end)
		stretches[count].range = (struct range){ at, next_edge(at, shown, size) };

	width = MAX(MAP_WIDTH, count);
	least = MIN(LEAST_CELLS, width / count);
	for (i = 0; i < count; i++) {
		size_t to_scale = (uint64_t)range_len(stretches[i].range) * width / size;

		stretches[i].cells = MAX(least, to_scale);
		used += stretches[i].cells;
	}

	for (; used > width; used--)
		widest(stretches, count)->cells--;
	widest(stretches, count)->cells += width - used;
	return count;
}
