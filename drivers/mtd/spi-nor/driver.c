// SPDX-License-Identifier: GPL-2.0
/* The spi-nor-extra driver. It identifies a chip, and then runs the core's probe on it. */
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "board/board.h"
#include "hooks.h"
#include "part-names.h"

static struct spi_mem_driver *core_driver;
static struct spi_mem_driver snx_driver;

/**
 * snx_owns() - is the core working for this driver or for the stock one?
 * @nor: any chip
 *
 * Return: true if @nor is part of a &struct snx_chip.
 */
bool snx_owns(const struct spi_nor *nor)
{
	return nor->spimem && nor->dev->driver == &snx_driver.spidrv.driver;
}

static void announce(struct snx_chip *chip)
{
	const struct spi_device_id *named = spi_get_device_id(chip->nor.spimem->spi);
	const char *name = chip->part->info.name;

	if (named && named->driver_data && strcmp(named->name, name))
		dev_warn(chip->dev, "found %s, not %s; correct the compatible in the device tree\n",
			 name, named->name);
	dev_info(chip->dev, "%s %s, %u KiB, read %02xh, program %02xh\n", chip->manufacturer.name,
		 name, chip->part->size / SZ_1K, chip->nor.read_opcode, chip->nor.program_opcode);
}

/*
 * Some controller drivers stop their clocks in remove(), and leave it to devres to
 * unregister the bus afterwards. With a link, we are unbound before all that.
 */
static void link_to_controller(struct snx_chip *chip)
{
	struct device *controller = chip->nor.spimem->spi->controller->dev.parent;

	if (controller->driver)
		device_link_add(chip->dev, controller, DL_FLAG_AUTOREMOVE_CONSUMER);
}

/* Return: 0 if the chip is ours, -ENODEV if it is for the stock driver, or an errno. */
static int recognise(struct snx_chip *chip)
{
	int ret;

	mutex_lock(&chip->bus);
	ret = snx_identify(chip) ?: snx_check_naming(chip) ?: snx_confirm_part(chip);
	mutex_unlock(&chip->bus);
	return ret;
}

static int take_chip(struct snx_chip *chip)
{
	struct spi_mem *spimem = chip->nor.spimem;
	int ret;

	link_to_controller(chip);

	mutex_lock(&chip->bus);
	ret = snx_quiesce(chip) ?: snx_status_probe(chip);
	mutex_unlock(&chip->bus);
	if (ret)
		return ret;

	snx_read_board_settings(chip);

	/* The core takes its struct spi_nor from here, and calls back through hooks.c. */
	spi_mem_set_drvdata(spimem, &chip->nor);
	return core_driver->probe(spimem);
}

static int snx_probe(struct spi_mem *spimem)
{
	struct device *dev = &spimem->spi->dev;
	struct snx_chip *chip;
	int ret;

	ret = snx_enable_vcc(dev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch on vcc-supply\n");

	chip = snx_chip_new(spimem);
	if (!chip)
		return -ENOMEM;

	ret = recognise(chip);
	if (ret)
		return ret;

	ret = take_chip(chip);
	if (ret)
		goto let_go;

	snx_apply_declaration(chip);
	chip->registered = true;
	snx_runtime_pm_enable(chip);
	snx_debugfs_add(chip);
	announce(chip);
	return 0;

let_go:
	/* The stock driver may come next, and must not find our bits set, or OTP mode on. */
	snx_hand_over(chip);
	return ret;
}

static int snx_remove(struct spi_mem *spimem)
{
	struct snx_chip *chip = nor_to_snx(spi_mem_get_drvdata(spimem));

	/* Older kernels fail this while the MTD is open. Its last user then cleans up. */
	if (core_driver->remove(spimem))
		snx_detach_open_mtds(chip);
	else
		chip->registered = false;

	down_write(&chip->alive);
	WRITE_ONCE(chip->gone, true);
	up_write(&chip->alive);

	snx_runtime_pm_disable(chip);
	snx_hand_over(chip);
	return 0;
}

static void snx_shutdown(struct spi_mem *spimem)
{
	snx_shut_down(nor_to_snx(spi_mem_get_drvdata(spimem)));
}

/* objects.mk makes part-names.h, which has a row of each table for every entry in parts/. */
#define NAMES_A_PART	1

static const struct spi_device_id snx_spi_ids[] = {
	{ "spi-nor" },
	{ "m25p80" },
	SNX_SPI_IDS(NAMES_A_PART)
	{}
};
MODULE_DEVICE_TABLE(spi, snx_spi_ids);

static const struct of_device_id snx_of_ids[] = {
	SNX_OF_IDS
	{ .compatible = "jedec,spi-nor" },
	{}
};
MODULE_DEVICE_TABLE(of, snx_of_ids);

/* The core's group goes in the second place. */
static const struct attribute_group *snx_groups[3] = { &snx_attribute_group };

static struct spi_mem_driver snx_driver = {
	.spidrv = {
		.driver = {
			.name = "spi-nor-extra",
			.of_match_table = snx_of_ids,
			.groups = snx_driver_groups,
			.dev_groups = snx_groups,
			.pm = pm_ptr(&snx_pm_ops),
		},
	},
	.probe = snx_probe,
	.remove = snx_remove,
	.shutdown = snx_shutdown,
};

/* Old boards name some other chip that the stock driver lists, and leave it to the ID. */
static struct spi_device_id *with_stock_ids(const struct spi_device_id *stock)
{
	size_t ours = ARRAY_SIZE(snx_spi_ids) - 1;
	struct spi_device_id *ids;
	size_t theirs = 0;

	while (stock[theirs].name[0])
		theirs++;

	ids = kcalloc(ours + theirs + 1, sizeof(*ids), GFP_KERNEL);
	if (!ids)
		return NULL;

	memcpy(ids, snx_spi_ids, ours * sizeof(*ids));
	memcpy(ids + ours, stock, theirs * sizeof(*ids));
	return ids;
}

/**
 * snx_register() - register this driver, and then, in a kernel tree, the stock one
 * @core: the stock driver of the core that we are linked with
 *
 * Return: 0 or an errno.
 */
int snx_register(struct spi_mem_driver *core)
{
	int ret;

	core_driver = core;
	snx_groups[1] = spi_nor_sysfs_groups[0];
	snx_driver.spidrv.id_table = with_stock_ids(core->spidrv.id_table);
	if (!snx_driver.spidrv.id_table)
		return -ENOMEM;

	ret = snx_lifetime_init();
	if (ret)
		goto free_ids;

	ret = spi_mem_driver_register(&snx_driver);
	if (ret)
		goto end_lifetimes;

	if (!__is_defined(SNX_STANDALONE)) {
		ret = spi_mem_driver_register(core);
		if (ret)
			goto unregister;
	}
	return 0;

unregister:
	spi_mem_driver_unregister(&snx_driver);
end_lifetimes:
	snx_lifetime_exit();
free_ids:
	kfree(snx_driver.spidrv.id_table);
	return ret;
}

/**
 * snx_unregister() - undo snx_register()
 * @core: as given there
 */
void snx_unregister(struct spi_mem_driver *core)
{
	if (!__is_defined(SNX_STANDALONE))
		spi_mem_driver_unregister(core);
	spi_mem_driver_unregister(&snx_driver);
	snx_lifetime_exit();
	kfree(snx_driver.spidrv.id_table);
}
