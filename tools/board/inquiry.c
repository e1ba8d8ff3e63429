// SPDX-License-Identifier: GPL-2.0
/* Asking the driver what check needs to know, and no more. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "io/mtd.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "chips.h"
#include "choose.h"
#include "inquiry.h"
#include "locks.h"
#include "turn.h"

/* For bits that its sources do not explain, the driver shows the whole chip as protected. */
static int confirm_whole_lock(const struct chip *chip)
{
	size_t i;

	if (geteuid())
		return -EACCES;

	for (i = 0; i < chip->count; i++) {
		struct range all = range_at(0, range_len(chip->partitions[i].range));
		int mtd, locked;

		if (!range_len(all))
			continue;

		mtd = mtd_open(&chip->partitions[i], O_RDONLY);
		locked = mtd_is_locked(mtd, all);
		close(mtd);
		if (locked <= 0)
			return locked ?: -ENODATA;
	}
	return 0;
}

static void ask_for_lock(struct inquiry *inquiry)
{
	struct findings *found = &inquiry->found;
	const struct chip *chip = found->chip;

	inquiry->lock_error = read_protection(chip, &found->now);
	if (!inquiry->lock_error && range_len(found->now.live) == chip->size)
		inquiry->lock_error = confirm_whole_lock(chip);
	found->lock_is_known = !inquiry->lock_error;
}

static void ask_for_stored(struct inquiry *inquiry)
{
	struct findings *found = &inquiry->found;

	inquiry->stored_error = read_stored_range(found->chip, &found->now.stored);
	found->stored_is_bounded = !inquiry->stored_error;
	if (!inquiry->stored_error)
		inquiry->stored_error = read_stored_guard(found->chip, &found->stored_guard);
	found->stored_is_known = !inquiry->stored_error;
}

static void reset_and_ask_again(struct inquiry *inquiry)
{
	const struct chip *chip = inquiry->found.chip;
	int ret = sysfs_write("reset", CHIP_FILE, chip->name, RESET_FILE);

	/* Under lock-down the driver sends no reset. */
	if (ret && ret != -EPERM)
		warning("warning: the reset of %s has failed (%s), and volatile settings may be lost until the next boot; see dmesg",
			chip->name, strerror(-ret));
	inquiry->was_reset = true;
	ask_for_stored(inquiry);
}

/**
 * inquire() - wait for other runs on a chip, and read its protection
 * @inquiry: all zeros; what cannot be read stays unknown
 * @chip: with any driver
 * @wants_stored: read what is stored too, for which the driver may reset the chip
 * @may_reset: even a chip whose registers are frozen
 */
void inquire(struct inquiry *inquiry, const struct chip *chip, bool wants_stored, bool may_reset)
{
	struct findings *found = &inquiry->found;

	found->chip = chip;
	if (why_not_ours(chip))
		return;

	take_turn_to_read(chip);
	if (wants_stored)
		ask_for_stored(inquiry);
	if (may_reset && inquiry->stored_error == -ENODATA && has_file(chip, RESET_FILE))
		reset_and_ask_again(inquiry);

	ask_for_lock(inquiry);
	found->driver_answered = !read_declared(chip, &found->now.declared) &&
				 !read_lift(chip, &found->lift);
}

/* The test of the pin can cost a write cycle, so it is made only if it decides. */
enum reason decide(struct inquiry *inquiry, struct range range, enum threat threat)
{
	if (judge(&inquiry->found, range, threat) == PIN_UNSEEN && !inquiry->pin_was_tested) {
		inquiry->found.pin = read_pin(inquiry->found.chip);
		inquiry->pin_was_tested = true;
	}
	return judge(&inquiry->found, range, threat);
}
