// SPDX-License-Identifier: GPL-2.0
/* What no register shows: the level of WP#, and the word that frozen registers store. */
#include "status.h"

static int clear_srp0(struct snx_chip *chip, void *unused)
{
	return snx_flip_volatile(chip, chip->part->layout->srp0);
}

/* Without volatile writes, SR1 is stored as it is. A chip that refuses that is never busy. */
static int store_sr1_again(struct snx_chip *chip, bool *refused)
{
	const struct snx_status_write write = { SNX_SR1_MASK, chip->status.now.live, true };
	u32 typical_us = chip->part->timings[SNX_WRITE_STATUS].typical_us;
	int tries, taken = 0, ret = 0;

	snx_status_save(chip);
	chip->status.rollback.store = chip->part->layout->rewritable;
	for (tries = 0; tries < SNX_TRIES && taken < 2 && !ret; tries++) {
		ret = snx_send_status(chip, &write);

		/* One busy poll may be a misread one, but not a run of them. */
		taken += chip->job.seen_busy + (chip->job.busy_us > typical_us / 4);
	}
	*refused = taken < 2;

	/* A dip in the supply can spoil the write. */
	snx_mark_unknown(chip);
	return ret ?: snx_status_refresh(chip);
}

/**
 * snx_sense_wp() - see whether WP# is low, by a write that it would refuse
 * @chip: a chip in %SNX_HARDWARE mode, whose registers are then put back
 * @low: receives the answer
 *
 * Return: 0 or an errno.
 */
int snx_sense_wp(struct snx_chip *chip, bool *low)
{
	int ret;

	if (!chip->part->layout->transient)
		return store_sr1_again(chip, low);

	/* A dip in the supply can clear a volatile SRP0 too, but only once. */
	ret = snx_status_experiment(chip, clear_srp0, NULL) ?:
	      snx_status_experiment(chip, clear_srp0, NULL);
	*low = ret == -EPERM;
	return *low ? 0 : ret;
}

/**
 * snx_reset_frozen() - learn the stored word by a reset, even if the registers are frozen
 * @chip: the chip
 *
 * Only the user can ask for this. If the stored word freezes the registers too,
 * volatile values cannot be put back.
 *
 * Return: 0, -EPERM under lock-down, or another errno.
 */
int snx_reset_frozen(struct snx_chip *chip)
{
	u32 live = chip->status.now.live;
	int ret;

	if (live & chip->part->layout->srp1)
		return -EPERM;

	ret = snx_check_map_in_use(chip, live);
	if (ret)
		return ret;

	/* The refresh puts the volatile values back, or warns. */
	snx_status_save(chip);
	ret = snx_reset_registers(chip);
	snx_mark_unknown(chip);
	ret = ret ?: snx_status_refresh(chip);
	if (ret)
		return ret;

	return chip->status.now.live == live ? 0 : -EIO;
}
