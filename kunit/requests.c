// SPDX-License-Identifier: GPL-2.0
#include "requests.h"

/* The requests work on these sectors, and on the start of the OTP. */
#define WRITE_AT	(SZ_4K + 200)
#define ERASE_AT	SZ_8K
#define LEN		400

static int read_array(struct board *b)
{
	return board_read(b, ERASE_AT, LEN);
}

static bool array_was_read(struct board *b)
{
	return !memcmp(b->buffer, b->cells->array + ERASE_AT, LEN);
}

static int write_array(struct board *b)
{
	return board_write(b, WRITE_AT, LEN);
}

static bool array_was_written(struct board *b)
{
	return !memcmp(b->cells->array + WRITE_AT, b->data, LEN);
}

static int erase_array(struct board *b)
{
	return board_erase(b, ERASE_AT, SZ_8K);
}

static bool array_was_erased(struct board *b)
{
	return board_is_blank(b, ERASE_AT, SZ_8K);
}

static int lock_top(struct board *b)
{
	return board_lock_top(b, bp0_len(b));
}

static bool top_is_locked(struct board *b)
{
	return board_protects(b, top(b, bp0_len(b)), bp0_len(b)) &&
	       board_will_protect(b, top(b, bp0_len(b)), bp0_len(b));
}

static int ask_if_locked(struct board *b)
{
	int ret = mtd_is_locked(b->mtd, top(b, bp0_len(b)), bp0_len(b));

	CHECK(b, ret);
	return min(ret, 0);
}

static bool nothing_is_locked(struct board *b)
{
	return board_protects(b, 0, 0) && board_will_protect(b, 0, 0);
}

static int lock_bottom(struct board *b)
{
	return mtd_lock(b->mtd, 0, smallest_lock(b));
}

static void lock_bottom_for_now(struct board *b)
{
	board_use_volatile_locks(b);
	CHECK_OK(b, lock_bottom(b));
}

static bool bottom_is_locked_for_now(struct board *b)
{
	return board_protects(b, 0, smallest_lock(b)) && board_will_protect(b, 0, 0);
}

static int read_otp(struct board *b)
{
	return board_otp_read(b, 0, LEN);
}

static bool otp_was_read(struct board *b)
{
	return !memcmp(b->buffer, b->cells->otp, LEN);
}

static int write_otp(struct board *b)
{
	return board_otp_write(b, 100, LEN);
}

static bool otp_was_written(struct board *b)
{
	return !memcmp(b->cells->otp + 100, b->data, LEN);
}

static int erase_otp(struct board *b)
{
	return mtd_erase_user_prot_reg(b->mtd, 0, b->part->otp_size);
}

static bool otp_was_erased(struct board *b)
{
	return !memchr_inv(b->cells->otp, 0xff, b->part->otp_size);
}

static int lock_otp(struct board *b)
{
	return mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size);
}

static bool otp_is_locked(struct board *b)
{
	return board_stored(b) & b->part->otp_locks[0];
}

static bool both_are_locked(struct board *b)
{
	return otp_is_locked(b) && bottom_is_locked_for_now(b);
}

static int list_otp(struct board *b)
{
	size_t len;

	return mtd_get_user_prot_info(b->mtd, PAGE, &len, (struct otp_info *)b->buffer);
}

static bool otp_was_listed(struct board *b)
{
	const struct otp_info *info = (struct otp_info *)b->buffer;

	return info->length == b->part->otp_size && !info->locked;
}

static int show_range(struct board *b)
{
	return board_show(b, "protected_range");
}

static bool range_was_shown(struct board *b)
{
	char len[16];

	snprintf(len, sizeof(len), " 0x%06x", bp0_len(b));
	return strstr(b->text, len);
}

static int set_pin(struct board *b)
{
	return board_store(b, "pin_function", "reset");
}

static bool pin_is_set(struct board *b)
{
	return board_live(b) & ~board_stored(b) & (EON_HRSW | XMC_HRSW);
}

static int lock_down(struct board *b)
{
	return board_store(b, "lock_down", "1");
}

static bool is_locked_down(struct board *b)
{
	return board_live(b) & XMC_SRP1 && top_is_locked(b);
}

