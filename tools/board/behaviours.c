// SPDX-License-Identifier: GPL-2.0
/*
 * Which way a chip goes where its datasheet is open. Reading the file makes the driver
 * write volatile bits and reset the chip. It stores nothing, and puts everything back.
 */
#include <errno.h>
#include <string.h>

#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "behaviours.h"
#include "chips.h"

/* Return: lines of "NAME ANSWER", or NULL with the reason in @error. */
static char *read_behaviours(const struct chip *chip, const char **error)
{
	char *text = sysfs_text(CHIP_FILE, chip->name, BEHAVIOURS_FILE);

	if (text)
		*error = NULL;
	else if (errno == EACCES)
		*error = "only root can see them";
	else
		*error = compose("could not be read (%s); see dmesg", strerror(errno));
	return text;
}

/* With a driver that lacks the file, this and the next print nothing. */
void show_behaviours(const struct chip *chip, const char *heading)
{
	const char *error, *name;
	char *text, *line;

	if (!has_file(chip, BEHAVIOURS_FILE))
		return;

	text = read_behaviours(chip, &error);
	say("%s", heading);
	if (error)
		say("  %s", error);

	/* The answer comes first, as in the selftest's other lines. */
	while ((line = next_line(&text))) {
		name = strsep(&line, " ");
		say("  %-7s %s", line ?: "", name);
	}
}

void add_behaviours_to_json(const struct chip *chip)
{
	const char *error;
	char *text, *line;

	if (!has_file(chip, BEHAVIOURS_FILE))
		return;

	text = read_behaviours(chip, &error);
	json_object("behaviours");
	while ((line = next_line(&text))) {
		const char *name = strsep(&line, " ");

		json_text(name, line);
	}
	json_end();
	json_text("behaviours_error", error);
}
