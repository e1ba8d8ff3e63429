/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's protection, and each partition against it, for people or in JSON. */
#ifndef BOARD_OVERVIEW_H
#define BOARD_OVERVIEW_H

#include "plan/layout.h"

/* Each returns 0, or prints nothing and returns a negative errno. */
int show_protection(const struct chip *chip);
int add_protection_to_json(const struct chip *chip);

#endif
