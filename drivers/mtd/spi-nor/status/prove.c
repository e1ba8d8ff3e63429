// SPDX-License-Identifier: GPL-2.0
/*
 * Commands whose failure can look just like their success, if it is steady. A bus
 * monitor that drops 3Ah leaves SR1 and the array where OTP is expected, and some
 * chips keep SR3 over a reset. Each is put to a test before anything rests on it.
 */
#include <linux/string.h>

#include "status.h"

#define SR3	SNX_REGISTER_MASK(SNX_REG_SR3)

/* A chip that is not in OTP mode would have shown SR1. */
static bool registers_differ(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	u8 compared = snx_byte_of(layout->one_time | layout->zeroes, SNX_REG_OTP);
	u32 live = chip->status.now.live;

	/* A one-time bit in the place of the latch is a proof in itself. */
	if (layout->one_time & SNX_OTP_SR(SR_WEL))
		return true;
	return (snx_byte_of(live, SNX_REG_SR1) ^ snx_byte_of(live, SNX_REG_OTP)) & compared;
}

/* A chip that is not in OTP mode would show the array. */
static int compare_cells(struct snx_chip *chip, bool *differ, bool *blank)
{
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	size_t len = regions->len;
	u8 *cells = chip->nor.bouncebuf;
	int ret;

	ret = snx_read_otp_cells(chip, regions->base, cells, len);
	if (ret)
		return ret;

	ret = snx_read_twice(chip, chip->part->otp.read, regions->base, cells + len, len);
	if (ret)
		return ret;

	*differ = memcmp(cells, cells + len, len);
	*blank = !memchr_inv(cells, 0xff, len);
	return 0;
}

/* Set BP0 for a moment. In OTP mode that bit is reserved, and so must not show. */
static int try_marker(struct snx_chip *chip, enum snx_proof *proof)
{
	u32 live = chip->status.now.live;
	bool frozen = snx_is_frozen(chip);
	u8 shown;
	int ret;

	ret = snx_write_volatile(chip, live | SNX_SR1(SR_BP0));
	if (ret == -EPERM) {
		/* There is no test then. A refusal that no freeze explains hints at a monitor. */
		*proof = frozen ? SNX_LIKELY : SNX_DOUBTFUL;
	} else if (ret) {
		return ret;
	}

	ret = snx_confirm_otp_register(chip, &shown);
	if (ret)
		return ret;

	ret = snx_write_volatile(chip, live);
	if (ret)
		return ret;

	return shown & SR_BP0 ? snx_report_dropped(chip, chip->part->otp.enter) : 0;
}

/* A monitor that lets one of the vendor's own commands through is taken to allow the other. */
static int prove_by_progress_register(struct snx_chip *chip)
{
	const struct snx_progress *progress = &chip->part->progress;
	u8 value;
	int ret;

	ret = snx_set_latch(chip, true);
	if (ret)
		return ret;

	ret = snx_read_register_twice(chip, progress->read, &value);
	if (ret)
		return ret;

	ret = snx_leave_otp_mode(chip);
	if (ret)
		return ret;

	if (value == 0xff || !(value & progress->latch))
		return snx_report_dropped(chip, chip->part->otp.enter);
	return 0;
}

static int try_each_proof(struct snx_chip *chip, enum snx_proof *proof)
{
	const struct snx_part *part = chip->part;
	bool differ = false, blank = false;
	int ret;

	*proof = SNX_PROVEN;
	if (!part->otp.enter || registers_differ(chip))
		return 0;

	/* Only where OTP is offered is the controller known to read it. */
	if (chip->nor.mtd._read_user_prot_reg) {
		ret = compare_cells(chip, &differ, &blank);
		if (ret)
			return ret;
		if (differ)
			return 0;
	}

	if (part->layout->transient & SNX_SR1(SR_BP0)) {
		snx_begin_change(chip, 0);
		return snx_end_change(chip, try_marker(chip, proof));
	}

	*proof = blank ? SNX_LIKELY : SNX_DOUBTFUL;
	return part->progress.latch ? prove_by_progress_register(chip) : 0;
}

/**
 * snx_test_otp_mode() - see whether 3Ah has an effect at all
 * @chip: a chip whose registers were just read
 *
 * Return: 0 with the answer in @chip->status.otp_mode, -EOPNOTSUPP if it has
 * none, or an errno.
 */
int snx_test_otp_mode(struct snx_chip *chip)
{
	enum snx_proof proof;
	int ret;

	ret = try_each_proof(chip, &proof);
	chip->status.otp_mode = ret ? SNX_UNTESTED : proof;
	return ret;
}

/**
 * snx_prove_otp_mode() - snx_test_otp_mode(), for what must not rest on a doubt
 * @chip: a chip whose registers were just read
 *
 * Return: 0, also for a part without that mode, -EOPNOTSUPP, or an errno.
 */
int snx_prove_otp_mode(struct snx_chip *chip)
{
	int ret;

	ret = snx_test_otp_mode(chip);
	if (ret)
		return ret;

	if (chip->status.otp_mode == SNX_DOUBTFUL)
		return snx_report_dropped(chip, chip->part->otp.enter);
	return 0;
}

/**
 * snx_status_survey() - the first reading of the registers
 * @chip: an idle chip
 *
 * Return: 0, with @chip->status.hidden saying what is out of reach, or an errno.
 */
int snx_status_survey(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	int ret;

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	/* SR1 in the place of these bits would have the array refuse what the chip allows. */
	if (status->hidden || !(status->now.live & layout->one_time & snx_map_bits(layout)))
		return 0;

	ret = snx_prove_otp_mode(chip);
	if (ret != -EOPNOTSUPP)
		return ret;

	status->unreachable = SNX_REGISTER_MASK(SNX_REG_OTP);
	return snx_status_read(chip) ?: snx_status_restore(chip);
}

/* Give the pin's function the other value, and see whether a reset takes that back. */
static int try_reset_on_sr3(struct snx_chip *chip)
{
	u32 marker = chip->part->layout->reset_pin;
	struct snx_status *status = &chip->status;
	u32 stored = status->now.stored;
	u32 live = status->now.live;
	int ret;

	ret = snx_write_volatile(chip, snx_replace_bits(live, marker, ~stored));
	if (ret)
		return ret;

	ret = snx_reveal_stored(chip);
	if (ret)
		return ret;

	status->sr3_reloads = !((status->now.stored ^ stored) & marker);
	status->now.stored = snx_replace_bits(status->now.stored, marker, stored);
	return snx_write_volatile(chip, live);
}

/**
 * snx_status_learn_settings() - snx_status_learn(), for SR3 too
 * @chip: a chip whose registers were just read
 * @known: receives the bits of the stored word that are known
 *
 * Return: 0 with the registers as they were, or an errno.
 */
int snx_status_learn_settings(struct snx_chip *chip, u32 *known)
{
	struct snx_status *status = &chip->status;
	int ret;

	*known = 0;
	ret = snx_status_learn(chip);
	if (ret)
		return ret;
	if (!status->stored_known)
		return 0;

	if (!status->sr3_reloads && chip->part->layout->reset_pin & SR3) {
		snx_begin_change(chip, 0);
		ret = snx_end_change(chip, try_reset_on_sr3(chip));

		/* WP# may have gone low since the stored word was learnt. */
		if (ret && (ret != -EPERM || status->restore_live))
			return ret;
	}

	if (status->stored_known)
		*known = status->sr3_reloads ? U32_MAX : ~SR3;
	return 0;
}
