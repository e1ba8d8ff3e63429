/* SPDX-License-Identifier: GPL-2.0 */
/* A run that changes a chip: its turn, and the protection that it alters for a while. */
#ifndef BOARD_CHANGE_H
#define BOARD_CHANGE_H

#include "plan/layout.h"
#include "plan/protection.h"

void begin_change(const struct chip *chip, bool dry_run, struct protection *now);
int protect_meanwhile(struct range range);
bool put_protection_back(void);

#endif
