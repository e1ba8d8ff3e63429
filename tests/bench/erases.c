// SPDX-License-Identifier: GPL-2.0
/* Erases, and reads that meet one. */
#include <err.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

/* Later XMC parts are known to need this after a resume, so every part is given it. */
#define LEAST_RESUME_GAP_MS	1.0

/* Each request is @step units after the last, and they wrap around until all are erased. */
static void time_erases(const char *name, unsigned int count, unsigned int len, unsigned int step)
{
	struct cost cost;
	unsigned int i;

	sim_control("fill=0");
	cost = meter_start();
	for (i = 0; i < count; i++)
		mtd_erase(i * step % count * len, len);
	cost = meter_stop(cost);

	sim_expect_erased(0, count * len);
	print_cost(name, cost, count * len, count * erase_limit_ms(0, len, 100));
}

void measure_window_erase(void)
{
	time_erases("window-erase", 1, WINDOW, 1);
}

void measure_block_erase(void)
{
	time_erases("block-erase", 1, BLOCK, 1);
}

void measure_sector_erases(void)
{
	time_erases("sector-erases", BLOCK / SECTOR, SECTOR, 1);
}

void measure_scattered_erases(void)
{
	time_erases("scattered-erases", BLOCK / SECTOR, SECTOR, 7);
}

/* With one fixed time, it is luck how soon after the end a poll comes. */
void measure_uneven_erases(void)
{
	sim_control("jitter=20:seed=1");
	time_erases("uneven-erases", BLOCK / SECTOR, SECTOR, 1);
	sim_control("jitter=0");
}

struct range {
	unsigned int start, len;
};

/* Each command alone and the whole chip come first, and then random ranges. */
static struct range nth_range(unsigned int n)
{
	const struct range fixed[] = {
		{ 0, SECTOR }, { 0, BLOCK / 2 }, { 0, BLOCK }, { SECTOR, 7 * SECTOR },
		{ 0, board.size }, { SECTOR, board.size - SECTOR },
	};
	struct range range;

	range.start = random() % (WINDOW / SECTOR) * SECTOR;
	range.len = (1 + random() % ((WINDOW - range.start) / SECTOR)) * SECTOR;
	return n < COUNT(fixed) ? fixed[n] : range;
}

/* The worst ratio to the limit, with so many reads of the range allowed for. */
static void find_worst_erase(unsigned int ranges, unsigned int reads)
{
	static const unsigned int percents[] = { 40, 100, 300 };
	double ratio = 0, bus = 0;
	unsigned int i, n;

	for (i = 0; i < COUNT(percents); i++) {
		sim_control("busy=%u", percents[i]);
		for (n = 0; n < ranges; n++) {
			struct range range = nth_range(n);
			double limit = erase_limit_ms(range.start, range.len, percents[i]) +
				       reads * read_limit_ms(range.len);
			struct cost cost = meter_start();

			mtd_erase(range.start, range.len);
			cost = meter_stop(cost);
			ratio = fmax(ratio, cost.ms / limit);
			bus = fmax(bus, 100 * cost.bus_ms / cost.ms);
		}
	}
	sim_control("busy=100");
	printf("worst-erase ratio=%f bus-percent=%f\n", ratio, bus);
}

void measure_worst_erase(void)
{
	find_worst_erase(40, 0);
}

void measure_worst_checked_erase(void)
{
	find_worst_erase(12, 1);
}

/* The longest 4 KiB read while another process erases three blocks. */
static void time_reads_in_erase(const char *name, double limit_ms)
{
	unsigned char buffer[SECTOR];
	double begun, worst = 0;
	pid_t eraser;
	int status;

	sim_control("seed=1:fill=random");
	eraser = fork();
	if (eraser < 0)
		err(1, "fork");
	if (!eraser) {
		mtd_erase(BLOCK, 3 * BLOCK);
		_exit(0);
	}

	do {
		usleep(random() % 2 ? 10 : random() % 2000);
		begun = now_ms();
		mtd_read(0, SECTOR, buffer);
		worst = fmax(worst, now_ms() - begun);
		sim_expect(0, buffer, SECTOR);
	} while (!waitpid(eraser, &status, WNOHANG));
	if (status)
		errx(1, "the erase failed");

	sim_expect_erased(BLOCK, 3 * BLOCK);
	printf("%s ms=%f limit=%f\n", name, worst, limit_ms);
}

void measure_latency(void)
{
	time_reads_in_erase("latency", sim_value("times", "erase_64k_us") / 1000);
}

void measure_suspend_latency(void)
{
	double gap_ms = sim_value("times", "resume_gap_us") / 1000;

	time_reads_in_erase("suspend-latency", fmax(gap_ms, LEAST_RESUME_GAP_MS));
}

/* Return: how long a block's erase takes while another process reads @len at a time. */
static double time_erase_among_reads(unsigned int len)
{
	static unsigned char buffer[BLOCK];
	double begun, ms;
	pid_t reader;
	int status;

	sim_control("seed=1:fill=random");
	reader = fork();
	if (reader < 0)
		err(1, "fork");
	if (!reader) {
		for (;;) {
			mtd_read(0, len, buffer);
			sim_expect(0, buffer, len);
		}
	}

	usleep(1000);
	begun = now_ms();
	mtd_erase(BLOCK, BLOCK);
	ms = now_ms() - begun;

	if (kill(reader, SIGKILL) || waitpid(reader, &status, 0) < 0 || !WIFSIGNALED(status))
		errx(1, "the reader failed");
	sim_expect_erased(BLOCK, BLOCK);
	return ms;
}

void measure_starved_erase(void)
{
	double ms = fmax(time_erase_among_reads(SECTOR), time_erase_among_reads(BLOCK));

	printf("starved-erase ms=%f limit=%f\n", ms, erase_limit_ms(BLOCK, BLOCK, 100));
}
