// SPDX-License-Identifier: GPL-2.0
/* What the driver says that it would take. The tool itself knows no part. */
#include <stdio.h>
#include <string.h>

#include "io/memory.h"
#include "io/sysfs.h"
#include "plan/parse.h"
#include "catalogue.h"

static struct part *parts;
static size_t part_count;

bool driver_is_loaded(void)
{
	return sysfs_exists(OUR_DRIVER);
}

bool driver_lists_parts(void)
{
	return sysfs_exists(OUR_DRIVER "/parts");
}

/* In a kernel tree the driver can be part of the stock driver's module. */
const char *parameters_folder(void)
{
	const char *folder = OUR_DRIVER "/module/parameters";

	return sysfs_exists("%s", folder) ? folder : "/sys/module/spi_nor_extra/parameters";
}

static void add_parts(const char *file)
{
	char *text = sysfs_text(OUR_DRIVER "/%s", file), *line;

	while ((line = next_line(&text))) {
		parts = reallocate(parts, part_count + 1, sizeof(*parts));
		if (parse_part(line, &parts[part_count]))
			part_count++;
	}
}

/* Return: NULL after the last. */
const struct part *known_part(size_t index)
{
	if (!parts) {
		add_parts("parts");
		add_parts("siblings");
	}
	return index < part_count ? &parts[index] : NULL;
}

const struct part *part_called(const char *name)
{
	const struct part *part;
	size_t i;

	for (i = 0; (part = known_part(i)); i++)
		if (is_word(name, part->name))
			break;
	return part;
}

/* Return: an SPI device's modalias and compatibles, with blanks between them. */
const char *board_names_of(const char *chip_name)
{
	const char *names = sysfs_text(DEVICE_FILE, chip_name, "modalias") ?: "";
	size_t len, at;
	char *list = (char *)sysfs_bytes(&len, DEVICE_FILE, chip_name, "of_node/compatible");

	for (at = 0; at < len; at += strlen(list + at) + 1)
		names = join(names, " ", list + at);
	return names;
}

/* The first three bytes. Only a chip that has a driver shows them. */
bool read_jedec_id(const struct chip *chip, uint32_t *id)
{
	const char *text = sysfs_text(CORE_FILE, chip->name, "jedec_id");

	return text && sscanf(text, "%6x", id) == 1;
}

struct likeness recognise(const struct chip *chip)
{
	struct likeness likeness = { .part = NULL };
	const struct part *part;
	struct sfdp sfdp;
	uint32_t id;
	size_t i;

	if (!read_jedec_id(chip, &id))
		return likeness;

	sfdp.bytes = sysfs_bytes(&sfdp.len, CORE_FILE, chip->name, "sfdp");
	for (i = 0; likeness.evidence == AGAINST && (part = known_part(i)); i++) {
		if (part->id != id)
			continue;

		likeness.part = part;
		if (sfdp_shows(sfdp, part))
			likeness.evidence = IN_FAVOUR;
		else if (part->is_sibling && !sfdp.len)
			likeness.evidence = UNREAD;
		likeness.needs_naming = part->is_sibling && !part->named &&
					!compatible_names(board_names_of(chip->name), part->name);
	}
	return likeness;
}

bool controller_is_unsuitable(const struct chip *chip)
{
	char *text = sysfs_text(OUR_DRIVER "/unsuitable_devices"), *line;

	while ((line = next_line(&text)))
		if (!strcmp(line, chip->name))
			return true;
	return false;
}
