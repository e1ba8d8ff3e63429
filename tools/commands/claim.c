// SPDX-License-Identifier: GPL-2.0
/* claim: move supported chips from the stock driver to ours. */
#include <errno.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "board/catalogue.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/turn.h"
#include "board/users.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "command.h"

enum outcome {
	CLAIMED,
	UNSUPPORTED,
	BROKEN,
};

/* Cron's PATH has no sbin, so the kernel's own modprobe comes second. */
static void load_driver(void)
{
	const char *kernels = sysfs_text("/proc/sys/kernel/modprobe") ?: "/sbin/modprobe";
	pid_t child = fork();

	if (!child) {
		execlp("modprobe", "modprobe", DRIVER, (char *)NULL);
		execl(kernels, "modprobe", DRIVER, (char *)NULL);
		_exit(FAILED);
	}
	if (child > 0)
		waitpid(child, NULL, 0);
}

static const struct part *choose_part(const char *typed)
{
	const struct part *part = part_called(typed);
	const char *names = NULL;
	size_t i;

	if (part)
		return part;

	for (i = 0; (part = known_part(i)); i++)
		names = join(names, " ", part->name);
	fail("the driver knows no part '%s'; it has %s", typed, names ?: "none");
}

/* Return: why the driver is not even offered the chip, or NULL. @named may be NULL. */
static const char *why_unsupported(const struct chip *chip, const struct part *named)
{
	struct likeness likeness = recognise(chip);
	bool is_twin = likeness.needs_naming && likeness.evidence == AGAINST;
	uint32_t id;

	if (named && read_jedec_id(chip, &id) && id != named->id)
		return compose("its ID is %06x, and that of %s is %06x; left with %s", id,
			       named->name, named->id, chip->driver);
	if (chip->driver && (!likeness.part || (is_twin && !named)))
		return compose("not a supported part; left with %s", chip->driver);
	if (controller_is_unsuitable(chip))
		return CONTROLLER_IS_UNSUITABLE "; left alone";
	if (likeness.needs_naming && !named)
		return compose("left with %s; to name it, run 'spi-nor-extra claim --as %s %s'",
			       chip->driver, likeness.part->name, chip->name);
	return NULL;
}

static int tell_driver(const char *driver, const char *file, const char *line)
{
	return sysfs_write(line, SPI_DRIVERS "/%s/%s", driver, file);
}

/* Return: the device's name, and after it that of a sibling. */
static const char *name_for_driver(const struct chip *chip, const struct part *named)
{
	return named && named->is_sibling ? join(chip->name, " ", named->name) : chip->name;
}

/* The override lets the driver have a device that is not named as one of its parts. */
static void offer_to_driver(const struct chip *chip, const struct part *named)
{
	const char *override = sysfs_text(DEVICE_FILE, chip->name, "driver_override");

	if (!override || !strcmp(override, "(null)"))
		override = "";

	sysfs_write(DRIVER, DEVICE_FILE, chip->name, "driver_override");
	tell_driver(DRIVER, named && named->is_sibling ? "bind_as" : "bind",
		    name_for_driver(chip, named));
	sysfs_write(override, DEVICE_FILE, chip->name, "driver_override");
}

/* Return: 0, or the error with which its driver keeps the chip. */
static int rebind(const struct chip *chip, const struct part *named)
{
	int ret = chip->driver ? tell_driver(chip->driver, "unbind", chip->name) : 0;

	if (ret)
		return ret;

	offer_to_driver(chip, named);
	if (chip->driver && !driver_of(chip->name))
		tell_driver(chip->driver, "bind", chip->name);
	return 0;
}

/*
 * The stock driver resets a chip as it lets go, which ends a boot loader's volatile lock
 * and lock-down. Our driver can take the chip without that, and hands it back if it declines.
 */
