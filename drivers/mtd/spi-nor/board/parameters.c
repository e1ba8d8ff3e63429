// SPDX-License-Identifier: GPL-2.0
/* The module's parameters and version. */

/* Built in, they would appear under the name of spi-nor. */
#ifndef MODULE
#undef KBUILD_MODNAME
#define KBUILD_MODNAME "spi_nor_extra"
#endif

#include <linux/module.h>

#include "../version.h"
#include "board.h"

struct snx_settings snx_parameters = { .verify = SNX_VERIFY_STANDARD };

static bool allow_permanent;

bool snx_permanent_is_allowed(void)
{
	return READ_ONCE(allow_permanent);
}

/* Guarded by kernel_param_lock(). */
static char kept_names[SNX_NAMES_SIZE];

void snx_get_kept_names(char names[SNX_NAMES_SIZE])
{
	kernel_param_lock(THIS_MODULE);
	strscpy(names, kept_names, SNX_NAMES_SIZE);
	kernel_param_unlock(THIS_MODULE);
}

static int refuse(const struct kernel_param *param, const char *choices)
{
	pr_err_ratelimited("spi-nor-extra: the parameter %s takes %s\n", param->name, choices);
	return -EINVAL;
}

static int set_switch(const char *input, const struct kernel_param *param)
{
	char text[SNX_INPUT_SIZE] = "yes";
	bool on;

	/* The name alone means yes. */
	if (input)
		snx_tidy_input(text, input, strlen(input));
	if (snx_parse_switch(text, &on))
		return refuse(param, "yes or no");

	WRITE_ONCE(*(bool *)param->arg, on);
	return 0;
}

static const struct kernel_param_ops switch_ops = {
	.flags = KERNEL_PARAM_OPS_FL_NOARG,
	.set = set_switch,
	.get = param_get_bool,
};

static int set_verify(const char *input, const struct kernel_param *param)
{
	char text[SNX_INPUT_SIZE];
	int level;

	snx_tidy_input(text, input, strlen(input));
	level = match_string(snx_verify_levels, ARRAY_SIZE(snx_verify_levels), text);
	if (level < 0)
		return refuse(param, "minimal, standard or full");

	WRITE_ONCE(snx_parameters.verify, level);
	return 0;
}

static int get_verify(char *buf, const struct kernel_param *param)
{
	return scnprintf(buf, PAGE_SIZE, "%s\n", snx_verify_levels[snx_parameters.verify]);
}

static const struct kernel_param_ops verify_ops = {
	.set = set_verify,
	.get = get_verify,
};

static int set_erase_size(const char *input, const struct kernel_param *param)
{
	char text[SNX_INPUT_SIZE];
	u32 bytes;

	snx_tidy_input(text, input, strlen(input));
	if (snx_parse_size(text, &bytes) || (bytes && !snx_is_erase_size(bytes)))
		return refuse(param, "4096, 65536, or 0 for the kernel's choice");

	WRITE_ONCE(snx_parameters.erase_size, bytes);
	return 0;
}

static const struct kernel_param_ops erase_size_ops = {
	.set = set_erase_size,
	.get = param_get_uint,
};

static int set_siblings(const char *input, const struct kernel_param *param)
{
	if (snx_name_siblings(input))
		return refuse(param, "all, or part names with commas; see siblings in sysfs");
	return 0;
}

static int get_siblings(char *buf, const struct kernel_param *param)
{
	const struct snx_part *part;
	unsigned int i;
	int len = 0;

	for (i = 0; (part = snx_part_at(i, NULL)); i++)
		if (snx_is_named_sibling(part))
			len += scnprintf(buf + len, PAGE_SIZE - len, "%s%s", len ? "," : "",
					 part->info.name);
	return len + scnprintf(buf + len, PAGE_SIZE - len, "\n");
}

static const struct kernel_param_ops siblings_ops = {
	.set = set_siblings,
	.get = get_siblings,
};

static int set_kept_names(const char *input, const struct kernel_param *param)
{
	input = skip_spaces(input);
	if (strlen(input) >= sizeof(kept_names))
		return refuse(param, "names with commas, in at most 255 bytes");

	strscpy(kept_names, input, sizeof(kept_names));
	strim(kept_names);
	return 0;
}

static int get_kept_names(char *buf, const struct kernel_param *param)
{
	return scnprintf(buf, PAGE_SIZE, "%s\n", kept_names);
}

static const struct kernel_param_ops kept_names_ops = {
	.set = set_kept_names,
	.get = get_kept_names,
};

/* These three act at once. */
module_param_cb(allow_permanent, &switch_ops, &allow_permanent, 0644);
MODULE_PARM_DESC(allow_permanent, "Let make_permanent in sysfs burn one-time settings");

module_param_cb(no_wp, &switch_ops, &snx_parameters.no_wp, 0644);
MODULE_PARM_DESC(no_wp, "WP# is not wired: locks do not set SRP, as with the no-wp property");

module_param_cb(quad_wp, &switch_ops, &snx_parameters.quad_wp, 0644);
MODULE_PARM_DESC(quad_wp, "WP# works although four lines are wired: locks set SRP there too");

/* The rest are read when a chip is probed. */
module_param_cb(erase_size, &erase_size_ops, &snx_parameters.erase_size, 0644);
MODULE_PARM_DESC(erase_size, "The MTD's erase size: 4096, 65536, or 0 for the kernel's choice");

module_param_cb(erase_suspend, &switch_ops, &snx_parameters.erase_suspend, 0644);
MODULE_PARM_DESC(erase_suspend, "Let reads interrupt an erase, on each chip that can");

module_param_cb(keep_protected, &kept_names_ops, NULL, 0644);
MODULE_PARM_DESC(keep_protected, "The partitions or chips that are to stay as they are: names with commas");

module_param_cb(quad_program, &switch_ops, &snx_parameters.quad_program, 0644);
MODULE_PARM_DESC(quad_program, "Program on four lines where they are wired");

module_param_cb(siblings, &siblings_ops, NULL, 0644);
MODULE_PARM_DESC(siblings, "The sibling parts to take from the stock driver: names with commas, or all");

module_param_cb(verify, &verify_ops, NULL, 0644);
MODULE_PARM_DESC(verify, "How much is checked: minimal, standard (the default) or full");

module_param_cb(volatile_locks, &switch_ops, &snx_parameters.volatile_locks, 0644);
MODULE_PARM_DESC(volatile_locks, "Let locks last until power-off only, on each chip that can");

MODULE_VERSION(SNX_VERSION);
