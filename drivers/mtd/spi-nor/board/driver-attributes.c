// SPDX-License-Identifier: GPL-2.0
/* The driver's own files in sysfs: what it would take, and ways to give it a chip. */
#include <linux/sysfs.h>

#include "../version.h"
#include "board.h"

static ssize_t version_show(struct device_driver *driver, char *buf)
{
	return sysfs_emit(buf, "%s\n", SNX_VERSION);
}
static DRIVER_ATTR_RO(version);

/* Release 0.2.0 gave the one twin test of these parts a name, which tools know. */
static ssize_t parts_show(struct device_driver *driver, char *buf)
{
	const struct snx_part *part;
	unsigned int i;
	int len = 0;

	for (i = 0; (part = snx_part_at(i, NULL)); i++) {
		bool names_6b = part->twin_tests[0].value == SPINOR_OP_READ_1_1_4;

		if (!part->is_sibling)
			len += sysfs_emit_at(buf, len, "%s %06x %u %s\n", part->info.name,
					     snx_jedec_id(part), part->size,
					     names_6b ? "sfdp-6b" : "sfdp");
	}
	return len;
}
static DRIVER_ATTR_RO(parts);

static ssize_t siblings_show(struct device_driver *driver, char *buf)
{
	const struct snx_twin_test *test;
	const struct snx_part *part;
	unsigned int i;
	int len = 0;

	for (i = 0; (part = snx_part_at(i, NULL)); i++) {
		if (!part->is_sibling)
			continue;

		len += sysfs_emit_at(buf, len, "%s %06x %u %s", part->info.name, snx_jedec_id(part),
				     part->size, snx_is_named_sibling(part) ? "named" : "unnamed");
		for (test = part->twin_tests; test->mask; test++)
			len += sysfs_emit_at(buf, len, " %s:0x%02x:0x%02x:0x%02x",
					     test->origin == SNX_IN_BFPT ? "bfpt" : "sfdp",
					     test->offset, test->mask, test->value);
		len += sysfs_emit_at(buf, len, "\n");
	}
	return len;
}
static DRIVER_ATTR_RO(siblings);

static const struct snx_part *part_called(const char *name)
{
	const struct snx_part *part;
	unsigned int i;

	for (i = 0; (part = snx_part_at(i, NULL)); i++)
		if (!strcmp(name, part->info.name))
			break;
	return part;
}

/* Return: the device, to be put, or an error pointer. @part receives NULL if none is named. */
static struct device *parse_device_and_part(struct device_driver *driver, const char *buf,
					    size_t count, const struct snx_part **part)
{
	char text[SNX_INPUT_SIZE], *rest = text;
	size_t name_len;

	snx_tidy_input(text, buf, count);
	name_len = strlen(strsep(&rest, " \t"));
	*part = rest ? part_called(skip_spaces(rest)) : NULL;
	if (!name_len || (rest && !*part))
		return ERR_PTR(-EINVAL);

	/* A device's name can have capitals. */
	memcpy(text, skip_spaces(buf), name_len);
	return bus_find_device_by_name(driver->bus, NULL, text) ?: ERR_PTR(-ENODEV);
}

static ssize_t bind_as_store(struct device_driver *driver, const char *buf, size_t count)
{
	const struct snx_part *part;
	struct device *dev;
	int ret = -ENODEV;

	dev = parse_device_and_part(driver, buf, count, &part);
	if (!part) {
		pr_err_ratelimited("spi-nor-extra: bind_as takes a device and a part, such as spi0.0 xm25qh128c\n");
		ret = -EINVAL;
	}
	if (IS_ERR(dev))
		return ret;

	/* As with the file bind, a device that is no flash needs driver_override. */
	if (part && driver->bus->match(dev, driver) > 0)
		ret = snx_bind_as(driver, dev, part);
	put_device(dev);
	return ret ?: count;
}
static DRIVER_ATTR_WO(bind_as);

static ssize_t take_over_store(struct device_driver *driver, const char *buf, size_t count)
{
	const struct snx_part *part;
	struct device *dev;
	int ret;

	dev = parse_device_and_part(driver, buf, count, &part);
	if (dev == ERR_PTR(-EINVAL))
		pr_err_ratelimited("spi-nor-extra: take_over takes a device such as spi0.0, and then at most a part\n");
	if (IS_ERR(dev))
		return PTR_ERR(dev);

	ret = snx_take_over(driver, dev, part);
	put_device(dev);
	return ret ?: count;
}
static DRIVER_ATTR_WO(take_over);

static int list_if_unsuitable(struct device *dev, void *buf)
{
	struct spi_mem spimem = { .spi = to_spi_device(dev) };
	const struct snx_part *part;
	unsigned int i;

	for (i = 0; (part = snx_part_at(i, NULL)); i++)
		if (snx_controller_suits(&spimem, part))
			return 0;

	sysfs_emit_at(buf, strlen(buf), "%s\n", dev_name(dev));
	return 0;
}

static ssize_t unsuitable_devices_show(struct device_driver *driver, char *buf)
{
	buf[0] = '\0';
	bus_for_each_dev(driver->bus, NULL, buf, list_if_unsuitable);
	return strlen(buf);
}
static DRIVER_ATTR_RO(unsuitable_devices);

static struct attribute *driver_attributes[] = {
	&driver_attr_bind_as.attr,
	&driver_attr_parts.attr,
	&driver_attr_siblings.attr,
	&driver_attr_take_over.attr,
	&driver_attr_unsuitable_devices.attr,
	&driver_attr_version.attr,
	NULL
};

static const struct attribute_group driver_group = { .attrs = driver_attributes };

const struct attribute_group *snx_driver_groups[] = { &driver_group, NULL };
