// SPDX-License-Identifier: GPL-2.0
/*
 * Writing the status registers. The promise that nothing is burnt unasked is kept
 * in this file, by send_status(): no other function sends a status write, and it
 * is told which one-time bit the user named. No reading, right or wrong, can make
 * it send another. Nor does it send SRP0 or SRP1 where the other may be set.
 *
 * Most bits have a stored and a volatile value, and a read shows only the second.
 * A chip ignores a write that it will not take, and gives no sign. So each shared
 * function here has seen its result in the registers, or returns an error:
 * -EPERM if the chip has refused the write.
 */
#include "status.h"

/* Each register may need a write, and one more after a dip or another's side effect. */
#define VOLATILE_WRITES_MAX	(2 * SNX_REGISTERS + SNX_TRIES)

/**
 * struct status_write - one command
 * @registers: the whole of one register, or of SR1 and SR2
 * @word: their new values
 * @stored: it is to outlast a power cycle
 * @named: the one-time bit that the user asked for, or 0
 */
struct status_write {
	u32 registers;
	u32 word;
	bool stored;
	u32 named;
};

static enum snx_register_index first_register(const struct status_write *write)
{
	return __ffs(write->registers) / BITS_PER_BYTE;
}

/* SRP1:SRP0 = 11 freezes the registers for good, and no user can name it. */
static bool could_brick(const struct snx_chip *chip, u32 sent)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	u32 anywhere = sent | status->now.live | status->now.stored;

	if (sent & layout->srp1)
		return anywhere & layout->srp0 || !status->stored_known;
	return sent & layout->srp0 && anywhere & layout->srp1;
}

/* Afterwards the chip is in the right mode, and has its latch set only for a stored write. */
static int enable_write(struct snx_chip *chip, const struct status_write *write)
{
	enum snx_register_index index = first_register(write);
	int ret;

	ret = snx_check_takes_writes(chip);
	if (ret)
		return ret;

	if (write->stored && index == SNX_REG_OTP)
		return snx_start_otp_job(chip, SNX_WRITE_STATUS);
	if (write->stored)
		return snx_start_job(chip, SNX_WRITE_STATUS);

	if (index == SNX_REG_OTP) {
		ret = snx_enter_otp_mode_unlatched(chip);
		if (ret)
			return ret;
	}

	if (chip->part->layout->registers[index].direct)
		return 0;
	return snx_command(chip, SNX_OP_VOLATILE_WREN);
}

static int finish_write(struct snx_chip *chip, const struct status_write *write)
{
	int ret = 0;

	if (write->stored)
		ret = snx_finish_job(chip);
	else if (first_register(write) == SNX_REG_OTP)
		ret = snx_leave_otp_mode(chip);
	if (ret)
		return ret;

	return snx_status_read(chip);
}

/* Send one status write, and read the registers. */
static int send_status(struct snx_chip *chip, const struct status_write *write)
{
	const struct snx_layout *layout = chip->part->layout;
	enum snx_register_index first = first_register(write);
	const struct snx_register *reg = &layout->registers[first];
	unsigned int i, count = hweight32(write->registers) / BITS_PER_BYTE;
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(reg->write, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_OUT(count, chip->io, 1));
	u32 allowed = write->stored ? ~layout->one_time | write->named : layout->transient;
	u32 sent = write->word & write->registers & allowed;
	int ret;

	if (could_brick(chip, sent) || write->registers & chip->status.hidden)
		return -EPERM;

	ret = enable_write(chip, write);
	if (ret)
		return ret;

	for (i = 0; i < count; i++)
		chip->io[i] = snx_byte_of(sent, first + i);
	chip->io[0] |= chip->status.now.live & reg->sr1_bits;

	/* Even a command that fails may arrive. */
	if (write->stored)
		snx_forget_stored(chip);

	ret = snx_exec(chip, &op);
	if (ret)
		return ret;

	return finish_write(chip, write);
}

/* Note which command has had no effect at all. Every monitor passes 01h, as stock sends it. */
static int give_up(struct snx_chip *chip, const struct status_write *write)
{
	const struct snx_register *reg = &chip->part->layout->registers[first_register(write)];

	if (!write->stored && !reg->direct)
		chip->status.ignored = SNX_OP_VOLATILE_WREN;
	else if (reg->write != SPINOR_OP_WRSR)
		chip->status.ignored = reg->write;
	return -EPERM;
}

/* On some chips a write of SR2 clears SR3. SRP0, in SR1, can freeze the others. */
static u32 next_register(u32 wrong_bits)
{
	static const enum snx_register_index before_sr1[] = {
		SNX_REG_OTP, SNX_REG_SR2, SNX_REG_SR3,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(before_sr1); i++)
		if (snx_byte_of(wrong_bits, before_sr1[i]))
			return SNX_REGISTER_MASK(before_sr1[i]);
	return SNX_REGISTER_MASK(SNX_REG_SR1);
}

