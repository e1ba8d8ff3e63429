// SPDX-License-Identifier: GPL-2.0
/* The sysfs files for what is protected, and how. */
#include "sysfs.h"

struct range_request {
	struct snx_range range;
	struct snx_lock_options options;
};

static const char * const persistences[] = { "persistent", "volatile" };

static int emit_range(char *buf, int at, struct snx_range range)
{
	return sysfs_emit_at(buf, at, "0x%06x 0x%06x\n", range.start, range.len);
}

static ssize_t emit_protected(struct snx_chip *chip, u32 word, char *buf)
{
	return snx_check_map_in_use(chip, word) ?: emit_range(buf, 0, snx_decode(chip->part, word));
}

static ssize_t protected_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = snx_copy_status(dev, &status);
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

static int protect_range(struct snx_chip *chip, void *data)
{
	const struct range_request *request = data;

	return snx_protect_exactly(chip, request->range, request->options);
}

static ssize_t protected_range_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct snx_chip *chip = dev_to_snx(dev);
	struct range_request request = { .options = snx_usual_lock_options(chip) };
	struct snx_range *range = &request.range;
	u32 size = chip->part->size;
	char text[SNX_INPUT_SIZE];
	char *words = text;

	snx_tidy_input(text, buf, count);
	if (snx_parse_range(&words, range) || range->len > size ||
	    range->start > size - range->len || (range->start && !range->len))
		return snx_refuse(dev, attr, "an offset and a length within the chip, or 0 0");
	if (parse_options(words, &request.options))
		return snx_refuse(dev, attr, "the words persistent, volatile, wp, no-wp, restore");

	if (!request.options.persistent && !layout_of(dev)->transient) {
		snx_err(chip, "%s has no volatile locks; use a persistent one\n",
			chip->part->info.name);
		return -EOPNOTSUPP;
	}

	return snx_run_step(dev, protect_range, &request) ?: count;
}

struct device_attribute snx_attr_protected_range = __ATTR_RW(protected_range);

static int learn_and_copy(struct snx_chip *chip, void *status)
{
	int ret;

	ret = snx_status_learn(chip);
	*(struct snx_status *)status = chip->status;
	return ret;
}

static ssize_t stored_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_status status;
	int ret;

	ret = snx_run_step(dev, learn_and_copy, &status);
	if (ret)
		return ret;

	if (!status.stored_known)
		return sysfs_emit(buf, "unknown\n");
	return emit_protected(dev_to_snx(dev), status.now.stored, buf);
}

struct device_attribute snx_attr_stored_range = __ATTR_RO_MODE(stored_range, 0400);

static ssize_t list_ranges(struct device *dev, bool persistent, char *buf)
{
	struct snx_range range = {};
	struct snx_status status;
	struct snx_map map;
	int len = 0, ret;

	ret = snx_copy_status(dev, &status);
	if (ret)
		return ret;

	/* No unlock brings the map back from these. */
	if ((status.now.live | (persistent ? status.now.stored : 0)) &
	    (layout_of(dev)->unknown_map | layout_of(dev)->block_locks))
		return 0;

	map = snx_map_of(dev_to_snx(dev)->part, status.now.stored, persistent);
	while (snx_next_range(&map, &range))
		len += emit_range(buf, len, range);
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
	static const char * const names[] = {
		[SNX_SOFTWARE] = "software",
		[SNX_HARDWARE] = "hardware",
		[SNX_LOCK_DOWN] = "lock-down",
		[SNX_PERMANENT] = "permanent",
	};
	struct snx_status status;
	int ret;

	ret = snx_copy_status(dev, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%s\n", names[snx_protection_mode(layout_of(dev), status.now.live)]);
}

struct device_attribute snx_attr_protection_mode = __ATTR_RO(protection_mode);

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

static int switch_lock_down(struct snx_chip *chip, void *on)
{
	if (*(bool *)on)
		return snx_status_lock_down(chip);
	return chip->status.now.live & chip->part->layout->srp1 ? -EPERM : 0;
}

static ssize_t lock_down_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	bool on;

	if (snx_take_switch(buf, count, &on))
		return snx_refuse(dev, attr, "yes or no");

	return snx_run_step(dev, switch_lock_down, &on) ?: count;
}

struct device_attribute snx_attr_lock_down = __ATTR_RW(lock_down);

static int prove_and_copy(struct snx_chip *chip, void *live)
{
	*(u32 *)live = chip->status.now.live;
	return snx_prove_otp_mode(chip);
}

static ssize_t otp_locked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const u32 *locks = layout_of(dev)->otp_locks;
	int i, len = 0, ret;
	u32 live;

	ret = snx_run_step(dev, prove_and_copy, &live);
	if (ret)
		return ret;

	for (i = 0; i < SNX_OTP_REGIONS_MAX && locks[i]; i++)
		len += sysfs_emit_at(buf, len, "%d ", !!(live & locks[i]));
	buf[len - 1] = '\n';
	return len;
}

struct device_attribute snx_attr_otp_locked = __ATTR_RO(otp_locked);
