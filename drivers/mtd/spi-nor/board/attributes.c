// SPDX-License-Identifier: GPL-2.0
/* A chip's spi-nor-extra/ folder in sysfs. Documentation/ABI/ describes each file. */
#include <linux/sysfs.h>

#include "board.h"

static const char * const persistences[] = { "persistent", "volatile" };

static const struct snx_layout *layout_of(struct device *dev)
{
	return dev_to_snx(dev)->part->layout;
}

static int refuse(struct device *dev, struct device_attribute *attr, const char *choices)
{
	dev_err_ratelimited(dev, "the file %s takes %s\n", attr->attr.name, choices);
	return -EINVAL;
}

/* Return: the index of the choice that was written, or -EINVAL. */
static int parse_choice(const char *buf, size_t count, const char * const *choices, size_t n)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return match_string(choices, n, text);
}

static int parse_switch(const char *buf, size_t count, bool *on)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return snx_parse_switch(text, on);
}

/* Return: the named setting's bit, or 0. */
static u32 find_setting(const struct snx_field *settings, const char *name)
{
	for (; settings->name; settings++)
		if (!strcmp(settings->name, name))
			return settings->mask;
	return 0;
}

/* Copy the status. With @learn, find out the stored word first, which may take a reset. */
static int read_status(struct device *dev, bool learn, struct snx_status *status)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	if (learn)
		ret = snx_status_learn(chip);
	*status = chip->status;

	snx_end(chip, ret);
	return ret;
}

static ssize_t show_bit(struct device *dev, u32 bit, char *buf)
{
	struct snx_status status;
	int ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%d\n", !!(status.now.live & bit));
}

static ssize_t change_setting(struct device *dev, u32 mask, u32 bits, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_change_setting(chip, mask, bits);

	snx_end(chip, ret);
	return ret ? ret : count;
}

static int emit_range(char *buf, int at, struct snx_range range)
{
	return sysfs_emit_at(buf, at, "0x%06x 0x%06x\n", range.start, range.len);
}

static ssize_t protected_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	return emit_range(buf, 0, snx_decode(dev_to_snx(dev)->part, status.now.live));
}

static ssize_t protected_range_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	u32 size = chip->part->size;
	char text[SNX_INPUT_SIZE];
	struct snx_range range;
	int ret;

	snx_tidy_input(text, buf, count);
	if (snx_parse_range(text, &range) || range.len > size || range.start > size - range.len ||
	    (range.start && !range.len))
		return refuse(dev, attr, "an offset and a length within the chip, or 0 0");

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = snx_protect_exactly(chip, range);

	snx_end(chip, ret);
	return ret ? ret : count;
}
static DEVICE_ATTR_RW(protected_range);

static ssize_t stored_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = read_status(dev, true, &status);
	if (ret)
		return ret;

	if (!status.stored_known)
		return sysfs_emit(buf, "unknown\n");
	return emit_range(buf, 0, snx_decode(dev_to_snx(dev)->part, status.now.stored));
}
static DEVICE_ATTR_ADMIN_RO(stored_range);

static ssize_t protectable_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	struct snx_range range = {};
	struct snx_status status;
	struct snx_map map;
	int len = 0, ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	map = snx_map_of(chip->part, status.now.stored, !READ_ONCE(chip->settings.volatile_locks));
	while (snx_next_range(&map, &range))
		len += emit_range(buf, len, range);
	return len;
}
static DEVICE_ATTR_RO(protectable_ranges);

static ssize_t protection_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[SNX_SOFTWARE] = "software",
		[SNX_HARDWARE] = "hardware",
		[SNX_LOCK_DOWN] = "lock-down",
		[SNX_PERMANENT] = "permanent",
	};
	struct snx_status status;
	int ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%s\n", names[snx_protection_mode(layout_of(dev), status.now.live)]);
}
static DEVICE_ATTR_RO(protection_mode);

static ssize_t lock_persistence_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", persistences[dev_to_snx(dev)->settings.volatile_locks]);
}

static ssize_t lock_persistence_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	int is_volatile = parse_choice(buf, count, persistences, ARRAY_SIZE(persistences));

	if (is_volatile < 0)
		return refuse(dev, attr, "persistent or volatile");

	WRITE_ONCE(dev_to_snx(dev)->settings.volatile_locks, is_volatile);
	return count;
}
static DEVICE_ATTR_RW(lock_persistence);

static ssize_t lock_down_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_bit(dev, layout_of(dev)->srp1, buf);
}

