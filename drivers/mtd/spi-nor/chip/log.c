// SPDX-License-Identifier: GPL-2.0
/* Rate-limited messages about a chip. */
#include <linux/printk.h>

#include "state.h"

/**
 * snx_log() - print a message, unless it has come too often
 * @chip: the chip
 * @limit: of this message alone, so that a flood of one hides no other
 * @format: begins with the level
 * @...: its arguments
 */
void snx_log(const struct snx_chip *chip, struct ratelimit_state *limit, const char *format, ...)
{
	const char level[] = { format[0], format[1], '\0' };
	va_list arguments;
	struct va_format message = { printk_skip_level(format), &arguments };

	if (!___ratelimit(limit, dev_name(chip->dev)))
		return;

	va_start(arguments, format);
	dev_printk(level, chip->dev, "%pV", &message);
	va_end(arguments);
}
