// SPDX-License-Identifier: GPL-2.0
/* The back door to a chip: from other modules, and from debugfs. */
#include <linux/export.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "bus.h"

int spi_nor_sim_control(struct spi_nor_sim *sim, const char *options)
{
	return sim_apply_options(sim, NULL, options);
}
EXPORT_SYMBOL_GPL(spi_nor_sim_control);

void spi_nor_sim_inspect(struct spi_nor_sim *sim, struct spi_nor_sim_state *state,
			 struct spi_nor_sim_counters *counters)
{
	mutex_lock(&sim->lock);
	sim_catch_up(sim);
	if (state) {
		*state = sim->state;
		state->continuous = sim->continuing;
		state->busy = sim->running.active;
		state->suspended = sim->parked.active;
	}
	if (counters)
		*counters = sim->counters;
	mutex_unlock(&sim->lock);
}
EXPORT_SYMBOL_GPL(spi_nor_sim_inspect);

void spi_nor_sim_set_reset_pin(struct spi_nor_sim *sim, bool low)
{
	mutex_lock(&sim->lock);
	sim_catch_up(sim);
	sim_set_reset_pin(sim, low);
	mutex_unlock(&sim->lock);
}
EXPORT_SYMBOL_GPL(spi_nor_sim_set_reset_pin);

const struct spi_nor_sim_memory *spi_nor_sim_memory(struct spi_nor_sim *sim)
{
	return &sim->memory;
}
EXPORT_SYMBOL_GPL(spi_nor_sim_memory);

static int state_show(struct seq_file *file, void *unused)
{
	struct spi_nor_sim *sim = file->private;
	struct spi_nor_sim_state state;

	spi_nor_sim_inspect(sim, &state, NULL);
	seq_printf(file, "part %s\nlive %4ph\nstored %4ph\nwrap %u\n", sim->model->name,
		   state.live, state.stored, state.wrap);
	seq_printf(file, "powered %d\nasleep %d\nqpi %d\ncontinuous %d\notp_mode %d\n",
		   state.powered, state.asleep, state.qpi, state.continuous, state.otp_mode);
	seq_printf(file, "write_enabled %d\nbusy %d\nsuspended %d\n", state.write_enabled,
		   state.busy, state.suspended);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int counters_show(struct seq_file *file, void *unused)
{
	struct spi_nor_sim *sim = file->private;
	const struct spi_nor_sim_counters *seen = &sim->counters;
	unsigned int i;

	mutex_lock(&sim->lock);
	sim_catch_up(sim);
	seq_printf(file, "operations %u\nviolations %u\nignored %u\nrefused %u\n",
		   seen->operations, seen->violations, seen->ignored, seen->refused);
	seq_printf(file, "nv_writes %u\nburnt %u\naborted %u\nbusy_ns %llu\nbus_ns %llu\n",
		   seen->nv_writes, seen->burnt, seen->aborted, seen->busy_ns, seen->bus_ns);
	seq_printf(file, "silent_faults %u\ndropped %u\n", seen->silent_faults, seen->dropped);
	for (i = 0; i < ARRAY_SIZE(seen->opcodes); i++)
		if (seen->opcodes[i])
			seq_printf(file, "opcode_%02x %u\n", i, seen->opcodes[i]);
	mutex_unlock(&sim->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int times_show(struct seq_file *file, void *unused)
{
	static const char * const names[SIM_JOB_KINDS] = {
		"write_status", "program", "erase_4k", "erase_32k", "erase_64k", "erase_chip",
	};
	struct spi_nor_sim *sim = file->private;
	unsigned int i;

	for (i = 0; i < SIM_JOB_KINDS; i++)
		seq_printf(file, "%s_us %u\n", names[i], sim->model->busy_us[i]);
	if (sim_has(sim, SIM_HAS_SUSPEND))
		seq_printf(file, "resume_gap_us %u\n", sim->model->resume_gap_us);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(times);

static ssize_t control_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char *options;
	int ret;

	if (len >= PAGE_SIZE)
		return -EINVAL;

	options = memdup_user_nul(buf, len);
	if (IS_ERR(options))
		return PTR_ERR(options);

	ret = spi_nor_sim_control(file->private_data, options);
	kfree(options);
	if (ret)
		return ret;
	return len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void list_parts(struct seq_file *file, bool siblings)
{
	const struct sim_model *model;
	unsigned int i;

	for (i = 0; (model = sim_model_at(i)); i++)
		if (model->family != SIM_BASIC && model->is_sibling == siblings)
			seq_printf(file, "%s %u\n", model->name, model->size);
}

static int parts_show(struct seq_file *file, void *unused)
{
	list_parts(file, false);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(parts);

static int siblings_show(struct seq_file *file, void *unused)
{
	list_parts(file, true);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(siblings);

/**
 * sim_debugfs_add_root() - make the simulator's folder, with its lists of parts
 * @name: of the folder
 *
 * Return: the folder, as debugfs_create_dir() does.
 */
struct dentry *sim_debugfs_add_root(const char *name)
{
	struct dentry *root = debugfs_create_dir(name, NULL);

	debugfs_create_file("parts", 0444, root, NULL, &parts_fops);
	debugfs_create_file("siblings", 0444, root, NULL, &siblings_fops);
	return root;
}

/**
 * sim_debugfs_add() - give a chip its folder
 * @sim: the chip
 * @root: the simulator's folder
 * @name: of the chip's SPI device
 */
void sim_debugfs_add(struct spi_nor_sim *sim, struct dentry *root, const char *name)
{
	const struct sim_model *model = sim->model;
	struct debugfs_blob_wrapper *blobs = sim->blobs;
	struct dentry *folder = debugfs_create_dir(name, root);

	blobs[0] = (struct debugfs_blob_wrapper){ sim->memory.array, model->size };
	blobs[1] = (struct debugfs_blob_wrapper){ sim->otp, model->otp_regions * model->otp_size };
	blobs[2] = (struct debugfs_blob_wrapper){ sim->unique_id, model->unique_id_len };
	debugfs_create_blob("array", 0400, folder, &blobs[0]);
	debugfs_create_blob("otp", 0400, folder, &blobs[1]);
	debugfs_create_blob("unique_id", 0400, folder, &blobs[2]);
	debugfs_create_file("state", 0400, folder, sim, &state_fops);
	debugfs_create_file("counters", 0400, folder, sim, &counters_fops);
	debugfs_create_file("times", 0400, folder, sim, &times_fops);
	debugfs_create_file("control", 0200, folder, sim, &control_fops);
	sim->debugfs = folder;
}
