// SPDX-License-Identifier: GPL-2.0
/* The status registers: who may write them, and what a write does. */
#include <linux/bitops.h>

#include "chip.h"

#define SR1	SPI_NOR_SIM_SR1
#define SR2	SPI_NOR_SIM_SR2
#define SR3	SPI_NOR_SIM_SR3
#define OTP_SR	SPI_NOR_SIM_OTP_SR

#define PPB		BIT(7)
#define SRP1		BIT(0)
#define QE		BIT(1)
#define SR3_LOW_BITS	0x0f

/* XMC's B parts and Fentech's call them both reserved and writable. The later parts are clear. */
static bool has_sr3_low_bits(const struct sim_model *model, unsigned int index)
{
	return index == SR3 && model->family == SIM_XMC && !model->is_sibling;
}

static bool keeps_sr3_low_bits(const struct sim_settings *settings)
{
	return settings->sr3_low_bits || settings->sr3_latency;
}

/**
 * sim_sr3_latency() - the read latency that XMC's B parts and Fentech's may have
 * @sim: the chip
 *
 * Return: how many dummy clocks SR3 adds to a fast read.
 */
u8 sim_sr3_latency(const struct spi_nor_sim *sim)
{
	if (!sim->settings.sr3_latency || !has_sr3_low_bits(sim->model, SR3))
		return 0;
	return sim->state.live[SR3] & SR3_LOW_BITS;
}

/**
 * sim_bits_of() - how one register's bits can be written
 * @model: the part
 * @settings: the readings of its datasheet
 * @index: the register
 *
 * Return: the model's masks, as those readings change them.
 */
struct sim_register_bits sim_bits_of(const struct sim_model *model,
				     const struct sim_settings *settings, unsigned int index)
{
	struct sim_register_bits bits = model->registers[index];

	if (model->family != SIM_XMC)
		return bits;

	if (index == SR2 && settings->no_srp1) {
		bits.rewritable &= ~SRP1;
		bits.transient &= ~SRP1;
	}
	if (index == SR2 && settings->qe_fixed) {
		bits.rewritable &= ~QE;
		bits.transient &= ~QE;
		bits.fixed |= QE;
	}
	if (has_sr3_low_bits(model, index) && keeps_sr3_low_bits(settings)) {
		bits.rewritable |= SR3_LOW_BITS;
		bits.transient |= SR3_LOW_BITS;
	}
	return bits;
}

/**
 * sim_read_register() - a register as the host sees it
 * @sim: the chip
 * @index: the register
 *
 * Return: its value in force with its reserved bits, but without the busy, WEL and suspend flags.
 */
u8 sim_read_register(const struct spi_nor_sim *sim, unsigned int index)
{
	u8 reserved = sim->model->registers[index].reserved;
	u8 value = sim->state.live[index];

	if (has_sr3_low_bits(sim->model, index) && !keeps_sr3_low_bits(&sim->settings))
		reserved |= SR3_LOW_BITS;

	if (sim->settings.reserved_ones)
		value |= reserved;
	if (index == OTP_SR && sim->settings.reserved_shows_sr1)
		value |= sim->state.live[SR1] & reserved;
	return value;
}

/**
 * sim_check_reserved_bits() - count a write of 1 to a reserved bit as a violation
 * @sim: the chip
 * @index: the register that the write reaches
 * @value: as sent
 */
void sim_check_reserved_bits(struct spi_nor_sim *sim, unsigned int index, u8 value)
{
	if (value & sim->model->registers[index].reserved)
		sim_violation(sim, "reserved status bit written as 1");
}

static bool ppb_is_set(const struct spi_nor_sim *sim)
{
	return sim_has(sim, SIM_HAS_PPB) && sim->state.live[SR1] & PPB;
}

/* The bits that a write can reach. PPB freezes itself, BP3-BP0 and SPL0-SPL2. */
static struct sim_register_bits open_bits(const struct spi_nor_sim *sim, unsigned int index)
{
	static const u8 frozen_by_ppb[SPI_NOR_SIM_REGISTERS] = { [SR1] = 0xbc, [OTP_SR] = 0x86 };
	struct sim_register_bits bits = sim_bits_of(sim->model, &sim->settings, index);

	if (ppb_is_set(sim)) {
		bits.rewritable &= ~frozen_by_ppb[index];
		bits.one_time &= ~frozen_by_ppb[index];
		bits.transient &= ~frozen_by_ppb[index];
	}
	return bits;
}

static bool is_frozen(const struct spi_nor_sim *sim)
{
	const u8 *live = sim->state.live;
	bool wp_disabled;

	if (sim_has(sim, SIM_HAS_PPB))
		return ppb_is_set(sim) && sim->settings.ppb_freezes_all;

	if (sim->model->family == SIM_XMC) {
		if (live[SR2] & SRP1)
			return true;
		wp_disabled = live[SR2] & BIT(1);
	} else {
		wp_disabled = live[sim_has(sim, SIM_HAS_SR3) ? OTP_SR : SR1] & BIT(6);
	}
	return sim->wp_low && !wp_disabled && live[SR1] & BIT(7);
}

/**
 * sim_writable_registers() - apply SRP, WP# and PPB
 * @sim: the chip
 *
 * Return: mask of the registers that a status write can reach now.
 */
u8 sim_writable_registers(const struct spi_nor_sim *sim)
{
	if (!is_frozen(sim))
		return GENMASK(SPI_NOR_SIM_REGISTERS - 1, 0);
	return sim->settings.sr3_protected ? 0 : BIT(SR3);
}

