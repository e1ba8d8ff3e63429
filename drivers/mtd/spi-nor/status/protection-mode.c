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
 * snx_is_frozen() - can the registers themselves be why a write is refused?
 * @chip: a chip whose registers were just read
 *
 * Return: true unless they are in software protection mode.
 */
bool snx_is_frozen(const struct snx_chip *chip)
{
	return snx_protection_mode(chip->part->layout, chip->status.now.live) != SNX_SOFTWARE;
}

/**
 * snx_explain_freeze() - say why a request has failed with -EPERM
 * @chip: the chip
 */
void snx_explain_freeze(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;

	switch (snx_protection_mode(layout, chip->status.now.live)) {
	case SNX_PERMANENT:
		snx_err(chip, "the status register is frozen for good by %s; only another chip will help\n",
			layout->ppb ? "PPB" : "SRP1:SRP0 = 11");
		break;
	case SNX_LOCK_DOWN:
		snx_err(chip, "the status register is frozen by lock-down; power-cycle the chip\n");
		break;
	case SNX_HARDWARE:
		snx_err(chip, "the status register is frozen by WP#; drive that pin high\n");
		break;
	case SNX_SOFTWARE:
		break;
	}
}
