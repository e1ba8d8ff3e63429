// SPDX-License-Identifier: GPL-2.0
/*
 * Can this controller read user OTP and the unique ID? The stock driver never asks for
 * them, so some controllers get them wrong and report success. What cannot be shown
 * to be right is not offered. The unique ID is read once, and is the factory OTP.
 */
#include <linux/string.h>

#include "mtd.h"

#define PROOF_SIZE	16

static int snx_mtd_factory_info(struct mtd_info *mtd, size_t len, size_t *retlen,
				struct otp_info *info)
{
	if (READ_ONCE(mtd_to_snx(mtd)->gone))
		return -ENODEV;
	if (len < sizeof(*info))
		return -ENOSPC;

	*info = (struct otp_info){ .length = mtd_to_snx(mtd)->part->unique_id.len, .locked = 1 };
	*retlen = sizeof(*info);
	return 0;
}

static int snx_mtd_factory_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen,
				u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	ssize_t count;

	if (READ_ONCE(chip->gone))
		return -ENODEV;

	count = memory_read_from_buffer(buf, len, &from, chip->unique_id,
					chip->part->unique_id.len);
	if (count < 0)
		return count;

	*retlen = count;
	return 0;
}

static int read_array(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_read_checked(chip, (struct snx_range){ address, len }, buf, NULL);
}

/*
 * Some controllers hand every read with an address to an engine that sends a read
 * command of its own, and so return the array. A bus monitor that drops the command
 * leaves the line flat. A reply that is neither has come from the command itself.
 */
static int judge_reply(struct snx_chip *chip, u32 address, const u8 *reply, size_t len,
		       enum snx_proof *proof)
{
	u8 array[PROOF_SIZE];
	int ret;

	if (snx_is_flat(reply, len))
		return 0;

	ret = snx_read_twice_with(chip, read_array, 0, address, array, len);
	if (!ret)
		*proof = memcmp(reply, array, len) ? SNX_PROVEN : SNX_DISPROVEN;
	return ret;
}

/* 48h shows that it works by data in a region, or by the SFDP table that some chips have at 0. */
static int try_security_registers(struct snx_chip *chip, enum snx_proof *proof)
{
	const struct spi_nor_otp_organization *regions = snx_otp_regions(chip->part);
	u8 opcode = chip->part->otp.read, reply[PROOF_SIZE];
	bool only_zeroes;
	unsigned int i;
	int ret;

	/* On other chips this reply need not be steady, so it is read once. */
	ret = snx_read_at(chip, opcode, 0, chip->io, 4);
	if (ret)
		return ret;

	only_zeroes = !memchr_inv(chip->io, 0, 4);
	if (!memcmp(chip->io, "SFDP", 4))
		ret = judge_reply(chip, 0, "SFDP", 4, proof);

	for (i = 0; i < regions->n_regions && !ret && *proof != SNX_PROVEN; i++) {
		u32 address = regions->base + i * regions->offset;

		ret = snx_read_at(chip, opcode, address, chip->io, PROOF_SIZE);
		if (ret)
			return ret;

		/* Blank cells prove nothing, and are not worth a second reading. */
		only_zeroes &= !memchr_inv(chip->io, 0, PROOF_SIZE);
		if (!snx_is_flat(chip->io, PROOF_SIZE))
			ret = snx_read_twice(chip, opcode, address, reply, PROOF_SIZE) ?:
			      judge_reply(chip, address, reply, PROOF_SIZE, proof);
	}

	/* If the line is high instead, nothing tells a dropped 48h from blank OTP. */
	if (only_zeroes)
		*proof = SNX_DISPROVEN;
	return ret;
}

static int prove_user_otp(struct snx_chip *chip, enum snx_proof *proof)
{
	const struct snx_unique_id *id = &chip->part->unique_id;
	const struct snx_otp_access *otp = &chip->part->otp;
	u8 reply[SNX_UNIQUE_ID_MAX];
	int ret;

	if (!snx_controller_suits_otp(chip->nor.spimem, chip->part))
		return 0;

	/* In OTP mode it is read as the array is, so the command need only run. */
	if (otp->enter) {
		ret = snx_read_at(chip, otp->read, 0, chip->io, 1);
		*proof = ret ? SNX_DISPROVEN : SNX_PROVEN;
		return ret;
	}

	ret = try_security_registers(chip, proof);
	if (ret || *proof != SNX_UNTESTED)
		return ret;

	/* OTP is blank. 4Bh has the same form, and is as foreign to a controller. */
	return snx_read_twice(chip, id->read, 0, reply, id->len) ?:
	       judge_reply(chip, 0, reply, id->len, proof);
}

/* Return: 0, -EOPNOTSUPP if the controller cannot read it, or an errno. */
static int read_unique_id(struct snx_chip *chip, bool otp_works)
{
	const struct snx_unique_id *id = &chip->part->unique_id;
	unsigned int half = id->len / 2;
	u8 *bytes = chip->unique_id;
	int ret;

	/* An ID with no address of its own must be read in one command. */
	if (!id->address &&
	    (!otp_works || !snx_can_read_at_once(chip->nor.spimem, id->read, id->len)))
		return -EOPNOTSUPP;

	ret = snx_read_twice(chip, id->read, id->address, bytes, id->len);
	if (ret || id->address || snx_is_flat(bytes, id->len))
		return ret;

	/* A controller that splits the command in secret gets the first bytes again. */
	return memcmp(bytes, bytes + half, half) ? 0 : -EOPNOTSUPP;
}

static void report_absence(struct snx_chip *chip, const char *what)
{
	dev_warn(chip->dev, "the controller cannot read %s, which is therefore not offered; the array is not affected\n",
		 what);
}

/* Offer user OTP and the unique ID, as far as they can be read. */
int snx_probe_otp(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	enum snx_proof proof = SNX_UNTESTED;
	struct mtd_info *mtd = &chip->nor.mtd;
	size_t id_len = chip->part->unique_id.len;
	bool otp_works;
	int ret;

	if (chip->status.hidden & (snx_protection_bits(layout) | snx_otp_lock_bits(layout)))
		return 0;

	ret = prove_user_otp(chip, &proof);
	if (ret && ret != -EOPNOTSUPP)
		return ret;

	otp_works = proof == SNX_PROVEN;
	if (otp_works)
		snx_offer_user_otp(chip);

	ret = id_len ? read_unique_id(chip, otp_works) : 0;
	if (ret && ret != -EOPNOTSUPP)
		return ret;

	if (ret)
		report_absence(chip, otp_works ? "the unique ID" : "OTP or the unique ID");
	else if (!otp_works)
		report_absence(chip, "OTP");
	if (ret || !id_len)
		return 0;

	chip->learnt.blank_id = snx_is_flat(chip->unique_id, id_len) ? SNX_PROVEN : SNX_DISPROVEN;
	if (chip->learnt.blank_id == SNX_PROVEN) {
		dev_warn(chip->dev, "the unique ID is blank, so it is not offered; keep a serial number in user OTP instead\n");
		return 0;
	}

	mtd->_get_fact_prot_info = snx_mtd_factory_info;
	mtd->_read_fact_prot_reg = snx_mtd_factory_read;
	return 0;
}
