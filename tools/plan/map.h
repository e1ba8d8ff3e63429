/* SPDX-License-Identifier: GPL-2.0 */
/* The scale of a chip's map, on which a small partition of a large chip still shows. */
#ifndef PLAN_MAP_H
#define PLAN_MAP_H

#include "range.h"

#define MAP_WIDTH	32U

/* A stretch of the chip in which no range begins or ends, and its width on the map. */
struct stretch {
	struct range range;
	size_t cells;
};

static inline size_t most_stretches(struct ranges shown)
{
	return 2 * shown.count + 1;
}

size_t plan_map(uint32_t size, struct ranges shown, struct stretch *stretches);

#endif
