// SPDX-License-Identifier: GPL-2.0
/* What a stretch of work costs: time, CPU time, bus operations and wake-ups. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* An echo of the host's answer would be taken for a question. */
static int open_without_echo(const char *path)
{
	int terminal = open(path, O_RDWR | O_NOCTTY);
	struct termios modes;

	if (terminal < 0 || tcgetattr(terminal, &modes))
		err(1, "%s", path);

	modes.c_lflag &= ~ECHO;
	if (tcsetattr(terminal, TCSANOW, &modes))
		err(1, "%s", path);
	return terminal;
}

/*
 * The guest cannot tell its CPU time from time that the host gave to others.
 * So the host answers each line on the terminal $CPU_CLOCK with it, in ns.
 */
static double cpu_ms(void)
{
	const char *path = getenv("CPU_CLOCK");
	static int terminal = -1;
	char answer[32] = "";

	if (!path)
		return 0;
	if (terminal < 0)
		terminal = open_without_echo(path);

	if (write(terminal, "\n", 1) != 1 || read(terminal, answer, sizeof(answer) - 1) <= 0)
		err(1, "asking the host for the CPU time");
	return atof(answer) / 1e6;
}

static double wakeups(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw;
}

/* The meters are read in such an order that none counts the reading of another. */
struct cost meter_start(void)
{
	struct cost start;

	start.bus_ms = sim_value("counters", "bus_ns") / 1e6;
	start.operations = sim_value("counters", "operations");
	start.cpu_ms = cpu_ms();
	start.wakeups = wakeups();
	start.ms = now_ms();
	return start;
}

struct cost meter_stop(struct cost start)
{
	struct cost cost;

	cost.ms = now_ms() - start.ms;
	cost.wakeups = wakeups() - start.wakeups;
	cost.cpu_ms = cpu_ms() - start.cpu_ms;
	cost.operations = sim_value("counters", "operations") - start.operations;
	cost.bus_ms = sim_value("counters", "bus_ns") / 1e6 - start.bus_ms;
	return cost;
}

/* @limit_ms is 0 for a figure that has none. */
void print_cost(const char *name, struct cost cost, unsigned int bytes, double limit_ms)
{
	printf("%s ms=%f limit=%f bytes=%u bus=%f cpu=%f operations=%.0f wakeups=%.0f\n", name,
	       cost.ms, limit_ms, bytes, cost.bus_ms, cost.cpu_ms, cost.operations, cost.wakeups);
}
