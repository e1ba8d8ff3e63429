// SPDX-License-Identifier: GPL-2.0
/* Fentech. Its parts have the registers and commands of XMC's. */
#include "xmc.h"

/* 4 KiB by 20h and 32 KiB by 52h, which belong in DWORD 8. */
#define FH25VQ80_ERASE_TYPES_1_2	0x520f200c

/*
 * As the datasheet prints it, the table lacks DWORD 7 and has a smaller part's
 * density. The core then reads erase types and page size from the wrong words.
 */
static int fh25vq80_post_bfpt(struct spi_nor *nor, const struct sfdp_parameter_header *header,
			      const struct sfdp_bfpt *bfpt)
{
	if (SNX_BFPT_DWORD(bfpt, 7) == FH25VQ80_ERASE_TYPES_1_2)
		snx_set_geometry(nor);
	return 0;
}

static const struct spi_nor_fixups fh25vq80_fixups = {
	.post_bfpt = fh25vq80_post_bfpt,
};

static const struct snx_part fentech_parts[] = {
	{
		SNX_PART("fh25vq80", SZ_1M, 0x5e, 0x60, 0x14),
		XMC_B_COMMON,
		.info.fixups = &fh25vq80_fixups,
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 1024, 1024,
				   0, 4, 8, 16, 32, 32, 1024, 1024 },
	},
};

const struct snx_vendor snx_fentech = {
	.name = "fentech",
	.parts = fentech_parts,
	.count = ARRAY_SIZE(fentech_parts),
};
