// SPDX-License-Identifier: GPL-2.0
/* The instructions that the vendors have in common. */
#include <linux/sizes.h>

#include "command.h"

/**
 * sim_answer() - drive bytes round and round until the chip is deselected
 * @cycle: the command
 * @bytes: what to send
 * @len: how many there are
 * @first: index to start at
 */
void sim_answer(struct sim_cycle *cycle, const u8 *bytes, u32 len, u32 first)
{
	while (sim_wire_give(cycle->wire, bytes[first++ % len], cycle->width))
		;
}

/**
 * sim_take_bytes() - clock in a short data phase
 * @cycle: the command
 * @bytes: where to
 * @most: how many the command takes at most
 *
 * Return: the count, or 0 after a violation if there were none or too many.
 */
int sim_take_bytes(struct sim_cycle *cycle, u8 *bytes, unsigned int most)
{
	unsigned int count = 0;
	int byte = 0;

	while (count < most && !sim_wire_done(cycle->wire) && byte >= 0) {
		byte = sim_wire_take(cycle->wire, cycle->width);
		bytes[count++] = byte;
	}
	if (count && byte >= 0 && sim_wire_done(cycle->wire))
		return count;

	sim_violation(cycle->sim, "wrong number of data bytes");
	return 0;
}

/**
 * sim_status_flags() - the two low bits of the status register
 * @sim: the chip
 *
 * Return: WEL and the busy flag.
 */
u8 sim_status_flags(const struct spi_nor_sim *sim)
{
	return sim->state.write_enabled << 1 | sim_shows_wip(sim);
}

/**
 * sim_copy_unique_id() - the unique ID, as the host sees it
 * @sim: the chip
 * @to: room for the part's ID
 */
void sim_copy_unique_id(const struct spi_nor_sim *sim, u8 *to)
{
	u8 len = sim->model->unique_id_len;

	if (sim->settings.blank_id == SIM_ID_PROGRAMMED)
		memcpy(to, sim->unique_id, len);
	else
		memset(to, sim->settings.blank_id == SIM_ID_ONES ? 0xff : 0, len);
}

static bool is_parked_at(const struct spi_nor_sim *sim, u32 address)
{
	u32 unit = max_t(u32, sim->parked.len, sim_has(sim, SIM_EON_S_SERIES) ? SZ_64K : SZ_4K);

	return sim->parked.active && (address ^ sim->parked.address) < unit;
}

/* Addresses wrap within this many bytes. */
static u32 read_span(const struct sim_cycle *cycle)
{
	const struct spi_nor_sim *sim = cycle->sim;

	if (!(cycle->command->flags & CMD_WRAPS))
		return sim->model->size;
	if (sim->state.wrap)
		return sim->state.wrap;
	return sim_has(sim, SIM_HAS_BURST) ? 8 : sim->model->size;
}

static u8 byte_at(struct spi_nor_sim *sim, u32 address)
{
	const u8 *cell;

	if (!sim_is_shadowed(sim, address))
		return sim->memory.array[address];

	cell = sim_shadow_cell(sim, address);
	return cell ? *cell : 0xff;
}

/**
 * sim_cmd_read() - read the array, in any width
 * @cycle: the command
 */
void sim_cmd_read(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u32 address = cycle->address & (sim->model->size - 1);
	u32 span = read_span(cycle);
	bool unsettled = false;
	u8 byte;

	if (cycle->command->arg && address % cycle->command->arg)
		sim_violation(sim, "misaligned word read");
	/* In continuous read the chip takes any command for an address, which is no offence. */
	if (cycle->width == 4 && address % 4 && sim_has(sim, SIM_XMC_C_SERIES) &&
	    sim->settings.quad_aligned && !cycle->wire->mismatch) {
		sim_violation(sim, "quad read that does not start on a multiple of 4");
		address = round_down(address, 4);
	}

	while (!sim_wire_done(cycle->wire)) {
		if (is_parked_at(sim, address)) {
			unsettled = true;
			byte = prandom_u32_state(&sim->random);
		} else {
			byte = byte_at(sim, address);
		}
		sim_wire_give(cycle->wire, byte, cycle->width);
		address = (address & ~(span - 1)) | ((address + 1) & (span - 1));
	}
	if (unsettled)
		sim_violation(sim, "read of the suspended block");
}

