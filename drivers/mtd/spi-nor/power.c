// SPDX-License-Identifier: GPL-2.0
/* Deep power-down, for system sleep and when idle. Any request wakes the chip. */
#include <linux/delay.h>
#include <linux/pm_runtime.h>

#include "chip.h"

#define OP_DEEP_POWER_DOWN	0xb9
#define POWER_DOWN_US		10
#define READABLE_AFTER_US	100
#define WRITABLE_AFTER_US	10000
#define AUTOSUSPEND_MS		100

/**
 * snx_power_applied() - allow for a supply that may have come up only now
 * @chip: the chip
 */
void snx_power_applied(struct snx_chip *chip)
{
	chip->writable_at = ktime_add_us(ktime_get(), WRITABLE_AFTER_US);
	fsleep(READABLE_AFTER_US);
}

/* Unlike snx_begin(), this leaves runtime PM alone, whose callbacks use it. */
static void lock_chip(struct snx_chip *chip)
{
	mutex_lock(&chip->request);
	mutex_lock(&chip->nor.lock);
}

static int unlock_chip(struct snx_chip *chip, int ret)
{
	mutex_unlock(&chip->nor.lock);
	mutex_unlock(&chip->request);
	return ret;
}

static int power_down(struct snx_chip *chip)
{
	int ret;

	/* After a reset that does not reach the chip, the boot ROM would find it deaf. */
	if (chip->nor.flags & SNOR_F_BROKEN_RESET)
		return 0;

	chip->asleep = true;
	ret = snx_command(chip, OP_DEEP_POWER_DOWN);
	snx_pause(POWER_DOWN_US);
	return ret;
}

static int snx_suspend(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	lock_chip(chip);
	ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?: power_down(chip);
	if (ret)
		snx_finish(chip, ret);
	else
		snx_status_expect_loss(chip);
	return unlock_chip(chip, ret);
}

static int snx_resume(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);
	int ret;

	lock_chip(chip);
	snx_power_applied(chip);
	ret = snx_prepare(chip);
	if (!ret && pm_runtime_status_suspended(dev))
		ret = power_down(chip);
	return unlock_chip(chip, snx_finish(chip, ret));
}

static int snx_runtime_suspend(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);

	lock_chip(chip);
	/* Any other errno would switch runtime PM off for good. */
	return unlock_chip(chip, snx_finish(chip, snx_prepare(chip) ?: power_down(chip)) ?
				 -EAGAIN : 0);
}

static int snx_runtime_resume(struct device *dev)
{
	struct snx_chip *chip = dev_to_snx(dev);

	/* On failure the chip stays marked asleep, and the request reports it. */
	mutex_lock(&chip->nor.lock);
	if (chip->asleep)
		snx_wake(chip);
	mutex_unlock(&chip->nor.lock);
	return 0;
}

const struct dev_pm_ops snx_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(snx_suspend, snx_resume)
	RUNTIME_PM_OPS(snx_runtime_suspend, snx_runtime_resume, NULL)
};

/**
 * snx_runtime_pm_enable() - offer idle power-down, switched off
 * @chip: an awake chip
 */
void snx_runtime_pm_enable(struct snx_chip *chip)
{
	pm_runtime_set_autosuspend_delay(chip->dev, AUTOSUSPEND_MS);
	pm_runtime_use_autosuspend(chip->dev);
	pm_runtime_forbid(chip->dev);
	pm_runtime_set_active(chip->dev);
	pm_runtime_enable(chip->dev);
}

/**
 * snx_runtime_pm_disable() - undo snx_runtime_pm_enable()
 * @chip: the chip
 */
void snx_runtime_pm_disable(struct snx_chip *chip)
{
	pm_runtime_disable(chip->dev);
	pm_runtime_dont_use_autosuspend(chip->dev);
	pm_runtime_allow(chip->dev);
	pm_runtime_set_suspended(chip->dev);
}

/**
 * snx_leave_awake() - leave the chip as a boot ROM or another driver expects it
 * @chip: a chip that runtime PM no longer touches
 */
void snx_leave_awake(struct snx_chip *chip)
{
	lock_chip(chip);
	unlock_chip(chip, snx_finish(chip, snx_prepare(chip)));
}
