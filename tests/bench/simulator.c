// SPDX-License-Identifier: GPL-2.0
/* The simulator's files in debugfs: they owe nothing to the driver that is measured. */
#include <err.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "bench.h"

static FILE *sim_open(const char *name, const char *mode)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", board.simulator, name);
	file = fopen(path, mode);
	if (!file)
		err(1, "%s", path);
	return file;
}

/* Set options, as in Documentation/simulator.md. */
void sim_control(const char *format, ...)
{
	FILE *file = sim_open("control", "w");
	va_list arguments;

	va_start(arguments, format);
	vfprintf(file, format, arguments);
	va_end(arguments);
	if (fclose(file))
		err(1, "setting %s", format);
}

/* From one of the files of "KEY VALUE" lines. */
double sim_value(const char *name, const char *key)
{
	FILE *file = sim_open(name, "r");
	char found[32];
	double value;

	do {
		if (fscanf(file, "%31s %lf", found, &value) != 2)
			errx(1, "the simulator's %s has no %s", name, key);
	} while (strcmp(found, key));
	fclose(file);
	return value;
}

/* End the program unless the array holds this. */
void sim_expect(unsigned int start, const unsigned char *expected, size_t len)
{
	static unsigned char array[WINDOW];
	FILE *file = sim_open("array", "r");

	if (fseek(file, start, SEEK_SET) || fread(array, 1, len, file) != len)
		err(1, "reading the array");
	if (memcmp(array, expected, len))
		errx(1, "wrong data");
	fclose(file);
}

void sim_expect_erased(unsigned int start, size_t len)
{
	static unsigned char blank[WINDOW];

	memset(blank, 0xff, len);
	sim_expect(start, blank, len);
}
