// SPDX-License-Identifier: GPL-2.0
/* The limit of a request: the chip's typical busy time plus the clocks that it needs. */
#include <err.h>
#include <math.h>
#include <stdlib.h>

#include "bench.h"

/* Write enable, and then an opcode and an address, on one line. */
#define COMMAND_CLOCKS	40

static double clocks_ms(double clocks)
{
	return clocks / board.mhz / 1000;
}

static double typical_ms(const char *key)
{
	return sim_value("times", key) / 1000;
}

/* The quickest of all plans, for a chip that takes @percent of its typical times. */
double erase_limit_ms(unsigned int start, unsigned int len, unsigned int percent)
{
	const struct {
		unsigned int sectors;
		double ms;
	} commands[] = {
		{ 1, typical_ms("erase_4k_us") },
		{ BLOCK / 2 / SECTOR, typical_ms("erase_32k_us") },
		{ BLOCK / SECTOR, typical_ms("erase_64k_us") },
		{ board.size / SECTOR, typical_ms("erase_chip_us") },
	};
	unsigned int first = start / SECTOR, end = (start + len) / SECTOR, at, i;
	/* For each sector, the least time from there to the end. */
	double *rest = calloc(end + 1, sizeof(*rest));
	double limit;

	if (!rest)
		err(1, "planning an erase");

	for (at = end; at-- > first;) {
		rest[at] = INFINITY;
		for (i = 0; i < COUNT(commands); i++) {
			double ms = commands[i].ms * percent / 100 + clocks_ms(COMMAND_CLOCKS);
			unsigned int next = at + commands[i].sectors;

			if (at % commands[i].sectors || next > end)
				continue;
			if (ms + rest[next] < rest[at])
				rest[at] = ms + rest[next];
		}
	}
	limit = rest[first];
	free(rest);
	return limit;
}

/* Whole pages, with the data on so many lines. */
double program_limit_ms(unsigned int len, unsigned int lines)
{
	double page_ms = typical_ms("program_us") + clocks_ms(COMMAND_CLOCKS + 8 * PAGE / lines);

	return len / PAGE * page_ms;
}

double read_limit_ms(unsigned int len)
{
	return clocks_ms(8.0 * len / board.lines);
}
