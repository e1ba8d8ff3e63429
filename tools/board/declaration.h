/* SPDX-License-Identifier: GPL-2.0 */
/* What a board would have to declare, for the driver to keep some bytes protected. */
#ifndef BOARD_DECLARATION_H
#define BOARD_DECLARATION_H

#include "plan/layout.h"

/**
 * struct declaration - the least that covers some ranges
 * @names: of the partitions, or the chip
 * @ranges: their bytes
 * @parameter: "keep_protected=NAMES", with those that it has already
 */
struct declaration {
	const char *names;
	struct ranges ranges;
	const char *parameter;
};

struct declaration declaration_for(const struct chip *chip, struct ranges wanted);

#endif
