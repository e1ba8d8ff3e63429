/* SPDX-License-Identifier: GPL-2.0 */
/* A run that changes a chip: its turn, and the protection that it lifts for a while. */
#ifndef BOARD_CHANGE_H
#define BOARD_CHANGE_H

#include "plan/layout.h"
#include "plan/protection.h"

void begin_change(const struct chip *chip, bool dry_run, struct protection *now);
bool can_lift(const struct chip *chip);
void need_lift(const struct chip *chip);
int lift_protection(struct range opened, struct range lock);
bool put_protection_back(void);

#endif
