// SPDX-License-Identifier: GPL-2.0
/*
 * The controller or the board may garble a read mode, and a read has no status to
 * show it. So a mode is used only once it has agreed with the reference read.
 */
#include <linux/string.h>

#include "mtd.h"

#define PIECE		32
#define PROBE_PLACES	4

enum verdict { AGREES, DIFFERS, UNTELLING };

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

static int compare_once(struct snx_chip *chip, u32 from, enum verdict *verdict)
{
	u8 expected[PIECE];
	int ret;

	ret = snx_read_plainly(chip, chip->learnt.reads.reference, from, PIECE, chip->io);
	if (ret)
		return ret;
	memcpy(expected, chip->io, PIECE);

	ret = snx_read_in_mode(chip, from, PIECE, chip->io);
	if (ret)
		return ret;

	if (!snx_is_telling(expected, PIECE))
		*verdict = UNTELLING;
	else
		*verdict = memcmp(chip->io, expected, PIECE) ? DIFFERS : AGREES;
	return 0;
}

/* One misread bit, or a dip in the supply, must not cost a mode for good. */
static int compare(struct snx_chip *chip, u32 from, enum verdict *verdict)
{
	bool revived;
	int ret;

	snx_remap_window(chip);
	ret = compare_once(chip, from, verdict);
	if (ret || *verdict != DIFFERS)
		return ret;

	ret = snx_check_answering(chip, &revived);
	if (ret)
		return ret;

	return compare_once(chip, from, verdict);
}

/* NPCM's window takes the data's width from the address's, and so garbles 3Bh and 6Bh. */
static int is_window_at_fault(struct snx_chip *chip, u32 from, bool *at_fault)
{
	enum verdict verdict = DIFFERS;
	int ret = 0;

	if (snx_has_window(chip)) {
		chip->nor.dirmap.rdesc = NULL;
		ret = compare_once(chip, from, &verdict);
	}
	*at_fault = verdict == AGREES;
	return ret;
}

static void report_step_down(struct snx_chip *chip, u8 opcode, bool window_at_fault)
{
	if (window_at_fault)
		dev_warn(chip->dev, "the controller's direct window garbles %02xh, so reading with %02xh; the wiring is not at fault\n",
			 opcode, chip->nor.read_opcode);
	else
		dev_warn(chip->dev, "reads with %02xh give wrong data, so reading with %02xh; check spi-rx-bus-width, the wiring and any bus monitor\n",
			 opcode, chip->nor.read_opcode);
}

/* Read the piece at @from in ever slower modes, until it comes out right. */
static int prove_at(struct snx_chip *chip, u32 from)
{
	struct snx_reads *reads = &chip->learnt.reads;
	bool window_at_fault;
	enum verdict verdict;
	u8 opcode;
	int ret;

	ret = compare(chip, from, &verdict);
	if (ret)
		return ret;

	if (verdict == DIFFERS) {
		opcode = chip->nor.read_opcode;
		ret = is_window_at_fault(chip, from, &window_at_fault);
		while (!ret && verdict == DIFFERS && !snx_step_down(chip))
			ret = compare(chip, from, &verdict);
		if (ret)
			return ret;

		report_step_down(chip, opcode, window_at_fault);
	}

	reads->proven = verdict == AGREES;
	return 0;
}

/**
 * snx_read_array() - read in the fastest mode that is known to give the right data
 * @chip: an idle or suspended chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * Blank flash can prove no mode. So until real data has been met, this uses the
 * reference read.
 *
 * Return: 0 or an errno.
 */
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_reads *reads = &chip->learnt.reads;
	size_t at;
	int ret;

	if (reads->proven)
		return snx_read_in_mode(chip, from, len, buf);

	ret = snx_read_reference(chip, from, len, buf);
	if (snx_is_unsupported(ret)) {
		/* With nothing to compare it with, trust the mode as the stock driver does. */
		reads->proven = true;
		return snx_read_in_mode(chip, from, len, buf);
	}
	if (ret || reads->hopeless)
		return ret;

	for (at = 0; at < len; at += PIECE) {
		/* An aligned piece stays out of any sector that the request does not touch. */
		if (snx_is_telling(buf + at, min_t(size_t, PIECE, len - at)))
			return prove_at(chip, round_down(from + at, PIECE));
	}
	return 0;
}

/**
 * snx_prove_read_mode() - look for data with which to check the read mode at once
 * @chip: the chip, with the core's direct mapping just made
 *
 * Return: 0, also if there is none, or an errno.
 */
int snx_prove_read_mode(struct snx_chip *chip)
{
	u32 stride = chip->part->size / PROBE_PLACES;
	unsigned int i;
	int ret;

	ret = snx_adopt_window(chip);
	if (ret)
		return ret;

	snx_choose_reference(chip);
	for (i = 0; i < PROBE_PLACES && !chip->learnt.reads.proven; i++) {
		ret = snx_read_array(chip, i * stride, PIECE, chip->nor.bouncebuf);
		if (ret)
			return ret;
	}
	return 0;
}
