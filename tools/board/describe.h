/* SPDX-License-Identifier: GPL-2.0 */
/* Ranges and protection, in words. */
#ifndef BOARD_DESCRIBE_H
#define BOARD_DESCRIBE_H

#include "plan/layout.h"
#include "plan/protection.h"

const char *range_text(struct range range);
const char *describe_range(const struct chip *chip, struct range range);
const char *describe_ranges(const struct chip *chip, struct ranges ranges);
const char *describe_guard(enum guard guard);
const char *plural(size_t count);

#endif
