/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a board or its user sets and sees: parameters, properties, sysfs, debugfs
 * and power management. This folder calls mtd/ and the folders below it.
 */
#ifndef SNX_BOARD_H
#define SNX_BOARD_H

#include <linux/pm.h>

#include "../mtd/mtd.h"

/* Longer input is never valid. */
#define SNX_INPUT_SIZE	64
#define SNX_NAMES_SIZE	256

/* input.c */
extern const char * const snx_verify_levels[3];
extern const char * const snx_pin_functions[2];
void snx_tidy_input(char text[SNX_INPUT_SIZE], const char *input, size_t count);
int snx_parse_switch(const char *text, bool *on);
int snx_parse_number(const char *text, u32 *number);
int snx_parse_size(const char *text, u32 *bytes);
int snx_parse_range(char **text, u32 size, struct snx_range *range);
bool snx_is_erase_size(u32 bytes);
int snx_refuse(struct device *dev, struct device_attribute *attr, const char *choices);
int snx_take_choice(const char *buf, size_t count, const char * const *choices, size_t n);
int snx_take_switch(const char *buf, size_t count, bool *on);

/* naming.c */
int snx_name_siblings(const char *names);
bool snx_is_named_sibling(const struct snx_part *part);
int snx_check_naming(const struct snx_chip *chip);
int snx_bind_as(struct device_driver *driver, struct device *dev, const struct snx_part *part);

/* take-over.c */
int snx_take_over(struct device_driver *driver, struct device *dev, const struct snx_part *part);

/* parameters.c */
extern struct snx_settings snx_parameters;
bool snx_permanent_is_allowed(void);
void snx_get_kept_names(char names[SNX_NAMES_SIZE]);

/* declaration.c */
bool snx_may_be_declared(const struct snx_chip *chip);
void snx_apply_declaration(struct snx_chip *chip);

/* properties.c */
void snx_read_board_settings(struct snx_chip *chip);

/* settings.c; the last three are whole requests */
int snx_encode_drive(struct snx_chip *chip, u32 percent, u32 *bits);
void snx_keep_in_force(struct snx_chip *chip, u32 mask, u32 bits);
int snx_change_setting(struct snx_chip *chip, struct snx_bits setting);
int snx_store_setting(struct snx_chip *chip, struct snx_bits setting);
int snx_make_permanent(struct snx_chip *chip, u32 bit);

/* sysfs.c, driver-attributes.c, debugfs.c */
extern const struct attribute_group snx_attribute_group;
extern const struct attribute_group *snx_driver_groups[];
void snx_debugfs_add(struct snx_chip *chip);

/* power.c */
extern const struct dev_pm_ops snx_pm_ops;
void snx_runtime_pm_enable(struct snx_chip *chip);
void snx_runtime_pm_disable(struct snx_chip *chip);
void snx_hand_over(struct snx_chip *chip);
void snx_shut_down(struct snx_chip *chip);

#endif
