// SPDX-License-Identifier: GPL-2.0
/* The spi-nor-extra/ folder in sysfs; Documentation/ABI/ describes each file. */
#include <linux/ctype.h>
#include <linux/sysfs.h>

#include "chip.h"

static const char * const persistences[] = { "persistent", "volatile" };

static bool goes_on_after_nul(const char *input, size_t count)
{
	return strlen(input) + 1 < count;
}

/* sysfs_streq(), in either case and with any blanks around. */
static bool says(const char *input, size_t count, const char *word)
{
	const char *start = skip_spaces(input);
	size_t len = strlen(word);

	return !goes_on_after_nul(input, count) && !strncasecmp(start, word, len) &&
	       !*skip_spaces(start + len);
}

static int parse_choice(const char *input, size_t count, const char * const choices[2])
{
	return says(input, count, choices[0]) ? 0 : says(input, count, choices[1]) ? 1 : -EINVAL;
}

/* kstrtobool() looks at the first letter only, and so takes "tomato" for true. */
static int parse_switch(const char *input, size_t count)
{
	static const char * const pairs[][2] = {
		{ "0", "1" }, { "0x0", "0x1" }, { "n", "y" }, { "no", "yes" }, { "off", "on" },
		{ "false", "true" },
	};
	int i, value = -EINVAL;

	for (i = 0; value < 0 && i < ARRAY_SIZE(pairs); i++)
		value = parse_choice(input, count, pairs[i]);
	return value;
}

/* Return: 0 with the chip held and its registers just read, or an errno. */
static int begin_with_status(struct snx_chip *chip)
{
	int ret = snx_begin(chip);

	if (ret)
		return ret;

	ret = snx_status_refresh(chip);
	return ret ? snx_end(chip, ret) : 0;
}

static int read_status(struct device *dev, u32 *word)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret = begin_with_status(chip);

	if (ret)
		return ret;

	*word = chip->status.live;
	return snx_end(chip, 0);
}

static ssize_t end_store(struct snx_chip *chip, int ret, size_t count)
{
	return snx_end(chip, snx_explain_refusal(chip, snx_finish(chip, ret))) ?: count;
}

static const struct snx_layout *layout_of(struct device *dev)
{
	return dev_to_snx(dev)->part->layout;
}

static ssize_t store_setting(struct device *dev, u32 mask, u32 bits, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);

	return begin_with_status(chip) ?:
	       end_store(chip, snx_change_setting(chip, mask, bits), count);
}

static ssize_t store_flag(struct device *dev, bool *flag, int value, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret = min(value, 0) ?: snx_claim(chip);

	if (ret)
		return ret;

	*flag = value;
	return snx_release(chip, count);
}

static int emit_range(char *buf, int at, struct snx_range range)
{
	return sysfs_emit_at(buf, at, "0x%06x 0x%06x\n", range.start, range.len);
}

static ssize_t protected_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 word;

	return read_status(dev, &word) ?:
	       emit_range(buf, 0, snx_decode(dev_to_snx(dev)->part, word));
}
static DEVICE_ATTR_RO(protected_range);

static ssize_t protectable_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	struct snx_range range = {};
	int ret = begin_with_status(chip);

	if (ret)
		return ret;

	while (snx_next_range(chip, snx_free_bits(chip, chip->volatile_locks), &range))
		ret += emit_range(buf, ret, range);
	return snx_end(chip, ret);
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
	u32 word;

	return read_status(dev, &word) ?:
	       sysfs_emit(buf, "%s\n", names[snx_protection_mode(layout_of(dev), word)]);
}
static DEVICE_ATTR_RO(protection_mode);

static ssize_t lock_persistence_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", persistences[dev_to_snx(dev)->volatile_locks]);
}

static ssize_t lock_persistence_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	return store_flag(dev, &dev_to_snx(dev)->volatile_locks,
			  parse_choice(buf, count, persistences), count);
}
static DEVICE_ATTR_RW(lock_persistence);

static ssize_t show_bit(struct device *dev, u32 bit, char *buf)
{
	u32 word;

	return read_status(dev, &word) ?: sysfs_emit(buf, "%d\n", !!(word & bit));
}

static ssize_t lock_down_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_bit(dev, layout_of(dev)->srp1, buf);
}

