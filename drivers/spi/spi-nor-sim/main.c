// SPDX-License-Identifier: GPL-2.0
/* Boards for the simulated chips: from a parameter, a device tree or a caller. */
#include <linux/module.h>
#include <linux/mtd/mtd.h>
#include <linux/mtd/partitions.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sizes.h>
#include <compat/kernel.h>

#include "bus.h"

#define DRIVER_NAME	"spi-nor-sim"

static char *chips[SIM_MAX_CHIPS];
static int chip_count;
module_param_array(chips, charp, &chip_count, 0444);
MODULE_PARM_DESC(chips, "part[:key=value...],... (default: en25qh64a, unless the device tree has a simulator; 'none' for no chip)");

static struct platform_device *parameter_board;
static struct dentry *debugfs_root;

static void free_chip(void *sim)
{
	sim_chip_free(sim);
}

static struct mtd_partition partitions[] = {
	{ .name = "u-boot", .offset = 0, .size = SZ_64K, .mask_flags = MTD_WRITEABLE },
	{ .name = "env", .offset = SZ_64K, .size = SZ_64K },
	{ .name = "data", .offset = SZ_128K, .size = MTDPART_SIZ_FULL },
};

/* As on routers. Some chips of this size protect no less than 256 KiB. */
static struct mtd_partition partitions_16m[ARRAY_SIZE(partitions)] = {
	{ .name = "u-boot", .offset = 0, .size = 3 * SZ_64K, .mask_flags = MTD_WRITEABLE },
	{ .name = "env", .offset = 3 * SZ_64K, .size = SZ_64K },
	{ .name = "data", .offset = SZ_256K, .size = MTDPART_SIZ_FULL },
};

/* A boot loader and the radio's calibration at opposite ends, and an MTD over both. */
static void add_router_partitions(struct spi_nor_sim *sim)
{
	u32 mask = sim->settings.router == SIM_ROUTER_READ_ONLY ? MTD_WRITEABLE : 0;
	u32 size = sim->model->size, art = size - SZ_64K;
	u32 env = size > SZ_256K ? 3 * SZ_64K : SZ_64K, firmware = env + SZ_64K;
	const struct mtd_partition layout[ARRAY_SIZE(sim->router_partitions)] = {
		{ .name = "u-boot", .offset = 0, .size = env, .mask_flags = mask },
		{ .name = "env", .offset = env, .size = SZ_64K },
		{ .name = "firmware", .offset = firmware, .size = art - firmware },
		{ .name = "art", .offset = art, .size = SZ_64K, .mask_flags = mask },
		{ .name = "all", .offset = 0, .size = size },
	};

	memcpy(sim->router_partitions, layout, sizeof(layout));
	sim->platform_data.parts = sim->router_partitions;
	sim->platform_data.nr_parts = ARRAY_SIZE(layout);
}

static struct flash_platform_data *platform_data_of(struct spi_nor_sim *sim)
{
	struct flash_platform_data *data = &sim->platform_data;

	if (sim->type[0])
		data->type = sim->type;
	if (sim->settings.partitions) {
		data->parts = sim->model->size < SZ_16M ? partitions : partitions_16m;
		data->nr_parts = ARRAY_SIZE(partitions);
	}
	if (sim->settings.router)
		add_router_partitions(sim);
	return data->type || data->parts ? data : NULL;
}

static u32 mode_for(u32 lines, u32 quad, u32 dual)
{
	if (lines == 4)
		return quad;
	return lines == 2 ? dual : 0;
}

static int add_device(struct spi_controller *controller, unsigned int select)
{
	struct sim_bus *bus = spi_controller_get_devdata(controller);
	struct spi_nor_sim *sim = bus->chips[select];
	const struct sim_settings *settings = &sim->settings;
	struct spi_board_info info = { .chip_select = select, .max_speed_hz = settings->hz };

	strscpy(info.modalias, sim->modalias, sizeof(info.modalias));
	info.mode = mode_for(settings->tx, SPI_TX_QUAD, SPI_TX_DUAL) |
		    mode_for(settings->rx, SPI_RX_QUAD, SPI_RX_DUAL);
	info.platform_data = platform_data_of(sim);
	return spi_new_device(controller, &info) ? 0 : -ENODEV;
}

