// SPDX-License-Identifier: GPL-2.0
/* Run every case, and report as KUnit does. The argument is a seed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

#define FAILURES_SHOWN	5

static const struct test_case * const suites[] = {
	parse_cases, request_cases, escape_cases, layout_cases, parts_cases, otp_cases,
	cover_cases, map_cases, protection_cases, update_cases, verdict_cases,
};

static unsigned int failures;
static size_t current_row;

void now_at(size_t row)
{
	current_row = row;
}

void check(bool passed, const char *condition, const char *file, int line)
{
	if (!passed && failures++ < FAILURES_SHOWN)
		printf("    %s:%d: row %zu: %s\n", basename(file), line, current_row, condition);
}

uint32_t random_below(uint32_t limit)
{
	return random() % limit;
}

/* Mostly from @alphabet. It has no spare byte, so that ASan sees a read past its end. */
char *random_text(const char *alphabet, size_t longest)
{
	size_t len = random_below(longest + 1), i;
	char *text = calloc(len + 1, 1);

	for (i = 0; i < len; i++) {
		if (random_below(16))
			text[i] = alphabet[random_below(strlen(alphabet))];
		else
			text[i] = 1 + random_below(255);
	}
	return text;
}

int main(int argc, char **argv)
{
	unsigned int seed = argc > 1 ? strtoul(argv[1], NULL, 0) : 1, count = 0, number = 0;
	const struct test_case *test;
	bool failed = false;
	size_t i;

	setvbuf(stdout, NULL, _IOLBF, 0);
	for (i = 0; i < ARRAY_SIZE(suites); i++)
		for (test = suites[i]; test->run; test++)
			count++;
	printf("    # seed %u\n    1..%u\n", seed, count);

	for (i = 0; i < ARRAY_SIZE(suites); i++) {
		for (test = suites[i]; test->run; test++) {
			srandom(seed);
			failures = 0;
			now_at(0);
			test->run();
			printf("    %sok %u %s\n", failures ? "not " : "", ++number, test->name);
			failed |= failures;
		}
	}
	return failed;
}
