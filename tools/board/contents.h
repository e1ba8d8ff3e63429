/* SPDX-License-Identifier: GPL-2.0 */
/* A partition's bytes against an image. Each function fails the run if it must. */
#ifndef BOARD_CONTENTS_H
#define BOARD_CONTENTS_H

#include "io/image.h"
#include "plan/layout.h"
#include "plan/update.h"

/**
 * struct contents - a partition, and what it should hold
 * @partition: ranges count from its start
 * @mtd: its descriptor, which the command opens
 * @image: beyond its end, the partition should be blank
 * @found: room for a chunk of the partition
 * @wanted: room for a chunk of the image
 */
struct contents {
	const struct partition *partition;
	int mtd;
	struct image image;
	uint8_t *found;
	uint8_t *wanted;
};

void open_contents(struct contents *contents, const struct partition *partition, const char *path);
void find_differences(struct contents *contents, uint32_t end, struct differences *differences);
uint32_t first_difference(struct contents *contents, struct range range);

#endif
