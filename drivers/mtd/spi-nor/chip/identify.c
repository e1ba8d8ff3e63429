// SPDX-License-Identifier: GPL-2.0
/* Is this chip one of ours, and not merely one with the same ID? */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/spi/flash.h>

#include "chip.h"

#define SFDP_HEADER_SIZE	8
#define SFDP_OPTIONAL_TABLES	6	/* the header's byte that counts them */

/*
 * Before the part is known, any part's chip erase may be under way. This outlasts
 * the siblings' typical ones; their limits would stall a boot for many minutes.
 */
static u32 longest_timeout_us(void)
{
	const struct snx_part *part;
	unsigned int i;
	u32 us = 0;

	for (i = 0; (part = snx_part_at(i, NULL)); i++)
		if (!part->is_sibling)
			us = max(us, snx_timeout_us(part, SNX_ERASE_CHIP));
	return us;
}

static bool look_up(struct snx_chip *chip, u32 id)
{
	const struct snx_vendor *vendor;
	const struct snx_part *part;
	unsigned int i;

	for (i = 0; (part = snx_part_at(i, &vendor)); i++) {
		if (snx_jedec_id(part) == id) {
			chip->part = part;
			chip->manufacturer.name = vendor->name;
			return true;
		}
	}
	return false;
}

static int report_twin(struct snx_chip *chip)
{
	dev_info(chip->dev, "has the ID of %s but not its SFDP tables; leaving it to the stock driver\n",
		 chip->part->info.name);
	return -ENODEV;
}

/*
 * Our parts need no sector map, 4-byte address, xSPI or register map table, and
 * the core would send the commands that it finds in some of them.
 */
static int check_optional_tables(struct snx_chip *chip, unsigned int count)
{
	static const u8 foreign_ids[] = { 0x81, 0x84, 0x05, 0x87, 0x88 };
	struct sfdp_parameter_header header;
	unsigned int i;
	int ret;

	for (i = 1; i <= count; i++) {
		ret = snx_read_twice(chip, SPINOR_OP_RDSFDP, SFDP_HEADER_SIZE + i * sizeof(header),
				     (u8 *)&header, sizeof(header));
		if (ret)
			return ret;

		if (header.id_msb == 0xff && header.id_lsb != chip->part->harmless_table &&
		    memchr(foreign_ids, header.id_lsb, sizeof(foreign_ids)))
			return report_twin(chip);
	}
	return 0;
}

/* A twin is another part with the same ID. Only the SFDP tables tell them apart. */
static int rule_out_twin(struct snx_chip *chip)
{
	u8 headers[SFDP_HEADER_SIZE + sizeof(struct sfdp_parameter_header)];
	const struct sfdp_parameter_header *bfpt = (void *)headers + SFDP_HEADER_SIZE;
	const struct snx_twin_test *test;
	u32 bfpt_address;
	u8 byte;
	int ret;

	ret = snx_read_twice(chip, SPINOR_OP_RDSFDP, 0, headers, sizeof(headers));
	if (ret)
		return ret;
	if (memcmp(headers, "SFDP", 4))
		return report_twin(chip);

	bfpt_address = get_unaligned_le24(bfpt->parameter_table_pointer);

	for (test = chip->part->twin_tests; test->mask; test++) {
		u32 origin = test->origin == SNX_IN_BFPT ? bfpt_address : 0;

		ret = snx_read_twice(chip, SPINOR_OP_RDSFDP, origin + test->offset, &byte, 1);
		if (ret)
			return ret;
		if ((byte & test->mask) != test->value)
			return report_twin(chip);
	}

	return check_optional_tables(chip, headers[SFDP_OPTIONAL_TABLES]);
}

/* The stock driver knows these chips by the name that the board gives. They have no ID. */
static bool has_no_id(struct snx_chip *chip)
{
	const struct flash_platform_data *data = dev_get_platdata(chip->dev);
	const char *name = chip->nor.spimem->spi->modalias;

	if (data && data->type)
		name = data->type;

	return strstr(name, "-nonjedec") || strstarts(name, "mr25h") || strstarts(name, "cat25");
}

static int find_id(struct snx_chip *chip, u32 *id)
{
	struct gpio_desc *reset;
	int ret;

	reset = devm_gpiod_get_optional(chip->dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(reset))
		return dev_err_probe(chip->dev, PTR_ERR(reset),
				     "cannot get the line in reset-gpios\n");
	if (!reset)
		return snx_find_chip(chip, longest_timeout_us(), id);

	/* The line may have been asserted until now. */
	snx_pause(1000);
	ret = snx_find_chip(chip, longest_timeout_us(), id);
	if (!ret && *id)
		return 0;

	/* This is the last resort: it aborts any job, and drops volatile locks. */
	gpiod_set_value_cansleep(reset, 1);
	fsleep(100);
	gpiod_set_value_cansleep(reset, 0);
	fsleep(1000);
	return snx_find_chip(chip, 0, id);
}

/**
 * snx_identify() - find the chip, and set @chip->part by its ID
 * @chip: a new chip
 *
 * Return: 0, -ENODEV if it is for the stock driver or not there, or an errno.
 */
int snx_identify(struct snx_chip *chip)
{
	u32 id;
	int ret;

	if (has_no_id(chip))
		return -ENODEV;

	snx_power_applied(chip);
	ret = find_id(chip, &id);
	if (ret)
		return ret;

	if (!id) {
		dev_err(chip->dev, "no chip answers; check its supply and wiring. One left in QPI mode needs spi-tx-bus-width = <4> or a power cycle\n");
		return -ENODEV;
	}

	return look_up(chip, id) ? 0 : -ENODEV;
}

/**
 * snx_confirm_part() - see that the chip is no twin, and that the controller can drive it
 * @chip: a chip with the ID of @chip->part
 *
 * Return: 0, -ENODEV if it is for the stock driver, or an errno.
 */
int snx_confirm_part(struct snx_chip *chip)
{
	if (!snx_controller_suits(chip->nor.spimem, chip->part)) {
		dev_info(chip->dev, "the controller cannot send the commands of %s; leaving it to the stock driver\n",
			 chip->part->info.name);
		return -ENODEV;
	}

	return rule_out_twin(chip);
}
