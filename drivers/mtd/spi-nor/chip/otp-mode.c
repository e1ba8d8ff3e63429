// SPDX-License-Identifier: GPL-2.0
/*
 * Eon's OTP mode. In it, OTP takes the place of the top sectors, and a register
 * of one-time bits takes the place of SR1. So the same command means different
 * things in and out of it, and no register shows which.
 *
 * The write enable latch stands in as the witness. All that ends the mode, be it
 * 04h, a reset or a dip in the supply, clears the latch too. So:
 *
 * - On entry, the latch is set, and 3Ah then sent twice. From there on, a chip
 *   that would take a write is in the mode, though it may have missed a command.
 * - On exit, 04h is sent twice, and seen to clear the latch.
 *
 * After an error it is snx_end() that leaves the mode. On other parts, entering
 * and leaving it does nothing.
 */
#include "chip.h"

static u8 one_time_bits(const struct snx_chip *chip)
{
	return snx_byte_of(chip->part->layout->one_time, SNX_REG_OTP);
}

/* The register is read before and after, and must differ in the latch and nothing else. */
static int try_to_enter(struct snx_chip *chip, u8 *value, bool *proven)
{
	u8 enter = chip->part->otp.enter;
	const u8 commands[] = { SPINOR_OP_WREN, enter, enter };
	/* On en25qa32b a one-time bit hides the latch, so it must not show there. */
	u8 latch = SR_WEL & ~one_time_bits(chip);
	unsigned int i;
	u8 after;
	int ret;

	ret = snx_command(chip, enter);
	if (ret)
		return ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, value);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		ret = snx_command(chip, commands[i]);
		if (ret)
			return ret;
	}

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &after);
	if (ret)
		return ret;

	*proven = after == (*value | latch) && !(after & SR_WIP);
	return 0;
}

/**
 * snx_leave_otp_mode() - map the array and SR1 back in, and clear the latch
 * @chip: an idle chip
 *
 * Return: 0 or an errno.
 */
int snx_leave_otp_mode(struct snx_chip *chip)
{
	int ret;

	if (!chip->part->otp.enter)
		return 0;

	ret = snx_command(chip, SPINOR_OP_WRDI);
	if (ret)
		return ret;

	return snx_check_takes_writes(chip);
}

/**
 * snx_read_otp_register() - read the register of one-time bits, twice
 * @chip: an idle chip that has the mode
 * @value: receives it; FFh, which it cannot hold, if the mode or the reading is in doubt
 *
 * Return: 0 or an errno.
 */
int snx_read_otp_register(struct snx_chip *chip, u8 *value)
{
	bool proven;
	int ret;

	ret = try_to_enter(chip, value, &proven);
	if (ret)
		return ret;
	if (!proven)
		*value = 0xff;

	return snx_leave_otp_mode(chip);
}

/**
 * snx_confirm_otp_register() - snx_read_otp_register(), until there is no doubt
 * @chip: an idle chip that has the mode
 * @value: receives the register
 *
 * Return: 0 or an errno.
 */
int snx_confirm_otp_register(struct snx_chip *chip, u8 *value)
{
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		ret = snx_read_otp_register(chip, value);
		if (ret)
			return ret;
		if (*value != 0xff)
			return 0;
	}
	return snx_report_noise(chip);
}

/* This leaves the latch set. */
static int enter_otp_mode(struct snx_chip *chip)
{
	u8 expected = snx_byte_of(chip->status.now.live, SNX_REG_OTP);
	int tries, ret;
	bool proven;
	u8 value;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		ret = try_to_enter(chip, &value, &proven);
		if (ret)
			return ret;
		if (proven && !((value ^ expected) & one_time_bits(chip)))
			return 0;

		ret = snx_leave_otp_mode(chip);
		if (ret)
			return ret;
	}
	return snx_report_gone(chip);
}

/**
 * snx_start_otp_job() - snx_start_job(), in OTP mode
 * @chip: an idle chip whose registers were just read
 * @job: what comes next
 *
 * Return: 0 or an errno.
 */
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job)
{
	int ret;

	ret = snx_start_job(chip, job);
	if (ret)
		return ret;

	return chip->part->otp.enter ? enter_otp_mode(chip) : 0;
}

/**
 * snx_enter_otp_mode_unlatched() - enter the mode for a volatile write
 * @chip: an idle chip that has the mode, and whose latch is clear
 *
 * With the latch set, a chip that missed the 50h would burn what comes next. So
 * the proof has to come afterwards, from reading both registers: at worst the
 * byte has become a volatile value of SR1.
 *
 * Return: 0 or an errno.
 */
int snx_enter_otp_mode_unlatched(struct snx_chip *chip)
{
	int ret;

	ret = snx_command(chip, chip->part->otp.enter);
	if (ret)
		return ret;

	return snx_command(chip, chip->part->otp.enter);
}

static int read_in_otp_mode(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	int ret;

	ret = enter_otp_mode(chip);
	if (ret)
		return ret;

	ret = snx_read_at(chip, opcode, address, buf, len);
	if (ret) {
		/* Even a controller that refused the read leaves the mode to be ended. */
		chip->unsettled = true;
		return ret;
	}

	return snx_leave_otp_mode(chip);
}

/**
 * snx_read_otp_cells() - read user OTP, twice
 * @chip: an idle chip whose registers were just read
 * @address: as the chip counts
 * @buf: any buffer but @chip->io
 * @len: bytes, within one region
 *
 * Each reading enters the mode anew, so a dip shows the array to only one of them.
 *
 * Return: 0 or an errno.
 */
int snx_read_otp_cells(struct snx_chip *chip, u32 address, u8 *buf, size_t len)
{
	const struct snx_otp_access *otp = &chip->part->otp;
	int ret;

	ret = snx_read_twice_with(chip, otp->enter ? read_in_otp_mode : snx_read_at, otp->read,
				  address, buf, len);
	if (ret)
		return ret;

	return snx_check_present(chip);
}
