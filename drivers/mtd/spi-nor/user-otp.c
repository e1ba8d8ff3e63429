// SPDX-License-Identifier: GPL-2.0
/* User OTP. The core splits requests by region, and refuses locked ones. */
#include "chip.h"

static int read_cells(struct snx_chip *chip, u32 address, size_t len)
{
	return snx_enter_otp_mode(chip) ?:
	       snx_read_at(chip, chip->part->otp.read, address, chip->nor.bouncebuf, len);
}

/* OTP mode is entered anew: after a dip in the supply, the array would show instead. */
static int read_back(struct snx_chip *chip, u32 address, size_t len)
{
	return snx_command(chip, SPINOR_OP_WRDI) ?: read_cells(chip, address, len);
}

/* After an error it is snx_finish() that leaves OTP mode, once the chip is idle. */
static int leave(struct snx_chip *chip, int ret)
{
	if (ret < 0)
		chip->unsettled = true;
	else
		ret = snx_leave_otp_mode(chip) ?: snx_check_present(chip) ?: ret;
	return snx_finish(chip, ret);
}

static int snx_otp_read(struct spi_nor *nor, loff_t address, size_t len, u8 *buf)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: read_cells(chip, address, len);

	if (!ret)
		memcpy(buf, nor->bouncebuf, len);
	return leave(chip, ret ?: len);
}

/* The core has just asked whether the region is locked, so the status is fresh. */
static int check_not_blocked(struct snx_chip *chip)
{
	if (!(chip->status.live & chip->part->layout->blocks_otp))
		return 0;

	snx_err(chip, "this part changes OTP only while the array is unprotected; run flash_unlock first\n");
	return -EBUSY;
}

/* Return: the bytes programmed, which end with the page, or an errno. */
static int program(struct snx_chip *chip, u32 address, size_t len, const u8 *data)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(chip->part->otp.program, 1),
					  SPI_MEM_OP_ADDR(3, address, 1), SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_OUT(len, chip->nor.bouncebuf, 1));
	int ret;

	op.data.nbytes = min_t(size_t, len, SNX_PAGE_SIZE - address % SNX_PAGE_SIZE);
	ret = spi_mem_adjust_op_size(chip->nor.spimem, &op);
	if (ret)
		return ret;

	len = op.data.nbytes;
	memcpy(chip->nor.bouncebuf, data, len);
	return snx_start_otp_job(chip, SNX_PROGRAM) ?:
	       snx_exec(chip, &op) ?:
	       snx_wait(chip, NULL) ?:
	       read_back(chip, address, len) ?:
	       snx_check_programmed(chip, address, data, len) ?: len;
}

static int snx_otp_write(struct spi_nor *nor, loff_t address, size_t len, const u8 *buf)
{
	struct snx_chip *chip = nor_to_snx(nor);

	return check_not_blocked(chip) ?:
	       leave(chip, snx_prepare(chip) ?: program(chip, address, len, buf));
}

static int erase(struct snx_chip *chip, u32 address, size_t len)
{
	return snx_start_otp_job(chip, SNX_ERASE_4K) ?:
	       snx_command_at(chip, chip->part->otp.erase, address) ?:
	       snx_wait(chip, NULL) ?:
	       read_back(chip, address, len) ?:
	       snx_check_blank(chip, address, len);
}

static int snx_otp_erase(struct spi_nor *nor, loff_t address)
{
	struct snx_chip *chip = nor_to_snx(nor);

	return check_not_blocked(chip) ?:
	       leave(chip, snx_prepare(chip) ?: erase(chip, address, nor->params->otp.org->len));
}

static int snx_otp_lock(struct spi_nor *nor, unsigned int region)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?:
		  snx_status_burn(chip, chip->part->layout->otp_locks[region]);

	return snx_explain_refusal(chip, snx_finish(chip, ret));
}

static int snx_otp_is_locked(struct spi_nor *nor, unsigned int region)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?:
		  !!(chip->status.live & chip->part->layout->otp_locks[region]);

	return snx_finish(chip, ret);
}

const struct spi_nor_otp_ops snx_otp_ops = {
	.read = snx_otp_read,
	.write = snx_otp_write,
	.erase = snx_otp_erase,
	.lock = snx_otp_lock,
	.is_locked = snx_otp_is_locked,
};
