/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's one-time settings. */
#ifndef BOARD_ONE_TIME_H
#define BOARD_ONE_TIME_H

#include "plan/layout.h"

#define ONE_TIME_FILE	"permanent_settings"

/* @state is off, volatile, permanent, or on if the driver cannot tell those two apart. */
struct one_time_setting {
	const char *name;
	const char *state;
};

struct one_time_setting *read_one_time_settings(const struct chip *chip);
const struct one_time_setting *find_one_time_setting(const struct chip *chip, const char *typed);
bool is_burnt(const struct one_time_setting *setting);

#endif
