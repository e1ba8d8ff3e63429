// SPDX-License-Identifier: GPL-2.0
/* Worn chips, bus monitors, emulators and FPGAs. Where stock works beside one, it runs first. */
#include "controller-neighbours.h"
#include "controller-trial.h"

#define STOCK_TIMEOUT_MS	40000

static const char * const drivers[] = { STOCK, DRIVER };

/* With its SFDP table as printed, the stock driver cannot erase fh25vq80. */
static void fit_for_both(struct board *b, const char *options)
{
	bool fentech = !strcmp(b->part->name, "fh25vq80");

	board_fit(b, TRIAL_BOARD ":%s%s", options, fentech ? ":sfdp=jesd216b" : "");
}

static void erase_and_write(struct board *b, u32 at, u32 len)
{
	u8 *cells = b->cells->array + at;

	memset(cells, 0, len);
	CHECK_OK(b, board_erase(b, at, len));
	CHECK(b, board_is_blank(b, at, len));
	CHECK_OK(b, board_write(b, at + 1, 300));
	CHECK_OK(b, memcmp(cells + 1, b->data, 300));
	CHECK(b, board_reads_array(b, at, 2 * PAGE));
}

/* The percentage at which an erase of the MTD's block ends a second before stock gives up. */
static u32 slowest_for_stock(struct board *b)
{
	u32 typical_us = b->part->typical_us[b->mtd->erasesize == SZ_4K ? ERASE_4K : ERASE_64K];

	return min((STOCK_TIMEOUT_MS - 1000) * 100 / (typical_us / 1000), 100000U);
}

void slow_chip_is_waited_for(struct kunit *test)
{
	struct board *b = test->priv;
	unsigned int i;

	fit_for_both(b, "");
	for (i = 0; i < ARRAY_SIZE(drivers); i++) {
		if (!trial_bind(b, drivers[i]))
			continue;

		board_control(b, "busy=800:overhead-ns=500000");
		erase_and_write(b, SZ_64K, SZ_64K);
		board_control(b, "busy=%u:overhead-ns=20000000", slowest_for_stock(b));
		erase_and_write(b, 0, b->mtd->erasesize);
		board_control(b, "overhead-ns=20000");
	}

	CHECK_OK(b, board_lock_top(b, b->part->size / 2));
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "slower than its datasheet"), 1);
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 1);
}

/* During a status write, a bus of ones looks like a chip that is still at work. */
void chip_that_goes_in_a_job_fails_quickly(struct kunit *test)
{
	struct board *b = test->priv;
	ktime_t start;
	u32 job;

	for (job = WRITE_STATUS; job <= ERASE_4K; job++) {
		board_start(test, "cut-job=1");
		board_step(b, "job %u", job);
		b->aborted = 1;

		start = ktime_get();
		if (job == WRITE_STATUS)
			CHECK_EQ(b, board_lock_top(b, b->part->size / 2), -EIO);
		else if (job == PROGRAM)
			CHECK_EQ(b, board_write(b, 0, PAGE), -EIO);
		else
			CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
		CHECK_THAT(b, ktime_ms_delta(ktime_get(), start), <, STOCK_TIMEOUT_MS / 20);
	}
}

static void check_erases_behind_monitor(struct board *b)
{
	const u32 len = SZ_64K + SZ_32K;

	if (trial_bind(b, STOCK) && b->mtd->erasesize == SZ_4K)
		erase_and_write(b, SZ_32K, len);

	/* The probe may say which locks and OTP it has to do without. */
	trial_bind(b, DRIVER);
	trial_forget_log(b);

	/* A block that reads blank must be erased too, even by the chip's first job. */
	board_control(b, "fill=0xff:counters=clear");
	CHECK_OK(b, board_erase(b, SZ_32K, len));
	CHECK_EQ(b, board_counters(b)->opcodes[0x20], 8);
	CHECK_EQ(b, board_counters(b)->opcodes[0xd8], 1);

	/* At this level no status register but SR1 is read, so only 52h could be dropped. */
	board_set_verify(b, "minimal");
	board_clear_counters(b);
	CHECK_OK(b, board_erase(b, SZ_32K, len));
	CHECK_EQ(b, board_counters(b)->dropped, 0);
	erase_and_write(b, SZ_32K, len);
	board_set_verify(b, "standard");
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "52h has no effect"), 1);

	if (b->part->size <= SZ_1M)
		erase_and_write(b, 0, b->part->size);
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_ERR, ""), 0);
}

