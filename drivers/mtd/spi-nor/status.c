// SPDX-License-Identifier: GPL-2.0
/*
 * Changes of the status word as a whole. Most bits have a stored and a volatile
 * value, and a read shows only the second, so writing back what was read could
 * store, or burn, what was meant to last until power-off.
 */
#include "chip.h"

#define RESET_US	50

static void plan_restore(struct snx_chip *chip, u32 after)
{
	chip->status.restore = true;
	chip->status.before = chip->status.live;
	chip->status.after = after;
}

static int end_change(struct snx_chip *chip, int ret)
{
	if (ret)
		chip->unsettled = true;
	else
		chip->status.restore = false;
	return ret;
}

/**
 * snx_status_expect_loss() - have the volatile values put back on the next use
 * @chip: a prepared chip whose supply may be cut
 */
void snx_status_expect_loss(struct snx_chip *chip)
{
	plan_restore(chip, chip->status.live);
	chip->unsettled = true;
}

/* Return: 1 if the registers are not as the driver left them, 0, or an errno. */
static int read_for_surprise(struct snx_chip *chip)
{
	u32 expected = chip->status.live;
	int ret = snx_status_read(chip);

	if (ret || chip->status.live == expected)
		return ret;

	chip->status.stored_known = false;
	return 1;
}

/**
 * snx_status_refresh() - read the registers, and cope if the chip lost power
 * @chip: a prepared chip
 *
 * Return: 0 or an errno.
 */
int snx_status_refresh(struct snx_chip *chip)
{
	int ret = read_for_surprise(chip);

	return ret > 0 ? snx_configure(chip) : ret;
}

/**
 * snx_status_glance() - snx_status_refresh(), if SR1 or SR2 has changed
 * @chip: a prepared chip
 *
 * This is quick enough for every write, and stays out of OTP mode.
 *
 * Return: 0 or an errno.
 */
int snx_status_glance(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	enum snx_register_index i;

	for (i = SNX_REG_SR1; i <= SNX_REG_SR2 && layout->registers[i].read; i++) {
		unsigned int shift = i * BITS_PER_BYTE;
		int value = snx_read_status_register(chip, i);

		if (value < 0)
			return value;
		if ((u8)((value ^ chip->status.live >> shift) & layout->rewritable >> shift))
			return snx_status_refresh(chip);
	}
	return 0;
}

/* WEL shows whether the chip did reset. */
static int software_reset(struct snx_chip *chip)
{
	int ret = snx_write_enable(chip) ?: snx_command(chip, SPINOR_OP_SRSTEN) ?:
		  snx_command(chip, SPINOR_OP_SRST);

	snx_pause(RESET_US);
	ret = ret ?: snx_read_register(chip, SPINOR_OP_RDSR);
	return ret < 0 ? ret : ret & SR_WEL ? snx_report_gone(chip) : 0;
}

/**
 * snx_status_learn() - find out @chip->status.stored
 * @chip: a prepared chip
 *
 * Only a reset shows the stored values; the volatile ones are put back after it.
 * A reset also thaws frozen registers, so those get none.
 *
 * Return: 0, -EPERM if the registers are frozen, or an errno.
 */
int snx_status_learn(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 live = status->live;
	int ret;

	if (status->stored_known || !layout->transient)
		return 0;
	if (live & (layout->srp1 | layout->ppb))
		return -EPERM;

	plan_restore(chip, live);
	/* Clearing SRP0 fails if WP# is low. */
	ret = snx_status_write_volatile(chip, live & ~layout->srp0) ?: software_reset(chip) ?:
	      snx_status_read(chip);
	if (!ret) {
		status->stored = status->live;
		status->stored_known = true;
		ret = snx_status_write_volatile(chip, live);
	}
	return end_change(chip, ret);
}

/**
 * snx_status_set() - change the status word until power-off
 * @chip: a prepared chip
 * @live: the new word
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_status_set(struct snx_chip *chip, u32 live)
{
	plan_restore(chip, live);
	return end_change(chip, snx_status_write_volatile(chip, live));
}

static int store_if_changed(struct snx_chip *chip, enum snx_register_index index, u32 stored)
{
	if (!(u8)((stored ^ chip->status.stored) >> (index * BITS_PER_BYTE)))
		return 0;
	return snx_status_store(chip, index, 1, stored);
}

/*
 * CMP and the BP bits change in one command, so that a power cut is unlikely to
 * leave one without the other. Some chips drop the second byte.
 */
static int store_sr1_and_sr2(struct snx_chip *chip, u32 stored)
{
	int ret = snx_status_store(chip, SNX_REG_SR1, 2, stored);

	if (ret != -EPERM || (u8)(chip->status.live ^ stored))
		return ret;

	chip->status.stored = snx_replace_bits(chip->status.stored, SNX_SR1(0xff), stored);
	return 0;
}

