// SPDX-License-Identifier: GPL-2.0
/* The controller's direct mapping, through which it reads the array as memory. */
#include "mtd.h"

#define ASPEED_WINDOW_UNIT	SZ_8M

/**
 * snx_has_window() - do reads go through a direct mapping?
 * @chip: the chip
 *
 * Return: true if the controller has one of its own, and it is in use.
 */
bool snx_has_window(const struct snx_chip *chip)
{
	return chip->nor.dirmap.rdesc && !chip->nor.dirmap.rdesc->nodirmap;
}

/* If this fails, the core builds each read by itself. Old mappings go with the binding. */
static void map(struct snx_chip *chip, u64 length)
{
	struct spi_mem_dirmap_info info = chip->learnt.reads.window->info;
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
	chip->learnt.reads.window = window;
}

/**
 * snx_remap_window() - have a direct mapping again after a change of read mode
 * @chip: the chip
 */
void snx_remap_window(struct snx_chip *chip)
{
	struct spi_mem_dirmap_desc *window = chip->learnt.reads.window;

	if (window && !chip->nor.dirmap.rdesc)
		map(chip, window->info.length);
}

/**
 * snx_adopt_window() - take over the core's direct mapping, and mend it if need be
 * @chip: the chip, with that mapping just made
 *
 * AST2400 and AST2500 round a mapping down to whole units. That closes the window
 * of a smaller chip, and every command goes through the window. Other controllers
 * may refuse a mapping that is larger than the chip, so only silence asks for one.
 *
 * Return: 0 or an errno.
 */
int snx_adopt_window(struct snx_chip *chip)
{
	u32 id;
	int ret;

	if (!snx_has_window(chip))
		return 0;

	chip->learnt.reads.window = chip->nor.dirmap.rdesc;
	if (chip->part->size >= ASPEED_WINDOW_UNIT)
		return 0;

	ret = snx_read_id(chip, &id);
	if (ret)
		return ret;

	if (id != snx_jedec_id(chip->part))
		map(chip, ASPEED_WINDOW_UNIT);
	return 0;
}
