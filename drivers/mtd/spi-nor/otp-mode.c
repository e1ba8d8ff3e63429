// SPDX-License-Identifier: GPL-2.0
/* The mode in which OTP shadows the top sectors, and a one-time register SR1. */
#include "chip.h"

/**
 * snx_enter_otp_mode() - map OTP in, on a part that has such a mode
 * @chip: the chip
 *
 * After any later error, snx_finish() leaves the mode.
 *
 * Return: 0 or an errno.
 */
int snx_enter_otp_mode(struct snx_chip *chip)
{
	return chip->part->otp.enter ? snx_command(chip, chip->part->otp.enter) : 0;
}

static int check_otp_register_shows(struct snx_chip *chip)
{
	u32 known = chip->part->layout->one_time & SNX_OTP_SR(0xff);
	int value = snx_read_register(chip, SPINOR_OP_RDSR);

	if (value < 0)
		return value;
	if ((SNX_OTP_SR(value) ^ chip->status.live) & known)
		return snx_report_gone(chip);
	return 0;
}

/**
 * snx_start_otp_job() - snx_start_job(), in OTP mode if the part has one
 * @chip: a prepared chip whose registers were just read
 * @job: what comes next
 *
 * A chip that missed the mode would change its array or SR1 instead. That shows
 * wherever the two registers differ; on en25qa32b, WEL always makes them differ.
 *
 * Return: 0 or an errno.
 */
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job)
{
	if (!chip->part->otp.enter)
		return snx_start_job(chip, job);

	return snx_enter_otp_mode(chip) ?: check_otp_register_shows(chip) ?:
	       snx_start_job(chip, job) ?: check_otp_register_shows(chip);
}

static int check_wel(struct snx_chip *chip, bool set)
{
	int status = snx_read_register(chip, SPINOR_OP_RDSR);

	if (status < 0)
		return status;
	return (status & (SR_WEL | SR_WIP)) == (set ? SR_WEL : 0) ? 0 : snx_report_gone(chip);
}

/**
 * snx_leave_otp_mode() - map the array back in, on a part that has an OTP mode
 * @chip: the chip
 *
 * No register shows the mode, and a status write that lands in it burns bits.
 * But the command that leaves it also clears WEL, which can be watched.
 *
 * Return: 0 or an errno.
 */
int snx_leave_otp_mode(struct snx_chip *chip)
{
	if (!chip->part->otp.enter)
		return 0;

	return snx_command(chip, SPINOR_OP_WRDI) ?:
	       snx_write_enable(chip) ?:
	       check_wel(chip, true) ?:
	       snx_command(chip, SPINOR_OP_WRDI) ?:
	       check_wel(chip, false);
}
