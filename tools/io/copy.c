// SPDX-License-Identifier: GPL-2.0
/* A file or a pipe that takes bytes from the flash. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "copy.h"
#include "exit.h"
#include "memory.h"
#include "mtd.h"

/* @draft takes the place of @path once it is whole, and is NULL for a stream. */
static struct {
	const char *path;
	char *draft;
	int fd;
} copy;

bool is_standard_output(const char *path)
{
	return !strcmp(path, "-") || !strcmp(path, "/dev/stdout");
}

static noreturn void fail_to_write(void)
{
	fail("cannot write '%s': %s", copy.path, strerror(errno));
}

static void remove_draft(void)
{
	if (copy.draft)
		unlink(copy.draft);
}

/* Only its owner may read it, as flash holds keys. */
static void open_draft(char *template)
{
	hold_signals();
	copy.fd = mkstemp(template);
	if (copy.fd < 0)
		fail_to_write();

	copy.draft = template;
	on_way_out(remove_draft);
}

static void refuse_device(const struct stat *file)
{
	if (S_ISBLK(file->st_mode) ||
	    (S_ISCHR(file->st_mode) && major(file->st_rdev) == MTD_CHAR_MAJOR))
		fail("'%s' is a storage device; name a file", copy.path);
}

static void open_stream(bool is_output)
{
	copy.fd = is_output ? STDOUT_FILENO : open(copy.path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (copy.fd < 0)
		fail_to_write();
	if (isatty(copy.fd))
		fail("'%s' is a terminal; name a file", copy.path);
}

void copy_open(const char *path)
{
	bool is_output = is_standard_output(path), exists;
	struct stat file;

	copy.path = is_output ? "standard output" : path;
	exists = !(is_output ? fstat(STDOUT_FILENO, &file) : stat(path, &file));
	if (exists)
		refuse_device(&file);
	if (is_output || (exists && !S_ISREG(file.st_mode))) {
		open_stream(is_output);
		return;
	}

	/* A link stays, and what it leads to is replaced. */
	copy.path = realpath(path, NULL) ?: path;
	open_draft(compose("%s.XXXXXX", copy.path));
	if (exists)
		fchmod(copy.fd, file.st_mode & 0777);
}

void copy_write(const uint8_t *bytes, size_t len)
{
	while (len) {
		ssize_t done = write(copy.fd, bytes, len);

		if (done < 0)
			fail_to_write();
		bytes += done;
		len -= done;
	}
}

void copy_close(void)
{
	if (!copy.draft)
		return;

	if (fsync(copy.fd) || close(copy.fd) || rename(copy.draft, copy.path))
		fail_to_write();
	copy.draft = NULL;
}

/* Return: the path of a new file in $TMPDIR or /tmp. Signals are held from now on. */
const char *save_in_temporary_file(const uint8_t *bytes, size_t len)
{
	const char *folder = getenv("TMPDIR");
	char *path = compose("%s/spi-nor-extra.XXXXXX", folder && *folder ? folder : "/tmp");

	copy.path = path;
	open_draft(path);
	copy_write(bytes, len);
	copy_close();
	return path;
}
