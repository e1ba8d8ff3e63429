// SPDX-License-Identifier: GPL-2.0
/* Moving a chip over from the stock driver, with its volatile locks. */
#include <linux/module.h>

#include "board.h"

#define STOCK_DRIVER	"spi-nor"

static bool has_one_of_our_ids(const struct spi_nor *nor)
{
	const u8 *id = SNX_PROBED_ID(nor);
	const struct snx_part *part;
	unsigned int i;

	for (i = 0; id && (part = snx_part_at(i, NULL)); i++)
		if (snx_jedec_id(part) == get_unaligned_be24(id))
			return true;
	return false;
}

/*
 * The stock driver resets a chip as it lets go, to leave 4-byte addressing or octal
 * mode. Our parts have neither, and would lose their volatile locks and a lock-down.
 * It is the same core as ours, so its flag for that can be cleared.
 *
 * Return: the stock driver, or NULL if that does not have @dev.
 */
static struct device_driver *spare_the_reset(struct device *dev)
{
	struct device_driver *stock = NULL;
	struct spi_nor *nor;

	device_lock(dev);
	if (dev->driver && !strcmp(dev->driver->name, STOCK_DRIVER) &&
	    try_module_get(dev->driver->owner)) {
		stock = dev->driver;
		nor = spi_mem_get_drvdata(dev_get_drvdata(dev));
		if (has_one_of_our_ids(nor))
			nor->flags &= ~SNOR_F_SOFT_RESET;
	}
	device_unlock(dev);
	return stock;
}

/**
 * snx_take_over() - take a chip from the stock driver, or give it back if it is not ours
 * @driver: ours
 * @dev: an SPI device
 * @part: the part that the user has named, or NULL
 *
 * Return: 0, -EBUSY if the stock driver does not have it, or what our probe gave.
 */
int snx_take_over(struct device_driver *driver, struct device *dev, const struct snx_part *part)
{
	struct device_driver *stock = spare_the_reset(dev);
	int ret;

	if (!stock)
		return -EBUSY;

	device_release_driver(dev);
	ret = part ? snx_bind_as(driver, dev, part) : device_driver_attach(driver, dev);
	if (ret && device_driver_attach(stock, dev))
		dev_err(dev, "the stock driver does not take the chip back; check its supply and wiring\n");

	module_put(stock->owner);
	return ret;
}
