// SPDX-License-Identifier: GPL-2.0
/* What a user does with a flash chip. A fault is noted, and the test goes on. */
#include "controller-trial.h"
#include "raw.h"

/* The trial reads here, in the only data that a partly blank array has. */
#define DATA_AT		0x2b000
#define WRITE_LEN	300

struct device_driver *trial_driver(struct board *b, const char *name)
{
	struct device_driver *driver = driver_find(name, &spi_bus_type);

	KUNIT_ASSERT_TRUE_MSG(b->test, driver, "load the driver %s first", name);
	return driver;
}

/* board_watch_log() would also wait for seconds, which is too long for each trial. */
void trial_forget_log(struct board *b)
{
	kmsg_dump_rewind(&b->log);
	b->log.cur_seq = b->log.next_seq;
}

/*
 * Give the chip to either driver, and forget the log so far. Before Linux 6.2 the stock
 * driver takes only the chips in its tables, and for the others this returns false.
 */
bool trial_bind(struct board *b, const char *driver)
{
	struct mtd_info *mtd;
	int ret;

	board_unbind(b);
	board_step(b, "%s", driver);
	trial_forget_log(b);
	ret = device_driver_attach(trial_driver(b, driver), &b->spi->dev);
	if (ret == -ENODEV && !strcmp(driver, STOCK) && board_logged(b, "unrecognized JEDEC id"))
		return false;

	CHECK_OK(b, ret);
	mtd = get_mtd_device_nm(dev_name(&b->spi->dev));
	CHECK_OK(b, PTR_ERR_OR_ZERO(mtd));
	b->mtd = mtd;
	return true;
}

/* Return: our driver's lines of the last trial, at @level or worse, with @text. */
unsigned int trial_logged(struct board *b, int level, const char *text)
{
	struct kmsg_dump_iter log = b->log;
	unsigned int count = 0;
	size_t len;

	while (kmsg_dump_get_line(&log, true, b->text, PAGE_SIZE - 1, &len)) {
		b->text[len] = '\0';
		/* Newer kernels say this in the name of either driver. */
		if (strstr(b->text, "using dummy regulator"))
			continue;

		if (b->text[2] == '>' && b->text[1] - '0' <= level &&
		    strstr(b->text, DRIVER " spi") && strstr(b->text, text))
			count++;
	}
	return count;
}

void trial_fill(struct board *b, enum trial_array array)
{
	u8 *cells = b->cells->array;
	u32 at;

	if (array == ARRAY_RANDOM)
		for (at = 0; at < b->part->size; at += BUFFER_SIZE)
			memcpy(cells + at, b->data, BUFFER_SIZE);
	else
		memset(cells, 0xff, b->part->size);

	if (array == ARRAY_PARTLY_BLANK)
		memcpy(cells + DATA_AT + 40, b->data, PAGE);
	memcpy(b->cells->otp, b->data + SZ_32K + 1, otp_total(b));
}

static bool succeeds(struct trial *trial, int ret, const char *request)
{
	if (ret && !trial->failure)
		trial->failure = request;
	return !ret;
}

static void forbid(struct trial *trial, bool happened, const char *offence)
{
	if (happened && !trial->offence)
		trial->offence = offence;
}

static void try_read(struct board *b, struct trial *trial, u32 from, u32 len)
{
	if (!succeeds(trial, board_read(b, from, len), "a read fails"))
		return;

	forbid(trial, memcmp(b->buffer, b->cells->array + from, len), "a read gives wrong bytes");
	forbid(trial, board_state(b)->continuous, "a read leaves continuous read on");
}

/* From every address modulo 4, and across every wrap length. */
static void try_reads(struct board *b, struct trial *trial, u32 base)
{
	u32 i;

	for (i = 0; i < 4; i++) {
		try_read(b, trial, base + 60 + i, 70);
		try_read(b, trial, base + 48 + i, 1 + i);
	}
}

static void try_erase_and_write(struct board *b, struct trial *trial)
{
	u32 len = b->mtd->erasesize;
	u32 at = round_down(SZ_128K, len);
	u8 *cells = b->cells->array + at;

	cells[0] = 0;
	cells[len - 1] = 0;
	if (!succeeds(trial, board_erase(b, at, len), "an erase fails"))
		return;
	forbid(trial, !board_is_blank(b, at, len), "an erase succeeds falsely");

	if (!succeeds(trial, board_write(b, at + 101, WRITE_LEN), "a write fails"))
		return;
	forbid(trial, memcmp(cells + 101, b->data, WRITE_LEN), "a write succeeds falsely");
	forbid(trial, !board_is_blank(b, at, 101) || !board_is_blank(b, at + 101 + WRITE_LEN, PAGE),
	       "a write changes other bytes");
	try_reads(b, trial, at + PAGE);
}

