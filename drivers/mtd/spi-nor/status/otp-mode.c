// SPDX-License-Identifier: GPL-2.0
/*
 * Does 3Ah have an effect at all? A bus monitor that drops it leaves SR1 and the
 * array where OTP is expected, and every reading agrees with the last. So something
 * must be seen to differ in OTP mode, before a change or an answer rests on the mode.
 */
#include <linux/string.h>

#include "status.h"

/* Both registers define this bit, so neither shows the other's there. */
#define MARKER	SNX_SR1(SR_BP1)

bool snx_otp_register_differs(const struct snx_chip *chip)
{
	u32 raw = chip->status.raw;

	return snx_byte_of(raw, SNX_REG_SR1) != snx_byte_of(raw, SNX_REG_OTP);
}

/* Just after power-up the chip ignores 06h, and this does not wait for that to pass. */
static int try_to_set_wel(struct snx_chip *chip)
{
	int ret = snx_command(chip, SPINOR_OP_WREN) ?: snx_check_wel(chip, true);

	return ret == -EAGAIN ? 0 : ret;
}

static int read_with_wel_set(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return try_to_set_wel(chip) ?: snx_read_in_otp_mode(chip, opcode, address, buf, len);
}

/* Where a one-time bit takes the place of WEL, that bit is clear by now, and must stay so. */
static int compare_wel(struct snx_chip *chip, bool *proven)
{
	u8 value;
	int ret;

	ret = snx_read_twice_with(chip, read_with_wel_set, SPINOR_OP_RDSR, 0, &value, 1);
	*proven = !ret && !(value & SR_WEL);
	return ret;
}

static int compare_cells(struct snx_chip *chip, bool *proven, bool *blank)
{
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	u8 *cells = chip->nor.bouncebuf;
	size_t len = regions->len;
	int ret;

	ret = snx_read_otp(chip, regions->base, cells, len);
	if (ret)
		return ret;

	ret = snx_read_twice(chip, chip->part->otp.read, regions->base, cells + len, len);
	if (ret)
		return ret;

	*proven = memcmp(cells, cells + len, len);
	*blank = !memchr_inv(cells, 0xff, len);
	return 0;
}

/* Give a bit of SR1 the other value for a moment. */
static int compare_marker(struct snx_chip *chip, void *proven)
{
	u32 live = chip->status.now.live;
	int ret;

	ret = snx_flip_volatile(chip, MARKER);
	if (ret)
		return ret;

	*(bool *)proven = snx_otp_register_differs(chip);
	return snx_write_volatile_bits(chip, SNX_SR1_MASK, live & ~chip->part->layout->srp0);
}

static int read_progress_with_wel_set(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf,
				      size_t len)
{
	return snx_command(chip, SPINOR_OP_WREN) ?: snx_read_register(chip, opcode, buf) ?:
	       snx_write_disable(chip);
}

/* A monitor that lets one of the vendor's own commands through is taken to allow the other. */
static int try_progress_register(struct snx_chip *chip, bool *proven)
{
	const struct snx_progress *progress = &chip->part->progress;
	u8 value;
	int ret;

	ret = snx_prepare_to_write(chip);
	if (ret)
		return ret;

	ret = snx_read_twice_with(chip, read_progress_with_wel_set, progress->read, 0, &value, 1);
	*proven = !ret && value != 0xff && value & progress->latch;
	return ret;
}

static int find_proof(struct snx_chip *chip, bool *proven)
{
	const struct snx_layout *layout = chip->part->layout;
	bool blank = true;
	int ret;

	if (layout->one_time & SNX_OTP_SR(SR_WEL))
		return compare_wel(chip, proven);

	/* Only where OTP is offered is the controller known to read it. */
	if (chip->nor.mtd._read_user_prot_reg) {
		ret = compare_cells(chip, proven, &blank);
		if (ret || *proven)
			return ret;
	}

	if (!(layout->transient & MARKER))
		return blank ? try_progress_register(chip, proven) : 0;

	/* Frozen registers allow no test, but take no write that could go astray either. */
	ret = snx_status_experiment(chip, compare_marker, proven);
	if (ret != -EPERM)
		return ret;

	*proven = true;
	return 0;
}

/**
 * snx_prove_otp_mode() - see that 3Ah has an effect
 * @chip: the chip; this may change a volatile value for a moment
 *
 * Return: 0, also for a part without that mode; -EOPNOTSUPP; or another errno.
 */
int snx_prove_otp_mode(struct snx_chip *chip)
{
	u8 enter = chip->part->otp.enter;
	bool proven = false;
	int ret;

	if (!enter || snx_otp_register_differs(chip))
		return 0;

	/* A dip in the supply can spoil one try. */
	ret = find_proof(chip, &proven);
	if (!ret && !proven)
		ret = find_proof(chip, &proven);
	if (ret)
		return ret;

	return proven ? 0 : snx_report_dropped(chip, enter);
}

/**
 * snx_confirm_otp_mode_left() - see that 04h has an effect
 * @chip: the chip
 *
 * Otherwise it is still in OTP mode, where both registers read alike. WEL tells,
 * unless 06h never arrives either. Such a board must still be read.
 *
 * Return: 0 or an errno.
 */
int snx_confirm_otp_mode_left(struct snx_chip *chip)
{
	int ret;

	if (!chip->part->otp.enter || snx_otp_register_differs(chip))
		return 0;

	ret = chip->learnt.takes_wren ? 0 : try_to_set_wel(chip);
	if (ret)
		return ret;

	return chip->learnt.takes_wren ? snx_prepare_to_write(chip) : snx_write_disable(chip);
}

/* SR1 in the place of the OTP-mode register would move a lock, or fake a burnt bit. */
static bool needs_proof_at_probe(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;

	if (status->now.live & layout->one_time || layout->one_time & SNX_OTP_SR(SR_WEL))
		return true;
	return layout->transient && (status->now.live & SNX_SR1_MASK || status->hidden);
}

/**
 * snx_status_probe() - the first reading of the registers
 * @chip: an idle chip
 *
 * Return: 0, with @chip->status.hidden saying what is out of reach, or an errno.
 */
int snx_status_probe(struct snx_chip *chip)
{
	struct snx_status *status = &chip->status;
	int ret;

	status->hidden = SNX_SR3_MASK;
	ret = snx_status_read(chip);
	if (ret)
		return ret;

	snx_forget_stored(chip);
	ret = needs_proof_at_probe(chip) ? snx_prove_otp_mode(chip) : 0;
	if (ret != -EOPNOTSUPP)
		return ret;

	/* What was taken for that register was SR1. */
	__set_bit(chip->part->otp.enter, chip->learnt.dropped);
	status->now.live &= ~SNX_OTP_SR_MASK;
	status->rollback.target.live &= ~SNX_OTP_SR_MASK;
	snx_forget_stored(chip);
	return snx_status_read(chip);
}
