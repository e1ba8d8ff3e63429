// SPDX-License-Identifier: GPL-2.0
/* A chip's life: creation, power and reset. */
#define pr_fmt(fmt) "spi-nor-sim: " fmt

#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "chip.h"

static const struct sim_settings default_settings = {
	.tx = 1,
	.rx = 1,
	.hz = 104000000,
	.wp = 1,
	.pull = 1,
	.busy = 100,
	.volatile_srp1 = 1,
};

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
	sim->program_failed = false;
	sim->erase_failed = false;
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

	sim_reset(sim);
	sim->state.powered = on;
}

/**
 * sim_set_reset_pin() - drive the pin that is HOLD#, RESET# or IO3
 * @sim: the chip
 * @low: its new level
 */
void sim_set_reset_pin(struct spi_nor_sim *sim, bool low)
{
	const u8 *live = sim->state.live;
	bool is_reset;

	if (sim->model->family == SIM_XMC)
		is_reset = live[SPI_NOR_SIM_SR3] & BIT(7) && !(live[SPI_NOR_SIM_SR2] & BIT(1));
	else
		is_reset = (live[SPI_NOR_SIM_OTP_SR] & 0x60) == 0x20;

	if (low && is_reset)
		sim_reset(sim);
	if (!low && sim->in_reset)
		sim->deaf_until = ktime_add_us(sim->now, 28);
	sim->in_reset = low;
}

static int fit_part(struct spi_nor_sim *sim, const struct sim_model *model)
{
	unsigned int i;

	sim->model = model;
	sim->memory = (struct spi_nor_sim_memory){
		vmalloc(model->size), sim->otp, sim->sfdp, sim->unique_id
	};
	if (!sim->memory.array)
		return -ENOMEM;

	memset(sim->memory.array, 0xff, model->size);
	memset(sim->otp, 0xff, sizeof(sim->otp));
	memset(sim->sfdp, 0xff, sizeof(sim->sfdp));
	if (model->fill_sfdp)
		model->fill_sfdp(sim->sfdp, model->size);
	for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++)
		sim->state.stored[i] = model->registers[i].initial;

	prandom_seed_state(&sim->random, model->size + model->device_id);
	prandom_bytes_state(&sim->random, sim->unique_id, sizeof(sim->unique_id));
	sim_set_power(sim, true);
	return 0;
}

/**
 * sim_chip_new() - make a chip
 * @dev: for loading an image
 * @spec: "part:key=value:..."
 *
 * Return: the chip, or an ERR_PTR().
 */
struct spi_nor_sim *sim_chip_new(struct device *dev, const char *spec)
{
	size_t name_len = strcspn(spec, " :\n");
	const struct sim_model *model;
	struct spi_nor_sim *sim;
	char name[16];
	int ret;

	strscpy(name, spec, min(sizeof(name), name_len + 1));
	model = sim_find_model(name);
	if (!model) {
		pr_err("no part is called '%s'; Documentation/simulator.md lists them\n", name);
		return ERR_PTR(-EINVAL);
	}

	sim = kzalloc(sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return ERR_PTR(-ENOMEM);

	mutex_init(&sim->lock);
	sim->settings = default_settings;
	strscpy(sim->modalias, "spi-nor", sizeof(sim->modalias));
	ret = fit_part(sim, model) ?: sim_apply_options(sim, dev, spec + name_len);
	if (ret) {
		sim_chip_free(sim);
		return ERR_PTR(ret);
	}
	return sim;
}

/**
 * sim_chip_free() - free a chip that is off the bus
 * @sim: the chip
 */
void sim_chip_free(struct spi_nor_sim *sim)
{
	debugfs_remove_recursive(sim->debugfs);
	vfree(sim->memory.array);
	kfree(sim);
}
