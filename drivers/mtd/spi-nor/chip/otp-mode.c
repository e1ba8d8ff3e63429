// SPDX-License-Identifier: GPL-2.0
/*
 * Eon's OTP mode. In it, OTP takes the place of the top sectors, and a register
 * of one-time bits takes the place of SR1. On other parts, entering and leaving
 * it does nothing.
 */
#include "chip.h"

/**
 * snx_enter_otp_mode() - map OTP in
 * @chip: the chip
 *
 * After any later error, it is snx_end() that leaves the mode.
 *
 * Return: 0 or an errno.
 */
int snx_enter_otp_mode(struct snx_chip *chip)
{
	if (!chip->part->otp.enter)
		return 0;

	return snx_command(chip, chip->part->otp.enter);
}

static int check_otp_register_shows(struct snx_chip *chip)
{
	u32 known = chip->part->layout->one_time & SNX_REGISTER_MASK(SNX_REG_OTP);
	u8 value;
	int ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &value);
	if (ret)
		return ret;

	if ((SNX_OTP_SR(value) ^ chip->status.now.live) & known)
		return snx_report_gone(chip);
	return 0;
}

/**
 * snx_start_otp_job() - snx_start_job(), in OTP mode
 * @chip: an idle chip whose registers were just read
 * @job: what comes next
 *
 * A chip that missed the mode would change its array or SR1 instead. That shows
 * wherever the two registers differ. On en25qa32b, WEL makes them differ either
 * before the write enable or after it, so both are checked.
 *
 * Return: 0 or an errno.
 */
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job)
{
	int ret;

	if (!chip->part->otp.enter)
		return snx_start_job(chip, job);

	ret = snx_enter_otp_mode(chip);
	if (ret)
		return ret;

	ret = check_otp_register_shows(chip);
	if (ret)
		return ret;

	ret = snx_start_job(chip, job);
	if (ret)
		return ret;

	return check_otp_register_shows(chip);
}

/**
 * snx_start_otp_read() - snx_enter_otp_mode(), with the checks of snx_start_otp_job()
 * @chip: an idle chip whose registers were just read
 *
 * A chip that missed the mode would show its array as OTP.
 *
 * Return: 0 or an errno.
 */
int snx_start_otp_read(struct snx_chip *chip)
{
	if (!chip->part->otp.enter)
		return 0;

	return snx_start_otp_job(chip, SNX_PROGRAM);
}

/**
 * snx_leave_otp_mode() - map the array back in
 * @chip: the chip
 *
 * No register shows the mode, and a status write that lands in it burns bits.
 * But the command that leaves it also clears WEL, which can be watched.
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
