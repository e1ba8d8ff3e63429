// SPDX-License-Identifier: GPL-2.0
/* The ways to read the array: plainly on one line, in the fastest mode, and through a window. */
#include <linux/string.h>

#include "mtd.h"

/* A head that is read apart goes to the end of chip->io, whose start may be in use. */
#define HEAD_MAX		4

#define ASPEED_WINDOW_UNIT	SZ_8M

/* Read with 03h or 0Bh, past any direct mapping, into a buffer that is fit for DMA. */
int snx_read_plainly(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf)
{
	struct spi_device *spi = chip->nor.spimem->spi;
	u32 hz = spi->max_speed_hz;
	int ret;

	/* Older kernels have no clock for a single operation. */
	if (opcode == SPINOR_OP_READ)
		spi->max_speed_hz = min_not_zero(hz, chip->part->slow_read_hz);
	ret = snx_read_at(chip, opcode, from, buf, len);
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

	ret = snx_read_plainly(chip, chip->learnt.reference_read, from, head, io);
	if (ret)
		return ret;

	memcpy(buf, io, head);
	return head;
}

/* Read in the present mode, proven or not, into any buffer. */
int snx_read_in_mode(struct snx_chip *chip, u32 from, size_t len, u8 *buf)
{
	size_t done = 0;
	ssize_t count;

	while (done < len) {
		count = read_some(chip, from + done, len - done, buf + done);
		if (count <= 0)
			return snx_bus_error(chip, count ?: -EIO);
		done += count;
	}
	return 0;
}

/* A dip in the supply can clear QE, and the chip then ignores reads on four lines. */
bool snx_reads_need_qe(const struct snx_chip *chip)
{
	return chip->part->layout->quad_enable &&
	       spi_nor_get_protocol_width(chip->nor.read_proto) == 4;
}

/* See in one operation that an idle chip answers reads. Return: 0, -EAGAIN or an errno. */
int snx_check_readable(struct snx_chip *chip)
{
	u8 sr2;
	int ret;

	if (!snx_reads_need_qe(chip))
		return snx_check_present(chip);

	ret = snx_read_status_register(chip, SNX_REG_SR2, &sr2);
	if (ret)
		return ret;

	/* A dead bus reads 00h or FFh, so this shows that the chip is there too. */
	return SNX_SR2(sr2) & chip->part->layout->quad_enable && sr2 != 0xff ? 0 : -EAGAIN;
}

/* A window is a direct mapping through which the controller reads the array as memory. */
bool snx_has_window(const struct snx_chip *chip)
{
	return chip->nor.dirmap.rdesc && !chip->nor.dirmap.rdesc->nodirmap;
}

/* If this fails, the core builds each read by itself. Old mappings go with the binding. */
static void map(struct snx_chip *chip, u64 length)
{
	struct spi_mem_dirmap_info info = chip->learnt.window->info;
	struct spi_mem_op *op = snx_dirmap_op(&info);
	struct spi_nor *nor = &chip->nor;
	struct spi_mem_dirmap_desc *window;

	info.length = length;
	op->cmd.opcode = nor->read_opcode;
	op->addr.buswidth = spi_nor_get_protocol_addr_nbits(nor->read_proto);
	op->dummy.buswidth = op->addr.buswidth;
	op->dummy.nbytes = nor->read_dummy * op->dummy.buswidth / BITS_PER_BYTE;
	op->data.buswidth = spi_nor_get_protocol_data_nbits(nor->read_proto);

	window = devm_spi_mem_dirmap_create(chip->dev, nor->spimem, &info);
	if (IS_ERR(window))
		return;

	nor->dirmap.rdesc = window;
	chip->learnt.window = window;
}

/* Have a direct mapping again after a change of read mode. */
void snx_remap_window(struct snx_chip *chip)
{
	struct spi_mem_dirmap_desc *window = chip->learnt.window;

	if (window && !chip->nor.dirmap.rdesc)
		map(chip, window->info.length);
}

/*
 * Take over the core's direct mapping, and mend it if need be. AST2400 and AST2500
 * round a mapping down to whole units. That closes the window of a smaller chip, and
 * every command goes through the window. Other controllers may refuse a mapping that
 * is larger than the chip, so only a chip that no longer answers gets one.
 */
int snx_adopt_window(struct snx_chip *chip)
{
	int ret;

	if (!snx_has_window(chip))
		return 0;

	chip->learnt.window = chip->nor.dirmap.rdesc;
	if (chip->part->size >= ASPEED_WINDOW_UNIT)
		return 0;

	ret = snx_check_present(chip);
	if (ret != -EAGAIN)
		return ret;

	map(chip, ASPEED_WINDOW_UNIT);
	return 0;
}
