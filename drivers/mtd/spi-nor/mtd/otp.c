// SPDX-License-Identifier: GPL-2.0
/*
 * User OTP. The core splits a request by region and calls snx_otp_ops with the chip's
 * own addresses. Our MTD operations wrap the core's, to make each a request with its
 * checks. Every write and erase is read back, whatever the verify level.
 */
#include <linux/string.h>

#include "mtd.h"

/* Send a program or an erase, and read the cells into the core's bounce buffer. */
static int send_and_read_back(struct snx_chip *chip, struct spi_mem_op *op, size_t len)
{
	int ret;

	ret = snx_prepare_to_write(chip);
	if (ret)
		return ret;

	ret = snx_start_otp_job(chip, op->data.nbytes ? SNX_PROGRAM : SNX_ERASE_4K);
	if (ret)
		return ret;

	ret = snx_exec(chip, op) ?: snx_finish_job(chip);
	if (!ret && chip->job.seen_busy)
		ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	return snx_read_otp(chip, op->addr.val, chip->nor.bouncebuf, len);
}

/* @data is NULL for an erase. A command that was never seen at work is sent again. */
static int run_job(struct snx_chip *chip, struct spi_mem_op *op, const u8 *data, size_t len)
{
	u8 *cells = chip->nor.bouncebuf;
	int tries, ret;
	bool done;

	for (tries = 1; tries <= SNX_TRIES; tries++) {
		if (data)
			memcpy(cells, data, len);

		ret = send_and_read_back(chip, op, len);
		if (ret)
			return ret;

		/* Cells that were blank before do not show whether an erase was missed. */
		if (data)
			done = snx_is_programmed(cells, data, len);
		else
			done = !memchr_inv(cells, 0xff, len) && (chip->job.seen_busy || tries > 1);
		if (done)
			return 0;
		if (chip->job.seen_busy)
			break;
	}

	/* In OTP mode the commands are those of the array, which every monitor passes. */
	if (!chip->job.seen_busy && !chip->part->otp.enter)
		return snx_report_dropped(chip, op->cmd.opcode);
	if (!chip->job.seen_busy && snx_protection_may_block_otp(chip))
		return snx_report_otp_blocked(chip);

	snx_err(chip, "the OTP %s did not take; the chip may be worn out, or its supply weak\n",
		data ? "write" : "erase");
	return -EIO;
}

static int snx_otp_read(struct spi_nor *nor, loff_t address, size_t len, u8 *buf)
{
	return snx_read_otp(nor_to_snx(nor), address, buf, len) ?: len;
}

/* As the core allows, this writes no further than the end of a page, and returns the count. */
static int snx_otp_write(struct spi_nor *nor, loff_t to, size_t len, const u8 *buf)
{
	struct snx_chip *chip = nor_to_snx(nor);
	u32 address = to;
	size_t room = SNX_PAGE_SIZE - address % SNX_PAGE_SIZE;
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(chip->part->otp.program, 1),
					  SPI_MEM_OP_ADDR(3, address, 1), SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_OUT(min(len, room), nor->bouncebuf, 1));
	int ret;

	ret = spi_mem_adjust_op_size(nor->spimem, &op);
	if (ret)
		return snx_bus_error(chip, ret);

	return run_job(chip, &op, buf, op.data.nbytes) ?: op.data.nbytes;
}

static int snx_otp_erase(struct spi_nor *nor, loff_t address)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(chip->part->otp.erase, 1),
					  SPI_MEM_OP_ADDR(3, address, 1), SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_NO_DATA);

	return run_job(chip, &op, NULL, snx_otp_regions(chip->part)->len);
}

static int snx_otp_lock(struct spi_nor *nor, unsigned int region)
{
	struct snx_chip *chip = nor_to_snx(nor);

	return snx_status_burn(chip, chip->part->layout->otp_locks[region]);
}

