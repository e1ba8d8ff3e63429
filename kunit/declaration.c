// SPDX-License-Identifier: GPL-2.0
/* A board with declared partitions, and requests from another process. */
#include <linux/kthread.h>
#include <linux/sched/task.h>

#include "declaration.h"

/**
 * board_declare() - give the chip a router's partitions, and declare those at its ends
 * @b: a board with no driver bound
 * @boot_len: of "u-boot", at the bottom; 0 leaves it undeclared
 * @art_len: of "art", at the top; likewise
 *
 * @b->mtd will be a partition that spans the chip.
 */
void board_declare(struct board *b, u32 boot_len, u32 art_len)
{
	static const char * const names[] = { "", "u-boot", "art", "u-boot,art" };
	u32 art_size = art_len ?: SZ_64K;

	b->partitions[0] = (struct mtd_partition){ .name = dev_name(&b->spi->dev) };
	b->partitions[1] = (struct mtd_partition){ .name = "u-boot", .size = boot_len ?: SZ_64K,
						   .mask_flags = MTD_WRITEABLE };
	b->partitions[2] = (struct mtd_partition){ .name = "art", .size = art_size,
						   .offset = top(b, art_size) };
	b->layout = (struct flash_platform_data){ .parts = b->partitions, .nr_parts = 3 };
	b->spi->dev.platform_data = &b->layout;

	b->declared[0] = (struct span){ 0, boot_len };
	b->declared[1] = (struct span){};
	if (art_len)
		b->declared[1] = (struct span){ top(b, art_len), b->part->size };
	board_set_parameter(b, "keep_protected", names[!!boot_len + 2 * !!art_len]);
}

static bool adds_only_declared(struct board *b, struct span lock, struct span before)
{
	u32 at = lock.start;
	int round;

	/* The three may touch in any order. */
	for (round = 0; round < 3; round++) {
		if (span_holds(b->declared[0], (struct span){ at, at + 1 }))
			at = b->declared[0].end;
		if (span_holds(before, (struct span){ at, at + 1 }))
			at = before.end;
		if (span_holds(b->declared[1], (struct span){ at, at + 1 }))
			at = b->declared[1].end;
	}
	return at >= lock.end && span_holds(lock, before);
}

/* By the datasheet's tables, the most that the lock @before can be widened to. */
struct span best_declared_lock(struct board *b, struct span before)
{
	u32 word = 0, burnt = board_stored(b) & (EON_TB | EON_4KBL);
	struct span best = before;

	do {
		struct span lock = protected_by(b->part, word | burnt);

		if (!is_printed(b->part, word | burnt) || !adds_only_declared(b, lock, before))
			continue;
		if (span_len(lock) > span_len(best) ||
		    (span_len(lock) == span_len(best) && !lock.start))
			best = lock;
	} while (next_subset(&word, protection_bits(b->part)));
	return best;
}

int write_elsewhere(struct board *b)
{
	return board_write(b, boot_len(b), 16);
}

int erase_elsewhere(struct board *b)
{
	return board_erase(b, boot_len(b), SZ_4K);
}

int unlock_elsewhere(struct board *b)
{
	return mtd_unlock(b->mtd, boot_len(b), SZ_4K);
}

int lift_boot_loader(struct board *b)
{
	return board_lift(b, "0 4k 0 0\n");
}

int end_lift(struct board *b)
{
	return board_lift(b, "End\n");
}

struct errand {
	struct board *b;
	int (*request)(struct board *b);
	struct completion started;
};

static int run_errand(void *data)
{
	struct errand *errand = data;

	complete(&errand->started);
	return errand->request(errand->b);
}

/* That process has exited when this returns. */
int in_another_process(struct board *b, int (*request)(struct board *b))
{
	struct errand errand = { b, request, COMPLETION_INITIALIZER_ONSTACK(errand.started) };
	struct task_struct *task = kthread_create(run_errand, &errand, "snx-other");
	int ret;

	CHECK_OK(b, PTR_ERR_OR_ZERO(task));
	get_task_struct(task);
	wake_up_process(task);
	wait_for_completion(&errand.started);
	ret = kthread_stop(task);
	put_task_struct(task);
	return ret;
}
