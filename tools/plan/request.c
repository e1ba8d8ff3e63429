// SPDX-License-Identifier: GPL-2.0
/* The command line. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "parse.h"
#include "request.h"

static const struct {
	const char *name;
	enum option option;
} names[] = {
	{ "--against", OPTION_AGAINST },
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
	{ "--reset", OPTION_RESET },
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

/* Return: where the value of @option goes, or NULL if it takes none. */
static const char **value_of(unsigned int option, struct request *request)
{
	if (option == OPTION_AS)
		return &request->part;
	return option == OPTION_AGAINST ? &request->threat : NULL;
}

/* Return: whether @argument is "--NAME=VALUE", for an option that takes a value. */
static bool take_joined_value(const char *argument, struct request *request)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		const char **value = value_of(names[i].option, request);
		size_t len = strlen(names[i].name);

		if (value && !strncasecmp(argument, names[i].name, len) && argument[len] == '=') {
			request->options |= names[i].option;
			*value = argument + len + 1;
			return true;
		}
	}
	return false;
}

/* Return: how many arguments it takes up. */
static size_t take_option(char **arguments, struct request *request)
{
	unsigned int option = option_called(arguments[0]);
	const char **value = value_of(option, request);

	if (take_joined_value(arguments[0], request))
		return 1;

	if (!option && !request->unknown_option)
		request->unknown_option = arguments[0];
	request->options |= option;
	if (!value || !arguments[1] || is_option(arguments[1]))
		return 1;

	*value = arguments[1];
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
