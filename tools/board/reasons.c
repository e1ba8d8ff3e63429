// SPDX-License-Identifier: GPL-2.0
/* The reason for an answer of check, and the remedy, in words. */
#include <errno.h>

#include "io/memory.h"
#include "io/sysfs.h"
#include "catalogue.h"
#include "chips.h"
#include "choose.h"
#include "declaration.h"
#include "describe.h"
#include "locks.h"
#include "reasons.h"

static const char *advise_storing(struct target target)
{
	return compose("store a lock with 'spi-nor-extra protect --persistent %s', which lists the nearest ranges if the chip has none for exactly that",
		       name_of(target));
}

static struct explanation explain_error(const struct chip *chip, int error)
{
	/* The driver also answers so if the chip ignores a command that it needs. */
	if (error == HIDDEN_LOCKS && has_file(chip, "protected_range"))
		error = -EIO;

	switch (error) {
	case -EACCES:
		return (struct explanation){ "only root can see that", "run this as root" };
	case -ENOENT:
		return (struct explanation){ "the driver does not tell", DRIVER_IS_OLD };
	case HIDDEN_LOCKS:
		return (struct explanation){ "the driver cannot read this chip's locks",
					     "see dmesg for the cause" };
	case -ENODATA:
		return (struct explanation){ "it is not known what the chip's bits protect",
					     "replace the lock with 'spi-nor-extra protect'" };
	default:
		return (struct explanation){
			compose("could not read the protection of %s", chip->name), "see dmesg"
		};
	}
}

static struct explanation explain_stored(const struct inquiry *inquiry, struct target target)
{
	enum guard guard = inquiry->found.now.guard;

	if (inquiry->stored_error != -ENODATA)
		return explain_error(target.chip, inquiry->stored_error);
	if (guard == GUARD_LOCK_DOWN)
		return (struct explanation){ "the lock-down hides what is stored",
					     "check after a power cycle, before the lock-down" };
	if (guard != GUARD_SOFTWARE && !inquiry->was_reset && has_file(target.chip, RESET_FILE))
		return (struct explanation){
			"the chip's registers are frozen, which hides what is stored",
			"add --reset, which can drop a boot loader's volatile settings until the next boot"
		};
	return (struct explanation){ "the driver cannot tell what the chip has stored",
				     advise_storing(target) };
}

static struct explanation explain_writable(const struct findings *found, struct target target)
{
	struct range range = range_of(target);
	bool is_partly = overlaps_any(range, found->now.declared) ||
			 range_overlaps(range, found->now.live);

	return (struct explanation){
		compose("%s is neither declared nor locked, and a writable MTD reaches it",
			is_partly ? "part of it" : "it"),
		compose("declare it with the module parameter %s, or the property keep-protected",
			declaration_for(target.chip, only(&range)).parameter)
	};
}

/* Only a chip that the pin can freeze has that file. */
static const char *advise_guard(struct target target)
{
	if (!has_file(target.chip, "wp_pin"))
		return compose("this chip has no WP# guard; 'spi-nor-extra make-permanent %s freeze-protection' freezes its lock for good",
			       target.chip->name);
	return "store the lock without --no-wp, no-wp or four data lines, and hold the WP# pin low";
}

struct explanation explain_reason(const struct inquiry *inquiry, struct target target,
				  enum reason reason)
{
	static const struct explanation fixed[REASONS] = {
		[PIN_UNSEEN] = { "the level of the WP# pin could not be seen",
				 "check again without a lock-down or an update; see dmesg" },
		[OPENED_BY_LIFT] = { "a process has lifted its protection, and may write it",
				     "wait until that process ends" },
		[NOT_IN_FORCE] = { "the chip's lock in force does not hold all of it",
				   "lock it again with 'spi-nor-extra protect'" },
		[PIN_IS_HIGH] = { "the WP# pin is high, so software can lift the lock",
				  "hold the WP# pin low, by a means that software cannot undo" },
		[DECLARED] = { "it is declared, so the driver refuses every write", NULL },
		[LOCKED] = { "the chip's lock holds it", NULL },
		[READ_ONLY] = { "no writable MTD reaches it", NULL },
		[HELD_IN_PARTS] = { "each byte is declared, locked or read-only", NULL },
		[STORED] = { "the chip's stored lock holds it", NULL },
		[PIN_IS_LOW] = { "the stored lock holds it, and the WP# pin is low", NULL },
		[FROZEN_FOR_GOOD] = { "the stored lock holds it, and is frozen for good", NULL },
	};
	const struct findings *found = &inquiry->found;
	const struct chip *chip = target.chip;

	switch (reason) {
	case DRIVER_UNASKED:
		if (is_ours(chip))
			return explain_error(chip, driver_lists_parts() ? -EIO : -ENOENT);
		return (struct explanation){
			compose("%s is not with the " DRIVER " driver", chip->name),
			compose("see 'spi-nor-extra status %s'", chip->name)
		};
	case LOCK_UNKNOWN:
		return explain_error(chip, inquiry->lock_error);
	case STORED_UNKNOWN:
		return explain_stored(inquiry, target);
	case WRITABLE:
		return explain_writable(found, target);
	case NOT_STORED:
		return (struct explanation){
			compose("from power-on until Linux runs, the chip protects %s",
				describe_range(chip, found->now.stored)),
			advise_storing(target)
		};
	case NOT_GUARDED:
		return (struct explanation){ "nothing keeps software from lifting the lock",
					     advise_guard(target) };
	case GUARD_NOT_STORED:
		return (struct explanation){ "what guards the lock ends at a reset or power-off",
					     advise_guard(target) };
	case FROZEN_FOR_GOOD:
		if (has_file(chip, "wp_pin"))
			return fixed[reason];
		return (struct explanation){
			"the stored lock holds it, and is frozen for good by PPB; the datasheet promises that for the lock's size, but not for its end",
			NULL
		};
	default:
		return fixed[reason];
	}
}
