// SPDX-License-Identifier: GPL-2.0
/*
 * Is the chip listening? Its supply may have dipped, another master may have left
 * it busy, or an FPGA may have put it to sleep. It then ignores commands in
 * silence, and has to be brought back before they are sent again.
 */
#include "mtd.h"

/* Too short for another master to be given the bus, use it and give it back. */
#define STREAM_GAP_US	100

/**
 * snx_may_skip_checks() - may a request take it that the chip is as the last one left it?
 * @chip: the chip
 * @verify: the request's level
 *
 * Return: true at the minimal level, for a request that directly follows another.
 */
bool snx_may_skip_checks(const struct snx_chip *chip, enum snx_verify verify)
{
	return verify == SNX_VERIFY_MINIMAL &&
	       ktime_before(ktime_get(), ktime_add_us(chip->array_used, STREAM_GAP_US));
}

static int revive(struct snx_chip *chip)
{
	chip->erasing.disturbed = true;
	chip->unsettled = true;
	return snx_prepare(chip);
}

/* A chip that is busy, asleep or absent does not give its ID. */
static int check_id(struct snx_chip *chip, bool *revived)
{
	u32 id;
	int ret;

	ret = snx_read_id(chip, &id);
	if (ret)
		return ret;

	*revived = id != snx_jedec_id(chip->part);
	return *revived ? revive(chip) : 0;
}

/**
 * snx_await_idle() - wake the chip, and let any job that is not ours end
 * @chip: a prepared chip
 *
 * Return: 0 or an errno.
 */
int snx_await_idle(struct snx_chip *chip)
{
	bool revived;

	return check_id(chip, &revived);
}

/**
 * snx_reads_need_qe() - does the read mode depend on a bit that a dip can clear?
 * @chip: the chip
 *
 * Return: true if so.
 */
bool snx_reads_need_qe(const struct snx_chip *chip)
{
	return chip->part->layout->quad_enable &&
	       spi_nor_get_protocol_width(chip->nor.read_proto) == 4;
}

/**
 * snx_check_answering() - see in one operation that the chip can answer reads
 * @chip: a chip with no job of ours running
 * @revived: receives true if it could not, and can now
 *
 * Return: 0 or an errno.
 */
int snx_check_answering(struct snx_chip *chip, bool *revived)
{
	u8 sr2;
	int ret;

	if (!snx_reads_need_qe(chip))
		return check_id(chip, revived);

	ret = snx_read_register(chip, chip->part->layout->registers[SNX_REG_SR2].read, &sr2);
	if (ret)
		return ret;

	/* A dead bus reads 00h or FFh, so this shows that the chip is there too. */
	*revived = !(SNX_SR2(sr2) & chip->part->layout->quad_enable) || sr2 == 0xff;
	return *revived ? revive(chip) : 0;
}

/**
 * snx_check_job_over() - snx_check_answering(), for a chip that one poll has called idle
 * @chip: the chip
 * @revived: as there
 *
 * That poll may have been misread, and a busy chip still shows its QE.
 *
 * Return: 0 or an errno.
 */
int snx_check_job_over(struct snx_chip *chip, bool *revived)
{
	int ret;

	ret = snx_check_answering(chip, revived);
	if (ret || *revived || !snx_reads_need_qe(chip))
		return ret;

	return check_id(chip, revived);
}

static int try_to_enable(struct snx_chip *chip, enum snx_job job, bool *enabled)
{
	u8 sr1;
	int ret;

	ret = snx_start_job(chip, job);
	if (ret)
		return ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;

	*enabled = (sr1 & (SR_WEL | SR_WIP)) == SR_WEL;
	return 0;
}

/**
 * snx_start_job_checked() - snx_start_job(), and see that the chip is idle and has taken it
 * @chip: a prepared chip
 * @job: a program or an erase
 *
 * Return: 0 or an errno.
 */
int snx_start_job_checked(struct snx_chip *chip, enum snx_job job)
{
	bool enabled;
	int ret;

	ret = try_to_enable(chip, job, &enabled);
	if (ret || enabled)
		return ret;

	ret = revive(chip);
	if (ret)
		return ret;

	ret = try_to_enable(chip, job, &enabled);
	if (ret || enabled)
		return ret;

	return snx_report_gone(chip);
}
