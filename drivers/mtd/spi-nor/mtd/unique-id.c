// SPDX-License-Identifier: GPL-2.0
/* The unique ID, as the read-only factory OTP. */
#include <linux/string.h>

#include "mtd.h"

static int snx_mtd_factory_info(struct mtd_info *mtd, size_t len, size_t *retlen,
				struct otp_info *info)
{
	if (READ_ONCE(mtd_to_snx(mtd)->gone))
		return -ENODEV;
	if (len < sizeof(*info))
		return -ENOSPC;

	*info = (struct otp_info){ .length = mtd_to_snx(mtd)->part->unique_id.len, .locked = 1 };
	*retlen = sizeof(*info);
	return 0;
}

static int snx_mtd_factory_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen,
				u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	ssize_t count;

	if (READ_ONCE(chip->gone))
		return -ENODEV;

	count = memory_read_from_buffer(buf, len, &from, chip->unique_id,
					chip->part->unique_id.len);
	if (count < 0)
		return count;

	*retlen = count;
	return 0;
}

/**
 * snx_offer_unique_id() - give the MTD the operations for factory OTP
 * @chip: not yet registered, and with @chip->unique_id read
 */
void snx_offer_unique_id(struct snx_chip *chip)
{
	chip->nor.mtd._get_fact_prot_info = snx_mtd_factory_info;
	chip->nor.mtd._read_fact_prot_reg = snx_mtd_factory_read;
}