static ssize_t lock_down_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	bool on;
	int ret;

	if (parse_switch(buf, count, &on))
		return refuse(dev, attr, "yes or no");

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	if (on)
		ret = snx_status_lock_down(chip);
	else if (chip->status.now.live & layout_of(dev)->srp1)
		ret = snx_report_refusal(chip);

	snx_end(chip, ret);
	return ret ? ret : count;
}
static DEVICE_ATTR_RW(lock_down);

static ssize_t drive_strength_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_layout *layout = layout_of(dev);
	struct snx_status status;
	int ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%u\n",
			  layout->drive_percent[snx_field_get(layout->drive, status.now.live)]);
}

static ssize_t drive_strength_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	char text[SNX_INPUT_SIZE];
	u32 percent, bits;
	char *sign;
	int ret;

	snx_tidy_input(text, buf, count);
	sign = strchrnul(text, '%');
	if (!strcmp(sign, "%"))
		*sign = '\0';
	if (snx_parse_number(strim(text), &percent))
		return refuse(dev, attr, "a number of percent");

	ret = snx_encode_drive(dev_to_snx(dev), percent, &bits);
	if (ret)
		return ret;

	return change_setting(dev, layout_of(dev)->drive, bits, count);
}
static DEVICE_ATTR_RW(drive_strength);

static ssize_t high_frequency_mode_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return show_bit(dev, layout_of(dev)->high_frequency, buf);
}

static ssize_t high_frequency_mode_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	u32 bit = layout_of(dev)->high_frequency;
	bool on;

	if (parse_switch(buf, count, &on))
		return refuse(dev, attr, "yes or no");

	return change_setting(dev, bit, on ? bit : 0, count);
}
static DEVICE_ATTR_RW(high_frequency_mode);

static ssize_t pin_function_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	bool is_reset;
	int ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	is_reset = status.now.live & layout_of(dev)->reset_pin;
	return sysfs_emit(buf, "%s\n", snx_pin_functions[is_reset]);
}

static ssize_t pin_function_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	int is_reset = parse_choice(buf, count, snx_pin_functions, ARRAY_SIZE(snx_pin_functions));
	u32 bit = layout_of(dev)->reset_pin;

	if (is_reset < 0)
		return refuse(dev, attr, "hold or reset");

	return change_setting(dev, bit, is_reset ? bit : 0, count);
}
static DEVICE_ATTR_RW(pin_function);

static ssize_t erase_suspend_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", dev_to_snx(dev)->settings.erase_suspend);
}

static ssize_t erase_suspend_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	bool on;

	if (parse_switch(buf, count, &on))
		return refuse(dev, attr, "yes or no");

	WRITE_ONCE(dev_to_snx(dev)->settings.erase_suspend, on);
	return count;
}
static DEVICE_ATTR_RW(erase_suspend);

static ssize_t verify_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", snx_verify_levels[dev_to_snx(dev)->settings.verify]);
}

static ssize_t verify_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	int level = parse_choice(buf, count, snx_verify_levels, ARRAY_SIZE(snx_verify_levels));

	if (level < 0)
		return refuse(dev, attr, "minimal, standard or full");

	WRITE_ONCE(dev_to_snx(dev)->settings.verify, level);
	return count;
}
static DEVICE_ATTR_RW(verify);

static const char *stored_state(const struct snx_status *status, u32 bit)
{
	if (!status->stored_known)
		return "unknown";
	return status->now.stored & bit ? "on" : "off";
}

static ssize_t stored_settings_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_field *setting;
	struct snx_status status;
	int len = 0, ret;

	ret = read_status(dev, true, &status);
	if (ret)
		return ret;

	for (setting = layout_of(dev)->storable; setting->name; setting++)
		len += sysfs_emit_at(buf, len, "%s %s\n", setting->name,
				     stored_state(&status, setting->mask));
	return len;
}

static ssize_t stored_settings_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	char text[SNX_INPUT_SIZE];
	char *value = text;
	bool on;
	u32 bit;
	int ret;

	snx_tidy_input(text, buf, count);
	bit = find_setting(layout_of(dev)->storable, strsep(&value, " \t="));
	if (!bit || !value || snx_parse_switch(skip_spaces(value), &on))
		return refuse(dev, attr, "one of the names that it lists, and then on or off");

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_store_setting(chip, bit, on);

	snx_end(chip, ret);
	return ret ? ret : count;
}
static DEVICE_ATTR_ADMIN_RW(stored_settings);

/* Anyone may read this, so it resets no chip, and a bit's origin may stay in doubt. */
static const char *permanent_state(const struct snx_layout *layout,
				   const struct snx_status *status, u32 bit)
{
	if (status->stored_known || !(bit & layout->transient)) {
		if (status->now.stored & bit)
			return "permanent";
		return status->now.live & bit ? "volatile" : "off";
	}

	if (!(status->now.live & bit))
		return "off";
	return status->borrowed.mask & bit ? "volatile" : "on";
}

