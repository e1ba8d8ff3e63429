// SPDX-License-Identifier: GPL-2.0
/* What the SPI controller says that it can send. Nothing here uses the bus. */
#include "chip.h"

/* Stands in for an operation's buffer, which is not touched. */
static u8 unused[SNX_IO_SIZE];

/**
 * snx_is_unsupported() - did the controller refuse an operation, or did it fail?
 * @err: what the operation returned
 *
 * Some controllers say that they support an operation, and then refuse it.
 *
 * Return: true if it was refused.
 */
bool snx_is_unsupported(int err)
{
	return err == -EOPNOTSUPP || err == -ENOTSUPP || err == -EINVAL;
}

/**
 * snx_is_wired_for_quad() - do WP# and HOLD# serve as IO2 and IO3?
 * @chip: the chip
 *
 * Return: true if the board has four lines in either direction.
 */
bool snx_is_wired_for_quad(const struct snx_chip *chip)
{
	return chip->nor.spimem->spi->mode &
	       (SPI_TX_QUAD | SPI_RX_QUAD | SPI_TX_OCTAL | SPI_RX_OCTAL);
}

/**
 * snx_can_send() - ask the controller about an operation
 * @spimem: the device
 * @op: the operation
 *
 * Return: true if it can be sent whole.
 */
bool snx_can_send(struct spi_mem *spimem, struct spi_mem_op op)
{
	unsigned int len = op.data.nbytes;

	if (len && spi_mem_adjust_op_size(spimem, &op))
		return false;
	return op.data.nbytes == len && spi_mem_supports_op(spimem, &op);
}

/* In the four functions below, an opcode of 0 is a command that the part lacks. */
static bool can_command(struct spi_mem *spimem, u8 opcode)
{
	struct spi_mem_op op = { .cmd = SPI_MEM_OP_CMD(opcode, 1) };

	return !opcode || snx_can_send(spimem, op);
}

static bool can_command_at(struct spi_mem *spimem, u8 opcode)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_ADDR(3, 0, 1),
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_NO_DATA);

	return !opcode || snx_can_send(spimem, op);
}

static bool can_read_register(struct spi_mem *spimem, u8 opcode)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_IN(1, unused, 1));

	return !opcode || snx_can_send(spimem, op);
}

static bool can_write_register(struct spi_mem *spimem, u8 opcode)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_OUT(1, unused, 1));

	return !opcode || snx_can_send(spimem, op);
}

/**
 * snx_can_read_at_once() - would snx_read_at() need only one operation?
 * @spimem: the device
 * @opcode: the command
 * @len: bytes, at most %SNX_IO_SIZE
 *
 * Return: true if so.
 */
bool snx_can_read_at_once(struct spi_mem *spimem, u8 opcode, size_t len)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_ADDR(3, 0, 1),
					  SPI_MEM_OP_DUMMY(1, 1),
					  SPI_MEM_OP_DATA_IN(len, unused, 1));

	return snx_can_send(spimem, op);
}

/**
 * snx_controller_suits() - can the controller send what every request needs?
 * @spimem: the device
 * @part: the chip on it
 *
 * Return: true if it says so.
 */
bool snx_controller_suits(struct spi_mem *spimem, const struct snx_part *part)
{
	const struct snx_register *registers = part->layout->registers;
	const u8 commands[] = {
		SPINOR_OP_WREN, SPINOR_OP_WRDI, SPINOR_OP_CHIP_ERASE, SPINOR_OP_SRSTEN,
		SPINOR_OP_SRST, SNX_OP_VOLATILE_WREN, SNX_OP_WAKE, SNX_OP_POWER_DOWN,
		part->otp.enter, part->suspend.suspend, part->suspend.resume,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!can_command(spimem, commands[i]))
			return false;

	for (i = SNX_ERASE_4K; i <= SNX_ERASE_64K; i++)
		if (!can_command_at(spimem, snx_erase_opcode(i)))
			return false;

	for (i = 0; i < SNX_REGISTERS; i++)
		if (!can_read_register(spimem, registers[i].read) ||
		    !can_write_register(spimem, registers[i].write))
			return false;

	return can_read_register(spimem, part->progress.read) &&
	       snx_can_read_at_once(spimem, SPINOR_OP_RDSFDP, 1);
}

/**
 * snx_controller_suits_otp() - can it send the commands for user OTP too?
 * @spimem: the device
 * @part: the chip on it
 *
 * Return: true if it says so.
 */
bool snx_controller_suits_otp(struct spi_mem *spimem, const struct snx_part *part)
{
	struct spi_mem_op program = SPI_MEM_OP(SPI_MEM_OP_CMD(part->otp.program, 1),
					       SPI_MEM_OP_ADDR(3, 0, 1), SPI_MEM_OP_NO_DUMMY,
					       SPI_MEM_OP_DATA_OUT(1, unused, 1));

	return snx_can_read_at_once(spimem, part->otp.read, 1) && snx_can_send(spimem, program) &&
	       can_command_at(spimem, part->otp.erase);
}
