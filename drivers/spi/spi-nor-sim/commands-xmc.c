// SPDX-License-Identifier: GPL-2.0
/* The instructions of XMC, Fentech and Zbit, which share one design. */
#include <linux/bitmap.h>

#include "command.h"

static void read_register(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 value = sim_read_register(sim, cycle->command->arg);

	if (cycle->command->arg == SPI_NOR_SIM_SR2 && sim->parked.active)
		value |= BIT(7);
	sim_answer(cycle, &value, 1, 0);
}

static void write_registers(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 values[SPI_NOR_SIM_REGISTERS] = {};
	u8 first = cycle->command->arg;
	unsigned int most = sim_has(sim, SIM_XMC_C_SERIES) ? 2 : 3;
	int count = sim_take_bytes(cycle, values + first, first == SPI_NOR_SIM_SR1 ? most : 1);
	int i;

	if (!count)
		return;
	for (i = first; i < first + count; i++)
		sim_check_reserved_bits(sim, i, values[i]);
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
	u8 id[sizeof(cycle->sim->unique_id)];

	sim_copy_unique_id(cycle->sim, id);
	sim_answer(cycle, id, cycle->sim->model->unique_id_len, 0);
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

/* The siblings' datasheets do not forbid a read between the registers. */
static bool reads_no_user_register(const struct sim_cycle *cycle)
{
	return cycle->address < SIM_PAGE ||
	       (cycle->sim->model->is_sibling && cycle->address & ~0x30ff);
}

static void read_security(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u32 finds = sim_has(sim, SIM_XMC_C_SERIES) ? SIM_FINDS_ONES : sim->settings.sfdp_in_otp;
	u8 bytes[16];
	bool writable;

	if (finds == SIM_FINDS_SFDP || !reads_no_user_register(cycle)) {
		sim_answer(cycle, security_register(cycle, &writable), SIM_PAGE, cycle->address);
		return;
	}

	if (finds == SIM_FINDS_NOISE)
		prandom_bytes_state(&sim->random, bytes, sizeof(bytes));
	else
		memset(bytes, finds == SIM_FINDS_ONES ? 0xff : 0, sizeof(bytes));
	sim_answer(cycle, bytes, sizeof(bytes), 0);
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

static void enter_qpi(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (sim->state.live[SPI_NOR_SIM_SR2] & BIT(1))
		sim->state.qpi = true;
	else
		sim->counters.ignored++;
}

static void leave_qpi(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (sim->state.qpi && sim_has(sim, SIM_HAS_LATENCY))
		sim->state.live[SPI_NOR_SIM_SR3] &= ~3;
	sim->state.qpi = false;
}

static void enter_ultra_deep(struct sim_cycle *cycle)
{
	cycle->sim->state.asleep = true;
	cycle->sim->ultra_deep = true;
}

/* The first and the last block have a lock for each sector. */
static void change_block_locks(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u32 address = cycle->address, len = sim->model->size;

	if (!sim->state.write_enabled) {
		sim_refuse(sim);
		return;
	}

	if (cycle->command->flags & CMD_ADDRESS)
		len = address < SZ_64K || address >= len - SZ_64K ? SZ_4K : SZ_64K;
	if (cycle->command->arg)
		bitmap_clear(sim->unlocked, round_down(address, len) / SZ_4K, len / SZ_4K);
	else
		bitmap_set(sim->unlocked, round_down(address, len) / SZ_4K, len / SZ_4K);
	sim->state.write_enabled = false;
}

static void read_block_lock(struct sim_cycle *cycle)
{
	u8 locked = !test_bit(cycle->address / SZ_4K, cycle->sim->unlocked);

	sim_answer(cycle, &locked, 1, 0);
}

#define ONE_LOCK	(CMD_ADDRESS | CMD_BARE)
#define QUAD_IO		(CMD_ADDRESS | CMD_MODE | CMD_NEEDS_QE)

const struct sim_command sim_xmc_commands[] = {
	{ 0x01, write_registers, .arg = SPI_NOR_SIM_SR1 },
	{ 0x11, write_registers, .arg = SPI_NOR_SIM_SR3 },
	{ 0x15, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR3 },
	{ 0x31, write_registers, .arg = SPI_NOR_SIM_SR2 },
	{ 0x32, sim_cmd_program, CMD_ADDRESS | CMD_NEEDS_QE, .data_width = 4 },
	{ 0x33, sim_cmd_program, CMD_ADDRESS | CMD_NEEDS_QE, SIM_XMC_C_SERIES, 4, 0, 4 },
	{ 0x33, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR3 },
	{ 0x35, read_register, CMD_WHILE_BUSY, .arg = SPI_NOR_SIM_SR2 },
	{ 0x36, change_block_locks, ONE_LOCK, SIM_HAS_BLOCK_LOCKS, .arg = true },
	{ 0x38, enter_qpi, CMD_BARE, SIM_HAS_QPI },
	{ 0x39, change_block_locks, ONE_LOCK, SIM_HAS_BLOCK_LOCKS, .arg = false },
	{ 0x3d, read_block_lock, CMD_ADDRESS, SIM_HAS_BLOCK_LOCKS },
	{ 0x42, program_security, CMD_ADDRESS },
	{ 0x44, erase_security, CMD_ADDRESS | CMD_BARE, .arg = SIM_ERASE_4K },
	{ 0x48, read_security, CMD_ADDRESS, .dummy = 8 },
	{ 0x4b, read_unique_id, CMD_LOOSE_FRAME, .dummy = 32 },
	{ 0x75, sim_cmd_suspend, CMD_BARE | CMD_WHILE_BUSY },
	{ 0x77, set_burst_with_wrap, CMD_NEEDS_QE | CMD_LOOSE_FRAME, .data_width = 4 },
	{ 0x79, enter_ultra_deep, CMD_LOOSE_FRAME, SIM_XMC_C_SERIES },
	{ 0x7a, sim_cmd_resume, CMD_BARE },
	{ 0x7e, change_block_locks, CMD_BARE, SIM_HAS_BLOCK_LOCKS, .arg = true },
	{ 0x92, sim_cmd_ids, CMD_ADDRESS | CMD_MODE, 0, 2, 0, 2 },
	{ 0x94, sim_cmd_ids, QUAD_IO, 0, 4, 4, 4 },
	{ 0x98, change_block_locks, CMD_BARE, SIM_HAS_BLOCK_LOCKS, .arg = false },
	{ 0xbb, sim_cmd_read, CMD_ADDRESS | CMD_MODE, 0, 2, 0, 2 },
	{ 0xe3, sim_cmd_read, QUAD_IO, 0, 4, 0, 4, .arg = 16 },
	{ 0xe7, sim_cmd_read, QUAD_IO | CMD_WRAPS, 0, 4, 2, 4, .arg = 2 },
	{ 0xeb, sim_cmd_read, QUAD_IO | CMD_WRAPS, 0, 4, 4, 4 },
	{ 0xff, leave_qpi, 0, SIM_HAS_QPI },
	{}
};
