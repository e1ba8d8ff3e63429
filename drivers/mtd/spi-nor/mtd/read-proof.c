// SPDX-License-Identifier: GPL-2.0
/*
 * The controller or the board may garble a read mode, and a read has no status to
 * show it. So a mode is used only once it has agreed with the reference read, which
 * is 03h or 0Bh on one line.
 *
 * A bus monitor may drop even that, and then the whole array looks blank. So until
 * the reference has brought some data, a flat result is believed only if the other
 * of the two reads has the same.
 */
#include <linux/string.h>

#include "mtd.h"

#define PIECE		32
#define LATENCY_BYTES	2

/* A read latency shifts the data of every read but 03h. */
static bool may_have_latency(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;

	return chip->status.now.live & (layout->latency | layout->may_be_latency);
}

/* Begin with what the stock driver would send, once the core has chosen the read mode. */
void snx_choose_reference(struct snx_chip *chip)
{
	struct snx_learnt *learnt = &chip->learnt;
	bool one_line = chip->nor.read_proto == SNOR_PROTO_1_1_1;
	bool clock_suits = chip->nor.params->hwcaps.mask & SNOR_HWCAPS_READ;
	/* Such a controller sets its clock for each transfer, so 03h can be slowed down. */
	bool takes_messages = chip->nor.spimem->spi->controller->transfer_one_message;

	if (may_have_latency(chip))
		learnt->reference_read = SPINOR_OP_READ;
	else if (clock_suits || (one_line && takes_messages))
		learnt->reference_read = learnt->stock_read;
	else
		learnt->reference_read = SPINOR_OP_READ_FAST;

	if (one_line && learnt->reference_read == learnt->stock_read)
		learnt->reference = SNX_PROVEN;
	if (chip->nor.read_opcode == learnt->stock_read && !may_have_latency(chip))
		learnt->read_mode = SNX_PROVEN;
}

static int read_bounced(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf)
{
	struct spi_nor *nor = &chip->nor;
	size_t done, count;
	int ret;

	for (done = 0; done < len; done += count) {
		count = min(len - done, nor->bouncebuf_size);
		ret = snx_read_plainly(chip, opcode, from + done, count, nor->bouncebuf);
		if (ret)
			return ret;

		/* The caller's buffer may be the bounce buffer itself. */
		memmove(buf + done, nor->bouncebuf, count);
	}
	return 0;
}

static u8 other_read(const struct snx_chip *chip)
{
	return chip->learnt.reference_read == SPINOR_OP_READ ? SPINOR_OP_READ_FAST : SPINOR_OP_READ;
}

/*
 * The other read has found @len bytes of @data at @address, where the reference read
 * found only @flat. Leaves @proof as it is if that does not show which one is right.
 */
static int judge_reference(struct snx_chip *chip, u32 address, const u8 *data, size_t len, u8 flat,
			   enum snx_proof *proof)
{
	size_t idle = may_have_latency(chip) ? LATENCY_BYTES : 0;
	int ret;

	/* A misread bit is no evidence, and nor are the idle bits that a latency puts in front. */
	ret = snx_read_plainly(chip, other_read(chip), address, PIECE, chip->io);
	if (ret || memcmp(chip->io, data, min_t(size_t, len, PIECE)) ||
	    !memchr_inv(chip->io + idle, flat, PIECE - idle))
		return ret;

	/* A controller may shift the other read, so look further than it did. */
	ret = snx_read_plainly(chip, chip->learnt.reference_read, address, SNX_IO_SIZE, chip->io);
	if (ret)
		return ret;

	*proof = memchr_inv(chip->io, flat, SNX_IO_SIZE) ? SNX_PROVEN : SNX_DISPROVEN;
	if (*proof == SNX_PROVEN || !snx_is_flat(data, 1) ||
	    chip->nor.read_proto == SNOR_PROTO_1_1_1)
		return 0;

	/* Zeroes against ones: either could be the idle bus. The wide read decides. */
	ret = snx_read_in_mode(chip, round_down(address, 4), 4, chip->io);
	if (chip->io[address % 4] != data[0])
		*proof = SNX_PROVEN;
	return ret;
}

