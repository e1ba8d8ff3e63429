// SPDX-License-Identifier: GPL-2.0
/* From the erase blocks that differ to the requests that bring them up to date. */
#include <string.h>

#include "update.h"

/**
 * mark_differences() - compare a piece of a partition with the image
 * @differences: receives the blocks that differ
 * @range: the piece
 * @found: its bytes in the flash
 * @wanted: its bytes in the image
 *
 * Return: where to go on. The rest of a block that differs need not be read.
 */
uint32_t mark_differences(struct differences *differences, struct range range,
			  const uint8_t *found, const uint8_t *wanted)
{
	uint32_t at = range.start;

	while (at < range.end) {
		size_t block = at / differences->block_size;
		uint32_t block_end = (block + 1) * differences->block_size;
		uint32_t len = MIN(block_end, range.end) - at;

		if (memcmp(found + (at - range.start), wanted + (at - range.start), len))
			differences->differs[block] = true;
		at = differences->differs[block] ? block_end : at + len;
	}
	return at;
}

static void add_step(struct update_plan *plan, enum action action, uint32_t start, uint32_t end)
{
	if (start < end)
		plan->steps[plan->count++] = (struct step){ action, { start, end } };
}

static void add_write(const struct differences *differences, struct update_plan *plan,
		      uint32_t start, uint32_t end)
{
	add_step(plan, WRITE, start, MIN(end, differences->image_size));
	add_step(plan, VERIFY, start, end);
}

/* Neighbours share a request, so that the driver can use its larger erases. */
static void add_erases(const struct differences *differences, struct update_plan *plan)
{
	size_t block;

	for (block = 0; block < differences->blocks; block++) {
		struct range range = range_at(block * differences->block_size,
					      differences->block_size);

		if (!differences->differs[block])
			continue;

		if (block && differences->differs[block - 1])
			plan->steps[plan->count - 1].range.end = range.end;
		else
			add_step(plan, ERASE, range.start, range.end);
		plan->span = range_span(plan->span, range);
		plan->blocks++;
	}
}

/**
 * plan_update() - erase, write and verify the blocks that differ
 * @differences: the blocks
 * @plan: has its @steps, and receives the rest
 *
 * The first block is erased first and written last, and its header only once all
 * else is verified. So an update that is cut short leaves no valid header there.
 */
void plan_update(const struct differences *differences, struct update_plan *plan)
{
	uint32_t header_end, first_end;
	size_t erases, i;

	*plan = (struct update_plan){ .steps = plan->steps };
	add_erases(differences, plan);
	erases = plan->count;
	if (!erases)
		return;

	first_end = plan->span.start + differences->block_size;
	header_end = MIN(plan->span.start + HEADER_SIZE, first_end);
	for (i = 0; i < erases; i++) {
		struct range run = plan->steps[i].range;

		add_write(differences, plan, MAX(run.start, first_end), run.end);
	}
	add_write(differences, plan, header_end, first_end);
	add_write(differences, plan, plan->span.start, header_end);
}
