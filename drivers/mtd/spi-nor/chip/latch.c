// SPDX-License-Identifier: GPL-2.0
/* The write enable latch, as a witness of commands that leave no other trace. */
#include "chip.h"

/* Send a write enable or disable, and see whether the latch has followed. */
static int switch_latch(struct snx_chip *chip, bool on, bool *followed)
{
	u8 status;
	int ret;

	ret = snx_command(chip, on ? SPINOR_OP_WREN : SPINOR_OP_WRDI);
	if (ret)
		return ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &status);
	if (ret)
		return ret;

	*followed = (status & (SR_WEL | SR_WIP)) == (on ? SR_WEL : 0);
	return 0;
}

/**
 * snx_set_latch() - send a write enable or disable until the latch is seen to follow
 * @chip: an idle chip, out of OTP mode
 * @on: which
 *
 * Return: 0 or an errno.
 */
int snx_set_latch(struct snx_chip *chip, bool on)
{
	bool followed;
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		/*
		 * A chip that was just powered ignores a write enable. en25qa32b hides
		 * the latch if it has missed the command to leave OTP mode.
		 */
		if (tries && on) {
			snx_pause(SNX_WRITABLE_AFTER_US);
			ret = snx_command(chip, SPINOR_OP_WRDI);
			if (ret)
				return ret;
		}

		ret = switch_latch(chip, on, &followed);
		if (ret)
			return ret;
		if (followed)
			return 0;
	}
	return snx_report_gone(chip);
}

/**
 * snx_check_takes_writes() - see the write enable latch go on and off again
 * @chip: an idle chip
 *
 * Return: 0 or an errno.
 */
int snx_check_takes_writes(struct snx_chip *chip)
{
	int ret;

	ret = snx_set_latch(chip, true);
	if (ret)
		return ret;

	return snx_set_latch(chip, false);
}
