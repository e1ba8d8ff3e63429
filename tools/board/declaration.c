// SPDX-License-Identifier: GPL-2.0
/* What a board would have to declare, for the driver to keep some bytes protected. */
#include <string.h>

#include "io/memory.h"
#include "io/sysfs.h"
#include "plan/cover.h"
#include "catalogue.h"
#include "choose.h"
#include "declaration.h"

static bool is_listed(const char *name, const char *list)
{
	return list && strcasestr(compose(",%s,", list), compose(",%s,", name));
}

struct declaration declaration_for(const struct chip *chip, struct ranges wanted)
{
	const char *list = sysfs_text("%s/keep_protected", parameters_folder());
	struct range *ranges = allocate(wanted.count, sizeof(*ranges));
	struct declaration declaration = { .ranges.at = ranges };
	size_t i;

	if (list && !*list)
		list = NULL;

	for (i = 0; i < wanted.count; i++) {
		struct target target = { chip, least_partition_around(chip, wanted.at[i]) };
		const char *name = name_of(target);

		if (is_covered(wanted.at[i], declaration.ranges, NO_RANGES))
			continue;

		ranges[declaration.ranges.count++] = range_of(target);
		declaration.names = join(declaration.names, ", ", name);
		if (!is_listed(name, list))
			list = join(list, ",", name);
	}

	declaration.parameter = compose("keep_protected=%s", list);
	return declaration;
}
