// SPDX-License-Identifier: GPL-2.0
/*
 * OTP as nvmem devices, kept off the flash's own device-tree node.
 *
 * The MTD core makes a device for each kind of OTP, on the child node that is
 * compatible with it. If there is none, the device takes the flash's node. Its
 * legacy partitions and its nvmem layout then become cells of OTP, or fail the
 * probe, where the stock driver, which has no OTP for these parts, works.
 */
#include <linux/nvmem-provider.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "mtd.h"

static bool would_take_flash_node(struct mtd_info *mtd, const char *compatible)
{
	struct device_node *flash = mtd_get_of_node(mtd);
	struct device_node *child;

	if (!flash)
		return false;

	child = of_get_compatible_child(flash, compatible);
	of_node_put(child);
	return !child;
}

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
static int add_nvmem(struct snx_chip *chip, const char *name, int size, nvmem_reg_read_t read)
{
	struct nvmem_config config = {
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
	int ret;

	config.dev = kzalloc(sizeof(*config.dev), GFP_KERNEL);
	if (!config.dev)
		return -ENOMEM;

	config.dev->parent = chip->dev;
	config.dev->init_name = name;
	config.dev->release = free_parent;
	ret = device_register(config.dev);
	if (ret) {
		put_device(config.dev);
		return ret;
	}

	ret = devm_add_action_or_reset(chip->dev, unregister_parent, config.dev);
	if (ret)
		return ret;

	return PTR_ERR_OR_ZERO(devm_nvmem_register(chip->dev, &config));
}

/* The MTD is in use by now, so a failure here does not fail the probe. */
static void try_to_add_nvmem(struct snx_chip *chip, const char *name, int size,
			     nvmem_reg_read_t read)
{
	int ret;

	if (!IS_ENABLED(CONFIG_NVMEM))
		return;

	ret = add_nvmem(chip, name, size, read);
	if (ret)
		dev_warn(chip->dev, "cannot add the nvmem device %s: error %d; use the flash_otp tools\n",
			 name, ret);
}

/**
 * snx_register_with_nvmem() - mtd_device_register(), leaving the flash's node to the flash
 * @chip: the chip
 * @parts: partitions from the board's platform data, or NULL
 * @count: how many
 *
 * Return: 0 or an errno.
 */
int snx_register_with_nvmem(struct snx_chip *chip, const struct mtd_partition *parts, int count)
{
	const struct spi_nor_otp_organization *regions = chip->nor.params->otp.org;
	struct mtd_info *mtd = &chip->nor.mtd;
	typeof(mtd->_get_user_prot_info) user_info = mtd->_get_user_prot_info;
	typeof(mtd->_get_fact_prot_info) factory_info = mtd->_get_fact_prot_info;
	bool own_user = user_info && would_take_flash_node(mtd, "user-otp");
	bool own_factory = factory_info && would_take_flash_node(mtd, "factory-otp");
	int ret;

	/* The MTD core makes no device for OTP that it cannot ask about. */
	if (own_user)
		mtd->_get_user_prot_info = NULL;
	if (own_factory)
		mtd->_get_fact_prot_info = NULL;

	ret = mtd_device_register(mtd, parts, count);
	if (ret)
		return ret;

	mtd->_get_user_prot_info = user_info;
	mtd->_get_fact_prot_info = factory_info;

	if (own_user)
		try_to_add_nvmem(chip, "user-otp", regions->n_regions * regions->len,
				 read_user_otp);
	if (own_factory)
		try_to_add_nvmem(chip, "factory-otp", chip->part->unique_id.len, read_unique_id);
	return 0;
}
