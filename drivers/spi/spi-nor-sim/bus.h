/* SPDX-License-Identifier: GPL-2.0 */
/* The virtual SPI controller. */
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

void sim_bus_init_controller(struct spi_controller *controller);
int sim_bus_add_reset_lines(struct device *dev, struct sim_bus *bus);

#endif
