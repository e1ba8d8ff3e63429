// SPDX-License-Identifier: GPL-2.0
/* A file or a pipe whose bytes go into the flash. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "plan/otp.h"
#include "exit.h"
#include "image.h"
#include "memory.h"

static noreturn void fail_to_read(const struct image *image)
{
	if (errno == ENOENT)
		fail("'%s' is missing", image->name);
	fail("cannot read '%s': %s", image->name, strerror(errno));
}

/* A device is looked at before it is opened, which alone can block, or start a watchdog. */
static void open_source(struct image *image, const char *path)
{
	/* Not every /dev has that link. */
	bool is_input = !strcmp(path, "-") || !strcmp(path, "/dev/stdin");
	mode_t mode;

	image->name = strcmp(path, "-") ? path : "standard input";
	if (is_input ? fstat(STDIN_FILENO, &image->opened) : stat(path, &image->opened))
		fail_to_read(image);

	mode = image->opened.st_mode;
	if (!S_ISREG(mode) && !S_ISFIFO(mode) && !S_ISSOCK(mode))
		fail("'%s' is no regular file or pipe", image->name);

	image->fd = is_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	if (image->fd < 0 || fstat(image->fd, &image->opened))
		fail_to_read(image);
}

/* Return: how many bytes came, or @limit if there are that many or more. */
static uint32_t take_whole(struct image *image, uint32_t limit)
{
	uint32_t len = 0, room = 0;
	ssize_t got;

	do {
		if (len == room) {
			room = MIN(2 * room + 4096, limit);
			image->bytes = reallocate(image->bytes, room, 1);
		}
		got = read(image->fd, image->bytes + len, room - len);
		if (got < 0)
			fail_to_read(image);
		len += got;
	} while (got && len < limit);

	return len;
}

/**
 * image_open() - open an image that is not empty
 * @image: receives it
 * @path: a file, a pipe, or "-" for standard input
 * @room: the caller refuses an image that has more bytes than this
 */
void image_open(struct image *image, const char *path, uint32_t room)
{
	off_t size;

	memset(image, 0, sizeof(*image));
	open_source(image, path);

	/* A file in /proc or sysfs claims to have no bytes, or a page of them. */
	size = S_ISREG(image->opened.st_mode) ? image->opened.st_size : 0;
	if (size && size != getpagesize()) {
		image->start = lseek(image->fd, 0, SEEK_CUR);
		image->size = MAX(size - image->start, 0);
	} else {
		image->size = take_whole(image, room + 1);
	}

	if (!image->size)
		fail("'%s' is empty", image->name);
}

static bool has_changed(const struct image *image)
{
	struct stat now;

	return fstat(image->fd, &now) || now.st_size != image->opened.st_size ||
	       now.st_mtim.tv_sec != image->opened.st_mtim.tv_sec ||
	       now.st_mtim.tv_nsec != image->opened.st_mtim.tv_nsec;
}

/* What lies beyond the image reads as blank flash. */
void image_read(const struct image *image, struct range range, uint8_t *bytes)
{
	size_t len = range.start < image->size ? MIN(range.end, image->size) - range.start : 0;
	ssize_t got;

	memset(bytes + len, BLANK, range_len(range) - len);
	if (!len)
		return;

	if (image->bytes) {
		memcpy(bytes, image->bytes + range.start, len);
		return;
	}

	got = pread(image->fd, bytes, len, image->start + range.start);
	if (got < 0)
		fail_to_read(image);
	if ((size_t)got != len || has_changed(image))
		fail("'%s' changed while it was being read", image->name);
}

/* Read it all once, so that a bad sector under the file shows before anything is erased. */
void image_check(const struct image *image, uint8_t *buffer, uint32_t buffer_size)
{
	uint32_t at;

	for (at = 0; at < image->size; at += buffer_size)
		image_read(image, range_at(at, buffer_size), buffer);
}

/* Keep it all in memory from now on. */
void image_hold(struct image *image)
{
	uint8_t *bytes;

	if (image->bytes)
		return;

	bytes = allocate(image->size, 1);
	image_read(image, range_at(0, image->size), bytes);
	image->bytes = bytes;
}
