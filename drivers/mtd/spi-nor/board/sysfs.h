/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's files in sysfs, which attributes.c gathers. Documentation/ABI/ describes each. */
#ifndef SNX_SYSFS_H
#define SNX_SYSFS_H

#include <linux/sysfs.h>

#include "board.h"

static inline const struct snx_layout *layout_of(struct device *dev)
{
	return dev_to_snx(dev)->part->layout;
}

/* sysfs.c */
int snx_refuse(struct device *dev, struct device_attribute *attr, const char *choices);
int snx_take_choice(const char *buf, size_t count, const char * const *choices, size_t n);
int snx_take_switch(const char *buf, size_t count, bool *on);
int snx_run_step(struct device *dev, int (*step)(struct snx_chip *chip, void *data), void *data);
int snx_copy_status(struct device *dev, struct snx_status *status);
ssize_t snx_show_bit(struct device *dev, u32 bit, char *buf);

/* sysfs-array.c */
extern struct device_attribute snx_attr_erase_suspend;
extern struct device_attribute snx_attr_program_mode;
extern struct device_attribute snx_attr_read_mode;
extern struct device_attribute snx_attr_verify;

/* sysfs-protection.c */
extern struct device_attribute snx_attr_lock_down;
extern struct device_attribute snx_attr_lock_persistence;
extern struct device_attribute snx_attr_otp_locked;
extern struct device_attribute snx_attr_protectable_ranges;
extern struct device_attribute snx_attr_protected_range;
extern struct device_attribute snx_attr_protection_mode;
extern struct device_attribute snx_attr_storable_ranges;
extern struct device_attribute snx_attr_stored_range;
extern struct device_attribute snx_attr_volatile_ranges;

/* sysfs-settings.c */
extern struct device_attribute snx_attr_drive_strength;
extern struct device_attribute snx_attr_high_frequency_mode;
extern struct device_attribute snx_attr_make_permanent;
extern struct device_attribute snx_attr_permanent_settings;
extern struct device_attribute snx_attr_pin_function;
extern struct device_attribute snx_attr_stored_settings;

#endif
