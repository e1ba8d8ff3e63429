/* SPDX-License-Identifier: GPL-2.0 */
/* A board's chips and partitions, and what a name means among them. */
#ifndef PLAN_LAYOUT_H
#define PLAN_LAYOUT_H

#include "range.h"

/**
 * struct partition - an MTD
 * @name: any bytes
 * @number: the N of mtdN
 * @range: on the chip
 * @block_size: of an erase
 * @writable: the kernel lets it be opened for writing
 */
struct partition {
	const char *name;
	unsigned int number;
	struct range range;
	uint32_t block_size;
	bool writable;
};

/**
 * struct chip - an SPI NOR chip
 * @name: of its SPI device
 * @driver: the one that has it, or NULL
 * @part: what that driver calls it
 * @size: 0 if neither our driver nor an MTD of the whole chip tells it
 * @partitions: by number
 * @count: of those
 */
struct chip {
	const char *name;
	const char *driver;
	const char *part;
	uint32_t size;
	struct partition *partitions;
	size_t count;
};

struct board {
	struct chip *chips;
	size_t count;
};

/* What the user has named. @partition is NULL for the chip itself. */
struct target {
	const struct chip *chip;
	const struct partition *partition;
};

size_t count_targets(const struct board *board);
size_t match_targets(const struct board *board, const char *typed, const char *device,
		     struct target *found);

const struct partition *spanning_partition(const struct chip *chip);
const struct partition *read_only_partition_in(const struct chip *chip, struct range range);
const struct partition *writable_partition_around(const struct chip *chip, struct range range);
const struct partition *least_partition_around(const struct chip *chip, struct range range);

#endif
