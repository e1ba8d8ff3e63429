// SPDX-License-Identifier: GPL-2.0
/*
 * Power-up, deep power-down, the write enable latch (WEL) and Eon's OTP mode.
 *
 * In OTP mode, OTP takes the place of the top sectors, and a register of one-time
 * bits takes the place of SR1. No flag shows whether the chip is in it.
 */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "chip.h"

/* Without high-resolution timers, any sleep lasts until the next tick. */
#define SPIN_BELOW_US		1000

/* The longest times in any of the datasheets. */
#define READABLE_AFTER_US	1000
#define WRITABLE_AFTER_US	10000
#define POWER_DOWN_US		20
#define WAKE_US			20

/* One 04h may only clear WEL, one leaves the mode, and one may be missed. */
#define WRDI_COUNT		3

/* Let at least @us pass, asleep unless a sleep would take far longer. */
void snx_pause(u32 us)
{
	if (!us)
		return;

	if (hrtimer_resolution <= NSEC_PER_USEC || us >= SPIN_BELOW_US) {
		usleep_range(us, us + us / 128);
	} else {
		udelay(us);
		cond_resched();
	}
}

/**
 * snx_power_applied() - allow for a supply that may have come up only now
 * @chip: the chip
 *
 * Reads may begin on return. The longer wait is left to the first write. The probe
 * does not wait here: snx_find_chip() does, if the chip does not answer at once.
 */
void snx_power_applied(struct snx_chip *chip)
{
	chip->writable_at = ktime_add_us(ktime_get(), WRITABLE_AFTER_US);
	if (chip->part)
		snx_pause(READABLE_AFTER_US);
}

void snx_await_power_up(struct snx_chip *chip)
{
	if (chip->writable_at)
		snx_pause(max_t(s64, ktime_us_delta(chip->writable_at, ktime_get()), 0));
	chip->writable_at = 0;
}

int snx_power_down(struct snx_chip *chip)
{
	int ret;

	chip->state = SNX_ASLEEP;
	ret = snx_command(chip, SNX_OP_POWER_DOWN);
	snx_pause(POWER_DOWN_US);
	return ret;
}

int snx_wake(struct snx_chip *chip)
{
	int ret;

	if (chip->state == SNX_ASLEEP)
		chip->state = SNX_READY;
	ret = snx_command(chip, SNX_OP_WAKE);
	snx_pause(WAKE_US);
	return ret;
}

/**
 * snx_check_wel() - see that the chip is idle, and has followed a write enable or disable
 * @chip: a chip that is not in OTP mode, where another bit may take WEL's place
 * @set: which it was
 *
 * Return: 0, -EAGAIN or an errno.
 */
int snx_check_wel(struct snx_chip *chip, bool set)
{
	u8 sr1;
	int ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;

	if ((sr1 & (SR_WEL | SR_WIP)) != (set ? SR_WEL : 0))
		return -EAGAIN;

	chip->learnt.takes_wren |= set;
	return 0;
}

/* Clear WEL, and leave OTP mode. */
int snx_write_disable(struct snx_chip *chip)
{
	int i, ret = 0;

	for (i = 0; i < WRDI_COUNT && !ret; i++)
		ret = snx_command(chip, SPINOR_OP_WRDI);
	return ret;
}

/*
 * A &snx_reader for the register (05h) or the cells of OTP mode. Each reading enters
 * the mode anew, so a missed command or a dip in the supply spoils only one.
 */
int snx_read_in_otp_mode(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	int ret;

	ret = snx_command(chip, chip->part->otp.enter);
	if (ret)
		return ret;

	if (opcode == SPINOR_OP_RDSR)
		ret = snx_read_register(chip, opcode, buf);
	else
		ret = snx_read_at(chip, opcode, address, buf, len);
	if (ret)
		return ret;

	return snx_write_disable(chip);
}

/**
 * snx_read_otp() - read user OTP, twice
 * @chip: an idle chip
 * @address: as the chip counts
 * @buf: any buffer but @chip->io
 * @len: bytes, within one region
 *
 * Return: 0 or an errno.
 */
int snx_read_otp(struct snx_chip *chip, u32 address, u8 *buf, size_t len)
{
	const struct snx_otp_access *otp = &chip->part->otp;

	return snx_read_twice_with(chip, otp->enter ? snx_read_in_otp_mode : snx_read_at, otp->read,
				   address, buf, len);
}