static bool may_write(struct spi_nor_sim *sim, bool allowed, bool *fail_flag)
{
	if (sim->state.write_enabled && allowed)
		return true;

	if (sim->state.write_enabled)
		*fail_flag = true;
	sim_refuse(sim);
	return false;
}

/**
 * sim_program_page() - take a page's data and start to program it
 * @cycle: the command
 * @page: the cells
 * @allowed: false if they are protected
 */
void sim_program_page(struct sim_cycle *cycle, u8 *page, bool allowed)
{
	struct spi_nor_sim *sim = cycle->sim;
	u32 start = cycle->address % SIM_PAGE, offset = start;
	u32 address = (cycle->address - start) & (sim->model->size - 1);
	int byte = -ENODATA;

	memset(sim->running.data, 0xff, SIM_PAGE);
	while (!sim_wire_done(cycle->wire)) {
		byte = sim_wire_take(cycle->wire, cycle->width);
		sim->running.data[offset++ % SIM_PAGE] = byte;
	}
	if (byte < 0) {
		sim_violation(sim, "program without whole data bytes");
		return;
	}
	if (offset > SIM_PAGE)
		sim_violation(sim, "program wraps in its page");

	if (sim->parked.active && (sim->parked.kind == SIM_PROGRAM || is_parked_at(sim, address) ||
				   sim_has(sim, SIM_EON_S_SERIES)))
		sim_violation(sim, "program during a suspend");
	else if (may_write(sim, allowed, &sim->program_failed))
		sim_start_job(sim, SIM_PROGRAM, page, address, SIM_PAGE);
}

/**
 * sim_erase_cells() - start an erase of the kind in the command's row
 * @cycle: the command
 * @cells: what to erase
 * @len: how many bytes
 * @allowed: false if they are protected
 */
void sim_erase_cells(struct sim_cycle *cycle, u8 *cells, u32 len, bool allowed)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (sim->parked.active)
		sim_violation(sim, "erase during a suspend");
	else if (may_write(sim, allowed, &sim->erase_failed))
		sim_start_job(sim, cycle->command->arg, cells,
			      round_down(cycle->address & (sim->model->size - 1), len), len);
}

/**
 * sim_write_registers() - take a status write: volatile after 50h, else a job
 * @sim: the chip
 * @values: one for each register
 * @which: mask of the registers that the command reached
 */
void sim_write_registers(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	u8 new_sr2_bits = values[SPI_NOR_SIM_SR2] & ~sim->state.live[SPI_NOR_SIM_SR2];
	bool is_volatile = sim->previous == 0x50 || sim->volatile_enabled;

	sim->volatile_enabled = false;
	which &= sim_writable_registers(sim);
	if (!which || sim_is_powering_up(sim) || (!is_volatile && !sim->state.write_enabled)) {
		sim_refuse(sim);
		return;
	}

	if (which & BIT(SPI_NOR_SIM_SR2) && new_sr2_bits & BIT(1) && !sim_is_wired_for_quad(sim))
		sim_violation(sim, "QE set on a board that is not wired for quad");

	if (is_volatile) {
		sim_write_volatile(sim, values, which);
		return;
	}

	sim->counters.nv_writes++;
	memcpy(sim->running.data, values, SPI_NOR_SIM_REGISTERS);
	sim->running.registers = which;
	sim_start_job(sim, SIM_WRITE_STATUS, NULL, 0, 0);
}

/**
 * sim_cmd_program() - program a page of the array
 * @cycle: the command
 */
void sim_cmd_program(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u32 page = round_down(cycle->address & (sim->model->size - 1), SIM_PAGE);

	sim_program_page(cycle, sim->memory.array + page, !sim_is_protected(sim, page, SIM_PAGE));
}

/**
 * sim_cmd_erase() - erase a sector, a block or all of the array
 * @cycle: the command
 */
