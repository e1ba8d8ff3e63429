/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The MTD's operations, with a file for each kind of request. This folder calls
 * only status/, chip/ and parts/. A function named snx_mtd_*() is an operation,
 * and begins and ends its own request. The others are steps within one.
 */
#ifndef SNX_MTD_H
#define SNX_MTD_H

#include <linux/mtd/partitions.h>

#include "../status/status.h"
#include "array.h"

/**
 * struct snx_lock_options - how one request is to lock
 * @persistent: the lock is to outlast a power cycle
 * @use_wp: it is to set SRP0, so that WP# guards it
 * @restore: it may take back the last snx_protect_exactly()
 */
struct snx_lock_options {
	bool persistent;
	bool use_wp;
	bool restore;
};

/* lock.c */
extern const struct spi_nor_locking_ops snx_locking_ops;
struct snx_lock_options snx_usual_lock_options(const struct snx_chip *chip);
int snx_protect_exactly(struct snx_chip *chip, struct snx_range range,
			struct snx_lock_options options);
void snx_wrap_locking(struct snx_chip *chip);

/* otp-cells.c */
extern const struct spi_nor_otp_ops snx_otp_ops;

/* user-otp.c, unique-id.c, otp-proof.c, otp-nvmem.c */
void snx_offer_user_otp(struct snx_chip *chip);
void snx_offer_unique_id(struct snx_chip *chip);
int snx_offer_proven_otp(struct snx_chip *chip);
int snx_register_with_nvmem(struct snx_chip *chip, const struct mtd_partition *parts, int count);

/* lifetime.c */
int snx_lifetime_init(void);
void snx_lifetime_exit(void);
struct snx_chip *snx_chip_new(struct spi_mem *spimem);
void snx_detach_open_mtds(struct snx_chip *chip);
int snx_mtd_get_device(struct mtd_info *mtd);
void snx_mtd_put_device(struct mtd_info *mtd);

/* ops.c */
int snx_add_mtd(struct snx_chip *chip, const struct mtd_partition *parts, int count);

#endif
