// SPDX-License-Identifier: GPL-2.0
/* Putting the MTD together. */
#include <linux/slab.h>

#include "mtd.h"

static void set_ops(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;

	mtd->_read = snx_mtd_read;
	mtd->_write = snx_mtd_write;
	mtd->_erase = snx_mtd_erase;
	mtd->_get_device = snx_mtd_get_device;
	mtd->_put_device = snx_mtd_put_device;
	snx_offer_locks(chip);

	/* These would run once for each partition. The SPI device's run once. */
	mtd->_suspend = NULL;
	mtd->_resume = NULL;
}

/**
 * snx_add_mtd() - give the core's MTD our operations, and register it
 * @chip: a chip that the core has set up
 * @parts: partitions from the board's platform data, or NULL
 * @count: how many
 *
 * Return: 0 or an errno.
 */
int snx_add_mtd(struct snx_chip *chip, const struct mtd_partition *parts, int count)
{
	int ret;

	mutex_lock(&chip->bus);
	ret = snx_prove_read_mode(chip) ?: snx_probe_otp(chip);
	mutex_unlock(&chip->bus);
	if (ret)
		return ret;

	/* The core's name for it may go with the binding, and an open MTD does not. */
	chip->name = kstrdup(chip->nor.mtd.name, GFP_KERNEL);
	if (!chip->name)
		return -ENOMEM;
	chip->nor.mtd.name = chip->name;

	set_ops(chip);
	if (chip->settings.erase_size)
		chip->nor.mtd.erasesize = chip->settings.erase_size;

	return snx_register_with_nvmem(chip, parts, count);
}
