// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for what is protected, and how. */
#include "sysfs.h"

static const char * const persistences[] = { "persistent", "volatile" };

static const char * const modes[] = {
	[SNX_SOFTWARE] = "software",
	[SNX_HARDWARE] = "hardware",
	[SNX_LOCK_DOWN] = "lock-down",
	[SNX_PERMANENT] = "permanent",
};

static ssize_t emit_protected(struct snx_chip *chip, u32 word, char *buf)
{
	return snx_check_map_in_use(chip, word) ?:
	       snx_emit_range(buf, 0, snx_decode(chip->part, word));
}

static ssize_t protected_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = snx_show_status(dev, 0, &status);
	if (ret)
		return ret;

	return emit_protected(dev_to_snx(dev), status.now.live, buf);
}

static int parse_options(char *words, struct snx_lock_options *options)
{
	const char *word;

	while ((word = strsep(&words, " \t"))) {
		if (!strcmp(word, "persistent") || !strcmp(word, "volatile"))
			options->persistent = !strcmp(word, "persistent");
		else if (!strcmp(word, "wp") || !strcmp(word, "no-wp"))
			options->use_wp = !strcmp(word, "wp");
		else if (!strcmp(word, "restore"))
			options->restore = true;
		else if (*word)
			return -EINVAL;
	}
	return 0;
}

static ssize_t protected_range_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	struct snx_lock_options options = snx_usual_lock_options(chip);
	char text[SNX_INPUT_SIZE];
	struct snx_range range;
	char *words = text;

	snx_tidy_input(text, buf, count);
	if (snx_parse_range(&words, chip->part->size, &range))
		return snx_refuse(dev, attr, "an offset and a length within the chip, or 0 0");
	if (parse_options(words, &options))
		return snx_refuse(dev, attr, "the words persistent, volatile, wp, no-wp, restore");

	if (!options.persistent && !layout_of(dev)->transient) {
		snx_err(chip, "%s has no volatile locks; use a persistent one\n",
			chip->part->info.name);
		return -EOPNOTSUPP;
	}

	return snx_protect_exactly(chip, range, options) ?: count;
}

struct device_attribute snx_attr_protected_range = __ATTR_RW(protected_range);

static ssize_t stored_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	const struct snx_status *status = &chip->status;
	u32 bits = snx_map_bits(layout_of(dev));
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_status_learn(chip, bits);
	if (ret)
		return snx_end(chip, ret);

	if (bits & layout_of(dev)->rewritable & ~snx_sure_bits(status) ||
	    !snx_is_sure_of_range(chip, status->now.stored))
		return snx_end(chip, sysfs_emit(buf, "unknown\n"));
	return snx_end(chip, emit_protected(chip, status->now.stored, buf));
}

struct device_attribute snx_attr_stored_range = __ATTR_RO_MODE(stored_range, 0400);

static ssize_t list_ranges(struct device *dev, bool persistent, char *buf)
{
	struct snx_range range = {};
	struct snx_status status;
	struct snx_map map;
	int len = 0, ret;

	ret = snx_show_status(dev, 0, &status);
	if (ret)
		return ret;

	/* No unlock brings the map back from these. */
	if ((status.now.live | (persistent ? status.now.stored : 0)) &
	    (layout_of(dev)->unknown_map | layout_of(dev)->block_locks))
		return 0;

	map = snx_map_of(dev_to_snx(dev)->part, status.now.stored & status.found, persistent);
	while (snx_next_range(&map, &range))
		len += snx_emit_range(buf, len, range);
	return len;
}

static ssize_t protectable_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return list_ranges(dev, snx_usual_lock_options(dev_to_snx(dev)).persistent, buf);
}

struct device_attribute snx_attr_protectable_ranges = __ATTR_RO(protectable_ranges);

static ssize_t storable_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return list_ranges(dev, true, buf);
}

struct device_attribute snx_attr_storable_ranges = __ATTR_RO(storable_ranges);

static ssize_t volatile_ranges_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return list_ranges(dev, false, buf);
}

