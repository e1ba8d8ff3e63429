// SPDX-License-Identifier: GPL-2.0
/*
 * Reads that can be trusted. A read has no status, so two things can go wrong
 * unseen: the controller or the board may garble a fast mode, and the chip may
 * not have answered at all.
 */
#include <linux/string.h>

#include "mtd.h"

#define PIECE		32
#define PROBE_PLACES	4

static int read_in_mode(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t done = 0;
	ssize_t count;

	while (done < len) {
		count = spi_nor_read_data(&chip->nor, from + done, len - done, buf + done);
		if (count <= 0) {
			chip->unsettled = true;
			return count ? count : -EIO;
		}
		done += count;
	}
	return 0;
}

/**
 * snx_check_answering() - see in one operation that the chip can answer reads
 * @chip: an idle chip
 * @lost_power: receives true if it had lost QE with its supply, and has it again now
 *
 * Return: 0 or an errno.
 */
int snx_check_answering(struct snx_chip *chip, bool *lost_power)
{
	u32 quad_enable = chip->part->layout->quad_enable;
	u8 sr2;
	int ret;

	*lost_power = false;
	if (!quad_enable || spi_nor_get_protocol_width(chip->nor.read_proto) != 4)
		return snx_check_present(chip);

	ret = snx_read_register(chip, SPINOR_OP_RDCR, &sr2);
	if (ret)
		return ret;

	/* A dead bus reads 00h or FFh, so this shows that the chip is there too. */
	if (SNX_SR2(sr2) & quad_enable && sr2 != 0xff)
		return 0;

	*lost_power = true;
	return snx_status_refresh(chip);
}

/**
 * snx_is_telling() - would a stuck line or a shift in time have changed this data?
 * @data: the data
 * @len: bytes, at least one
 *
 * Return: true if it is not one byte repeated, and has each of four lines low and high.
 */
bool snx_is_telling(const u8 *data, size_t len)
{
	u8 high = 0, low = 0;
	size_t i;

	for (i = 0; i < len; i++) {
		high |= data[i];
		low |= ~data[i];
	}

	return ((high | high >> 4) & (low | low >> 4) & 0xf) == 0xf &&
	       memchr_inv(data, data[0], len);
}

static bool is_proven(const struct snx_chip *chip)
{
	return chip->read_proven || chip->nor.read_proto == SNOR_PROTO_1_1_1;
}

static int read_with_0b(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct spi_nor *nor = &chip->nor;
	size_t done, count;
	int ret;

	for (done = 0; done < len; done += count) {
		count = min(len - done, nor->bouncebuf_size);
		ret = snx_read_at(chip, SPINOR_OP_READ_FAST, from + done, nor->bouncebuf, count);
		if (ret)
			return ret;

		/* The caller's buffer may be the bounce buffer itself. */
		memmove(buf + done, nor->bouncebuf, count);
	}
	return 0;
}

/* Read a piece whose contents are known, in ever slower modes, until it comes out right. */
static int prove_by(struct snx_chip *chip, u32 from, size_t len, const u8 *expected)
{
	u8 first_opcode = chip->nor.read_opcode;
	bool lost_power;
	int ret;

	while (!is_proven(chip)) {
		ret = read_in_mode(chip, from, len, chip->io);
		if (ret)
			return ret;

		chip->read_proven = !memcmp(chip->io, expected, len);
		if (chip->read_proven)
			break;

		ret = snx_check_answering(chip, &lost_power);
		if (ret)
			return ret;
		if (lost_power)
			continue;

		ret = snx_step_down(chip);
		if (ret)
			return ret;
	}

	if (chip->nor.read_opcode != first_opcode)
		snx_warn(chip, "reads with %02xh give wrong data, so reading with %02xh; check spi-rx-bus-width and the wiring\n",
			 first_opcode, chip->nor.read_opcode);
	return 0;
}

/**
 * snx_read_array() - read in the fastest mode that is known to give the right data
 * @chip: an idle or suspended chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * A mode on two or four lines is used only once it has agreed with 0Bh. Blank
 * flash cannot show that, so until real data has been met, reads use 0Bh.
 *
 * Return: 0 or an errno.
 */
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t at, size;
	int ret;

	if (is_proven(chip))
		return read_in_mode(chip, from, len, buf);

	ret = read_with_0b(chip, from, len, buf);
	if (snx_is_unsupported(ret)) {
		/* With nothing to compare it with, trust the mode as the stock driver does. */
		chip->read_proven = true;
		return read_in_mode(chip, from, len, buf);
	}
	if (ret)
		return ret;

	for (at = 0; at < len; at += PIECE) {
		size = min_t(size_t, PIECE, len - at);
		if (snx_is_telling(buf + at, size))
			return prove_by(chip, from + at, size, buf + at);
	}
	return 0;
}

/**
 * snx_prove_read_mode() - look for data with which to check the read mode at once
 * @chip: the chip, with the core's direct mapping made
 *
 * Return: 0, also if there is none, or an errno.
 */
int snx_prove_read_mode(struct snx_chip *chip)
{
	u32 stride = chip->part->size / PROBE_PLACES;
	unsigned int i;
	int ret;

	for (i = 0; i < PROBE_PLACES && !is_proven(chip); i++) {
		ret = snx_read_array(chip, i * stride, PIECE, chip->nor.bouncebuf);
		if (ret)
			return ret;
	}
	return 0;
}

/* A chip that has stopped answering leaves each line at one level until the end of the read. */
static bool could_be_silence(const u8 *buf, size_t len, unsigned int lines)
{
	u8 last = buf[len - 1];

	return last == rol8(last, lines) && (len == 1 || buf[len - 2] == last);
}

/**
 * snx_read_checked() - snx_read_array(), and rule out a chip that did not answer
 * @chip: an idle chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * Return: 0 or an errno.
 */
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	bool lost_power;
	int ret;

	ret = snx_read_array(chip, from, len, buf);
	if (ret)
		return ret;
	if (!could_be_silence(buf, len, spi_nor_get_protocol_width(chip->nor.read_proto)))
		return 0;

	ret = snx_check_answering(chip, &lost_power);
	if (ret)
		return ret;
	if (!lost_power)
		return 0;

	ret = snx_read_array(chip, from, len, buf);
	if (ret)
		return ret;

	return snx_check_present(chip);
}
