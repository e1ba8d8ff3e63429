// SPDX-License-Identifier: GPL-2.0
/* The driver's own files in sysfs, which tell the board tool what the driver would take. */
#include <linux/sysfs.h>

#include "../version.h"
#include "board.h"

static ssize_t version_show(struct device_driver *driver, char *buf)
{
	return sysfs_emit(buf, "%s\n", SNX_VERSION);
}
static DRIVER_ATTR_RO(version);

static ssize_t parts_show(struct device_driver *driver, char *buf)
{
	const struct snx_part *part;
	unsigned int i;
	int len = 0;

	for (i = 0; (part = snx_part_at(i, NULL)); i++)
		len += sysfs_emit_at(buf, len, "%s %06x %u %s\n", part->info.name,
				     snx_jedec_id(part), part->size,
				     part->twin_lacks_6b ? "sfdp-6b" : "sfdp");
	return len;
}
static DRIVER_ATTR_RO(parts);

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
	&driver_attr_parts.attr,
	&driver_attr_unsuitable_devices.attr,
	&driver_attr_version.attr,
	NULL
};

static const struct attribute_group driver_group = { .attrs = driver_attributes };

const struct attribute_group *snx_driver_groups[] = { &driver_group, NULL };
