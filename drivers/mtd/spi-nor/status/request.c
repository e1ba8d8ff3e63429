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

static int settle(struct snx_chip *chip)
{
	bool changed;
	int ret;

	chip->stuck = false;
	ret = snx_recover(chip);
	if (ret)
		return ret;

	ret = snx_status_reread(chip, &changed);
	if (ret)
		return ret;

	ret = snx_status_restore(chip);
	if (ret && ret != -EPERM)
		return ret;

	ret = snx_configure(chip);
	if (ret)
		return ret;

	chip->unsettled = false;
	return 0;
}

/**
 * snx_prepare() - have the chip awake, idle, out of OTP mode and configured
 * @chip: the chip, with @chip->bus held and no erase under way
 *
 * Return: 0, or an errno, after which no command may be sent.
 */
int snx_prepare(struct snx_chip *chip)
{
	int ret;

	if (chip->asleep) {
		ret = snx_wake(chip);
		if (ret)
			return ret;
	}

	if (chip->unsettled)
		return settle(chip);
	return 0;
}

/* Clean up after a failure at once, since the board may be reset next. */
static void tidy(struct snx_chip *chip, int result)
{
	/* A command that the chip dropped can leave WEL or OTP mode behind. */
	if (result == -EIO)
		chip->unsettled = true;

	/* A chip that is stuck would cost a second time-out. The next request tries again. */
	if (chip->unsettled && !chip->stuck)
		snx_prepare(chip);

	/* In a system sleep the supply may be cut, and a boot loader may run on the way up. */
	if (chip->suspended) {
		snx_status_save(chip);
		chip->unsettled = true;
	}
}

static void lock_chip(struct snx_chip *chip)
{
	mutex_lock(&chip->request);
	mutex_lock(&chip->bus);
}

static void tidy_and_unlock(struct snx_chip *chip, int result)
{
	tidy(chip, result);
	mutex_unlock(&chip->bus);
	mutex_unlock(&chip->request);
}

/**
 * snx_run_locked() - a whole request, for power management
 * @chip: a bound chip
 * @step: runs with the locks held, and calls snx_prepare() before any command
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
	tidy_and_unlock(chip, ret);
	return ret;
}

static int get_chip(struct snx_chip *chip)
{
	down_read(&chip->alive);
	if (chip->gone) {
		up_read(&chip->alive);
		return -ENODEV;
	}

	/* The result does not matter, because it is snx_prepare() that wakes the chip. */
	pm_runtime_get_sync(chip->dev);
	return 0;
}

static void put_chip(struct snx_chip *chip)
{
	pm_runtime_mark_last_busy(chip->dev);
	pm_runtime_put_autosuspend(chip->dev);
	up_read(&chip->alive);
}

/**
 * snx_begin() - start any request but a read of the array
 * @chip: the chip
 *
 * Return: 0 with the locks held and the chip prepared, or an errno with none held.
 */
int snx_begin(struct snx_chip *chip)
{
	int ret;

	ret = get_chip(chip);
	if (ret)
		return ret;

	lock_chip(chip);

	/* The reset will wait for no job, unless it is one of the task that brings it about. */
	if (chip->shut_down_by && chip->shut_down_by != current)
		ret = -ESHUTDOWN;
	else
		ret = snx_prepare(chip);
	if (ret)
		snx_end(chip, ret);
	return ret;
}

/**
 * snx_begin_with_status() - snx_begin(), and read all of the status registers
 * @chip: the chip
 *
 * Return: as for snx_begin().
 */
int snx_begin_with_status(struct snx_chip *chip)
{
	int ret;

	ret = snx_begin(chip);
	if (ret)
		return ret;

	ret = snx_status_refresh(chip) ?: snx_check_visible(chip);
	if (ret)
		snx_end(chip, ret);
	return ret;
}

/**
 * snx_end() - end what snx_begin() started
 * @chip: the chip
 * @result: the request's result
 */
void snx_end(struct snx_chip *chip, int result)
{
	if (result == -EPERM)
		snx_explain_freeze(chip);

	tidy_and_unlock(chip, result);
	put_chip(chip);
}

/**
 * snx_begin_read() - start a read of the array
 * @chip: the chip, which may be in the middle of an erase, and so is not prepared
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

/**
 * snx_end_read() - end what snx_begin_read() started
 * @chip: the chip
 * @result: the read's result
 */
void snx_end_read(struct snx_chip *chip, int result)
{
	/* During an erase, the tidying is left to the eraser. */
	if (!chip->erasing.range.len)
		tidy(chip, result);
	mutex_unlock(&chip->bus);
	put_chip(chip);
}
