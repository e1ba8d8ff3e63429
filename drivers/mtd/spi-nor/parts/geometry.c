// SPDX-License-Identifier: GPL-2.0
/* The pages and erase units, which are alike on every part. */
#include "part.h"

#define BLOCK_ERASE_TYPES	SNX_ERASE_CHIP

u32 snx_erase_size(const struct snx_part *part, enum snx_job job)
{
	static const u32 sizes[] = { SZ_4K, SZ_32K, SZ_64K };

	return job == SNX_ERASE_CHIP ? part->size : sizes[job];
}

u8 snx_erase_opcode(enum snx_job job)
{
	static const u8 opcodes[] = {
		SPINOR_OP_BE_4K, SPINOR_OP_BE_32K, SPINOR_OP_SE, SPINOR_OP_CHIP_ERASE
	};

	return opcodes[job];
}

/* Replace what SFDP gave with the datasheet's geometry. */
void snx_set_geometry(struct spi_nor *nor)
{
	const struct snx_part *part = container_of(nor->info, struct snx_part, info);
	struct spi_nor_flash_parameter *params = nor->params;
	struct spi_nor_erase_map *map = &params->erase_map;
	enum snx_job job;

	params->size = part->size;
	params->page_size = SNX_PAGE_SIZE;

	/* A 4-byte address table that offers commands has changed all of these. */
	params->addr_nbytes = 3;
	params->addr_mode_nbytes = 3;
	nor->flags &= ~(SNOR_F_4B_OPCODES | SNOR_F_HAS_4BAIT);
	spi_nor_set_pp_settings(&params->page_programs[SNOR_CMD_PP], SPINOR_OP_PP,
				SNOR_PROTO_1_1_1);

	memset(map, 0, sizeof(*map));
	for (job = 0; job < BLOCK_ERASE_TYPES; job++)
		spi_nor_set_erase_type(&map->erase_type[job], snx_erase_size(part, job),
				       snx_erase_opcode(job));
	spi_nor_init_uniform_erase_map(map, GENMASK(BLOCK_ERASE_TYPES - 1, 0), part->size);
}
