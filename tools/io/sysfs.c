// SPDX-License-Identifier: GPL-2.0
/* The kernel's small files: sysfs, and the like in /proc and debugfs. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "memory.h"
#include "sysfs.h"

#define READ_SIZE	4096

/* In a function whose last named argument is the format "path", spell that out in @buffer. */
#define SPELL_OUT(buffer) do {					\
	va_list arguments;					\
								\
	va_start(arguments, path);				\
	vsnprintf(buffer, PATH_MAX, path, arguments);		\
	va_end(arguments);					\
} while (0)

/* A zero follows the bytes. */
static uint8_t *read_whole(const char *path, size_t *len)
{
	int fd = open(path, O_RDONLY), error;
	uint8_t *bytes = NULL;
	ssize_t got;

	*len = 0;
	if (fd < 0)
		return NULL;

	do {
		bytes = reallocate(bytes, *len + READ_SIZE, 1);
		got = read(fd, bytes + *len, READ_SIZE);
		*len += MAX(got, 0);
	} while (got > 0);
	error = errno;
	close(fd);

	if (got < 0) {
		free(bytes);
		*len = 0;
		errno = error;
		return NULL;
	}

	bytes[*len] = '\0';
	return reallocate(bytes, *len + 1, 1);
}

uint8_t *sysfs_bytes(size_t *len, const char *path, ...)
{
	char file[PATH_MAX];

	SPELL_OUT(file);
	return read_whole(file, len);
}

/* Without the last line end. */
char *sysfs_text(const char *path, ...)
{
	char file[PATH_MAX], *text;
	size_t len;

	SPELL_OUT(file);
	text = (char *)read_whole(file, &len);
	if (len && text[len - 1] == '\n')
		text[len - 1] = '\0';
	return text;
}

/* The path without links. */
char *sysfs_resolve(const char *path, ...)
{
	char file[PATH_MAX];

	SPELL_OUT(file);
	return realpath(file, NULL);
}

bool sysfs_number(uint32_t *number, const char *path, ...)
{
	char file[PATH_MAX], *text, *end;
	size_t len;

	SPELL_OUT(file);
	text = (char *)read_whole(file, &len);
	if (!text)
		return false;

	*number = strtoul(text, &end, 0);
	return end != text;
}

bool sysfs_exists(const char *path, ...)
{
	char file[PATH_MAX];

	SPELL_OUT(file);
	return !access(file, F_OK);
}

static int is_visible(const struct dirent *entry)
{
	return entry->d_name[0] != '.';
}

/* Return: a folder's names, with mtd9 before mtd10, and then NULL. A missing folder has none. */
char **sysfs_list(const char *path, ...)
{
	struct dirent **entries = NULL;
	char folder[PATH_MAX], **names;
	int count, i;

	SPELL_OUT(folder);
	count = scandir(folder, &entries, is_visible, versionsort);
	names = allocate(MAX(count, 0) + 1, sizeof(*names));
	for (i = 0; i < count; i++) {
		names[i] = compose("%s", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return names;
}

void free_list(char **names)
{
	char **name;

	for (name = names; *name; name++)
		free(*name);
	free(names);
}

/* Return: 0, or the kernel's answer as a negative errno. */
int sysfs_write(const char *line, const char *path, ...)
{
	char file[PATH_MAX], text[READ_SIZE];
	int fd, ret;

	SPELL_OUT(file);
	fd = open(file, O_WRONLY);
	if (fd < 0)
		return -errno;

	snprintf(text, sizeof(text), "%s\n", line);
	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

/* Return: a descriptor, or -1 with errno set. */
int sysfs_open(int flags, const char *path, ...)
{
	char file[PATH_MAX];

	SPELL_OUT(file);
	return open(file, flags | O_CLOEXEC);
}

/* Return: the first line of *@text, which moves on, or NULL if there is no more. */
char *next_line(char **text)
{
	return *text && **text ? strsep(text, "\n") : NULL;
}
