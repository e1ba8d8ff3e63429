// SPDX-License-Identifier: GPL-2.0
/* What a chip does with a command that it will not carry out. */
#define pr_fmt(fmt) "spi-nor-sim: " fmt

#include "chip.h"

/**
 * sim_violation() - count and log something that the host must not do
 * @sim: the chip
 * @what: the offence
 */
void sim_violation(struct spi_nor_sim *sim, const char *what)
{
	sim->counters.violations++;
	pr_info_ratelimited("%s: violation: %s\n", sim->model->name, what);
}

/**
 * sim_refuse() - drop a write in silence
 * @sim: the chip
 */
void sim_refuse(struct spi_nor_sim *sim)
{
	sim->counters.refused++;
	if (!sim->settings.wel_sticks)
		sim->state.write_enabled = false;
}
