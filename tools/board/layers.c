// SPDX-License-Identifier: GPL-2.0
/* Each partition against the two layers of protection, for people or in JSON. */
#include <string.h>

#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "plan/cover.h"
#include "plan/map.h"
#include "describe.h"
#include "layers.h"

#define LEAST_NAME_WIDTH	12

/* How much of a partition each layer holds, and both together. */
struct shares {
	enum share driver;
	enum share chip;
	enum share together;
};

struct map {
	struct stretch *stretches;
	size_t count;
};

static struct shares shares_of(struct range range, const struct layers *layers)
{
	return (struct shares){
		.driver = share_covered(range, layers->declared, NO_RANGES),
		.chip = share_covered(range, only(&layers->lock), NO_RANGES),
		.together = share_covered(range, layers->declared, only(&layers->lock)),
	};
}

static struct map lay_out(const struct chip *chip, const struct layers *layers)
{
	struct range *ranges = allocate(chip->count + layers->declared.count + 1, sizeof(*ranges));
	struct ranges shown = { ranges, 0 };
	struct map map = { NULL, 0 };
	size_t i;

	ranges[shown.count++] = layers->lock;
	for (i = 0; i < layers->declared.count; i++)
		ranges[shown.count++] = layers->declared.at[i];
	for (i = 0; i < chip->count; i++)
		ranges[shown.count++] = chip->partitions[i].range;

	map.stretches = allocate(most_stretches(shown), sizeof(*map.stretches));
	if (chip->size)
		map.count = plan_map(chip->size, shown, map.stretches);
	return map;
}

static char symbol_for(struct range stretch, struct range partition, const struct layers *layers)
{
	if (!range_overlaps(stretch, partition))
		return ' ';
	if (range_overlaps(stretch, layers->lock))
		return '#';
	return overlaps_any(stretch, layers->declared) ? '=' : '-';
}

static const char *draw(struct map map, struct range partition, const struct layers *layers)
{
	char *bar = allocate(MAX(MAP_WIDTH, map.count) + 1, 1);
	size_t at = 0, i;

	for (i = 0; i < map.count; at += map.stretches[i++].cells)
		memset(bar + at, symbol_for(map.stretches[i].range, partition, layers),
		       map.stretches[i].cells);
	return bar;
}

static const char *describe_partition(const struct partition *partition,
				      const struct layers *layers)
{
	/* By the driver's share, and then the chip's. */
	static const char * const words[SHARE_ALL + 1][SHARE_ALL + 1] = {
		[SHARE_NONE][SHARE_PART] = "partly protected by chip",
		[SHARE_NONE][SHARE_ALL] = "protected by chip",
		[SHARE_PART][SHARE_NONE] = "partly protected by driver",
		[SHARE_PART][SHARE_PART] = "partly protected by driver and chip",
		[SHARE_PART][SHARE_ALL] = "protected by chip, in part by driver",
		[SHARE_ALL][SHARE_NONE] = "protected by driver",
		[SHARE_ALL][SHARE_PART] = "protected by driver, in part by chip",
		[SHARE_ALL][SHARE_ALL] = "protected by driver and chip",
	};
	struct shares shares = shares_of(partition->range, layers);

	if (layers->lock_is_hidden && shares.driver != SHARE_ALL)
		return "protection unknown";
	if (shares.together == SHARE_NONE)
		return partition->writable ? "writable" : "not protected";
	if (shares.together == SHARE_ALL && shares.driver != SHARE_ALL && shares.chip != SHARE_ALL)
		return "protected in part by driver, the rest by chip";
	return words[shares.driver][shares.chip];
}

void show_partitions(const struct chip *chip, const struct layers *layers)
{
	struct map map = lay_out(chip, layers);
	size_t width = LEAST_NAME_WIDTH, i;

	for (i = 0; i < chip->count; i++)
		width = MAX(width, strlen(as_shown(chip->partitions[i].name)));

	for (i = 0; i < chip->count; i++) {
		const struct partition *partition = &chip->partitions[i];

		say("  mtd%-3u %-*s %s |%s| %s%s", partition->number, (int)width,
		    as_shown(partition->name), range_text(partition->range),
		    draw(map, partition->range, layers), partition->writable ? "" : "read-only, ",
		    describe_partition(partition, layers));
	}

	if (layers->declared.count)
		say("  (# the chip's lock, = the driver alone; not to scale)");
}

static const char *name_holders(struct shares shares)
{
	if (shares.driver != SHARE_NONE)
		return shares.chip != SHARE_NONE ? "both" : "driver";
	return shares.chip != SHARE_NONE ? "chip" : "none";
}

void add_partitions_to_json(const struct chip *chip, const struct layers *layers)
{
	static const char * const names[] = {
		[SHARE_NONE] = "none",
		[SHARE_PART] = "part",
		[SHARE_ALL] = "all",
	};
	size_t i;

	json_list("partitions");
	for (i = 0; i < chip->count; i++) {
		const struct partition *partition = &chip->partitions[i];
		struct shares shares = shares_of(partition->range, layers);
		bool is_unknown = layers->lock_is_hidden && shares.driver != SHARE_ALL;

		json_object(NULL);
		json_number("mtd", partition->number);
		json_text("name", partition->name);
		json_number("offset", partition->range.start);
		json_number("length", range_len(partition->range));
		json_number("erase_size", partition->block_size);
		json_bool("read_only", !partition->writable);
		json_text("protected", layers->lock_is_hidden ? "unknown" : names[shares.chip]);
		json_text("declared", names[shares.driver]);
		json_text("held", is_unknown ? "unknown" : names[shares.together]);
		json_text("held_by", is_unknown ? "unknown" : name_holders(shares));
		json_end();
	}
	json_end();
}