void monitor_drops_the_larger_erases(struct kunit *test)
{
	static const char * const monitors[] = {
		"monitor=1", "monitor=1:pull=0", "monitor=2", "monitor=2:pull=0",
	};
	struct board *b = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(monitors); i++) {
		fit_for_both(b, monitors[i]);
		board_control(b, "busy=5");
		check_erases_behind_monitor(b);
	}
}

static void check_array_without(struct board *b, u8 opcode, u8 fill)
{
	board_unbind(b);
	board_control(b, "power=cycle:ignore=%u", opcode);
	memset(b->cells->array, fill, SZ_256K);
	trial_bind(b, DRIVER);
	board_step(b, "without %02xh, filled with %02xh", opcode, fill);

	CHECK(b, board_reads_array(b, 1, PAGE));
	erase_and_write(b, SZ_32K, SZ_64K + SZ_32K);
	CHECK(b, board_reads_array(b, SZ_128K + 1, PAGE));
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_ERR, ""), 0);

	/* Whatever was given up is not tried again, so nothing more is said. */
	trial_forget_log(b);
	erase_and_write(b, SZ_32K, SZ_64K + SZ_32K);
	CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 0);
}

/* On four lines the stock driver sends one read of these at most, and one erase. */
void array_works_without_any_one_opcode(struct kunit *test)
{
	static const u8 opcodes[] = { 0x03, 0x09, 0x0b, 0x32, 0x52, 0x6b, 0xd8, 0xeb };
	struct board *b = test->priv;
	unsigned int i, pull;

	board_set_parameter(b, "quad_program", "1");
	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, TRIAL_BOARD ":" QUAD ":busy=40:pull=%u", pull);
		for (i = 0; i < ARRAY_SIZE(opcodes); i++) {
			check_array_without(b, opcodes[i], 0xff);
			check_array_without(b, opcodes[i], 0);
		}
	}
}

void chip_that_is_never_busy(struct kunit *test)
{
	static const char * const chips[] = { "busy=0", "busy=0:wel-stays" };
	struct board *b = test->priv;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		fit_for_both(b, chips[i]);
		for (j = 0; j < ARRAY_SIZE(drivers); j++) {
			if (!trial_bind(b, drivers[j]))
				continue;

			erase_and_write(b, SZ_64K, SZ_128K);
			erase_and_write(b, 0, b->mtd->erasesize);
		}
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 0);
		CHECK(b, board_is_at_rest(b));

		/* Blank cells are not enough, and nor is a chip that takes commands. */
		board_control(b, "ignore=0x06");
		CHECK_EQ(b, board_erase(b, SZ_128K, SZ_4K), -EIO);
		board_control(b, "ignore=0x20");
		CHECK_EQ(b, board_erase(b, 0, SZ_4K), -EIO);
	}
}

/* An FPGA needs the bus for a while to load itself. */
static void load_fpga(struct board *b)
{
	fsleep(1000);
	board_control(b, "state=asleep");
}

void fpga_puts_the_chip_to_sleep(struct kunit *test)
{
	static const char * const boards[] = { "pull=1", "pull=0", QUAD, QUAD ":pull=0" };
	static const char * const levels[] = { "minimal", "standard" };
	struct board *b = test->priv;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		fit_for_both(b, boards[i]);
		memcpy(b->cells->array, b->data, SZ_4K);
		trial_bind(b, DRIVER);
		for (j = 0; j < ARRAY_SIZE(levels); j++) {
			board_step(b, "%s", levels[j]);
			board_set_verify(b, levels[j]);
			load_fpga(b);
			CHECK(b, board_reads_array(b, 0, PAGE));
			load_fpga(b);
			CHECK_OK(b, board_write(b, SZ_4K, 2 * PAGE));
			CHECK_OK(b, memcmp(b->cells->array + SZ_4K, b->data, 2 * PAGE));
			load_fpga(b);
			CHECK_OK(b, board_erase(b, SZ_4K, SZ_4K));
			CHECK(b, board_is_blank(b, SZ_4K, SZ_4K));
		}
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 0);
	}
}
