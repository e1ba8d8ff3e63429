/* SPDX-License-Identifier: GPL-2.0 */
/* This board's chips and partitions, as sysfs shows them. */
#ifndef BOARD_CHIPS_H
#define BOARD_CHIPS_H

#include "plan/layout.h"

const struct board *this_board(void);

const char *driver_of(const char *chip_name);
const char *part_name_of(const char *chip_name);
bool is_ours(const struct chip *chip);
bool has_file(const struct chip *chip, const char *file);

#endif
