// SPDX-License-Identifier: GPL-2.0
/* A read has no status, so a chip that did not answer looks like blank flash, or like zeroes. */
#include "mtd.h"

/* A chip that has stopped answering leaves each line at one level until the end of the read. */
static bool could_be_silence(const struct snx_chip *chip, const u8 *buf, size_t len)
{
	unsigned int lines = spi_nor_get_protocol_width(chip->nor.read_proto);
	u8 last = buf[len - 1];

	return last == rol8(last, lines) && (len == 1 || buf[len - 2] == last);
}

static int read_until_answered(struct snx_chip *chip, struct snx_range range, u8 *buf,
			       int (*check)(struct snx_chip *chip, bool *revived))
{
	bool revived;
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		ret = snx_read_array(chip, range.start, range.len, buf);
		if (ret || !could_be_silence(chip, buf, range.len))
			return ret;

		ret = check(chip, &revived);
		if (ret || !revived)
			return ret;
	}
	return snx_report_gone(chip);
}

/**
 * snx_read_checked() - snx_read_array(), and once more if the chip did not answer
 * @chip: an idle chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * Return: 0 or an errno.
 */
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	return read_until_answered(chip, (struct snx_range){ from, len }, buf, snx_check_answering);
}

/**
 * snx_read_back() - read what was just programmed into the core's bounce buffer
 * @chip: a chip that seems to have ended that job
 * @range: at most a page
 *
 * Return: 0 or an errno.
 */
int snx_read_back(struct snx_chip *chip, struct snx_range range)
{
	return read_until_answered(chip, range, chip->nor.bouncebuf, snx_check_job_over);
}
