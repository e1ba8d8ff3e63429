// SPDX-License-Identifier: GPL-2.0
/* The volatile bits that the driver keeps in force: the user's settings, and the bus mode's. */
#include "status.h"

static u32 with_bits(u32 word, struct snx_bits bits)
{
	return snx_replace_bits(word, bits.mask, bits.values);
}

/**
 * snx_configure() - put the user's volatile settings and the bus mode's bits in force
 * @chip: an idle chip whose registers were just read
 *
 * Bits such as QE are set until power-off only. That costs no wear, and after a
 * power cycle the boot loader finds the chip as it expects.
 *
 * Return: 0, also if frozen registers have forced a narrower mode, or an errno.
 */
int snx_configure(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	struct snx_bits *borrowed = &status->borrowed;
	u32 newly_borrowed = snx_missing_bits(chip) & ~borrowed->mask;
	u32 word;
	int ret;

	borrowed->values = snx_replace_bits(borrowed->values, newly_borrowed, status->now.live);
	borrowed->mask |= newly_borrowed;

	word = with_bits(status->now.live, status->kept);
	ret = snx_write_volatile(chip, with_bits(word, snx_needed_bits(chip)));
	if (ret)
		return ret;

	if ((status->now.live ^ word) & status->kept.mask) {
		snx_warn(chip, "the chip refused a drive, frequency or pin setting; release WP# or lock-down, then set it in sysfs\n");
		status->kept.values = status->now.live;
	}

	if (!snx_missing_bits(chip))
		return 0;

	snx_warn(chip, "cannot set the chip up for quad I/O, so using a narrower mode; release WP# or lock-down, then rebind\n");
	return snx_narrow_to_fit(chip);
}

/**
 * snx_give_back_bits() - undo what snx_configure() did for the driver's own sake
 * @chip: an idle chip
 *
 * A warm reboot keeps volatile bits, and QE or WXDIS would leave the boot loader
 * without WP#. Any later request works in a narrower mode.
 *
 * Return: 0, also if the registers are frozen, or an errno.
 */
int snx_give_back_bits(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int ret;

	if (!status->borrowed.mask)
		return 0;

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	ret = snx_write_volatile(chip, with_bits(status->now.live, status->borrowed));
	if (ret)
		return ret;

	return snx_narrow_to_fit(chip);
}
