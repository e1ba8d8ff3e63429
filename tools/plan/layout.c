// SPDX-License-Identifier: GPL-2.0
/* A board's chips and partitions, and what a name means among them. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "layout.h"
#include "parse.h"

enum match {
	NO_MATCH,
	LOOSE_MATCH,
	EXACT_MATCH,
};

static bool drop_prefix(struct word *word, const char *prefix)
{
	size_t len = strlen(prefix);

	if (word->len < len || strncasecmp(word->text, prefix, len))
		return false;

	word->text += len;
	word->len -= len;
	return true;
}

static bool spells(struct word word, const char *name)
{
	return drop_prefix(&word, name) && !word.len;
}

/* 3, mtd3, mtd3ro or mtdblock3. */
static bool is_device_of(struct word device, const struct partition *partition)
{
	char number[sizeof("4294967295")];

	snprintf(number, sizeof(number), "%u", partition->number);
	if (drop_prefix(&device, "mtd"))
		drop_prefix(&device, "block");
	return drop_prefix(&device, number) && (!device.len || spells(device, "ro"));
}

static enum match match(struct target target, const char *typed, struct word device)
{
	const char *name = target.chip->name;

	if (target.partition) {
		if (is_device_of(device, target.partition))
			return EXACT_MATCH;
		/* The MTD of a whole chip has the name of that chip, which stands for both. */
		if (!strcmp(target.partition->name, name))
			return NO_MATCH;
		name = target.partition->name;
	}

	if (!strcmp(name, typed))
		return EXACT_MATCH;
	if (spells(device, name) || (drop_prefix(&device, "mtd:") && spells(device, name)))
		return LOOSE_MATCH;
	return NO_MATCH;
}

size_t count_targets(const struct board *board)
{
	size_t count = board->count, i;

	for (i = 0; i < board->count; i++)
		count += board->chips[i].count;
	return count;
}

/**
 * match_targets() - find all that a name can mean
 * @board: the board
 * @typed: what the user gave
 * @device: the same, or the file name that it leads to if it is a path
 * @found: has room for count_targets()
 *
 * Letter case and blanks count only where they decide between names.
 *
 * Return: how many were found.
 */
size_t match_targets(const struct board *board, const char *typed, const char *device,
		     struct target *found)
{
	enum match best = LOOSE_MATCH;
	size_t count = 0, i, j;

	for (i = 0; i < board->count; i++) {
		const struct chip *chip = &board->chips[i];

		for (j = 0; j <= chip->count; j++) {
			struct target target = { chip, j ? &chip->partitions[j - 1] : NULL };
			enum match quality = match(target, typed, trim(device));

			if (quality > best) {
				best = quality;
				count = 0;
			}
			if (quality == best)
				found[count++] = target;
		}
	}
	return count;
}

/* Each of these returns the first such partition, or NULL. */

const struct partition *spanning_partition(const struct chip *chip)
{
	size_t i;

	for (i = 0; i < chip->count; i++)
		if (range_equal(chip->partitions[i].range, range_at(0, chip->size)))
			return &chip->partitions[i];
	return NULL;
}

const struct partition *read_only_partition_in(const struct chip *chip, struct range range)
{
	size_t i;

	for (i = 0; i < chip->count; i++)
		if (!chip->partitions[i].writable &&
		    range_overlaps(chip->partitions[i].range, range))
			return &chip->partitions[i];
	return NULL;
}

const struct partition *writable_partition_around(const struct chip *chip, struct range range)
{
	size_t i;

	for (i = 0; i < chip->count; i++)
		if (chip->partitions[i].writable &&
		    range_contains(chip->partitions[i].range, range))
			return &chip->partitions[i];
	return NULL;
}

/* Return: the shortest that contains @range, or NULL. */
const struct partition *least_partition_around(const struct chip *chip, struct range range)
{
	const struct partition *least = NULL;
	size_t i;

	for (i = 0; i < chip->count; i++)
		if (range_contains(chip->partitions[i].range, range) &&
		    (!least || range_len(chip->partitions[i].range) < range_len(least->range)))
			least = &chip->partitions[i];
	return least;
}
