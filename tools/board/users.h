/* SPDX-License-Identifier: GPL-2.0 */
/* What uses a chip's partitions. */
#ifndef BOARD_USERS_H
#define BOARD_USERS_H

#include "plan/layout.h"

/* Each returns a list in words for the partitions that overlap @range, or NULL. */
const char *users_of(const struct chip *chip, struct range range);
const char *writers_of(const struct chip *chip, struct range range);

#endif
