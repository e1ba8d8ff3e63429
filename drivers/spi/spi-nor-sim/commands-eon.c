// SPDX-License-Identifier: GPL-2.0
/* Eon's own instructions, and what OTP mode does to the common ones. */
#include <linux/sizes.h>

#include "command.h"

#define BP_BITS			0x3c
#define SPL_BITS		0x86
/* Of the register that 09h reads. */
#define SUSPEND_RESERVED	0x92
#define S_SUSPEND_RESERVED	0x51

/* EN25QA32B wants the BP bits clear before its OTP is programmed and locked. */
static bool bp_bars_otp(const struct spi_nor_sim *sim)
{
	return sim_has(sim, SIM_HAS_PPB) && sim->state.live[SPI_NOR_SIM_SR1] & BP_BITS;
}

static bool otp_is_writable(const struct spi_nor_sim *sim, const u8 *cell)
{
	if (bp_bars_otp(sim))
		return false;
	if (sim->settings.otp_needs_unlock &&
	    sim_is_protected(sim, sim->model->size - SZ_4K, SZ_4K))
		return false;
	return !sim_otp_is_locked(sim, (cell - sim->otp) / sim->model->otp_size);
}

/* Once its OTP is locked, the S series writes nothing at all in OTP mode. */
static bool otp_lock_bars_array(const struct spi_nor_sim *sim)
{
	return sim->state.otp_mode && sim_has(sim, SIM_EON_S_SERIES) && sim_otp_is_locked(sim, 0);
}

static void program_otp(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 *page = sim_shadow_cell(sim, round_down(cycle->address, SIM_PAGE));

	if (page)
		sim_program_page(cycle, page, otp_is_writable(sim, page));
	else
		sim_violation(sim, "write beside an OTP region");
}

static void program(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (cycle->command->data_width == 4 && sim_has(sim, SIM_HAS_SR3) &&
	    !(sim->state.live[SPI_NOR_SIM_OTP_SR] & BIT(6)))
		sim_violation(sim, "32h without WXDIS");
	else if (sim_is_shadowed(sim, cycle->address))
		program_otp(cycle);
	else if (otp_lock_bars_array(sim))
		sim_refuse(sim);
	else
		sim_cmd_program(cycle);
}

static void erase_otp(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 *region = sim_shadow_cell(sim, round_down(cycle->address, SZ_4K));

	sim_erase_cells(cycle, region, sim->model->otp_size, otp_is_writable(sim, region));
}

static void erase_array_or_otp(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;

	if (sim->state.otp_mode && cycle->command->arg != SIM_ERASE_4K)
		sim_violation(sim, "block or chip erase in OTP mode");
	else if (sim_is_shadowed(sim, cycle->address))
		erase_otp(cycle);
	else if (otp_lock_bars_array(sim))
		sim_refuse(sim);
	else
		sim_cmd_erase(cycle);
}

static void read_status(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	const u8 *live = sim->state.live;
	u8 status = live[SPI_NOR_SIM_SR1] | sim_status_flags(sim);

	if (sim->state.otp_mode) {
		if (sim_has(sim, SIM_EON_S_SERIES))
			status &= ~BIT(7);
		else
			status &= sim_has(sim, SIM_HAS_PPB) ? BIT(0) : 3;
		status |= sim_read_register(sim, SPI_NOR_SIM_OTP_SR);
	}
	sim_answer(cycle, &status, 1, 0);
}

static bool otp_lock_is_barred(const struct spi_nor_sim *sim, u8 value)
{
	bool is_volatile = sim->previous == 0x50;

	return sim->settings.otp_needs_unlock && !is_volatile && value & SPL_BITS &&
	       bp_bars_otp(sim);
}

static void write_status(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 values[SPI_NOR_SIM_REGISTERS] = {};
	u8 which = BIT(SPI_NOR_SIM_SR1);

	if (!sim_take_bytes(cycle, values, 1))
		return;
	if (sim->parked.active) {
		sim_violation(sim, "status write during a suspend");
		return;
	}

	if (sim->state.otp_mode) {
		values[SPI_NOR_SIM_OTP_SR] = values[SPI_NOR_SIM_SR1];
		sim_check_reserved_bits(sim, SPI_NOR_SIM_OTP_SR, values[SPI_NOR_SIM_OTP_SR]);
		if (otp_lock_is_barred(sim, values[SPI_NOR_SIM_OTP_SR])) {
			sim_refuse(sim);
			return;
		}

		values[SPI_NOR_SIM_SR1] &= ~BIT(7);
		values[SPI_NOR_SIM_SR1] |= sim->state.live[SPI_NOR_SIM_SR1] & BIT(7);
		if (!sim_has(sim, SIM_EON_S_SERIES) || !sim->settings.otp_sr_aliases)
			which = 0;
		which |= BIT(SPI_NOR_SIM_OTP_SR);
	}
	sim_write_registers(sim, values, which);
}

