// SPDX-License-Identifier: GPL-2.0
/* A note of the protection that a run has to put back, in case that run is killed. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "note.h"

#define NOTE_FORMAT	"device %llu before %x-%x guard %u meanwhile %x-%x\n"

/* A boot empties these. Early in it, there may be only the last. */
static const char * const folders[] = { "/run", "/var/run", "/dev" };

static const char *path_in(size_t folder, const struct chip *chip)
{
	return compose("%s/spi-nor-extra.%s", folders[folder], chip->name);
}

/* Another device that is given the same name has another inode. */
static unsigned long long identity_of(const struct chip *chip)
{
	struct stat folder;

	return stat(compose(SPI_DEVICES "/%s", chip->name), &folder) ? 0 : folder.st_ino;
}

void remove_note(const struct chip *chip)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(folders); i++)
		unlink(path_in(i, chip));
}

/* The note stays open and locked, which shows that its run is alive. */
void write_note(const struct chip *chip, const struct note *note)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(folders); i++) {
		const char *path = path_in(i, chip);
		int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);

		if (fd < 0)
			continue;

		flock(fd, LOCK_EX | LOCK_NB);
		if (dprintf(fd, NOTE_FORMAT, identity_of(chip), note->before.start,
			    note->before.end, note->guard, note->meanwhile.start,
			    note->meanwhile.end) > 0)
			return;

		close(fd);
		unlink(path);
	}
	warning("cannot leave a note in /run; if this run is killed, put the protection back yourself");
}

static bool parse_note(FILE *file, const struct chip *chip, struct note *note)
{
	unsigned long long identity;
	unsigned int guard;
	struct stat node;

	/* Some small systems let anyone write to /var/run. */
	if (fstat(fileno(file), &node) || node.st_uid)
		return false;

	if (fscanf(file, NOTE_FORMAT, &identity, &note->before.start, &note->before.end, &guard,
		   &note->meanwhile.start, &note->meanwhile.end) != 6)
		return false;

	note->guard = guard;
	note->is_orphan = !flock(fileno(file), LOCK_SH | LOCK_NB);
	return identity == identity_of(chip) && guard < GUARDS;
}

/* Return: whether there is a note, and the protected range @live is still as its run left it. */
bool read_note(const struct chip *chip, struct range live, struct note *note)
{
	bool found = false;
	size_t i;

	for (i = 0; !found && i < ARRAY_SIZE(folders); i++) {
		int fd = open(path_in(i, chip), O_RDONLY | O_NONBLOCK | O_NOFOLLOW);
		FILE *file = fd < 0 ? NULL : fdopen(fd, "r");

		if (!file)
			continue;

		found = parse_note(file, chip, note) && range_equal(note->meanwhile, live);
		fclose(file);
	}
	return found;
}
