/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the measuring program share. Times are in ms. */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>

#define KIB		1024U
#define PAGE		256U
#define SECTOR		(4 * KIB)
#define BLOCK		(64 * KIB)
#define WINDOW		(256 * KIB)	/* every part has this much */
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

/**
 * struct board - what is measured on
 * @simulator: the chip's folder in debugfs
 * @size: of the chip, in bytes
 * @mhz: the bus clock
 * @lines: how many data lines are wired
 * @mtd: /dev/mtd0, open
 * @data: random bytes to write, the same in each run
 */
struct board {
	const char *simulator;
	unsigned int size;
	unsigned int mhz;
	unsigned int lines;
	int mtd;
	unsigned char data[WINDOW];
};

extern struct board board;

/**
 * struct cost - what something took, or a reading of the meters
 * @ms: on the guest's clock
 * @bus_ms: for which the bus was held
 * @cpu_ms: of the host's CPU, or 0 on the virtual clock
 * @operations: on the bus
 * @wakeups: how often this process slept
 */
struct cost {
	double ms;
	double bus_ms;
	double cpu_ms;
	double operations;
	double wakeups;
};

/* simulator.c: the chip, behind the driver's back. */
void sim_control(const char *format, ...);
double sim_value(const char *file, const char *key);
void sim_expect(unsigned int start, const unsigned char *expected, size_t len);
void sim_expect_erased(unsigned int start, size_t len);

/* limits.c: the least time that the chip and the bus allow. */
double erase_limit_ms(unsigned int start, unsigned int len, unsigned int percent);
double program_limit_ms(unsigned int len, unsigned int lines);
double read_limit_ms(unsigned int len);

/* meter.c */
double now_ms(void);
struct cost meter_start(void);
struct cost meter_stop(struct cost start);
void print_cost(const char *name, struct cost cost, unsigned int bytes, double limit_ms);

/* mtd.c: requests. One that fails ends the program. */
void mtd_erase(unsigned int start, unsigned int len);
void mtd_write(unsigned int start, unsigned int len);
void mtd_read(unsigned int start, unsigned int len, unsigned char *buffer);

/* transfers.c */
void measure_program(void);
void measure_narrow_program(void);
void measure_write(void);
void measure_small_writes(void);
void measure_uneven_writes(void);
void measure_page_times(void);
void measure_read(void);
void measure_small_reads(void);
void measure_read_operations(void);
void measure_spin(void);

/* erases.c */
void measure_window_erase(void);
void measure_block_erase(void);
void measure_sector_erases(void);
void measure_scattered_erases(void);
void measure_uneven_erases(void);
void measure_worst_erase(void);
void measure_worst_checked_erase(void);
void measure_latency(void);
void measure_suspend_latency(void);
void measure_starved_erase(void);

/* jobs.c */
void measure_flashcp(void);
void measure_tools(void);
void measure_mount(void);
void measure_probe(void);

#endif
