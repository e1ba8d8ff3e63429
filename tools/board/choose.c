// SPDX-License-Identifier: GPL-2.0
/* From what the user has typed to chips, partitions and bytes. */
#include <errno.h>
#include <string.h>

#include "io/exit.h"
#include "io/memory.h"
#include "io/sysfs.h"
#include "plan/parse.h"
#include "catalogue.h"
#include "chips.h"
#include "choose.h"
#include "describe.h"

/* A path stands for the name of the file that it leads to. */
static const char *device_name(const char *typed)
{
	if (strncmp(typed, "/dev/", strlen("/dev/")) && strncmp(typed, "/sys/", strlen("/sys/")))
		return typed;

	return strrchr(sysfs_resolve("%s", typed) ?: typed, '/') + 1;
}

static const char *describe_target(struct target target)
{
	if (!target.partition)
		return compose("the chip %s", target.chip->name);

	return compose("/dev/mtd%u (%s on %s)", target.partition->number,
		       range_text(target.partition->range), target.chip->name);
}

struct target choose(const char *typed)
{
	const struct board *board = this_board();
	struct target *found = allocate(count_targets(board), sizeof(*found));
	size_t count = match_targets(board, typed, device_name(typed), found), i;
	const char *candidates = NULL;

	if (!count)
		fail("'%s' is no SPI NOR chip or MTD of one; 'spi-nor-extra status' lists them",
		     typed);
	if (count == 1)
		return found[0];

	for (i = 0; i < count; i++)
		candidates = join(candidates, ", ", describe_target(found[i]));
	fail("'%s' can mean several MTDs; name one of %s", typed, candidates);
}

/* Return: NULL if the tool can work on the chip. */
const char *why_not_ours(const struct chip *chip)
{
	if (!is_ours(chip))
		return compose("%s is not with the " DRIVER " driver; see 'spi-nor-extra status %s'",
			       chip->name, chip->name);
	return driver_lists_parts() ? NULL : DRIVER_IS_OLD;
}

struct target choose_ours(const char *typed)
{
	struct target target = choose(typed);
	const char *obstacle = why_not_ours(target.chip);

	if (obstacle)
		fail("%s", obstacle);
	return target;
}

/* Return: those that are named, or all if none is. */
struct board choose_chips(char **typed, size_t count)
{
	struct board chosen = { allocate(count, sizeof(*chosen.chips)), count };
	size_t i;

	for (i = 0; i < count; i++)
		chosen.chips[i] = *choose(typed[i]).chip;
	if (!count)
		chosen = *this_board();
	if (!chosen.count)
		fail("no SPI NOR chip found; is one in the device tree?");
	return chosen;
}

const char *name_of(struct target target)
{
	return target.partition ? target.partition->name : target.chip->name;
}

struct range range_of(struct target target)
{
	return target.partition ? target.partition->range : range_at(0, target.chip->size);
}

/* A chip stands for the MTD that spans it. */
const struct partition *partition_of(struct target target)
{
	const struct partition *partition = target.partition ?: spanning_partition(target.chip);

	if (!partition)
		fail("no MTD spans all of %s; name one of its partitions", target.chip->name);
	return partition;
}

noreturn void fail_read_only(const struct partition *partition)
{
	struct range blocks = range_whole_blocks(partition->range, partition->block_size);

	if (!range_equal(blocks, partition->range))
		fail("%s is a read-only partition, because it is not whole erase blocks of %u bytes; move its edges, or use a smaller erase size",
		     partition->name, partition->block_size);
	fail("%s is a read-only partition, which the kernel lets nobody write; boot without its 'read-only' in the device tree, or its 'ro' in mtdparts=",
	     partition->name);
}

uint32_t choose_size(const char *typed)
{
	uint32_t size;
	int ret = parse_size(typed, &size);

	if (ret == -ERANGE)
		fail("'%s' is more than any of these chips holds", typed);
	if (ret)
		fail("'%s' is not a number of bytes; write it as 65536, 0x10000 or 64KiB", typed);
	return size;
}

/* @offset counts from the start of @within, and the result from that of the chip. */
struct range choose_bytes(struct range within, const char *offset, const char *length)
{
	uint32_t start = choose_size(offset), len = choose_size(length);

	if (!len)
		fail("the length is 0; name at least one byte");
	if (start + len > range_len(within))
		fail("%u bytes at offset %u go beyond the %u that there are", len, start,
		     range_len(within));
	return range_at(within.start + start, len);
}