void sim_cmd_erase(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	const u32 sizes[] = { SZ_4K, SZ_32K, SZ_64K, sim->model->size };
	u32 len = sizes[cycle->command->arg - SIM_ERASE_4K];
	u32 start = round_down(cycle->address & (sim->model->size - 1), len);
	bool allowed = !sim_is_protected(sim, start, len);

	/* Eon looks at the BP bits themselves, not at what they protect. */
	if (cycle->command->arg == SIM_ERASE_CHIP && sim->model->family == SIM_EON &&
	    sim->state.live[SPI_NOR_SIM_SR1] & 0x3c)
		allowed = false;
	sim_erase_cells(cycle, sim->memory.array + start, len, allowed);
}

/**
 * sim_cmd_ids() - send the manufacturer and device IDs in turn
 * @cycle: the command
 */
void sim_cmd_ids(struct sim_cycle *cycle)
{
	const struct sim_model *model = cycle->sim->model;
	const u8 ids[] = { model->jedec_id[0], model->device_id };

	sim_answer(cycle, ids, sizeof(ids), cycle->address & 1);
}

/**
 * sim_cmd_suspend() - suspend a program or a sector or block erase
 * @cycle: the command
 */
void sim_cmd_suspend(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	struct sim_job *job = &sim->running;

	/* The job may have ended as the command went out. */
	if (!job->active || sim->suspend_at)
		return;

	if (sim->parked.active || job->kind == SIM_WRITE_STATUS || job->kind == SIM_ERASE_CHIP ||
	    sim->state.otp_mode)
		sim->counters.ignored++;
	else if (sim_has(sim, SIM_EON_S_SERIES) && !sim->state.write_enabled)
		sim->counters.ignored++;
	else if (sim->resumed && ktime_us_delta(sim->now, sim->resumed) < sim->model->resume_gap_us)
		sim_violation(sim, "suspend too soon after a resume");
	else
		sim->suspend_at = ktime_add_us(sim->now, sim->model->suspend_us);
}

/**
 * sim_cmd_resume() - resume the suspended job, if there is one
 * @cycle: the command
 */
void sim_cmd_resume(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (!sim->parked.active)
		return;

	if (sim_has(sim, SIM_EON_S_SERIES) && (sim->state.otp_mode || !sim->state.write_enabled))
		sim_refuse(sim);
	else
		sim_resume_job(sim);
}

static void write_enable(struct sim_cycle *cycle)
{
	if (sim_is_powering_up(cycle->sim))
		sim_refuse(cycle->sim);
	else
		cycle->sim->state.write_enabled = true;
}

static void write_disable(struct sim_cycle *cycle)
{
	struct spi_nor_sim_state *state = &cycle->sim->state;

	if (!state->write_enabled || !cycle->sim->settings.wrdi_one_step)
		state->otp_mode = false;
	state->write_enabled = false;
}

/* 66h acts through the command that follows at once. */
static void enable_reset(struct sim_cycle *cycle)
{
}

/* So does 50h, but only Eon's datasheets say that any other command cancels it. */
static void enable_volatile_write(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (sim->settings.volatile_enable_stays && sim->model->family == SIM_XMC)
		sim->volatile_enabled = true;
}

static void read_status(struct sim_cycle *cycle)
{
	u8 status = cycle->sim->state.live[SPI_NOR_SIM_SR1] | sim_status_flags(cycle->sim);

	sim_answer(cycle, &status, 1, 0);
}

static void write_status(struct sim_cycle *cycle)
{
	u8 values[SPI_NOR_SIM_REGISTERS] = {};

	if (sim_take_bytes(cycle, values, 1))
		sim_write_registers(cycle->sim, values, BIT(SPI_NOR_SIM_SR1));
}

/**
 * sim_cmd_jedec_id() - send the three ID bytes
 * @cycle: the command
 */
void sim_cmd_jedec_id(struct sim_cycle *cycle)
{
	unsigned int i;
	u8 id[3];

	memcpy(id, cycle->sim->model->jedec_id, sizeof(id));
	if (cycle->sim->state.qpi && sim_has(cycle->sim, SIM_HAS_LATENCY))
		id[1] = 0x60;

	if (cycle->sim->settings.id_repeats)
		sim_answer(cycle, id, 3, 0);
	for (i = 0; i < 3; i++)
		sim_wire_give(cycle->wire, id[i], cycle->width);
}

