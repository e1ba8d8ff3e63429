// SPDX-License-Identifier: GPL-2.0
/* The quickest mix of erase commands for a range. */
#include "mtd.h"

/**
 * snx_plan_erase() - choose the next command
 * @part: the part
 * @left: what is still to be erased, in whole sectors
 * @avoid: a bit for each of the larger erases that is not to be used
 *
 * The sizes nest, so the best plan takes the largest unit that fits, unless its
 * own pieces are quicker.
 *
 * Return: the erase to send at the start of @left.
 */
enum snx_job snx_plan_erase(const struct snx_part *part, struct snx_range left, unsigned long avoid)
{
	enum snx_job job, best = SNX_ERASE_4K;

	for (job = SNX_ERASE_32K; job <= SNX_ERASE_CHIP; job++) {
		u32 size = snx_erase_size(part, job);
		u32 pieces = size / snx_erase_size(part, best);

		if (!(avoid & BIT(job)) && IS_ALIGNED(left.start, size) && size <= left.len &&
		    part->timings[job].typical_us <= pieces * part->timings[best].typical_us)
			best = job;
	}
	return best;
}
