// SPDX-License-Identifier: GPL-2.0
/*
 * A chip's settings at probe: the module's parameters, and then the board's
 * properties. A bad property is reported and skipped, because the chip may hold
 * the root file system.
 */
#include <linux/property.h>

#include "board.h"

static bool board_asks(struct snx_chip *chip, const char *property, bool part_can)
{
	if (!device_property_present(chip->dev, property))
		return false;

	if (!part_can)
		dev_warn(chip->dev, "%s does not support %s, which is ignored; remove it from the device tree\n",
			 chip->part->info.name, property);
	return part_can;
}

static bool is_switched_on(struct snx_chip *chip, const char *property, bool parameter,
			   bool part_can)
{
	return board_asks(chip, property, part_can) || (parameter && part_can);
}

static void read_erase_size(struct snx_chip *chip)
{
	u32 bytes = 0;

	if (!device_property_present(chip->dev, "erase-size"))
		return;

	device_property_read_u32(chip->dev, "erase-size", &bytes);
	if (snx_is_erase_size(bytes))
		chip->settings.erase_size = bytes;
	else
		dev_warn(chip->dev, "erase-size is ignored; make it 4096 or 65536\n");
}

static void read_drive_strength(struct snx_chip *chip)
{
	u32 mask = chip->part->layout->drive;
	u32 percent = 0, bits;

	if (!board_asks(chip, "drive-strength-percent", mask))
		return;

	device_property_read_u32(chip->dev, "drive-strength-percent", &percent);
	if (!snx_encode_drive(chip, percent, &bits))
		snx_keep_in_force(chip, mask, bits);
}

static void read_pin_function(struct snx_chip *chip)
{
	u32 bit = chip->part->layout->reset_pin;
	const char *function = "";
	int is_reset;

	if (!board_asks(chip, "pin-function", bit))
		return;

	device_property_read_string(chip->dev, "pin-function", &function);
	is_reset = match_string(snx_pin_functions, ARRAY_SIZE(snx_pin_functions), function);
	if (is_reset < 0)
		dev_warn(chip->dev, "pin-function is ignored; make it hold or reset\n");
	else
		snx_keep_in_force(chip, bit, is_reset ? bit : 0);
}

/**
 * snx_read_board_settings() - note the settings; snx_configure() applies them later
 * @chip: an identified chip
 */
void snx_read_board_settings(struct snx_chip *chip)
{
	const struct snx_settings *parameters = &snx_parameters;
	const struct snx_layout *layout = chip->part->layout;
	struct snx_settings *settings = &chip->settings;

	chip->parameters = parameters;
	settings->verify = READ_ONCE(parameters->verify);
	settings->erase_size = READ_ONCE(parameters->erase_size) ?: chip->part->stock_erase_size;
	chip->declared.expected = snx_may_be_declared(chip);
	settings->no_wp = device_property_present(chip->dev, "no-wp");
	settings->quad_wp = device_property_present(chip->dev, "quad-wp");
	settings->quad_program = is_switched_on(chip, "quad-program", parameters->quad_program,
						!chip->part->lacks_quad_program);
	settings->volatile_locks = is_switched_on(chip, "volatile-locks",
						  parameters->volatile_locks, layout->transient);
	settings->erase_suspend = is_switched_on(chip, "erase-suspend", parameters->erase_suspend,
						 chip->part->suspend.suspend);

	if (board_asks(chip, "high-frequency-mode", layout->high_frequency))
		snx_keep_in_force(chip, layout->high_frequency, layout->high_frequency);

	read_erase_size(chip);
	read_drive_strength(chip);
	read_pin_function(chip);
}
