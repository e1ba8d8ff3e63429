// SPDX-License-Identifier: GPL-2.0
/* A chip's protection, through the driver's files. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "io/exit.h"
#include "io/memory.h"
#include "io/sysfs.h"
#include "catalogue.h"
#include "chips.h"
#include "locks.h"

const char * const guard_names[GUARDS] = {
	[GUARD_SOFTWARE] = "software",
	[GUARD_HARDWARE] = "hardware",
	[GUARD_LOCK_DOWN] = "lock-down",
	[GUARD_PERMANENT] = "permanent",
};

const char * const persistence_names[PERSISTENCES] = {
	[PERSISTENT] = "persistent",
	[VOLATILE] = "volatile",
};

bool has_volatile_locks(const struct chip *chip)
{
	return has_file(chip, "lock_persistence");
}

enum persistence usual_persistence(const struct chip *chip)
{
	const char *name = sysfs_text(CHIP_FILE, chip->name, "lock_persistence");

	return name && !strcmp(name, persistence_names[VOLATILE]) ? VOLATILE : PERSISTENT;
}

static bool parse_range(const char *line, struct range *range)
{
	uint32_t start, len;

	if (sscanf(line, "%x %x", &start, &len) != 2)
		return false;

	*range = range_at(start, len);
	return true;
}

static int read_range(const struct chip *chip, const char *file, struct range *range)
{
	const char *text = sysfs_text(CHIP_FILE, chip->name, file);

	if (!text)
		return errno == ENOENT && has_file(chip, "read_mode") ? HIDDEN_LOCKS : -errno;
	return parse_range(text, range) ? 0 : -ENODATA;
}

static int read_guard(const struct chip *chip, enum guard *guard)
{
	const char *name = sysfs_text(CHIP_FILE, chip->name, "protection_mode");

	if (!name)
		return -errno;

	for (*guard = 0; *guard < GUARDS; (*guard)++)
		if (!strcmp(name, guard_names[*guard]))
			return 0;
	return -ENODATA;
}

/* Only the range in force and its guard. Return: 0 or a negative errno. */
int read_protection(const struct chip *chip, struct protection *protection)
{
	return read_range(chip, "protected_range", &protection->live) ?:
	       read_guard(chip, &protection->guard);
}

/* This may reset the chip. Return: -ENODATA if the driver cannot tell the range. */
int read_stored_range(const struct chip *chip, struct range *stored)
{
	return read_range(chip, "stored_range", stored);
}

const char *why_unreadable(const struct chip *chip, int error)
{
	return compose("could not read the protection of %s%s", chip->name,
		       error == HIDDEN_LOCKS ? ": " HIDDEN_LOCKS_TEXT : "; see dmesg");
}

static struct ranges read_choices(const struct chip *chip, const char *file)
{
	char *text = sysfs_text(CHIP_FILE, chip->name, file), *line;
	struct ranges choices = { NULL, 0 };

	if (!text && errno == ENOENT && has_file(chip, "protected_range"))
		fail(DRIVER_IS_OLD);
	if (!text)
		fail("%s", why_unreadable(chip, errno == ENOENT ? HIDDEN_LOCKS : -errno));

	while ((line = next_line(&text))) {
		choices.at = reallocate(choices.at, choices.count + 1, sizeof(*choices.at));
		if (parse_range(line, &choices.at[choices.count]))
			choices.count++;
	}
	return choices;
}

/* Fill in what the chip can protect, or fail. */
void need_choices(const struct chip *chip, struct protection *protection)
{
	protection->choices[PERSISTENT] = read_choices(chip, "storable_ranges");
	protection->choices[VOLATILE] = protection->choices[PERSISTENT];
	if (has_volatile_locks(chip))
		protection->choices[VOLATILE] = read_choices(chip, "volatile_ranges");
}

/* The request says all that it needs, so no setting that others share is changed for it. */
int request_lock(const struct chip *chip, struct lock lock)
{
	static const char * const wp_words[] = {
		[WP_AS_USUAL] = "",
		[WP_SET] = " wp",
		[WP_NOT_ADDED] = " no-wp",
	};
	enum persistence persistence = has_volatile_locks(chip) ? lock.persistence : PERSISTENT;
	const char *request = compose("0x%x 0x%x %s%s%s", lock.range.start, range_len(lock.range),
				      persistence_names[persistence], wp_words[lock.wp],
				      lock.restores ? " restore" : "");

	return sysfs_write(request, CHIP_FILE, chip->name, "protected_range");
}

/* Say why a write to the status registers has given @error. */
const char *why_refused(const struct chip *chip, int error)
{
	static const char * const causes[GUARDS] = {
		[GUARD_HARDWARE] = "while its WP# pin is low; drive that high",
		[GUARD_LOCK_DOWN] = "by lock-down; power-cycle it",
		[GUARD_PERMANENT] = "for good",
	};
	enum guard guard;

	if (error == -EPERM && !read_guard(chip, &guard) && causes[guard])
		return compose("the chip's settings are frozen %s", causes[guard]);
	return compose("the chip did not take it (%s); see dmesg", strerror(-error));
}

/* Return: what the user would type to protect or unprotect that range in that way. */
const char *lock_command(const struct chip *chip, const char *verb, struct lock lock)
{
	if (has_volatile_locks(chip) && lock.persistence != usual_persistence(chip))
		verb = join(verb, " --", persistence_names[lock.persistence]);
	if (lock.wp == WP_NOT_ADDED)
		verb = join(verb, " --", "no-wp");

	return compose("spi-nor-extra %s --range %s 0x%x 0x%x", verb, chip->name, lock.range.start,
		       range_len(lock.range));
}
