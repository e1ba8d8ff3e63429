// SPDX-License-Identifier: GPL-2.0
/* The status registers by field name, beside the core's debugfs files. */
#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "board.h"

static void show_flag(struct seq_file *file, const char *name, u8 mask, u8 value)
{
	if (mask)
		seq_printf(file, " %s=%d", name, !!(value & mask));
}

static void show_register(struct seq_file *file, enum snx_register_index index)
{
	static const char * const names[] = { "SR1", "SR2", "SR3", "OTP-SR" };
	struct snx_chip *chip = file->private;
	const struct snx_field *field;
	u32 word = chip->status.raw;

	seq_printf(file, "%-8s %02x ", names[index], snx_byte_of(word, index));
	for (field = chip->part->layout->fields; field->name; field++)
		if (field->mask & SNX_REGISTER_MASK(index))
			seq_printf(file, " %s=%u", field->name, snx_field_get(field->mask, word));
	if (index == SNX_REG_SR1) {
		show_flag(file, "WEL", SR_WEL, word);
		show_flag(file, "WIP", SR_WIP, word);
	}
	seq_putc(file, '\n');
}

static int show_progress(struct seq_file *file)
{
	struct snx_chip *chip = file->private;
	const struct snx_progress *progress = &chip->part->progress;
	u8 value;
	int ret;

	ret = snx_read_twice_with(chip, snx_read_reply, progress->read, SNX_NO_ADDRESS, &value, 1);
	if (ret)
		return ret;

	seq_printf(file, "%-8s %02x ", "progress", value);
	show_flag(file, "ERASE_FAIL", progress->erase_failed, value);
	show_flag(file, "PROGRAM_FAIL", progress->program_failed, value);
	show_flag(file, "SUS", progress->suspended, value);
	seq_putc(file, '\n');
	return 0;
}

static int registers_show(struct seq_file *file, void *unused)
{
	struct snx_chip *chip = file->private;
	enum snx_register_index i;
	int ret;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = snx_status_refresh(chip);
	if (ret)
		return snx_end(chip, ret);

	for (i = 0; i < SNX_REGISTERS; i++)
		if (chip->part->layout->registers[i].read)
			show_register(file, i);

	return snx_end(chip, chip->part->progress.read ? show_progress(file) : 0);
}
DEFINE_SHOW_ATTRIBUTE(registers);

/* The core removes our file with its folder. */
void snx_debugfs_add(struct snx_chip *chip)
{
	if (IS_ENABLED(CONFIG_DEBUG_FS))
		debugfs_create_file("registers", 0400, chip->nor.debugfs_root, chip,
				    &registers_fops);
}
