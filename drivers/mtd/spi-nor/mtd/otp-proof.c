// SPDX-License-Identifier: GPL-2.0
/*
 * Can this controller read OTP and the unique ID? The stock driver never asks for
 * them, so some controllers get them wrong and report success. What cannot be
 * shown to be right is not offered.
 */
#include <linux/string.h>

#include "mtd.h"

#define PROOF_SIZE	16

/*
 * Some controllers hand every read with an address to an engine that sends a
 * read command of its own, and so return the array. Security register 0 is the
 * SFDP table, which makes for an answer that is known in advance.
 */
static int prove_security_registers(struct snx_chip *chip, bool *proven)
{
	u8 sfdp[PROOF_SIZE];
	int ret;

	ret = snx_read_at(chip, SPINOR_OP_RDSFDP, 0, chip->io, PROOF_SIZE);
	if (ret)
		return ret;
	memcpy(sfdp, chip->io, PROOF_SIZE);

	ret = snx_read_at(chip, chip->part->otp.read, 0, chip->io, PROOF_SIZE);
	if (ret)
		return ret;
	if (memcmp(sfdp, chip->io, PROOF_SIZE))
		return 0;

	/* An array that begins with a copy of the table would have passed too. */
	ret = snx_read_array(chip, 0, PROOF_SIZE, chip->nor.bouncebuf);
	if (ret)
		return ret;

	*proven = memcmp(sfdp, chip->nor.bouncebuf, PROOF_SIZE);
	return 0;
}

static int prove_user_otp(struct snx_chip *chip, bool *proven)
{
	int ret;

	if (!snx_controller_suits_otp(chip->nor.spimem, chip->part))
		return 0;

	if (chip->part->otp.sfdp_at_zero)
		return prove_security_registers(chip, proven);

	/* In OTP mode any read command serves, provided that the controller runs it. */
	ret = snx_read_at(chip, chip->part->otp.read, 0, chip->io, 1);
	if (ret)
		return ret;

	*proven = true;
	return 0;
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

	ret = snx_read_at(chip, id->read, id->address, chip->io, id->len);
	if (ret)
		return ret;

	memcpy(chip->unique_id, chip->io, id->len);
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
