// SPDX-License-Identifier: GPL-2.0
/* The supply, resets, and the passing of time. */
#include <linux/bitmap.h>

#include "chip.h"

/**
 * sim_reset() - return to the power-on state, abandoning any job
 * @sim: the chip
 */
void sim_reset(struct spi_nor_sim *sim)
{
	struct spi_nor_sim_state *state = &sim->state;

	sim_abort_jobs(sim);
	sim_reload_registers(sim);
	state->wrap = 0;
	state->asleep = false;
	state->qpi = false;
	state->otp_mode = false;
	state->write_enabled = false;
	sim->continuing = NULL;
	sim->previous = -1;
	sim->volatile_enabled = false;
	sim->ultra_deep = false;
	bitmap_zero(sim->unlocked, SIM_MOST_SECTORS);
	sim->program_failed = false;
	sim->erase_failed = false;
}

/**
 * sim_software_reset() - act on 66h and 99h, which may reload less than a power cycle does
 * @sim: the chip
 */
void sim_software_reset(struct spi_nor_sim *sim)
{
	u8 volatile_otp_sr = sim->volatile_registers & BIT(SPI_NOR_SIM_OTP_SR);
	u8 *live = sim->state.live;
	u8 otp_sr = live[SPI_NOR_SIM_OTP_SR];
	u8 sr3 = live[SPI_NOR_SIM_SR3];

	sim_reset(sim);
	if (sim->settings.reset_keeps_sr3)
		live[SPI_NOR_SIM_SR3] = sr3;
	if (sim->settings.reset_keeps_otp_sr) {
		live[SPI_NOR_SIM_OTP_SR] = otp_sr;
		sim->volatile_registers |= volatile_otp_sr;
	}
	/* Only PPB is left. */
	if (sim->settings.reset_clears_sr1 && sim_has(sim, SIM_HAS_PPB))
		live[SPI_NOR_SIM_SR1] &= sim->model->registers[SPI_NOR_SIM_SR1].one_time;
}

/**
 * sim_set_power() - switch the supply
 * @sim: the chip
 * @on: its new state
 */
void sim_set_power(struct spi_nor_sim *sim, bool on)
{
	if (on == sim->state.powered)
		return;

	sim_abort_jobs(sim);
	sim_end_lock_down(sim);
	sim_reset(sim);
	sim->state.powered = on;
	sim->powered_at = sim->now;
}

static bool power_is_new(const struct spi_nor_sim *sim)
{
	return sim->powered_at &&
	       ktime_us_delta(sim->now, sim->powered_at) < sim->model->power_up_us;
}

/**
 * sim_is_powering_up() - ask whether the chip still ignores writes
 * @sim: the chip
 *
 * Return: true for the datasheet's time after the supply came on.
 */
bool sim_is_powering_up(const struct spi_nor_sim *sim)
{
	return sim->settings.power_up_delay && power_is_new(sim);
}

/**
 * sim_is_deaf_after_power_up() - ask whether the chip still ignores every command
 * @sim: the chip
 *
 * Return: true while XMC's C parts want CS# to stay high, if they insist on it.
 */
bool sim_is_deaf_after_power_up(const struct spi_nor_sim *sim)
{
	return sim->settings.deaf_at_power_up && sim_has(sim, SIM_XMC_C_SERIES) &&
	       power_is_new(sim);
}

/* QE, WXDIS, WHDIS and QPI each leave the pin no job but IO3. */
static bool pin_is_only_io3(const struct spi_nor_sim *sim)
{
	const u8 *live = sim->state.live;

	if (sim->model->family == SIM_XMC)
		return live[SPI_NOR_SIM_SR2] & BIT(1);
	if (sim->state.qpi)
		return true;
	if (sim_has(sim, SIM_EON_S_SERIES))
		return live[SPI_NOR_SIM_SR1] & BIT(6);
	return live[SPI_NOR_SIM_OTP_SR] & BIT(6);
}

static bool pin_is_reset(const struct spi_nor_sim *sim)
{
	const u8 *live = sim->state.live;

	if (!sim_has(sim, SIM_HAS_RESET_PIN))
		return false;
	if (sim->model->family == SIM_XMC)
		return live[SPI_NOR_SIM_SR3] & BIT(7);
	return live[SPI_NOR_SIM_OTP_SR] & BIT(5);
}

/**
 * sim_set_reset_pin() - drive the pin that is HOLD#, RESET# or IO3
 * @sim: the chip
 * @low: its new level
 */
void sim_set_reset_pin(struct spi_nor_sim *sim, bool low)
{
	if (!low) {
		if (sim->in_reset)
			sim->deaf_until = ktime_add_us(sim->now, sim->model->reset_us);
		sim->in_reset = false;
		sim->on_hold = false;
		return;
	}

	if (!sim_has(sim, SIM_HAS_HOLD_PIN) || pin_is_only_io3(sim))
		return;

	if (pin_is_reset(sim)) {
		sim_reset(sim);
		sim->in_reset = true;
	} else {
		sim->on_hold = true;
	}
}

static void cut_power_in_job(struct spi_nor_sim *sim)
{
	sim_set_power(sim, false);
	sim_set_power(sim, sim->settings.dip);
	sim->powered_at = sim->running.end;
}

/**
 * sim_catch_up() - read the clock, and do what has fallen due
 * @sim: the chip
 */
void sim_catch_up(struct spi_nor_sim *sim)
{
	const struct sim_job *job = &sim->running;

	sim->now = ktime_get();
	if (!job->active || sim->settings.stuck)
		return;

	if (sim->suspend_at && sim->suspend_at < job->end) {
		if (sim->suspend_at <= sim->now)
			sim_park_job(sim);
		return;
	}

	if (job->end > sim->now)
		return;

	if (job->cut)
		cut_power_in_job(sim);
	else
		sim_finish_job(sim);
}
