// SPDX-License-Identifier: GPL-2.0
/* Every vendor's parts, as one list. */
#include "part.h"

static const struct snx_vendor * const vendors[] = { &snx_eon, &snx_fentech, &snx_xmc, &snx_zbit };

/**
 * snx_part_at() - step through the supported parts
 * @index: from 0
 * @vendor: receives the part's vendor, unless it is NULL
 *
 * Return: the part, or NULL after the last.
 */
const struct snx_part *snx_part_at(unsigned int index, const struct snx_vendor **vendor)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vendors); i++) {
		if (index < vendors[i]->count) {
			if (vendor)
				*vendor = vendors[i];
			return &vendors[i]->parts[index];
		}
		index -= vendors[i]->count;
	}
	return NULL;
}
