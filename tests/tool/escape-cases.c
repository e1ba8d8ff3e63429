// SPDX-License-Identifier: GPL-2.0
/* Any bytes as text. */
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "plan/escape.h"
#include "check.h"

#define LONGEST	12

static const char *escaped(const char *text, enum audience audience)
{
	static char all[LONGEST * ESCAPED_SIZE];
	size_t len = strlen(text), at = 0;

	all[0] = '\0';
	while (at < len)
		at += escape_next(text + at, len - at, audience, strchr(all, '\0'));
	return all;
}

static void escapes(void)
{
	static const struct {
		const char *text;
		const char *for_terminal;
		const char *for_json;
	} rows[] = {
		{ "a \"b\" \\n", "a \"b\" \\n", "a \\\"b\\\" \\\\n" },
		{ "\033[2J\n\t\x7f", "\\x1b[2J\\x0a\t\\x7f", "\\u001b[2J\\n\\u0009\\u007f" },
		{ "\xc3\xbc\xe2\x82\xac", "\xc3\xbc\xe2\x82\xac", "\xc3\xbc\xe2\x82\xac" },
		/* A C1 control, a long form, a surrogate, and a character that is cut short. */
		{ "\xc2\x9b", "\\xc2\\x9b", "\\u00c2\\u009b" },
		{ "\xc0\xaf", "\\xc0\\xaf", "\\u00c0\\u00af" },
		{ "\xed\xa0\x80", "\\xed\\xa0\\x80", "\\u00ed\\u00a0\\u0080" },
		{ "\xe2\x82", "\\xe2\\x82", "\\u00e2\\u0082" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		now_at(i);
		CHECK(!strcmp(escaped(rows[i].text, FOR_TERMINAL), rows[i].for_terminal));
		CHECK(!strcmp(escaped(rows[i].text, FOR_JSON), rows[i].for_json));
	}
}

/* The C library is the judge of what is UTF-8. */
static void random_bytes_become_text(void)
{
	size_t i, j;

	CHECK(setlocale(LC_CTYPE, "C.UTF-8"));
	for (i = 0; i < RANDOM_ROUNDS; i++) {
		char *text = random_text("a\"\\\n\x80\x9b\xa0\xbf\xc2\xe0\xed\xf0\xf4", LONGEST);
		enum audience audience = i % 2 ? FOR_JSON : FOR_TERMINAL;
		wchar_t wide[LONGEST * ESCAPED_SIZE];
		size_t len = mbstowcs(wide, escaped(text, audience), ARRAY_SIZE(wide));

		now_at(i);
		CHECK(len != (size_t)-1);
		for (j = 0; len != (size_t)-1 && j < len; j++) {
			CHECK(wide[j] >= ' ' || (wide[j] == '\t' && audience == FOR_TERMINAL));
			CHECK(wide[j] < 0x7f || (wide[j] >= 0xa0 && wide[j] <= 0x10ffff));
			if (audience == FOR_JSON && wide[j] == '\\')
				CHECK(wcschr(L"\"\\nu", wide[++j]));
			else
				CHECK(audience == FOR_TERMINAL || wide[j] != '"');
		}
		free(text);
	}
	setlocale(LC_CTYPE, "C");
}

const struct test_case escape_cases[] = {
	CASE(escapes),
	CASE(random_bytes_become_text),
	{}
};