static int store_all(struct snx_chip *chip, u32 stored, u32 live)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 changes = (stored ^ status->stored) & ~layout->srp0;
	/* Where a volatile value already equals the new one, it would hide a failure. */
	u32 start = snx_replace_bits(status->live, changes, status->stored);
	int ret;

	if (changes & ~SNX_SR1(0xff)) {
		/* SRP0 waits for the end: storing SR2 can bring WP# back into play. */
		ret = snx_status_write_volatile(chip, start & ~layout->srp0);
		if (!ret && changes & SNX_SR1(0xff) && changes & SNX_SR2(0xff))
			ret = store_sr1_and_sr2(chip, stored & ~layout->srp0);
		ret = ret ?: store_if_changed(chip, SNX_REG_SR2, stored) ?:
		      store_if_changed(chip, SNX_REG_OTP, stored);
		start = snx_replace_bits(live, SNX_SR1(0xff), status->live);
		if (ret)
			return ret;
	}

	/* What the volatile values must be is settled before SR1 can freeze them. */
	return snx_status_write_volatile(chip, snx_replace_bits(live, SNX_SR1(0xff), start)) ?:
	       store_if_changed(chip, SNX_REG_SR1, stored) ?:
	       snx_status_write_volatile(chip, live);
}

/**
 * snx_status_set_stored() - change the stored status word and the live one
 * @chip: a prepared chip, after snx_status_learn()
 * @stored: what a power cycle shall bring; one-time bits that it adds are burnt
 * @live: what shall be in force now
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_status_set_stored(struct snx_chip *chip, u32 stored, u32 live)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	int ret;

	if (stored == status->stored)
		return snx_status_set(chip, live);
	if (status->live & (layout->srp1 | layout->ppb))
		return -EPERM;

	plan_restore(chip, live);
	ret = store_all(chip, stored, live);

	/* The lock holds, but has frozen out a volatile setting such as QE. */
	if (ret == -EPERM && status->stored == stored &&
	    !((status->live ^ live) & (snx_map_bits(layout) | layout->srp0)))
		ret = snx_configure(chip);

	if (ret)
		status->stored_known = false;
	return end_change(chip, ret);
}

/**
 * snx_status_burn() - set a one-time bit, for good
 * @chip: a prepared chip
 * @bit: the one that the user named
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_status_burn(struct snx_chip *chip, u32 bit)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;

	/* A bit that reads as set is burnt, unless it can have a volatile stand-in. */
	if (status->live & bit & ~layout->transient)
		return 0;
	/* PPB rules out the reset that would tell. */
	if (status->live & bit && status->live & layout->ppb && !status->stored_known)
		return 0;

	return snx_status_learn(chip) ?:
	       snx_status_set_stored(chip, status->stored | bit, status->live | bit);
}

static int set_srp1(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	int ret = snx_status_write_volatile(chip, status->live | layout->srp1);

	/* If SRP1 takes no volatile value, storing it may reload the other bits. */
	if (ret != -EPERM || (status->live ^ status->stored) & snx_map_bits(layout))
		return ret;

	ret = snx_status_store(chip, SNX_REG_SR2, 1, status->stored | layout->srp1);
	/* The chip clears it at power-up. */
	status->stored &= ~layout->srp1;
	return ret ?: snx_configure(chip);
}

/**
 * snx_status_lock_down() - freeze the registers until power-off
 * @chip: a prepared chip that has SRP1
 *
 * SRP0 is cleared first, the stored one too: with it, the freeze is for good.
 *
 * Return: 0, -EPERM if the chip did not take it, or an errno.
 */
int snx_status_lock_down(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;

	if (status->live & layout->srp1)
		return 0;

	return snx_status_learn(chip) ?:
	       snx_status_set_stored(chip, status->stored & ~layout->srp0,
				     status->live & ~layout->srp0) ?:
	       set_srp1(chip);
}

/**
 * snx_status_restore() - read the registers, and put back what was lost
 * @chip: an idle chip
 *
 * An interrupted change is completed if it has reached the protection bits, and
 * taken back if not. Nothing is burnt, and no one-time bit is faked.
 *
 * Return: 0 or an errno.
 */
int snx_status_restore(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 word, map = snx_map_bits(layout);
	int ret;

	if (!status->restore)
		return min(read_for_surprise(chip), 0);

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	word = (status->live ^ status->after) & map ? status->before : status->after;
	word = snx_replace_bits(word, layout->one_time & ~map, status->before | status->live);

	ret = snx_status_write_volatile(chip, snx_replace_bits(word, layout->srp1, status->live));
	if (!ret && word & layout->srp1) {
		ret = snx_status_lock_down(chip);
		status->restore = true;
		status->before = word;
		status->after = word;
	}
	if (ret == -EPERM) {
		snx_warn(chip, "could not put the volatile locks and settings back; check protected_range in sysfs\n");
		status->stored_known = false;
		ret = 0;
	}
	return end_change(chip, ret);
}