static int burn_tb(struct board *b)
{
	board_set_parameter(b, "allow_permanent", "1");
	return board_store(b, "make_permanent", "bottom-protection");
}

static bool tb_is_burnt(struct board *b)
{
	return board_stored(b) == EON_TB;
}

static int sleep_and_wake(struct board *b)
{
	CHECK_OK(b, board_suspend(b));
	return board_resume(b);
}

static int set_range(struct board *b)
{
	snprintf(b->text, PAGE, "%u %u", top(b, bp0_len(b)), bp0_len(b));
	return board_store(b, "protected_range", b->text);
}

static int store_hfm(struct board *b)
{
	return board_store(b, "stored_settings", "high-frequency-mode on");
}

static bool hfm_is_stored(struct board *b)
{
	return board_live(b) & board_stored(b) & XMC_HFM;
}

static void use_srp(struct board *b)
{
	board_set_parameter(b, "quad_wp", "1");
}

static void sleep_without_power(struct board *b)
{
	lock_bottom_for_now(b);
	CHECK_OK(b, board_suspend(b));
	board_control(b, "power=cycle");
}

static bool is_bound(struct board *b)
{
	return b->mtd->size == b->part->size && board_is_at_rest(b);
}

static void unbind_asleep(struct board *b)
{
	board_unbind(b);
	board_control(b, "state=asleep");
}

#define FLEETING	.fleeting = true

const struct request_kind request_kinds[] = {
	{ read_array, array_was_read, .of_array = true },
	{ write_array, array_was_written, .of_array = true },
	{ erase_array, array_was_erased, .of_array = true },
	{ lock_top, top_is_locked, 0, 0, use_srp },
	{ set_range, top_is_locked, 0, SR1_BP1 },
	{ board_unlock_all, nothing_is_locked, 0, SR1_BP0 },
	{ board_unlock_all, nothing_is_locked, IS_XMC,
	  SR1_SRP | XMC_CMP | SR1_BP1 | SR1_BP0 | XMC_SEC },
	{ ask_if_locked, top_is_locked, 0, SR1_BP0 },
	{ lock_bottom, bottom_is_locked_for_now, HAS_VOLATILE, 0, board_use_volatile_locks,
	  FLEETING },
	{ read_otp, otp_was_read },
	{ write_otp, otp_was_written },
	{ erase_otp, otp_was_erased },
	{ list_otp, otp_was_listed },
	{ lock_otp, otp_is_locked, .burns = true },
	{ lock_otp, both_are_locked, HAS_VOLATILE, 0, lock_bottom_for_now, true, FLEETING },
	{ show_range, range_was_shown, 0, SR1_BP0 },
	{ set_pin, pin_is_set, HAS_SR3, FLEETING },
	{ lock_down, is_locked_down, IS_XMC, SR1_SRP | SR1_BP0, FLEETING },
	{ burn_tb, tb_is_burnt, HAS_BOOT_LOCK, .burns = true },
	{ store_hfm, hfm_is_stored, HAS_HFM },
	{ sleep_and_wake, top_is_locked, 0, SR1_BP0, .never_fails = true },
	{ board_resume, bottom_is_locked_for_now, HAS_VOLATILE, 0, sleep_without_power, FLEETING,
	  .never_fails = true },
	{ board_try_bind, is_bound, 0, 0, unbind_asleep },
	{}
};

/**
 * request_set_up() - put the board where a request starts from
 * @b: the board
 * @kind: the request
 */
void request_set_up(struct board *b, const struct request_kind *kind)
{
	board_reset(b, kind->status);
	memset(b->cells->array + SZ_4K, 0xff, SZ_4K);
	memcpy(b->cells->array + ERASE_AT, b->data + SZ_8K, SZ_8K);
	memset(b->cells->otp, 0xff, otp_total(b));
	memcpy(b->cells->otp, b->data + SZ_4K, 100);
	memset(b->buffer, 0, LEN);
	board_set_parameter(b, "quad_wp", "0");
	board_bind(b);
	if (kind->prepare)
		kind->prepare(b);
	board_clear_counters(b);
}
