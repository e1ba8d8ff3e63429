// SPDX-License-Identifier: GPL-2.0
/* A chip's spi-nor-extra/ folder in sysfs: which files it has, and those about the array. */
#include "sysfs.h"

static ssize_t erase_suspend_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", dev_to_snx(dev)->settings.erase_suspend);
}

static ssize_t erase_suspend_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	bool on;

	if (snx_take_switch(buf, count, &on))
		return snx_refuse(dev, attr, "yes or no");

	WRITE_ONCE(dev_to_snx(dev)->settings.erase_suspend, on);
	return count;
}

static struct device_attribute snx_attr_erase_suspend = __ATTR_RW(erase_suspend);

static ssize_t verify_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", snx_verify_levels[dev_to_snx(dev)->settings.verify]);
}

static ssize_t verify_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	int level = snx_take_choice(buf, count, snx_verify_levels, ARRAY_SIZE(snx_verify_levels));

	if (level < 0)
		return snx_refuse(dev, attr, "minimal, standard or full");

	WRITE_ONCE(dev_to_snx(dev)->settings.verify, level);
	return count;
}

static struct device_attribute snx_attr_verify = __ATTR_RW(verify);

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

static struct device_attribute snx_attr_read_mode = __ATTR_RO(read_mode);

static ssize_t program_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_protocol(buf, dev_to_snx(dev)->nor.write_proto);
}

static struct device_attribute snx_attr_program_mode = __ATTR_RO(program_mode);

static ssize_t unique_id_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);

	return sysfs_emit(buf, "%*phN\n", chip->part->unique_id.len, chip->unique_id);
}

static struct device_attribute snx_attr_unique_id = __ATTR_RO_MODE(unique_id, 0400);

static ssize_t behaviours_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct snx_chip *chip = dev_to_snx(dev);

	return snx_begin_with_status(chip) ?: snx_end(chip, snx_list_behaviours(chip, buf));
}

static struct device_attribute snx_attr_behaviours = __ATTR_RO_MODE(behaviours, 0400);

static struct attribute *snx_attributes[] = {
	&snx_attr_behaviours.attr,
	&snx_attr_declared_ranges.attr,
	&snx_attr_drive_strength.attr,
	&snx_attr_erase_suspend.attr,
	&snx_attr_high_frequency_mode.attr,
	&snx_attr_learn_stored.attr,
	&snx_attr_lift.attr,
	&snx_attr_lock_down.attr,
	&snx_attr_lock_persistence.attr,
	&snx_attr_make_permanent.attr,
	&snx_attr_otp_locked.attr,
	&snx_attr_permanent_settings.attr,
	&snx_attr_pin_function.attr,
	&snx_attr_program_mode.attr,
	&snx_attr_protectable_ranges.attr,
	&snx_attr_protected_range.attr,
	&snx_attr_protection_mode.attr,
	&snx_attr_read_mode.attr,
	&snx_attr_storable_ranges.attr,
	&snx_attr_stored_protection_mode.attr,
	&snx_attr_stored_range.attr,
	&snx_attr_stored_settings.attr,
	&snx_attr_unique_id.attr,
	&snx_attr_verify.attr,
	&snx_attr_volatile_ranges.attr,
	&snx_attr_wp_pin.attr,
	NULL
};

static umode_t snx_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	/* Without locks, the part is as one that has no bits to offer. */
	static const struct snx_layout no_bits;
	struct snx_chip *chip = dev_to_snx(kobj_to_dev(kobj));
	const struct mtd_info *mtd = &chip->nor.mtd;
	const struct snx_layout *layout = mtd->_lock ? chip->part->layout : &no_bits;
	u32 visible = ~chip->status.hidden;
	const struct {
		const struct device_attribute *file;
		bool present;
	} optional[] = {
		{ &snx_attr_behaviours, layout->bp },
		{ &snx_attr_drive_strength, layout->drive & visible },
		{ &snx_attr_erase_suspend, chip->part->suspend.suspend },
		{ &snx_attr_high_frequency_mode, layout->high_frequency & visible },
		{ &snx_attr_learn_stored, layout->transient },
		{ &snx_attr_lock_down, layout->srp1 },
		{ &snx_attr_lock_persistence, layout->transient },
		{ &snx_attr_make_permanent, layout->permanent },
		{ &snx_attr_otp_locked, mtd->_read_user_prot_reg },
		{ &snx_attr_permanent_settings, layout->permanent },
		{ &snx_attr_pin_function, layout->reset_pin & visible },
		{ &snx_attr_protectable_ranges, layout->bp },
		{ &snx_attr_protected_range, layout->bp },
		{ &snx_attr_protection_mode, layout->bp },
		{ &snx_attr_storable_ranges, layout->bp },
		{ &snx_attr_stored_protection_mode, layout->bp },
		{ &snx_attr_stored_range, layout->bp },
		{ &snx_attr_stored_settings, layout->storable },
		{ &snx_attr_unique_id, mtd->_read_fact_prot_reg },
		{ &snx_attr_volatile_ranges, layout->transient },
		{ &snx_attr_wp_pin, layout->srp0 },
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
