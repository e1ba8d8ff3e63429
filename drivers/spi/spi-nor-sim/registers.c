// SPDX-License-Identifier: GPL-2.0
/* The status registers: who may write them, and what they protect. */
#include <linux/bitops.h>
#include <linux/sizes.h>

#include "chip.h"

#define SR1	SPI_NOR_SIM_SR1
#define SR2	SPI_NOR_SIM_SR2
#define SR3	SPI_NOR_SIM_SR3
#define OTP_SR	SPI_NOR_SIM_OTP_SR

static bool touches_end(const struct spi_nor_sim *sim, u32 address, u32 len, u32 bytes,
			bool bottom)
{
	return bottom ? address < bytes : address + len > sim->model->size - bytes;
}

static bool eon_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	const u8 *live = sim->state.live;
	u32 bytes = sim->model->protected_kib[live[SR1] >> 2 & 15] * SZ_1K;

	if (!sim_has(sim, SIM_HAS_BOOT_LOCK))
		return touches_end(sim, address, len, bytes, live[SR1] & BIT(5));

	if (live[SR1] & BIT(6))
		bytes = max_t(u32, bytes, live[OTP_SR] & BIT(4) ? SZ_4K : SZ_64K);
	return touches_end(sim, address, len, bytes, live[OTP_SR] & BIT(3));
}

static bool xmc_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	const u8 *live = sim->state.live;
	unsigned int row = (live[SR1] >> 2 & 7) + (live[SR1] & BIT(6) ? 8 : 0);
	u32 bytes = sim->model->protected_kib[row] * SZ_1K;
	bool bottom = live[SR1] & BIT(5);

	if (live[SR2] & BIT(6))
		return touches_end(sim, address, len, sim->model->size - bytes, !bottom);
	return touches_end(sim, address, len, bytes, bottom);
}

/**
 * sim_is_protected() - apply the protection table
 * @sim: the chip
 * @address: start of a range in the array
 * @len: its length
 *
 * Return: true if any byte of it is protected.
 */
bool sim_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	if (sim->model->family == SIM_XMC)
		return xmc_is_protected(sim, address, len);
	return eon_is_protected(sim, address, len);
}

/**
 * sim_otp_is_locked() - read a user OTP region's lock bit
 * @sim: the chip
 * @region: from 0
 *
 * Return: true if it is set.
 */
bool sim_otp_is_locked(const struct spi_nor_sim *sim, unsigned int region)
{
	return sim->state.live[sim->model->family == SIM_XMC ? SR2 : OTP_SR] &
	       sim->model->otp_lock_bits[region];
}

static bool is_frozen(const struct spi_nor_sim *sim)
{
	const u8 *live = sim->state.live;
	bool wp_asserted = !sim->settings.wp;

	if (sim_has(sim, SIM_HAS_PPB))
		return live[SR1] & BIT(7);

	if (sim->model->family == SIM_XMC) {
		if (live[SR2] & BIT(0))
			return true;
		wp_asserted &= !(live[SR2] & BIT(1));
	} else {
		wp_asserted &= !(live[sim_has(sim, SIM_HAS_SR3) ? OTP_SR : SR1] & BIT(6));
	}
	return wp_asserted && live[SR1] & BIT(7);
}

static bool both_srp(const struct spi_nor_sim *sim, const u8 *registers)
{
	return sim->model->family == SIM_XMC && registers[SR1] & BIT(7) && registers[SR2] & BIT(0);
}

static void write_volatile(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	struct spi_nor_sim_state *state = &sim->state;
	unsigned int i;

	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++) {
		const struct sim_register_bits *bits = &sim->model->registers[i];
		u8 mask = which & BIT(i) ? bits->transient : 0;

		if (i == SR2 && !sim->settings.volatile_srp1)
			mask &= ~BIT(0);
		state->live[i] = (state->live[i] & ~mask) | (values[i] & mask);
		if (!sim->settings.volatile_clears)
			state->live[i] |= state->stored[i] & bits->one_time;
	}
	if (both_srp(sim, state->live))
		sim_violation(sim, "SRP1:SRP0 = 11");
}

/**
 * sim_write_registers() - take a status write: volatile after 50h, else a job
 * @sim: the chip
 * @values: one for each register
 * @which: mask of the registers that the command reached
 */
void sim_write_registers(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	bool is_volatile = sim->previous == 0x50;

	if (is_frozen(sim))
		which &= sim->settings.sr3_protected ? 0 : BIT(SR3);
	if (!which || (!is_volatile && !sim->state.write_enabled)) {
		sim_refuse(sim);
		return;
	}

	if (which & BIT(SR2) && values[SR2] & ~sim->state.live[SR2] & BIT(1) &&
	    sim->settings.tx < 4 && sim->settings.rx < 4)
		sim_violation(sim, "QE set on a board that is not wired for quad");

	if (is_volatile) {
		write_volatile(sim, values, which);
		return;
	}

	sim->counters.nv_writes++;
	memcpy(sim->running.data, values, SPI_NOR_SIM_REGISTERS);
	sim->running.registers = which;
	sim_start_job(sim, SIM_WRITE_STATUS, NULL, 0, 0);
}

/**
 * sim_store_registers() - finish a non-volatile status write
 * @sim: the chip
 * @values: one for each register
 * @which: mask of the registers to write
 */
void sim_store_registers(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	struct spi_nor_sim_state *state = &sim->state;
	bool was_final = both_srp(sim, state->stored);
	unsigned int i;

	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++) {
		const struct sim_register_bits *bits = &sim->model->registers[i];
		u8 kept = bits->rewritable | bits->one_time;
		u8 *stored = &state->stored[i], *live = &state->live[i];

		if (which & BIT(i)) {
			u8 direct = (bits->rewritable | bits->transient) & ~bits->one_time;

			sim->counters.burnt += hweight8(values[i] & bits->one_time & ~*stored);
			*stored = (*stored & ~bits->rewritable) | (values[i] & kept);
			*live = (*live & ~direct) | (values[i] & direct) |
				(*stored & bits->one_time);
		}
		if (sim->settings.nv_reloads)
			*live = (*live & ~kept) | (*stored & kept);
	}

	if (!was_final && both_srp(sim, state->stored)) {
		sim->counters.burnt++;
		sim_violation(sim, "SRP1:SRP0 = 11 stored");
	}
}

/**
 * sim_reload_registers() - drop every volatile value, and any lock-down
 * @sim: the chip
 */
void sim_reload_registers(struct spi_nor_sim *sim)
{
	struct spi_nor_sim_state *state = &sim->state;

	if (!both_srp(sim, state->stored))
		state->stored[SR2] &= ~BIT(0);
	memcpy(state->live, state->stored, sizeof(state->live));
}
