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

const char * const pin_names[PIN_LEVELS] = {
	[PIN_UNKNOWN] = "unknown",
	[PIN_LOW] = "low",
	[PIN_HIGH] = "high",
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

static struct ranges parse_ranges(char *text)
{
	struct range *ranges = NULL;
	size_t count = 0;
	char *line;

	while ((line = next_line(&text))) {
		ranges = reallocate(ranges, count + 1, sizeof(*ranges));
		if (parse_range(line, &ranges[count]))
			count++;
	}
	return (struct ranges){ ranges, count };
}

static int read_range(const struct chip *chip, const char *file, struct range *range)
{
	const char *text = sysfs_text(CHIP_FILE, chip->name, file);

	if (!text)
		return errno == ENOENT && has_file(chip, "read_mode") ? HIDDEN_LOCKS : -errno;
	return parse_range(text, range) ? 0 : -ENODATA;
}

static int read_guard(const struct chip *chip, const char *file, enum guard *guard)
{
	const char *name = sysfs_text(CHIP_FILE, chip->name, file);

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
	       read_guard(chip, "protection_mode", &protection->guard);
}

/* This may reset the chip. Return: -ENODATA if the driver cannot tell the range. */
int read_stored_range(const struct chip *chip, struct range *stored)
{
	return read_range(chip, "stored_range", stored);
}

/* The same for the guard. Return: -ENOENT if the driver is too old to tell. */
int read_stored_guard(const struct chip *chip, enum guard *guard)
{
	return read_guard(chip, "stored_protection_mode", guard);
}

/* An older driver lacks this file and the next, and has no declarations or lifts. */
int read_declared(const struct chip *chip, struct ranges *declared)
{
	char *text = sysfs_text(CHIP_FILE, chip->name, "declared_ranges");
	int ret = text || errno == ENOENT ? 0 : -errno;

	*declared = parse_ranges(text);
	return ret;
}

int read_lift(const struct chip *chip, struct lift *lift)
{
	const char *text = sysfs_text(CHIP_FILE, chip->name, "lift");
	uint32_t start, len, back_start, back_len;
	char state[sizeof("running")];

	*lift = (struct lift){ .state = LIFT_NONE };
	if (!text)
		return errno == ENOENT ? 0 : -errno;
	if (!*text)
		return 0;
	if (sscanf(text, "%7s %x %x %x %x", state, &start, &len, &back_start, &back_len) != 5)
		return -ENODATA;

	lift->state = strcmp(state, "ended") ? LIFT_RUNNING : LIFT_ENDED;
	lift->opened = range_at(start, len);
	lift->back = range_at(back_start, back_len);
	return 0;
}

/* The driver tries a status write. Without volatile locks, that costs a write cycle. */
enum pin read_pin(const struct chip *chip)
{
	const char *level = sysfs_text(CHIP_FILE, chip->name, "wp_pin") ?: "";

	if (!strcmp(level, pin_names[PIN_LOW]))
		return PIN_LOW;
	return strcmp(level, pin_names[PIN_HIGH]) ? PIN_UNKNOWN : PIN_HIGH;
}

const char *why_unreadable(const struct chip *chip, int error)
{
	return compose("could not read the protection of %s%s", chip->name,
		       error == HIDDEN_LOCKS ? ": " HIDDEN_LOCKS_TEXT : "; see dmesg");
}

static struct ranges read_choices(const struct chip *chip, const char *file)
{
	char *text = sysfs_text(CHIP_FILE, chip->name, file);

	if (!text && errno == ENOENT && has_file(chip, "protected_range"))
		fail(DRIVER_IS_OLD);
	if (!text)
		fail("%s", why_unreadable(chip, errno == ENOENT ? HIDDEN_LOCKS : -errno));
	return parse_ranges(text);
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
	enum persistence persistence = has_volatile_locks(chip) ? lock.persistence : PERSISTENT;
	const char *request = compose("0x%x 0x%x %s%s", lock.range.start, range_len(lock.range),
				      persistence_names[persistence],
				      lock.wp == WP_NOT_ADDED ? " no-wp" : "");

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
	struct lift lift;
	enum guard guard;

	if (error == -EPERM && !read_guard(chip, "protection_mode", &guard) && causes[guard])
		return compose("the chip's settings are frozen %s", causes[guard]);
	if (error == -EBUSY && !read_lift(chip, &lift) && lift.state == LIFT_RUNNING)
		return "another process has lifted the protection; wait until it ends";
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
