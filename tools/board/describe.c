// SPDX-License-Identifier: GPL-2.0
/* Ranges and protection, in words. */
#include "io/memory.h"
#include "describe.h"

const char *range_text(struct range range)
{
	return range_len(range) ? compose("0x%06x-0x%06x", range.start, range.end - 1) : "nothing";
}

/* With the partitions that it takes in. Every range is a part of one that spans the chip. */
const char *describe_range(const struct chip *chip, struct range range)
{
	const char *names = NULL;
	size_t i;

	for (i = 0; i < chip->count; i++) {
		const struct partition *partition = &chip->partitions[i];

		if (!range_overlaps(range, partition->range))
			continue;

		if (range_contains(range, partition->range))
			names = join(names, ", ", partition->name);
		else if (partition != spanning_partition(chip) || chip->count == 1)
			names = join(names, ", ", compose("part of %s", partition->name));
	}
	return names ? compose("%s (%s)", range_text(range), names) : range_text(range);
}

const char *describe_ranges(const struct chip *chip, struct ranges ranges)
{
	const char *text = NULL;
	size_t i;

	for (i = 0; i < ranges.count; i++)
		text = join(text, ", ", describe_range(chip, ranges.at[i]));
	return text ?: "nothing";
}

const char *describe_guard(enum guard guard)
{
	static const char * const descriptions[GUARDS] = {
		[GUARD_SOFTWARE] = "software",
		[GUARD_HARDWARE] = "hardware: frozen while the WP# pin is low",
		[GUARD_LOCK_DOWN] = "lock-down: frozen until power-off, or a reset that root can send",
		[GUARD_PERMANENT] = "permanent: frozen for good",
	};

	return descriptions[guard];
}

const char *plural(size_t count)
{
	return count == 1 ? "" : "s";
}
