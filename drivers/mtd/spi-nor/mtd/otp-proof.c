// SPDX-License-Identifier: GPL-2.0
/*
 * Can this controller read OTP and the unique ID? The stock driver never asks for
 * them, so some controllers get them wrong and report success. What cannot be
 * shown to be right is not offered.
 */
#include <linux/string.h>

#include "mtd.h"

#define PROOF_SIZE	16

static int read_array(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_read_array(chip, address, len, buf);
}

/* Security register 0 is the SFDP table, which makes for an answer that is known in advance. */
static int prove_by_sfdp(struct snx_chip *chip, const u8 *array, bool *proven)
{
	u8 sfdp[PROOF_SIZE], otp[PROOF_SIZE];
	int ret;

	ret = snx_read_twice(chip, SPINOR_OP_RDSFDP, 0, sfdp, PROOF_SIZE);
	if (ret)
		return ret;

	ret = snx_read_twice(chip, chip->part->otp.read, 0, otp, PROOF_SIZE);
	if (ret)
		return ret;

	/* An array that begins with a copy of the table would pass too. */
	*proven = !memcmp(sfdp, otp, PROOF_SIZE) && memcmp(sfdp, array, PROOF_SIZE);
	return 0;
}

/* Blank cells and a bus that nothing drives look alike. */
static bool says_nothing(const u8 *bytes, size_t len)
{
	return !memchr_inv(bytes, 0xff, len) || !memchr_inv(bytes, 0, len);
}

/*
 * A command that a bus monitor drops gives the idle level everywhere. If that is
 * high, nothing tells it from blank OTP, and only a write will fail.
 */
static int finds_only_zeroes(struct snx_chip *chip, bool *only_zeroes)
{
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	u8 bytes[PROOF_SIZE];
	unsigned int i;
	int ret;

	*only_zeroes = true;
	for (i = 0; i < regions->n_regions && *only_zeroes; i++) {
		ret = snx_read_twice(chip, chip->part->otp.read,
				     regions->base + i * regions->offset, bytes, PROOF_SIZE);
		if (ret)
			return ret;
		*only_zeroes = !memchr_inv(bytes, 0, PROOF_SIZE);
	}
	if (!*only_zeroes)
		return 0;

	/* The user may have written those zeroes, but not any at address 0. */
	ret = snx_read_at(chip, chip->part->otp.read, 0, chip->io, PROOF_SIZE);
	*only_zeroes = !memchr_inv(chip->io, 0, PROOF_SIZE);
	return ret;
}

/*
 * What the command finds at address 0 is not known, and need not be steady, but it
 * must never be the array's data. That shows nothing on a blank chip. So the unique
 * ID, whose command has the same form and is as foreign to a controller, must come too.
 */
static int prove_by_contrast(struct snx_chip *chip, const u8 *array, bool *proven)
{
	const struct snx_unique_id *id = &chip->part->unique_id;
	u8 witness[SNX_UNIQUE_ID_MAX];
	int readings, ret;
	bool dropped;

	ret = finds_only_zeroes(chip, &dropped);
	if (ret || dropped)
		return ret;

	for (readings = 0; readings < 2 && !says_nothing(array, PROOF_SIZE); readings++) {
		ret = snx_read_at(chip, chip->part->otp.read, 0, chip->io, PROOF_SIZE);
		if (ret)
			return ret;
		if (!memcmp(chip->io, array, PROOF_SIZE))
			return 0;
	}

	ret = snx_read_twice(chip, id->read, 0, witness, id->len);
	if (ret)
		return ret;

	*proven = !says_nothing(witness, id->len) && memcmp(witness, array, id->len);
	return 0;
}

/*
 * Some controllers hand every read with an address to an engine that sends a
 * read command of its own, and so return the array.
 */
static int prove_user_otp(struct snx_chip *chip, bool *proven)
{
	const struct snx_otp_access *otp = &chip->part->otp;
	u8 array[PROOF_SIZE];
	int ret;

	if (!snx_controller_suits_otp(chip->nor.spimem, chip->part))
		return 0;

	if (otp->proof == SNX_OTP_ANY_READ) {
		ret = snx_read_at(chip, otp->read, 0, chip->io, 1);
		*proven = !ret;
		return ret;
	}

	ret = snx_read_twice_with(chip, read_array, 0, 0, array, PROOF_SIZE);
	if (ret)
		return ret;

	if (otp->proof == SNX_OTP_SHOWS_SFDP)
		return prove_by_sfdp(chip, array, proven);
	return prove_by_contrast(chip, array, proven);
}

/*
 * An ID that has no address of its own must be read in one command. A controller
 * that splits it, openly or not, gets its first bytes again.
 */
static int prove_unique_id(struct snx_chip *chip, bool otp_proven, bool *proven)
{
	const struct snx_unique_id *id = &chip->part->unique_id;
	unsigned int half = id->len / 2;
	int ret;

	if (!id->address &&
	    (!otp_proven || !snx_can_read_at_once(chip->nor.spimem, id->read, id->len)))
		return 0;

	ret = snx_read_twice(chip, id->read, id->address, chip->unique_id, id->len);
	if (ret)
		return ret;

	*proven = id->address || memcmp(chip->unique_id, chip->unique_id + half, half);
	return 0;
}

static void report_absence(struct snx_chip *chip, const char *what)
{
	dev_warn(chip->dev, "the controller cannot read %s, which is therefore not offered; the array is not affected\n",
		 what);
}

/**
 * snx_offer_proven_otp() - offer user OTP and the unique ID, if they can be read
 * @chip: scanned, and not yet registered
 *
 * Return: 0, also if either is left out, or an errno.
 */
int snx_offer_proven_otp(struct snx_chip *chip)
{
	bool has_id = chip->part->unique_id.len;
	bool otp_proven = false, id_proven = false;
	int ret;

	ret = prove_user_otp(chip, &otp_proven);
	if (ret && !snx_is_unsupported(ret))
		return ret;

	if (has_id) {
		ret = prove_unique_id(chip, otp_proven, &id_proven);
		if (ret && !snx_is_unsupported(ret))
			return ret;
	}

	ret = snx_check_present(chip);
	if (ret)
		return ret;

	if (otp_proven)
		snx_offer_user_otp(chip);
	if (id_proven)
		snx_offer_unique_id(chip);

	if (has_id && !id_proven)
		report_absence(chip, otp_proven ? "the unique ID" : "OTP or the unique ID");
	else if (!otp_proven)
		report_absence(chip, "OTP");
	return 0;
}
