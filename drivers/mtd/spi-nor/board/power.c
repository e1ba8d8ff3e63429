// SPDX-License-Identifier: GPL-2.0
/* System sleep, idle power-down and shutdown. */
#include <linux/pm_runtime.h>
#include <linux/sched.h>

#include "board.h"

#define AUTOSUSPEND_MS	100

/*
 * Boot ROMs do not wake a chip, so one in deep power-down may not boot after a
 * reset. The user accepts that by writing "auto" to power/control.
 */
static bool user_allows_power_down(struct device *dev)
{
#ifdef CONFIG_PM
	return dev->power.runtime_auto;
#else
	return false;
#endif
}

static int power_down(struct snx_chip *chip)
{
	if (chip->nor.flags & SNOR_F_BROKEN_RESET)
		return 0;

	return snx_power_down(chip);
}

static int go_to_sleep(struct snx_chip *chip)
{
	int ret;

	chip->suspended = true;
	ret = snx_status_refresh(chip);
	if (ret)
		return ret;

	return user_allows_power_down(chip->dev) ? power_down(chip) : 0;
}

static int wake_from_sleep(struct snx_chip *chip)
{
	int ret;

	chip->suspended = false;
	ret = snx_make_ready(chip);
	if (ret)
		return ret;

	return pm_runtime_status_suspended(chip->dev) ? power_down(chip) : 0;
}

/* An error is left for the next request to report. It must not keep the system awake. */
static int snx_suspend(struct device *dev)
{
	snx_run_locked(dev_to_snx(dev), go_to_sleep);
	return 0;
}

static int snx_resume(struct device *dev)
{
	snx_run_locked(dev_to_snx(dev), wake_from_sleep);
	return 0;
}

/* Any user can bring this about by reading sysfs, so it sets no chip up again. */
static int snx_runtime_suspend(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	mutex_lock(&chip->bus);
	ret = chip->state == SNX_READY ? power_down(chip) : -EAGAIN;

	/* A command that fails may still arrive. */
	if (ret && ret != -EAGAIN)
		snx_wake(chip);
	mutex_unlock(&chip->bus);

	/* Any other errno would switch runtime PM off for good. */
	return ret ? -EAGAIN : 0;
}

static int snx_runtime_resume(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);

	/* After a failure, the request tries again. */
	mutex_lock(&chip->bus);
	if (chip->state == SNX_ASLEEP)
		snx_wake(chip);
	mutex_unlock(&chip->bus);
	return 0;
}

const struct dev_pm_ops snx_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(snx_suspend, snx_resume)
	RUNTIME_PM_OPS(snx_runtime_suspend, snx_runtime_resume, NULL)
};

/* Offer idle power-down, switched off. */
void snx_runtime_pm_enable(struct snx_chip *chip)
{
	pm_runtime_set_autosuspend_delay(chip->dev, AUTOSUSPEND_MS);
	pm_runtime_use_autosuspend(chip->dev);
	pm_runtime_forbid(chip->dev);
	pm_runtime_set_active(chip->dev);
	pm_runtime_enable(chip->dev);
}

void snx_runtime_pm_disable(struct snx_chip *chip)
{
	pm_runtime_disable(chip->dev);
	pm_runtime_dont_use_autosuspend(chip->dev);
	pm_runtime_allow(chip->dev);
	pm_runtime_set_suspended(chip->dev);
}

static int hand_over(struct snx_chip *chip)
{
	/* The bits are given back even if the lock cannot be put back. */
	int ret = snx_end_lift(chip);

	return snx_make_ready(chip) ?: snx_give_back_bits(chip) ?: ret;
}

/**
 * snx_hand_over() - leave the chip as a boot loader or another driver expects it
 * @chip: a chip that runtime PM no longer touches
 *
 * It is then awake and idle, and without the bits that the driver set for itself.
 * The user's locks and settings stay, and so does the declared lock.
 */
void snx_hand_over(struct snx_chip *chip)
{
	snx_run_locked(chip, hand_over);
}

static int shut_down(struct snx_chip *chip)
{
	chip->shut_down_by = current;
	return hand_over(chip);
}

/**
 * snx_shut_down() - snx_hand_over(), and keep the chip idle until the reset
 * @chip: a chip whose runtime PM the driver core has stopped
 *
 * UBI goes on erasing in the background. So from now on other tasks can only read
 * the array. They get an error for anything else, and nobody is kept waiting.
 */
void snx_shut_down(struct snx_chip *chip)
{
	snx_run_locked(chip, shut_down);
}