static bool both_srp(const struct spi_nor_sim *sim, const u8 *registers)
{
	return sim->model->family == SIM_XMC && registers[SR1] & BIT(7) && registers[SR2] & SRP1;
}

static u8 without_lost_bits(const struct spi_nor_sim *sim, unsigned int index, u8 value)
{
	return value & ~(sim->settings.loses >> (8 * index));
}

static void replace_bits(u8 *byte, u8 mask, u8 value)
{
	*byte = (*byte & ~mask) | (value & mask);
}

static void burn(struct spi_nor_sim *sim, unsigned int index, u8 bits)
{
	sim->counters.burnt += hweight8(bits & ~sim->state.stored[index]);
	sim->state.stored[index] |= bits;
}

static void write_one_volatile(struct spi_nor_sim *sim, unsigned int index, u8 value)
{
	struct sim_register_bits bits = open_bits(sim, index);
	struct spi_nor_sim_state *state = &sim->state;

	if (index == SR2 && !sim->settings.volatile_srp1)
		bits.transient &= ~SRP1;
	value = without_lost_bits(sim, index, value);
	replace_bits(&state->live[index], bits.transient, value);
	if (sim_has(sim, SIM_XMC_C_SERIES)) {
		state->live[index] |= value & bits.one_time;
		if (sim->settings.volatile_lb_burns)
			burn(sim, index, value & bits.one_time);
	}
	if (index == SR1 && sim_has(sim, SIM_HAS_PPB) && sim->settings.volatile_ppb_burns) {
		state->live[SR1] |= value & PPB;
		burn(sim, SR1, value & PPB);
	}
	if (!sim->settings.volatile_clears)
		state->live[index] |= state->stored[index] & bits.one_time;
	if (index == SR2 && sim->settings.sr2_clears_sr3)
		state->live[SR3] = 0;
	sim->volatile_registers |= BIT(index);
}

/**
 * sim_write_volatile() - change the registers in force, and not the stored ones
 * @sim: the chip
 * @values: one for each register
 * @which: mask of the registers to write
 */
void sim_write_volatile(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	unsigned int i;

	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++)
		if (which & BIT(i))
			write_one_volatile(sim, i, values[i]);

	if (both_srp(sim, sim->state.live))
		sim_violation(sim, "SRP1:SRP0 = 11");
}

static void store_one(struct spi_nor_sim *sim, unsigned int index, u8 value)
{
	struct sim_register_bits bits = open_bits(sim, index);
	u8 *stored = &sim->state.stored[index];
	u8 *live = &sim->state.live[index];

	value = without_lost_bits(sim, index, value);
	replace_bits(stored, bits.rewritable, value);
	burn(sim, index, value & bits.one_time);

	*live |= *stored & bits.one_time;
	if (!sim->settings.late_stored || !(sim->volatile_registers & BIT(index)))
		replace_bits(live, (bits.rewritable | bits.transient) & ~bits.one_time, value);
}

static void drop_volatile_values(struct spi_nor_sim *sim)
{
	struct sim_register_bits bits;
	unsigned int i;

	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++) {
		bits = sim_bits_of(sim->model, &sim->settings, i);
		replace_bits(&sim->state.live[i], bits.rewritable | bits.one_time,
			     sim->state.stored[i]);
	}
	sim->volatile_registers = 0;
}

/**
 * sim_store_registers() - finish a non-volatile status write
 * @sim: the chip
 * @values: one for each register
 * @which: mask of the registers to write
 */
void sim_store_registers(struct spi_nor_sim *sim, const u8 *values, u8 which)
{
	bool was_final = both_srp(sim, sim->state.stored);
	unsigned int i;

	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++)
		if (which & BIT(i))
			store_one(sim, i, values[i]);
	if (sim->settings.nv_reloads)
		drop_volatile_values(sim);

	if (!was_final && both_srp(sim, sim->state.stored)) {
		sim->counters.burnt++;
		sim_violation(sim, "SRP1:SRP0 = 11 stored");
	}
}

/**
 * sim_end_lock_down() - clear SRP1, unless SRP0 has made it permanent
 * @sim: the chip, whose registers are about to be reloaded
 */
void sim_end_lock_down(struct spi_nor_sim *sim)
{
	if (!both_srp(sim, sim->state.stored))
		sim->state.stored[SR2] &= ~SRP1;
	sim->state.live[SR2] &= ~SRP1;
}

/**
 * sim_reload_registers() - drop the volatile values, as a reset does
 * @sim: the chip
 */
void sim_reload_registers(struct spi_nor_sim *sim)
{
	struct spi_nor_sim_state *state = &sim->state;
	u8 lock_down;

	/* On XMC's C parts a lock-down ends only with the supply. */
	if (!sim_has(sim, SIM_XMC_C_SERIES))
		sim_end_lock_down(sim);
	lock_down = sim->settings.lock_down_stays ? state->live[SR2] & SRP1 : 0;

	memcpy(state->live, state->stored, sizeof(state->live));
	state->live[SR2] |= lock_down;
	sim->volatile_registers = 0;
}

/**
 * sim_set_fixed_bits() - set what the factory has fixed at 1
 * @sim: the chip, whose options have just changed
 */
void sim_set_fixed_bits(struct spi_nor_sim *sim)
{
	u8 fixed = sim_bits_of(sim->model, &sim->settings, SR2).fixed;

	sim->state.live[SR2] |= fixed;
	sim->state.stored[SR2] |= fixed;
}
