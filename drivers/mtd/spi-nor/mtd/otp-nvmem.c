// SPDX-License-Identifier: GPL-2.0
/*
 * OTP as nvmem devices. The MTD core would make them, but in ways that fail the
 * probe where the stock driver, which has no OTP for these parts, works:
 *
 * - With no child node for that kind of OTP, its device takes the flash's node,
 *   whose legacy partitions and nvmem layout then become cells of OTP.
 * - Older cores give the devices of all partitioned chips the same name.
 */
#include <linux/nvmem-consumer.h>
#include <linux/nvmem-provider.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "mtd.h"

static int read_user_otp(void *mtd, unsigned int offset, void *buf, size_t len)
{
	size_t done;
	int ret;

	ret = mtd_read_user_prot_reg(mtd, offset, len, &done, buf);
	if (ret)
		return ret;
	return done == len ? 0 : -EIO;
}

static int read_unique_id(void *mtd, unsigned int offset, void *buf, size_t len)
{
	size_t done;
	int ret;

	ret = mtd_read_fact_prot_reg(mtd, offset, len, &done, buf);
	if (ret)
		return ret;
	return done == len ? 0 : -EIO;
}

static void free_parent(struct device *parent)
{
	kfree(parent);
}

static void unregister_parent(void *parent)
{
	device_unregister(parent);
}

/* An nvmem device with no node of its own takes its parent's, so it gets a parent with none. */
static struct device *add_parent_without_node(struct snx_chip *chip, const char *name)
{
	struct device *parent;
	int ret;

	parent = kzalloc(sizeof(*parent), GFP_KERNEL);
	if (!parent)
		return ERR_PTR(-ENOMEM);

	parent->parent = chip->dev;
	parent->init_name = name;
	parent->release = free_parent;
	ret = device_register(parent);
	if (ret) {
		put_device(parent);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(chip->dev, unregister_parent, parent);
	if (ret)
		return ERR_PTR(ret);
	return parent;
}

/* @name is also the compatible of the child node that describes its cells. */
static int add_nvmem(struct snx_chip *chip, const char *name, int size, nvmem_reg_read_t read)
{
	struct device_node *flash = mtd_get_of_node(&chip->nor.mtd);
	struct nvmem_config config = {
		.dev = chip->dev,
		.name = name,
		.id = NVMEM_DEVID_AUTO,
		.owner = THIS_MODULE,
		.type = NVMEM_TYPE_OTP,
		.root_only = true,
		.ignore_wp = true,
		.reg_read = read,
		.size = size,
		.priv = &chip->nor.mtd,
	};
	struct nvmem_device *nvmem;
	struct device *dev;
	int ret;

	snx_nvmem_take_child_cells(&config);
	config.of_node = of_get_compatible_child(flash, name);
	if (flash && !config.of_node) {
		config.dev = add_parent_without_node(chip, name);
		if (IS_ERR(config.dev))
			return PTR_ERR(config.dev);
	}

	nvmem = devm_nvmem_register(chip->dev, &config);
	of_node_put(config.of_node);
	if (IS_ERR(nvmem))
		return PTR_ERR(nvmem);

	/* A consumer keeps the device, and so its way to the chip, after we are unbound. */
	dev = device_find_child_by_name(config.dev, nvmem_dev_name(nvmem));
	if (!dev)
		return -ENODEV;

	ret = snx_keep_chip_for(chip, dev);
	put_device(dev);
	return ret;
}

/* The array is worth more than these, so the probe fails only to wait for a layout's driver. */
static int try_to_add_nvmem(struct snx_chip *chip, const char *name, int size,
			    nvmem_reg_read_t read)
{
	int ret;

	if (!IS_ENABLED(CONFIG_NVMEM))
		return 0;

	ret = add_nvmem(chip, name, size, read);
	if (ret == -EPROBE_DEFER && driver_deferred_probe_check_state(chip->dev) == ret)
		return ret;
	if (ret)
		dev_warn(chip->dev, "cannot add the nvmem device %s: error %d; use the flash_otp tools\n",
			 name, ret);
	return 0;
}

/* mtd_device_register(), with our own nvmem devices for OTP. */
int snx_register_with_nvmem(struct snx_chip *chip, const struct mtd_partition *parts, int count)
{
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	struct mtd_info *mtd = &chip->nor.mtd;
	typeof(mtd->_get_user_prot_info) user_info = mtd->_get_user_prot_info;
	typeof(mtd->_get_fact_prot_info) factory_info = mtd->_get_fact_prot_info;
	int ret;

	/* These come first, since an MTD may be in use as soon as it is registered. */
	if (user_info) {
		ret = try_to_add_nvmem(chip, "user-otp", regions->n_regions * regions->len,
				       read_user_otp);
		if (ret)
			return ret;
	}

	if (factory_info) {
		ret = try_to_add_nvmem(chip, "factory-otp", chip->part->unique_id.len,
				       read_unique_id);
		if (ret)
			return ret;
	}

	/* The MTD core makes no device for OTP that it cannot ask about. */
	mtd->_get_user_prot_info = NULL;
	mtd->_get_fact_prot_info = NULL;

	ret = mtd_device_register(mtd, parts, count);

	mtd->_get_user_prot_info = user_info;
	mtd->_get_fact_prot_info = factory_info;
	return ret;
}
