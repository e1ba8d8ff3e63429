// SPDX-License-Identifier: GPL-2.0
/*
 * A chip keeps its mode across a warm reboot or a failed command. These steps
 * bring it back without a reset, which would abort its job and drop its
 * volatile locks.
 */
#include <linux/delay.h>

#include "chip.h"

#define OP_LEAVE_MODE		0xff
/* Reads SR3 on XMC, and nothing on Eon. On four lines, it ends on the levels of 05h. */
#define OP_NOT_SR1		0x15
#define QPI_WAKE_US		20
#define POWER_UP_US		1000
#define RESET_US		50
/* The longest status write, in which SR1 can hold anything. */
#define STATUS_WRITE_US		100000

/* Sets @id to 0 if nothing that looks like an ID comes twice in a row. */
static int read_steady_id(struct snx_chip *chip, u32 *id)
{
	u32 previous = 0;
	int tries, ret;

	/* The first try may only serve to end a continuous read, and another may be misread. */
	for (tries = 0; tries < 5; tries++) {
		ret = snx_read_id(chip, id);
		if (ret)
			return ret;

		if (*id == previous && *id >> 16 != 0 && *id >> 16 != 0xff)
			return 0;
		previous = *id;
	}

	*id = 0;
	return 0;
}

/* A rescue that the wiring or the controller rules out is left out. */
static int exec_if_possible(struct snx_chip *chip, struct spi_mem_op *op)
{
	if (!snx_can_send(chip->nor.spimem, *op))
		return 0;

	return snx_exec(chip, op);
}

static int command_on(struct snx_chip *chip, u8 width, u8 opcode)
{
	struct spi_mem_op op = { .cmd = SPI_MEM_OP_CMD(opcode, width) };

	return exec_if_possible(chip, &op);
}

/* Leaves @value as it is if the register cannot be read on that many lines. */
static int read_register_on(struct snx_chip *chip, u8 width, u8 opcode, u8 *value)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, width), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_IN(1, chip->io, width));
	int ret;

	chip->io[0] = *value;
	ret = exec_if_possible(chip, &op);
	*value = chip->io[0];
	return ret;
}

/*
 * An empty socket can look busy for ever: its lines are pulled up, or keep the
 * levels of the opcode. But then another opcode gets the same reply.
 */
static int outwait_job(struct snx_chip *chip, u8 width, u32 timeout_us)
{
	ktime_t start = ktime_get();
	u8 status, other;
	s64 elapsed_us;
	int ret;

	for (;;) {
		elapsed_us = ktime_us_delta(ktime_get(), start);
		status = 0;
		ret = read_register_on(chip, width, SPINOR_OP_RDSR, &status);
		if (ret)
			return ret;
		if (!(status & SR_WIP))
			return 0;

		if (elapsed_us > STATUS_WRITE_US && status >> 4 == (status & 0xf)) {
			other = status;
			ret = read_register_on(chip, width, OP_NOT_SR1, &other);
			if (ret)
				return ret;
			if (other == status)
				return 0;
		}

		if (elapsed_us > max_t(u32, timeout_us, STATUS_WRITE_US)) {
			snx_err(chip, "the chip is still busy with an earlier command; try again, or power-cycle it\n");
			chip->state = SNX_STUCK;
			return -ETIMEDOUT;
		}
		fsleep(1000 + (u32)elapsed_us / 64);
	}
}

static int rescue_sleeper(struct snx_chip *chip, u32 timeout_us)
{
	struct spi_mem_op op = { .cmd = SPI_MEM_OP_CMD(SNX_OP_WAKE, 1) };

	if (!snx_can_send(chip->nor.spimem, op))
		return 0;

	return snx_wake(chip);
}

/* XMC's C parts ignore commands for a while after power-up or an ultra-deep power-down. */
static int rescue_powering_up(struct snx_chip *chip, u32 timeout_us)
{
	snx_pause(POWER_UP_US);
	return 0;
}

static int rescue_busy(struct snx_chip *chip, u32 timeout_us)
{
	return outwait_job(chip, 1, timeout_us);
}

/* No datasheet says that 9Fh works in Eon's OTP mode. */
static int rescue_otp_mode(struct snx_chip *chip, u32 timeout_us)
{
	return snx_write_disable(chip);
}

/* Sixteen high clocks end a dual or quad continuous read, and with pull-ups, QPI. */
static int rescue_reader(struct snx_chip *chip, u32 timeout_us)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(OP_LEAVE_MODE, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_OUT(1, chip->io, 1));

	chip->io[0] = OP_LEAVE_MODE;
	return exec_if_possible(chip, &op);
}

/* A chip in QPI mode may also be in continuous read, asleep or busy. */
static int rescue_qpi(struct snx_chip *chip, u32 timeout_us)
{
	int ret;

	ret = command_on(chip, 4, OP_LEAVE_MODE);
	if (ret)
		return ret;

	ret = command_on(chip, 4, SNX_OP_WAKE);
	snx_pause(QPI_WAKE_US);
	if (ret)
		return ret;

	ret = outwait_job(chip, 4, timeout_us);
	if (ret)
		return ret;

	return command_on(chip, 4, OP_LEAVE_MODE);
}

/**
 * snx_find_chip() - get the chip to answer 9Fh
 * @chip: whose part need not be known
 * @timeout_us: how long to wait for a job under way
 * @id: receives the JEDEC ID, or 0 if nothing answers
 *
 * A chip that answers gets no other command, whoever made it.
 *
 * Return: 0 or an errno.
 */
