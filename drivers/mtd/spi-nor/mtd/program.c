// SPDX-License-Identifier: GPL-2.0
/* Programming the array. */
#include <linux/string.h>

#include "mtd.h"

/* The controller may take less than the whole of @page, and then @page->len shrinks. */
static int program_page(struct snx_chip *chip, struct snx_range *page, const u8 *data)
{
	ssize_t sent;
	int ret;

	ret = snx_start_job(chip, SNX_PROGRAM);
	if (ret)
		return ret;

	sent = spi_nor_write_data(&chip->nor, page->start, page->len, data);
	if (sent <= 0) {
		chip->unsettled = true;
		return sent ? sent : -EIO;
	}
	page->len = sent;

	ret = snx_wait(chip, &chip->pace[sent == SNX_PAGE_SIZE]);
	if (ret)
		return ret;

	if (!chip->job.seen_busy) {
		ret = snx_check_unseen_job(chip, *page);
		if (ret)
			return ret;
	}

	return snx_check_fail_flag(chip);
}

static bool must_read_back(const struct snx_chip *chip, enum snx_verify verify)
{
	/* The chip either ignored the command or was very quick. */
	if (!chip->job.seen_busy)
		return true;

	/* No fail flag shows a controller that garbles four-line data. */
	if (chip->nor.write_proto != SNOR_PROTO_1_1_1 && !chip->program_proven)
		return true;

	if (verify == SNX_VERIFY_STANDARD)
		return !chip->part->progress.program_failed;
	return verify == SNX_VERIFY_FULL;
}

static int read_back(struct snx_chip *chip, struct snx_range page, const u8 *data)
{
	u8 *cells = chip->nor.bouncebuf;
	int ret;

	ret = snx_read_checked(chip, page.start, page.len, cells);
	if (ret)
		return ret;

	ret = snx_check_programmed(chip, page.start, data, page.len);
	if (ret)
		return ret;

	if (!chip->program_proven)
		chip->program_proven = !memcmp(cells, data, page.len) &&
				       snx_is_telling(data, page.len);
	return 0;
}

/*
 * A dead bus of zeroes looks like a finished page. So a page counts in @retlen
 * only once the chip has shown itself again: in the read-back, busy with the
 * next page, or by its ID.
 */
static int program_range(struct snx_chip *chip, u32 to, size_t len, const u8 *buf, size_t *retlen,
			 enum snx_verify verify)
{
	bool was_read_back = false;
	struct snx_range page;
	size_t done;
	int ret;

	for (done = 0; done < len; done += page.len) {
		page.start = to + done;
		page.len = min_t(size_t, len - done, SNX_PAGE_SIZE - page.start % SNX_PAGE_SIZE);
		if (!memchr_inv(buf + done, 0xff, page.len))
			continue;

		ret = program_page(chip, &page, buf + done);
		if (chip->job.seen_busy)
			*retlen = done;
		if (ret)
			return ret;

		was_read_back = must_read_back(chip, verify);
		if (was_read_back) {
			ret = read_back(chip, page, buf + done);
			if (ret)
				return ret;
			*retlen = done + page.len;
		}
	}

	if (!was_read_back && verify != SNX_VERIFY_MINIMAL) {
		ret = snx_check_present(chip);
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

/**
 * snx_mtd_write() - &mtd_info._write
 * @mtd: the whole chip
 * @to: address
 * @len: bytes
 * @retlen: how many, from the first on, are known to be written
 * @buf: the data
 *
 * Return: 0 or an errno.
 */
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	enum snx_verify verify = READ_ONCE(chip->settings.verify);
	struct snx_range range = { to, len };
	int ret;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = snx_check_writable(chip, range, must_look_first(chip, to, len, verify));
	if (ret)
		goto end;

	ret = program_range(chip, to, len, buf, retlen, verify);
end:
	snx_end(chip, ret);
	return ret;
}
