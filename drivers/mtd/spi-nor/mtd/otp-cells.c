// SPDX-License-Identifier: GPL-2.0
/*
 * The commands for user OTP. The core splits a request by region, refuses locked
 * regions, and calls these with the chip's own addresses. Every write and erase
 * is read back, whatever the verify level.
 */
#include "mtd.h"

/* Afterwards the cells are in the core's bounce buffer. */
static int await_and_read_back(struct snx_chip *chip, u32 address, size_t len)
{
	int ret;

	ret = snx_finish_job(chip);
	if (ret)
		return ret;

	ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	return snx_read_otp_cells(chip, address, chip->nor.bouncebuf, len);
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

	len = op.data.nbytes;
	memcpy(nor->bouncebuf, buf, len);

	ret = snx_start_otp_job(chip, SNX_PROGRAM);
	if (ret)
		return ret;

	ret = snx_exec(chip, &op);
	if (ret)
		return ret;

	ret = await_and_read_back(chip, address, len);
	if (ret)
		return ret;

	ret = snx_check_programmed(chip, address, buf, len);
	if (ret)
		return ret;

	return len;
}

static int snx_otp_erase(struct spi_nor *nor, loff_t address)
{
	struct snx_chip *chip = nor_to_snx(nor);
	size_t len = snx_otp_regions(chip->part)->len;
	int ret;

	ret = snx_start_otp_job(chip, SNX_ERASE_4K);
	if (ret)
		return ret;

	ret = snx_command_at(chip, chip->part->otp.erase, address);
	if (ret)
		return ret;

	ret = await_and_read_back(chip, address, len);
	if (ret)
		return ret;

	return snx_check_blank(chip, address, len);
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