static int make_chips(struct device *dev, struct sim_bus *bus)
{
	const char *specs[SIM_MAX_CHIPS];
	int ret, count;

	count = device_property_read_string_array(dev, "linux,chips", specs, SIM_MAX_CHIPS);
	if (count <= 0)
		return dev_err_probe(dev, -EINVAL, "name the parts in linux,chips\n");

	while (bus->count < count) {
		struct spi_nor_sim *sim = sim_chip_new(dev, specs[bus->count]);

		if (IS_ERR(sim))
			return PTR_ERR(sim);

		ret = devm_add_action_or_reset(dev, free_chip, sim);
		if (ret)
			return ret;
		bus->chips[bus->count++] = sim;
	}
	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *controller;
	struct sim_bus *bus;
	unsigned int i;
	char name[32];
	int ret;

	controller = devm_spi_alloc_host(dev, sizeof(*bus));
	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	ret = make_chips(dev, bus);
	if (ret)
		return ret;

	ret = sim_bus_add_reset_lines(dev, bus);
	if (ret)
		return ret;

	sim_bus_init_controller(controller);
	/* Newer kernels would share our software node with it, and free that twice. */
	device_set_node(&controller->dev, of_fwnode_handle(dev->of_node));
	ret = devm_spi_register_controller(dev, controller);
	if (ret)
		return ret;

	ret = sim_bus_add_clocks(dev, bus);
	if (ret)
		return ret;

	for (i = 0; i < bus->count; i++) {
		snprintf(name, sizeof(name), "%s.%u", dev_name(&controller->dev), i);
		sim_debugfs_add(bus->chips[i], debugfs_root, name);
		if (dev->of_node)
			continue;

		ret = add_device(controller, i);
		if (ret)
			return ret;
	}
	platform_set_drvdata(pdev, bus);
	return 0;
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "linux,spi-nor-sim" },
	{}
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.of_match_table = sim_of_match,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
	.probe = sim_probe,
};

static struct platform_device *add_board(const char * const *specs, unsigned int count)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING_ARRAY_LEN("linux,chips", specs, count),
		{}
	};
	const struct platform_device_info info = {
		.name = DRIVER_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.properties = properties,
	};
	struct platform_device *board = platform_device_register_full(&info);

	if (IS_ERR(board) || board->dev.driver)
		return board;

	platform_device_unregister(board);
	return ERR_PTR(-EINVAL);
}

struct spi_nor_sim *spi_nor_sim_create(const char *spec)
{
	struct platform_device *board = add_board(&spec, 1);
	struct sim_bus *bus;

	if (IS_ERR(board))
		return ERR_CAST(board);

	bus = platform_get_drvdata(board);
	return bus->chips[0];
}
EXPORT_SYMBOL_GPL(spi_nor_sim_create);

void spi_nor_sim_destroy(struct spi_nor_sim *sim)
{
	platform_device_unregister(to_platform_device(sim->spi->controller->dev.parent));
}
EXPORT_SYMBOL_GPL(spi_nor_sim_destroy);

struct spi_device *spi_nor_sim_device(struct spi_nor_sim *sim)
{
	return sim->spi;
}
EXPORT_SYMBOL_GPL(spi_nor_sim_device);

static struct platform_device *add_parameter_board(void)
{
	static const char * const default_chip = "en25qh64a";
	struct device_node *node;

	if (chip_count && !strcasecmp(chips[0], "none"))
		return NULL;
	if (chip_count)
		return add_board((const char * const *)chips, chip_count);

	node = of_find_matching_node(NULL, sim_of_match);
	of_node_put(node);
	return node ? NULL : add_board(&default_chip, 1);
}

static int __init sim_init(void)
{
	int ret;

	debugfs_root = sim_debugfs_add_root(DRIVER_NAME);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		goto remove_debugfs;

	parameter_board = add_parameter_board();
	ret = PTR_ERR_OR_ZERO(parameter_board);
	if (!ret)
		return 0;

	platform_driver_unregister(&sim_driver);
remove_debugfs:
	debugfs_remove(debugfs_root);
	sim_free_spare_arrays();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_device_unregister(parameter_board);
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
	sim_free_spare_arrays();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Virtual SPI controller with models of SPI NOR chips");
MODULE_LICENSE("GPL");
