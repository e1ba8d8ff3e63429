// SPDX-License-Identifier: GPL-2.0
/* The unique ID, as the read-only factory OTP. */
#include <linux/string.h>

#include "chip.h"

static int snx_mtd_factory_info(struct mtd_info *mtd, size_t len, size_t *retlen,
				struct otp_info *info)
{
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
	ssize_t count = memory_read_from_buffer(buf, len, &from, chip->unique_id,
						chip->part->unique_id.len);

	if (count < 0)
		return count;

	*retlen = count;
	return 0;
}

/**
 * snx_unique_id_init() - read the unique ID and offer it, if the part has one
 * @chip: a prepared chip
 *
 * Return: 0 or an errno.
 */
int snx_unique_id_init(struct snx_chip *chip)
{
	const struct snx_unique_id *id = &chip->part->unique_id;
	int ret;

	if (!id->len)
		return 0;

	/* Without an address, the ID cannot be read in pieces. */
	if (!id->address && spi_max_transfer_size(chip->nor.spimem->spi) < id->len)
		return 0;

	ret = snx_read_at(chip, id->read, id->address, chip->io, id->len);
	if (ret)
		return ret;

	memcpy(chip->unique_id, chip->io, id->len);
	chip->nor.mtd._get_fact_prot_info = snx_mtd_factory_info;
	chip->nor.mtd._read_fact_prot_reg = snx_mtd_factory_read;
	return snx_check_present(chip);
}
