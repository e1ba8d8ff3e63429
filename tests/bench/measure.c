// SPDX-License-Identifier: GPL-2.0
/*
 * measure SIMULATOR SIZE MHZ LINES WHAT...
 *
 * Measure the simulated chip that is /dev/mtd0. Each line of output is a
 * figure's name and its KEY=VALUE pairs. A driver that fails, or gives wrong
 * data, gets no more figures.
 */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

struct board board;

static const struct measurement {
	const char *name;
	void (*take)(void);
} measurements[] = {
	{ "block-erase", measure_block_erase },
	{ "flashcp", measure_flashcp },
	{ "latency", measure_latency },
	{ "mount", measure_mount },
	{ "narrow-program", measure_narrow_program },
	{ "page-times", measure_page_times },
	{ "probe", measure_probe },
	{ "program", measure_program },
	{ "read", measure_read },
	{ "read-operations", measure_read_operations },
	{ "scattered-erases", measure_scattered_erases },
	{ "sector-erases", measure_sector_erases },
	{ "small-reads", measure_small_reads },
	{ "small-writes", measure_small_writes },
	{ "spin", measure_spin },
	{ "starved-erase", measure_starved_erase },
	{ "suspend-latency", measure_suspend_latency },
	{ "tools", measure_tools },
	{ "uneven-erases", measure_uneven_erases },
	{ "uneven-writes", measure_uneven_writes },
	{ "window-erase", measure_window_erase },
	{ "worst-checked-erase", measure_worst_checked_erase },
	{ "worst-erase", measure_worst_erase },
	{ "write", measure_write },
};

static const struct measurement *find_measurement(const char *name)
{
	unsigned int i;

	for (i = 0; i < COUNT(measurements); i++)
		if (!strcmp(name, measurements[i].name))
			return &measurements[i];
	errx(2, "cannot measure '%s'", name);
}

int main(int argc, char **argv)
{
	const char *mtd = getenv("WHOLE_MTD") ?: "/dev/mtd0";
	unsigned int i;
	char **what;

	if (argc < 6)
		errx(2, "usage: measure SIMULATOR SIZE MHZ LINES WHAT...");

	board.simulator = argv[1];
	board.size = atoi(argv[2]);
	board.mhz = atoi(argv[3]);
	board.lines = atoi(argv[4]);
	board.mtd = open(mtd, O_RDWR);
	if (board.mtd < 0)
		err(1, "%s", mtd);

	srandom(1);
	for (i = 0; i < WINDOW; i++)
		board.data[i] = random() >> 8;

	for (what = argv + 5; *what; what++) {
		srandom(2);
		find_measurement(*what)->take();
	}
	return 0;
}
