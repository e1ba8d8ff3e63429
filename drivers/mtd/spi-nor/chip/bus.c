// SPDX-License-Identifier: GPL-2.0
/* Single commands. One that failed may still have reached the chip. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "chip.h"

/* Without high-resolution timers, any sleep lasts until the next tick. */
#define SPIN_BELOW_US	1000

/**
 * snx_pause() - let time pass, asleep unless a sleep would take far longer
 * @us: at least this long
 */
void snx_pause(u32 us)
{
	if (!us)
		return;

	if (hrtimer_resolution <= NSEC_PER_USEC || us >= SPIN_BELOW_US) {
		usleep_range(us, us + us / 128);
	} else {
		udelay(us);
		cond_resched();
	}
}

/**
 * snx_exec() - run an operation, and distrust the chip's state if it fails
 * @chip: the chip
 * @op: the operation
 *
 * Two errnos are kept for what the chip has been seen to do, after which its state
 * is known: -EPERM for a refused status write, and -EOPNOTSUPP for a command that it
 * never acts on. From the controller, they become -EIO and -EINVAL.
 *
 * Return: 0 or an errno.
 */
int snx_exec(struct snx_chip *chip, struct spi_mem_op *op)
{
	int ret;

	ret = spi_mem_exec_op(chip->nor.spimem, op);
	if (!ret)
		return 0;

	chip->unsettled = true;
	if (ret == -EPERM)
		return -EIO;
	return ret == -EOPNOTSUPP ? -EINVAL : ret;
}

/**
 * snx_command_at() - send an opcode and an address
 * @chip: the chip
 * @opcode: the command
 * @address: three bytes, or %SNX_NO_ADDRESS
 *
 * Return: 0 or an errno.
 */
int snx_command_at(struct snx_chip *chip, u8 opcode, u32 address)
{
	struct spi_mem_op op = { .cmd = SPI_MEM_OP_CMD(opcode, 1) };

	if (address != SNX_NO_ADDRESS) {
		op.addr.nbytes = 3;
		op.addr.buswidth = 1;
		op.addr.val = address;
	}
	return snx_exec(chip, &op);
}

/**
 * snx_command() - send an opcode alone
 * @chip: the chip
 * @opcode: the command
 *
 * Return: 0 or an errno.
 */
int snx_command(struct snx_chip *chip, u8 opcode)
{
	return snx_command_at(chip, opcode, SNX_NO_ADDRESS);
}

static int read_reply(struct snx_chip *chip, u8 opcode, size_t len)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_IN(len, chip->io, 1));

	return snx_exec(chip, &op);
}

/**
 * snx_read_register() - read a one-byte register
 * @chip: the chip
 * @opcode: the command
 * @value: receives the byte
 *
 * Return: 0 or an errno.
 */
int snx_read_register(struct snx_chip *chip, u8 opcode, u8 *value)
{
	int ret;

	ret = read_reply(chip, opcode, 1);
	if (ret)
		return ret;

	*value = chip->io[0];
	return 0;
}

/**
 * snx_read_id() - read the JEDEC ID
 * @chip: the chip
 * @id: receives its three bytes, the first highest
 *
 * Return: 0 or an errno.
 */
int snx_read_id(struct snx_chip *chip, u32 *id)
{
	int ret;

	ret = read_reply(chip, SPINOR_OP_RDID, 3);
	if (ret)
		return ret;

	*id = get_unaligned_be24(chip->io);
	return 0;
}

/**
 * snx_read_at() - read with an address and eight dummy clocks, as for SFDP
 * @chip: the chip
 * @opcode: the command
 * @address: of the first byte
 * @buf: fit for DMA
 * @len: bytes
 *
 * Return: 0 or an errno.
 */
int snx_read_at(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	size_t done = 0;
	int ret;

	while (done < len) {
		struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1),
						  SPI_MEM_OP_ADDR(3, address + done, 1),
						  SPI_MEM_OP_DUMMY(1, 1),
						  SPI_MEM_OP_DATA_IN(len - done, buf + done, 1));

		ret = spi_mem_adjust_op_size(chip->nor.spimem, &op);
		if (ret)
			return ret;

		ret = snx_exec(chip, &op);
		if (ret)
			return ret;

		done += op.data.nbytes;
	}
	return 0;
}

/**
 * snx_report_gone() - say that the chip no longer answers
 * @chip: the chip
 *
 * Return: -EIO.
 */
int snx_report_gone(struct snx_chip *chip)
{
	snx_err(chip, "the chip has stopped answering; check its supply and wiring\n");
	chip->unsettled = true;
	return -EIO;
}

/**
 * snx_report_dropped() - say that a chip which answers has ignored a command every time
 * @chip: the chip
 * @opcode: the command
 *
 * Return: -EOPNOTSUPP.
 */
int snx_report_dropped(struct snx_chip *chip, u8 opcode)
{
	snx_err(chip, "the chip does not act on %02xh, which locks, OTP or settings need; if a bus monitor drops it, allow it there\n",
		opcode);
	return -EOPNOTSUPP;
}

/**
 * snx_ask_for_id() - see whether a known chip gives its ID, with a few tries
 * @chip: the chip
 * @answers: receives whether it does
 *
 * Return: 0 or an errno.
 */
int snx_ask_for_id(struct snx_chip *chip, bool *answers)
{
	int tries, ret;
	u32 id;

	*answers = false;
	for (tries = 0; tries < SNX_TRIES && !*answers; tries++) {
		ret = snx_read_id(chip, &id);
		if (ret)
			return ret;
		*answers = id == snx_jedec_id(chip->part);
	}
	return 0;
}

/**
 * snx_check_present() - make sure that what was just read came from the chip
 * @chip: an idle chip
 *
 * A bus with no chip on it reads all zeroes or all ones. That looks like an
 * idle, unprotected chip, or like blank flash, but never like the ID.
 *
 * Return: 0 or an errno.
 */
int snx_check_present(struct snx_chip *chip)
{
	bool answers;
	int ret;

	ret = snx_ask_for_id(chip, &answers);
	if (ret)
		return ret;

	return answers ? 0 : snx_report_gone(chip);
}
