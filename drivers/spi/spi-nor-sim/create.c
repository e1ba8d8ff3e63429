// SPDX-License-Identifier: GPL-2.0
/* Making a chip, and freeing it. */
#define pr_fmt(fmt) "spi-nor-sim: " fmt

#include <linux/atomic.h>
#include <linux/log2.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "bus.h"
#include "controller.h"

static const struct sim_settings default_settings = {
	.tx = 1,
	.rx = 1,
	.hz = 104000000,
	.wp = 1,
	.pull = 1,
	.busy = 100,
	.power_up_delay = 1,
	.volatile_srp1 = 1,
	.volatile_lb_burns = 1,
	.quad_aligned = 1,
	.sfdp_in_otp = SIM_FINDS_SFDP,
	.worn = SIM_NOT_WORN,
	.stubborn = SIM_NOT_WORN,
	.fail_errno = EIO,
};

/* Mapping megabytes takes longer than most tests, so the last array of each size is kept. */
static u8 *spare_arrays[BITS_PER_TYPE(u32)];

static u8 **spare_array(const struct sim_model *model)
{
	return &spare_arrays[ilog2(model->size)];
}

/**
 * sim_free_spare_arrays() - free what chips that are gone have left for later ones
 */
void sim_free_spare_arrays(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(spare_arrays); i++)
		vfree(spare_arrays[i]);
}

static int fit_part(struct spi_nor_sim *sim, const struct sim_model *model)
{
	unsigned int i;

	sim->model = model;
	/* Only the B parts and Fentech's leave this in doubt. */
	sim->settings.sr3_protected = model->family == SIM_XMC && model->is_sibling;
	sim->memory = (struct spi_nor_sim_memory){
		xchg(spare_array(model), NULL) ?: vmalloc(model->size),
		sim->otp, sim->sfdp, sim->unique_id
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

	/* A new chip has long had power. */
	sim_reset(sim);
	sim->state.powered = true;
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
	sim->controller = sim_find_controller("ideal");

	ret = fit_part(sim, model);
	if (ret)
		goto free;

	ret = sim_apply_options(sim, dev, spec + name_len);
	if (ret)
		goto free;

	if (sim->settings.plain && sim->controller != sim_find_controller("ideal")) {
		pr_err("a plain controller has no profile; give plain or controller=, not both\n");
		ret = -EINVAL;
		goto free;
	}

	sim->levels = sim->settings.pull ? SIM_ALL_LINES : 0;
	return sim;

free:
	sim_chip_free(sim);
	return ERR_PTR(ret);
}

/**
 * sim_chip_free() - free a chip that is off the bus
 * @sim: the chip
 */
void sim_chip_free(struct spi_nor_sim *sim)
{
	debugfs_remove_recursive(sim->debugfs);
	vfree(xchg(spare_array(sim->model), sim->memory.array));
	kfree(sim);
}