static ssize_t lock_down_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int on = parse_switch(buf, count);
	int ret = min(on, 0) ?: begin_with_status(chip);

	if (ret)
		return ret;

	if (on)
		ret = snx_status_lock_down(chip);
	else if (chip->status.live & chip->part->layout->srp1)
		ret = -EPERM;
	return end_store(chip, ret, count);
}
static DEVICE_ATTR_RW(lock_down);

static ssize_t drive_strength_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_layout *layout = layout_of(dev);
	u32 word;

	return read_status(dev, &word) ?:
	       sysfs_emit(buf, "%u\n", layout->drive_percent[snx_field_get(layout->drive, word)]);
}

static ssize_t drive_strength_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	u32 percent, bits;

	if (goes_on_after_nul(buf, count))
		return -EINVAL;

	return kstrtou32(skip_spaces(buf), 0, &percent) ?:
	       snx_encode_drive(dev_to_snx(dev), percent, &bits) ?:
	       store_setting(dev, layout_of(dev)->drive, bits, count);
}
static DEVICE_ATTR_RW(drive_strength);

static ssize_t store_bit(struct device *dev, u32 bit, int value, size_t count)
{
	return min(value, 0) ?: store_setting(dev, bit, value ? bit : 0, count);
}

static ssize_t high_frequency_mode_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return show_bit(dev, layout_of(dev)->high_frequency, buf);
}

static ssize_t high_frequency_mode_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	return store_bit(dev, layout_of(dev)->high_frequency, parse_switch(buf, count), count);
}
static DEVICE_ATTR_RW(high_frequency_mode);

static ssize_t pin_function_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 word;

	return read_status(dev, &word) ?:
	       sysfs_emit(buf, "%s\n", snx_pin_functions[!!(word & layout_of(dev)->reset_pin)]);
}

static ssize_t pin_function_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	return store_bit(dev, layout_of(dev)->reset_pin,
			 parse_choice(buf, count, snx_pin_functions), count);
}
static DEVICE_ATTR_RW(pin_function);

static ssize_t erase_suspend_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", dev_to_snx(dev)->erase_suspend);
}

static ssize_t erase_suspend_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	return store_flag(dev, &dev_to_snx(dev)->erase_suspend, parse_switch(buf, count), count);
}
static DEVICE_ATTR_RW(erase_suspend);

static ssize_t make_permanent_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	const struct snx_field *setting = layout_of(dev)->permanent;
	struct snx_chip *chip = dev_to_snx(dev);

	while (setting->name && !says(buf, count, setting->name))
		setting++;
	if (!setting->name) {
		snx_err(chip, "make_permanent takes one of the names in permanent_settings\n");
		return -EINVAL;
	}

	return begin_with_status(chip) ?:
	       end_store(chip, snx_make_permanent(chip, setting->mask), count);
}
static DEVICE_ATTR_WO(make_permanent);

/* Reading must not reset the chip, so a bit's origin may stay in doubt. */
static ssize_t permanent_settings_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_layout *layout = layout_of(dev);
	struct snx_chip *chip = dev_to_snx(dev);
	const struct snx_status *status = &chip->status;
	const struct snx_field *setting;
	int ret = begin_with_status(chip);

	if (ret)
		return ret;

	for (setting = layout->permanent; setting->name; setting++) {
		bool known = status->stored_known || !(layout->transient & setting->mask);

		ret += sysfs_emit_at(buf, ret, "%s %s\n", setting->name,
				     known && status->stored & setting->mask ? "permanent" :
				     !(status->live & setting->mask) ? "off" :
				     known ? "volatile" : "on");
	}
	return snx_end(chip, ret);
}
static DEVICE_ATTR_RO(permanent_settings);

static ssize_t otp_locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const u32 *locks = layout_of(dev)->otp_locks;
	int i, len = 0;
	u32 word;
	int ret = read_status(dev, &word);

	if (ret)
		return ret;

	for (i = 0; i < SNX_OTP_REGIONS_MAX && locks[i]; i++)
		len += sysfs_emit_at(buf, len, "%d ", !!(word & locks[i]));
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
	&dev_attr_unique_id.attr,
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
		{ &dev_attr_permanent_settings, layout->permanent },
		{ &dev_attr_pin_function, layout->reset_pin },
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
