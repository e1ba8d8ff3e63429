// SPDX-License-Identifier: GPL-2.0
/* What guards the status registers themselves. */
#include "status.h"

/**
 * snx_protection_mode() - decode SRP1, SRP0 and PPB
 * @layout: of a part
 * @word: a status word
 *
 * Return: what can keep the registers from being written.
 */
enum snx_protection_mode snx_protection_mode(const struct snx_layout *layout, u32 word)
{
	if (word & layout->ppb || (word & layout->srp1 && word & layout->srp0))
		return SNX_PERMANENT;
	if (word & layout->srp1)
		return SNX_LOCK_DOWN;
	if (word & layout->srp0 && !(word & layout->wp_disable))
		return SNX_HARDWARE;
	return SNX_SOFTWARE;
}

/**
 * snx_report_not_taken() - say that a status write failed although nothing forbade it
 * @chip: the chip
 *
 * Return: -EIO.
 */
int snx_report_not_taken(struct snx_chip *chip)
{
	snx_err(chip, "the chip did not take a status write; check its supply and wiring\n");
	return -EIO;
}

/**
 * snx_report_refusal() - say why the chip has not taken a status write
 * @chip: the chip
 *
 * Return: -EPERM if its registers are frozen, or else -EIO.
 */
int snx_report_refusal(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;

	switch (snx_protection_mode(layout, chip->status.now.live)) {
	case SNX_PERMANENT:
		snx_err(chip, "the status register is frozen for good by %s; only another chip will help\n",
			layout->ppb ? "PPB" : "SRP1:SRP0 = 11");
		return -EPERM;
	case SNX_LOCK_DOWN:
		snx_err(chip, "the status register is frozen by lock-down; power-cycle the chip\n");
		return -EPERM;
	case SNX_HARDWARE:
		snx_err(chip, "the status register is frozen by WP#; drive that pin high\n");
		return -EPERM;
	default:
		return snx_report_not_taken(chip);
	}
}