static void read_suspend_status(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 status = 0;

	if (sim->parked.active)
		status = sim->parked.kind == SIM_PROGRAM ? BIT(3) : BIT(2);

	if (sim_has(sim, SIM_EON_S_SERIES))
		status |= sim_shows_wip(sim) << 7 | sim->state.write_enabled << 1 |
			  (sim->program_failed || sim->erase_failed) << 5;
	else
		status |= sim->erase_failed << 6 | sim->program_failed << 5 | sim_shows_wip(sim);

	if (sim->settings.reserved_ones)
		status |= sim_has(sim, SIM_EON_S_SERIES) ? S_SUSPEND_RESERVED : SUSPEND_RESERVED;
	sim_answer(cycle, &status, 1, 0);
}

static void read_sr3(struct sim_cycle *cycle)
{
	u8 value = sim_read_register(cycle->sim, SPI_NOR_SIM_SR3);

	sim_answer(cycle, &value, 1, 0);
}

static void write_sr3(struct sim_cycle *cycle)
{
	struct spi_nor_sim *sim = cycle->sim;
	u8 values[SPI_NOR_SIM_REGISTERS] = {};

	if (!sim_take_bytes(cycle, &values[SPI_NOR_SIM_SR3], 1))
		return;

	sim_check_reserved_bits(sim, SPI_NOR_SIM_SR3, values[SPI_NOR_SIM_SR3]);
	if (sim_is_powering_up(sim))
		sim_refuse(sim);
	else
		sim_write_volatile(sim, values, BIT(SPI_NOR_SIM_SR3));
}

static void set_burst(struct sim_cycle *cycle)
{
	u8 value;

	if (sim_take_bytes(cycle, &value, 1))
		cycle->sim->state.wrap = 8 << (value & 3);
}

static void enter_otp_mode(struct sim_cycle *cycle)
{
	cycle->sim->state.otp_mode = true;
	if (cycle->sim->settings.enter_clears_wel)
		cycle->sim->state.write_enabled = false;
}

static void switch_qpi(struct sim_cycle *cycle)
{
	cycle->sim->state.qpi = cycle->command->arg;
}

#define ERASE	(CMD_ADDRESS | CMD_BARE)

const struct sim_command sim_eon_commands[] = {
	{ 0x01, write_status },
	{ 0x02, program, CMD_ADDRESS },
	{ 0x05, read_status, CMD_WHILE_BUSY },
	{ 0x09, read_suspend_status, CMD_WHILE_BUSY, SIM_HAS_SUSPEND },
	{ 0x0c, sim_cmd_read, CMD_ADDRESS | CMD_WRAPS, SIM_HAS_BURST, .dummy = 8 },
	{ 0x20, erase_array_or_otp, ERASE, .arg = SIM_ERASE_4K },
	{ 0x30, sim_cmd_resume, CMD_BARE, SIM_HAS_SUSPEND },
	{ 0x32, program, CMD_ADDRESS | CMD_SPI_ONLY, .data_width = 4 },
	{ 0x38, switch_qpi, CMD_BARE, .arg = true },
	{ 0x3a, enter_otp_mode, CMD_BARE },
	{ 0x52, erase_array_or_otp, ERASE, .arg = SIM_ERASE_32K },
	{ 0x60, erase_array_or_otp, CMD_BARE, .arg = SIM_ERASE_CHIP },
	{ 0x90, sim_cmd_ids, CMD_ADDRESS | CMD_SPI_ONLY, SIM_EON_S_SERIES },
	{ 0x95, read_sr3, CMD_WHILE_BUSY, SIM_HAS_SR3 },
	{ 0x9f, sim_cmd_jedec_id, CMD_SPI_ONLY, SIM_EON_S_SERIES },
	{ 0xb0, sim_cmd_suspend, CMD_BARE | CMD_WHILE_BUSY, SIM_HAS_SUSPEND },
	{ 0xc0, write_sr3, 0, SIM_HAS_SR3 },
	{ 0xc0, set_burst, 0, SIM_HAS_BURST },
	{ 0xc7, erase_array_or_otp, CMD_BARE, .arg = SIM_ERASE_CHIP },
	{ 0xd8, erase_array_or_otp, ERASE, .arg = SIM_ERASE_64K },
	{ 0xff, switch_qpi, .arg = false },
	{}
};
