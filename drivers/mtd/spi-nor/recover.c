// SPDX-License-Identifier: GPL-2.0
/*
 * A chip keeps its mode across a warm reset or a failed command. These steps
 * bring it back without a reset, which would abort its job and drop its
 * volatile locks.
 */
#include <linux/delay.h>

#include "chip.h"

#define OP_RELEASE_POWER_DOWN	0xab
#define OP_LEAVE_MODE		0xff
#define OP_READ_XMC_SR3		0x15
#define WAKE_US			20
/* The longest status write, the one job in which most parts can show SR1 = FFh. */
#define ALL_ONES_US		100000

/* Return: the ID, -ENODEV if nothing that looks like one comes twice, or an errno. */
static int read_steady_id(struct snx_chip *chip)
{
	int id = -ENODEV, previous, tries;

	/* The first try may only serve to end a continuous read. */
	for (tries = 0; tries < 3; tries++) {
		previous = id;
		id = snx_read_id(chip);
		if (id < 0)
			return id;
		if (id == previous)
			return id >> 16 == 0 || id >> 16 == 0xff ? -ENODEV : id;
	}
	return -ENODEV;
}

/* Return: the byte read, 0 for a command or if the wiring rules it out, or an errno. */
static int send_on(struct snx_chip *chip, u8 width, u8 opcode, bool read)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, width), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY,
					  SPI_MEM_OP_DATA_IN(1, chip->io, width));

	if (!read)
		memset(&op.data, 0, sizeof(op.data));
	if (!spi_mem_supports_op(chip->nor.spimem, &op))
		return 0;
	return snx_exec(chip, &op) ?: read ? chip->io[0] : 0;
}

static int outwait_job(struct snx_chip *chip, u8 width, u32 timeout_us)
{
	ktime_t start = ktime_get();

	for (;;) {
		s64 elapsed_us = ktime_us_delta(ktime_get(), start);
		int status = send_on(chip, width, SPINOR_OP_RDSR, true);

		if (status < 0 || !(status & SR_WIP))
			return min(status, 0);

		/* With CMP, a chip can erase while SR1 reads like an empty bus. */
		if (status == 0xff && elapsed_us > ALL_ONES_US) {
			status = send_on(chip, width, OP_READ_XMC_SR3, true);
			if (status < 0 || status == 0xff)
				return min(status, 0);
		}

		if (elapsed_us > max_t(u32, timeout_us, ALL_ONES_US)) {
			snx_err(chip, "the chip is still busy with an earlier command; try again, or power-cycle it\n");
			return -ETIMEDOUT;
		}
		fsleep(1000 + (u32)elapsed_us / 64);
	}
}

/**
 * snx_wake() - end deep power-down
 * @chip: the chip
 *
 * Return: 0 or an errno.
 */
int snx_wake(struct snx_chip *chip)
{
	int ret = snx_command(chip, OP_RELEASE_POWER_DOWN);

	snx_pause(WAKE_US);
	if (!ret)
		chip->asleep = false;
	return ret;
}

static int rescue_sleeper(struct snx_chip *chip, u32 timeout_us)
{
	return snx_wake(chip);
}

static int rescue_busy(struct snx_chip *chip, u32 timeout_us)
{
	return outwait_job(chip, 1, timeout_us);
}

/* Sixteen high clocks end a dual or quad continuous read, and with pull-ups, QPI. */
static int rescue_reader(struct snx_chip *chip, u32 timeout_us)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(OP_LEAVE_MODE, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_OUT(1, chip->io, 1));

	chip->io[0] = OP_LEAVE_MODE;
	return snx_exec(chip, &op);
}

static int rescue_qpi(struct snx_chip *chip, u32 timeout_us)
{
	int ret = send_on(chip, 4, OP_LEAVE_MODE, false) ?:
		  send_on(chip, 4, OP_RELEASE_POWER_DOWN, false);

	snx_pause(WAKE_US);
	return ret ?: outwait_job(chip, 4, timeout_us) ?: send_on(chip, 4, OP_LEAVE_MODE, false);
}

/**
 * snx_find_chip() - get the chip to answer 9Fh
 * @chip: whose part need not be known
 * @timeout_us: how long to wait for a job under way
 *
 * A chip that answers gets no other command, whoever made it.
 *
 * Return: the ID, -ENODEV if nothing answers, or an errno.
 */
int snx_find_chip(struct snx_chip *chip, u32 timeout_us)
{
	static int (* const rescues[])(struct snx_chip *chip, u32 timeout_us) = {
		rescue_sleeper, rescue_busy, rescue_reader, rescue_qpi,
	};
	int id = read_steady_id(chip);
	unsigned int i;

	for (i = 0; id == -ENODEV && i < ARRAY_SIZE(rescues); i++)
		id = rescues[i](chip, timeout_us) ?: read_steady_id(chip);
	return id;
}

/**
 * snx_quiesce() - leave OTP mode, and see a suspended job to its end
 * @chip: a chip that answers
 *
 * Return: 0 or an errno.
 */
int snx_quiesce(struct snx_chip *chip)
{
	int ret, jobs;

	/* A program can be suspended within a suspended erase. */
	for (jobs = 0; jobs <= 2; jobs++) {
		ret = snx_command(chip, SPINOR_OP_WRDI) ?: snx_resume_job(chip);
		if (ret <= 0)
			return ret;

		chip->last_job = SNX_ERASE_64K;
		ret = outwait_job(chip, 1, snx_timeout_us(chip->part, chip->last_job));
		if (ret)
			return ret;
	}

	snx_err(chip, "the chip will not resume a suspended job; power-cycle it\n");
	return -EIO;
}
