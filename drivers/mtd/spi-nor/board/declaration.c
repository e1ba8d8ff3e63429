// SPDX-License-Identifier: GPL-2.0
/*
 * What the board wants to stay as it is: the partitions and chips that the parameter
 * keep_protected names, or that have the property keep-protected.
 */
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define PROPERTY	"keep-protected"

static bool has_property_below(const struct device_node *node)
{
	struct device_node *child;

	for_each_child_of_node(node, child) {
		if (of_property_read_bool(child, PROPERTY) || has_property_below(child)) {
			of_node_put(child);
			return true;
		}
	}
	return false;
}

static bool has_property(const struct snx_chip *chip)
{
	return device_property_present(chip->dev, PROPERTY) ||
	       (chip->dev->of_node && has_property_below(chip->dev->of_node));
}

/* This can be told before the partitions exist. */
bool snx_may_be_declared(const struct snx_chip *chip)
{
	char names[SNX_NAMES_SIZE];

	snx_get_kept_names(names);
	return names[0] || has_property(chip);
}

/* Keep the ranges sorted, and merge those that touch. */
static void declare(struct snx_chip *chip, struct snx_range range)
{
	struct snx_declared *declared = &chip->declared;
	unsigned int i, at = 0, count = 0;
	struct snx_range *ranges;

	if (!range.len)
		return;

	/* The MTD is in use by now, so it is too late to fail the probe. */
	ranges = krealloc_array(declared->ranges, declared->count + 1, sizeof(*ranges),
				GFP_KERNEL | __GFP_NOFAIL);
	for (i = 0; i < declared->count; i++) {
		if (snx_range_end(ranges[i]) < range.start)
			at++;
		if (snx_range_end(ranges[i]) < range.start ||
		    ranges[i].start > snx_range_end(range))
			ranges[count++] = ranges[i];
		else
			range = snx_range_span(range, ranges[i]);
	}

	memmove(&ranges[at + 1], &ranges[at], (count - at) * sizeof(*ranges));
	ranges[at] = range;
	declared->ranges = ranges;
	declared->count = count + 1;
}

static bool is_meant(struct snx_chip *chip, struct mtd_info *mtd, const char *name)
{
	bool is_chip = !mtd_is_partition(mtd);

	if (name)
		return !strcasecmp(name, mtd->name) ||
		       (is_chip && !strcasecmp(name, dev_name(chip->dev)));
	if (is_chip)
		return device_property_present(chip->dev, PROPERTY);
	return of_property_read_bool(mtd_get_of_node(mtd), PROPERTY);
}

/* Declare each MTD from @mtd down that has @name, or with NULL the property. Return: how many. */
static unsigned int declare_each(struct snx_chip *chip, struct mtd_info *mtd, const char *name)
{
	struct mtd_info *child;
	unsigned int found = 0;

	if (is_meant(chip, mtd, name)) {
		declare(chip, (struct snx_range){ mtd_get_master_ofs(mtd, 0), mtd->size });
		found++;
	}

	list_for_each_entry(child, &mtd->partitions, part.node)
		found += declare_each(chip, child, name);
	return found;
}

static int put_in_force(struct snx_chip *chip)
{
	int ret;

	snx_renew_declared(chip);
	ret = snx_make_ready(chip);
	if (!ret)
		snx_unlock_undeclared(chip);
	return ret ?: snx_status_refresh(chip);
}

/**
 * snx_apply_declaration() - find the declared ranges, and have the chip lock what it can
 * @chip: a chip whose partitions have just been registered
 *
 * If the chip cannot be reached, its lock is left to the next request.
 */
void snx_apply_declaration(struct snx_chip *chip)
{
	char names[SNX_NAMES_SIZE], *rest = names, *name;
	struct mtd_info *mtd = &chip->nor.mtd;

	if (!chip->declared.expected)
		return;

	snx_get_kept_names(names);
	mutex_lock(&mtd->master.partitions_lock);
	mutex_lock(&chip->request);
	if (has_property(chip) && !declare_each(chip, mtd, NULL))
		dev_warn(chip->dev, "keep-protected is on no partition that the kernel has made; name the partition in keep_protected\n");
	while ((name = strsep(&rest, ","))) {
		name = strim(name);
		if (*name && !declare_each(chip, mtd, name))
			dev_warn(chip->dev, "keep_protected names %s, which is no partition of this chip; /proc/mtd has the names\n",
				 name);
	}
	mutex_unlock(&chip->request);
	mutex_unlock(&mtd->master.partitions_lock);

	snx_run_locked(chip, put_in_force);
}
