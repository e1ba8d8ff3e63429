// SPDX-License-Identifier: GPL-2.0
/* The choices of a board or a user: from properties, parameters and sysfs. */
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "chip.h"

/* Built in, the prefix would be that of spi-nor. */
#ifndef MODULE
#undef MODULE_PARAM_PREFIX
#define MODULE_PARAM_PREFIX "spi_nor_extra."
#endif

static bool no_wp;
module_param(no_wp, bool, 0644);
MODULE_PARM_DESC(no_wp, "WP# is not wired: locks do not set SRP, as with the no-wp property");

static bool allow_permanent;
module_param(allow_permanent, bool, 0644);
MODULE_PARM_DESC(allow_permanent, "Let make_permanent in sysfs burn one-time settings");

const char * const snx_pin_functions[2] = { "hold", "reset" };

/**
 * snx_has_no_wp() - must locks leave SRP alone?
 * @chip: the chip
 *
 * Return: true if the board or the module parameter says so.
 */
bool snx_has_no_wp(const struct snx_chip *chip)
{
	return READ_ONCE(no_wp) || device_property_read_bool(chip->dev, "no-wp");
}

/**
 * snx_encode_drive() - find the status bits for a drive strength
 * @chip: a chip that has the setting
 * @percent: the strength
 * @bits: receives them
 *
 * Return: 0, or -EINVAL with the choices logged.
 */
int snx_encode_drive(struct snx_chip *chip, u32 percent, u32 *bits)
{
	const struct snx_layout *layout = chip->part->layout;
	const u8 *choices = layout->drive_percent;
	u32 i;

	for (i = 0; i < ARRAY_SIZE(layout->drive_percent); i++) {
		if (choices[i] == percent) {
			*bits = i << __ffs(layout->drive);
			return 0;
		}
	}

	snx_err(chip, "%s has no drive strength of %u percent; choose %u, %u, %u or %u\n",
		chip->part->info.name, percent, choices[0], choices[1], choices[2], choices[3]);
	return -EINVAL;
}

static void keep_in_force(struct snx_chip *chip, u32 mask, u32 bits)
{
	chip->status.config_mask |= mask;
	chip->status.config = snx_replace_bits(chip->status.config, mask, bits);
}

static bool board_asks(struct snx_chip *chip, const char *property, bool part_can)
{
	if (!device_property_present(chip->dev, property))
		return false;

	if (!part_can)
		dev_warn(chip->dev, "%s does not support %s, which is ignored; remove it from the device tree\n",
			 chip->part->info.name, property);
	return part_can;
}

/**
 * snx_read_board_settings() - note the properties, for snx_configure() to apply
 * @chip: an identified chip
 *
 * A bad property is reported and skipped: the chip may hold the root file system.
 */
void snx_read_board_settings(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const char *function = "";
	u32 percent = 0, bits;
	int pin;

	chip->volatile_locks = board_asks(chip, "volatile-locks", layout->transient);
	chip->erase_suspend = board_asks(chip, "erase-suspend", chip->part->suspend.suspend);

	if (board_asks(chip, "high-frequency-mode", layout->high_frequency))
		keep_in_force(chip, layout->high_frequency, U32_MAX);

	if (board_asks(chip, "drive-strength-percent", layout->drive)) {
		device_property_read_u32(chip->dev, "drive-strength-percent", &percent);
		if (!snx_encode_drive(chip, percent, &bits))
			keep_in_force(chip, layout->drive, bits);
	}

	if (board_asks(chip, "pin-function", layout->reset_pin)) {
		device_property_read_string(chip->dev, "pin-function", &function);
		pin = match_string(snx_pin_functions, ARRAY_SIZE(snx_pin_functions), function);
		if (pin < 0)
			dev_warn(chip->dev, "pin-function is ignored; make it hold or reset\n");
		else
			keep_in_force(chip, layout->reset_pin, pin ? U32_MAX : 0);
	}
}

/**
 * snx_change_setting() - change volatile bits, and keep them so
 * @chip: a prepared chip
 * @mask: the setting
 * @bits: its new value
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_change_setting(struct snx_chip *chip, u32 mask, u32 bits)
{
	struct snx_status *status = &chip->status;
	int ret = snx_learn_one_time_bits(chip, mask & ~bits);

	if (ret)
		return ret;

	if (status->stored_known && status->stored & chip->part->layout->one_time & mask & ~bits) {
		snx_err(chip, "that setting was made permanent, and cannot be taken back\n");
		return -EROFS;
	}

	ret = snx_status_set(chip, snx_replace_bits(status->live, mask, bits));
	if (!ret)
		keep_in_force(chip, mask, bits);
	return ret;
}

static bool moves_protection(const struct snx_chip *chip, u32 word, u32 bit)
{
	return !snx_range_equal(snx_decode(chip->part, word), snx_decode(chip->part, word | bit));
}

/**
 * snx_make_permanent() - burn the one-time setting that the user named
 * @chip: a prepared chip
 * @bit: the setting
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_make_permanent(struct snx_chip *chip, u32 bit)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	int ret;

	if (!READ_ONCE(allow_permanent)) {
		snx_err(chip, "permanent settings are switched off; set the module parameter allow_permanent\n");
		return -EACCES;
	}

	if (!(status->live & layout->ppb)) {
		ret = snx_status_learn(chip);
		if (ret)
			return ret;

		/* PPB would freeze something other than what the user sees. */
		if (moves_protection(chip, status->live, bit) ||
		    moves_protection(chip, status->stored, bit) ||
		    (bit == layout->ppb &&
		     (status->live ^ status->stored) & snx_map_bits(layout))) {
			snx_err(chip, "that setting would change what is protected; undo the lock, or make it persistent, first\n");
			return -EBUSY;
		}
	}

	ret = snx_status_burn(chip, bit);
	if (!ret)
		status->config_mask &= ~bit;
	return ret;
}
