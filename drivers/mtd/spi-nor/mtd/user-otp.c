// SPDX-License-Identifier: GPL-2.0
/* Requests for user OTP: the core's own operations, with our checks before them. */
#include "mtd.h"

static const struct spi_nor_otp_organization *regions_of(const struct snx_chip *chip)
{
	return chip->nor.params->otp.org;
}

static u32 otp_size(const struct snx_chip *chip)
{
	return regions_of(chip)->n_regions * regions_of(chip)->len;
}

/* The core makes the same test, but in silence, and with a sum that can wrap. */
static int check_whole_regions(struct snx_chip *chip, loff_t from, size_t len)
{
	u32 region_len = regions_of(chip)->len;
	u32 size = otp_size(chip);

	if (from >= 0 && from <= size && len <= size - from && IS_ALIGNED(from | len, region_len))
		return 0;

	snx_err(chip, "OTP is locked and erased in whole regions; give multiples of %u bytes, up to %u\n",
		region_len, size);
	return -EINVAL;
}

static int check_changeable(struct snx_chip *chip, u32 from, u32 len)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 region_len = regions_of(chip)->len;
	u32 live = chip->status.now.live;
	u32 region;

	if (!len)
		return 0;

	for (region = from / region_len; region * region_len < from + len; region++) {
		if (live & layout->otp_locks[region]) {
			snx_err(chip, "OTP region %u is locked, and can never change again\n",
				region);
			return -EROFS;
		}
	}

	if (live & layout->blocks_otp) {
		snx_err(chip, "this part changes OTP only while the array is unprotected; run flash_unlock first\n");
		return -EBUSY;
	}
	return 0;
}

/*
 * A program can only clear bits, so one over other data would leave the AND of
 * both. FFh changes nothing, and a byte may be given the value that it has.
 */
static int check_unwritten(struct snx_chip *chip, u32 to, u32 len, const u8 *data)
{
	const struct spi_nor_otp_organization *regions = regions_of(chip);
	const u8 *cells = chip->nor.bouncebuf;
	u32 region_len = regions->len;
	u32 count, i;
	int ret;

	while (len) {
		u32 region_start = regions->base + to / region_len * regions->offset;

		count = min(len, region_len - to % region_len);
		ret = snx_read_otp_cells(chip, region_start + to % region_len, count);
		if (ret)
			return ret;

		for (i = 0; i < count; i++) {
			if (data[i] == 0xff || cells[i] == 0xff || cells[i] == data[i])
				continue;

			snx_err(chip, "OTP byte %u is written already; erase its region first, or write elsewhere\n",
				to + i);
			return -EEXIST;
		}

		to += count;
		data += count;
		len -= count;
	}
	return 0;
}

static int snx_mtd_otp_info(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = chip->core.otp_info(mtd, len, retlen, buf);

	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_otp_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = chip->core.otp_read(mtd, from, len, retlen, buf);

	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_otp_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen,
			     const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	/* As with any file, a write stops at the end. */
	if (to < 0 || to >= otp_size(chip))
		return 0;
	len = min_t(size_t, len, otp_size(chip) - to);

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = check_changeable(chip, to, len);
	if (ret)
		goto end;

	ret = check_unwritten(chip, to, len, buf);
	if (ret)
		goto end;

	ret = chip->core.otp_write(mtd, to, len, retlen, buf);
end:
	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_otp_erase(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = check_whole_regions(chip, from, len);
	if (ret)
		goto end;

	ret = check_changeable(chip, from, len);
	if (ret)
		goto end;

	ret = chip->core.otp_erase(mtd, from, len);
end:
	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_otp_lock(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = check_whole_regions(chip, from, len);
	if (ret)
		goto end;

	ret = chip->core.otp_lock(mtd, from, len);
end:
	snx_end(chip, ret);
	return ret;
}

/**
 * snx_offer_user_otp() - give the MTD the core's OTP operations, each as a request of ours
 * @chip: scanned, and not yet registered
 */
void snx_offer_user_otp(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;

	chip->nor.params->otp.ops = &snx_otp_ops;
	spi_nor_set_mtd_otp_ops(&chip->nor);

	chip->core.otp_info = mtd->_get_user_prot_info;
	chip->core.otp_read = mtd->_read_user_prot_reg;
	chip->core.otp_write = mtd->_write_user_prot_reg;
	chip->core.otp_erase = mtd->_erase_user_prot_reg;
	chip->core.otp_lock = mtd->_lock_user_prot_reg;

	mtd->_get_user_prot_info = snx_mtd_otp_info;
	mtd->_read_user_prot_reg = snx_mtd_otp_read;
	mtd->_write_user_prot_reg = snx_mtd_otp_write;
	mtd->_erase_user_prot_reg = snx_mtd_otp_erase;
	mtd->_lock_user_prot_reg = snx_mtd_otp_lock;
}
