/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The fixture: a simulated chip, seen from above through MTD and sysfs and from
 * below through the simulator's back door. When a board goes, it fails the test
 * if the chip saw a violation, a burn or an abort that was not announced.
 */
#ifndef SNX_TEST_BOARD_H
#define SNX_TEST_BOARD_H

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/kmsg_dump.h>
#include <linux/mtd/mtd.h>
#include <linux/mtd/partitions.h>
#include <linux/prandom.h>
#include <linux/spi/flash.h>
#include <linux/spi/spi.h>
#include <linux/spi/spi-nor-sim.h>

#include "datasheets.h"

#define DRIVER		"spi-nor-extra"
#define QUAD		"tx=4:rx=4"
#define BUFFER_SIZE	SZ_128K

/**
 * struct board - a test's chip
 * @test: the test
 * @part: the test's parameter, unless it sets another
 * @sim: the chip
 * @spi: its device
 * @mtd: while a driver is bound
 * @cells: the chip's memory
 * @violations: how many the test has caused on purpose
 * @burnt: likewise
 * @aborted: likewise
 * @erase_suspend: switch that on at every bind, where the part has it
 * @minimal: the verify level is that, which promises less
 * @full: the verify level is that, which promises more
 * @layout: from board_declare()
 * @partitions: likewise
 * @declared: likewise
 * @random: seeded alike for every test
 * @data: %BUFFER_SIZE bytes to write
 * @buffer: %BUFFER_SIZE bytes to read into
 * @copy: of the array and then the OTP, from board_remember()
 * @text: a page, for sysfs and the log
 * @options: those of the chip, for failure messages
 * @step: where a loop has got to, for failure messages
 * @log: from board_watch_log()
 * @state: from board_state()
 * @counters: from board_counters()
 */
struct board {
	struct kunit *test;
	const struct datasheet *part;
	struct spi_nor_sim *sim;
	struct spi_device *spi;
	struct mtd_info *mtd;
	const struct spi_nor_sim_memory *cells;
	u32 violations, burnt, aborted;
	bool erase_suspend, minimal, full;
	struct flash_platform_data layout;
	struct mtd_partition partitions[3];
	struct span declared[2];
	struct rnd_state random;
	u8 *data, *buffer, *copy;
	char *text;
	char options[400];
	char step[96];
	struct kmsg_dump_iter log;
	struct spi_nor_sim_state state;
	struct spi_nor_sim_counters counters;
};

#define BOARD_SUITE(_name, _cases)			\
	static struct kunit_suite _cases##_suite = {	\
		.name = (_name),			\
		.init = board_init,			\
		.exit = board_exit,			\
		.test_cases = (_cases),			\
	};						\
	kunit_test_suite(_cases##_suite)

/* Assertions that also say which chip and which step of a loop it was. */
#define CHECK_THAT(b, left, op, right)	check_that(b, left, #op, right, #left, __FILE__, __LINE__)
#define CHECK_EQ(b, left, right)	CHECK_THAT(b, left, ==, right)
#define CHECK_OK(b, call)		CHECK_THAT(b, call, ==, 0)
#define CHECK(b, condition)		CHECK_THAT(b, !!(condition), ==, 1)

void check_that(struct board *b, s64 left, const char *op, s64 right, const char *text,
		const char *file, int line);

int board_init(struct kunit *test);
void board_exit(struct kunit *test);
unsigned int rounds(unsigned int full);
u32 random_below(struct board *b, u32 limit);
__printf(2, 3) void board_step(struct board *b, const char *format, ...);

/* From below. */
__printf(2, 3) void board_fit(struct board *b, const char *format, ...);
__printf(2, 3) void board_control(struct board *b, const char *format, ...);
void board_set_status(struct board *b, u32 word);
void board_cycle_power(struct board *b);
void board_reset(struct board *b, u32 word);
const struct spi_nor_sim_state *board_state(struct board *b);
const struct spi_nor_sim_counters *board_counters(struct board *b);
void board_clear_counters(struct board *b);
u32 board_live(struct board *b);
u32 board_stored(struct board *b);
void board_remember(struct board *b);
void board_program_copy(struct board *b, u32 to, u32 len);
bool board_is_blank(struct board *b, u32 from, u32 len);
bool board_unchanged(struct board *b);
bool board_is_at_rest(struct board *b);

/* From above. */
bool board_is_ours(struct board *b);
int board_try_bind(struct board *b);
void board_bind(struct board *b);
void board_unbind(struct board *b);
void board_rebind(struct board *b);
struct board *board_start(struct kunit *test, const char *options);
int board_try_parameter(struct board *b, const char *name, const char *value);
void board_set_verify(struct board *b, const char *level);
void board_set_parameter(struct board *b, const char *name, const char *value);
bool board_has_file(struct board *b, const char *name);
int board_show(struct board *b, const char *name);
bool board_shows(struct board *b, const char *name, const char *text);
int board_store(struct board *b, const char *name, const char *text);
__printf(3, 4) int board_storef(struct board *b, const char *name, const char *format, ...);
void board_watch_log(struct board *b);
unsigned int board_logged(struct board *b, const char *text);

int board_read(struct board *b, u32 from, u32 len);
bool board_reads_array(struct board *b, u32 from, u32 len);
int board_write(struct board *b, u32 to, u32 len);
int board_erase(struct board *b, u32 from, u32 len);
int board_otp_read(struct board *b, u32 from, u32 len);
int board_otp_write(struct board *b, u32 to, u32 len);
int board_lock_top(struct board *b, u32 len);
int board_unlock_all(struct board *b);
void board_use_volatile_locks(struct board *b);
bool board_protects(struct board *b, u32 start, u32 len);
bool board_will_protect(struct board *b, u32 start, u32 len);
void board_check_geometry(struct board *b);
void board_check_works(struct board *b);
int board_suspend(struct board *b);
int board_resume(struct board *b);

static inline bool part_has(const struct board *b, u32 traits)
{
	return (b->part->traits & traits) == traits;
}

/* Where the last @len bytes of the array start. */
static inline u32 top(const struct board *b, u32 len)
{
	return b->part->size - len;
}

/* What BP0 alone protects, at the top. */
static inline u32 bp0_len(const struct board *b)
{
	return span_len(protected_by(b->part, SR1_BP0));
}

static inline u32 bp1_len(const struct board *b)
{
	return span_len(protected_by(b->part, SR1_BP1));
}

/* The least that a volatile lock can protect. */
static inline u32 smallest_lock(const struct board *b)
{
	return part_has(b, IS_128A) ? bp0_len(b) : SZ_4K;
}

static inline u32 otp_total(const struct board *b)
{
	return b->part->otp_regions * b->part->otp_size;
}

#endif
