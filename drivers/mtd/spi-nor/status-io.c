// SPDX-License-Identifier: GPL-2.0
/*
 * The only code that writes status registers. Every write is read back, and
 * -EPERM means that the chip did not take it.
 */
#include "chip.h"

#define OP_VOLATILE_WRITE_ENABLE	0x50

static u8 byte_of(u32 word, enum snx_register_index index)
{
	return word >> (index * BITS_PER_BYTE);
}

/**
 * snx_read_status_register() - read one register as it is
 * @chip: the chip
 * @index: a register that the part has
 *
 * Return: the byte or an errno.
 */
int snx_read_status_register(struct snx_chip *chip, enum snx_register_index index)
{
	u8 opcode = chip->part->layout->registers[index].read;
	int value;

	if (index != SNX_REG_OTP)
		return snx_read_register(chip, opcode);

	value = snx_enter_otp_mode(chip) ?: snx_read_register(chip, opcode);
	return value < 0 ? value : snx_leave_otp_mode(chip) ?: value;
}

/**
 * snx_status_read() - read every register into @chip->status.live
 * @chip: the chip
 *
 * Return: 0, or an errno with nothing noted.
 */
int snx_status_read(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	enum snx_register_index i;
	u32 word = 0;
	int ret;

	for (i = 0; i < SNX_REGISTERS; i++) {
		ret = layout->registers[i].read ? snx_read_status_register(chip, i) : 0;
		if (ret < 0)
			return ret;
		word |= (u32)ret << (i * BITS_PER_BYTE);
	}

	ret = snx_check_present(chip);
	if (ret)
		return ret;

	status->live = word & (layout->rewritable | layout->one_time | layout->transient);
	/* A bit that is never volatile is as it is stored. */
	status->stored = snx_replace_bits(status->stored, ~layout->transient, status->live);
	return 0;
}

static int send(struct snx_chip *chip, enum snx_register_index first, unsigned int count, u32 word)
{
	const struct snx_register *reg = &chip->part->layout->registers[first];
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(reg->write, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_OUT(count, chip->io, 1));
	unsigned int i;

	for (i = 0; i < count; i++)
		chip->io[i] = byte_of(word, first + i);
	chip->io[0] |= chip->status.live & reg->sr1_bits;
	return snx_exec(chip, &op);
}

/* SRP1:SRP0 = 11 can never be undone. */
static bool would_brick(const struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;

	return word & layout->srp1 &&
	       (word | chip->status.live | chip->status.stored) & layout->srp0;
}

static int write_one_volatile(struct snx_chip *chip, enum snx_register_index index, u32 word)
{
	bool in_otp_mode = index == SNX_REG_OTP;
	int ret = 0;

	snx_await_power_up(chip);
	if (in_otp_mode)
		ret = snx_enter_otp_mode(chip);
	if (!ret && !chip->part->layout->registers[index].direct)
		ret = snx_command(chip, OP_VOLATILE_WRITE_ENABLE);
	return ret ?: send(chip, index, 1, word) ?: in_otp_mode ? snx_leave_otp_mode(chip) : 0;
}

/**
 * snx_status_write_volatile() - put a status word in force until power-off
 * @chip: the chip
 * @word: only the bits that take a volatile value count
 *
 * Registers that already hold their value are not written. SR1 comes last,
 * since its SRP0 can freeze the others.
 *
 * Return: 0 or an errno.
 */
int snx_status_write_volatile(struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 changes = (word ^ chip->status.live) & layout->transient;
	int i, ret = 0;

	if (!changes)
		return 0;

	word &= layout->transient;
	if (chip->status.live & layout->srp1) {
		if (changes & (SNX_SR1(0xff) | SNX_SR2(0xff)))
			return -EPERM;
	} else if (WARN_ON(would_brick(chip, word))) {
		return -EINVAL;
	}

	for (i = SNX_REGISTERS - 1; !ret && i >= 0; i--)
		if (byte_of(changes, i))
			ret = write_one_volatile(chip, i, word);

	return ret ?: snx_status_read(chip) ?:
	       (chip->status.live ^ word) & layout->transient ? -EPERM : 0;
}

/**
 * snx_status_store() - write neighbouring registers' non-volatile cells at once
 * @chip: the chip, with @chip->status.stored known
 * @first: the first register
 * @count: how many
 * @word: what to store; a one-time bit is sent only if it is yet to be burnt
 *
 * Return: 0 or an errno.
 */
int snx_status_store(struct snx_chip *chip, enum snx_register_index first, unsigned int count,
		     u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 reach = GENMASK((first + count) * BITS_PER_BYTE - 1, first * BITS_PER_BYTE);
	u32 sent = reach & (layout->rewritable | (word & layout->one_time & ~status->stored));
	bool in_otp_mode = first == SNX_REG_OTP;
	u32 before = status->live;
	int ret;

	if (WARN_ON(would_brick(chip, word & reach)))
		return -EINVAL;

	ret = (in_otp_mode ? snx_start_otp_job : snx_start_job)(chip, SNX_WRITE_STATUS) ?:
	      send(chip, first, count, word & sent) ?:
	      snx_wait(chip, NULL) ?:
	      (in_otp_mode ? snx_leave_otp_mode(chip) : snx_command(chip, SPINOR_OP_WRDI)) ?:
	      snx_status_read(chip);
	if (ret)
		return ret;
	if ((status->live ^ word) & sent || (!chip->seen_busy && status->live == before))
		return -EPERM;

	status->stored = snx_replace_bits(status->stored, sent, word);
	return 0;
}
