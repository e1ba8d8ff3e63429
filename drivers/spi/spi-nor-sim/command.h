/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction tables, and what their handlers are given. */
#ifndef SPI_NOR_SIM_COMMAND_H
#define SPI_NOR_SIM_COMMAND_H

#include "chip.h"

#define CMD_ADDRESS	BIT(0)	/* three address bytes follow the opcode */
#define CMD_MODE	BIT(1)	/* then a mode byte */
#define CMD_BARE	BIT(2)	/* nothing may follow */
#define CMD_WHILE_BUSY	BIT(3)
#define CMD_SPI_ONLY	BIT(4)	/* not in QPI */
#define CMD_NEEDS_QE	BIT(5)	/* on XMC and Fentech */
#define CMD_WRAPS	BIT(6)	/* within the burst length, if one is set */
#define CMD_SR3_DUMMY	BIT(7)	/* SR3 may set its dummy count */
#define CMD_LOOSE_FRAME	BIT(8)	/* filler bytes make any width or direction legal */

/**
 * struct sim_cycle - a command being run
 * @sim: the chip
 * @wire: the bus, just after the address and dummy clocks
 * @command: its table row
 * @address: as clocked in
 * @width: lines of the data phase
 */
struct sim_cycle {
	struct spi_nor_sim *sim;
	struct sim_wire *wire;
	const struct sim_command *command;
	u32 address;
	u8 width;
};

/**
 * struct sim_command - a row of an instruction table
 * @opcode: the instruction
 * @run: its effect; NULL ends a table
 * @flags: CMD_*
 * @needs: features without which a part lacks it
 * @address_width: lines of the address and mode byte, if not one
 * @dummy: clocks after those
 * @data_width: lines of the data, if not one
 * @arg: for @run: a register, a job kind or an address alignment
 */
struct sim_command {
	u8 opcode;
	void (*run)(struct sim_cycle *cycle);
	u16 flags;
	u32 needs;
	u8 address_width;
	u8 dummy;
	u8 data_width;
	u8 arg;
};

extern const struct sim_command sim_common_commands[];
extern const struct sim_command sim_eon_commands[];
extern const struct sim_command sim_xmc_commands[];

/* commands-common.c: handlers and their parts, which the vendors' tables share. */
void sim_answer(struct sim_cycle *cycle, const u8 *bytes, u32 len, u32 first);
int sim_take_bytes(struct sim_cycle *cycle, u8 *bytes, unsigned int most);
void sim_program_page(struct sim_cycle *cycle, u8 *page, bool allowed);
void sim_erase_cells(struct sim_cycle *cycle, u8 *cells, u32 len, bool allowed);
void sim_write_registers(struct spi_nor_sim *sim, const u8 *values, u8 which);
u8 sim_status_flags(const struct spi_nor_sim *sim);
void sim_copy_unique_id(const struct spi_nor_sim *sim, u8 *to);
void sim_cmd_read(struct sim_cycle *cycle);
void sim_cmd_program(struct sim_cycle *cycle);
void sim_cmd_erase(struct sim_cycle *cycle);
void sim_cmd_ids(struct sim_cycle *cycle);
void sim_cmd_jedec_id(struct sim_cycle *cycle);
void sim_cmd_suspend(struct sim_cycle *cycle);
void sim_cmd_resume(struct sim_cycle *cycle);

/* decode.c */
const struct sim_command *sim_find_command(const struct spi_nor_sim *sim, u8 opcode);
void sim_run_cycle(struct spi_nor_sim *sim, struct sim_wire *wire, u32 hz, bool too_soon);

#endif
