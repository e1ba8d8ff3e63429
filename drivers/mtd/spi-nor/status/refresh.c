// SPDX-License-Identifier: GPL-2.0
/* Noticing that the registers have changed behind the driver's back. */
#include "status.h"

/**
 * snx_status_reread() - snx_status_read(), on a chip that others may have touched
 * @chip: the chip
 * @changed: receives whether they have, or it has lost power
 *
 * Return: 0 or an errno.
 */
int snx_status_reread(struct snx_chip *chip, bool *changed)
{
	u32 expected = chip->status.now.live;
	int ret;

	ret = snx_await_answer(chip);
	if (ret)
		return ret;

	ret = snx_status_read(chip);
	if (ret)
		return ret;

	*changed = chip->status.now.live != expected;
	if (*changed)
		snx_forget_stored(chip);
	return 0;
}

/**
 * snx_status_refresh() - read the registers, and set the chip up again if it lost power
 * @chip: the chip
 *
 * Return: 0 or an errno.
 */
int snx_status_refresh(struct snx_chip *chip)
{
	bool changed;
	int ret;

	ret = snx_status_reread(chip, &changed);
	if (ret)
		return ret;
	if (!changed)
		return 0;

	snx_power_applied(chip);
	return snx_configure(chip);
}

/**
 * snx_status_glance() - snx_status_refresh(), if SR1 or SR2 seems to have changed
 * @chip: the chip
 *
 * This is for the array, and takes one or two operations, unless the bus mode rests
 * on a volatile bit in the OTP-mode register. What it reads is not noted.
 *
 * Return: 0 or an errno.
 */
int snx_status_glance(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	enum snx_register_index i;
	u8 value;
	int ret;

	if (status->borrowed.mask & SNX_REGISTER_MASK(SNX_REG_OTP))
		return snx_status_refresh(chip);

	for (i = SNX_REG_SR1; i <= SNX_REG_SR2; i++) {
		if (!layout->registers[i].read || snx_byte_of(status->hidden, i))
			continue;

		ret = snx_read_register(chip, layout->registers[i].read, &value);
		if (ret)
			return ret;

		if ((value ^ snx_byte_of(status->now.live, i)) & snx_byte_of(layout->rewritable, i))
			return snx_status_refresh(chip);
	}
	return 0;
}
