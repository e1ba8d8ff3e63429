// SPDX-License-Identifier: GPL-2.0
/*
 * A sibling stays with the stock driver unless the user names it: by its
 * compatible, in the parameter siblings, or for one chip through bind_as.
 */
#include <linux/bitops.h>
#include <linux/of.h>

#include "board.h"

/* A bit for each index of snx_part_at(). */
static unsigned long named_in_parameter;

/* What snx_bind_as() is doing. The probe runs within it. */
static DEFINE_MUTEX(binding_lock);
static const struct device *binding_device;
static const struct snx_part *binding_part;

static unsigned long siblings_called(const char *word, size_t len)
{
	bool all = len == 3 && !strncasecmp(word, "all", len);
	const struct snx_part *part;
	unsigned long found = 0;
	unsigned int i;

	for (i = 0; (part = snx_part_at(i, NULL)); i++) {
		const char *name = part->info.name;

		if (part->is_sibling && (all || (!strncasecmp(word, name, len) && !name[len])))
			found |= BIT(i);
	}
	return found;
}

/*
 * Replace the list of siblings that are taken on any board. @names has commas or blanks
 * between them, or is "all" or empty. Return: 0, or -EINVAL with the list as it was.
 */
int snx_name_siblings(const char *names)
{
	static const char separators[] = ", \t\r\n";
	unsigned long named = 0, found;
	size_t len;

	for (names += strspn(names, separators); *names; names += strspn(names, separators)) {
		len = strcspn(names, separators);
		found = siblings_called(names, len);
		if (!found)
			return -EINVAL;

		named |= found;
		names += len;
	}

	WRITE_ONCE(named_in_parameter, named);
	return 0;
}

bool snx_is_named_sibling(const struct snx_part *part)
{
	return READ_ONCE(named_in_parameter) &
	       siblings_called(part->info.name, strlen(part->info.name));
}

static bool board_names_part(const struct snx_chip *chip)
{
	const char *name = chip->part->info.name;
	char compatible[2 * SPI_NAME_SIZE];

	snprintf(compatible, sizeof(compatible), "%s,%s", chip->manufacturer.name, name);
	return of_device_is_compatible(chip->dev->of_node, compatible) ||
	       !strcmp(chip->nor.spimem->spi->modalias, name);
}

/**
 * snx_check_naming() - does the user want us to take this chip?
 * @chip: a chip with the ID of @chip->part
 *
 * Return: 0, or -ENODEV if it is for the stock driver.
 */
int snx_check_naming(const struct snx_chip *chip)
{
	const struct snx_part *part = chip->part;

	if (smp_load_acquire(&binding_device) == chip->dev) {	/* see snx_bind_as() */
		if (part == binding_part)
			return 0;

		dev_warn(chip->dev, "has the ID of %s, not of %s; name that part instead\n",
			 part->info.name, binding_part->info.name);
		return -ENODEV;
	}

	if (!part->is_sibling || snx_is_named_sibling(part) || board_names_part(chip))
		return 0;

	dev_info(chip->dev, "has the ID of %s, which is taken only when named; leaving it to the stock driver\n",
		 part->info.name);
	return -ENODEV;
}

/*
 * Probe one device, with @part named for that probe alone. Return: 0, -EBUSY if it has
 * a driver, -ENODEV if it is not that part, or another errno.
 */
int snx_bind_as(struct device_driver *driver, struct device *dev, const struct snx_part *part)
{
	int ret;

	mutex_lock(&binding_lock);
	binding_part = part;
	/* A probe that finds its device here must find the part too. */
	smp_store_release(&binding_device, dev);
	ret = device_driver_attach(driver, dev);
	WRITE_ONCE(binding_device, NULL);
	mutex_unlock(&binding_lock);
	return ret;
}
