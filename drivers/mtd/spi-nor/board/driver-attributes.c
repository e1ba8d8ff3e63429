// SPDX-License-Identifier: GPL-2.0
/* The driver's own files in sysfs: what it would take, and a way to make it take a sibling. */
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

static ssize_t bind_as_store(struct device_driver *driver, const char *buf, size_t count)
{
	char text[SNX_INPUT_SIZE], *rest = text;
	const struct snx_part *part = NULL;
	struct device *dev;
	size_t name_len;
	int ret;

	snx_tidy_input(text, buf, count);
	name_len = strlen(strsep(&rest, " \t"));
	if (rest)
		part = part_called(skip_spaces(rest));
	if (!part) {
		pr_err_ratelimited("spi-nor-extra: bind_as takes a device and a part, such as spi0.0 xm25qh128c\n");
		return -EINVAL;
	}

	/* A device's name can have capitals. */
	memcpy(text, skip_spaces(buf), name_len);
	dev = bus_find_device_by_name(driver->bus, NULL, text);
	if (!dev)
		return -ENODEV;

	ret = snx_bind_as(driver, dev, part);
	put_device(dev);
	if (ret)
		return ret;
	return count;
}
static DRIVER_ATTR_WO(bind_as);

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
	&driver_attr_unsuitable_devices.attr,
	&driver_attr_version.attr,
	NULL
};

static const struct attribute_group driver_group = { .attrs = driver_attributes };

const struct attribute_group *snx_driver_groups[] = { &driver_group, NULL };
