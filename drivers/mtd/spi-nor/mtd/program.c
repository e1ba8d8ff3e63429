// SPDX-License-Identifier: GPL-2.0
/* Programming the array. */
#include <linux/string.h>

#include "mtd.h"

/* Is every bit of @cells clear that @data was to clear? */
bool snx_is_programmed(const u8 *cells, const u8 *data, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		if (cells[i] & ~data[i])
			return false;
	return true;
}

/* The poll that ended the wait may have been misread, and a busy chip still shows its QE. */
static int check_job_over(struct snx_chip *chip)
{
	int ret;

	ret = snx_check_readable(chip);
	if (ret || !snx_reads_need_qe(chip))
		return ret;

	return snx_check_present(chip);
}

static int read_back(struct snx_chip *chip, struct snx_range page)
{
	return snx_read_checked(chip, page, chip->nor.bouncebuf, check_job_over);
}

/* The controller may take less than the whole of @page, and then @page->len shrinks. */
static int send_page(struct snx_chip *chip, struct snx_range *page, const u8 *data, bool careful)
{
	bool wel_left;
	ssize_t sent;
	int ret;

	ret = snx_start_job(chip, SNX_PROGRAM);
	if (!ret && careful)
		ret = snx_check_wel(chip, true);
	if (ret)
		return ret;

	sent = spi_nor_write_data(&chip->nor, page->start, page->len, data);
	if (sent <= 0)
		return snx_bus_error(chip, sent ?: -EIO);
	page->len = sent;

	ret = snx_wait(chip, &chip->pace[sent == SNX_PAGE_SIZE]);
	if (ret)
		return ret;

	if (chip->job.seen_busy)
		return snx_check_fail_flag(chip);
	return snx_explain_unseen_job(chip, *page, &wel_left);
}

/* Only the cells show a dip in the supply, or a command that the chip has missed. */
static int verify_page(struct snx_chip *chip, struct snx_range page, const u8 *data, bool may_retry)
{
	const u8 *cells = chip->nor.bouncebuf;
	bool seen_busy = chip->job.seen_busy;
	int ret;

	ret = read_back(chip, page);
	if (ret || snx_is_programmed(cells, data, page.len))
		return ret;

	/* Cells that were worked on and are wrong would not be trusted after a retry. */
	if (may_retry && !(seen_busy && memchr_inv(cells, 0xff, page.len)))
		return -EAGAIN;

	snx_err(chip, "the program at 0x%06x did not take; the chip may be worn out, or its supply weak\n",
		page.start);
	return -EIO;
}

static int program_page(struct snx_chip *chip, struct snx_range *page, const u8 *data,
			enum snx_verify verify)
{
	unsigned int tries = 0;
	int ret;

	do {
		ret = send_page(chip, page, data, tries > 0);
		if (!ret && (verify != SNX_VERIFY_MINIMAL || !chip->job.seen_busy))
			ret = verify_page(chip, *page, data, !tries);
	} while (snx_try_again(chip, &ret, &tries));
	return ret;
}

static bool is_quad_unproven(const struct snx_chip *chip)
{
	return chip->nor.write_proto != SNOR_PROTO_1_1_1 &&
	       chip->learnt.program_mode != SNX_PROVEN;
}

static bool is_exactly_programmed(const u8 *cells, const u8 *before, const u8 *data, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		if (cells[i] != (before[i] & data[i]))
			return false;
	return true;
}

/*
 * A controller may garble 32h, and a bus monitor may drop it. No fail flag shows
 * either, and garbled data also clears bits that were to stay.
 */
static int prove_quad_by(struct snx_chip *chip, struct snx_range *page, const u8 *data,
			 enum snx_verify verify)
{
	const u8 *cells = chip->nor.bouncebuf;
	u8 before[SNX_PAGE_SIZE];
	unsigned int tries = 0;
	int ret;

	ret = snx_read_checked(chip, *page, before, snx_check_readable);
	if (ret)
		return ret;

	do {
		ret = send_page(chip, page, data, true) ?: read_back(chip, *page);
		if (!ret && is_exactly_programmed(cells, before, data, page->len)) {
			if (!memchr_inv(before, 0xff, page->len) &&
			    snx_is_test_pattern(data, page->len))
				chip->learnt.program_mode = SNX_PROVEN;
			return 0;
		}

		/* One command that has left no trace may only have been missed. */
		if (!ret && !tries && !memcmp(cells, before, page->len))
			ret = -EAGAIN;
	} while (snx_try_again(chip, &ret, &tries));
	if (ret)
		return ret;

	snx_program_on_one_line(chip);
	dev_warn(chip->dev, "the program at 0x%06x went wrong on four lines, so using one; turn quad_program off\n",
		 page->start);
	return memcmp(cells, before, page->len) ? -EIO : program_page(chip, page, data, verify);
}

/*
 * JFFS2 writes again where nothing counts as written, and steps over the rest. Both
 * can lose files if they are wrong: it takes a blank gap for the end of a block's data.
 */
static bool is_touched(struct snx_chip *chip, struct snx_range page, int err)
{
	bool seen_busy = chip->job.seen_busy;

	if (err == -EROFS)
		return false;
	if (chip->state == SNX_STUCK || snx_make_ready(chip) || read_back(chip, page))
		return seen_busy;
	return memchr_inv(chip->nor.bouncebuf, 0xff, page.len);
}

static int program_range(struct snx_chip *chip, u32 to, size_t len, const u8 *buf, size_t *retlen,
			 enum snx_verify verify)
{
	struct snx_range page;
	size_t done;
	int ret;

	for (done = 0; done < len; done += page.len) {
		page.start = to + done;
		page.len = min_t(size_t, len - done, SNX_PAGE_SIZE - page.start % SNX_PAGE_SIZE);
		if (!memchr_inv(buf + done, 0xff, page.len))
			continue;

		if (is_quad_unproven(chip))
			ret = prove_quad_by(chip, &page, buf + done, verify);
		else
			ret = program_page(chip, &page, buf + done, verify);

		if (!ret || is_touched(chip, page, ret))
			*retlen = done + page.len;
		if (ret)
			return ret;
	}

	*retlen = len;
	return 0;
}

/*
 * The protection may have changed with a power cycle of the chip alone. Within
 * one page that needs no look beforehand: the chip refuses the page whole, and
 * is then asked why. Quad I/O does need one, because QE may have gone.
 */
static bool must_look_first(const struct snx_chip *chip, u32 to, size_t len, enum snx_verify verify)
{
	if (verify == SNX_VERIFY_MINIMAL)
		return false;

	return to % SNX_PAGE_SIZE + len > SNX_PAGE_SIZE || chip->status.borrowed.mask;
}

/* After an errno, the last page that @retlen counts may be wrong. */
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	enum snx_verify verify = READ_ONCE(chip->settings.verify);
	struct snx_range range = { to, len };
	int ret;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	/* The busy time of a job that is not ours would pass for that of the first page. */
	if (!snx_may_skip_checks(chip, verify)) {
		ret = snx_await_idle(chip);
		if (ret)
			goto end;
	}

	ret = snx_ensure_writable(chip, range, must_look_first(chip, to, len, verify));
	if (ret)
		goto end;

	ret = program_range(chip, to, len, buf, retlen, verify);
	chip->array_used = ktime_get();
end:
	return snx_end(chip, ret);
}
