// SPDX-License-Identifier: GPL-2.0
/* Reading the status word, and keeping track of what is known of the stored one. */
#include "status.h"

/* Take one reading of one register. */
int snx_read_status_register(struct snx_chip *chip, enum snx_register_index index, u8 *value)
{
	u8 opcode = chip->part->layout->registers[index].read;

	if (index == SNX_REG_OTP)
		return snx_read_in_otp_mode(chip, opcode, 0, value, 1);
	return snx_read_register(chip, opcode, value);
}

/* A &snx_reader for all registers, so that a dip in the supply cannot tear the word. */
static int read_registers(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	enum snx_register_index i;
	int ret = 0;

	memset(buf, 0, len);
	for (i = 0; i < SNX_REGISTERS && !ret; i++)
		if (chip->part->layout->registers[i].read)
			ret = snx_read_status_register(chip, i, &buf[i]);
	return ret;
}

/*
 * A register whose opcode is dropped can read all ones. In SR2 that would show a
 * suspended job, but in SR3 it can be true. It is believed once SR3 has read anything
 * else, or if the chip shows ones in its other reserved bits, but never where it
 * would lock the array.
 */
static u32 hidden_registers(const struct snx_chip *chip, u32 raw)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 hidden = 0;

	if (snx_is_dropped(chip, chip->part->otp.enter))
		hidden |= SNX_OTP_SR_MASK;
	if (snx_byte_of(raw, SNX_REG_SR2) == 0xff)
		hidden |= SNX_SR2_MASK;

	if (snx_byte_of(raw, SNX_REG_SR3) != 0xff)
		return hidden;
	if (layout->block_locks)
		return hidden | SNX_SR3_MASK;
	if (raw & snx_own_reserved_bits(layout, raw) & ~SNX_SR3_MASK & ~hidden)
		return hidden;
	return hidden | (chip->status.hidden & SNX_SR3_MASK);
}

/* A bit that takes no volatile value always shows what is stored. */
static u32 plainly_stored_bits(const struct snx_layout *layout)
{
	return ~(layout->transient | layout->may_be_volatile);
}

/**
 * snx_status_read() - read every register, twice, into @chip->status
 * @chip: an idle chip
 *
 * A bus monitor may hide any register but SR1. The array works without them.
 *
 * Return: 0, or an errno with nothing noted.
 */
int snx_status_read(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	struct snx_words *now = &status->now;
	u8 bytes[SNX_REGISTERS];
	u32 taken;
	int ret;

	ret = snx_read_twice_with(chip, read_registers, 0, 0, bytes, sizeof(bytes));
	if (ret)
		return ret;
	if (bytes[SNX_REG_SR1] & SR_WIP)
		return snx_report_gone(chip);

	status->raw = get_unaligned_le32(bytes);
	status->hidden = hidden_registers(chip, status->raw);

	/* A hidden SR3 may truly be all ones. If a reset shows that, they are to be put back. */
	taken = ~status->hidden | (layout->block_locks ? 0 : SNX_SR3_MASK);
	taken &= snx_storable_bits(layout) | layout->transient;
	now->live = snx_replace_bits(now->live, taken, status->raw);
	now->stored = snx_replace_bits(now->stored, ~status->learnt, now->live);
	snx_note_stored(chip, plainly_stored_bits(layout));
	return 0;
}

/**
 * snx_check_visible() - refuse to go by bits that a bus monitor hides
 * @chip: the chip
 * @bits: of the status word
 *
 * Return: 0 or -EOPNOTSUPP.
 */
int snx_check_visible(struct snx_chip *chip, u32 bits)
{
	const struct snx_part *part = chip->part;
	enum snx_register_index index;

	if (!(chip->status.hidden & bits))
		return 0;

	index = __ffs(chip->status.hidden & bits) / BITS_PER_BYTE;
	if (index == SNX_REG_OTP)
		return snx_report_dropped(chip, part->otp.enter);
	return snx_report_dropped(chip, part->layout->registers[index].read);
}

/**
 * snx_check_map_in_use() - refuse to go by BP bits that the chip does not go by
 * @chip: the chip
 * @word: its live or its stored status word
 *
 * Return: 0 or -EOPNOTSUPP.
 */
int snx_check_map_in_use(struct snx_chip *chip, u32 word)
{
	if (!(word & chip->part->layout->block_locks))
		return 0;

	snx_err(chip, "WPS is set, and this driver does not manage a lock for each block; clear WPS in the boot loader\n");
	return -EOPNOTSUPP;
}

/* The caller has seen that these @bits now show their stored values. */
void snx_note_stored(struct snx_chip *chip, u32 bits)
{
	struct snx_status *status = &chip->status;

	status->now.stored = snx_replace_bits(status->now.stored, bits, status->now.live);
	status->found = snx_replace_bits(status->found, bits, status->now.live);
	status->learnt |= bits;
	status->known |= bits;
}

/* For a chip that is new, or that someone else has changed. */
void snx_forget_stored(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;

	/* A change that was cut short may have left other values in force than it found. */
	if (!status->must_roll_back)
		status->found = 0;
	status->found |= status->now.live;
	status->now.stored = status->now.live;
	status->learnt = plainly_stored_bits(chip->part->layout);
	status->known = status->learnt;
}

/**
 * snx_is_sure_of_range() - does a stored word protect the same, whichever bits are burnt?
 * @chip: the chip
 * @stored: the word, in which a one-time bit that is in doubt is set
 *
 * Return: true if so.
 */
bool snx_is_sure_of_range(const struct snx_chip *chip, u32 stored)
{
	const struct snx_part *part = chip->part;
	u32 doubtful = part->layout->one_time & ~snx_sure_bits(&chip->status);

	return snx_range_equal(snx_decode(part, stored), snx_decode(part, stored & ~doubtful));
}
