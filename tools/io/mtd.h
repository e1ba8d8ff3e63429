/* SPDX-License-Identifier: GPL-2.0 */
/* An MTD's character device. All but mtd_open() return 0 or a negative errno. */
#ifndef IO_MTD_H
#define IO_MTD_H

#include "plan/layout.h"
#include "plan/otp.h"
#include "mtd-abi.h"

/* The most that the commands read or write at once. */
#define CHUNK_SIZE		65536U

int mtd_open(const struct partition *partition, int flags);

/* Ranges count from the start of the partition, or of OTP once mtd_select_otp() is called. */
int mtd_read(int mtd, struct range range, uint8_t *bytes);
int mtd_read_surely(int mtd, struct range range, uint8_t *bytes);
int mtd_write(int mtd, struct range range, const uint8_t *bytes);
int mtd_erase(int mtd, struct range range);

/* Return: 1 if all of @range is locked, else 0 or a negative errno. */
int mtd_is_locked(int mtd, struct range range);

int mtd_select_otp(int mtd, struct otp *otp);
int mtd_erase_otp(int mtd, struct range range);
int mtd_lock_otp(int mtd, struct range range);

#endif
