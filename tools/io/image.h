/* SPDX-License-Identifier: GPL-2.0 */
/* A file or a pipe whose bytes go into the flash. Each function fails the run if it must. */
#ifndef IO_IMAGE_H
#define IO_IMAGE_H

#include <sys/stat.h>

#include "plan/range.h"

/**
 * struct image - an open image
 * @name: for messages
 * @size: in bytes; a pipe is read no further than shows that it does not fit
 * @bytes: all that came through a pipe, or NULL for a file, which is read as needed
 * @fd: the file
 * @start: where the image begins in it
 * @opened: its state at first
 */
struct image {
	const char *name;
	unsigned long long size;
	uint8_t *bytes;
	int fd;
	off_t start;
	struct stat opened;
};

void image_open(struct image *image, const char *path, uint32_t room);
void image_read(const struct image *image, struct range range, uint8_t *bytes);
void image_check(const struct image *image, uint8_t *buffer, uint32_t buffer_size);
void image_hold(struct image *image);

#endif
