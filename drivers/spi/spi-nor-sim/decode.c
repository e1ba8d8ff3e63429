// SPDX-License-Identifier: GPL-2.0
/* From clocks to a command: is the chip listening, and is the frame sound? */
#include "command.h"

static const struct sim_command *search(const struct spi_nor_sim *sim,
					const struct sim_command *table, u8 opcode)
{
	for (; table->run; table++)
		if (table->opcode == opcode && sim_has(sim, table->needs))
			return table;
	return NULL;
}

/**
 * sim_find_command() - look an opcode up, in the vendor's table first
 * @sim: the chip
 * @opcode: the instruction
 *
 * Return: its row, or NULL if the part lacks it.
 */
const struct sim_command *sim_find_command(const struct spi_nor_sim *sim, u8 opcode)
{
	const struct sim_command *command = NULL;

	if (sim->model->family == SIM_EON)
		command = search(sim, sim_eon_commands, opcode);
	else if (sim->model->family == SIM_XMC)
		command = search(sim, sim_xmc_commands, opcode);
	if (!command)
		command = search(sim, sim_common_commands, opcode);
	return command;
}

static bool withholds_id(const struct spi_nor_sim *sim)
{
	return (sim->settings.no_id_in_otp && sim->state.otp_mode) ||
	       (sim->settings.no_id_in_suspend && sim->parked.active);
}

static bool is_listening(const struct spi_nor_sim *sim, const struct sim_command *command)
{
	u8 opcode = command->opcode;

	if (opcode == sim->settings.ignore || (opcode == 0x9f && withholds_id(sim)))
		return false;
	if (sim->state.qpi && command->flags & CMD_SPI_ONLY)
		return false;
	if (sim->state.asleep)
		return opcode == 0xab || opcode == 0x79 ||
		       (sim_has(sim, SIM_RESET_WAKES) && (opcode == 0x66 || opcode == 0x99));
	return !sim->running.active || command->flags & CMD_WHILE_BUSY;
}

static u8 lines(const struct spi_nor_sim *sim, u8 width)
{
	if (sim->state.qpi)
		return 4;
	return width ?: 1;
}

static u32 xmc_dummy_clocks(const struct spi_nor_sim *sim, const struct sim_command *command)
{
	static const u8 quad_io_by_dc[] = { 4, 2, 6, 8 };
	unsigned int code = sim->state.live[SPI_NOR_SIM_SR3] & 3;

	if (command->run != sim_cmd_read || command->opcode == 0x03)
		return command->dummy;
	/* Two clocks, which a mode byte fills. */
	if (sim->state.qpi)
		return command->flags & CMD_MODE ? 0 : 2;
	if (code && sim_has(sim, SIM_HAS_LATENCY))
		return 2 * code;
	if (sim_sr3_latency(sim))
		return command->dummy + sim_sr3_latency(sim);

	code &= sim->model->registers[SPI_NOR_SIM_SR3].transient;
	if (!sim_has(sim, SIM_XMC_C_SERIES) || !(command->flags & CMD_MODE))
		return command->dummy;
	if (command->opcode == 0xeb)
		return quad_io_by_dc[code];
	return command->dummy + (code & 1 ? 4 : 0);
}

/* Clocks between the address, or the mode byte, and the data. */
static u32 dummy_clocks(struct sim_cycle *cycle)
{
	static const u8 by_sr3[] = { 6, 4, 8, 10 };
	const struct sim_command *command = cycle->command;
	struct spi_nor_sim *sim = cycle->sim;
	u32 clocks;

	if (sim->model->family == SIM_XMC)
		return xmc_dummy_clocks(sim, command);
	if (!(command->flags & CMD_SR3_DUMMY) || lines(sim, command->address_width) != 4)
		return command->dummy;

	clocks = by_sr3[sim->state.live[SPI_NOR_SIM_SR3] >> 4 & 3];
	if (clocks == 4 && cycle->address & 1)
		sim_violation(sim, "odd address with four dummy clocks");
	return command->flags & CMD_MODE ? clocks - 2 : clocks;
}

static bool asks_to_continue(const struct spi_nor_sim *sim, u8 mode)
{
	if (sim->model->family == SIM_XMC)
		return (mode & 0x30) == 0x20;
	return mode >> 4 == (~mode & 15);
}

