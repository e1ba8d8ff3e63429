/* SPDX-License-Identifier: GPL-2.0 */
/* Runs of the tool take turns on a chip. A turn lasts until the run ends, however it does. */
#ifndef BOARD_TURN_H
#define BOARD_TURN_H

#include "plan/layout.h"

void take_turn_to_read(const struct chip *chip);
void take_turn_to_change(const struct chip *chip);
void take_turn_to_claim(void);

#endif
