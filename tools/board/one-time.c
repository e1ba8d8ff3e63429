// SPDX-License-Identifier: GPL-2.0
/* A chip's one-time settings. */
#include <string.h>

#include "io/memory.h"
#include "io/sysfs.h"
#include "plan/parse.h"
#include "one-time.h"

/* Return: a list that ends with no name. It is empty if there are none, or reading fails. */
struct one_time_setting *read_one_time_settings(const struct chip *chip)
{
	char *text = sysfs_text(CHIP_FILE, chip->name, ONE_TIME_FILE), *line;
	struct one_time_setting *settings = allocate(1, sizeof(*settings));
	size_t count = 0;

	while ((line = next_line(&text))) {
		settings = reallocate(settings, count + 2, sizeof(*settings));
		settings[count].name = strsep(&line, " ");
		settings[count].state = line ?: "";
		settings[++count].name = NULL;
	}
	return settings;
}

/* Return: the setting as it is now, or NULL. */
const struct one_time_setting *find_one_time_setting(const struct chip *chip, const char *typed)
{
	const struct one_time_setting *setting;

	for (setting = read_one_time_settings(chip); setting->name; setting++)
		if (is_word(typed, setting->name))
			return setting;
	return NULL;
}

bool is_burnt(const struct one_time_setting *setting)
{
	return !strcmp(setting->state, "permanent");
}
