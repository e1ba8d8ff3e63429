/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver finds out about the board while it uses the chip. */
#ifndef SNX_LEARNT_H
#define SNX_LEARNT_H

#include <linux/types.h>

struct snx_chip;
struct spi_mem_dirmap_desc;

/**
 * struct snx_reads - how far reads of the array can be trusted; written by status/ and mtd/
 * @window: the newest direct mapping for reads, or NULL
 * @stock: the opcode with which the stock driver would read this board on one line
 * @reference: the opcode, 03h or 0Bh, that faster reads are compared with
 * @heard: @reference is known to reach the chip
 * @proven: the read mode has given the same data as @reference
 * @hopeless: no mode has, so only @reference is used
 */
struct snx_reads {
	struct spi_mem_dirmap_desc *window;
	u8 stock;
	u8 reference;
	bool heard;
	bool proven;
	bool hopeless;
};

/**
 * struct snx_learnt - what the board has turned out to be like; written by chip/ and mtd/
 * @dropped: the opcodes that do not reach the chip
 * @reads: for the read mode
 * @program_proven: the program mode has written the right data
 * @progress_proven: &snx_part.progress has been seen to follow a job
 * @progress_misses: how often it has not
 * @suspend_misses: suspends in a row that the chip did not follow
 * @slow: a job has outlasted the datasheet's maximum
 * @ever_busy: the chip has been seen at work
 * @emulated: it ends its jobs at once, and leaves WEL set
 */
struct snx_learnt {
	DECLARE_BITMAP(dropped, 256);
	struct snx_reads reads;
	bool program_proven;
	bool progress_proven;
	u8 progress_misses;
	u8 suspend_misses;
	bool slow;
	bool ever_busy;
	bool emulated;
};

/* dropped.c */
bool snx_is_dropped(const struct snx_chip *chip, u8 opcode);
void snx_note_dropped(struct snx_chip *chip, u8 opcode);

#endif
