// SPDX-License-Identifier: GPL-2.0
/*
 * The plain read that other modes are compared with. A bus monitor may drop it,
 * and then the whole array looks blank. So until it has brought some data, its
 * silence is believed only if the other plain read has the same.
 */
#include <linux/string.h>

#include "mtd.h"

/**
 * snx_choose_reference() - begin with what the stock driver would send
 * @chip: the chip, with its read mode chosen
 */
void snx_choose_reference(struct snx_chip *chip)
{
	struct snx_reads *reads = &chip->learnt.reads;
	bool one_line = chip->nor.read_proto == SNOR_PROTO_1_1_1;
	bool clock_suits = chip->nor.params->hwcaps.mask & SNOR_HWCAPS_READ;
	/* Such a controller sets its clock for each transfer, so 03h can be slowed down. */
	bool takes_messages = chip->nor.spimem->spi->controller->transfer_one_message;

	/* The chip's registers have left no choice. */
	if (reads->heard)
		return;

	if (clock_suits || (one_line && takes_messages))
		reads->reference = reads->stock;
	else
		reads->reference = SPINOR_OP_READ_FAST;

	reads->heard = one_line && reads->reference == reads->stock;
	reads->proven = one_line && chip->nor.read_opcode == reads->stock;

	/* A latency that could not be cleared leaves no other read. */
	if (chip->status.now.live & chip->part->layout->latency) {
		reads->reference = SPINOR_OP_READ;
		reads->heard = true;
	}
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

static bool is_silence(const u8 *data, size_t len)
{
	return (data[0] == 0 || data[0] == 0xff) && !memchr_inv(data, data[0], len);
}

/* The other plain read has @byte at @address, where the reference had none but @silence. */
static int is_reference_deaf(struct snx_chip *chip, u32 address, u8 byte, u8 silence, bool *deaf)
{
	int ret;

	/* A controller may shift the other read, so look beyond that byte. */
	ret = snx_read_plainly(chip, chip->learnt.reads.reference, address, SNX_IO_SIZE, chip->io);
	if (ret)
		return ret;

	*deaf = !memchr_inv(chip->io, silence, SNX_IO_SIZE);
	if (!*deaf || !is_silence(&byte, 1) || chip->nor.read_proto == SNOR_PROTO_1_1_1)
		return 0;

	/* Zeroes against ones: either could be the idle bus. The wide read decides. */
	ret = snx_read_in_mode(chip, round_down(address, 4), 4, chip->io);
	*deaf = chip->io[address % 4] == byte;
	return ret;
}

/* @buf holds the reference's silence, and then what is to be believed. */
static int ask_other_read(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_reads *reads = &chip->learnt.reads;
	u8 other = reads->reference == SPINOR_OP_READ ? SPINOR_OP_READ_FAST : SPINOR_OP_READ;
	u8 silence = buf[0];
	const u8 *differs;
	bool deaf = false;
	int ret;

	ret = read_bounced(chip, other, from, len, buf);
	if (ret && !snx_is_unsupported(ret))
		return ret;

	if (!ret) {
		differs = memchr_inv(buf, silence, len);
		if (!differs)
			return 0;

		ret = is_reference_deaf(chip, from + (differs - buf), *differs, silence, &deaf);
		if (ret)
			return ret;
	}

	reads->heard = true;
	if (deaf) {
		snx_note_dropped(chip, reads->reference);
		reads->reference = other;
	}
	return read_bounced(chip, reads->reference, from, len, buf);
}

/**
 * snx_read_reference() - read in the way that asks least of the board
 * @chip: an idle or suspended chip
 * @from: address
 * @len: bytes, at least one
 * @buf: any buffer
 *
 * Return: 0 or an errno.
 */
int snx_read_reference(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	struct snx_reads *reads = &chip->learnt.reads;
	int ret;

	ret = read_bounced(chip, reads->reference, from, len, buf);
	if (ret || reads->heard)
		return ret;

	if (is_silence(buf, len))
		return ask_other_read(chip, from, len, buf);

	reads->heard = true;
	return 0;
}
