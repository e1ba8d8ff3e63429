// SPDX-License-Identifier: GPL-2.0
/*
 * A lift lets one process write what is declared or locked. The driver keeps everyone
 * else out meanwhile, and puts the chip's lock back if that process is killed.
 */
#include <linux/pid.h>
#include <linux/sched/signal.h>

#include "mtd.h"

bool snx_caller_owns_lift(const struct snx_lift *lift)
{
	return lift->owner == task_tgid(current);
}

/* A process that was killed counts as gone even before its parent has waited for it. */
bool snx_lift_is_running(const struct snx_lift *lift)
{
	struct task_struct *task;
	bool running;

	rcu_read_lock();
	task = pid_task(lift->owner, PIDTYPE_TGID);
	running = task && !(task->flags & PF_EXITING);
	rcu_read_unlock();
	return running;
}

static int put_lock_back(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_change change = { .target = chip->status.now };
	u32 bits = snx_lock_bits(layout);

	change.target.live = snx_replace_bits(change.target.live, bits, chip->lift.before);
	if (!layout->transient)
		change.target.stored = change.target.live;
	return snx_status_change(chip, change);
}

/* Begin a lift for the calling process, with nothing open yet. The registers were just read. */
void snx_begin_lift(struct snx_chip *chip)
{
	chip->lift = (struct snx_lift){
		.owner = get_pid(task_tgid(current)),
		.before = chip->status.now.live,
	};
}

/* End a lift whose lock need not be put back. */
void snx_forget_lift(struct snx_chip *chip)
{
	put_pid(chip->lift.owner);
	chip->lift.owner = NULL;
}

/**
 * snx_end_lift() - end any lift, whoever owns it
 * @chip: a chip in a request
 *
 * Return: 0 or an errno. If another try could help, the lift then stays, with nothing open,
 * so that the driver goes on refusing what the chip was to protect.
 */
int snx_end_lift(struct snx_chip *chip)
{
	int ret;

	if (!chip->lift.owner)
		return 0;

	chip->lift.open = (struct snx_range){};
	ret = snx_status_refresh(chip) ?: put_lock_back(chip);
	if (ret == -EPERM || ret == -EOPNOTSUPP)
		snx_warn(chip, "could not put the lock back after a lift; check protected_range in sysfs\n");
	if (ret && ret != -EOPNOTSUPP)
		return ret;

	snx_forget_lift(chip);
	snx_renew_declared(chip);
	return snx_status_refresh(chip) ?: ret;
}

/* End the lift of a process that has gone. A chip that refuses that fails no other request. */
int snx_end_orphaned_lift(struct snx_chip *chip)
{
	int ret;

	if (!chip->lift.owner || snx_lift_is_running(&chip->lift))
		return 0;

	ret = snx_end_lift(chip);
	return chip->state == SNX_READY ? 0 : ret;
}

/**
 * snx_ensure_no_lift() - before a change that the end of a lift would undo, or be kept from
 * @chip: a chip in a request
 *
 * Return: 0; -EBUSY; -EPERM if frozen registers keep a lift from ending; or another errno.
 */
int snx_ensure_no_lift(struct snx_chip *chip)
{
	int ret;

	ret = snx_end_orphaned_lift(chip);
	if (ret || !chip->lift.owner)
		return ret;
	if (!snx_lift_is_running(&chip->lift))
		return -EPERM;

	snx_err(chip, "process %d has lifted the protection; try again when it has finished\n",
		pid_nr(chip->lift.owner));
	return -EBUSY;
}

/**
 * snx_check_permitted() - the driver's own layer of protection
 * @chip: a chip in a request
 * @range: what the calling process wants to write or erase
 *
 * Return: 0 or -EROFS.
 */
int snx_check_permitted(struct snx_chip *chip, struct snx_range range)
{
	const struct snx_lift *lift = &chip->lift;

	if (snx_caller_owns_lift(lift) && snx_range_contains(lift->open, range))
		return 0;

	if (snx_declared_bytes(&chip->declared, range)) {
		snx_err(chip, "0x%06x+0x%x touches what keep_protected declares; write it with spi-nor-extra update\n",
			range.start, range.len);
		return -EROFS;
	}

	if (lift->owner && snx_range_overlap(snx_decode(chip->part, lift->before), range)) {
		snx_err(chip, "0x%06x+0x%x is protected, and process %d has lifted that for itself alone\n",
			range.start, range.len, pid_nr(lift->owner));
		return -EROFS;
	}
	return 0;
}
