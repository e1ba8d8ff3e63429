/* SPDX-License-Identifier: GPL-2.0 */
/* What the core calls, once scripts/hook-core.sh has been over it. */
#ifndef SNX_HOOKS_H
#define SNX_HOOKS_H

#include <linux/mtd/spi-nor.h>
#include <linux/spi/spi-mem.h>

#if defined(SNX_STANDALONE) || IS_ENABLED(CONFIG_MTD_SPI_NOR_EXTRA)

int snx_register(struct spi_mem_driver *core);
void snx_unregister(struct spi_mem_driver *core);
bool snx_owns(const struct spi_nor *nor);
const struct flash_info *snx_match(struct spi_nor *nor);
int snx_read_sfdp(struct spi_nor *nor, u32 address, size_t len, u8 *buf);
int snx_scan(struct spi_nor *nor, const char *name, const struct spi_nor_hwcaps *hwcaps);
int snx_mtd_register(struct spi_nor *nor, const struct mtd_partition *parts, int nr_parts);

#else

static inline int snx_register(struct spi_mem_driver *core)
{
	return spi_mem_driver_register(core);
}

static inline void snx_unregister(struct spi_mem_driver *core)
{
	spi_mem_driver_unregister(core);
}

static inline bool snx_owns(const struct spi_nor *nor)
{
	return false;
}

static inline const struct flash_info *snx_match(struct spi_nor *nor)
{
	return NULL;
}

static inline int snx_read_sfdp(struct spi_nor *nor, u32 address, size_t len, u8 *buf)
{
	return -EOPNOTSUPP;
}

static inline int snx_scan(struct spi_nor *nor, const char *name,
			   const struct spi_nor_hwcaps *hwcaps)
{
	return spi_nor_scan(nor, name, hwcaps);
}

static inline int snx_mtd_register(struct spi_nor *nor, const struct mtd_partition *parts,
				   int nr_parts)
{
	return mtd_device_register(&nor->mtd, parts, nr_parts);
}

#endif

#endif
