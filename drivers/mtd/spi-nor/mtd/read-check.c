// SPDX-License-Identifier: GPL-2.0
/* A read has no status, so a chip that did not answer looks like blank flash, or like zeroes. */
#include "mtd.h"

#define READ_TRIES	3

/* A chip that has stopped answering leaves each line at one level until the end of the read. */
static bool could_be_silence(const u8 *buf, size_t len, unsigned int lines)
{
	u8 last = buf[len - 1];

	return last == rol8(last, lines) && (len == 1 || buf[len - 2] == last);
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
	bool revived;
	int tries, ret;

	for (tries = 0; tries < READ_TRIES; tries++) {
		ret = snx_read_array(chip, from, len, buf);
		if (ret)
			return ret;
		if (!could_be_silence(buf, len, spi_nor_get_protocol_width(chip->nor.read_proto)))
			return 0;

		ret = snx_check_answering(chip, &revived);
		if (ret || !revived)
			return ret;
	}
	return snx_report_gone(chip);
}
