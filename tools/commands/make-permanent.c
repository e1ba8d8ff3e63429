// SPDX-License-Identifier: GPL-2.0
/* make-permanent: burn one of a chip's one-time settings. */
#include <errno.h>
#include <string.h>

#include "board/catalogue.h"
#include "board/change.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/describe.h"
#include "board/locks.h"
#include "board/one-time.h"
#include "io/confirm.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "command.h"

static const struct {
	const char *name;
	const char *effect;
} effects[] = {
	{ "bottom-protection", "Locks then start at the bottom, and never again at the top." },
	{ "boot-lock-4k", "The boot lock then covers 4 KiB, and never again 64 KiB." },
	{ "reset-pin", "The HOLD# pin is then RESET#." },
	{ "disable-wp-hold", "The WP#, HOLD# and RESET# pins then do nothing." },
	{ "freeze-protection", "The block-protect bits and the OTP locks can then never change." },
};

static const struct one_time_setting *choose_setting(const struct chip *chip, const char *typed)
{
	const struct one_time_setting *setting = find_one_time_setting(chip, typed);
	const char *names = NULL;

	if (setting)
		return setting;

	for (setting = read_one_time_settings(chip); setting->name; setting++)
		names = join(names, " ", setting->name);
	if (!names)
		fail("could not read the one-time settings of %s; see dmesg", chip->name);
	fail("%s has no one-time setting '%s'; it has %s", chip->part, typed, names);
}

/* That switch is the user's second key, so the tool never turns it. */
static void need_permission(void)
{
	const char *path = compose("%s/allow_permanent", parameters_folder());

	if (strcmp(sysfs_text("%s", path) ?: "", "Y"))
		fail("one-time settings are switched off; to allow them, run: echo 1 >%s", path);
}

static void show_effect(const struct chip *chip, const char *name, bool dry_run,
			const struct protection *now)
{
	size_t i;

	say("%s: %s, with %s protected", chip->name, chip->part, describe_range(chip, now->live));
	say("This %s %s FOR GOOD: nothing can ever undo it.", dry_run ? "would set" : "sets", name);
	for (i = 0; i < ARRAY_SIZE(effects); i++)
		if (!strcmp(name, effects[i].name))
			say("%s", effects[i].effect);
}

static const char *why_not_burnt(const struct chip *chip, int error)
{
	struct lift lift;

	if (error == -EBUSY && !read_lift(chip, &lift) && lift.state == LIFT_NONE)
		return "it would change what is protected; undo or store the lock first";
	return why_refused(chip, error);
}

static void burn(const struct chip *chip, const struct one_time_setting *before)
{
	const struct one_time_setting *after;
	int ret;

	hold_signals();
	ret = sysfs_write(before->name, CHIP_FILE, chip->name, "make_permanent");
	after = find_one_time_setting(chip, before->name);
	if (!ret && after && is_burnt(after))
		return;

	/* These come before any write. After another error, a volatile value can hide the bit. */
	if (ret != -EBUSY && ret != -EPERM && ret != -EACCES &&
	    (!after || strcmp(after->state, "off")))
		leaves_protection("the setting may be burnt; see 'spi-nor-extra status' after a power cycle");
	fail("could not make %s permanent: %s", before->name, why_not_burnt(chip, ret ?: -EIO));
}

enum status run_make_permanent(const struct request *request)
{
	const struct chip *chip = choose_ours(request->words[0]).chip;
	bool dry_run = has_option(request, OPTION_DRY_RUN);
	const struct one_time_setting *setting;
	struct protection now;

	if (!has_file(chip, ONE_TIME_FILE))
		fail("%s has no one-time settings", chip->part);

	begin_change(chip, dry_run, &now);
	setting = choose_setting(chip, request->words[1]);
	if (is_burnt(setting)) {
		say("%s is already permanent on %s.", setting->name, chip->name);
		return SUCCEEDED;
	}

	need_permission();
	show_effect(chip, setting->name, dry_run, &now);
	if (dry_run) {
		say("Nothing was changed.");
		return SUCCEEDED;
	}

	if (!has_option(request, OPTION_FOR_GOOD))
		confirm("for good");
	burn(chip, setting);
	say("%s is permanent on %s.", setting->name, chip->name);
	return SUCCEEDED;
}
