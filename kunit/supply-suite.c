// SPDX-License-Identifier: GPL-2.0
/* A chip with a vcc-supply, on kernels that have regulators. */
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "board.h"

#if IS_ENABLED(CONFIG_REGULATOR)

/**
 * struct supply - a switch in the chip's power line
 * @board: the chip's
 * @is_on: where the switch is
 * @switched: how often it has moved
 */
struct supply {
	struct board *board;
	bool is_on;
	unsigned int switched;
};

static int set_switch(struct regulator_dev *regulator, bool on)
{
	struct supply *supply = rdev_get_drvdata(regulator);

	supply->switched += supply->is_on != on;
	supply->is_on = on;
	return spi_nor_sim_control(supply->board->sim, on ? "power=on" : "power=off");
}

static int switch_on(struct regulator_dev *regulator)
{
	return set_switch(regulator, true);
}

static int switch_off(struct regulator_dev *regulator)
{
	return set_switch(regulator, false);
}

static int is_switched_on(struct regulator_dev *regulator)
{
	struct supply *supply = rdev_get_drvdata(regulator);

	return supply->is_on;
}

static const struct regulator_ops switch_ops = {
	.enable = switch_on,
	.disable = switch_off,
	.is_enabled = is_switched_on,
};

static const struct regulator_desc switch_desc = {
	.name = "flash-vcc",
	.ops = &switch_ops,
	.owner = THIS_MODULE,
};

/* A chip behind a switch, which goes with the chip's bus. */
static struct supply *fit_with_supply(struct board *b, bool is_on)
{
	struct supply *supply = kunit_kzalloc(b->test, sizeof(*supply), GFP_KERNEL);
	struct regulator_consumer_supply consumer = { .supply = "vcc" };
	const struct regulator_init_data wiring = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
		.consumer_supplies = &consumer,
		.num_consumer_supplies = 1,
	};
	struct regulator_config config = { .init_data = &wiring, .driver_data = supply };

	CHECK(b, supply);
	supply->board = b;
	supply->is_on = is_on;
	board_fit(b, "power=%s", is_on ? "on" : "off");
	consumer.dev_name = dev_name(&b->spi->dev);
	config.dev = b->spi->controller->dev.parent;
	CHECK_OK(b, PTR_ERR_OR_ZERO(devm_regulator_register(config.dev, &switch_desc, &config)));
	return supply;
}

#ifdef SNX_CORE_ENABLES_VCC

static void supply_is_on_while_the_chip_is_bound(struct kunit *test)
{
	struct board *b = test->priv;
	struct supply *supply = fit_with_supply(b, false);

	board_bind(b);
	board_check_works(b);
	CHECK_EQ(b, supply->switched, 1);
	board_unbind(b);
	CHECK(b, !supply->is_on);
}

#else

/* With this core, the stock driver knows no supply either. */
static void supply_is_left_alone(struct kunit *test)
{
	struct board *b = test->priv;
	struct supply *supply = fit_with_supply(b, true);

	board_bind(b);
	board_check_works(b);
	board_unbind(b);
	CHECK_EQ(b, supply->switched, 0);
}

#endif

static void other_chips_keep_their_power(struct kunit *test)
{
	static const struct datasheet other_chip = { "w25q80bl" };
	struct board *b = test->priv;
	struct supply *supply;

	b->part = &other_chip;
	supply = fit_with_supply(b, true);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, supply->switched, 0);
}

static struct kunit_case supplies[] = {
#ifdef SNX_CORE_ENABLES_VCC
	KUNIT_CASE_PARAM(supply_is_on_while_the_chip_is_bound, all_parts),
#else
	KUNIT_CASE_PARAM(supply_is_left_alone, all_parts),
#endif
	KUNIT_CASE(other_chips_keep_their_power),
	{}
};

BOARD_SUITE("snx-supply", supplies);

#endif
