// SPDX-License-Identifier: GPL-2.0
/* Readings that are taken until two in a row agree, because SPI has no checksum. */
#include <linux/string.h>

#include "chip.h"

/* One bad reading spoils two pairs. */
#define READINGS_MAX	(2 * SNX_TRIES)

/**
 * snx_report_noise() - say that readings which should agree do not
 * @chip: the chip
 *
 * Return: -EIO.
 */
int snx_report_noise(struct snx_chip *chip)
{
	snx_err(chip, "the chip's replies keep changing; lower spi-max-frequency, or check the wiring\n");
	chip->unsettled = true;
	return -EIO;
}

static int confirm_piece(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address, u8 *buf,
			 size_t len)
{
	int readings, ret;

	for (readings = 0; readings < READINGS_MAX; readings++) {
		ret = read(chip, opcode, address, chip->reading, len);
		if (ret)
			return ret;
		if (readings && !memcmp(buf, chip->reading, len))
			return 0;

		memcpy(buf, chip->reading, len);
	}
	return snx_report_noise(chip);
}

/**
 * snx_read_twice_with() - read until two readings agree
 * @chip: the chip
 * @read: takes one reading
 * @opcode: for @read
 * @address: of the first byte
 * @buf: any buffer that @read does not use
 * @len: bytes
 *
 * A bus with no chip on it agrees with itself: see snx_check_present().
 *
 * Return: 0 or an errno.
 */
int snx_read_twice_with(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address, u8 *buf,
			size_t len)
{
	size_t done, count;
	int ret;

	for (done = 0; done < len; done += count) {
		count = min_t(size_t, len - done, SNX_READING_SIZE);
		ret = confirm_piece(chip, read, opcode, address + done, buf + done, count);
		if (ret)
			return ret;
	}
	return 0;
}

/**
 * snx_read_twice() - snx_read_at(), until two readings agree
 * @chip: the chip
 * @opcode: the command
 * @address: of the first byte
 * @buf: any buffer
 * @len: bytes
 *
 * Return: 0 or an errno.
 */
int snx_read_twice(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_read_twice_with(chip, snx_read_at, opcode, address, buf, len);
}

static int read_register(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_read_register(chip, opcode, buf);
}

/**
 * snx_read_register_twice() - snx_read_register(), until two readings agree
 * @chip: the chip
 * @opcode: the command
 * @value: receives the byte
 *
 * Return: 0 or an errno.
 */
int snx_read_register_twice(struct snx_chip *chip, u8 opcode, u8 *value)
{
	return snx_read_twice_with(chip, read_register, opcode, 0, value, 1);
}
