// SPDX-License-Identifier: GPL-2.0
/* Requests for user OTP: the core's own operations, with our checks before them. */
#include "mtd.h"

/**
 * struct otp_request - the arguments of any of the MTD's operations on OTP
 * @from: offset
 * @len: bytes
 * @retlen: receives how many were read, written or described
 * @in: receives them
 * @out: those to write
 */
struct otp_request {
	loff_t from;
	size_t len;
	size_t *retlen;
	void *in;
	const u8 *out;
};

static u32 otp_size(const struct snx_chip *chip)
{
	return snx_otp_regions(chip->part)->n_regions * snx_otp_regions(chip->part)->len;
}

/* The core makes the same test, but in silence, and with a sum that can wrap. */
static int check_whole_regions(struct snx_chip *chip, loff_t from, size_t len)
{
	u32 region_len = snx_otp_regions(chip->part)->len;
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
	u32 region_len = snx_otp_regions(chip->part)->len;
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
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	u8 *cells = chip->nor.bouncebuf;
	u32 region_len = regions->len;
	u32 count, i;
	int ret;

	while (len) {
		u32 region_start = regions->base + to / region_len * regions->offset;

		count = min(len, region_len - to % region_len);
		ret = snx_read_otp_cells(chip, region_start + to % region_len, cells, count);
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

static int describe(struct snx_chip *chip, const struct otp_request *request)
{
	return chip->core.otp_info(&chip->nor.mtd, request->len, request->retlen, request->in);
}

static int read_bytes(struct snx_chip *chip, const struct otp_request *request)
{
	return chip->core.otp_read(&chip->nor.mtd, request->from, request->len, request->retlen,
				   request->in);
}

static int write_bytes(struct snx_chip *chip, const struct otp_request *request)
{
	loff_t to = request->from;
	size_t len;
	int ret;

	/* As with any file, a write stops at the end. */
	if (to < 0 || to >= otp_size(chip))
		return 0;
	len = min_t(size_t, request->len, otp_size(chip) - to);

	ret = check_changeable(chip, to, len);
	if (ret)
		return ret;

	ret = check_unwritten(chip, to, len, request->out);
	if (ret)
		return ret;

	ret = chip->core.otp_write(&chip->nor.mtd, to, len, request->retlen, request->out);
	if (ret)
		return ret;

	/* If OTP and the array were both blank, only now can they be told apart. */
	return chip->status.otp_mode == SNX_PROVEN ? 0 : snx_prove_otp_mode(chip);
}

static int erase_regions(struct snx_chip *chip, const struct otp_request *request)
{
	int ret;

	ret = check_whole_regions(chip, request->from, request->len);
	if (ret)
		return ret;

	ret = check_changeable(chip, request->from, request->len);
	if (ret)
		return ret;

	return chip->core.otp_erase(&chip->nor.mtd, request->from, request->len);
}

static int lock_regions(struct snx_chip *chip, const struct otp_request *request)
{
	int ret;

	ret = check_whole_regions(chip, request->from, request->len);
	if (ret)
		return ret;

	return chip->core.otp_lock(&chip->nor.mtd, request->from, request->len);
}

static int run(struct mtd_info *mtd, int (*step)(struct snx_chip *, const struct otp_request *),
	       struct otp_request request)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_prove_otp_mode(chip);
	if (!ret)
		ret = step(chip, &request);

	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_otp_info(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf)
{
	return run(mtd, describe, (struct otp_request){ 0, len, retlen, .in = buf });
}

static int snx_mtd_otp_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	return run(mtd, read_bytes, (struct otp_request){ from, len, retlen, .in = buf });
}

static int snx_mtd_otp_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen,
			     const u8 *buf)
{
	return run(mtd, write_bytes, (struct otp_request){ to, len, retlen, .out = buf });
}

static int snx_mtd_otp_erase(struct mtd_info *mtd, loff_t from, size_t len)
{
	return run(mtd, erase_regions, (struct otp_request){ from, len });
}

static int snx_mtd_otp_lock(struct mtd_info *mtd, loff_t from, size_t len)
{
	return run(mtd, lock_regions, (struct otp_request){ from, len });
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
