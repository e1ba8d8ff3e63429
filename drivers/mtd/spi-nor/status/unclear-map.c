// SPDX-License-Identifier: GPL-2.0
/*
 * Other software can leave status bits of which the sources do not say what they
 * protect, or that replace the map. The array goes on working where it can, but no
 * lock is built on a guess.
 */
#include "status.h"

#define OP_READ_BLOCK_LOCK	0x3d

/**
 * snx_check_map_in_use() - refuse to go by BP bits that the chip does not go by
 * @chip: the chip
 * @word: its live or its stored status word
 *
 * Return: 0 or -EOPNOTSUPP.
 */
int snx_check_map_in_use(struct snx_chip *chip, u32 word)
{
	if (!(word & chip->part->layout->block_locks))
		return 0;

	snx_err(chip, "WPS is set, and this driver does not manage a lock for each block; clear WPS in the boot loader\n");
	return -EOPNOTSUPP;
}

/**
 * snx_check_map() - can a change of protection start from the status words?
 * @chip: a chip whose registers were just read
 * @persistent: the change concerns the stored word too
 * @frees_all: it leaves nothing protected, which takes no knowledge of the map
 *
 * Return: 0 or -EOPNOTSUPP.
 */
int snx_check_map(struct snx_chip *chip, bool persistent, bool frees_all)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 live = chip->status.now.live;
	u32 stored = persistent ? chip->status.now.stored : live;
	int ret;

	ret = snx_check_map_in_use(chip, live | stored);
	if (ret)
		return ret;
	if (frees_all || (snx_map_is_clear(layout, live) && snx_map_is_clear(layout, stored)))
		return 0;

	snx_err(chip, "it is not known what the status bits of this %s protect; you can only unlock the whole chip\n",
		chip->part->info.name);
	return -EOPNOTSUPP;
}

static int read_block_lock(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_ADDR(3, address, 1),
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_IN(1, buf, 1));

	return snx_exec(chip, &op);
}

/* The first and the last block have a lock for each sector. */
static int touches_block_lock(struct snx_chip *chip, struct snx_range range)
{
	u32 address, step;
	u8 lock;
	int ret;

	for (address = range.start; address < snx_range_end(range);
	     address = round_down(address, step) + step) {
		step = address < SZ_64K || address >= chip->part->size - SZ_64K ? SZ_4K : SZ_64K;
		ret = snx_read_twice_with(chip, read_block_lock, OP_READ_BLOCK_LOCK, address,
					  &lock, 1);
		if (ret)
			return ret;
		if (lock & BIT(0))
			return 1;
	}
	return 0;
}

/* How many bytes of @range the status word may protect. */
static u32 protected_bytes(const struct snx_chip *chip, struct snx_range range)
{
	const struct snx_part *part = chip->part;
	u32 live = chip->status.now.live;
	u32 bytes = snx_range_overlap(snx_decode(part, live & ~part->layout->end_lock), range);
	struct snx_range middle = { SZ_64K, part->size - 2 * SZ_64K };

	if (chip->status.hidden)
		return 0;
	if (live & part->layout->end_lock)
		return max(bytes, range.len - snx_range_overlap(middle, range));
	return bytes;
}

/**
 * snx_is_protected() - might the chip refuse to change any byte of a range?
 * @chip: an idle chip
 * @range: the range
 *
 * This goes by the registers as last read. If they are hidden, only a try can tell.
 *
 * Return: 1, 0 or an errno.
 */
int snx_is_protected(struct snx_chip *chip, struct snx_range range)
{
	if (chip->status.now.live & chip->part->layout->block_locks)
		return touches_block_lock(chip, range);
	return protected_bytes(chip, range) > 0;
}

/**
 * snx_is_all_protected() - is every byte of a range protected?
 * @chip: a chip whose registers were just read
 * @range: the range
 *
 * Return: 1, 0 or -EOPNOTSUPP.
 */
int snx_is_all_protected(struct snx_chip *chip, struct snx_range range)
{
	return snx_check_map_in_use(chip, chip->status.now.live) ?:
	       protected_bytes(chip, range) == range.len;
}
