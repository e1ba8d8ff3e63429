/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef PLAN_REQUEST_H
#define PLAN_REQUEST_H

#include "compiler.h"

enum option {
	OPTION_AS		= BIT(0),
	OPTION_DRY_RUN		= BIT(1),
	OPTION_ERASE_REST	= BIT(2),
	OPTION_FOR_GOOD		= BIT(3),
	OPTION_FORCE		= BIT(4),
	OPTION_HELP		= BIT(5),
	OPTION_JSON		= BIT(6),
	OPTION_NO_WP		= BIT(7),
	OPTION_PERSISTENT	= BIT(8),
	OPTION_RANGE		= BIT(9),
	OPTION_VERSION		= BIT(10),
	OPTION_VOLATILE		= BIT(11),
	OPTION_YES		= BIT(12),
	OPTION_AGAINST		= BIT(13),
	OPTION_RESET		= BIT(14),
};

/**
 * struct request - what the user has typed
 * @words: all that is no option
 * @count: of those
 * @options: a set of &enum option
 * @part: what follows --as, or NULL
 * @threat: what follows --against, or NULL
 * @unknown_option: the first, or NULL
 */
struct request {
	char **words;
	size_t count;
	unsigned int options;
	const char *part;
	const char *threat;
	const char *unknown_option;
};

static inline bool has_option(const struct request *request, enum option option)
{
	return request->options & option;
}

void parse_request(char **arguments, struct request *request);
const char *first_option_name(unsigned int options);

#endif
