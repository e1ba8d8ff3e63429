// SPDX-License-Identifier: GPL-2.0
/* The volatile bits that the driver keeps in force: the user's settings, and the bus mode's. */
#include "status.h"

static int apply_settings(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int ret;

	ret = snx_write_volatile(chip, snx_with_bits(status->now.live, status->kept));
	if (ret <= 0)
		return ret;

	snx_warn(chip, "the chip refused a drive, frequency or pin setting; release WP# or lock-down, then set it in sysfs\n");
	status->kept.values = status->now.live;
	return 0;
}

static int apply_bus_mode(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	struct snx_bits *borrowed = &status->borrowed;
	u32 newly_borrowed = snx_missing_bits(chip) & ~borrowed->mask & ~status->hidden;
	u32 latency = chip->part->layout->latency;
	int ret;

	/* A latency is not given back: every other reader counts on the default too. */
	newly_borrowed &= ~latency;
	borrowed->values = snx_replace_bits(borrowed->values, newly_borrowed, status->now.live);
	borrowed->mask |= newly_borrowed;

	ret = snx_write_volatile(chip, snx_with_bits(status->now.live, snx_needed_bits(chip)));
	if (ret <= 0)
		return ret;

	if (snx_missing_bits(chip) & latency)
		snx_warn(chip, "cannot clear the chip's read latency, so only 03h works; release WP# or lock-down, or set spi-max-frequency to %u at most\n",
			 chip->part->slow_read_hz);
	else if (snx_missing_bits(chip))
		snx_warn(chip, "cannot set the chip up for quad I/O, so using a narrower mode; release WP# or lock-down, then rebind\n");
	return snx_narrow_to_fit(chip);
}

/**
 * snx_configure() - make the chip agree with the user's volatile settings and the bus mode
 * @chip: the chip
 *
 * Bits such as QE are set until power-off only. That costs no wear, and after a
 * power cycle the boot loader finds the chip as it expects. Where the chip will
 * not follow, the setting or the mode gives way, with a warning.
 *
 * Return: 0 once they agree, or an errno.
 */
int snx_configure(struct snx_chip *chip)
{
	int ret;

	ret = apply_settings(chip);
	if (ret)
		return ret;

	return apply_bus_mode(chip);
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

	ret = snx_write_volatile(chip, snx_with_bits(status->now.live, status->borrowed));
	return snx_narrow_to_fit(chip) ?: min(ret, 0);
}