static int hand_to_driver(const struct chip *chip, const struct part *named)
{
	int ret;

	if (!chip->driver || strcmp(chip->driver, STOCK_DRIVER) ||
	    !sysfs_exists(OUR_DRIVER "/take_over"))
		return rebind(chip, named);

	ret = tell_driver(DRIVER, "take_over", name_for_driver(chip, named));
	return ret == -EBUSY ? ret : 0;
}

static enum outcome move_chip(const struct chip *chip, const struct part *named)
{
	struct chip moved = *chip;
	int ret;

	/* A signal must not leave the chip with no driver. */
	hold_signals();
	ret = hand_to_driver(chip, named);
	if (ret) {
		complain("%s: could not take it from %s: %s", chip->name, chip->driver,
			 strerror(-ret));
		return BROKEN;
	}

	moved.driver = driver_of(chip->name);
	if (is_ours(&moved)) {
		say("%s: %s is now with " DRIVER, chip->name, part_name_of(chip->name));
		return CLAIMED;
	}

	if (!chip->driver) {
		complain("%s: " DRIVER " did not take it; see dmesg", chip->name);
		return BROKEN;
	}
	if (!moved.driver) {
		warning("%s: neither " DRIVER " nor %s takes it now; see dmesg; its data is as before",
			chip->name, chip->driver);
		return BROKEN;
	}
	say("%s: " DRIVER " did not take it (see dmesg); handed back to %s", chip->name,
	    chip->driver);
	return UNSUPPORTED;
}

static enum outcome foretell(const struct chip *chip)
{
	if (chip->driver && recognise(chip).evidence == AGAINST) {
		say("%s: does not show the SFDP tables of a supported part; would go back to %s",
		    chip->name, chip->driver);
		return UNSUPPORTED;
	}

	say("%s: would be offered to " DRIVER "; nothing was changed", chip->name);
	return CLAIMED;
}

static enum outcome claim_chip(const struct chip *chip, const struct part *named, bool dry_run)
{
	const char *obstacle;

	if (is_ours(chip) && named && strcmp(named->name, chip->part)) {
		complain("%s: it is with " DRIVER " as %s, and is no %s", chip->name, chip->part,
			 named->name);
		return BROKEN;
	}
	if (is_ours(chip)) {
		say("%s: already with " DRIVER, chip->name);
		return CLAIMED;
	}

	obstacle = why_unsupported(chip, named);
	if (obstacle) {
		say("%s: %s", chip->name, obstacle);
		return UNSUPPORTED;
	}

	obstacle = users_of(chip, range_at(0, UINT32_MAX));
	if (obstacle) {
		complain("%s: in use: %s", chip->name, obstacle);
		return BROKEN;
	}

	return dry_run ? foretell(chip) : move_chip(chip, named);
}

enum status run_claim(const struct request *request)
{
	bool dry_run = has_option(request, OPTION_DRY_RUN);
	enum status status = SUCCEEDED;
	const struct part *named;
	struct board chosen;
	size_t i;

	if (!dry_run)
		output_is_commentary();
	if (!dry_run && !driver_is_loaded())
		load_driver();
	if (!driver_is_loaded())
		fail("load " DRIVER ".ko first");
	if (!driver_lists_parts())
		fail(DRIVER_IS_OLD);

	/* The board is read only after the wait, in which another run may have moved a chip. */
	take_turn_to_claim();
	named = request->part ? choose_part(request->part) : NULL;
	chosen = choose_chips(request->words, request->count);

	for (i = 0; i < chosen.count; i++) {
		struct chip *chip = &chosen.chips[i];
		enum outcome outcome;

		/* The user may have named it twice, by two of its partitions. */
		chip->driver = driver_of(chip->name);
		outcome = claim_chip(chip, named, dry_run);

		/* Another vendor's chip is a failure only if it was asked for by name. */
		if (outcome == BROKEN || (outcome == UNSUPPORTED && request->count))
			status = FAILED;
	}
	return status;
}
