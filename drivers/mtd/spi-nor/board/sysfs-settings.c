// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for settings in the status registers: volatile, stored and permanent. */
#include "sysfs.h"

/* Return: the named setting's bit, or 0. */
static u32 find_setting(const struct snx_field *settings, const char *name)
{
	for (; settings->name; settings++)
		if (!strcmp(settings->name, name))
			return settings->mask;
	return 0;
}

static ssize_t change_setting(struct device *dev, u32 mask, u32 bits, size_t count)
{
	return snx_change_setting(dev_to_snx(dev), (struct snx_bits){ mask, bits }) ?: count;
}

static ssize_t drive_strength_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct snx_layout *layout = layout_of(dev);
	struct snx_status status;
	int ret;

	ret = snx_show_status(dev, layout->drive, &status);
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
		return snx_refuse(dev, attr, "a number of percent");

	ret = snx_encode_drive(dev_to_snx(dev), percent, &bits);
	if (ret)
		return ret;

	return change_setting(dev, layout_of(dev)->drive, bits, count);
}

struct device_attribute snx_attr_drive_strength = __ATTR_RW(drive_strength);

static ssize_t high_frequency_mode_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return snx_show_bit(dev, layout_of(dev)->high_frequency, buf);
}

static ssize_t high_frequency_mode_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	u32 bit = layout_of(dev)->high_frequency;
	bool on;

	if (snx_take_switch(buf, count, &on))
		return snx_refuse(dev, attr, "yes or no");

	return change_setting(dev, bit, on ? bit : 0, count);
}

struct device_attribute snx_attr_high_frequency_mode = __ATTR_RW(high_frequency_mode);

static ssize_t pin_function_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	bool is_reset;
	int ret;

	ret = snx_show_status(dev, layout_of(dev)->reset_pin, &status);
	if (ret)
		return ret;

	is_reset = status.now.live & layout_of(dev)->reset_pin;
	return sysfs_emit(buf, "%s\n", snx_pin_functions[is_reset]);
}

static ssize_t pin_function_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	int is_reset = snx_take_choice(buf, count, snx_pin_functions,
				       ARRAY_SIZE(snx_pin_functions));
	u32 bit = layout_of(dev)->reset_pin;

	if (is_reset < 0)
		return snx_refuse(dev, attr, "hold or reset");

	return change_setting(dev, bit, is_reset ? bit : 0, count);
}

struct device_attribute snx_attr_pin_function = __ATTR_RW(pin_function);

static const char *stored_state(const struct snx_status *status, u32 bit)
{
	if (!(status->known & ~status->hidden & bit))
		return "unknown";
	return status->now.stored & bit ? "on" : "off";
}

static ssize_t stored_settings_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	const struct snx_field *setting;
	int len = 0, ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_status_learn(chip, layout_of(dev)->rewritable);
	for (setting = layout_of(dev)->storable; setting->name; setting++)
		len += sysfs_emit_at(buf, len, "%s %s\n", setting->name,
				     stored_state(&chip->status, setting->mask));
	return snx_end(chip, ret) ?: len;
}

static ssize_t stored_settings_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	char text[SNX_INPUT_SIZE];
	struct snx_bits setting;
	char *value = text;
	bool on;

	snx_tidy_input(text, buf, count);
	setting.mask = find_setting(layout_of(dev)->storable, strsep(&value, " \t="));
	if (!setting.mask || !value || snx_parse_switch(skip_spaces(value), &on))
		return snx_refuse(dev, attr, "one of the names that it lists, and then on or off");

	setting.values = on ? setting.mask : 0;
	return snx_store_setting(dev_to_snx(dev), setting) ?: count;
}

struct device_attribute snx_attr_stored_settings = __ATTR_RW_MODE(stored_settings, 0600);

/* Anyone may read this, so it resets no chip, and a bit's origin may stay in doubt. */
static const char *permanent_state(const struct snx_status *status, u32 bit)
{
	if (snx_sure_bits(status) & bit) {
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

	ret = snx_show_status(dev, 0, &status);
	if (ret)
		return ret;

	for (setting = layout->permanent; setting->name; setting++)
		len += sysfs_emit_at(buf, len, "%s %s\n", setting->name,
				     permanent_state(&status, setting->mask));
	return len;
}

struct device_attribute snx_attr_permanent_settings = __ATTR_RO(permanent_settings);

static ssize_t make_permanent_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	char text[SNX_INPUT_SIZE];
	u32 bit;

	snx_tidy_input(text, buf, count);
	bit = find_setting(layout_of(dev)->permanent, text);
	if (!bit)
		return snx_refuse(dev, attr, "one of the names in permanent_settings");

	return snx_make_permanent(dev_to_snx(dev), bit) ?: count;
}

struct device_attribute snx_attr_make_permanent = __ATTR_WO(make_permanent);