struct device_attribute snx_attr_volatile_ranges = __ATTR_RO(volatile_ranges);

static ssize_t protection_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = snx_show_status(dev, 0, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%s\n", modes[snx_protection_mode(layout_of(dev), status.now.live)]);
}

struct device_attribute snx_attr_protection_mode = __ATTR_RO(protection_mode);

static const char *stored_mode(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 doubtful = ~snx_sure_bits(&chip->status), stored = chip->status.now.stored;
	enum snx_protection_mode mode = snx_protection_mode(layout, stored);

	if (snx_lock_bits(layout) & layout->rewritable & doubtful ||
	    !snx_map_is_clear(layout, stored) ||
	    mode != snx_protection_mode(layout, stored & ~doubtful))
		return "unknown";

	/* A power cycle ends a lock-down, even a stored one. */
	return modes[mode == SNX_LOCK_DOWN ? SNX_SOFTWARE : mode];
}

static ssize_t stored_protection_mode_show(struct device *dev, struct device_attribute *attr,
					   char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_status_learn(chip, snx_lock_bits(layout_of(dev)));
	return snx_end(chip, ret ?: sysfs_emit(buf, "%s\n", stored_mode(chip)));
}

struct device_attribute snx_attr_stored_protection_mode =
	__ATTR_RO_MODE(stored_protection_mode, 0400);

static ssize_t wp_pin_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);
	bool low;
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	if (snx_protection_mode(layout_of(dev), chip->status.now.live) != SNX_HARDWARE)
		return snx_end(chip, sysfs_emit(buf, "unknown\n"));

	ret = snx_sense_wp(chip, &low);
	return snx_end(chip, ret ?: sysfs_emit(buf, "%s\n", low ? "low" : "high"));
}

struct device_attribute snx_attr_wp_pin = __ATTR_RO_MODE(wp_pin, 0400);

static ssize_t learn_stored_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	static const char * const word[] = { "reset" };
	struct snx_chip *chip = dev_to_snx(dev);

	if (snx_take_choice(buf, count, word, ARRAY_SIZE(word)))
		return snx_refuse(dev, attr, "the word reset");

	return snx_begin_with_status(chip) ?: snx_end(chip, snx_reset_frozen(chip)) ?: count;
}

struct device_attribute snx_attr_learn_stored = __ATTR_WO(learn_stored);

static ssize_t lock_persistence_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", persistences[dev_to_snx(dev)->settings.volatile_locks]);
}

static ssize_t lock_persistence_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	int is_volatile = snx_take_choice(buf, count, persistences, ARRAY_SIZE(persistences));

	if (is_volatile < 0)
		return snx_refuse(dev, attr, "persistent or volatile");

	WRITE_ONCE(dev_to_snx(dev)->settings.volatile_locks, is_volatile);
	return count;
}

struct device_attribute snx_attr_lock_persistence = __ATTR_RW(lock_persistence);

static ssize_t lock_down_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return snx_show_bit(dev, layout_of(dev)->srp1, buf);
}

static ssize_t lock_down_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	bool on;
	int ret;

	if (snx_take_switch(buf, count, &on))
		return snx_refuse(dev, attr, "yes or no");

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	if (on)
		ret = snx_ensure_no_lift(chip) ?: snx_status_lock_down(chip);
	else if (chip->status.now.live & layout_of(dev)->srp1)
		ret = -EPERM;
	return snx_end(chip, ret) ?: count;
}

struct device_attribute snx_attr_lock_down = __ATTR_RW(lock_down);

static ssize_t otp_locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const u32 *locks = layout_of(dev)->otp_locks;
	struct snx_status status;
	int i, len = 0, ret;

	ret = snx_show_status(dev, locks[0], &status);
	if (ret)
		return ret;

	for (i = 0; i < SNX_OTP_REGIONS_MAX && locks[i]; i++)
		len += sysfs_emit_at(buf, len, "%d ", snx_is_otp_locked(&status, locks[i]));
	buf[len - 1] = '\n';
	return len;
}

struct device_attribute snx_attr_otp_locked = __ATTR_RO(otp_locked);