static void read_sfdp(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	/* Only the part above 16 MiB has tables beyond the first page. */
	u32 len = sim->model->size > SZ_16M ? SPI_NOR_SIM_SFDP_SIZE : SIM_PAGE;
	u8 space[SPI_NOR_SIM_SFDP_SIZE];

	memcpy(space, sim->sfdp, sizeof(space));
	if (sim->model->family == SIM_EON)
		sim_copy_unique_id(sim, space + 0x80);
	sim_answer(cycle, space, len, cycle->address);
}

static void power_down(struct sim_cycle *cycle)
{
	cycle->sim->state.asleep = true;
	cycle->sim->deaf_until = ktime_add_us(cycle->sim->now, cycle->sim->model->sleep_us);
}

static void release_power_down(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	sim_wire_skip(cycle->wire, 24 / cycle->width);
	sim_answer(cycle, &sim->model->device_id, 1, 0);
	if (sim->state.asleep)
		sim->deaf_until = ktime_add_us(sim->now, sim->model->wake_us);
	sim->state.asleep = false;
}

static void software_reset(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	struct sim_job *job = &sim->running;

	if (sim->previous != 0x66) {
		sim->counters.ignored++;
		return;
	}
	if (sim_has(sim, SIM_HAS_PPB) && job->active &&
	    (job->kind == SIM_ERASE_4K || job->kind == SIM_ERASE_32K))
		sim_violation(sim, "reset during a sector or half-block erase");

	sim->deaf_until = ktime_add_us(sim->now, sim->model->reset_us);
	sim_software_reset(sim);
}

#define SPI_READ	(CMD_ADDRESS | CMD_SPI_ONLY)
#define ERASE		(CMD_ADDRESS | CMD_BARE)

const struct sim_command sim_common_commands[] = {
	{ 0x01, write_status },
	{ 0x02, sim_cmd_program, CMD_ADDRESS },
	{ 0x03, sim_cmd_read, SPI_READ },
	{ 0x04, write_disable, CMD_BARE },
	{ 0x05, read_status, CMD_WHILE_BUSY },
	{ 0x06, write_enable, CMD_BARE },
	{ 0x0b, sim_cmd_read, CMD_ADDRESS | CMD_SR3_DUMMY, .dummy = 8 },
	{ 0x20, sim_cmd_erase, ERASE, SIM_HAS_SMALL_ERASE, .arg = SIM_ERASE_4K },
	{ 0x3b, sim_cmd_read, SPI_READ, SIM_HAS_MULTI_IO, 1, 8, 2 },
	{ 0x50, enable_volatile_write, CMD_BARE, SIM_HAS_VOLATILE },
	{ 0x52, sim_cmd_erase, ERASE, SIM_HAS_SMALL_ERASE, .arg = SIM_ERASE_32K },
	{ 0x5a, read_sfdp, CMD_ADDRESS, SIM_HAS_SFDP, .dummy = 8 },
	{ 0x60, sim_cmd_erase, CMD_BARE, SIM_HAS_SMALL_ERASE, .arg = SIM_ERASE_CHIP },
	{ 0x66, enable_reset, CMD_BARE | CMD_WHILE_BUSY, SIM_HAS_MULTI_IO },
	{ 0x6b, sim_cmd_read, SPI_READ | CMD_NEEDS_QE, SIM_HAS_MULTI_IO, 1, 8, 4 },
	{ 0x90, sim_cmd_ids, CMD_ADDRESS },
	{ 0x99, software_reset, CMD_BARE | CMD_WHILE_BUSY, SIM_HAS_MULTI_IO },
	{ 0x9f, sim_cmd_jedec_id },
	{ 0xab, release_power_down },
	{ 0xb9, power_down, CMD_BARE },
	{ 0xbb, sim_cmd_read, SPI_READ, SIM_HAS_MULTI_IO, 2, 4, 2 },
	{ 0xc7, sim_cmd_erase, CMD_BARE, SIM_HAS_SMALL_ERASE, .arg = SIM_ERASE_CHIP },
	{ 0xd8, sim_cmd_erase, ERASE, .arg = SIM_ERASE_64K },
	{ 0xeb, sim_cmd_read, CMD_ADDRESS | CMD_MODE | CMD_SR3_DUMMY, SIM_HAS_MULTI_IO, 4, 4, 4 },
	{}
};
