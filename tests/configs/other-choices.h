/* SPDX-License-Identifier: GPL-2.0 */
/* Included before each file, to build as under another .config without a new kernel. */
#undef CONFIG_MTD_SPI_NOR_USE_4K_SECTORS
#undef CONFIG_MTD_SPI_NOR_SWP_DISABLE_ON_VOLATILE
#define CONFIG_MTD_SPI_NOR_SWP_DISABLE 1
