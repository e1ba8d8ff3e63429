// SPDX-License-Identifier: GPL-2.0
/*
 * The chip's own lock on what the board has declared. It is the second layer: the
 * driver refuses those writes by itself, so a chip that will not follow fails no request.
 */
#include "status.h"

static int widen_lock(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	struct snx_change change = { .target = status->now };
	struct snx_change first = change;
	int ret;

	snx_plan_declared(chip->part, &chip->declared, status->found, &change.target);
	if (change.target.live == status->now.live)
		return 0;

	/* One register at a time. If SR1 showed in OTP mode, both would then be seen to change. */
	first.target.live = snx_replace_bits(status->now.live, SNX_OTP_SR_MASK, change.target.live);
	ret = snx_check_visible(chip, snx_protection_bits(layout)) ?:
	      snx_status_change(chip, first);
	if (ret)
		return ret;

	/* What is stored is not to change where there are volatile locks, whatever it is. */
	if (layout->transient)
		change.target.stored = status->now.stored;
	return snx_status_change(chip, change);
}

/**
 * snx_lock_declared() - make one of the tries that are left to widen the chip's lock
 * @chip: a ready chip, which a failure leaves in %SNX_UNKNOWN
 */
void snx_lock_declared(struct snx_chip *chip)
{
	struct snx_declared *declared = &chip->declared;
	int ret;

	/* The end of the lift asks again. */
	ret = chip->lift.owner ? 0 : widen_lock(chip);
	if (!ret || ret == -EPERM || ret == -EOPNOTSUPP)
		declared->tries = 0;
	else
		declared->tries--;

	if (ret && !declared->tries)
		snx_warn(chip, "the chip will not lock what is declared, so only the driver protects it; release WP# or lock-down, then rebind\n");
}