static int write_until_in_force(struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	struct status_write write = { .word = word };
	unsigned int writes = 0, refusals = 0;
	int ret;

	while ((word ^ now->live) & layout->transient) {
		u32 before = now->live;

		if (refusals == SNX_TRIES)
			return writes == refusals ? give_up(chip, &write) : -EPERM;
		if (writes++ == VOLATILE_WRITES_MAX)
			return -EPERM;

		write.registers = next_register((word ^ before) & layout->transient);
		ret = send_status(chip, &write);
		if (ret)
			return ret;

		refusals += now->live == before;
	}
	return 0;
}

/**
 * snx_reload_stored() - reset the chip, which is the only way to see its stored word
 * @chip: an idle chip
 *
 * Return: 0 with every volatile value gone, or an errno.
 */
int snx_reload_stored(struct snx_chip *chip)
{
	int ret;

	ret = snx_software_reset(chip);
	if (ret)
		return ret;

	snx_forget_stored(chip);
	ret = snx_status_read(chip);
	if (ret)
		return ret;

	ret = snx_check_visible(chip);
	if (ret)
		return ret;

	chip->status.stored_known = true;
	return 0;
}

/**
 * snx_write_volatile() - put a status word in force until power-off
 * @chip: a chip whose registers were just read
 * @word: only the bits that take a volatile value count
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_write_volatile(struct snx_chip *chip, u32 word)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 new_srp0 = word & ~now->live & layout->srp0;
	int ret;

	ret = write_until_in_force(chip, word);
	if (ret != -EPERM || !(now->live & new_srp0) || now->live & layout->srp1)
		return ret;

	/* After a dip, our own SRP0 has frozen the wrong bits. Only a reset takes it back. */
	ret = snx_reload_stored(chip);
	if (ret)
		return ret;

	return write_until_in_force(chip, word);
}

/**
 * snx_reveal_stored() - snx_reload_stored(), and put the volatile values back
 * @chip: a chip whose registers were just read
 *
 * A reset could thaw frozen registers, or drop what then cannot be put back. So
 * those get none. Whether WP# is low shows in an attempt to clear SRP0.
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_reveal_stored(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 live = chip->status.now.live;
	int ret;

	if (live & (layout->srp1 | layout->ppb))
		return -EPERM;

	/* It would also lock each block that the boot loader has freed. */
	ret = snx_check_map_in_use(chip, live);
	if (ret)
		return ret;

	ret = snx_write_volatile(chip, live & ~layout->srp0);
	if (ret)
		return ret;

	ret = snx_reload_stored(chip);
	if (ret)
		return ret;

	return snx_write_volatile(chip, live);
}

/* Nothing but the stored word can have brought these values into the registers. */
static bool is_seen_stored(const struct snx_chip *chip, const struct status_write *write,
			   struct snx_words before)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 live = chip->status.now.live;
	u32 changes = (write->word ^ before.stored) & write->registers & snx_storable_bits(layout);
	u32 compared = changes | (write->registers & layout->rewritable);

	return !((live ^ write->word) & compared) && !(changes & ~(live ^ before.live));
}

/* Send a stored write, and find out what the chip holds then. */
static int store_and_look(struct snx_chip *chip, const struct status_write *write, bool *ignored)
{
	struct snx_status *status = &chip->status;
	struct snx_words before = status->now;
	int ret;

	/* A freeze hides the word. If a dip ended that now, a guess would be stored. */
	if (!status->stored_known)
		return -EPERM;

	ret = send_status(chip, write);
	if (ret)
		return ret;

	*ignored = !chip->job.seen_busy && status->now.live == before.live;
	if (status->stored_known)
		return 0;

	if (is_seen_stored(chip, write, before)) {
		before.stored = snx_replace_bits(before.stored, write->registers, write->word);
	} else {
		/* A volatile value may be hiding either a success or a failure. */
		ret = snx_reveal_stored(chip);
		if (ret != -EPERM || !*ignored || status->stored_known)
			return ret;
	}

	/* It is all stored, or else the registers are frozen, and none of it is. */
	status->now.stored = before.stored;
	status->stored_known = true;
	return ret;
}

/**
 * snx_write_stored() - store registers, with one command
 * @chip: a chip whose registers were just read
 * @registers: the whole of one, or of SR1 and SR2
 * @word: their new values; volatile values in them may be lost
 * @named: the one-time bit that the user asked for, or 0; no other is burnt
 *
 * Return: 0, -EPERM or an errno.
 */
int snx_write_stored(struct snx_chip *chip, u32 registers, u32 word, u32 named)
{
	const struct status_write write = { registers, word, true, named };
	u32 compared = registers & (chip->part->layout->rewritable | named);
	bool ignored = true;
	int tries, ret;

	/* A command that was missed is sent again. One that the chip has failed at is not. */
	for (tries = 0; (chip->status.now.stored ^ word) & compared; tries++) {
		if (!ignored)
			return -EPERM;
		if (tries == SNX_TRIES)
			return give_up(chip, &write);

		ret = store_and_look(chip, &write, &ignored);
		if (ret)
			return ret;
	}
	return 0;
}
