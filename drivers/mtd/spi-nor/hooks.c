// SPDX-License-Identifier: GPL-2.0
/* Where the core's probe calls us. For any other chip, each hook does what the core would. */
#include "board/board.h"
#include "hooks.h"

/* Whatever SFDP has said, the core must end up with these. */
static int snx_post_sfdp(struct spi_nor *nor)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct spi_nor_flash_parameter *params = nor->params;

	if (params->size != chip->part->size || params->page_size != SNX_PAGE_SIZE)
		dev_warn(nor->dev, "SFDP disagrees with the datasheet of %s, which is followed; please send a report\n",
			 chip->part->info.name);
	snx_set_geometry(nor);
	snx_offer_modes(chip);

	/*
	 * The core's ways with the status registers suit none of our parts: Eon has
	 * no 35h and ignores a two-byte 01h. Its reset would drop volatile locks.
	 */
	nor->flags &= ~(SNOR_F_HAS_16BIT_SR | SNOR_F_SOFT_RESET);
	nor->flags |= SNOR_F_NO_READ_CR;
	params->quad_enable = NULL;
	params->locking_ops = &snx_locking_ops;
	return 0;
}

SNX_DEFINE_FIXUPS(snx_fixups, snx_post_sfdp);

/**
 * snx_match() - the core's part look-up, for a chip that snx_identify() has accepted
 * @nor: any chip
 *
 * Return: its entry, or NULL if it is not ours.
 */
const struct flash_info *snx_match(struct spi_nor *nor)
{
	struct snx_chip *chip = nor_to_snx(nor);

	if (!snx_owns(nor))
		return NULL;

	chip->manufacturer.fixups = &snx_fixups;
	nor->manufacturer = &chip->manufacturer;
	return &chip->part->info;
}

/**
 * snx_read_sfdp() - read for the core's SFDP parser, which one wrong bit can mislead
 * @nor: one of our chips
 * @address: of the first byte
 * @len: bytes
 * @buf: where to
 *
 * Return: 0 or an errno.
 */
int snx_read_sfdp(struct spi_nor *nor, u32 address, size_t len, u8 *buf)
{
	return snx_read_twice(nor_to_snx(nor), SPINOR_OP_RDSFDP, address, buf, len);
}

/**
 * snx_scan() - spi_nor_scan(), and set the chip up for the bus mode that it chose
 * @nor: any chip
 * @name: the part that the board names; for our chips the ID alone counts
 * @hwcaps: for the core
 *
 * QE must be set on return. Some controllers read the chip to calibrate
 * themselves when the core makes its direct mapping.
 *
 * Return: 0 or an errno.
 */
int snx_scan(struct spi_nor *nor, const char *name, const struct spi_nor_hwcaps *hwcaps)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret;

	if (!snx_owns(nor))
		return spi_nor_scan(nor, name, hwcaps);

	/* With MTD_SPI_NOR_SWP_DISABLE the core tries an unlock, which may fail. */
	mutex_lock(&chip->bus);
	ret = spi_nor_scan(nor, NULL, hwcaps) ?: snx_make_ready(chip) ?: snx_configure(chip);
	mutex_unlock(&chip->bus);
	return ret;
}

/**
 * snx_mtd_register() - mtd_device_register(), with our operations
 * @nor: any chip
 * @parts: partitions from the board's platform data, or NULL
 * @nr_parts: how many
 *
 * Return: 0 or an errno.
 */
int snx_mtd_register(struct spi_nor *nor, const struct mtd_partition *parts, int nr_parts)
{
	if (!snx_owns(nor))
		return mtd_device_register(&nor->mtd, parts, nr_parts);

	return snx_add_mtd(nor_to_snx(nor), parts, nr_parts);
}
