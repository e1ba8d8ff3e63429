/* SPDX-License-Identifier: GPL-2.0 */
/* From the erase blocks that differ to the requests that bring them up to date. */
#ifndef PLAN_UPDATE_H
#define PLAN_UPDATE_H

#include "range.h"

/* One page: a header's magic number is in there, and one command programs it. */
#define HEADER_SIZE	256

/**
 * struct differences - how a partition differs from an image
 * @block_size: of an erase
 * @image_size: what lies beyond that is to be blank
 * @differs: for each block that was compared
 * @blocks: how many that is
 */
struct differences {
	uint32_t block_size;
	uint32_t image_size;
	bool *differs;
	size_t blocks;
};

enum action {
	ERASE,
	WRITE,
	VERIFY,
	ACTIONS
};

struct step {
	enum action action;
	struct range range;
};

/**
 * struct update_plan - how to update a partition, counted from its start
 * @steps: in order, with room for most_steps()
 * @count: of those
 * @blocks: how many erase blocks change
 * @span: from the first of them to the last
 */
struct update_plan {
	struct step *steps;
	size_t count;
	size_t blocks;
	struct range span;
};

static inline size_t most_steps(const struct differences *differences)
{
	/* Three for each run of blocks, and four for the first block. */
	return 3 * howmany(differences->blocks, 2) + 4;
}

uint32_t mark_differences(struct differences *differences, struct range range,
			  const uint8_t *found, const uint8_t *wanted);
void plan_update(const struct differences *differences, struct update_plan *plan);

#endif
