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

/*
 * Begin or change the calling process's lift, or without @open end it. @lock is what the
 * chip is to protect meanwhile, or NULL to leave that as it is.
 */
static int change_lift(struct snx_chip *chip, const struct snx_range *open,
		       const struct snx_range *lock)
{
	bool is_new;
	int ret;

	ret = lock ? snx_begin_with_status(chip) : snx_begin(chip);
	if (ret)
		return ret;

	is_new = !snx_caller_owns_lift(&chip->lift);
	if (is_new) {
		ret = snx_ensure_no_lift(chip) ?: snx_status_refresh(chip);
		if (ret)
			return snx_end(chip, ret);
	}
	if (!open)
		return snx_end(chip, snx_end_lift(chip));

	if (is_new)
		snx_begin_lift(chip);
	ret = lock ? snx_protect_meanwhile(chip, *lock) : 0;
	if (!ret)
		chip->lift.open = *open;
	else if (is_new)
		snx_forget_lift(chip);
	return snx_end(chip, ret);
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
		return change_lift(chip, NULL, NULL) ?: count;

	if (snx_parse_range(&words, chip->part->size, &open))
		return snx_refuse(dev, attr, choices);
	if (!words)
		return change_lift(chip, &open, NULL) ?: count;

	words = skip_spaces(words);
	if (snx_parse_range(&words, chip->part->size, &lock) || words)
		return snx_refuse(dev, attr, choices);
	return change_lift(chip, &open, &lock) ?: count;
}

struct device_attribute snx_attr_lift = __ATTR_RW(lift);
