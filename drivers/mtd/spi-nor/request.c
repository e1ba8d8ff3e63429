// SPDX-License-Identifier: GPL-2.0
/*
 * What surrounds every request. The pairs nest in this order:
 *
 *   snx_get()      snx_put()      the driver is bound, the chip not idle
 *   snx_claim()    snx_release()  that, and no other request but reads
 *   snx_prepare()  snx_finish()   under nor->lock: the chip is in a known state
 *
 * snx_begin() and snx_end() are all of it in one.
 */
#include <linux/pm_runtime.h>

#include "chip.h"

/**
 * snx_get() - hold off unbinding and idle power-down
 * @chip: the chip
 *
 * Return: 0, or -ENODEV if the driver is unbound.
 */
int snx_get(struct snx_chip *chip)
{
	down_read(&chip->alive);
	if (chip->gone) {
		up_read(&chip->alive);
		return -ENODEV;
	}

	/* The result does not matter: it is snx_prepare() that wakes the chip. */
	pm_runtime_get_sync(chip->dev);
	return 0;
}

/**
 * snx_put() - undo snx_get()
 * @chip: the chip
 */
void snx_put(struct snx_chip *chip)
{
	pm_runtime_mark_last_busy(chip->dev);
	pm_runtime_put_autosuspend(chip->dev);
	up_read(&chip->alive);
}

/**
 * snx_claim() - snx_get(), and wait for any other request but reads to end
 * @chip: the chip
 *
 * Return: 0 or -ENODEV.
 */
int snx_claim(struct snx_chip *chip)
{
	int ret = snx_get(chip);

	if (!ret)
		mutex_lock(&chip->request);
	return ret;
}

/**
 * snx_release() - undo snx_claim()
 * @chip: the chip
 * @ret: the request's result
 *
 * Return: @ret.
 */
int snx_release(struct snx_chip *chip, int ret)
{
	mutex_unlock(&chip->request);
	snx_put(chip);
	return ret;
}

static int settle(struct snx_chip *chip)
{
	int ret = snx_find_chip(chip, snx_timeout_us(chip->part, chip->last_job));

	if (ret < 0 && ret != -ENODEV)
		return ret;
	if (ret != snx_jedec_id(chip->part))
		return snx_report_gone(chip);

	ret = snx_quiesce(chip) ?: snx_leave_otp_mode(chip) ?: snx_status_restore(chip) ?:
	      snx_configure(chip);
	chip->unsettled = ret;
	return ret;
}

/**
 * snx_prepare() - have the chip awake, idle, out of OTP mode and configured
 * @chip: the chip, with no erase under way
 *
 * Return: 0, or an errno, after which no command may be sent.
 */
int snx_prepare(struct snx_chip *chip)
{
	int ret = chip->asleep ? snx_wake(chip) : 0;

	return ret ?: chip->unsettled ? settle(chip) : 0;
}

/**
 * snx_finish() - clean up after a failure, so that a reset finds the chip usable
 * @chip: the chip
 * @ret: the request's result
 *
 * Return: @ret.
 */
int snx_finish(struct snx_chip *chip, int ret)
{
	/* A command that the chip dropped can leave WEL or OTP mode behind. */
	if (ret == -EIO || ret == -EPERM)
		chip->unsettled = true;

	/* If this fails too, the next request tries again. */
	if (chip->unsettled && ret != -ETIMEDOUT)
		snx_prepare(chip);
	return ret;
}

/**
 * snx_begin() - get a prepared chip for one request
 * @chip: the chip
 *
 * Return: 0, or an errno with nothing held.
 */
int snx_begin(struct snx_chip *chip)
{
	int ret = snx_claim(chip);

	if (ret)
		return ret;

	mutex_lock(&chip->nor.lock);
	ret = snx_prepare(chip);
	return ret ? snx_end(chip, ret) : 0;
}

/**
 * snx_end() - undo snx_begin()
 * @chip: the chip
 * @ret: the request's result
 *
 * Return: @ret.
 */
int snx_end(struct snx_chip *chip, int ret)
{
	snx_finish(chip, ret);
	mutex_unlock(&chip->nor.lock);
	return snx_release(chip, ret);
}
