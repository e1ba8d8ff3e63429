// SPDX-License-Identifier: GPL-2.0
/* What uses a chip's partitions. */
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "io/memory.h"
#include "io/mtd.h"
#include "io/sysfs.h"
#include "users.h"

struct search {
	const struct chip *chip;
	struct range range;
	bool only_writers;
	const char *found;
};

static void add_user(struct search *search, unsigned int mtd, const char *use, const char *user)
{
	size_t i;

	for (i = 0; i < search->chip->count; i++) {
		const struct partition *partition = &search->chip->partitions[i];

		if (partition->number == mtd && range_overlaps(partition->range, search->range))
			search->found = join(search->found, ", ",
					     compose("mtd%u is %s %s", mtd, use, user));
	}
}

/* Its source is such as ubi0:data, /dev/ubi0_1 or, for UBI device 0, ubi:data. */
static bool mtd_under_ubifs(const char *source, uint32_t *mtd)
{
	unsigned int ubi;

	if (sscanf(strstr(source, "ubi") ?: "", "ubi%u", &ubi) != 1)
		ubi = 0;
	return sysfs_number(mtd, "/sys/class/ubi/ubi%u/mtd_num", ubi);
}

/* A line is "ID PARENT MAJOR:MINOR ROOT FOLDER ... - TYPE SOURCE OPTIONS". */
static void find_mounts(struct search *search)
{
	char *text = sysfs_text("/proc/self/mountinfo"), *line;

	while ((line = next_line(&text))) {
		char *tail = strstr(line, " - "), *folder;
		bool is_writable;
		unsigned int major;
		uint32_t mtd;
		int at = 0;

		if (!tail || sscanf(line, "%*u %*u %u:%u %*s %n", &major, &mtd, &at) != 2 || !at)
			continue;

		is_writable = !strncmp(strrchr(tail, ' '), " rw", strlen(" rw"));
		if (search->only_writers && !is_writable)
			continue;

		if (!strncmp(tail, " - ubifs ", strlen(" - ubifs "))) {
			if (!mtd_under_ubifs(tail + strlen(" - ubifs "), &mtd))
				continue;
		} else if (major != MTD_BLOCK_MAJOR) {
			continue;
		}

		folder = line + at;
		*strchrnul(folder, ' ') = '\0';
		add_user(search, mtd, "mounted on", folder);
	}
}

/* UBI moves blocks about whether or not a volume is mounted. */
static void find_ubi(struct search *search)
{
	char **name;
	uint32_t mtd;

	for (name = sysfs_list("/sys/class/ubi"); *name; name++)
		if (sysfs_number(&mtd, "/sys/class/ubi/%s/mtd_num", *name))
			add_user(search, mtd, "attached to", "UBI");
}

static void find_mtdblock_in(struct search *search, char *text)
{
	unsigned int mtd;
	char *line;

	while ((line = next_line(&text)))
		if (sscanf(line, "/dev/mtdblock%u", &mtd) == 1)
			add_user(search, mtd, "attached to", "a block device");
}

static void find_block_devices(struct search *search)
{
	unsigned int mtd;
	char **name;

	find_mtdblock_in(search, sysfs_text("/proc/swaps"));
	for (name = sysfs_list("/sys/block"); *name; name++) {
		find_mtdblock_in(search, sysfs_text("/sys/block/%s/loop/backing_file", *name));
		if (sscanf(*name, "mtdblock%u", &mtd) == 1 &&
		    *sysfs_list("/sys/block/%s/holders", *name))
			add_user(search, mtd, "attached to", "a block device");
	}
}

/* By device number, whatever the node is called. */
static void find_open_files(struct search *search, const char *process)
{
	char **fds = sysfs_list("/proc/%s/fd", process), **fd;

	for (fd = fds; *fd; fd++) {
		char path[PATH_MAX];
		struct stat file;

		snprintf(path, sizeof(path), "/proc/%s/fd/%s", process, *fd);
		if (stat(path, &file))
			continue;

		if (S_ISCHR(file.st_mode) && major(file.st_rdev) == MTD_CHAR_MAJOR)
			add_user(search, minor(file.st_rdev) / 2, "open in process", process);
		if (S_ISBLK(file.st_mode) && major(file.st_rdev) == MTD_BLOCK_MAJOR)
			add_user(search, minor(file.st_rdev), "open in process", process);
	}
	free_list(fds);
}

/* The caller counts too, if it has one of them open. */
const char *users_of(const struct chip *chip, struct range range)
{
	struct search search = { .chip = chip, .range = range };
	char **name;

	find_mounts(&search);
	find_ubi(&search);
	find_block_devices(&search);
	for (name = sysfs_list("/proc"); *name; name++)
		if (isdigit((unsigned char)**name))
			find_open_files(&search, *name);
	return search.found;
}

/* File systems that are mounted for writing, and UBI. */
const char *writers_of(const struct chip *chip, struct range range)
{
	struct search search = { .chip = chip, .range = range, .only_writers = true };

	find_mounts(&search);
	find_ubi(&search);
	return search.found;
}
