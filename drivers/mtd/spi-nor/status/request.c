// SPDX-License-Identifier: GPL-2.0
/*
 * The way into and out of a request. The locks nest in this order:
 *
 *   chip->alive     holds off unbinding
 *   chip->request   one request at a time, apart from reads
 *   chip->bus       one user of the bus at a time; an erase lets go while it waits
 */
#include <linux/pm_runtime.h>
#include <linux/sched.h>

#include "status.h"

/* Get the chip to answer, and read its registers. This writes nothing. */
static int reread_status(struct snx_chip *chip)
{
	u32 expected = chip->status.now.live;
	int ret;

	ret = chip->state == SNX_READY ? snx_check_present(chip) : -EAGAIN;
	if (ret == -EAGAIN) {
		chip->state = SNX_UNKNOWN;
		ret = snx_recover(chip);
	}
	if (ret)
		return ret;

	ret = snx_status_read(chip);
	if (ret || chip->status.now.live == expected)
		return ret;

	/* It has lost its supply, or someone else has written to it. */
	chip->state = SNX_UNKNOWN;
	snx_forget_stored(chip);
	snx_power_applied(chip);
	return 0;
}

/* Bring a chip whose registers have just been read to %SNX_READY. */
static int set_up(struct snx_chip *chip)
{
	int ret;

	ret = snx_status_roll_back(chip);
	if (ret)
		return ret;

	ret = snx_configure(chip);
	if (ret)
		return ret;

	chip->state = SNX_READY;
	return 0;
}

/**
 * snx_status_refresh() - read the registers, and set the chip up again if need be
 * @chip: the chip, with @chip->bus held and no erase under way
 *
 * Return: 0 with the chip ready, or an errno.
 */
int snx_status_refresh(struct snx_chip *chip)
{
	int ret;

	ret = reread_status(chip) ?: snx_confirm_otp_mode_left(chip);
	if (!ret && chip->state != SNX_READY) {
		snx_renew_declared(chip);
		ret = set_up(chip);
	}

	while (!ret && chip->declared.tries) {
		snx_lock_declared(chip);
		if (chip->state != SNX_READY)
			ret = reread_status(chip) ?: set_up(chip);
	}
	return ret;
}

/**
 * snx_status_refresh_if_changed() - snx_status_refresh(), if one reading shows a change
 * @chip: a ready chip
 *
 * This is for the array, and takes one or two operations. Eon's OTP-mode register
 * takes more, so it is read only if a dip in the supply could have changed it.
 *
 * Return: 0 or an errno.
 */
int snx_status_refresh_if_changed(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	u32 burnt = status->now.stored & status->known;
	u32 watched = layout->rewritable & ~SNX_SR3_MASK;
	enum snx_register_index i;
	u8 value;
	int ret;

	watched |= (status->now.live ^ burnt) & layout->transient & SNX_OTP_SR_MASK;
	watched &= ~status->hidden;

	for (i = 0; i < SNX_REGISTERS; i++) {
		if (!snx_byte_of(watched, i))
			continue;

		ret = snx_read_status_register(chip, i, &value);
		if (ret)
			return ret;

		if ((value ^ snx_byte_of(status->now.live, i)) & snx_byte_of(watched, i))
			return snx_status_refresh(chip);
	}
	return 0;
}

/**
 * snx_make_ready() - bring the chip to %SNX_READY, from any state
 * @chip: the chip, with @chip->bus held and no erase under way
 *
 * Return: 0, or an errno, after which no command may be sent.
 */
int snx_make_ready(struct snx_chip *chip)
{
	int ret;

	if (chip->state == SNX_ASLEEP) {
		ret = snx_wake(chip);
		if (ret)
			return ret;
	}

	return chip->state == SNX_READY ? 0 : snx_status_refresh(chip);
}

/**
 * snx_try_again() - the condition of a loop around a step that may give -EAGAIN
 * @chip: the chip
 * @result: the step's; replaced by an errno if the chip cannot be made ready
 * @tries: counts them, from 0
 *
 * Return: true if the step gave -EAGAIN, and the chip is ready for another try.
 */
bool snx_try_again(struct snx_chip *chip, int *result, unsigned int *tries)
{
	if (*result != -EAGAIN)
		return false;

	snx_mark_unknown(chip);
	*result = ++*tries < SNX_TRIES ? snx_make_ready(chip) : snx_report_gone(chip);
	return !*result;
}

/* In a system sleep the supply may be cut, and a boot loader may run on the way up. */
static void expect_power_cut(struct snx_chip *chip)
{
	if (chip->suspended) {
		snx_status_save(chip);
		snx_mark_unknown(chip);
	}
}

/* Clean up after a failure at once, since the board may be reset next. */
static void tidy(struct snx_chip *chip, int result)
{
	/* A command that the chip dropped can leave WEL or OTP mode behind. */
	if (result == -EIO)
		snx_mark_unknown(chip);

	/* A chip that is stuck would cost a second time-out. The next request tries again. */
	if (chip->state == SNX_UNKNOWN)
		snx_make_ready(chip);

	expect_power_cut(chip);
}

static void lock_chip(struct snx_chip *chip)
{
	mutex_lock(&chip->request);
	mutex_lock(&chip->bus);
}

