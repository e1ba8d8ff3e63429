// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded power cuts in the middle of programs, erases and register writes. With
 * verify=minimal, a cut in a program or erase of the array may go unreported.
 */
#include "board.h"

#define CUTS_PER_PART	200

/* The unit under way may hold anything. */
static void forgive(struct board *b, u32 from, u32 len)
{
	memcpy(b->copy + from, b->cells->array + from, len);
}

static void cut_program(struct board *b)
{
	u32 pages = 1 + random_below(b, 6), cut = random_below(b, pages);
	u32 to = random_below(b, b->part->size / PAGE - pages) * PAGE;
	size_t done;
	int ret;

	board_control(b, "cut-job=%u", cut + 1);
	ret = mtd_write(b->mtd, to, pages * PAGE, &done, b->data);
	if (!b->minimal) {
		CHECK_EQ(b, ret, -EIO);
		CHECK_THAT(b, done, <=, (cut + 1) * PAGE);
	}
	board_program_copy(b, to, cut * PAGE);
	forgive(b, to + cut * PAGE, PAGE);
}

static void cut_erase(struct board *b)
{
	static const u32 sizes[] = { SZ_4K, SZ_32K, SZ_64K };
	const u32 *us = b->part->typical_us;
	/* Where two half blocks are quicker, a whole one is no unit. */
	u32 kinds = ARRAY_SIZE(sizes) - (2 * us[ERASE_32K] < us[ERASE_64K]);
	u32 unit = sizes[random_below(b, kinds)], cut = random_below(b, 2);
	/* Two units that do not make a larger one. */
	u32 from = (2 * random_below(b, b->part->size / unit / 2 - 1) + 1) * unit;
	struct erase_info request = { .addr = from, .len = 2 * unit };
	int ret;

	board_control(b, "cut-job=%u", cut + 1);
	ret = mtd_erase(b->mtd, &request);
	if (!b->minimal) {
		CHECK_EQ(b, ret, -EIO);
		CHECK_EQ(b, request.fail_addr, from + cut * unit);
	}
	memset(b->copy + from, 0xff, cut * unit);
	forgive(b, from + cut * unit, unit);

	/* Leave something for a stray erase to destroy. */
	CHECK(b, board_unchanged(b));
	memcpy(b->cells->array + from, b->data, 2 * unit);
	forgive(b, from, 2 * unit);
}

static void cut_status_write(struct board *b)
{
	u32 len = part_has(b, IS_XMC) && random_below(b, 2) ? top(b, SZ_4K) : 2 * bp0_len(b);
	u32 before = board_stored(b);

	board_control(b, "cut-job=1");
	/* A bus of ones can pass for a chip that is still writing the register. */
	CHECK_THAT(b, board_lock_top(b, len), <, 0);
	CHECK_EQ(b, (board_stored(b) ^ before) & ~(protection_bits(b->part) | SR1_SRP), 0);
}

static void cut_otp(struct board *b)
{
	u32 size = b->part->otp_size, from = random_below(b, b->part->otp_regions) * size;

	board_control(b, "cut-job=1");
	if (random_below(b, 2) || memchr_inv(b->cells->otp + from, 0xff, size)) {
		CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, from, size), -EIO);
	} else {
		CHECK_EQ(b, board_otp_write(b, from, size), -EIO);
		size = PAGE;
	}
	memcpy(b->copy + b->part->size + from, b->cells->otp + from, size);

	/* Only a blank region can be written, so leave some that are. */
	CHECK(b, board_unchanged(b));
	if (random_below(b, 2)) {
		memset(b->cells->otp + from, 0xff, b->part->otp_size);
		board_remember(b);
	}
}

static void nothing_changes_outside_the_unit(struct kunit *test)
{
	static void (* const cuts[])(struct board *b) = {
		cut_program, cut_erase, cut_status_write, cut_program, cut_erase, cut_otp,
	};
	struct board *b = board_start(test, QUAD ":fill=random:busy=20");
	u32 i;

	board_remember(b);
	for (i = 0; i < rounds(CUTS_PER_PART); i++) {
		board_step(b, "cut %u", i);
		board_control(b, "pull=%u", random_below(b, 2));
		cuts[i % ARRAY_SIZE(cuts)](b);
		b->aborted++;
		CHECK(b, !board_state(b)->powered);

		board_control(b, "power=on");
		/* A driver that missed the cut cannot know to wait for the chip. */
		if (b->minimal)
			fsleep(10000);
		if (random_below(b, 2))
			board_rebind(b);
		CHECK_OK(b, board_unlock_all(b));
		CHECK(b, board_reads_array(b, random_below(b, top(b, PAGE)), PAGE));
		CHECK(b, board_unchanged(b));
	}
}

static struct kunit_case power_cuts[] = {
	KUNIT_CASE_PARAM(nothing_changes_outside_the_unit, part_families),
	{}
};

BOARD_SUITE("snx-power-cuts", power_cuts);
