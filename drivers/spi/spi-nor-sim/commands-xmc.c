// SPDX-License-Identifier: GPL-2.0
/* The instructions of XMC and Fentech, which share one design. */
#include "command.h"

static void read_register(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 value = sim->state.live[cycle->command->arg];

	if (cycle->command->arg == SPI_NOR_SIM_SR2 && sim->parked.active)
		value |= BIT(7);
	sim_answer(cycle, &value, 1, 0);
}

static void write_registers(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 values[SPI_NOR_SIM_REGISTERS] = {};
	u8 first = cycle->command->arg;
	int count = sim_take_bytes(cycle, values + first, first == SPI_NOR_SIM_SR1 ? 3 : 1);

	if (!count)
		return;
	if (sim->settings.drops_second_byte)
		count = 1;

	if (sim->parked.active)
		sim_violation(sim, "status write during a suspend");
	else
		sim_write_registers(sim, values, (BIT(count) - 1) << first);
}

/* The chip samples eight clocks on four lines, however many lines the host drives. */
static void set_burst_with_wrap(struct sim_cycle *cycle)
{
	int bits;

	sim_wire_skip(cycle->wire, 6);
	bits = sim_wire_take(cycle->wire, cycle->width);
	if (bits < 0)
		sim_violation(cycle->sim, "wrong number of data bytes");
	else
		cycle->sim->state.wrap = bits & BIT(4) ? 0 : 8 << (bits >> 5 & 3);
}

static void read_unique_id(struct sim_cycle *cycle)
{
	sim_answer(cycle, cycle->sim->unique_id, cycle->sim->model->unique_id_len, 0);
}

/* Register 0 is the SFDP table, which the factory has locked. */
static u8 *security_register(struct sim_cycle *cycle, bool *writable)
{
	struct spi_nor_sim *sim = cycle->sim;
	unsigned int number = cycle->address >> 12 & 3;

	if (cycle->address & ~0x30ff)
		sim_violation(sim, "address outside the security registers");

	*writable = number && !sim_otp_is_locked(sim, number - 1);
	return number ? sim->otp + (number - 1) * SIM_PAGE : sim->sfdp;
}

static void read_security(struct sim_cycle *cycle)
{
	bool writable;

	sim_answer(cycle, security_register(cycle, &writable), SIM_PAGE, cycle->address);
}

static void program_security(struct sim_cycle *cycle)
{
	bool writable;
	u8 *cells = security_register(cycle, &writable);

	sim_program_page(cycle, cells, writable);
}

static void erase_security(struct sim_cycle *cycle)
{
	bool writable;
	u8 *cells = security_register(cycle, &writable);

	sim_erase_cells(cycle, cells, SIM_PAGE, writable);
}

#define QUAD_IO	(CMD_ADDRESS | CMD_MODE | CMD_NEEDS_QE)

const struct sim_command sim_xmc_commands[] = {
	{ 0x01, write_registers, .arg = SPI_NOR_SIM_SR1 },
	{ 0x11, write_registers, .arg = SPI_NOR_SIM_SR3 },
	{ 0x15, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR3 },
	{ 0x31, write_registers, .arg = SPI_NOR_SIM_SR2 },
	{ 0x32, sim_cmd_program, CMD_ADDRESS | CMD_NEEDS_QE, .data_width = 4 },
	{ 0x33, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR3 },
	{ 0x35, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR2 },
	{ 0x42, program_security, CMD_ADDRESS },
	{ 0x44, erase_security, CMD_ADDRESS | CMD_BARE, .arg = SIM_ERASE_4K },
	{ 0x48, read_security, CMD_ADDRESS, .dummy = 8 },
	{ 0x4b, read_unique_id, CMD_LOOSE_FRAME, .dummy = 32 },
	{ 0x75, sim_cmd_suspend, CMD_BARE | CMD_WHILE_BUSY },
	{ 0x77, set_burst_with_wrap, CMD_NEEDS_QE | CMD_LOOSE_FRAME, .data_width = 4 },
	{ 0x7a, sim_cmd_resume, CMD_BARE },
	{ 0x92, sim_cmd_ids, CMD_ADDRESS | CMD_MODE, 0, 2, 0, 2 },
	{ 0x94, sim_cmd_ids, QUAD_IO, 0, 4, 4, 4 },
	{ 0xbb, sim_cmd_read, CMD_ADDRESS | CMD_MODE, 0, 2, 0, 2 },
	{ 0xe3, sim_cmd_read, QUAD_IO, 0, 4, 0, 4, .arg = 16 },
	{ 0xe7, sim_cmd_read, QUAD_IO | CMD_WRAPS, 0, 4, 2, 4, .arg = 2 },
	{ 0xeb, sim_cmd_read, QUAD_IO | CMD_WRAPS, 0, 4, 4, 4 },
	{}
};
