// SPDX-License-Identifier: GPL-2.0
/* The checks before and after a program or an erase, which a chip may ignore in silence. */
#include <linux/string.h>

#include "mtd.h"

/**
 * snx_check_writable() - refuse a range that is protected
 * @chip: the chip
 * @range: about to be written or erased
 * @ask_chip: do not rely on the registers as last read; a refusal never does
 *
 * Return: 0, -EROFS if any byte of it is protected, or an errno.
 */
int snx_check_writable(struct snx_chip *chip, struct snx_range range, bool ask_chip)
{
	struct snx_range locked;
	int ret;

	if (!ask_chip) {
		ret = snx_is_protected(chip, range);
		if (ret <= 0)
			return ret;
	}

	ret = snx_status_glance(chip);
	if (ret)
		return ret;

	ret = snx_is_protected(chip, range);
	if (ret <= 0)
		return ret;

	/* That says why a block is locked which the BP bits leave free. */
	if (snx_check_map_in_use(chip, chip->status.now.live))
		return -EROFS;

	locked = snx_decode(chip->part, chip->status.now.live);
	snx_err(chip, "0x%06x+0x%x touches the protected range 0x%06x+0x%x; run flash_unlock first\n",
		range.start, range.len, locked.start, locked.len);
	return -EROFS;
}

/**
 * snx_check_unseen_job() - see whether the chip says why it was never seen busy
 * @chip: an idle chip
 * @range: of the program or erase
 * @wel_left: receives whether the write enable was unused, as after a dropped command
 *
 * Return: 0 if it does not, so that only the cells can tell what happened, or an errno.
 */
int snx_check_unseen_job(struct snx_chip *chip, struct snx_range range, bool *wel_left)
{
	bool failed = chip->job.failed;
	u8 sr1;
	int ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;
	*wel_left = sr1 & SR_WEL;

	ret = snx_await_idle(chip);
	if (ret)
		return ret;

	ret = snx_command(chip, SPINOR_OP_WRDI);
	if (ret)
		return ret;

	ret = snx_check_writable(chip, range, true);
	if (ret)
		return ret;

	/* If the chip never got the command, its flag is that of an earlier job. */
	chip->job.failed = failed && !*wel_left;
	return snx_check_fail_flag(chip);
}

/**
 * snx_is_programmed() - is every bit clear that was to be cleared?
 * @cells: as read back
 * @data: what was sent
 * @len: bytes
 *
 * Return: true if so.
 */
bool snx_is_programmed(const u8 *cells, const u8 *data, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		if (cells[i] & ~data[i])
			return false;
	return true;
}

/**
 * snx_check_programmed() - report a program that has not done its work
 * @chip: with the cells just read into the core's bounce buffer
 * @address: for the log
 * @data: what was sent
 * @len: bytes
 *
 * Return: 0 or -EIO.
 */
int snx_check_programmed(struct snx_chip *chip, u32 address, const u8 *data, size_t len)
{
	if (snx_is_programmed(chip->nor.bouncebuf, data, len))
		return 0;

	snx_err(chip, "the program at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
		address);
	return -EIO;
}

/**
 * snx_report_not_erased() - say that an erase has not done its work
 * @chip: the chip
 * @address: where
 *
 * Return: -EIO.
 */
int snx_report_not_erased(struct snx_chip *chip, u32 address)
{
	snx_err(chip, "the erase at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
		address);
	return -EIO;
}

/**
 * snx_check_blank() - see that an erase has set every bit
 * @chip: with the cells just read into the core's bounce buffer
 * @address: for the log
 * @len: bytes
 *
 * Return: 0 or -EIO.
 */
int snx_check_blank(struct snx_chip *chip, u32 address, size_t len)
{
	if (memchr_inv(chip->nor.bouncebuf, 0xff, len))
		return snx_report_not_erased(chip, address);
	return 0;
}
