/* SPDX-License-Identifier: GPL-2.0 */
/* A board with declared partitions, and requests from another process. */
#ifndef SNX_TEST_DECLARATION_H
#define SNX_TEST_DECLARATION_H

#include "board.h"

void board_declare(struct board *b, u32 boot_len, u32 art_len);
struct span best_declared_lock(struct board *b, struct span before);
int in_another_process(struct board *b, int (*request)(struct board *b));

#define board_lift(b, ...)	board_storef(b, "lift", __VA_ARGS__)

/* Requests on such a board. "Elsewhere" is just above the boot loader. */
int write_elsewhere(struct board *b);
int erase_elsewhere(struct board *b);
int unlock_elsewhere(struct board *b);
int lift_boot_loader(struct board *b);
int end_lift(struct board *b);

/* 192 KiB, or as much as leaves room on the smallest chip. */
static inline u32 boot_len(const struct board *b)
{
	return b->part->size > SZ_256K ? 3 * SZ_64K : 3 * SZ_32K;
}

#endif
