/* SPDX-License-Identifier: GPL-2.0 */
/* The board: chips with their options, on a virtual SPI controller. */
#ifndef SPI_NOR_SIM_BUS_H
#define SPI_NOR_SIM_BUS_H

#include "chip.h"

#define SIM_MAX_CHIPS	16

/**
 * struct sim_bus - a controller's private data
 * @chips: by chip select
 * @count: entries in @chips
 */
struct sim_bus {
	struct spi_nor_sim *chips[SIM_MAX_CHIPS];
	unsigned int count;
};

/* options.c */
int sim_apply_options(struct spi_nor_sim *sim, struct device *dev, const char *options);

/* create.c */
struct spi_nor_sim *sim_chip_new(struct device *dev, const char *spec);
void sim_chip_free(struct spi_nor_sim *sim);
void sim_free_spare_arrays(void);

/* inspect.c */
struct dentry *sim_debugfs_add_root(const char *name);
void sim_debugfs_add(struct spi_nor_sim *sim, struct dentry *root, const char *name);

/* bus.c */
void sim_bus_init_controller(struct spi_controller *controller);
int sim_bus_add_clocks(struct device *dev, struct sim_bus *bus);
int sim_bus_add_reset_lines(struct device *dev, struct sim_bus *bus);

#endif
