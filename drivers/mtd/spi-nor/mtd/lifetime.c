// SPDX-License-Identifier: GPL-2.0
/* A chip's memory lasts until it is unbound and the last user of its MTD or OTP has gone. */
#include <linux/module.h>
#include <linux/pid.h>
#include <linux/slab.h>

#include "mtd.h"

static struct workqueue_struct *reapers;

int snx_lifetime_init(void)
{
	reapers = alloc_workqueue("spi-nor-extra", WQ_UNBOUND, 0);
	return reapers ? 0 : -ENOMEM;
}

/* Wait until every chip is freed. */
void snx_lifetime_exit(void)
{
	destroy_workqueue(reapers);
}

static void free_chip(struct snx_chip *chip)
{
	put_device(chip->dev);
	put_pid(chip->lift.owner);
	kfree(chip->declared.ranges);
	kfree(chip->name);
	kfree(chip->reading);
	kfree(chip->io);
	kfree(chip);
}

/* Older kernels refuse to unregister an MTD that is open, and never try again. */
static void reap(struct work_struct *work)
{
	struct snx_chip *chip = container_of(work, struct snx_chip, reaper);

	if (!WARN_ON(mtd_device_unregister(&chip->nor.mtd)))
		free_chip(chip);
}

static void release_chip(struct kref *users)
{
	struct snx_chip *chip = container_of(users, struct snx_chip, users);

	/* The MTD core calls this with a lock that unregistering takes. */
	if (chip->registered)
		queue_work(reapers, &chip->reaper);
	else
		free_chip(chip);
}

static void drop_reference(void *data)
{
	struct snx_chip *chip = data;

	kref_put(&chip->users, release_chip);
}

/**
 * snx_chip_new() - allocate a chip, with one reference that the binding holds
 * @spimem: its device
 *
 * Return: the chip, or NULL.
 */
struct snx_chip *snx_chip_new(struct spi_mem *spimem)
{
	struct device_driver *controller = spimem->spi->controller->dev.parent->driver;
	struct snx_chip *chip;

	chip = kzalloc(sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return NULL;

	chip->io = kzalloc(SNX_IO_SIZE, GFP_KERNEL);
	chip->reading = kzalloc(SNX_READING_SIZE, GFP_KERNEL);
	if (!chip->io || !chip->reading) {
		free_chip(chip);
		return NULL;
	}

	chip->dev = get_device(&spimem->spi->dev);
	chip->nor.spimem = spimem;
	chip->controller_owner = controller ? controller->owner : NULL;
	kref_init(&chip->users);
	INIT_WORK(&chip->reaper, reap);
	init_rwsem(&chip->alive);
	mutex_init(&chip->request);
	mutex_init(&chip->bus);
	init_waitqueue_head(&chip->erasing.turn);

	if (devm_add_action_or_reset(chip->dev, drop_reference, chip))
		return NULL;
	return chip;
}

/* Hold a reference on @chip for as long as @dev is there. */
int snx_keep_chip_for(struct snx_chip *chip, struct device *dev)
{
	kref_get(&chip->users);
	return devm_add_action_or_reset(dev, drop_reference, chip);
}

static int take_if_mtd(struct device *child, void *found)
{
	if (!child->class || strcmp(child->class->name, "mtd"))
		return 0;

	*(struct device **)found = get_device(child);
	return 1;
}

/**
 * snx_detach_open_mtds() - move the MTDs that are still registered off the SPI device
 * @chip: an unbound chip
 *
 * That device may be deleted before their last user has gone, and would take
 * their sysfs folders with it.
 */
void snx_detach_open_mtds(struct snx_chip *chip)
{
	struct device *mtd;
	int ret;

	while (device_for_each_child(chip->dev, &mtd, take_if_mtd)) {
		ret = device_move(mtd, NULL, DPM_ORDER_NONE);
		put_device(mtd);
		if (ret)
			return;
	}
}

int snx_mtd_get_device(struct mtd_info *mtd)
{
	struct snx_chip *chip = mtd_to_snx(mtd_get_master(mtd));

	if (READ_ONCE(chip->gone) || !try_module_get(chip->controller_owner))
		return -ENODEV;
	if (kref_get_unless_zero(&chip->users))
		return 0;

	module_put(chip->controller_owner);
	return -ENODEV;
}

void snx_mtd_put_device(struct mtd_info *mtd)
{
	struct snx_chip *chip = mtd_to_snx(mtd_get_master(mtd));

	module_put(chip->controller_owner);
	drop_reference(chip);
}
