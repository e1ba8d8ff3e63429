// SPDX-License-Identifier: GPL-2.0
/* status: each chip's driver, OTP state, protection and partitions. */
#include <string.h>

#include "board/catalogue.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/locks.h"
#include "board/overview.h"
#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "command.h"

/* @command would move the chip to our driver, and is NULL if none would. */
struct advice {
	const char *text;
	const char *command;
};

static struct advice advise_claim(const struct chip *chip, struct likeness likeness)
{
	const char *name = likeness.part->name;
	struct advice advice = { "supported", compose("spi-nor-extra claim %s", chip->name) };

	if (likeness.needs_naming) {
		advice.text = compose("looks like %s, which is taken only if you name it", name);
		advice.command = compose("spi-nor-extra claim --as %s %s", name, chip->name);
	}
	if (likeness.evidence == UNREAD)
		advice.text = compose("has the ID of %s, and a claim would check the rest", name);
	return advice;
}

static struct advice advise(const struct chip *chip)
{
	struct likeness likeness = recognise(chip);

	if (!chip->driver)
		return (struct advice){ "no driver has taken it; see dmesg", NULL };
	if (!driver_is_loaded())
		return (struct advice){
			DRIVER " is not loaded; load it to see whether it supports this chip", NULL
		};
	if (!likeness.part)
		return (struct advice){ "not a supported part", NULL };
	if (controller_is_unsuitable(chip))
		return (struct advice){ CONTROLLER_IS_UNSUITABLE, NULL };
	if (likeness.evidence == AGAINST)
		return (struct advice){
			"has the ID of a supported part, but does not show its SFDP tables", NULL
		};
	return advise_claim(chip, likeness);
}

/* Return: NULL if the part lacks it, or the user may not read it. */
static const char *value_of(const struct chip *chip, const char *file)
{
	return sysfs_text(CHIP_FILE, chip->name, file);
}

static const char *describe_otp(const char *locks)
{
	const char *words = NULL;

	for (; *locks; locks++)
		if (*locks != ' ')
			words = join(words, " ", *locks == '1' ? "locked" : "open");
	return words ?: "";
}

/* This and those below return what has gone wrong, or NULL. */
static const char *complain_if(const struct chip *chip, int error)
{
	return error ? complain("%s", why_unreadable(chip, error)) : NULL;
}

static const char *show_ours(const struct chip *chip)
{
	const char *otp_locks = value_of(chip, "otp_locked");
	const char *unique_id = value_of(chip, "unique_id");

	say("  bus mode:   read %s, program %s", value_of(chip, "read_mode") ?: "unknown",
	    value_of(chip, "program_mode") ?: "unknown");
	if (otp_locks)
		say("  user OTP:   %s", describe_otp(otp_locks));
	if (unique_id)
		say("  unique ID:  %s", unique_id);
	return complain_if(chip, show_protection(chip));
}

static const char *add_ours_to_json(const struct chip *chip)
{
	const char *otp_locks = value_of(chip, "otp_locked") ?: "";

	json_number("size", chip->size);
	json_text("read_mode", value_of(chip, "read_mode"));
	json_text("program_mode", value_of(chip, "program_mode"));
	json_text("unique_id", value_of(chip, "unique_id"));
	json_list("otp_locked");
	for (; *otp_locks; otp_locks++)
		if (*otp_locks != ' ')
			json_bool(NULL, *otp_locks == '1');
	json_end();
	return complain_if(chip, add_protection_to_json(chip));
}

static const char *show_chip(const struct chip *chip)
{
	const char *id = sysfs_text(CORE_FILE, chip->name, "jedec_id") ?: "";
	struct advice advice;

	if (!chip->driver) {
		say("%s: %s", chip->name, advise(chip).text);
		return NULL;
	}

	say("%s: %s, ID %s, driver %s", chip->name, chip->part, id, chip->driver);
	if (driver_is_loaded() && !driver_lists_parts())
		return complain(DRIVER_IS_OLD);
	if (is_ours(chip))
		return show_ours(chip);

	advice = advise(chip);
	if (advice.command)
		say("  %s; try '%s'", advice.text, advice.command);
	else
		say("  %s", advice.text);
	return NULL;
}

static const char *add_chip_to_json(const struct chip *chip)
{
	const char *error = NULL;

	json_object(NULL);
	json_text("name", chip->name);
	json_text("driver", chip->driver);
	json_text("part", sysfs_text(CORE_FILE, chip->name, "partname"));
	json_text("jedec_id", sysfs_text(CORE_FILE, chip->name, "jedec_id"));

	if (driver_is_loaded() && !driver_lists_parts()) {
		error = complain(DRIVER_IS_OLD);
	} else if (!is_ours(chip)) {
		struct advice advice = advise(chip);

		json_text("advice", advice.text);
		json_text("command", advice.command);
	} else {
		error = add_ours_to_json(chip);
	}

	json_text("error", error);
	json_end();
	return error;
}

enum status run_status(const struct request *request)
{
	struct board chosen = choose_chips(request->words, request->count);
	bool in_json = has_option(request, OPTION_JSON);
	enum status status = SUCCEEDED;
	size_t i;

	if (in_json) {
		json_object(NULL);
		json_list("chips");
	}

	for (i = 0; i < chosen.count; i++)
		if (in_json ? add_chip_to_json(&chosen.chips[i]) : show_chip(&chosen.chips[i]))
			status = FAILED;

	if (in_json) {
		json_end();
		json_end();
	}
	return status;
}
