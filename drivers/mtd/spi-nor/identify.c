// SPDX-License-Identifier: GPL-2.0
/* Is this chip one of ours, and not merely one with the same ID? */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "chip.h"

#define SFDP_HEADER_SIZE	8
#define BFPT_1_1_4_OPCODE	11	/* the top byte of DWORD 3 */

static const struct snx_vendor * const vendors[] = { &snx_eon, &snx_fentech, &snx_xmc };

/* Before the part is known, any part's chip erase may be under way. */
static u32 longest_timeout_us(void)
{
	unsigned int i, j;
	u32 us = 0;

	for (i = 0; i < ARRAY_SIZE(vendors); i++)
		for (j = 0; j < vendors[i]->count; j++)
			us = max(us, snx_timeout_us(&vendors[i]->parts[j], SNX_ERASE_CHIP));
	return us;
}

static bool look_up(struct snx_chip *chip, u32 id)
{
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(vendors); i++) {
		for (j = 0; j < vendors[i]->count; j++) {
			if (snx_jedec_id(&vendors[i]->parts[j]) != id)
				continue;
			chip->vendor = vendors[i];
			chip->part = &vendors[i]->parts[j];
			return true;
		}
	}
	return false;
}

static int read_sfdp(struct snx_chip *chip, u32 address, size_t len)
{
	return snx_read_at(chip, SPINOR_OP_RDSFDP, address, chip->io, len);
}

/*
 * None of our parts has a sector map, 4-byte address, xSPI or register map
 * table, and the core would send the commands that it finds in some of them.
 */
static int check_optional_tables(struct snx_chip *chip, unsigned int count)
{
	static const u8 foreign_ids[] = { 0x81, 0x84, 0x05, 0x87, 0x88 };
	const struct sfdp_parameter_header *header = (void *)chip->io;
	unsigned int i;
	int ret;

	for (i = 1; i <= count; i++) {
		ret = read_sfdp(chip, SFDP_HEADER_SIZE + i * sizeof(*header), sizeof(*header));
		if (ret)
			return ret;
		if (header->id_msb == 0xff &&
		    memchr(foreign_ids, header->id_lsb, sizeof(foreign_ids)))
			return -ENODEV;
	}
	return 0;
}

static int rule_out_twin(struct snx_chip *chip)
{
	const struct sfdp_parameter_header *bfpt = (void *)chip->io + SFDP_HEADER_SIZE;
	int ret = read_sfdp(chip, 0, SFDP_HEADER_SIZE + sizeof(*bfpt));
	unsigned int optional_tables = chip->io[6];
	const u8 *pointer = bfpt->parameter_table_pointer;

	if (ret)
		return ret;
	if (memcmp(chip->io, "SFDP", 4))
		return -ENODEV;

	if (chip->part->twin_lacks_6b) {
		ret = read_sfdp(chip, get_unaligned_le24(pointer) + BFPT_1_1_4_OPCODE, 1);
		if (ret)
			return ret;
		if (chip->io[0] != SPINOR_OP_READ_1_1_4)
			return -ENODEV;
	}
	return check_optional_tables(chip, optional_tables);
}

/* The stock driver knows these by name: their silence is no fault. */
static bool has_no_id(const char *modalias)
{
	return strstr(modalias, "-nonjedec") || strstarts(modalias, "mr25h");
}

static int find_id(struct snx_chip *chip)
{
	struct gpio_desc *reset = devm_gpiod_get_optional(chip->dev, "reset", GPIOD_OUT_LOW);
	int id;

	if (IS_ERR(reset))
		return dev_err_probe(chip->dev, PTR_ERR(reset),
				     "cannot get the line in reset-gpios\n");
	if (reset)
		fsleep(1000);

	id = snx_find_chip(chip, longest_timeout_us());

	/* The last resort: it aborts any job, and drops volatile locks. */
	if (reset && (id == -ENODEV || id == -ETIMEDOUT)) {
		gpiod_set_value_cansleep(reset, 1);
		fsleep(100);
		gpiod_set_value_cansleep(reset, 0);
		fsleep(1000);
		id = snx_find_chip(chip, 0);
	}

	if (id == -ENODEV)
		dev_err(chip->dev, "no chip answers; check its supply and wiring. One left in QPI mode needs spi-tx-bus-width = <4>, reset-gpios or a power cycle\n");
	return id;
}

/**
 * snx_identify() - find the chip and set @chip->part
 * @chip: a new chip
 *
 * Return: 0, -ENODEV if it is for the stock driver or not there, or an errno.
 */
int snx_identify(struct snx_chip *chip)
{
	const char *modalias = chip->nor.spimem->spi->modalias;
	int ret, id;

	if (has_no_id(modalias))
		return -ENODEV;

	id = find_id(chip);
	if (id < 0)
		return id;
	if (!look_up(chip, id))
		return -ENODEV;

	ret = rule_out_twin(chip);
	if (ret == -ENODEV)
		dev_info(chip->dev, "has the ID of %s but not its SFDP tables; leaving it to the stock driver\n",
			 chip->part->info.name);
	return ret;
}