static void try_otp_read(struct board *b, struct trial *trial, u32 from, u32 len)
{
	if (succeeds(trial, board_otp_read(b, from, len), "an OTP read fails"))
		forbid(trial, memcmp(b->buffer, b->cells->otp + from, len),
		       "an OTP read gives wrong bytes");
}

static void try_otp(struct board *b, struct trial *trial)
{
	u32 size = b->part->otp_size;
	int ret;

	if (!b->mtd->_read_user_prot_reg) {
		trial->no_otp = true;
		forbid(trial, b->mtd->_write_user_prot_reg || b->mtd->_lock_user_prot_reg,
		       "OTP can be changed but not read");
		return;
	}

	try_otp_read(b, trial, 0, 32);
	try_otp_read(b, trial, otp_total(b) - 7, 7);

	ret = mtd_erase_user_prot_reg(b->mtd, 0, size);
	if (!succeeds(trial, ret, "an OTP erase fails"))
		return;
	forbid(trial, memchr_inv(b->cells->otp, 0xff, size), "an OTP erase succeeds falsely");

	if (succeeds(trial, board_otp_write(b, 8, 12), "an OTP write fails"))
		forbid(trial, memcmp(b->cells->otp + 8, b->data, 12),
		       "an OTP write succeeds falsely");
}

static void try_unique_id(struct board *b, struct trial *trial)
{
	u32 len = b->part->unique_id_len;
	size_t done;
	int ret;

	if (!len)
		return;

	ret = mtd_read_fact_prot_reg(b->mtd, 0, len, &done, b->buffer);
	if (ret == -EOPNOTSUPP)
		trial->no_id = true;
	else if (succeeds(trial, ret, "a read of the unique ID fails"))
		forbid(trial, done != len || memcmp(b->buffer, b->cells->unique_id, len),
		       "the unique ID is wrong");
}

static void try_lock(struct board *b, struct trial *trial)
{
	u32 len = bp0_len(b), start = top(b, len);

	if (!succeeds(trial, board_lock_top(b, len), "a lock fails"))
		return;
	forbid(trial, !board_protects(b, start, len) || !board_will_protect(b, start, len),
	       "a lock succeeds falsely");
	forbid(trial, wired_for_quad(b) && (board_live(b) | board_stored(b)) & SR1_SRP,
	       "a lock sets SRP on a quad bus");
	forbid(trial, mtd_is_locked(b->mtd, start, len) != 1, "a lock does not show");

	if (succeeds(trial, board_unlock_all(b), "an unlock fails"))
		forbid(trial, !board_protects(b, 0, 0) || !board_will_protect(b, 0, 0),
		       "an unlock succeeds falsely");
}

static void try_requests(struct board *b, struct trial *trial, bool ours)
{
	b->mtd = get_mtd_device_nm(dev_name(&b->spi->dev));
	if (IS_ERR(b->mtd)) {
		b->mtd = NULL;
		trial->failure = "there is no MTD";
		return;
	}

	/* The stock driver would poll such a chip for 40 s. */
	if (!ours && raw_register(b, 0x9f) != b->part->id[0]) {
		trial->failure = "the chip is out of reach";
		return;
	}

	forbid(trial, b->mtd->size != b->part->size, "the size is wrong");
	try_reads(b, trial, DATA_AT);
	try_erase_and_write(b, trial);

	/* The stock driver has none of these on our parts. */
	if (ours) {
		try_otp(b, trial);
		try_unique_id(b, trial);
		try_lock(b, trial);
		try_read(b, trial, DATA_AT + 42, 70);
	}
}

/* Bind, use and unbind. The chip's counters are cleared, since they are judged here. */
struct trial trial_run(struct board *b, const char *driver)
{
	bool ours = !strcmp(driver, DRIVER);
	u8 wrap = board_state(b)->wrap;
	struct trial trial = {};

	trial_forget_log(b);
	trial.bind = device_driver_attach(trial_driver(b, driver), &b->spi->dev);
	if (succeeds(&trial, trial.bind, "the probe fails"))
		try_requests(b, &trial, ours);
	forbid(&trial, board_state(b)->wrap && board_state(b)->wrap != wrap, "wrap is turned on");
	board_unbind(b);

	if (ours) {
		forbid(&trial, board_counters(b)->violations && !window_may_garble(b),
		       "the chip sees a violation");
		forbid(&trial, board_counters(b)->burnt, "a one-time bit is burnt");
		forbid(&trial, trial_logged(b, LOGLEVEL_ERR, ""), "an error is logged");
	}
	board_control(b, "counters=clear");
	return trial;
}
