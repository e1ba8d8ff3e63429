/* SPDX-License-Identifier: GPL-2.0 */
/* How much of a range some other ranges cover. Those may overlap, and come in any order. */
#ifndef PLAN_COVER_H
#define PLAN_COVER_H

#include "range.h"

#define NO_RANGES	((struct ranges){ NULL, 0 })

enum share {
	SHARE_NONE,
	SHARE_PART,
	SHARE_ALL,
};

static inline struct ranges only(const struct range *range)
{
	return (struct ranges){ range, 1 };
}

bool overlaps_any(struct range range, struct ranges others);
uint32_t bytes_outside(struct range range, struct ranges these, struct ranges those);
bool is_covered(struct range range, struct ranges these, struct ranges those);
enum share share_covered(struct range range, struct ranges these, struct ranges those);

#endif
