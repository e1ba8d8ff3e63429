// SPDX-License-Identifier: GPL-2.0
/* Faults of which the controller knows nothing: it reports success for each of them. */
#include "chip.h"

/**
 * sim_silent_faults_before() - count a cycle, and let the faults strike that come before it
 * @sim: the chip
 *
 * Return: true if the chip misses the cycle.
 */
bool sim_silent_faults_before(struct spi_nor_sim *sim)
{
	struct sim_silent_fault *faults = sim->settings.silent;
	struct sim_silent_fault *fault;
	bool missed = false;

	for (fault = faults; fault < faults + SIM_SILENT_FAULTS; fault++) {
		fault->due = sim_strikes(&fault->countdown);
		if (!fault->due || fault->kind == SIM_FLIP)
			continue;

		sim->counters.silent_faults++;
		if (fault->kind == SIM_MISS) {
			missed = true;
		} else if (sim->state.powered) {
			memcpy(sim->state.before_dip, sim->state.live, SPI_NOR_SIM_REGISTERS);
			sim_set_power(sim, false);
			sim_set_power(sim, true);
		}
	}
	return missed;
}

static void flip_bit(struct spi_nor_sim *sim, const struct sim_wire *wire, u32 bit)
{
	const struct sim_phase *phase;

	for (phase = wire->phases; phase < wire->phases + wire->count; phase++) {
		if (phase->rx && bit / BITS_PER_BYTE < phase->len) {
			phase->rx[bit / BITS_PER_BYTE] ^= BIT(bit % BITS_PER_BYTE);
			sim->counters.silent_faults++;
			return;
		}
	}
}

/**
 * sim_silent_faults_after() - let the faults strike that spoil a cycle's reply
 * @sim: the chip
 * @wire: the cycle, which has ended
 */
void sim_silent_faults_after(struct spi_nor_sim *sim, const struct sim_wire *wire)
{
	const struct sim_silent_fault *faults = sim->settings.silent;
	const struct sim_silent_fault *fault;

	for (fault = faults; fault < faults + SIM_SILENT_FAULTS; fault++)
		if (fault->due && fault->kind == SIM_FLIP)
			flip_bit(sim, wire, fault->bit);
}
