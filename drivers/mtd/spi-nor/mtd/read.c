// SPDX-License-Identifier: GPL-2.0
/* Reading the array, also while it is being erased. */
#include "mtd.h"

#define SUSPENDED_PIECE	SZ_4K
#define PROBE_PLACES	4
#define PROBE_SIZE	32

/* Too short for another master to be given the bus, use it and give it back. */
#define STREAM_GAP_US	100

/* At the minimal level, a request that directly follows another trusts the chip to be as left. */
bool snx_may_skip_checks(const struct snx_chip *chip, enum snx_verify verify)
{
	return verify == SNX_VERIFY_MINIMAL &&
	       ktime_before(ktime_get(), ktime_add_us(chip->array_used, STREAM_GAP_US));
}

/* A chip that has stopped answering leaves each line at one level until the end of the read. */
static bool could_be_idle_bus(const struct snx_chip *chip, const u8 *buf, size_t len)
{
	unsigned int lines = spi_nor_get_protocol_width(chip->nor.read_proto);
	u8 last = buf[len - 1];

	return last == rol8(last, lines) && (len == 1 || buf[len - 2] == last);
}

/*
 * A read has no status, so a chip that did not answer looks like blank flash, or like
 * zeroes. Such data is read again, unless @check is NULL or finds the chip in order.
 */
int snx_read_checked(struct snx_chip *chip, struct snx_range range, u8 *buf,
		     int (*check)(struct snx_chip *chip))
{
	unsigned int tries = 0;
	int ret;

	do {
		ret = snx_read_array(chip, range.start, range.len, buf);
		if (!ret && check && could_be_idle_bus(chip, buf, range.len))
			ret = check(chip);
	} while (snx_try_again(chip, &ret, &tries));
	return ret;
}

/* At probe, look for data with which to test the read mode at once. There may be none. */
int snx_prove_read_mode(struct snx_chip *chip)
{
	struct snx_range place = { 0, PROBE_SIZE };
	int ret;

	ret = snx_adopt_window(chip);
	snx_choose_reference(chip);
	while (!ret && place.start < chip->part->size && chip->learnt.read_mode != SNX_PROVEN) {
		ret = snx_read_checked(chip, place, chip->nor.bouncebuf, NULL);
		place.start += chip->part->size / PROBE_PLACES;
	}
	return ret;
}

static bool may_suspend_for(const struct snx_chip *chip, struct snx_range range)
{
	struct snx_range unreadable = chip->erasing.range;

	if (!chip->erasing.suspendable)
		return false;

	unreadable.len = max(unreadable.len, chip->part->suspend.unreadable);
	unreadable.start = round_down(unreadable.start, unreadable.len);
	return !snx_range_overlap(unreadable, range);
}

/*
 * Read at least a piece, and more while the erase can spare the time. Only a chip
 * that is still suspended afterwards has kept its supply, so only then does
 * @done grow.
 */
static int read_while_suspended(struct snx_chip *chip, struct snx_range range, u8 *buf, u32 *done)
{
	ktime_t start = ktime_get();
	ktime_t deadline = start + snx_pause_allowed(chip);
	u32 piece, at = *done;
	int read_ret, ret;
	bool resumed;

	do {
		piece = min_t(u32, range.len - at, SUSPENDED_PIECE);
		read_ret = snx_read_array(chip, range.start + at, piece, buf + at);
		at += piece;
	} while (!read_ret && at < range.len && ktime_before(ktime_get(), deadline));

	/* The erase must go on even if the read has failed. */
	ret = snx_resume_job(chip, &resumed);
	chip->job.paused += ktime_get() - start;
	if (read_ret)
		return read_ret;

	if (resumed)
		*done = at;
	return ret;
}

/* Leaves @done short of the whole if the erase has stopped, or cannot be suspended. */
static int read_between_suspends(struct snx_chip *chip, struct snx_range range, u8 *buf, u32 *done)
{
	bool suspended;
	u32 before;
	int ret;

	do {
		/* If the suspend takes hold only after this, the eraser resumes. */
		ret = snx_suspend_erase(chip, &suspended);
		if (ret || !suspended)
			return ret;

		before = *done;
		ret = read_while_suspended(chip, range, buf, done);
	} while (!ret && *done > before && *done < range.len);
	return ret;
}

/* The eraser sends no further command until every blocked reader has had its turn. */
static void await_end_of_erase(struct snx_chip *chip)
{
	struct snx_erasing *erasing = &chip->erasing;

	WRITE_ONCE(erasing->blocked, erasing->blocked + 1);
	/* The erase may be over already, with the eraser still asleep. */
	wake_up_all(&erasing->turn);
	while (erasing->range.len) {
		mutex_unlock(&chip->bus);
		wait_event(erasing->turn, !READ_ONCE(erasing->range.len));
		mutex_lock(&chip->bus);
	}
	WRITE_ONCE(erasing->blocked, erasing->blocked - 1);
	wake_up_all(&erasing->turn);
}

static int read_range(struct snx_chip *chip, struct snx_range range, u8 *buf)
{
	bool trusting;
	u32 done = 0;
	int ret;

	if (may_suspend_for(chip, range)) {
		ret = read_between_suspends(chip, range, buf, &done);
		if (ret == -EAGAIN)
			snx_mark_unknown(chip);
		else if (ret || done == range.len)
			return ret;
	}

	if (chip->erasing.range.len)
		await_end_of_erase(chip);

	ret = snx_make_ready(chip);
	if (ret)
		return ret;

	range.start += done;
	range.len -= done;
	trusting = snx_may_skip_checks(chip, READ_ONCE(chip->settings.verify));
	ret = snx_read_checked(chip, range, buf + done, trusting ? NULL : snx_check_readable);
	chip->array_used = ktime_get();
	return ret;
}

int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	if (!len)
		return 0;

	ret = snx_begin_read(chip);
	if (ret)
		return ret;

	ret = read_range(chip, (struct snx_range){ from, len }, buf);
	if (!ret)
		*retlen = len;

	snx_end_read(chip, ret);
	return ret;
}
