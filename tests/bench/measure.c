// SPDX-License-Identifier: GPL-2.0
/*
 * measure WHAT PART SIMULATOR [ARGUMENT...]
 *
 * Time requests to /dev/mtd0, or tools on /dev/mtd1, a partition of its first
 * 256 KiB. Each line of output is a figure's name, its value and its limit.
 */
#include <err.h>
#include <fcntl.h>
#include <mtd/mtd-user.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define KIB		1024U
#define SECTOR		(4 * KIB)
#define BLOCK		(64 * KIB)
#define WINDOW		(256 * KIB)	/* the smallest part's size */
#define PAGE		256
#define CLOCKS_PER_MS	104000.0
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

/* Typical times from the datasheets; the resume gap is the one that the driver must keep. */
static const struct part {
	const char *name;
	__u32 size;
	double program_ms, erase_ms[4], resume_gap_ms;
} parts[] = {
	{ "en25qh64a", 8192 * KIB, 0.5, { 40, 200, 300, 30000 }, 1 },
	{ "en25qa32b", 4096 * KIB, 0.6, { 50, 120, 150, 15000 }, 0 },
	{ "en25s40a", 512 * KIB, 0.3, { 40, 100, 150, 2000 }, 5 },
	{ "xm25qh40b", 512 * KIB, 0.6, { 40, 150, 200, 1500 }, 1 },
	{ "xm25qh20b", 256 * KIB, 0.6, { 40, 150, 200, 1500 }, 1 },
	{ "fh25vq80", 1024 * KIB, 0.6, { 40, 150, 200, 1500 }, 1 },
}, *part;

static unsigned char data[WINDOW], back[WINDOW];
static const char *simulator;
static int mtd;

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double larger(double a, double b)
{
	return a > b ? a : b;
}

static FILE *open_simulator(const char *name, const char *mode)
{
	char path[256];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", simulator, name);
	file = fopen(path, mode);
	if (!file)
		err(1, "%s", path);
	return file;
}

static void control(const char *key, int value)
{
	FILE *file = open_simulator("control", "w");

	fprintf(file, "%s=%d:counters=clear", key, value);
	if (fclose(file))
		err(1, "%s", key);
}

static double bus_ms(void)
{
	FILE *file = open_simulator("counters", "r");
	char key[32];
	double value = 0;

	while (fscanf(file, "%31s %lf", key, &value) == 2 && strcmp(key, "bus_ns"))
		;
	fclose(file);
	return value / 1e6;
}

static void check_array(const unsigned char *expected, size_t len)
{
	static unsigned char array[WINDOW];
	FILE *file = open_simulator("array", "r");

	if (fread(array, 1, len, file) != len || memcmp(array, expected, len))
		errx(1, "wrong data");
	fclose(file);
}

static void check_erased(size_t len)
{
	memset(back, 0xff, len);
	check_array(back, len);
}

/* The quickest of all plans, each command with its write enable. */
static double erase_limit_ms(__u32 start, __u32 len, int percent)
{
	const __u32 sectors[] = { 1, 8, 16, part->size / SECTOR };
	__u32 first = start / SECTOR, end = (start + len) / SECTOR, at, i;
	static double best[8192 / 4 + 1];

	best[end] = 0;
	for (at = end; at-- > first;) {
		best[at] = 1e12;
		for (i = 0; i < COUNT(sectors); i++) {
			double ms = part->erase_ms[i] * percent / 100 + 40 / CLOCKS_PER_MS;

			if (at % sectors[i] == 0 && at + sectors[i] <= end &&
			    ms + best[at + sectors[i]] < best[at])
				best[at] = ms + best[at + sectors[i]];
		}
	}
	return best[first];
}

/* Write enable, opcode and address on one line, and the data on four. */
static double program_limit_ms(__u32 len)
{
	return len / PAGE * (part->program_ms + (40 + 2 * PAGE) / CLOCKS_PER_MS);
}

static double read_limit_ms(__u32 len, int width)
{
	return 8.0 * len / width / CLOCKS_PER_MS;
}

static double erase_ms(__u32 start, __u32 len)
{
	struct erase_info_user range = { start, len };
	double begun = now_ms();

	if (ioctl(mtd, MEMERASE, &range))
		err(1, "erase");
	return now_ms() - begun;
}

static double read_ms(__u32 len)
{
	double begun = now_ms();

	if (pread(mtd, back, len, 0) != (ssize_t)len)
		err(1, "read");
	return now_ms() - begun;
}

static void measure_erase(void)
{
	double ms;

	control("fill", 0);
	ms = erase_ms(0, WINDOW);
	printf("erase %f %f\n", ms, erase_limit_ms(0, WINDOW, 100));
	printf("bus %f 0\n", 100 * bus_ms() / ms);
	check_erased(WINDOW);
}

