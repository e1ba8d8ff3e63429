// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for what is declared, and for lifting the protection for one process. */
#include "sysfs.h"

static ssize_t declared_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_declared *declared = &dev_to_snx(dev)->declared;
	int i, len = 0;

	for (i = 0; i < declared->count; i++)
		len += snx_emit_range(buf, len, declared->ranges[i]);
	return len;
}

struct device_attribute snx_attr_declared_ranges = __ATTR_RO(declared_ranges);

static ssize_t lift_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	const struct snx_lift *lift = &chip->lift;
	int len = 0;

	mutex_lock(&chip->bus);
	if (lift->owner) {
		len = sysfs_emit(buf, "%s 0x%06x 0x%06x ",
				 snx_lift_is_running(lift) ? "running" : "ended", lift->open.start,
				 lift->open.len);
		len += snx_emit_range(buf, len, snx_decode(chip->part, lift->before));
	}
	mutex_unlock(&chip->bus);
	return len;
}

static ssize_t lift_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	static const char choices[] = "end, or one or two ranges within the chip";
	struct snx_chip *chip = dev_to_snx(dev);
	struct snx_range open, lock;
	char text[SNX_INPUT_SIZE];
	char *words = text;

	snx_tidy_input(text, buf, count);
	if (!strcmp(text, "end"))
		return snx_lift(chip, NULL, NULL) ?: count;

	if (snx_parse_range(&words, chip->part->size, &open))
		return snx_refuse(dev, attr, choices);
	if (!words)
		return snx_lift(chip, &open, NULL) ?: count;

	words = skip_spaces(words);
	if (snx_parse_range(&words, chip->part->size, &lock) || words)
		return snx_refuse(dev, attr, choices);
	return snx_lift(chip, &open, &lock) ?: count;
}

struct device_attribute snx_attr_lift = __ATTR_RW(lift);
