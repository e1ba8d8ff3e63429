// SPDX-License-Identifier: GPL-2.0
/* The steps that a chip's sysfs files have in common. */
#include "sysfs.h"

/**
 * snx_refuse() - say what a file takes
 * @dev: the chip's device
 * @attr: the file
 * @choices: in words
 *
 * Return: -EINVAL.
 */
int snx_refuse(struct device *dev, struct device_attribute *attr, const char *choices)
{
	dev_err_ratelimited(dev, "the file %s takes %s\n", attr->attr.name, choices);
	return -EINVAL;
}

/**
 * snx_take_choice() - match what was written to a file
 * @buf: the input
 * @count: its length
 * @choices: in lower case
 * @n: how many
 *
 * Return: the index of the choice, or -EINVAL.
 */
int snx_take_choice(const char *buf, size_t count, const char * const *choices, size_t n)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return match_string(choices, n, text);
}

/**
 * snx_take_switch() - snx_parse_switch(), for what was written to a file
 * @buf: the input
 * @count: its length
 * @on: receives the answer
 *
 * Return: 0 or -EINVAL.
 */
int snx_take_switch(const char *buf, size_t count, bool *on)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return snx_parse_switch(text, on);
}

/**
 * snx_run_step() - a whole request on the status registers
 * @dev: the chip's device
 * @step: runs once they are read
 * @data: for @step
 *
 * Return: 0 or an errno.
 */
int snx_run_step(struct device *dev, int (*step)(struct snx_chip *chip, void *data), void *data)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = step(chip, data);

	snx_end(chip, ret);
	return ret;
}

static int copy_status(struct snx_chip *chip, void *status)
{
	*(struct snx_status *)status = chip->status;
	return 0;
}

/**
 * snx_copy_status() - read the registers
 * @dev: the chip's device
 * @status: receives them
 *
 * Return: 0 or an errno.
 */
int snx_copy_status(struct device *dev, struct snx_status *status)
{
	return snx_run_step(dev, copy_status, status);
}

/**
 * snx_show_bit() - print a bit of the live word
 * @dev: the chip's device
 * @bit: which
 * @buf: sysfs's
 *
 * Return: the length, or an errno.
 */
ssize_t snx_show_bit(struct device *dev, u32 bit, char *buf)
{
	struct snx_status status;
	int ret;

	ret = snx_copy_status(dev, &status);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%d\n", !!(status.now.live & bit));
}
