// SPDX-License-Identifier: GPL-2.0
/* Reading the status word. No reading is noted unless it could be true, and came twice. */
#include "status.h"

/* Read the registers that need no mode. */
static int read_plain_registers(struct snx_chip *chip, u32 *word)
{
	const struct snx_register *registers = chip->part->layout->registers;
	enum snx_register_index i;
	u8 value;
	int ret;

	*word = 0;
	for (i = SNX_REG_SR1; i <= SNX_REG_SR3; i++) {
		if (!registers[i].read)
			continue;

		ret = snx_read_register(chip, registers[i].read, &value);
		if (ret)
			return ret;
		*word |= (u32)value << (i * BITS_PER_BYTE);
	}
	return 0;
}

/* The second reading of each register comes after the first of all, so no dip can tear the word. */
static int read_word(struct snx_chip *chip, u32 *word, bool *confirmed)
{
	u8 otp_register = 0;
	u32 first;
	int ret;

	ret = read_plain_registers(chip, &first);
	if (ret)
		return ret;

	if (chip->part->layout->registers[SNX_REG_OTP].read) {
		ret = snx_read_otp_register(chip, &otp_register);
		if (ret)
			return ret;
	}

	ret = read_plain_registers(chip, word);
	if (ret)
		return ret;

	*confirmed = *word == first;
	*word |= SNX_OTP_SR(otp_register);
	return 0;
}

/* Return: the registers that show an idle chip busy, a reserved bit, or a line left high. */
static u32 untrue_registers(const struct snx_layout *layout, u32 word)
{
	u32 wrong = word & (SNX_SR1(SR_WIP) | layout->zeroes);
	enum snx_register_index i;
	u32 untrue = 0;

	/* A chip that shows every loose bit as 1 can have all ones in SR3 of its own. */
	if (layout->loose && (word & layout->loose) == layout->loose)
		word &= ~SNX_REGISTER_MASK(SNX_REG_SR3);

	for (i = 0; i < SNX_REGISTERS; i++)
		if (snx_byte_of(wrong, i) || snx_byte_of(word, i) == 0xff)
			untrue |= SNX_REGISTER_MASK(i);
	return untrue;
}

/* A register that is untrue every time, on a chip that answers, is hidden. */
static int read_confirmed_word(struct snx_chip *chip, u32 *word, u32 *hidden)
{
	u32 always_untrue = U32_MAX;
	int tries, ret;
	bool confirmed;

	for (tries = 1; tries <= 2 * SNX_TRIES; tries++) {
		ret = read_word(chip, word, &confirmed);
		if (ret)
			return ret;

		*hidden = untrue_registers(chip->part->layout, *word);
		always_untrue &= *hidden;
		if (!confirmed || *hidden != always_untrue || (*hidden && tries < SNX_TRIES))
			continue;

		if (*hidden & SNX_REGISTER_MASK(SNX_REG_SR1))
			return snx_report_gone(chip);
		return snx_check_present(chip);
	}
	return snx_report_noise(chip);
}

/**
 * snx_status_read() - read every register into @chip->status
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
	u32 word, hidden;
	int ret;

	ret = read_confirmed_word(chip, &word, &hidden);
	if (ret)
		return ret;

	status->hidden = hidden | status->unreachable;
	word &= snx_storable_bits(layout) | layout->transient;
	now->live = snx_replace_bits(word, status->hidden, now->live);
	if (!status->stored_known)
		snx_forget_stored(chip);

	/* A bit that takes no volatile value shows what is stored. */
	now->stored = snx_replace_bits(now->stored, ~layout->transient, now->live);
	return 0;
}

/**
 * snx_check_visible() - refuse to go on with a status word of which a part is hidden
 * @chip: a chip whose registers were just read
 *
 * Return: 0 or -EOPNOTSUPP.
 */
int snx_check_visible(struct snx_chip *chip)
{
	const struct snx_part *part = chip->part;
	enum snx_register_index index;

	if (!chip->status.hidden)
		return 0;

	index = __ffs(chip->status.hidden) / BITS_PER_BYTE;
	if (index == SNX_REG_OTP)
		return snx_report_dropped(chip, part->otp.enter);
	return snx_report_dropped(chip, part->layout->registers[index].read);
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
