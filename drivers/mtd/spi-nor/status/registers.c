// SPDX-License-Identifier: GPL-2.0
/*
 * The only code that reads and writes the status registers. A chip ignores a
 * write that it will not take, and gives no sign. So every write here ends by
 * reading the registers, and the caller compares them with what it wanted.
 */
#include "status.h"

static u8 byte_of(u32 word, enum snx_register_index index)
{
	return word >> (index * BITS_PER_BYTE);
}

/**
 * snx_read_status_register() - read one register as it is
 * @chip: the chip
 * @index: a register that the part has
 * @value: receives the byte
 *
 * Return: 0 or an errno.
 */
int snx_read_status_register(struct snx_chip *chip, enum snx_register_index index, u8 *value)
{
	u8 opcode = chip->part->layout->registers[index].read;
	int ret;

	if (index != SNX_REG_OTP)
		return snx_read_register(chip, opcode, value);

	ret = snx_enter_otp_mode(chip);
	if (ret)
		return ret;

	ret = snx_read_register(chip, opcode, value);
	if (ret)
		return ret;

	return snx_leave_otp_mode(chip);
}

/**
 * snx_status_read() - read every register into @chip->status.now
 * @chip: the chip
 *
 * Return: 0, or an errno with nothing noted.
 */
int snx_status_read(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_words *now = &chip->status.now;
	enum snx_register_index i;
	u32 word = 0;
	u8 value;
	int ret;

	for (i = 0; i < SNX_REGISTERS; i++) {
		if (!layout->registers[i].read)
			continue;

		ret = snx_read_status_register(chip, i, &value);
		if (ret)
			return ret;
		word |= (u32)value << (i * BITS_PER_BYTE);
	}

	ret = snx_check_present(chip);
	if (ret)
		return ret;

	now->live = word & (layout->rewritable | layout->one_time | layout->transient);
	if (!chip->status.stored_known)
		snx_forget_stored(chip);

	/* A bit that takes no volatile value shows what is stored. */
	now->stored = snx_replace_bits(now->stored, ~layout->transient, now->live);
	return 0;
}

/**
 * snx_forget_stored() - stop trusting what is known of the stored word
 * @chip: the chip
 */
void snx_forget_stored(struct snx_chip *chip)
{
	chip->status.now.stored = chip->status.now.live;
	chip->status.stored_known = !chip->part->layout->transient;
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
	chip->io[0] |= chip->status.now.live & reg->sr1_bits;
	return snx_exec(chip, &op);
}

/* SRP1:SRP0 = 11 freezes the registers for good. No caller should ever get near it. */
static bool would_brick(const struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;

	return word & layout->srp1 && (word | now->live | now->stored) & layout->srp0;
}

static int write_one_volatile(struct snx_chip *chip, enum snx_register_index index, u32 word)
{
	int ret;

	ret = snx_check_takes_writes(chip);
	if (ret)
		return ret;

	if (index == SNX_REG_OTP) {
		ret = snx_enter_otp_mode(chip);
		if (ret)
			return ret;
	}

	if (!chip->part->layout->registers[index].direct) {
		ret = snx_command(chip, SNX_OP_VOLATILE_WREN);
		if (ret)
			return ret;
	}

	ret = send(chip, index, 1, word);
	if (ret)
		return ret;

	if (index == SNX_REG_OTP) {
		ret = snx_leave_otp_mode(chip);
		if (ret)
			return ret;
	}

	return snx_status_read(chip);
}

/**
 * snx_write_volatile() - try to put a status word in force until power-off
 * @chip: the chip
 * @word: only the bits that take a volatile value count
 *
 * A register that already holds its value is not written.
 *
 * Return: 0, also if the chip did not take it, or an errno.
 */
int snx_write_volatile(struct snx_chip *chip, u32 word)
{
	/* On some chips a write of SR2 clears SR3. SRP0, in SR1, can freeze the others. */
	static const enum snx_register_index order[] = {
		SNX_REG_OTP, SNX_REG_SR2, SNX_REG_SR3, SNX_REG_SR1,
	};
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 writable = layout->transient;
	unsigned int i;
	int ret;

	if (now->live & layout->srp1)
		writable &= SNX_REGISTER_MASK(SNX_REG_SR3);
	else if (WARN_ON(would_brick(chip, word)))
		return -EINVAL;

	/* The second round puts back what a later write of the first has upset. */
	for (i = 0; i < 2 * ARRAY_SIZE(order); i++) {
		enum snx_register_index index = order[i % ARRAY_SIZE(order)];

		if (!byte_of((word ^ now->live) & writable, index))
			continue;

		ret = write_one_volatile(chip, index, word & layout->transient);
		if (ret)
			return ret;
	}
	return 0;
}

/**
 * snx_write_stored() - try to store neighbouring registers, in one command
 * @chip: the chip, with its stored word known
 * @first: the first register
 * @count: how many
 * @word: what to store; a one-time bit is sent only if it is yet to be burnt
 *
 * Return: 0, also if the chip did not take it, or an errno.
 */
int snx_write_stored(struct snx_chip *chip, enum snx_register_index first, unsigned int count,
		     u32 word)
{
	u32 reach = GENMASK((first + count) * BITS_PER_BYTE - 1, first * BITS_PER_BYTE);
	u32 burnt = chip->status.now.stored & chip->part->layout->one_time;
	int ret;

	if (WARN_ON(!chip->status.stored_known || would_brick(chip, word & reach)))
		return -EINVAL;

	ret = snx_check_takes_writes(chip);
	if (ret)
		return ret;

	if (first == SNX_REG_OTP)
		ret = snx_start_otp_job(chip, SNX_WRITE_STATUS);
	else
		ret = snx_start_job(chip, SNX_WRITE_STATUS);
	if (ret)
		return ret;

	ret = send(chip, first, count, word & ~burnt);
	if (ret)
		return ret;

	ret = snx_wait(chip, NULL);
	if (ret)
		return ret;

	/* A write that was refused may have left WEL set. */
	if (first == SNX_REG_OTP)
		ret = snx_leave_otp_mode(chip);
	else
		ret = snx_command(chip, SPINOR_OP_WRDI);
	if (ret)
		return ret;

	return snx_status_read(chip);
}
