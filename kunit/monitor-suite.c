// SPDX-License-Identifier: GPL-2.0
/* Behind a bus monitor the array works, and locks and OTP work or are absent. */
#include "board.h"

/* Return: true if it has worked, and false if it is absent. */
static bool has_worked(struct board *b, int ret)
{
	if (ret != -EOPNOTSUPP)
		CHECK_OK(b, ret);
	return !ret;
}

static void check_locks(struct board *b)
{
	u32 live = board_live(b), stored = board_stored(b);
	u32 len = 2 * bp0_len(b);

	if (!has_worked(b, board_lock_top(b, len))) {
		CHECK_EQ(b, board_live(b), live);
		CHECK_EQ(b, board_stored(b), stored);
		return;
	}

	CHECK(b, board_protects(b, top(b, len), len) && board_will_protect(b, top(b, len), len));
	CHECK_EQ(b, mtd_is_locked(b->mtd, top(b, len), len), 1);

	/* A lock that could not be undone would be worse than none. */
	board_rebind(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK(b, board_protects(b, 0, 0) && board_will_protect(b, 0, 0));
}

static void check_otp(struct board *b)
{
	u32 stored = board_stored(b);
	u32 size = b->part->otp_size;

	if (has_worked(b, board_otp_read(b, 0, 16)))
		CHECK_OK(b, memcmp(b->buffer, b->cells->otp, 16));
	if (has_worked(b, board_otp_write(b, 16, 16)))
		CHECK_OK(b, memcmp(b->cells->otp + 16, b->data, 16));
	if (has_worked(b, mtd_erase_user_prot_reg(b->mtd, 0, size)))
		CHECK(b, !memchr_inv(b->cells->otp, 0xff, size));

	b->burnt = has_worked(b, mtd_lock_user_prot_reg(b->mtd, 0, size));
	CHECK_EQ(b, board_stored(b), stored | (b->burnt ? b->part->otp_locks[0] : 0));
}

static void try_board(struct board *b, const char *monitor, u32 pull, bool blank)
{
	board_fit(b, "busy=1:%s:pull=%u:%s", monitor, pull, blank ? "tx=1" : QUAD);
	if (!blank) {
		memcpy(b->cells->otp, b->data + SZ_4K, 16);
		memset(b->cells->array + top(b, SZ_4K), 0x5a, SZ_4K);
	}
	board_bind(b);
	check_locks(b);
	check_otp(b);
	CHECK(b, !blank || board_is_blank(b, top(b, SZ_4K), SZ_4K));
	board_check_works(b);
}

static void monitor_passes_only_what_stock_sends(struct kunit *test)
{
	u32 i;

	for (i = 0; i < 8; i++)
		try_board(test->priv, i & 4 ? "monitor=2" : "monitor=1", i & 1, i & 2);
}

/* Each of these is ours alone. */
static void monitor_drops_one_opcode(struct kunit *test)
{
	static const u8 opcodes[] = {
		0x09, 0x11, 0x15, 0x31, 0x3a, 0x42, 0x44, 0x48, 0x4b, 0x50, 0x66, 0x95, 0x99, 0xab,
		0xc0,
	};
	char monitor[16];
	u32 i;

	for (i = 0; i < 2 * ARRAY_SIZE(opcodes); i++) {
		struct board *b = test->priv;

		/* No answer to 48h is promised, so ones pass for blank OTP. */
		if (opcodes[i / 2] == 0x48 && i & 1 && part_has(b, IS_XMC))
			continue;

		snprintf(monitor, sizeof(monitor), "ignore=%#x", opcodes[i / 2]);
		try_board(b, monitor, i & 1, false);
	}
}

/* Taken for the OTP-mode register, BP1 would be TB, and move the lock to the bottom. */
static void sr1_is_not_taken_for_the_otp_register(struct kunit *test)
{
	struct board *b = test->priv;
	u32 pull;

	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, "sr1=0x08:ignore=0x3a:pull=%u", pull);
		board_bind(b);
		CHECK_EQ(b, board_live(b) & 0xff, SR1_BP1);
		CHECK_OK(b, board_write(b, 0, PAGE));
		CHECK_THAT(b, board_write(b, top(b, PAGE), PAGE), <, 0);
		CHECK_EQ(b, mtd_is_locked(b->mtd, 0, PAGE), -EOPNOTSUPP);
		CHECK(b, !board_has_file(b, "protected_range"));
	}
}

static struct kunit_case monitor[] = {
	KUNIT_CASE_PARAM(monitor_passes_only_what_stock_sends, part_families),
	KUNIT_CASE_PARAM(monitor_drops_one_opcode, part_families),
	KUNIT_CASE_PARAM(sr1_is_not_taken_for_the_otp_register, boot_lock_parts),
	{}
};

BOARD_SUITE("snx-monitor", monitor);