static void unlock_chip(struct snx_chip *chip)
{
	mutex_unlock(&chip->bus);
	mutex_unlock(&chip->request);
}

/**
 * snx_run_locked() - a whole request, for power management
 * @chip: a bound chip
 * @step: runs with the locks held, and calls snx_make_ready() before any command
 *
 * snx_begin() would call runtime PM from its own callbacks.
 *
 * Return: what @step returns.
 */
int snx_run_locked(struct snx_chip *chip, int (*step)(struct snx_chip *chip))
{
	int ret;

	lock_chip(chip);
	ret = step(chip);
	tidy(chip, ret);
	unlock_chip(chip);
	return ret;
}

static int get_chip(struct snx_chip *chip)
{
	down_read(&chip->alive);
	if (chip->gone) {
		up_read(&chip->alive);
		return -ENODEV;
	}

	/* The result does not matter, because it is snx_make_ready() that wakes the chip. */
	pm_runtime_get_sync(chip->dev);
	return 0;
}

static void put_chip(struct snx_chip *chip)
{
	pm_runtime_mark_last_busy(chip->dev);
	pm_runtime_put_autosuspend(chip->dev);
	up_read(&chip->alive);
}

static int get_and_lock_chip(struct snx_chip *chip)
{
	int ret;

	ret = get_chip(chip);
	if (ret)
		return ret;

	lock_chip(chip);

	/* The reset will wait for no job, unless it is one of the task that brings it about. */
	if (chip->shut_down_by && chip->shut_down_by != current) {
		unlock_chip(chip);
		put_chip(chip);
		return -ESHUTDOWN;
	}
	return 0;
}

/**
 * snx_begin() - start a write or an erase of the array
 * @chip: the chip
 *
 * Return: 0 with the locks held and the chip ready, or an errno with none held.
 */
int snx_begin(struct snx_chip *chip)
{
	int ret;

	ret = get_and_lock_chip(chip);
	if (ret)
		return ret;

	ret = snx_make_ready(chip);
	return ret ? snx_end(chip, ret) : 0;
}

/**
 * snx_begin_with_status() - start a request that goes by the status registers
 * @chip: the chip
 *
 * Return: as for snx_begin(), with the registers just read.
 */
int snx_begin_with_status(struct snx_chip *chip)
{
	int ret;

	ret = get_and_lock_chip(chip);
	if (ret)
		return ret;

	ret = snx_status_refresh(chip) ?:
	      snx_check_visible(chip, snx_protection_bits(chip->part->layout));
	return ret ? snx_end(chip, ret) : 0;
}

static void explain_freeze(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;

	switch (snx_protection_mode(layout, chip->status.now.live)) {
	case SNX_PERMANENT:
		snx_err(chip, "the status register is frozen for good by %s; only another chip will help\n",
			layout->ppb ? "PPB" : "SRP1:SRP0 = 11");
		break;
	case SNX_LOCK_DOWN:
		snx_err(chip, "the status register is frozen by lock-down; power-cycle the chip\n");
		break;
	case SNX_HARDWARE:
		snx_err(chip, "the status register is frozen by WP#; drive that pin high\n");
		break;
	case SNX_SOFTWARE:
		break;
	}
}

/**
 * snx_end() - end what snx_begin() or snx_begin_with_status() started
 * @chip: the chip
 * @result: the request's result
 *
 * Return: @result.
 */
int snx_end(struct snx_chip *chip, int result)
{
	if (result == -EPERM)
		explain_freeze(chip);

	tidy(chip, result);
	unlock_chip(chip);
	put_chip(chip);
	return result;
}

/**
 * snx_query_status() - a whole request, for a file that any user may read
 * @chip: the chip
 * @bits: those that must not be hidden
 * @status: receives the registers
 *
 * This never writes a register or resets the chip. If the chip has to be set up
 * again, that is left to the next request.
 *
 * Return: 0 or an errno.
 */
int snx_query_status(struct snx_chip *chip, u32 bits, struct snx_status *status)
{
	int ret;

	ret = get_and_lock_chip(chip);
	if (ret)
		return ret;

	ret = reread_status(chip) ?: snx_check_visible(chip, bits);
	*status = chip->status;

	/* The failure may have left it in OTP mode. */
	if (ret && chip->state == SNX_UNKNOWN)
		snx_recover(chip);

	expect_power_cut(chip);
	unlock_chip(chip);
	put_chip(chip);
	return ret;
}

/**
 * snx_begin_read() - start a read of the array
 * @chip: the chip, which may be in the middle of an erase, and so is not made ready
 *
 * Return: 0 with @chip->bus held, or -ENODEV if the driver is unbound.
 */
int snx_begin_read(struct snx_chip *chip)
{
	int ret;

	ret = get_chip(chip);
	if (ret)
		return ret;

	mutex_lock(&chip->bus);
	return 0;
}

/* During an erase, the tidying is left to the eraser. */
void snx_end_read(struct snx_chip *chip, int result)
{
	if (!chip->erasing.range.len)
		tidy(chip, result);
	mutex_unlock(&chip->bus);
	put_chip(chip);
}
