/* SPDX-License-Identifier: GPL-2.0 */
/* Which way a chip goes where its datasheet is open. The driver finds out, and names each point. */
#ifndef BOARD_BEHAVIOURS_H
#define BOARD_BEHAVIOURS_H

#include "plan/layout.h"

#define BEHAVIOURS_FILE	"behaviours"

void show_behaviours(const struct chip *chip, const char *heading);
void add_behaviours_to_json(const struct chip *chip);

#endif