int snx_find_chip(struct snx_chip *chip, u32 timeout_us, u32 *id)
{
	/* The chip may miss the first command to wake it. */
	static int (* const rescues[])(struct snx_chip *chip, u32 timeout_us) = {
		rescue_sleeper, rescue_powering_up, rescue_sleeper, rescue_busy, rescue_reader,
		rescue_qpi, rescue_otp_mode,
	};
	unsigned int i;
	int ret;

	ret = read_steady_id(chip, id);
	if (ret)
		return ret;

	for (i = 0; !*id && i < ARRAY_SIZE(rescues); i++) {
		ret = rescues[i](chip, timeout_us);
		if (ret)
			return ret;

		ret = read_steady_id(chip, id);
		if (ret)
			return ret;
	}
	return 0;
}

/**
 * snx_quiesce() - see any suspended job to its end, and leave OTP mode
 * @chip: a chip that answers
 *
 * Return: 0 or an errno.
 */
int snx_quiesce(struct snx_chip *chip)
{
	bool resumed;
	int jobs, ret;

	/* A program can be suspended within a suspended erase. */
	for (jobs = 0; jobs <= 2; jobs++) {
		/* en25s40a does not resume in OTP mode. */
		ret = snx_write_disable(chip);
		if (ret)
			return ret;

		ret = snx_resume_job(chip, &resumed);
		if (ret || !resumed)
			return ret;

		chip->job.kind = SNX_ERASE_64K;
		ret = outwait_job(chip, 1, snx_timeout_us(chip->part, chip->job.kind));
		if (ret)
			return ret;
	}

	snx_err(chip, "the chip will not resume a suspended job; power-cycle it\n");
	return -EIO;
}

/**
 * snx_recover() - bring a known chip back from any state
 * @chip: the chip, which may have lost its supply since it last answered
 *
 * Return: 0 once it is idle and out of every mode, or an errno.
 */
int snx_recover(struct snx_chip *chip)
{
	u32 id;
	int ret;

	snx_power_applied(chip);
	ret = snx_wake(chip);
	if (ret)
		return ret;

	ret = snx_find_chip(chip, snx_timeout_us(chip->part, chip->job.kind), &id);
	if (ret)
		return ret;

	/* A chip need not give its ID while a job is suspended. */
	ret = snx_quiesce(chip);
	if (ret || id == snx_jedec_id(chip->part))
		return ret;

	ret = snx_check_present(chip);
	return ret == -EAGAIN ? snx_report_gone(chip) : ret;
}

static int switch_wel(struct snx_chip *chip, bool set)
{
	return snx_command(chip, set ? SPINOR_OP_WREN : SPINOR_OP_WRDI) ?: snx_check_wel(chip, set);
}

/**
 * snx_prepare_to_write() - see that the chip takes writes, before one to OTP or a register
 * @chip: a chip that should be idle
 *
 * Return: 0 with WEL clear and OTP mode left, or an errno.
 */
int snx_prepare_to_write(struct snx_chip *chip)
{
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		ret = switch_wel(chip, true) ?: switch_wel(chip, false);
		if (!ret)
			return chip->part->otp.enter ? snx_write_disable(chip) : 0;
		if (ret != -EAGAIN)
			return ret;

		ret = snx_recover(chip);
		if (ret)
			return ret;
		snx_await_power_up(chip);
	}
	return snx_report_gone(chip);
}

/**
 * snx_finish_job() - snx_wait(), but with no trust in any one poll
 * @chip: a chip that was just sent a stored status write, or a program or erase of OTP
 *
 * Return: 0 once it is idle, with WEL clear and OTP mode left, or an errno.
 */
int snx_finish_job(struct snx_chip *chip)
{
	int ret;

	ret = snx_wait(chip, NULL);
	if (ret)
		return ret;

	ret = snx_write_disable(chip);
	if (ret)
		return ret;

	ret = snx_check_present(chip);
	return ret == -EAGAIN ? snx_recover(chip) : ret;
}

/* A reset clears WEL, which is how to tell that it has happened. */
static int try_to_reset(struct snx_chip *chip)
{
	u8 sr1;
	int ret;

	ret = switch_wel(chip, true);
	if (ret)
		return ret;

	ret = snx_command(chip, SPINOR_OP_SRSTEN) ?: snx_command(chip, SPINOR_OP_SRST);
	snx_pause(RESET_US);
	if (ret)
		return ret;

	ret = snx_read_twice_with(chip, snx_read_reply, SPINOR_OP_RDSR, SNX_NO_ADDRESS, &sr1, 1);
	if (ret)
		return ret;

	return sr1 & SR_WEL ? -EAGAIN : 0;
}

/**
 * snx_software_reset() - send 66h and 99h until the chip is seen to follow
 * @chip: an idle chip
 *
 * Return: 0, -EOPNOTSUPP if it takes other commands but not these, or an errno.
 */
int snx_software_reset(struct snx_chip *chip)
{
	int tries, ret;

	for (tries = 0; tries < SNX_TRIES; tries++) {
		ret = try_to_reset(chip);
		if (ret != -EAGAIN)
			return ret;

		ret = snx_prepare_to_write(chip);
		if (ret)
			return ret;
	}
	return snx_report_dropped(chip, SPINOR_OP_SRST);
}
