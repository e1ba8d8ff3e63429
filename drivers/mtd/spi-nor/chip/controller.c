// SPDX-License-Identifier: GPL-2.0
/* What the SPI controller says that it can send. Nothing here uses the bus. */
#include "chip.h"

/* Stands in for an operation's buffer, which is not touched. */
static u8 unused[SNX_IO_SIZE];

/* With four lines in either direction, WP# and HOLD# serve as IO2 and IO3. */
bool snx_is_wired_for_quad(const struct snx_chip *chip)
{
	return chip->nor.spimem->spi->mode &
	       (SPI_TX_QUAD | SPI_RX_QUAD | SPI_TX_OCTAL | SPI_RX_OCTAL);
}

/* Return: true if the controller says that it can send all of @op at once. */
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

/* Return: true if snx_read_at() needs one operation for @len, which is at most SNX_IO_SIZE. */
bool snx_can_read_at_once(struct spi_mem *spimem, u8 opcode, size_t len)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_ADDR(3, 0, 1),
					  SPI_MEM_OP_DUMMY(1, 1),
					  SPI_MEM_OP_DATA_IN(len, unused, 1));

	return snx_can_send(spimem, op);
}

/* Return: true if it can send what the array and the status registers need. */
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

bool snx_controller_suits_otp(struct spi_mem *spimem, const struct snx_part *part)
{
	struct spi_mem_op program = SPI_MEM_OP(SPI_MEM_OP_CMD(part->otp.program, 1),
					       SPI_MEM_OP_ADDR(3, 0, 1), SPI_MEM_OP_NO_DUMMY,
					       SPI_MEM_OP_DATA_OUT(1, unused, 1));

	return snx_can_read_at_once(spimem, part->otp.read, 1) && snx_can_send(spimem, program) &&
	       can_command_at(spimem, part->otp.erase);
}
