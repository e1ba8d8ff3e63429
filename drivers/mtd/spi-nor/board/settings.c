// SPDX-License-Identifier: GPL-2.0
/* The status bits that a user may set: until power-off, stored, or for good. */
#include "board.h"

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

/**
 * snx_keep_in_force() - have snx_configure() apply a volatile setting from now on
 * @chip: the chip
 * @mask: the setting
 * @bits: its value
 */
void snx_keep_in_force(struct snx_chip *chip, u32 mask, u32 bits)
{
	struct snx_bits *kept = &chip->status.kept;

	kept->mask |= mask;
	kept->values = snx_replace_bits(kept->values, mask, bits);
}

/* The user has chosen this bit's stored value, so no earlier volatile one is to come back. */
static void let_go_of(struct snx_chip *chip, u32 bit)
{
	chip->status.kept.mask &= ~bit;
	chip->status.borrowed.mask &= ~bit;
}

/**
 * snx_change_setting() - change a setting until power-off
 * @chip: a chip whose registers were just read
 * @setting: its bits, and their new values
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_change_setting(struct snx_chip *chip, struct snx_bits setting)
{
	const struct snx_status *status = &chip->status;
	u32 to_clear = setting.mask & ~setting.values;
	struct snx_words target;
	int ret;

	ret = snx_status_learn_burnt(chip, to_clear);
	if (ret)
		return ret;

	target = status->now;
	if (status->stored_known && target.stored & chip->part->layout->one_time & to_clear) {
		snx_err(chip, "that setting was made permanent, and cannot be taken back\n");
		return -EROFS;
	}

	target.live = snx_with_bits(target.live, setting);
	ret = snx_status_change(chip, target);
	if (ret)
		return ret;

	snx_keep_in_force(chip, setting.mask, setting.values);
	return 0;
}

/**
 * snx_store_setting() - change a setting now and after every power cycle
 * @chip: a chip whose registers were just read
 * @setting: one bit that is not one-time, and its new value
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_store_setting(struct snx_chip *chip, struct snx_bits setting)
{
	struct snx_status *status = &chip->status;
	u32 value = setting.values;
	u32 bit = setting.mask;
	struct snx_words target;
	bool in_use;
	u32 known;
	int ret;

	/* With QE, the chip may drive the two pins, which such a board ties to a supply rail. */
	if (value & chip->part->layout->quad_enable && !snx_is_wired_for_quad(chip)) {
		snx_err(chip, "quad-enable needs four lines; if they are wired, set spi-rx-bus-width = <4>\n");
		return -EINVAL;
	}

	ret = snx_status_learn_settings(chip, &known);
	if (ret)
		return ret;
	if (!(known & bit) && snx_is_frozen(chip))
		return -EPERM;
	if (!(known & bit)) {
		snx_err(chip, "a reset does not show what this chip stores in SR3; use the volatile setting\n");
		return -EOPNOTSUPP;
	}

	/* A bit that the bus mode needs stays in force until the driver gives it back. */
	in_use = snx_needed_bits(chip).values & bit;
	target = status->now;
	target.stored = snx_replace_bits(target.stored, bit, value);
	if (!in_use)
		target.live = snx_replace_bits(target.live, bit, value);

	ret = snx_status_change(chip, target);
	if (ret)
		return ret;

	let_go_of(chip, bit);
	if (in_use && !value) {
		status->borrowed.mask |= bit;
		status->borrowed.values &= ~bit;
	}
	return 0;
}

static bool moves_protection(const struct snx_part *part, u32 word, u32 bit)
{
	return !snx_range_equal(snx_decode(part, word), snx_decode(part, word | bit));
}

static bool would_surprise(const struct snx_part *part, struct snx_words words, u32 bit)
{
	if (moves_protection(part, words.live, bit) || moves_protection(part, words.stored, bit))
		return true;

	/* PPB would freeze the stored lock, which is not the one that the user sees. */
	return bit == part->layout->ppb && (words.live ^ words.stored) & snx_map_bits(part->layout);
}

/**
 * snx_make_permanent() - burn the one-time setting that the user named
 * @chip: a chip whose registers were just read
 * @bit: the setting
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_make_permanent(struct snx_chip *chip, u32 bit)
{
	int ret;

	if (!snx_permanent_is_allowed()) {
		snx_err(chip, "permanent settings are switched off; set the module parameter allow_permanent\n");
		return -EACCES;
	}

	ret = snx_prove_otp_mode(chip);
	if (ret)
		return ret;

	ret = snx_status_learn(chip);
	if (ret)
		return ret;

	/* Frozen registers refuse the bit anyway, and say so. */
	if (chip->status.stored_known && !(chip->status.now.live & chip->part->layout->ppb) &&
	    would_surprise(chip->part, chip->status.now, bit)) {
		snx_err(chip, "that setting would change what is protected; undo the lock, or make it persistent, first\n");
		return -EBUSY;
	}

	ret = snx_status_burn(chip, bit);
	if (ret)
		return ret;

	let_go_of(chip, bit);
	return 0;
}