/* @buf holds the reference's flat result, and then what is to be believed. */
static int try_other_read(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_learnt *learnt = &chip->learnt;
	enum snx_proof proof = SNX_UNTESTED;
	const u8 *differs;
	u8 flat = buf[0];
	int ret;

	ret = read_bounced(chip, other_read(chip), from, len, buf);
	if (ret == -EOPNOTSUPP) {
		learnt->reference = SNX_PROVEN;
		return read_bounced(chip, learnt->reference_read, from, len, buf);
	}

	differs = memchr_inv(buf, flat, len);
	if (ret || !differs)
		return ret;

	ret = judge_reference(chip, from + (differs - buf), differs, buf + len - differs, flat,
			      &proof);
	if (ret)
		return ret;

	if (proof == SNX_DISPROVEN) {
		snx_do_without(chip, learnt->reference_read);
		learnt->reference_read = other_read(chip);
	}
	if (proof != SNX_UNTESTED)
		learnt->reference = SNX_PROVEN;
	return read_bounced(chip, learnt->reference_read, from, len, buf);
}

static int read_reference(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_learnt *learnt = &chip->learnt;
	int ret;

	ret = read_bounced(chip, learnt->reference_read, from, len, buf);
	if (ret || learnt->reference == SNX_PROVEN)
		return ret;

	if (snx_is_flat(buf, len))
		return try_other_read(chip, from, len, buf);

	learnt->reference = SNX_PROVEN;
	return 0;
}

/*
 * Would a stuck line or a shift in time change this data? It must not be one byte
 * repeated, and must have each of four lines both low and high.
 */
bool snx_is_test_pattern(const u8 *data, size_t len)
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

static int compare_once(struct snx_chip *chip, u32 from, enum snx_proof *proof)
{
	u8 expected[PIECE];
	int ret;

	ret = snx_read_plainly(chip, chip->learnt.reference_read, from, PIECE, chip->io);
	if (ret)
		return ret;
	memcpy(expected, chip->io, PIECE);

	ret = snx_read_in_mode(chip, from, PIECE, chip->io);
	if (ret)
		return ret;

	if (!snx_is_test_pattern(expected, PIECE))
		*proof = SNX_UNTESTED;
	else
		*proof = memcmp(chip->io, expected, PIECE) ? SNX_DISPROVEN : SNX_PROVEN;
	return 0;
}

/* One misread bit, or a dip in the supply, must not cost a mode for good. */
static int compare(struct snx_chip *chip, u32 from, enum snx_proof *proof)
{
	int ret;

	snx_remap_window(chip);
	ret = compare_once(chip, from, proof);
	if (ret || *proof != SNX_DISPROVEN)
		return ret;

	return snx_check_readable(chip) ?: compare_once(chip, from, proof);
}

/* Read the piece at @from in ever slower modes, until it comes out right. */
static int prove_at(struct snx_chip *chip, u32 from)
{
	enum snx_proof proof, without_window = SNX_DISPROVEN;
	u8 opcode = chip->nor.read_opcode;
	int ret;

	ret = compare(chip, from, &proof);
	if (ret)
		return ret;

	if (proof == SNX_DISPROVEN) {
		/* NPCM's window takes the data's width from the address's, and so garbles 6Bh. */
		if (snx_has_window(chip)) {
			chip->nor.dirmap.rdesc = NULL;
			ret = compare_once(chip, from, &without_window);
		}

		while (!ret && proof == SNX_DISPROVEN && !snx_step_down(chip))
			ret = compare(chip, from, &proof);
		if (ret)
			return ret;

		if (without_window == SNX_PROVEN)
			dev_warn(chip->dev, "the controller's direct window garbles %02xh, so reading with %02xh; the wiring is not at fault\n",
				 opcode, chip->nor.read_opcode);
		else
			dev_warn(chip->dev, "reads with %02xh give wrong data, so reading with %02xh; check spi-rx-bus-width, the wiring and any bus monitor\n",
				 opcode, chip->nor.read_opcode);
	}

	chip->learnt.read_mode = proof;
	return 0;
}

/*
 * Read at least one byte, in the fastest mode that is known to give the right data.
 * Blank flash can prove no mode, so until real data has been met, this uses the
 * reference read. Return: 0, -EAGAIN or an errno.
 */
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_learnt *learnt = &chip->learnt;
	size_t at;
	int ret;

	if (learnt->read_mode == SNX_PROVEN)
		return snx_read_in_mode(chip, from, len, buf);

	ret = read_reference(chip, from, len, buf);
	if (ret == -EOPNOTSUPP) {
		/* With nothing to compare it with, trust the mode as the stock driver does. */
		learnt->read_mode = SNX_PROVEN;
		return snx_read_in_mode(chip, from, len, buf);
	}
	if (ret || learnt->read_mode == SNX_DISPROVEN)
		return ret;

	for (at = 0; at < len; at += PIECE) {
		/* An aligned piece stays out of any sector that the request does not touch. */
		if (snx_is_test_pattern(buf + at, min_t(size_t, PIECE, len - at)))
			return prove_at(chip, round_down(from + at, PIECE));
	}
	return 0;
}