static void measure_worst_erase(void)
{
	const __u32 fixed[][2] = {
		{ 0, SECTOR }, { 0, BLOCK / 2 }, { 0, BLOCK }, { SECTOR, 7 * SECTOR },
		{ 0, part->size }, { SECTOR, part->size - SECTOR },
	};
	const int speeds[] = { 40, 100, 300 };
	double ratio = 0, bus = 0;
	unsigned int i, j;

	for (i = 0; i < COUNT(speeds); i++) {
		for (j = 0; j < 40; j++) {
			__u32 start = random() % (WINDOW / SECTOR) * SECTOR;
			__u32 len = (1 + random() % ((WINDOW - start) / SECTOR)) * SECTOR;
			double ms;

			if (j < COUNT(fixed)) {
				start = fixed[j][0];
				len = fixed[j][1];
			}
			control("busy", speeds[i]);
			ms = erase_ms(start, len);
			ratio = larger(ratio, ms / erase_limit_ms(start, len, speeds[i]));
			bus = larger(bus, 100 * bus_ms() / ms);
		}
	}
	control("busy", 100);
	printf("worst-erase %f 1\nworst-bus %f 0\n", ratio, bus);
}

static void measure_program(void)
{
	double begun;

	control("fill", 0xff);
	begun = now_ms();
	if (pwrite(mtd, data, WINDOW, 0) != WINDOW)
		err(1, "write");
	printf("program %f %f\n", now_ms() - begun, program_limit_ms(WINDOW));
	check_array(data, WINDOW);
}

static void measure_read(int width)
{
	double ms = read_ms(BLOCK);

	check_array(back, BLOCK);
	printf("read-%d %f %f\n", width, ms, read_limit_ms(BLOCK, width));
}

/* The longest 4 KiB read while another process erases three blocks. */
static void measure_latency(const char *name, double limit_ms)
{
	double worst = 0;
	int status;

	fflush(stdout);
	if (!fork()) {
		erase_ms(BLOCK, 3 * BLOCK);
		_exit(0);
	}
	do {
		usleep(random() % 2 ? 10 : random() % 2000);
		worst = larger(worst, read_ms(SECTOR));
	} while (!waitpid(-1, &status, WNOHANG));
	if (status)
		errx(1, "the erase failed");
	printf("%s %f %f\n", name, worst, limit_ms);
}

static double command_ms(const char *command)
{
	double begun = now_ms();

	if (system(command))
		errx(1, "%s failed", command);
	return now_ms() - begun;
}

static void measure_tools(const char *name, __u32 filled, int width)
{
	double erase_limit = erase_limit_ms(0, WINDOW, 100);
	FILE *image = fopen("image", "w");

	memset(data + filled, 0xff, WINDOW - filled);
	if (!image || !fwrite(data, WINDOW, 1, image) || fclose(image))
		err(1, "image");

	control("fill", 0);
	printf("flashcp-%s %f %f\n", name, command_ms("flashcp image /dev/mtd1"),
	       erase_limit + program_limit_ms(filled) + read_limit_ms(WINDOW, width));
	check_array(data, WINDOW);

	printf("flash_erase-%s %f %f\n", name, command_ms("flash_erase -q /dev/mtd1 0 0"),
	       erase_limit);
	check_erased(WINDOW);
}

/* For less than a whole MTD, flash_erase asks for one erase block at a time. */
static void measure_erase_by_blocks(void)
{
	struct mtd_info_user info;
	char command[64];

	if (ioctl(mtd, MEMGETINFO, &info))
		err(1, "info");

	control("fill", 0);
	snprintf(command, sizeof(command), "flash_erase -q /dev/mtd1 0 %u", BLOCK / info.erasesize);
	printf("flash_erase-part %f %f\n", command_ms(command), erase_limit_ms(0, BLOCK, 100));
	check_erased(BLOCK);
}

int main(int argc, char **argv)
{
	const char *what = argv[1];
	unsigned int i;

	for (i = 0; argc >= 4 && i < COUNT(parts); i++)
		if (!strcmp(argv[2], parts[i].name))
			part = &parts[i];
	mtd = open("/dev/mtd0", O_RDWR);
	if (!part || mtd < 0)
		errx(2, "usage: measure WHAT PART SIMULATOR [WIDTH], with a chip as /dev/mtd0");
	simulator = argv[3];

	srandom(1);
	for (i = 0; i < WINDOW; i++)
		data[i] = random() >> 8;

	if (!strcmp(what, "erase")) {
		measure_erase();
	} else if (!strcmp(what, "worst-erase")) {
		measure_worst_erase();
	} else if (!strcmp(what, "program")) {
		measure_program();
	} else if (!strcmp(what, "latency")) {
		measure_latency(what, part->erase_ms[2]);
	} else if (!strcmp(what, "latency-suspend")) {
		measure_latency(what, part->resume_gap_ms);
	} else if (!strcmp(what, "read") && argc == 5) {
		measure_read(atoi(argv[4]));
	} else if (!strcmp(what, "tools") && argc == 5) {
		measure_tools("full", WINDOW, atoi(argv[4]));
		measure_tools("half", WINDOW / 2, atoi(argv[4]));
		measure_erase_by_blocks();
	} else {
		errx(2, "cannot measure '%s'", what);
	}
	return 0;
}
