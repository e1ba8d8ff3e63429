// SPDX-License-Identifier: GPL-2.0
/* The command line. */
#include <stdio.h>
#include <string.h>

#include "plan/request.h"
#include "check.h"

#define MOST_ARGUMENTS	8

static bool same_text(const char *a, const char *b)
{
	return a && b ? !strcmp(a, b) : a == b;
}

static void command_lines(void)
{
	static const struct {
		const char *line;
		const char *words;
		unsigned int options;
		const char *part;
		const char *unknown;
	} rows[] = {
		{ "", "", 0, NULL, NULL },
		{ "update env -", "update env - ", 0, NULL, NULL },
		{ "-y a --FORCE b -1", "a b -1 ", OPTION_YES | OPTION_FORCE, NULL, NULL },
		{ "-n -h --no_wp", "", OPTION_DRY_RUN | OPTION_HELP | OPTION_NO_WP, NULL, NULL },
		{ "a -- --json -- -y", "a --json -- -y ", 0, NULL, NULL },
		{ "claim --as p c", "claim c ", OPTION_AS, "p", NULL },
		{ "claim c --as=p", "claim c ", OPTION_AS, "p", NULL },
		{ "claim --as -n c", "claim c ", OPTION_AS | OPTION_DRY_RUN, NULL, NULL },
		{ "claim --as", "claim ", OPTION_AS, NULL, NULL },
		/* No short form may stand for a change that cannot be undone. */
		{ "--for -x --json", "", OPTION_JSON, NULL, "--for" },
	};
	size_t i, j;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		char *arguments[MOST_ARGUMENTS] = { NULL }, line[64], words[64] = "";
		struct request request;

		snprintf(line, sizeof(line), "%s", rows[i].line);
		arguments[0] = strtok(line, " ");
		for (j = 0; arguments[j]; j++)
			arguments[j + 1] = strtok(NULL, " ");

		parse_request(arguments, &request);
		for (j = 0; j < request.count; j++)
			strcat(strcat(words, request.words[j]), " ");

		now_at(i);
		CHECK(!strcmp(words, rows[i].words));
		CHECK(request.options == rows[i].options);
		CHECK(same_text(request.part, rows[i].part));
		CHECK(same_text(request.unknown_option, rows[i].unknown));
	}
}

static void threats(void)
{
	char against[] = "--against", root[] = "root", both[] = "--Against=root";
	char *apart[3] = { against, root }, *joined[2] = { both };
	struct request request;

	parse_request(apart, &request);
	CHECK(!request.count && same_text(request.threat, "root") && !request.part);
	parse_request(joined, &request);
	CHECK(!request.count && same_text(request.threat, "root"));
	CHECK(request.options == OPTION_AGAINST);
}

const struct test_case request_cases[] = {
	CASE(command_lines),
	CASE(threats),
	{}
};
