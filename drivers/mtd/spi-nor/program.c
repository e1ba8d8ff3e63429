// SPDX-License-Identifier: GPL-2.0
/* Programming the array. */
#include <linux/string.h>

#include "chip.h"

/**
 * snx_check_programmed() - see that every bit that was to be cleared is
 * @chip: with the cells just read into the core's bounce buffer
 * @address: for the log
 * @data: what was sent
 * @len: bytes
 *
 * Return: 0 or -EIO.
 */
int snx_check_programmed(struct snx_chip *chip, u32 address, const u8 *data, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++) {
		if (chip->nor.bouncebuf[i] & ~data[i]) {
			snx_err(chip, "the program at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
				address);
			return -EIO;
		}
	}
	return 0;
}

/* Return: the bytes programmed, or an errno. */
static ssize_t program_page(struct snx_chip *chip, u32 to, size_t len, const u8 *data)
{
	ssize_t sent;
	int ret;

	sent = snx_start_job(chip, SNX_PROGRAM) ?: spi_nor_write_data(&chip->nor, to, len, data);
	if (sent <= 0) {
		chip->unsettled = true;
		return sent ?: -EIO;
	}

	ret = snx_wait(chip, &chip->pace[sent == SNX_PAGE_SIZE]);
	if (ret)
		return ret;

	if (chip->seen_busy && chip->part->progress.program_failed)
		return sent;

	/* A command that was dropped may have left WEL set. */
	if (!chip->seen_busy) {
		ret = snx_command(chip, SPINOR_OP_WRDI);
		if (ret)
			return ret;
	}
	return snx_read_checked(chip, to, sent, chip->nor.bouncebuf) ?:
	       snx_check_programmed(chip, to, data, sent) ?: sent;
}

/*
 * A dead bus of zeroes looks like a finished page, so a page counts in @retlen
 * only once the chip has shown itself again: busy with the next, or by its ID.
 */
static int program_range(struct snx_chip *chip, u32 to, size_t len, const u8 *buf, size_t *retlen)
{
	size_t done = 0;
	int ret;

	while (done < len) {
		size_t room = SNX_PAGE_SIZE - (to + done) % SNX_PAGE_SIZE;
		ssize_t count = min(len - done, room);

		if (!memchr_inv(buf + done, 0xff, count)) {
			done += count;
			continue;
		}

		count = program_page(chip, to + done, count, buf + done);
		if (chip->seen_busy)
			*retlen = done;
		if (count < 0)
			return count;

		done += count;
		if (chip->seen_busy)
			continue;

		ret = snx_check_present(chip);
		if (ret)
			return ret;
		*retlen = done;
	}

	ret = snx_check_present(chip);
	if (!ret)
		*retlen = len;
	return ret;
}

/**
 * snx_mtd_write() - &mtd_info._write
 * @mtd: the whole chip
 * @to: address
 * @len: bytes
 * @retlen: how many, from the first on, are known to be written
 * @buf: the data
 *
 * Return: 0 or an errno.
 */
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_begin(chip) ?:
	       snx_end(chip, snx_check_writable(chip, (struct snx_range){ to, len }) ?:
			     program_range(chip, to, len, buf, retlen));
}
