// SPDX-License-Identifier: GPL-2.0
/* User OTP and the unique ID. */
#include <linux/nvmem-consumer.h>

#include "board.h"

static void check_info(struct board *b, u32 locked_regions)
{
	struct otp_info info[4];
	size_t len;
	u32 i;

	CHECK_OK(b, mtd_get_user_prot_info(b->mtd, sizeof(info), &len, info));
	CHECK_EQ(b, len, b->part->otp_regions * sizeof(*info));
	CHECK_OK(b, board_show(b, "otp_locked"));
	for (i = 0; i < b->part->otp_regions; i++) {
		CHECK_EQ(b, info[i].start, i * b->part->otp_size);
		CHECK_EQ(b, info[i].length, b->part->otp_size);
		CHECK_EQ(b, info[i].locked, locked_regions >> i & 1);
		CHECK_EQ(b, b->text[2 * i] - '0', locked_regions >> i & 1);
	}
}

static void write_read_and_erase(struct board *b)
{
	u32 len = otp_total(b) - 5, last = otp_total(b) - b->part->otp_size;
	u8 *expected;

	board_remember(b);
	expected = b->copy + b->part->size;
	check_info(b, 0);

	CHECK_OK(b, board_otp_write(b, 5, len));
	memcpy(expected + 5, b->data, len);
	CHECK(b, board_unchanged(b) && board_is_at_rest(b));
	CHECK_OK(b, board_otp_read(b, 3, len));
	CHECK_OK(b, memcmp(b->buffer, expected + 3, len));

	CHECK_OK(b, mtd_erase_user_prot_reg(b->mtd, last, b->part->otp_size));
	memset(expected + last, 0xff, b->part->otp_size);
	CHECK(b, board_unchanged(b) && board_is_at_rest(b));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void across_pages_and_regions(struct kunit *test)
{
	write_read_and_erase(board_start(test, "fill=0x5a"));
	write_read_and_erase(board_start(test, QUAD ":fill=0x5a"));
	write_read_and_erase(board_start(test, "plain:max-transfer=16"));
}

static void lock_burns_one_bit(struct kunit *test)
{
	struct board *b = board_start(test, QUAD);
	u32 region, other, size = b->part->otp_size;

	for (region = 0; region < b->part->otp_regions; region++) {
		board_reset(b, 0);
		board_bind(b);
		other = board_stored(b);
		CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, region * size, size));
		CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, region * size, size));
		b->burnt = 1;
		CHECK_EQ(b, board_stored(b), other | b->part->otp_locks[region]);
		CHECK_EQ(b, board_counters(b)->nv_writes, 1);
		check_info(b, BIT(region));

		board_remember(b);
		CHECK_EQ(b, board_otp_write(b, 0, otp_total(b)), -EROFS);
		CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, otp_total(b)), -EROFS);
		CHECK(b, board_unchanged(b));
		for (other = 0; other < b->part->otp_regions; other++)
			CHECK_EQ(b, board_otp_write(b, other * size, 1),
				 other == region ? -EROFS : 0);
		board_check_works(b);
	}
}

static void lock_keeps_the_protection(struct kunit *test)
{
	struct board *b = test->priv;
	int reading;

	for (reading = 0; reading < 8; reading++) {
		u32 live, stored;

		board_fit(b, "sr1=0x04:volatile-clears=%d:nv-reloads=%d:otp-sr-aliases=%d",
			  reading & 1, reading >> 1 & 1, reading >> 2);
		board_bind(b);
		if (part_has(b, HAS_VOLATILE)) {
			board_use_volatile_locks(b);
			CHECK_OK(b, board_unlock_all(b));
			CHECK_OK(b, mtd_lock(b->mtd, 0, smallest_lock(b)));
			board_rebind(b);
		}

		live = board_live(b);
		stored = board_stored(b);
		CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size));
		b->burnt = 1;
		CHECK_EQ(b, board_stored(b), stored | b->part->otp_locks[0]);
		CHECK_EQ(b, board_otp_write(b, 0, 16), -EROFS);

		/* There the volatile TB has to be written again, and SPL0 must not go with it. */
		if (!part_has(b, HAS_PPB) || (reading & 3) != 3)
			live |= b->part->otp_locks[0];
		CHECK_EQ(b, board_live(b), live);
	}
}

static void en25qa32b_volatile_otp_lock_is_not_a_burnt_one(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	board_start(test, "live-otp-sr=0x06");
	check_info(b, BIT(1) | BIT(2));
	CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 512, 512));
	b->burnt = 1;
	CHECK_EQ(b, board_stored(b), b->part->otp_locks[1]);
	check_info(b, BIT(1) | BIT(2));

	/* After PPB the other one can no longer be burnt. */
	board_set_parameter(b, "allow_permanent", "1");
	CHECK_OK(b, board_store(b, "make_permanent", "freeze-protection"));
	b->burnt = 2;
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 1024, 512), -EPERM);
	CHECK_OK(b, mtd_lock_user_prot_reg(b->mtd, 512, 512));
}

