// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for how the array is read, programmed and erased. */
#include "sysfs.h"

static ssize_t erase_suspend_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", dev_to_snx(dev)->settings.erase_suspend);
}

static ssize_t erase_suspend_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	bool on;

	if (snx_take_switch(buf, count, &on))
		return snx_refuse(dev, attr, "yes or no");

	WRITE_ONCE(dev_to_snx(dev)->settings.erase_suspend, on);
	return count;
}

struct device_attribute snx_attr_erase_suspend = __ATTR_RW(erase_suspend);

static ssize_t verify_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", snx_verify_levels[dev_to_snx(dev)->settings.verify]);
}

static ssize_t verify_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	int level = snx_take_choice(buf, count, snx_verify_levels, ARRAY_SIZE(snx_verify_levels));

	if (level < 0)
		return snx_refuse(dev, attr, "minimal, standard or full");

	WRITE_ONCE(dev_to_snx(dev)->settings.verify, level);
	return count;
}

struct device_attribute snx_attr_verify = __ATTR_RW(verify);

static ssize_t emit_protocol(char *buf, enum spi_nor_protocol proto)
{
	return sysfs_emit(buf, "%u-%u-%u\n", spi_nor_get_protocol_inst_nbits(proto),
			  spi_nor_get_protocol_addr_nbits(proto),
			  spi_nor_get_protocol_data_nbits(proto));
}

static ssize_t read_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_protocol(buf, dev_to_snx(dev)->nor.read_proto);
}

struct device_attribute snx_attr_read_mode = __ATTR_RO(read_mode);

static ssize_t program_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_protocol(buf, dev_to_snx(dev)->nor.write_proto);
}

struct device_attribute snx_attr_program_mode = __ATTR_RO(program_mode);