static ssize_t permanent_settings_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_layout *layout = layout_of(dev);
	const struct snx_field *setting;
	struct snx_status status;
	int len = 0, ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	for (setting = layout->permanent; setting->name; setting++)
		len += sysfs_emit_at(buf, len, "%s %s\n", setting->name,
				     permanent_state(layout, &status, setting->mask));
	return len;
}
static DEVICE_ATTR_RO(permanent_settings);

static ssize_t make_permanent_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	char text[SNX_INPUT_SIZE];
	u32 bit;
	int ret;

	snx_tidy_input(text, buf, count);
	bit = find_setting(layout_of(dev)->permanent, text);
	if (!bit)
		return refuse(dev, attr, "one of the names in permanent_settings");

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_make_permanent(chip, bit);

	snx_end(chip, ret);
	return ret ? ret : count;
}
static DEVICE_ATTR_WO(make_permanent);

static ssize_t otp_locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const u32 *locks = layout_of(dev)->otp_locks;
	struct snx_status status;
	int i, len = 0, ret;

	ret = read_status(dev, false, &status);
	if (ret)
		return ret;

	for (i = 0; i < SNX_OTP_REGIONS_MAX && locks[i]; i++)
		len += sysfs_emit_at(buf, len, "%d ", !!(status.now.live & locks[i]));
	buf[len - 1] = '\n';
	return len;
}
static DEVICE_ATTR_RO(otp_locked);

static ssize_t unique_id_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);

	return sysfs_emit(buf, "%*phN\n", chip->part->unique_id.len, chip->unique_id);
}
static DEVICE_ATTR_ADMIN_RO(unique_id);

static ssize_t emit_protocol(char *buf, enum spi_nor_protocol proto)
{
	return sysfs_emit(buf, "%u-%u-%u\n", spi_nor_get_protocol_inst_nbits(proto),
			  spi_nor_get_protocol_addr_nbits(proto),
			  spi_nor_get_protocol_data_nbits(proto));
}

static ssize_t read_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_protocol(buf, dev_to_snx(dev)->nor.read_proto);
}
static DEVICE_ATTR_RO(read_mode);

static ssize_t program_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_protocol(buf, dev_to_snx(dev)->nor.write_proto);
}
static DEVICE_ATTR_RO(program_mode);

static struct attribute *snx_attributes[] = {
	&dev_attr_drive_strength.attr,
	&dev_attr_erase_suspend.attr,
	&dev_attr_high_frequency_mode.attr,
	&dev_attr_lock_down.attr,
	&dev_attr_lock_persistence.attr,
	&dev_attr_make_permanent.attr,
	&dev_attr_otp_locked.attr,
	&dev_attr_permanent_settings.attr,
	&dev_attr_pin_function.attr,
	&dev_attr_program_mode.attr,
	&dev_attr_protectable_ranges.attr,
	&dev_attr_protected_range.attr,
	&dev_attr_protection_mode.attr,
	&dev_attr_read_mode.attr,
	&dev_attr_stored_range.attr,
	&dev_attr_stored_settings.attr,
	&dev_attr_unique_id.attr,
	&dev_attr_verify.attr,
	NULL
};

static umode_t snx_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct snx_chip *chip = dev_to_snx(kobj_to_dev(kobj));
	const struct snx_layout *layout = chip->part->layout;
	const struct {
		const struct device_attribute *file;
		bool present;
	} optional[] = {
		{ &dev_attr_drive_strength, layout->drive },
		{ &dev_attr_erase_suspend, chip->part->suspend.suspend },
		{ &dev_attr_high_frequency_mode, layout->high_frequency },
		{ &dev_attr_lock_down, layout->srp1 },
		{ &dev_attr_lock_persistence, layout->transient },
		{ &dev_attr_make_permanent, layout->permanent },
		{ &dev_attr_otp_locked, chip->nor.mtd._read_user_prot_reg },
		{ &dev_attr_permanent_settings, layout->permanent },
		{ &dev_attr_pin_function, layout->reset_pin },
		{ &dev_attr_stored_settings, layout->storable },
		{ &dev_attr_unique_id, chip->nor.mtd._read_fact_prot_reg },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(optional); i++)
		if (attr == &optional[i].file->attr && !optional[i].present)
			return 0;
	return attr->mode;
}

const struct attribute_group snx_attribute_group = {
	.name = "spi-nor-extra",
	.attrs = snx_attributes,
	.is_visible = snx_attribute_mode,
};
