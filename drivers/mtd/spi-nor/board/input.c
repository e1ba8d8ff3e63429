// SPDX-License-Identifier: GPL-2.0
/*
 * Values as people type them, for sysfs and the module's parameters. The functions
 * named snx_parse_*() take tidied input, and return 0 or -EINVAL.
 */
#include <linux/overflow.h>
#include <linux/string_helpers.h>

#include "board.h"

const char * const snx_verify_levels[3] = {
	[SNX_VERIFY_MINIMAL] = "minimal",
	[SNX_VERIFY_STANDARD] = "standard",
	[SNX_VERIFY_FULL] = "full",
};

const char * const snx_pin_functions[2] = { "hold", "reset" };

/**
 * snx_tidy_input() - copy input in lower case, without the blanks around it
 * @text: receives it; empty, which nothing accepts, if it is too long or goes on after a NUL
 * @input: what was written
 * @count: its length
 */
void snx_tidy_input(char text[SNX_INPUT_SIZE], const char *input, size_t count)
{
	if (strlen(input) + 1 < count || strscpy(text, skip_spaces(input), SNX_INPUT_SIZE) < 0)
		text[0] = '\0';

	string_lower(text, strim(text));
}

/* Take only a clear yes or no. kstrtobool() would take "tomato" for true. */
int snx_parse_switch(const char *text, bool *on)
{
	static const char * const no_and_yes[] = {
		"0", "1", "0x0", "0x1", "n", "y", "no", "yes", "off", "on",
		"f", "t", "false", "true",
	};
	int index;

	index = match_string(no_and_yes, ARRAY_SIZE(no_and_yes), text);
	if (index < 0)
		return index;

	*on = index % 2;
	return 0;
}

/* Take a decimal or hex number. A leading zero does not mean octal. */
int snx_parse_number(const char *text, u32 *number)
{
	if (kstrtou32(text, strstarts(text, "0x") ? 16 : 10, number))
		return -EINVAL;
	return 0;
}

/* Take a number of bytes, which may end in k, kB, KiB, M, MB or MiB. A kB is 1024 bytes. */
int snx_parse_size(const char *text, u32 *bytes)
{
	static const char * const endings[] = { "", "b", "ib" };
	const char *unit = text + strcspn(text, "km");
	char digits[SNX_INPUT_SIZE];
	u32 number, factor = 1;
	int ret;

	if (*unit) {
		factor = *unit == 'k' ? SZ_1K : SZ_1M;
		if (match_string(endings, ARRAY_SIZE(endings), unit + 1) < 0)
			return -EINVAL;
	}

	strscpy(digits, text, unit - text + 1);
	ret = snx_parse_number(strim(digits), &number);
	if (ret)
		return ret;

	if (check_mul_overflow(number, factor, bytes))
		return -EINVAL;
	return 0;
}

/*
 * Take an offset and a length within @size, or 0 0, also as the log's "offset+length".
 * @text is cut up, and receives the words that follow, or NULL.
 */
int snx_parse_range(char **text, u32 size, struct snx_range *range)
{
	const char *offset = strsep(text, " \t+");
	char *len = *text, *blank;
	int ret;

	if (!len)
		return -EINVAL;

	ret = snx_parse_size(offset, &range->start);
	if (ret)
		return ret;

	/* A blank may also stand between the length and its unit. */
	len = skip_spaces(len);
	*text = NULL;
	for (blank = strpbrk(len, " \t"); blank; blank = strpbrk(blank + 1, " \t")) {
		if (!strchr("km", *skip_spaces(blank))) {
			*blank = '\0';
			*text = blank + 1;
			break;
		}
	}

	if (snx_parse_size(len, &range->len) || range->len > size ||
	    range->start > size - range->len || (range->start && !range->len))
		return -EINVAL;
	return 0;
}

/* The two sizes that the kernel's config offers. */
bool snx_is_erase_size(u32 bytes)
{
	return bytes == SZ_4K || bytes == SZ_64K;
}

/* Say what a sysfs file takes. Return: -EINVAL. */
int snx_refuse(struct device *dev, struct device_attribute *attr, const char *choices)
{
	dev_err_ratelimited(dev, "the file %s takes %s\n", attr->attr.name, choices);
	return -EINVAL;
}

/* Return: the index of the choice that was written to a sysfs file, or -EINVAL. */
int snx_take_choice(const char *buf, size_t count, const char * const *choices, size_t n)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return match_string(choices, n, text);
}

/* snx_parse_switch(), for what was written to a sysfs file. */
int snx_take_switch(const char *buf, size_t count, bool *on)
{
	char text[SNX_INPUT_SIZE];

	snx_tidy_input(text, buf, count);
	return snx_parse_switch(text, on);
}
