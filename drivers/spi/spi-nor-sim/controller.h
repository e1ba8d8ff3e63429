/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller makes of an operation before the chip sees it. */
#ifndef SPI_NOR_SIM_CONTROLLER_H
#define SPI_NOR_SIM_CONTROLLER_H

#include "chip.h"

#define SIM_WIDE_MODES	(SPI_TX_DUAL | SPI_RX_DUAL | SPI_TX_QUAD | SPI_RX_QUAD)

/**
 * struct sim_controller - a profile; where it has no function, nothing is amiss
 * @name: as users type it
 * @lacks_modes: the SPI_TX_* and SPI_RX_* widths that it does not offer
 * @takes_messages: it can also send plain SPI messages
 * @drives_dummy: its dummy clocks carry FFh bytes
 * @lines_float: a line that it does not drive keeps its last level
 * @io2_low: it holds IO2, which is WP#, low outside quad phases
 * @supports: its answer to spi_mem_supports_op()
 * @most_bytes: its limit on an operation's data, for spi_mem_adjust_op_size()
 * @exec: sends an operation, which it may change
 * @set_window: is told of each new direct mapping for reads
 * @read_window: reads through a direct mapping; NULL if it has none
 */
struct sim_controller {
	const char *name;
	u32 lacks_modes;
	bool takes_messages;
	bool drives_dummy;
	bool lines_float;
	bool io2_low;
	bool (*supports)(const struct spi_mem_op *op);
	unsigned int (*most_bytes)(const struct spi_mem_op *op);
	int (*exec)(struct spi_nor_sim *sim, struct spi_mem_op *op);
	int (*set_window)(struct spi_nor_sim *sim, const struct spi_mem_op *op, u64 length);
	int (*read_window)(struct spi_nor_sim *sim, struct spi_mem_op *op);
};

/* transfer.c */
int sim_transfer(struct spi_nor_sim *sim, struct sim_wire *wire);
int sim_send(struct spi_nor_sim *sim, const struct spi_mem_op *op);

/* controllers.c */
const struct sim_controller *sim_find_controller(const char *name);

#endif
