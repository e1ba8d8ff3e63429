// SPDX-License-Identifier: GPL-2.0
/* The command line. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "parse.h"
#include "request.h"

#define AS_PREFIX	"--as="

static const struct {
	const char *name;
	enum option option;
} names[] = {
	{ "--as", OPTION_AS },
	{ "--dry-run", OPTION_DRY_RUN },
	{ "--erase-rest", OPTION_ERASE_REST },
	{ "--for-good", OPTION_FOR_GOOD },
	{ "--force", OPTION_FORCE },
	{ "--help", OPTION_HELP },
	{ "--json", OPTION_JSON },
	{ "--no-wp", OPTION_NO_WP },
	{ "--persistent", OPTION_PERSISTENT },
	{ "--range", OPTION_RANGE },
	{ "--version", OPTION_VERSION },
	{ "--volatile", OPTION_VOLATILE },
	{ "--yes", OPTION_YES },
	{ "-h", OPTION_HELP },
	{ "-n", OPTION_DRY_RUN },
	{ "-y", OPTION_YES },
};

/* Return: NULL if the set is empty. */
const char *first_option_name(unsigned int options)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (options & names[i].option)
			return names[i].name;
	return NULL;
}

/* Return: 0 if there is none of that name. */
static unsigned int option_called(const char *typed)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (is_word(typed, names[i].name))
			return names[i].option;
	return 0;
}

/* "-" and "-1" are words. */
static bool is_option(const char *argument)
{
	return argument[0] == '-' && (argument[1] == '-' || isalpha((unsigned char)argument[1]));
}

/* Return: how many arguments it takes up. */
static size_t take_option(char **arguments, struct request *request)
{
	unsigned int option = option_called(arguments[0]);

	if (!strncasecmp(arguments[0], AS_PREFIX, strlen(AS_PREFIX))) {
		request->options |= OPTION_AS;
		request->part = arguments[0] + strlen(AS_PREFIX);
		return 1;
	}

	if (!option && !request->unknown_option)
		request->unknown_option = arguments[0];
	request->options |= option;
	if (option != OPTION_AS || !arguments[1] || is_option(arguments[1]))
		return 1;

	request->part = arguments[1];
	return 2;
}

/**
 * parse_request() - tell options from words
 * @arguments: up to a NULL; the words are moved to its front
 * @request: receives them
 *
 * Options may stand anywhere before a "--".
 */
void parse_request(char **arguments, struct request *request)
{
	bool past_options = false;

	*request = (struct request){ .words = arguments };
	while (*arguments) {
		if (past_options || !is_option(*arguments)) {
			request->words[request->count++] = *arguments++;
		} else if (!strcmp(*arguments, "--")) {
			past_options = true;
			arguments++;
		} else {
			arguments += take_option(arguments, request);
		}
	}
}
