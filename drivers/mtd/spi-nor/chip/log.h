/* SPDX-License-Identifier: GPL-2.0 */
/* As dev_err_ratelimited() and dev_warn_ratelimited(), in half the code for each message. */
#ifndef SNX_LOG_H
#define SNX_LOG_H

#include <linux/ratelimit.h>

struct snx_chip;

__printf(3, 4)
void snx_log(const struct snx_chip *chip, struct ratelimit_state *limit, const char *format, ...);

#define snx_log_limited(chip, ...)						\
do {										\
	static DEFINE_RATELIMIT_STATE(limit, DEFAULT_RATELIMIT_INTERVAL,	\
				      DEFAULT_RATELIMIT_BURST);			\
	snx_log(chip, &limit, __VA_ARGS__);					\
} while (0)

#define snx_err(chip, ...) \
	snx_log_limited(chip, KERN_ERR __VA_ARGS__)
#define snx_warn(chip, ...) \
	snx_log_limited(chip, KERN_WARNING __VA_ARGS__)

#endif
