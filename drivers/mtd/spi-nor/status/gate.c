// SPDX-License-Identifier: GPL-2.0
/*
 * The gate: the one function that sends a status write, which snx_exec() refuses
 * from anywhere else. It keeps the promise that nothing is burnt unasked. It is
 * told which one-time bit the user named, and no reading, right or wrong, can make
 * it store another. Nor does it send SRP0 or SRP1 that would meet the other.
 */
#include "status.h"

/*
 * A volatile write in OTP mode has no WEL that a dip would clear, so after a dip it
 * lands in SR1. These bits would then be one-time bits of SR1, and no datasheet
 * promises that a volatile write of those burns nothing.
 */
u32 snx_unsendable_bits(const struct snx_layout *layout)
{
	return SNX_OTP_SR(snx_byte_of(layout->one_time, SNX_REG_SR1));
}

static u32 bits_to_send(const struct snx_layout *layout, const struct snx_status_write *write)
{
	u32 word = write->word & write->registers;

	if (write->stored)
		return word & (~layout->one_time | write->burn);
	return word & layout->transient & ~snx_unsendable_bits(layout);
}

/* SRP1:SRP0 = 11 freezes the registers for good, and no user can name it. */
static bool could_brick(const struct snx_chip *chip, u32 sent)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	u32 anywhere = sent | status->now.live | status->now.stored;

	if (sent & layout->srp1)
		return (anywhere | ~status->known) & layout->srp0;
	return sent & layout->srp0 && anywhere & layout->srp1;
}

/*
 * WEL is seen to be clear first. Otherwise a chip that missed the 50h would store,
 * and so burn, what was meant as a volatile value.
 */
static int enable_write(struct snx_chip *chip, enum snx_register_index index, bool stored)
{
	int ret;

	ret = snx_prepare_to_write(chip);
	if (ret)
		return ret;

	if (stored && index == SNX_REG_OTP)
		return snx_start_otp_job(chip, SNX_WRITE_STATUS);
	if (stored)
		return snx_start_job(chip, SNX_WRITE_STATUS);
	if (chip->part->layout->registers[index].direct)
		return 0;

	if (index == SNX_REG_OTP) {
		ret = snx_command(chip, chip->part->otp.enter);
		if (ret)
			return ret;
	}

	chip->status.last_opcode = SNX_OP_VOLATILE_WREN;
	return snx_command(chip, SNX_OP_VOLATILE_WREN);
}

/**
 * snx_send_status() - send one status write, and read the registers
 * @chip: the chip
 * @write: what to send
 *
 * A chip gives no sign of a write that it ignores, so the caller must look at the
 * registers. What a stored write may have changed is no longer known.
 *
 * Return: 0, %SNX_NOT_TAKEN if it is not safe to send, or an errno.
 */
int snx_send_status(struct snx_chip *chip, const struct snx_status_write *write)
{
	const struct snx_layout *layout = chip->part->layout;
	enum snx_register_index first = __ffs(write->registers) / BITS_PER_BYTE;
	unsigned int i, count = hweight32(write->registers) / BITS_PER_BYTE;
	const struct snx_register *reg = &layout->registers[first];
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(reg->write, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_OUT(count, chip->io, 1));
	struct snx_status *status = &chip->status;
	u32 sent = bits_to_send(layout, write);
	int ret;

	if (could_brick(chip, sent) || write->registers & status->hidden)
		return SNX_NOT_TAKEN;

	status->last_opcode = reg->write;
	ret = enable_write(chip, first, write->stored);
	if (ret)
		return ret;

	for (i = 0; i < count; i++)
		chip->io[i] = snx_byte_of(sent, first + i);
	chip->io[0] |= status->now.live & reg->sr1_bits;

	/* Even a command that fails may arrive. */
	if (write->stored) {
		status->learnt &= ~(write->registers & (layout->rewritable | write->burn));
		status->known &= status->learnt;
		status->found |= sent & layout->rewritable;
	}

	chip->gate_op = &op;
	ret = snx_exec(chip, &op);
	chip->gate_op = NULL;
	if (ret)
		return ret;

	if (write->stored)
		ret = snx_finish_job(chip);
	else if (first == SNX_REG_OTP)
		ret = snx_write_disable(chip);
	if (ret)
		return ret;

	return snx_status_read(chip);
}
