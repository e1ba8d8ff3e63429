// SPDX-License-Identifier: GPL-2.0
/*
 * The MTD operations. The core's lock and OTP code is kept, inside a claim: it
 * must wait for a whole erase, and must not run once the driver is unbound.
 */
#include "chip.h"

static int snx_mtd_lock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?: snx_release(chip, chip->core.lock(mtd, ofs, len));
}

static int snx_mtd_unlock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?: snx_release(chip, chip->core.unlock(mtd, ofs, len));
}

static int snx_mtd_is_locked(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?: snx_release(chip, chip->core.is_locked(mtd, ofs, len));
}

static int snx_mtd_otp_info(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?: snx_release(chip, chip->core.otp_info(mtd, len, retlen, buf));
}

static int snx_mtd_otp_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?:
	       snx_release(chip, chip->core.otp_read(mtd, from, len, retlen, buf));
}

static int snx_mtd_otp_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen,
			     const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_claim(chip) ?:
	       snx_release(chip, chip->core.otp_write(mtd, to, len, retlen, buf));
}

/* The core adds the two, and a sum that wraps would pass its check. */
static bool otp_range_wraps(loff_t from, size_t len)
{
	return from > INT_MAX || len > INT_MAX;
}

static int snx_mtd_otp_lock(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	if (otp_range_wraps(from, len))
		return -EINVAL;
	return snx_claim(chip) ?: snx_release(chip, chip->core.otp_lock(mtd, from, len));
}

static int snx_mtd_otp_erase(struct mtd_info *mtd, loff_t from, size_t len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	if (otp_range_wraps(from, len))
		return -EINVAL;
	return snx_claim(chip) ?: snx_release(chip, chip->core.otp_erase(mtd, from, len));
}

/**
 * snx_set_mtd_ops() - put our operations in place of the core's
 * @chip: scanned, and not yet registered
 */
void snx_set_mtd_ops(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;

	chip->core = (struct snx_core_ops){
		.lock = mtd->_lock,
		.unlock = mtd->_unlock,
		.is_locked = mtd->_is_locked,
		.otp_info = mtd->_get_user_prot_info,
		.otp_read = mtd->_read_user_prot_reg,
		.otp_write = mtd->_write_user_prot_reg,
		.otp_lock = mtd->_lock_user_prot_reg,
		.otp_erase = mtd->_erase_user_prot_reg,
	};

	mtd->_read = snx_mtd_read;
	mtd->_write = snx_mtd_write;
	mtd->_erase = snx_mtd_erase;
	mtd->_lock = snx_mtd_lock;
	mtd->_unlock = snx_mtd_unlock;
	mtd->_is_locked = snx_mtd_is_locked;
	mtd->_get_user_prot_info = snx_mtd_otp_info;
	mtd->_read_user_prot_reg = snx_mtd_otp_read;
	mtd->_write_user_prot_reg = snx_mtd_otp_write;
	mtd->_lock_user_prot_reg = snx_mtd_otp_lock;
	mtd->_erase_user_prot_reg = snx_mtd_otp_erase;
	mtd->_get_device = snx_mtd_get_device;
	mtd->_put_device = snx_mtd_put_device;

	/* These would run once for each partition; the SPI device's run once. */
	mtd->_suspend = NULL;
	mtd->_resume = NULL;
}
