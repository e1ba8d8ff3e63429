// SPDX-License-Identifier: GPL-2.0
/* Rate-limited messages, and the reports that every layer makes. */
#include <linux/printk.h>

#include "chip.h"

/* Each message has its own @limit, so that a flood of one hides no other. */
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

int snx_report_gone(struct snx_chip *chip)
{
	snx_err(chip, "the chip has stopped answering; check its supply and wiring\n");
	snx_mark_unknown(chip);
	return -EIO;
}

/* For a command that the request cannot do without. */
int snx_report_dropped(struct snx_chip *chip, u8 opcode)
{
	snx_err(chip, "the chip does not act on %02xh, which locks, OTP or settings need; if a bus monitor drops it, allow it there\n",
		opcode);
	return -EOPNOTSUPP;
}

int snx_report_otp_blocked(struct snx_chip *chip)
{
	snx_err(chip, "this part changes OTP only while the array is unprotected; run flash_unlock first\n");
	return -EBUSY;
}

/* For a command that has a slower substitute. It is not sent again. */
void snx_do_without(struct snx_chip *chip, u8 opcode)
{
	if (!__test_and_set_bit(opcode, chip->learnt.dropped))
		dev_warn(chip->dev, "%02xh has no effect, so doing without it; if there is a bus monitor, add it to its list\n",
			 opcode);
}
