/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's files in sysfs, which sysfs.c gathers. Documentation/ABI/ describes each. */
#ifndef SNX_SYSFS_H
#define SNX_SYSFS_H

#include <linux/sysfs.h>

#include "board.h"

static inline const struct snx_layout *layout_of(struct device *dev)
{
	return dev_to_snx(dev)->part->layout;
}

static inline int snx_emit_range(char *buf, int at, struct snx_range range)
{
	return sysfs_emit_at(buf, at, "0x%06x 0x%06x\n", range.start, range.len);
}

/* For the files that any user may read: this writes nothing to the chip. */
static inline int snx_show_status(struct device *dev, u32 bits, struct snx_status *status)
{
	struct snx_chip *chip = dev_to_snx(dev);

	return snx_query_status(chip, bits | snx_protection_bits(chip->part->layout), status);
}

static inline ssize_t snx_show_bit(struct device *dev, u32 bit, char *buf)
{
	struct snx_status status;

	return snx_show_status(dev, bit, &status) ?:
	       sysfs_emit(buf, "%d\n", !!(status.now.live & bit));
}

/* sysfs-declared.c */
extern struct device_attribute snx_attr_declared_ranges;
extern struct device_attribute snx_attr_lift;

/* sysfs-protection.c */
extern struct device_attribute snx_attr_learn_stored;
extern struct device_attribute snx_attr_lock_down;
extern struct device_attribute snx_attr_lock_persistence;
extern struct device_attribute snx_attr_otp_locked;
extern struct device_attribute snx_attr_protectable_ranges;
extern struct device_attribute snx_attr_protected_range;
extern struct device_attribute snx_attr_protection_mode;
extern struct device_attribute snx_attr_storable_ranges;
extern struct device_attribute snx_attr_stored_protection_mode;
extern struct device_attribute snx_attr_stored_range;
extern struct device_attribute snx_attr_volatile_ranges;
extern struct device_attribute snx_attr_wp_pin;

/* sysfs-settings.c */
extern struct device_attribute snx_attr_drive_strength;
extern struct device_attribute snx_attr_high_frequency_mode;
extern struct device_attribute snx_attr_make_permanent;
extern struct device_attribute snx_attr_permanent_settings;
extern struct device_attribute snx_attr_pin_function;
extern struct device_attribute snx_attr_stored_settings;

#endif
