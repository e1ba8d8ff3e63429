// SPDX-License-Identifier: GPL-2.0
/* This board's chips and partitions, as sysfs shows them. */
#include <stdio.h>
#include <string.h>

#include "io/memory.h"
#include "io/mtd-abi.h"
#include "io/sysfs.h"
#include "catalogue.h"
#include "chips.h"

/* Return: NULL if it has none. */
const char *driver_of(const char *chip_name)
{
	const char *path = sysfs_resolve(DEVICE_FILE, chip_name, "driver");

	return path ? strrchr(path, '/') + 1 : NULL;
}

const char *part_name_of(const char *chip_name)
{
	return sysfs_text(CORE_FILE, chip_name, "partname") ?: "unnamed part";
}

bool is_ours(const struct chip *chip)
{
	return chip->driver && !strcmp(chip->driver, DRIVER);
}

/* The driver hides the files of what a part lacks. */
bool has_file(const struct chip *chip, const char *file)
{
	return sysfs_exists(CHIP_FILE, chip->name, file);
}

/* A device with no driver counts if it is named as a flash, or as one of the driver's parts. */
static bool is_flash(const char *device)
{
	const struct part *part;
	const char *names;
	size_t i;

	if (sysfs_exists(DEVICE_FILE, device, "spi-nor"))
		return true;
	if (driver_of(device))
		return false;

	names = board_names_of(device);
	for (i = 0; (part = known_part(i)); i++)
		if (strstr(names, part->name))
			return true;
	return strstr(names, "spi-nor") || strstr(names, "m25p80");
}

/* A partition's offset counts from its parent, which may be a partition too. */
static uint32_t start_on_chip(const char *folder)
{
	char *path = compose("%s", folder);
	uint32_t start = 0, offset;

	while (sysfs_number(&offset, "%s/offset", path)) {
		start += offset;
		*strrchr(path, '/') = '\0';
	}
	return start;
}

static void add_partition(struct chip *chip, const char *folder, unsigned int number)
{
	struct partition partition = { .name = sysfs_text("%s/name", folder), .number = number };
	uint32_t size, flags;

	/* It may be on its way out. */
	if (!partition.name || !sysfs_number(&size, "%s/size", folder) ||
	    !sysfs_number(&flags, "%s/flags", folder) ||
	    !sysfs_number(&partition.block_size, "%s/erasesize", folder) || !partition.block_size)
		return;

	partition.range = range_at(start_on_chip(folder), size);
	partition.writable = flags & MTD_WRITEABLE;
	if (!chip->size && !sysfs_exists("%s/offset", folder))
		chip->size = size;

	chip->partitions = reallocate(chip->partitions, chip->count + 1, sizeof(partition));
	chip->partitions[chip->count++] = partition;
}

static void read_chip(struct chip *chip, const char *name, char **mtds)
{
	const char *own_folder = compose("/%s/", name);
	const struct part *part;

	*chip = (struct chip){
		.name = name,
		.driver = driver_of(name),
		.part = part_name_of(name),
	};
	part = is_ours(chip) ? part_called(chip->part) : NULL;
	if (part)
		chip->size = part->size;

	for (; *mtds; mtds++) {
		unsigned int number;
		const char *folder;
		char more;

		if (sscanf(*mtds, "mtd%u%c", &number, &more) != 1)
			continue;

		folder = sysfs_resolve(MTDS "/%s", *mtds);
		if (folder && strstr(folder, own_folder))
			add_partition(chip, folder, number);
	}
}

/* As it was at the first call. */
const struct board *this_board(void)
{
	static struct board board;
	char **device, **mtds;

	if (board.chips)
		return &board;

	mtds = sysfs_list(MTDS);
	for (device = sysfs_list(SPI_DEVICES); *device; device++) {
		if (!is_flash(*device))
			continue;

		board.chips = reallocate(board.chips, board.count + 1, sizeof(*board.chips));
		read_chip(&board.chips[board.count++], *device, mtds);
	}
	return &board;
}
