// SPDX-License-Identifier: GPL-2.0
/* Before and after a program or an erase, which a chip may ignore in silence. */
#include "mtd.h"

#define OP_READ_BLOCK_LOCK	0x3d

/* The first and the last block have a lock for each sector. */
static int touches_block_lock(struct snx_chip *chip, struct snx_range range)
{
	u32 address, step;
	u8 lock;
	int ret;

	for (address = range.start; address < snx_range_end(range);
	     address = round_down(address, step) + step) {
		step = address < SZ_64K || address >= chip->part->size - SZ_64K ? SZ_4K : SZ_64K;
		ret = snx_read_twice_with(chip, snx_read_reply, OP_READ_BLOCK_LOCK, address, &lock,
					  1);
		if (ret)
			return ret;
		if (lock & BIT(0))
			return 1;
	}
	return 0;
}

/* How many bytes of @range the status word may protect. */
u32 snx_protected_bytes(const struct snx_chip *chip, struct snx_range range)
{
	const struct snx_part *part = chip->part;
	u32 live = chip->status.now.live;
	u32 bytes = snx_range_overlap(snx_decode(part, live & ~part->layout->end_lock), range);
	struct snx_range middle = { SZ_64K, part->size - 2 * SZ_64K };

	if (chip->status.hidden & snx_protection_bits(part->layout))
		return 0;
	if (live & part->layout->end_lock)
		return max(bytes, range.len - snx_range_overlap(middle, range));
	return bytes;
}

/*
 * Might the chip refuse to change any byte of @range? This goes by the registers as
 * last read; if they are hidden, only a try can tell. Return: 1, 0 or an errno.
 */
int snx_is_protected(struct snx_chip *chip, struct snx_range range)
{
	if (chip->status.now.live & chip->part->layout->block_locks)
		return touches_block_lock(chip, range);
	return snx_protected_bytes(chip, range) > 0;
}

/* SR1 with a lock in it is no more like an empty bus than the ID is, and shows a dip too. */
static int check_still_locked(struct snx_chip *chip)
{
	u8 sr1;
	int ret;

	ret = snx_read_status_register(chip, SNX_REG_SR1, &sr1);
	if (ret)
		return ret;

	return (sr1 & ~SR_WEL) == snx_byte_of(chip->status.now.live, SNX_REG_SR1) ? 0 : -EAGAIN;
}

/*
 * Another master may have left a job running, or an FPGA may have put the chip to
 * sleep. A dip in the supply may have taken the lock off what is declared.
 */
int snx_await_idle(struct snx_chip *chip)
{
	unsigned int tries = 0;
	int ret;

	do {
		if (chip->declared.count && chip->status.now.live & SNX_SR1_MASK)
			ret = check_still_locked(chip);
		else
			ret = snx_check_present(chip);
	} while (snx_try_again(chip, &ret, &tries));
	return ret;
}

/*
 * Return: -EROFS if any byte of @range is protected, 0 or an errno. Without @ask_chip,
 * the registers as last read are enough to allow it, but never to refuse it.
 */
int snx_ensure_writable(struct snx_chip *chip, struct snx_range range, bool ask_chip)
{
	struct snx_range locked;
	int ret;

	ret = snx_end_orphaned_lift(chip) ?: snx_check_permitted(chip, range);
	if (ret)
		return ret;

	if (!ask_chip) {
		ret = snx_is_protected(chip, range);
		if (ret <= 0)
			return ret;
	}

	ret = snx_status_refresh_if_changed(chip);
	if (ret)
		return ret;

	ret = snx_is_protected(chip, range);
	if (ret <= 0)
		return ret;

	/* That says why a block is locked which the BP bits leave free. */
	if (snx_check_map_in_use(chip, chip->status.now.live))
		return -EROFS;

	locked = snx_decode(chip->part, chip->status.now.live);
	snx_err(chip, "0x%06x+0x%x touches the protected range 0x%06x+0x%x; run flash_unlock first\n",
		range.start, range.len, locked.start, locked.len);
	return -EROFS;
}

/*
 * Ask a chip that was never seen busy with @range for a reason. @wel_left receives
 * whether the write enable was unused, as after a dropped command.
 *
 * Return: 0 if it gives none, so that only the cells can tell; -EAGAIN; or an errno.
 */
int snx_explain_unseen_job(struct snx_chip *chip, struct snx_range range, bool *wel_left)
{
	bool failed = chip->job.failed;
	u8 sr1;
	int ret;

	ret = snx_read_register(chip, SPINOR_OP_RDSR, &sr1);
	if (ret)
		return ret;
	*wel_left = sr1 & SR_WEL;

	ret = snx_check_present(chip) ?: snx_command(chip, SPINOR_OP_WRDI);
	if (ret)
		return ret;

	ret = snx_ensure_writable(chip, range, true);
	if (ret)
		return ret;

	/* If the chip never got the command, its flag is that of an earlier job. */
	chip->job.failed = failed && !*wel_left;
	return snx_check_fail_flag(chip);
}
