// SPDX-License-Identifier: GPL-2.0
/* Single commands, and readings that are taken twice because SPI has no checksum. */
#include <linux/string.h>

#include "chip.h"

/* One bad reading spoils two pairs. */
#define READINGS_MAX	(2 * SNX_TRIES)

/**
 * snx_bus_error() - take note of an error from the controller
 * @chip: the chip, which the operation may still have reached
 * @err: the controller's errno
 *
 * Return: @err, or a neutral errno in place of one that would say something about
 * the chip: that it is frozen, protected, lacks a command or is worth another try.
 */
int snx_bus_error(struct snx_chip *chip, int err)
{
	snx_mark_unknown(chip);
	if (err == -EPERM || err == -EROFS || err == -EAGAIN)
		return -EIO;
	return err == -EOPNOTSUPP ? -EINVAL : err;
}

static bool is_status_write(const struct snx_chip *chip, u8 opcode)
{
	enum snx_register_index i;

	for (i = 0; chip->part && i < SNX_REGISTERS; i++)
		if (opcode == chip->part->layout->registers[i].write)
			return true;
	return opcode == SPINOR_OP_WRSR;
}

/**
 * snx_exec() - run an operation
 * @chip: the chip
 * @op: the operation; a status write is refused unless it comes from the gate
 *
 * Return: 0 or an errno.
 */
int snx_exec(struct snx_chip *chip, struct spi_mem_op *op)
{
	int ret;

	lockdep_assert_held(&chip->bus);

	if (is_status_write(chip, op->cmd.opcode) && op != chip->gate_op) {
		snx_err(chip, "refused a status write that bypassed the driver's checks; please send a report\n");
		return -EIO;
	}

	ret = spi_mem_exec_op(chip->nor.spimem, op);
	return ret ? snx_bus_error(chip, ret) : 0;
}

/* An opcode, with three address bytes unless @address is SNX_NO_ADDRESS. */
static struct spi_mem_op op_at(u8 opcode, u32 address)
{
	struct spi_mem_op op = { .cmd = SPI_MEM_OP_CMD(opcode, 1) };

	if (address != SNX_NO_ADDRESS) {
		op.addr.nbytes = 3;
		op.addr.buswidth = 1;
		op.addr.val = address;
	}
	return op;
}

int snx_command_at(struct snx_chip *chip, u8 opcode, u32 address)
{
	struct spi_mem_op op = op_at(opcode, address);

	return snx_exec(chip, &op);
}

int snx_command(struct snx_chip *chip, u8 opcode)
{
	return snx_command_at(chip, opcode, SNX_NO_ADDRESS);
}

/* A &snx_reader for a short reply that follows no dummy clocks. */
int snx_read_reply(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	struct spi_mem_op op = op_at(opcode, address);

	op.data.dir = SPI_MEM_DATA_IN;
	op.data.buswidth = 1;
	op.data.nbytes = len;
	op.data.buf.in = buf;
	return snx_exec(chip, &op);
}

int snx_read_register(struct snx_chip *chip, u8 opcode, u8 *value)
{
	int ret;

	ret = snx_read_reply(chip, opcode, SNX_NO_ADDRESS, chip->io, 1);
	if (ret)
		return ret;

	*value = chip->io[0];
	return 0;
}

int snx_read_id(struct snx_chip *chip, u32 *id)
{
	int ret;

	ret = snx_read_reply(chip, SPINOR_OP_RDID, SNX_NO_ADDRESS, chip->io, 3);
	if (ret)
		return ret;

	*id = get_unaligned_be24(chip->io);
	return 0;
}

/* Some controllers say that they support an operation, and then refuse it. */
static bool is_refusal(int err)
{
	return err == -EINVAL || err == -ENOTSUPP;
}

/**
 * snx_read_at() - read on one line, in pieces of the controller's size
 * @chip: the chip
 * @opcode: 03h, or a command that has eight dummy clocks
 * @address: of the first byte
 * @buf: fit for DMA
 * @len: bytes
 *
 * Return: 0; -EOPNOTSUPP if the controller has refused every try, so that the caller
 * may give the command up; or another errno.
 */
int snx_read_at(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	u8 dummy = opcode != SPINOR_OP_READ;
	size_t done = 0;
	int tries, ret;

	while (done < len) {
		struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1),
						  SPI_MEM_OP_ADDR(3, address + done, 1),
						  SPI_MEM_OP_DUMMY(dummy, dummy),
						  SPI_MEM_OP_DATA_IN(len - done, buf + done, 1));

		ret = spi_mem_adjust_op_size(chip->nor.spimem, &op);
		if (ret)
			return snx_bus_error(chip, ret);

		tries = 0;
		do {
			ret = snx_exec(chip, &op);
		} while (is_refusal(ret) && ++tries < SNX_TRIES);
		if (ret)
			return is_refusal(ret) ? -EOPNOTSUPP : ret;

		done += op.data.nbytes;
	}
	return 0;
}

/**
 * snx_check_present() - see that the chip is there, awake and idle
 * @chip: an identified chip
 *
 * Otherwise the bus reads all zeroes or all ones. That looks like an idle,
 * unprotected chip, or like blank flash, but never like the ID.
 *
 * Return: 0, -EAGAIN or an errno.
 */
int snx_check_present(struct snx_chip *chip)
{
	u32 id;
	int ret;

	ret = snx_read_id(chip, &id);
	if (ret)
		return ret;

	return id == snx_jedec_id(chip->part) ? 0 : -EAGAIN;
}

static int read_piece_twice(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address,
			    u8 *buf, size_t len)
{
	bool was_present = false;
	int readings, ret;

	for (readings = 0; readings < READINGS_MAX; readings++) {
		ret = read(chip, opcode, address, chip->reading, len);
		if (ret)
			return ret;
		if (was_present && !memcmp(buf, chip->reading, len))
			return 0;

		memcpy(buf, chip->reading, len);
		ret = snx_check_present(chip);
		if (ret && ret != -EAGAIN)
			return ret;
		was_present = !ret;
	}

	if (!was_present)
		return snx_report_gone(chip);

	snx_err(chip, "the chip's replies keep changing; lower spi-max-frequency, or check the wiring\n");
	return snx_bus_error(chip, -EIO);
}

/**
 * snx_read_twice_with() - read until two readings agree
 * @chip: an identified, idle chip
 * @read: takes one reading
 * @opcode: for @read
 * @address: of the first byte
 * @buf: any buffer but @chip->io, or one that @read uses
 * @len: bytes
 *
 * An empty bus agrees with itself, so the chip must give its ID between the two.
 *
 * Return: 0 or an errno.
 */
int snx_read_twice_with(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address, u8 *buf,
			size_t len)
{
	size_t done, count;
	int ret;

	for (done = 0; done < len; done += count) {
		count = min_t(size_t, len - done, SNX_READING_SIZE);
		ret = read_piece_twice(chip, read, opcode, address + done, buf + done, count);
		if (ret)
			return ret;
	}
	return 0;
}

int snx_read_twice(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_read_twice_with(chip, snx_read_at, opcode, address, buf, len);
}