/* The request has just read the registers. Return: 1, 0 or an errno. */
static int snx_otp_is_locked(struct spi_nor *nor, unsigned int region)
{
	struct snx_chip *chip = nor_to_snx(nor);
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	u32 lock = layout->otp_locks[region];

	if (snx_is_otp_locked(status, lock))
		return 1;

	/* A volatile boot lock, set before this probe, may be hiding a bit that was not sent. */
	if (!(status->now.live & SNX_OTP_SR_MASK & snx_map_bits(layout)))
		return 0;

	return snx_status_learn(chip, lock & snx_unsendable_bits(layout)) ?:
	       snx_is_otp_locked(status, lock);
}

static const struct spi_nor_otp_ops snx_otp_ops = {
	.read = snx_otp_read,
	.write = snx_otp_write,
	.erase = snx_otp_erase,
	.lock = snx_otp_lock,
	.is_locked = snx_otp_is_locked,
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
	u32 region;
	int ret;

	if (!len)
		return 0;

	for (region = from / region_len; region * region_len < from + len; region++) {
		ret = snx_otp_is_locked(&chip->nor, region);
		if (ret < 0)
			return ret;
		if (ret) {
			snx_err(chip, "OTP region %u is locked, and can never change again\n",
				region);
			return -EROFS;
		}
	}

	return chip->status.now.live & layout->blocks_otp ? snx_report_otp_blocked(chip) : 0;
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
		ret = snx_read_otp(chip, region_start + to % region_len, cells, count);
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

static int begin_otp(struct snx_chip *chip)
{
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_prove_otp_mode(chip);
	return ret ? snx_end(chip, ret) : 0;
}

static int snx_mtd_otp_info(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return begin_otp(chip) ?: snx_end(chip, chip->core_otp.info(mtd, len, retlen, buf));
}

static int snx_mtd_otp_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return begin_otp(chip) ?: snx_end(chip, chip->core_otp.read(mtd, from, len, retlen, buf));
}

static int snx_mtd_otp_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen,
			     const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = begin_otp(chip);
	if (ret)
		return ret;

	/* As with any file, a write stops at the end. */
	if (to < 0 || to >= otp_size(chip))
		return snx_end(chip, 0);
	len = min_t(size_t, len, otp_size(chip) - to);

	ret = check_changeable(chip, to, len) ?: check_unwritten(chip, to, len, buf);
	if (!ret)
		ret = chip->core_otp.write(mtd, to, len, retlen, buf);

	/* If OTP and the array were both blank, only now can the cells tell them apart. */
	if (!ret)
		ret = snx_prove_otp_mode(chip);
	return snx_end(chip, ret);
}

static int snx_mtd_otp_erase(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = begin_otp(chip);
	if (ret)
		return ret;

	ret = check_whole_regions(chip, from, len) ?: check_changeable(chip, from, len);
	if (!ret)
		ret = chip->core_otp.erase(mtd, from, len);
	return snx_end(chip, ret);
}

static int snx_mtd_otp_lock(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = begin_otp(chip);
	if (ret)
		return ret;

	ret = check_whole_regions(chip, from, len);
	if (!ret)
		ret = chip->core_otp.lock(mtd, from, len);
	return snx_end(chip, ret);
}

void snx_offer_user_otp(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;

	chip->nor.params->otp.ops = &snx_otp_ops;
	spi_nor_set_mtd_otp_ops(&chip->nor);

	chip->core_otp.info = mtd->_get_user_prot_info;
	chip->core_otp.read = mtd->_read_user_prot_reg;
	chip->core_otp.write = mtd->_write_user_prot_reg;
	chip->core_otp.erase = mtd->_erase_user_prot_reg;
	chip->core_otp.lock = mtd->_lock_user_prot_reg;

	mtd->_get_user_prot_info = snx_mtd_otp_info;
	mtd->_read_user_prot_reg = snx_mtd_otp_read;
	mtd->_write_user_prot_reg = snx_mtd_otp_write;
	mtd->_erase_user_prot_reg = snx_mtd_otp_erase;
	mtd->_lock_user_prot_reg = snx_mtd_otp_lock;
}
