// SPDX-License-Identifier: GPL-2.0
/* settings: list or change what a chip stores for a boot ROM. */
#include <errno.h>
#include <string.h>

#include "board/change.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/locks.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "plan/parse.h"
#include "command.h"

#define SETTINGS_FILE		"stored_settings"
#define SETTINGS_UNREADABLE	"could not read the settings of %s; see dmesg"

/* Return: lines of "NAME VALUE", or NULL. */
static char *read_settings(const struct chip *chip)
{
	return sysfs_text(CHIP_FILE, chip->name, SETTINGS_FILE);
}

static bool show_settings(const struct chip *chip)
{
	const char *obstacle = why_not_ours(chip);
	char *settings, *line;

	if (obstacle) {
		complain("%s", obstacle);
		return false;
	}

	say("%s: %s", chip->name, chip->part);
	if (!has_file(chip, SETTINGS_FILE)) {
		say("  stores no settings that can be changed back");
		return true;
	}

	settings = read_settings(chip);
	if (!settings) {
		complain(SETTINGS_UNREADABLE, chip->name);
		return false;
	}
	while ((line = next_line(&settings)))
		say("  %s", line);
	return true;
}

static const char *choose_name(const struct chip *chip, const char *settings, const char *typed)
{
	char *lines = compose("%s", settings), *name;
	const char *names = NULL;

	while ((name = next_line(&lines))) {
		*strchrnul(name, ' ') = '\0';
		if (is_word(typed, name))
			return name;
		names = join(names, " ", name);
	}
	fail("%s has no setting '%s'; it has %s", chip->part, typed, names ?: "none");
}

static noreturn void fail_to_store(const struct chip *chip, const char *name, int error)
{
	if (error == -EINVAL && !strcmp(name, "quad-enable"))
		fail("quad-enable is only for a chip with four data lines wired");
	fail("could not store %s: %s", name, why_refused(chip, error));
}

static enum status change_setting(const struct request *request)
{
	const struct chip *chip = choose_ours(request->words[0]).chip;
	bool dry_run = has_option(request, OPTION_DRY_RUN), on;
	const char *before, *name, *line;
	struct protection now;
	int ret;

	if (!has_file(chip, SETTINGS_FILE))
		fail("%s stores no settings that can be changed back", chip->part);

	begin_change(chip, dry_run, &now);
	before = read_settings(chip);
	if (!before)
		fail(SETTINGS_UNREADABLE, chip->name);

	name = choose_name(chip, before, request->words[1]);
	if (parse_switch(request->words[2], &on))
		fail("a setting is on or off, not '%s'", request->words[2]);
	line = join(name, " ", on ? "on" : "off");

	if (dry_run) {
		say("Would store %s in %s.", line, chip->name);
		say("Nothing was changed.");
		return SUCCEEDED;
	}

	hold_signals();
	ret = sysfs_write(line, CHIP_FILE, chip->name, SETTINGS_FILE);
	if (strcmp(read_settings(chip) ?: "", before))
		leaves_data("the stored settings may have changed; see 'spi-nor-extra settings'");
	if (ret)
		fail_to_store(chip, name, ret);
	return show_settings(chip) ? SUCCEEDED : FAILED;
}

enum status run_settings(const struct request *request)
{
	enum status status = SUCCEEDED;
	struct board chosen;
	size_t i;

	if (request->count > 1)
		return change_setting(request);

	chosen = choose_chips(request->words, request->count);
	for (i = 0; i < chosen.count; i++)
		if (!show_settings(&chosen.chips[i]))
			status = FAILED;
	return status;
}
