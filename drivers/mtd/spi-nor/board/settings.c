// SPDX-License-Identifier: GPL-2.0
/* The status bits that a user may set: until power-off, stored, or for good. */
#include "board.h"

/* Find the status @bits for a drive strength. Return: 0, or -EINVAL with the choices logged. */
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

/* Have snx_configure() apply a volatile setting from now on. */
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

/* Change a setting until power-off. */
int snx_change_setting(struct snx_chip *chip, struct snx_bits setting)
{
	const struct snx_status *status = &chip->status;
	u32 to_clear = setting.mask & ~setting.values;
	struct snx_change change = {};
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_check_visible(chip, setting.mask) ?: snx_status_learn_burnt(chip, to_clear);
	if (ret)
		return snx_end(chip, ret);

	if (status->now.stored & status->known & chip->part->layout->one_time & to_clear) {
		snx_err(chip, "that setting was made permanent, and cannot be taken back\n");
		return snx_end(chip, -EROFS);
	}

	change.target.live = snx_with_bits(status->now.live, setting);
	change.target.stored = status->now.stored;
	ret = snx_status_change(chip, change);
	if (!ret)
		snx_keep_in_force(chip, setting.mask, setting.values);
	return snx_end(chip, ret);
}

/* Change one bit that is not one-time, now and after every power cycle. */
int snx_store_setting(struct snx_chip *chip, struct snx_bits setting)
{
	struct snx_status *status = &chip->status;
	struct snx_change change = { .store = setting.mask };
	u32 bit = setting.mask;
	bool in_use;
	int ret;

	/* With QE, the chip may drive the two pins, which such a board ties to a supply rail. */
	if (setting.values & chip->part->layout->quad_enable && !snx_is_wired_for_quad(chip)) {
		snx_err(chip, "quad-enable needs four lines; if they are wired, set spi-rx-bus-width = <4>\n");
		return -EINVAL;
	}

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_check_visible(chip, bit) ?: snx_status_learn(chip, bit);
	if (ret)
		return snx_end(chip, ret);
	if (!(status->known & bit) && !snx_is_frozen(chip)) {
		snx_err(chip, "a reset does not show what this chip stores in SR3; use the volatile setting\n");
		return snx_end(chip, -EOPNOTSUPP);
	}

	/* A bit that the bus mode needs stays in force until the driver gives it back. */
	in_use = snx_needed_bits(chip).values & bit;
	change.target.stored = snx_with_bits(status->now.stored, setting);
	change.target.live = in_use ? status->now.live : snx_with_bits(status->now.live, setting);
	ret = snx_status_change(chip, change);
	if (ret)
		return snx_end(chip, ret);

	let_go_of(chip, bit);
	if (in_use && !setting.values) {
		status->borrowed.mask |= bit;
		status->borrowed.values &= ~bit;
	}
	return snx_end(chip, 0);
}

static bool moves_protection(const struct snx_part *part, u32 word, u32 bit)
{
	return !snx_range_equal(snx_decode(part, word), snx_decode(part, word | bit));
}

static bool would_surprise(const struct snx_chip *chip, u32 bit)
{
	const struct snx_part *part = chip->part;
	struct snx_words words = chip->status.now;

	/* Frozen registers refuse the bit anyway, and say so. */
	if (words.live & part->layout->ppb || snx_map_bits(part->layout) & ~chip->status.learnt)
		return false;

	/* A bit that is in doubt may not be burnt yet. */
	words.stored &= snx_sure_bits(&chip->status);
	if (moves_protection(part, words.live, bit) || moves_protection(part, words.stored, bit))
		return true;

	/* PPB would freeze the stored lock, which is not the one that the user sees. */
	return bit == part->layout->ppb && (words.live ^ words.stored) & snx_map_bits(part->layout);
}

/* Burn the one-time setting that the user named. */
int snx_make_permanent(struct snx_chip *chip, u32 bit)
{
	int ret;

	if (!snx_permanent_is_allowed()) {
		snx_err(chip, "permanent settings are switched off; set the module parameter allow_permanent\n");
		return -EACCES;
	}

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_ensure_no_lift(chip) ?: snx_prove_otp_mode(chip) ?:
	      snx_status_learn(chip, snx_map_bits(chip->part->layout));
	if (ret)
		return snx_end(chip, ret);

	if (would_surprise(chip, bit)) {
		snx_err(chip, "that setting would change what is protected; undo the lock, or make it persistent, first\n");
		return snx_end(chip, -EBUSY);
	}

	ret = snx_status_burn(chip, bit);
	if (!ret)
		let_go_of(chip, bit);
	return snx_end(chip, ret);
}
