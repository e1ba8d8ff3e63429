/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's small files: sysfs, and the like in /proc and debugfs. Each path is a format. */
#ifndef IO_SYSFS_H
#define IO_SYSFS_H

#include "compiler.h"

#define DRIVER		"spi-nor-extra"
#define STOCK_DRIVER	"spi-nor"
#define SPI_DEVICES	"/sys/bus/spi/devices"
#define SPI_DRIVERS	"/sys/bus/spi/drivers"
#define OUR_DRIVER	SPI_DRIVERS "/" DRIVER
#define MTDS		"/sys/class/mtd"

/* These take a chip's name and a file's. */
#define DEVICE_FILE	SPI_DEVICES "/%s/%s"
#define CORE_FILE	SPI_DEVICES "/%s/spi-nor/%s"
#define CHIP_FILE	SPI_DEVICES "/%s/" DRIVER "/%s"

/* These return NULL, with errno set, if the file cannot be read. */
__printf(2, 3) uint8_t *sysfs_bytes(size_t *len, const char *path, ...);
__printf(1, 2) char *sysfs_text(const char *path, ...);
__printf(1, 2) char *sysfs_resolve(const char *path, ...);

__printf(2, 3) bool sysfs_number(uint32_t *number, const char *path, ...);
__printf(1, 2) bool sysfs_exists(const char *path, ...);
__printf(1, 2) char **sysfs_list(const char *path, ...);
void free_list(char **names);

__printf(2, 3) int sysfs_write(const char *line, const char *path, ...);
__printf(2, 3) int sysfs_open(int flags, const char *path, ...);

char *next_line(char **text);

#endif