static void with_the_array_protected(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x04");

	if (!part_has(b, HAS_PPB)) {
		write_read_and_erase(b);
		return;
	}

	board_watch_log(b);
	CHECK_EQ(b, board_otp_write(b, 0, 1), -EBUSY);
	CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, 512), -EBUSY);
	CHECK_EQ(b, board_logged(b, "only while the array is unprotected"), 2);
	CHECK_OK(b, board_otp_read(b, 0, 1));
	CHECK(b, board_protects(b, top(b, SZ_64K), SZ_64K));
}

static void ignored_commands_are_errors(struct kunit *test)
{
	struct board *b = board_start(test, "");
	/* Commands that the array does not need may be dropped on purpose. */
	int err = part_has(b, IS_EON) ? -EIO : -EOPNOTSUPP;
	bool eon = part_has(b, IS_EON);

	board_control(b, "ignore=%u", eon ? 0x02 : 0x42);
	CHECK_EQ(b, board_otp_write(b, 0, 16), err);
	CHECK(b, board_is_at_rest(b));

	b->cells->otp[7] = 0;
	board_control(b, "ignore=%u", eon ? 0x20 : 0x44);
	CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, 0, b->part->otp_size), err);
	board_control(b, "ignore=%u", eon ? 0x01 : 0x31);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size), err);
	CHECK(b, board_is_at_rest(b));
}

static void lock_and_erase_take_whole_regions(struct kunit *test)
{
	struct board *b = board_start(test, "");
	const size_t size = b->part->otp_size;
	const struct {
		loff_t from;
		size_t len;
	} bad[] = {
		{ 0, 1 }, { 1, size }, { 0, otp_total(b) + size }, { otp_total(b), size },
		{ size, -size }, { -(loff_t)size, 2 * size }, { 1LL << 32, size },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		board_step(b, "range %d", i);
		CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, bad[i].from, bad[i].len), -EINVAL);
		CHECK_EQ(b, mtd_erase_user_prot_reg(b->mtd, bad[i].from, bad[i].len), -EINVAL);
	}
	CHECK_EQ(b, board_counters(b)->busy_ns, 0);
}

static void written_bytes_are_not_written_over(struct kunit *test)
{
	struct board *b = board_start(test, "");
	u32 last = otp_total(b) - 1;

	/* The clash is in the last page, so every page before it could have been written. */
	b->cells->otp[last] = 0x5a;
	b->data[last] = 0x0a;
	board_remember(b);
	board_watch_log(b);
	CHECK_EQ(b, board_otp_write(b, 0, otp_total(b)), -EEXIST);
	CHECK_EQ(b, board_logged(b, "is written already"), 1);
	CHECK(b, board_unchanged(b) && board_is_at_rest(b));

	b->data[last] = 0xff;
	CHECK_OK(b, board_otp_write(b, 0, otp_total(b)));
	CHECK_EQ(b, b->cells->otp[last], 0x5a);

	/* The same data again changes nothing. */
	b->data[last] = 0x5a;
	CHECK_OK(b, board_otp_write(b, 0, otp_total(b)));
	CHECK_OK(b, memcmp(b->cells->otp, b->data, otp_total(b)));
}

static void refusals_are_explained(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "busy=1");
	board_set_status(b, b->part->otp_locks[0]);
	board_bind(b);
	board_watch_log(b);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, 100), -EINVAL);
	CHECK_EQ(b, board_logged(b, "in whole regions"), 1);
	CHECK_EQ(b, board_otp_write(b, 0, 1), -EROFS);
	CHECK_EQ(b, board_logged(b, "OTP region 0 is locked"), 1);
}

static void delivered_with_a_region_locked(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "busy=1");
	board_set_status(b, b->part->otp_locks[0] | SR1_BP0);
	board_bind(b);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_EQ(b, board_stored(b) & ~(3 << 21), b->part->otp_locks[0]);
	if (b->part->otp_regions > 1) {
		CHECK_OK(b, board_otp_write(b, b->part->otp_size, 16));
		CHECK_OK(b, memcmp(b->cells->otp + b->part->otp_size, b->data, 16));
	}
}

