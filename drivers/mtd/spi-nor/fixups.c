// SPDX-License-Identifier: GPL-2.0
/* What the core must be told about every part, once it has parsed SFDP. */
#include "chip.h"

#define BLOCK_ERASE_TYPES	SNX_ERASE_CHIP

/**
 * snx_set_geometry() - replace what SFDP gave with the datasheet's geometry
 * @nor: one of our chips
 */
void snx_set_geometry(struct spi_nor *nor)
{
	const struct snx_part *part = nor_to_snx(nor)->part;
	struct spi_nor_flash_parameter *params = nor->params;
	struct spi_nor_erase_map *map = &params->erase_map;
	enum snx_job job;

	params->size = part->size;
	params->page_size = SNX_PAGE_SIZE;
	params->addr_nbytes = 3;
	params->addr_mode_nbytes = 3;

	memset(map, 0, sizeof(*map));
	for (job = 0; job < BLOCK_ERASE_TYPES; job++)
		spi_nor_set_erase_type(&map->erase_type[job], snx_erase_size(part, job),
				       snx_erase_opcode(job));
	spi_nor_init_uniform_erase_map(map, GENMASK(BLOCK_ERASE_TYPES - 1, 0), part->size);
}

static int snx_post_sfdp(struct spi_nor *nor)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct spi_nor_flash_parameter *params = nor->params;

	if (params->size != chip->part->size || params->page_size != SNX_PAGE_SIZE)
		dev_warn(nor->dev, "SFDP disagrees with the datasheet of %s, which is followed; please send a report\n",
			 chip->part->info.name);
	snx_set_geometry(nor);
	snx_offer_modes(chip);

	/* The core's status writes suit no part, and its reset drops volatile locks. */
	nor->flags &= ~(SNOR_F_HAS_16BIT_SR | SNOR_F_NO_READ_CR | SNOR_F_SOFT_RESET);
	params->quad_enable = NULL;
	params->locking_ops = &snx_locking_ops;
	params->otp.ops = &snx_otp_ops;
	return 0;
}

const struct spi_nor_fixups snx_fixups = {
	.post_sfdp = snx_post_sfdp,
};