static bool take_header(struct sim_cycle *cycle)
{
	const struct sim_command *command = cycle->command;
	struct spi_nor_sim *sim = cycle->sim;
	u8 width = lines(sim, command->address_width);
	int i, byte;

	for (i = 0; i < 3 && command->flags & CMD_ADDRESS; i++) {
		byte = sim_wire_take(cycle->wire, width);
		if (byte < 0)
			return false;
		cycle->address = cycle->address << 8 | byte;
	}

	if (command->flags & CMD_MODE) {
		byte = sim_wire_take(cycle->wire, width);
		if (byte < 0)
			return false;
		if (command->run == sim_cmd_read)
			sim->continuing = asks_to_continue(sim, byte) ? command : NULL;
	}

	sim_wire_skip(cycle->wire, dummy_clocks(cycle));
	cycle->width = lines(sim, command->data_width);
	return !(command->flags & CMD_BARE) || sim_wire_done(cycle->wire);
}

/* Whatever the host meant, the chip takes it for an address. */
static void continue_read(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	struct sim_wire peek = *cycle->wire;

	cycle->command = sim->continuing;
	if (sim->model->family == SIM_EON && sim_wire_take(&peek, 4) == 0xff &&
	    sim_wire_done(&peek))
		sim->continuing = NULL;
	else if (take_header(cycle))
		sim_cmd_read(cycle);

	if (cycle->wire->mismatch)
		sim->counters.ignored++;
}

/* No datasheet gives the dummy count under sr3-latency, so a host can only try. */
static bool has_exact_frame(const struct spi_nor_sim *sim, const struct sim_command *command)
{
	if (command->run == sim_cmd_read && command->opcode != 0x03 && sim_sr3_latency(sim))
		return false;
	return !(command->flags & CMD_LOOSE_FRAME);
}

static int run_command(struct sim_cycle *cycle, u32 hz)
{
	struct spi_nor_sim *sim = cycle->sim;
	const struct sim_model *model = sim->model;
	int opcode = sim_wire_take(cycle->wire, lines(sim, 1));
	/* A host that is out of step with the chip's mode cannot know it. */
	bool crosstalk = cycle->wire->mismatch;

	if (opcode >= 0) {
		sim->counters.opcodes[opcode]++;
		cycle->command = sim_find_command(sim, opcode);
	}
	if (!cycle->command || !is_listening(sim, cycle->command)) {
		sim->counters.ignored++;
		return -1;
	}

	if (hz > (opcode == 0x03 ? model->slow_read_mhz : model->max_mhz) * 1000000U)
		sim_violation(sim, "clock above the command's limit");

	if (cycle->command->flags & CMD_NEEDS_QE && model->family == SIM_XMC &&
	    !(sim->state.live[SPI_NOR_SIM_SR2] & BIT(1))) {
		sim_violation(sim, "quad command without QE");
		return -1;
	}

	if (!take_header(cycle)) {
		if (!crosstalk)
			sim_violation(sim, "command of the wrong length");
		return -1;
	}

	cycle->command->run(cycle);
	if (cycle->wire->mismatch && !crosstalk && has_exact_frame(sim, cycle->command))
		sim_violation(sim, "wrong width, direction or dummy count");
	return opcode;
}

/* Any pulse on CS# ends ultra-deep power-down, and the chip is deaf for 1 ms more. */
static bool sleeps_through_cycle(struct spi_nor_sim *sim)
{
	if (sim->ultra_deep) {
		sim->ultra_deep = false;
		sim->state.asleep = false;
		sim->waking_until = ktime_add_ms(sim->now, 1);
	}
	return sim->now < sim->waking_until;
}

/**
 * sim_run_cycle() - let the chip see a chip-select cycle that has just ended
 * @sim: the chip
 * @wire: what the host did
 * @hz: at which clock
 * @too_soon: it began before @sim->deaf_until
 */
void sim_run_cycle(struct spi_nor_sim *sim, struct sim_wire *wire, u32 hz, bool too_soon)
{
	struct sim_cycle cycle = { .sim = sim, .wire = wire };

	if (!sim->state.powered || sim->in_reset || sim->on_hold ||
	    sim_is_deaf_after_power_up(sim) || sleeps_through_cycle(sim))
		sim->counters.ignored++;
	else if (too_soon)
		sim_violation(sim, "command too soon after a sleep, wake or reset");
	else if (sim->continuing)
		continue_read(&cycle);
	else
		sim->previous = run_command(&cycle, hz);
}
