// SPDX-License-Identifier: GPL-2.0
/* Writes and reads. */
#include <stdio.h>

#include "bench.h"

#define SMALL_WRITE	64
#define SMALL_READ	256	/* what JFFS2 reads to see whether a block is empty */
#define SMALL_REQUESTS	256

static unsigned char buffer[BLOCK];

static void time_writes(const char *name, unsigned int count, unsigned int len, double limit_ms)
{
	struct cost cost;
	unsigned int i;

	sim_control("fill=0xff");
	cost = meter_start();
	for (i = 0; i < count; i++)
		mtd_write(i * len, len);
	cost = meter_stop(cost);

	sim_expect(0, board.data, count * len);
	print_cost(name, cost, count * len, limit_ms);
}

void measure_program(void)
{
	time_writes("program", 1, WINDOW, program_limit_ms(WINDOW, 4));
}

void measure_narrow_program(void)
{
	time_writes("program", 1, WINDOW, program_limit_ms(WINDOW, 1));
}

void measure_write(void)
{
	time_writes("write", 1, BLOCK, 0);
}

void measure_small_writes(void)
{
	time_writes("small-writes", SMALL_REQUESTS, SMALL_WRITE, 0);
}

/* A chip that always takes the same time flatters a driver that learns that time. */
void measure_uneven_writes(void)
{
	sim_control("jitter=20:seed=1");
	time_writes("uneven-writes", 1, BLOCK, 0);
	sim_control("jitter=0");
}

/* From a quick chip to the slowest that any datasheet allows, and back again. */
void measure_page_times(void)
{
	static const unsigned int times_us[] = { 100, 600, 990, 1200, 2000, 3000, 5000, 300 };
	double typical_us = sim_value("times", "program_us");
	char name[32];
	unsigned int i;

	for (i = 0; i < COUNT(times_us); i++) {
		sim_control("busy=%.0f", 100 * times_us[i] / typical_us);
		snprintf(name, sizeof(name), "page-time-%u", i + 1);
		time_writes(name, 1, SECTOR, 0);
	}
	sim_control("busy=100");
}

static void time_reads(const char *name, const char *fill, unsigned int count, unsigned int len)
{
	struct cost cost;
	unsigned int i;

	sim_control("seed=1:fill=%s", fill);
	cost = meter_start();
	for (i = 0; i < count; i++)
		mtd_read(i * len, len, buffer + i * len);
	cost = meter_stop(cost);

	sim_expect(0, buffer, count * len);
	print_cost(name, cost, count * len, read_limit_ms(count * len));
}

void measure_read(void)
{
	time_reads("read", "random", 1, BLOCK);
}

void measure_small_reads(void)
{
	time_reads("blank-reads", "0xff", SMALL_REQUESTS, SMALL_READ);
	time_reads("data-reads", "random", SMALL_REQUESTS, SMALL_READ);
	time_reads("read-backs", "random", SMALL_REQUESTS, SMALL_WRITE);
}

/* On a dead bus each line stays at one level, so every clock brings the same bits. */
static bool could_be_dead_bus(unsigned char last)
{
	unsigned char rotated = last << board.lines | last >> (8 - board.lines);

	return rotated == last;
}

/* The most operations that one read takes, if it ends like a dead bus and if it does not. */
void measure_read_operations(void)
{
	static const char * const fills[] = { "0x00", "0xff", "0x55", "0x33", "random" };
	static const unsigned int lengths[] = { 1, 2, SMALL_READ, SECTOR };
	double most[2] = { 0, 0 };
	unsigned int i, j;

	for (i = 0; i < COUNT(fills); i++) {
		sim_control("seed=1:fill=%s", fills[i]);
		for (j = 0; j < COUNT(lengths); j++) {
			struct cost cost = meter_start();
			bool dead;

			mtd_read(j * SECTOR, lengths[j], buffer);
			cost = meter_stop(cost);
			sim_expect(j * SECTOR, buffer, lengths[j]);

			dead = could_be_dead_bus(buffer[lengths[j] - 1]);
			if (cost.operations > most[dead])
				most[dead] = cost.operations;
		}
	}
	printf("read-operations live=%.0f dead=%.0f\n", most[false], most[true]);
}

/* One very slow operation, to compare the simulator's delay loop with the CPU clock. */
void measure_spin(void)
{
	sim_control("overhead-ns=100000000");
	time_reads("spin", "0x5a", 1, 1);
}
