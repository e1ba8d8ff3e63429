// SPDX-License-Identifier: GPL-2.0
/* The spi-nor-extra driver: the core's probe, for our parts only. */
#include <linux/module.h>
#include <linux/of.h>

#include "chip.h"
#include "hooks.h"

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

/**
 * snx_match() - the core's part look-up, for a chip that passed the twin check
 * @nor: any chip
 *
 * Return: its entry, or NULL if it is not ours.
 */
const struct flash_info *snx_match(struct spi_nor *nor)
{
	if (!snx_owns(nor))
		return NULL;

	nor->manufacturer = &nor_to_snx(nor)->vendor->manufacturer;
	return &nor_to_snx(nor)->part->info;
}

/**
 * snx_scan() - spi_nor_scan(), and our set-up before the MTD is registered
 * @nor: any chip
 * @name: the part that the board names; for our chips the ID alone counts
 * @hwcaps: for the core
 *
 * Return: 0 or an errno.
 */
int snx_scan(struct spi_nor *nor, const char *name, const struct spi_nor_hwcaps *hwcaps)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret;

	if (!snx_owns(nor))
		return spi_nor_scan(nor, name, hwcaps);

	ret = spi_nor_scan(nor, NULL, hwcaps) ?: snx_prepare(chip) ?: snx_unique_id_init(chip);
	if (!ret)
		snx_set_mtd_ops(chip);
	return ret;
}

/**
 * snx_mtd_register() - the last step of the core's probe
 * @nor: any chip
 * @parts: the board's partitions, or NULL
 * @nr_parts: how many
 *
 * Return: 0 or an errno.
 */
int snx_mtd_register(struct spi_nor *nor, const struct mtd_partition *parts, int nr_parts)
{
	return mtd_device_register(&nor->mtd, parts, nr_parts);
}

static void announce(struct snx_chip *chip)
{
	const struct spi_device_id *named = spi_get_device_id(chip->nor.spimem->spi);
	const char *name = chip->part->info.name;

	if (named && named->driver_data && strcmp(named->name, name))
		dev_warn(chip->dev, "found %s, not %s; correct the compatible in the device tree\n",
			 name, named->name);
	dev_info(chip->dev, "%s %s, %u KiB, read %02xh, program %02xh\n",
		 chip->vendor->manufacturer.name, name, chip->part->size / SZ_1K,
		 chip->nor.read_opcode, chip->nor.program_opcode);
}

static int snx_probe(struct spi_mem *spimem)
{
	struct snx_chip *chip = snx_chip_new(spimem);
	int ret;

	if (!chip)
		return -ENOMEM;

	snx_power_applied(chip);
	ret = snx_identify(chip);
	if (ret)
		return ret;

	ret = snx_quiesce(chip) ?: snx_leave_otp_mode(chip) ?: snx_status_read(chip);
	if (ret)
		goto tidy_up;

	snx_read_board_settings(chip);
	/* Configure it as soon as the core has chosen the bus mode. */
	chip->unsettled = true;
	spi_mem_set_drvdata(spimem, &chip->nor);
	ret = core_driver->probe(spimem);
	if (ret)
		goto tidy_up;

	chip->registered = true;
	snx_runtime_pm_enable(chip);
	snx_debugfs_add(chip);
	announce(chip);
	return 0;

tidy_up:
	/* Out of OTP mode, for whoever comes next. */
	snx_command(chip, SPINOR_OP_WRDI);
	return ret;
}

static int snx_remove(struct spi_mem *spimem)
{
	struct snx_chip *chip = nor_to_snx(spi_mem_get_drvdata(spimem));

	chip->registered = core_driver->remove(spimem);

	down_write(&chip->alive);
	WRITE_ONCE(chip->gone, true);
	up_write(&chip->alive);

	snx_runtime_pm_disable(chip);
	snx_leave_awake(chip);
	return 0;
}

/* The driver core has already stopped runtime PM. */
static void snx_shutdown(struct spi_mem *spimem)
{
	snx_leave_awake(nor_to_snx(spi_mem_get_drvdata(spimem)));
}

#define NAMES_A_PART	1

static const struct spi_device_id snx_spi_ids[] = {
	{ "spi-nor" },
	{ "m25p80" },
	{ "en25qa32b", NAMES_A_PART },
	{ "en25qh64a", NAMES_A_PART },
	{ "en25s40a", NAMES_A_PART },
	{ "fh25vq80", NAMES_A_PART },
	{ "xm25qh20b", NAMES_A_PART },
	{ "xm25qh40b", NAMES_A_PART },
	{}
};
MODULE_DEVICE_TABLE(spi, snx_spi_ids);

static const struct of_device_id snx_of_ids[] = {
	{ .compatible = "eon,en25qa32b" },
	{ .compatible = "eon,en25qh64a" },
	{ .compatible = "eon,en25s40a" },
	{ .compatible = "fentech,fh25vq80" },
	{ .compatible = "xmc,xm25qh20b" },
	{ .compatible = "xmc,xm25qh40b" },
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
			.dev_groups = snx_groups,
			.pm = pm_ptr(&snx_pm_ops),
		},
		.id_table = snx_spi_ids,
	},
	.probe = snx_probe,
	.remove = snx_remove,
	.shutdown = snx_shutdown,
};

/**
 * snx_register() - register this driver, and then, in a kernel tree, the stock one
 * @core: the stock driver of the core that we are linked with
 *
 * Return: 0 or an errno.
 */
int snx_register(struct spi_mem_driver *core)
{
	int ret = snx_lifetime_init();

	if (ret)
		return ret;

	core_driver = core;
	snx_groups[1] = spi_nor_sysfs_groups[0];
	ret = spi_mem_driver_register(&snx_driver);
	if (!ret && !__is_defined(SNX_STANDALONE)) {
		ret = spi_mem_driver_register(core);
		if (ret)
			spi_mem_driver_unregister(&snx_driver);
	}
	if (ret)
		snx_lifetime_exit();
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
}
