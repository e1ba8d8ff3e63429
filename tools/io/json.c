// SPDX-License-Identifier: GPL-2.0
/* One JSON object, on one line of standard output. */
#include <string.h>

#include "json.h"
#include "output.h"

#define DEPTH_MAX	8

static char closers[DEPTH_MAX];
static size_t depth;
static bool begun, needs_comma;

bool json_has_begun(void)
{
	return begun;
}

static void put_string(const char *text)
{
	putchar('"');
	put_escaped(stdout, text, strlen(text), FOR_JSON);
	putchar('"');
}

static void begin_value(const char *key)
{
	if (needs_comma)
		fputs(", ", stdout);
	if (key) {
		put_string(key);
		fputs(": ", stdout);
	}
	begun = true;
	needs_comma = true;
}

static void begin_group(const char *key, char opener, char closer)
{
	begin_value(key);
	putchar(opener);
	closers[depth++] = closer;
	needs_comma = false;
}

void json_object(const char *key)
{
	begin_group(key, '{', '}');
}

void json_list(const char *key)
{
	begin_group(key, '[', ']');
}

void json_end(void)
{
	putchar(closers[--depth]);
	needs_comma = true;
	if (!depth)
		putchar('\n');
}

/* NULL gives null. */
void json_text(const char *key, const char *text)
{
	begin_value(key);
	if (text)
		put_string(text);
	else
		fputs("null", stdout);
}

void json_number(const char *key, uint32_t number)
{
	begin_value(key);
	printf("%u", number);
}

void json_bool(const char *key, bool value)
{
	begin_value(key);
	fputs(value ? "true" : "false", stdout);
}

void json_range(const char *key, struct range range)
{
	json_object(key);
	json_number("offset", range.start);
	json_number("length", range_len(range));
	json_end();
}
