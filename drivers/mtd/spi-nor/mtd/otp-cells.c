// SPDX-License-Identifier: GPL-2.0
/*
 * The commands for user OTP. The core splits a request by region, refuses locked
 * regions, and calls these with the chip's own addresses. Every write and erase
 * is read back, whatever the verify level.
 */
#include <linux/string.h>

#include "mtd.h"

/* Send a program or an erase, and read the cells into the core's bounce buffer. */
static int send_and_read_back(struct snx_chip *chip, struct spi_mem_op *op, size_t len)
{
	int ret;

	ret = snx_start_otp_job(chip, op->data.nbytes ? SNX_PROGRAM : SNX_ERASE_4K);
	if (ret)
		return ret;

	ret = snx_exec(chip, op);
	if (ret)
		return ret;

	ret = snx_finish_job(chip);
	if (ret)
		return ret;

	ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	return snx_read_otp_cells(chip, op->addr.val, chip->nor.bouncebuf, len);
}

static bool shows_result(const u8 *cells, const u8 *data, size_t len)
{
	return data ? snx_is_programmed(cells, data, len) : !memchr_inv(cells, 0xff, len);
}

/* @data is NULL for an erase. A command that has left no trace is sent again. */
static int run_job(struct snx_chip *chip, struct spi_mem_op *op, const u8 *data, size_t len)
{
	u8 *cells = chip->nor.bouncebuf;
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		if (data)
			memcpy(cells, data, len);

		ret = send_and_read_back(chip, op, len);
		if (ret)
			return ret;
		if (shows_result(cells, data, len))
			return 0;
		if (chip->job.seen_busy)
			break;
	}

	/* In OTP mode the commands are those of the array, which every monitor passes. */
	if (!chip->job.seen_busy && !chip->part->otp.enter)
		return snx_report_dropped(chip, op->cmd.opcode);

	snx_err(chip, "the OTP %s did not take; the chip may be worn out, or its supply weak\n",
		data ? "write" : "erase");
	return -EIO;
}

static int snx_otp_read(struct spi_nor *nor, loff_t address, size_t len, u8 *buf)
{
	return snx_read_otp_cells(nor_to_snx(nor), address, buf, len) ?: len;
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
		return ret;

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

/* The request has just read the registers. */
static int snx_otp_is_locked(struct spi_nor *nor, unsigned int region)
{
	struct snx_chip *chip = nor_to_snx(nor);

	return !!(chip->status.now.live & chip->part->layout->otp_locks[region]);
}

const struct spi_nor_otp_ops snx_otp_ops = {
	.read = snx_otp_read,
	.write = snx_otp_write,
	.erase = snx_otp_erase,
	.lock = snx_otp_lock,
	.is_locked = snx_otp_is_locked,
};
