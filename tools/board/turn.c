// SPDX-License-Identifier: GPL-2.0
/*
 * Runs of the tool take turns on a chip. The locks are on files in sysfs, so they
 * need no writable folder, and on ones that only root opens, so no user can hold them.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>

#include "io/output.h"
#include "io/sysfs.h"
#include "turn.h"

static void take_turn(int fd, int operation, const char *subject)
{
	if (fd >= 0 && !flock(fd, operation | LOCK_NB))
		return;

	if (errno == EWOULDBLOCK) {
		warning("waiting for another run that is at work on %s", subject);
		if (!flock(fd, operation))
			return;
	}

	/* A small kernel may have no file locks. */
	warning("cannot keep other runs off %s (%s); start none meanwhile", subject,
		strerror(errno));
}

static int open_drivers_lock(void)
{
	return sysfs_open(O_WRONLY, OUR_DRIVER "/bind");
}

/* Chips that have no such file of their own share the driver's. */
static int open_lock(const struct chip *chip)
{
	int fd = sysfs_open(O_RDONLY, CHIP_FILE, chip->name, "stored_range");

	return fd < 0 && errno == ENOENT ? open_drivers_lock() : fd;
}

/* Those who are not root cannot wait, and with no driver of ours there is none to wait for. */
void take_turn_to_read(const struct chip *chip)
{
	int fd = open_lock(chip);

	if (fd >= 0)
		take_turn(fd, LOCK_SH, chip->name);
}

void take_turn_to_change(const struct chip *chip)
{
	take_turn(open_lock(chip), LOCK_EX, chip->name);
}

void take_turn_to_claim(void)
{
	take_turn(open_drivers_lock(), LOCK_EX, "the chips");
}
