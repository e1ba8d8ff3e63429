// SPDX-License-Identifier: GPL-2.0
/* Has an erase command done its work? */
#include <linux/string.h>

#include "mtd.h"

#define SAMPLE_SIZE	64
#define SAMPLES_MIN	4
#define SAMPLES_MAX	16

/*
 * A dip in the supply ends an erase with no flag set. It shows in a write enable
 * that is ignored, as it is just after power-up, or in a lost QE. Bringing the chip
 * back from either marks the erase as disturbed.
 */
static int look_for_dip(struct snx_chip *chip)
{
	bool revived;
	int ret;

	ret = snx_start_job_checked(chip, chip->job.kind);
	if (ret)
		return ret;

	ret = snx_command(chip, SPINOR_OP_WRDI);
	if (ret || !snx_reads_need_qe(chip))
		return ret;

	return snx_check_answering(chip, &revived);
}

/* Read all of @range, or samples from its first bytes to its last. */
static int read_cells(struct snx_chip *chip, struct snx_range range, bool every_byte, bool *blank)
{
	u32 count = range.len / SZ_4K, size = SZ_4K, stride = SZ_4K;
	bool revived;
	u32 i;
	int ret;

	if (!every_byte) {
		count = clamp_t(u32, count, SAMPLES_MIN, SAMPLES_MAX);
		size = SAMPLE_SIZE;
		stride = round_down((range.len - size) / (count - 1), size);
	}

	*blank = true;
	for (i = 0; i < count && *blank; i++) {
		ret = snx_read_array(chip, range.start + i * stride, size, chip->nor.bouncebuf);
		if (ret)
			return ret;

		*blank = !memchr_inv(chip->nor.bouncebuf, 0xff, size);
	}

	/* A dead bus may read as blank, or as zeroes. */
	return snx_check_answering(chip, &revived);
}

/* Cells that read blank after a dip may still be only half erased. */
static int examine(struct snx_chip *chip, struct snx_range range, bool every_byte, bool *erased)
{
	int ret;

	*erased = false;
	ret = look_for_dip(chip);
	if (ret || chip->erasing.disturbed)
		return ret;

	ret = read_cells(chip, range, every_byte, erased);
	if (chip->erasing.disturbed)
		*erased = false;
	return ret;
}

/*
 * A chip that was idle at the first look never got the command, or is emulated, or
 * we were held up. A real chip clears WEL as it ends a job, but an emulated one need
 * not. It is taken for one only on the evidence of 20h, which no monitor drops.
 */
static int check_unseen_erase(struct snx_chip *chip, struct snx_range range,
			      enum snx_erase_outcome *outcome)
{
	struct snx_learnt *learnt = &chip->learnt;
	bool may_be_emulated = !learnt->ever_busy && (learnt->emulated || range.len == SZ_4K);
	bool wel_left, erased;
	int ret;

	ret = snx_check_unseen_job(chip, range, &wel_left);
	if (ret)
		return ret;

	*outcome = wel_left ? SNX_ERASE_IGNORED : SNX_ERASE_IN_DOUBT;
	if (wel_left && !may_be_emulated)
		return 0;

	ret = examine(chip, range, true, &erased);
	if (ret || !erased)
		return ret;

	learnt->emulated |= wel_left;
	*outcome = SNX_ERASE_DONE;
	return 0;
}

/* An erase that is cut short this soon may have left most cells as they were. */
static bool ended_early(const struct snx_chip *chip)
{
	return chip->job.busy_us < chip->part->timings[chip->job.kind].typical_us / 3;
}

/**
 * snx_check_erase() - judge the erase command that snx_wait() has just seen end
 * @chip: the chip
 * @range: of the command
 * @verify: how hard to look
 * @outcome: receives the verdict
 *
 * Return: 0, -EIO if the chip worked on it undisturbed and failed, or another errno.
 */
int snx_check_erase(struct snx_chip *chip, struct snx_range range, enum snx_verify verify,
		    enum snx_erase_outcome *outcome)
{
	bool erased = !chip->erasing.disturbed;
	int ret;

	if (!chip->job.seen_busy)
		return check_unseen_erase(chip, range, outcome);

	ret = snx_check_fail_flag(chip);
	if (ret)
		return ret;

	if (verify != SNX_VERIFY_MINIMAL) {
		ret = examine(chip, range, verify == SNX_VERIFY_FULL || ended_early(chip), &erased);
		if (ret)
			return ret;
	}

	if (!erased && !chip->erasing.disturbed)
		return snx_report_not_erased(chip, range.start);

	*outcome = erased ? SNX_ERASE_DONE : SNX_ERASE_IN_DOUBT;
	return 0;
}
