// SPDX-License-Identifier: GPL-2.0
/* The two ways to read the array: plainly on one line, and in the fastest mode. */
#include <linux/string.h>

#include "mtd.h"

/* A head that is read apart goes to the end of chip->io, whose start may be in use. */
#define HEAD_MAX	4

static int send_plain_reads(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf)
{
	u8 dummy_bytes = opcode == SPINOR_OP_READ_FAST;
	size_t done = 0;
	int ret;

	while (done < len) {
		struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1),
						  SPI_MEM_OP_ADDR(3, from + done, 1),
						  SPI_MEM_OP_DUMMY(dummy_bytes, dummy_bytes),
						  SPI_MEM_OP_DATA_IN(len - done, buf + done, 1));

		ret = spi_mem_adjust_op_size(chip->nor.spimem, &op);
		if (ret)
			return ret;

		ret = snx_exec(chip, &op);
		if (ret)
			return ret;

		done += op.data.nbytes;
	}
	return 0;
}

/**
 * snx_read_plainly() - read on one line, and past any direct mapping
 * @chip: an idle or suspended chip
 * @opcode: 03h or 0Bh
 * @from: address
 * @len: bytes
 * @buf: fit for DMA
 *
 * Return: 0 or an errno.
 */
int snx_read_plainly(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf)
{
	struct spi_device *spi = chip->nor.spimem->spi;
	u32 hz = spi->max_speed_hz;
	int ret;

	/* Older kernels have no clock for a single operation. */
	if (opcode == SPINOR_OP_READ)
		spi->max_speed_hz = min_not_zero(hz, chip->part->slow_read_hz);
	ret = send_plain_reads(chip, opcode, from, len, buf);
	spi->max_speed_hz = hz;
	return ret;
}

/* Some parts want a read on four lines to start at an aligned address. */
static size_t unaligned_head(const struct snx_chip *chip, u32 from)
{
	u32 align = chip->part->quad_read_align;

	if (!align || spi_nor_get_protocol_width(chip->nor.read_proto) != 4)
		return 0;
	return ALIGN(from, align) - from;
}

static ssize_t read_some(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t head = min(len, unaligned_head(chip, from));
	u8 *io = chip->io + SNX_IO_SIZE - HEAD_MAX;
	int ret;

	if (!head)
		return spi_nor_read_data(&chip->nor, from, len, buf);

	ret = snx_read_plainly(chip, chip->learnt.reads.reference, from, head, io);
	if (ret)
		return ret;

	memcpy(buf, io, head);
	return head;
}

/**
 * snx_read_in_mode() - read in the present mode, proven or not
 * @chip: an idle or suspended chip
 * @from: address
 * @len: bytes
 * @buf: any buffer
 *
 * Return: 0 or an errno.
 */
int snx_read_in_mode(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t done = 0;
	ssize_t count;

	while (done < len) {
		count = read_some(chip, from + done, len - done, buf + done);
		if (count <= 0) {
			chip->unsettled = true;
			return count ? count : -EIO;
		}
		done += count;
	}
	return 0;
}