static void unique_id_is_the_factory_otp(struct kunit *test)
{
	struct board *b = test->priv;
	u32 id_len = b->part->unique_id_len;
	struct otp_info info;
	char text[32];
	size_t len;

	board_fit(b, "max-transfer=16");
	memcpy(b->cells->unique_id, b->data, id_len);
	board_bind(b);
	if (!id_len) {
		CHECK_EQ(b, mtd_get_fact_prot_info(b->mtd, sizeof(info), &len, &info), -EOPNOTSUPP);
		return;
	}

	CHECK_EQ(b, mtd_get_fact_prot_info(b->mtd, 1, &len, &info), -ENOSPC);
	CHECK_OK(b, mtd_get_fact_prot_info(b->mtd, sizeof(info), &len, &info));
	CHECK(b, len == sizeof(info) && !info.start && info.length == id_len && info.locked);
	CHECK_OK(b, mtd_read_fact_prot_reg(b->mtd, 2, 100, &len, b->buffer));
	CHECK_EQ(b, len, id_len - 2);
	CHECK_OK(b, memcmp(b->buffer, b->data + 2, len));
	CHECK_EQ(b, mtd_read_fact_prot_reg(b->mtd, -1, 1, &len, b->buffer), -EINVAL);

	snprintf(text, sizeof(text), "%*phN", id_len, b->data);
	CHECK(b, board_shows(b, "unique_id", text));
}

static void lock_under_frozen_registers(struct board *b, const char *options)
{
	board_start(b->test, options);
	CHECK(b, board_live(b) & ~board_stored(b) & b->part->otp_locks[0]);
	CHECK_EQ(b, mtd_lock_user_prot_reg(b->mtd, 0, b->part->otp_size), -EPERM);
}

/* These are the parts on which an OTP lock can be volatile. */
static void frozen_volatile_lock_does_not_pass_for_burnt(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	lock_under_frozen_registers(b, "sr1=0x80:live-otp-sr=0x80");
	b->part = datasheet_of("xm25qh16c");
	lock_under_frozen_registers(b, "volatile-lb-burns=0:sr1=0x80:wp=0:live-sr2=0x08");
	lock_under_frozen_registers(b, "volatile-lb-burns=0:live-sr2=0x09");
}

#if IS_ENABLED(CONFIG_NVMEM)

/**
 * struct wanted_nvmem - what nvmem_device_find() is to look for
 * @chip: its parent, or that one's
 * @name: without the number at its end
 */
struct wanted_nvmem {
	struct device *chip;
	const char *name;
};

static int is_wanted_nvmem(struct device *dev, const void *data)
{
	const struct wanted_nvmem *wanted = data;

	if (!strstarts(dev_name(dev), wanted->name))
		return false;
	while (dev && dev != wanted->chip)
		dev = dev->parent;
	return !!dev;
}

/* No check may end the test while it holds the device. */
static void hold_nvmem_across_an_unbind(struct board *b, const char *name, const u8 *cells)
{
	struct wanted_nvmem wanted = { &b->spi->dev, name };
	struct nvmem_device *nvmem;
	int bound, unbound;

	board_step(b, "%s", name);
	board_bind(b);
	nvmem = nvmem_device_find(&wanted, is_wanted_nvmem);
	CHECK_OK(b, PTR_ERR_OR_ZERO(nvmem));
	bound = nvmem_device_read(nvmem, 0, 8, b->buffer);
	board_unbind(b);
	board_clear_counters(b);
	unbound = nvmem_device_read(nvmem, 0, 8, b->buffer + 8);
	nvmem_device_put(nvmem);

	CHECK_EQ(b, bound, 8);
	CHECK_OK(b, memcmp(b->buffer, cells, 8));
	CHECK_THAT(b, unbound, <, 0);
	CHECK_EQ(b, board_counters(b)->operations, 0);
}

static void nvmem_consumer_outlasts_the_binding(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "busy=1");
	memcpy(b->cells->otp, b->data, 8);
	hold_nvmem_across_an_unbind(b, "user-otp", b->cells->otp);
	if (b->part->unique_id_len)
		hold_nvmem_across_an_unbind(b, "factory-otp", b->cells->unique_id);
}

#endif

static struct kunit_case otp[] = {
	KUNIT_CASE_PARAM(across_pages_and_regions, all_parts),
	KUNIT_CASE_PARAM(lock_burns_one_bit, all_parts),
	KUNIT_CASE_PARAM(lock_keeps_the_protection, all_parts),
	KUNIT_CASE(en25qa32b_volatile_otp_lock_is_not_a_burnt_one),
	KUNIT_CASE_PARAM(with_the_array_protected, all_parts),
	KUNIT_CASE_PARAM(ignored_commands_are_errors, all_parts),
	KUNIT_CASE_PARAM(lock_and_erase_take_whole_regions, all_parts),
	KUNIT_CASE_PARAM(written_bytes_are_not_written_over, all_parts),
	KUNIT_CASE_PARAM(refusals_are_explained, all_parts),
	KUNIT_CASE_PARAM(delivered_with_a_region_locked, all_parts),
	KUNIT_CASE_PARAM(unique_id_is_the_factory_otp, all_parts),
	KUNIT_CASE(frozen_volatile_lock_does_not_pass_for_burnt),
#if IS_ENABLED(CONFIG_NVMEM)
	KUNIT_CASE_PARAM(nvmem_consumer_outlasts_the_binding, part_families),
#endif
	{}
};

BOARD_SUITE("snx-otp", otp);
