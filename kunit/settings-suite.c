// SPDX-License-Identifier: GPL-2.0
/* The settings in sysfs, volatile and permanent. */
#include "board.h"

static void files_match_the_part(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_EQ(b, board_has_file(b, "drive_strength"), part_has(b, HAS_SR3));
	CHECK_EQ(b, board_has_file(b, "pin_function"), part_has(b, HAS_SR3));
	CHECK_EQ(b, board_has_file(b, "high_frequency_mode"), part_has(b, HAS_HFM));
	CHECK_EQ(b, board_has_file(b, "lock_down"), part_has(b, IS_XMC));
	CHECK_EQ(b, board_has_file(b, "lock_persistence"), part_has(b, HAS_VOLATILE));
	CHECK_EQ(b, board_has_file(b, "erase_suspend"), part_has(b, HAS_SUSPEND));
	CHECK_EQ(b, board_has_file(b, "make_permanent"), part_has(b, HAS_BOOT_LOCK));
	CHECK_EQ(b, board_has_file(b, "permanent_settings"), part_has(b, HAS_BOOT_LOCK));
	CHECK_EQ(b, board_has_file(b, "stored_settings"), part_has(b, HAS_STORABLE));
	CHECK_EQ(b, board_has_file(b, "unique_id"), b->part->unique_id_len > 0);
}

static void drive_strength(struct kunit *test)
{
	struct board *b = board_start(test, QUAD ":fill=random");
	int i, shift = part_has(b, IS_EON) ? 2 : 5;
	char percent[4];

	for (i = 0; i < 4; i++) {
		snprintf(percent, sizeof(percent), "%u", b->part->drive_percent[i]);
		CHECK_OK(b, board_store(b, "drive_strength", percent));
		CHECK_EQ(b, board_state(b)->live[SPI_NOR_SIM_SR3], i << shift);
		CHECK(b, board_shows(b, "drive_strength", percent));
	}
	CHECK_OK(b, board_store(b, "drive_strength", "100%\r\n"));
	CHECK(b, board_shows(b, "drive_strength", "100"));
	CHECK_OK(b, board_store(b, "drive_strength", "0x32\n"));
	CHECK(b, board_shows(b, "drive_strength", "50"));

	board_watch_log(b);
	CHECK_EQ(b, board_store(b, "drive_strength", "51"), -EINVAL);
	CHECK_EQ(b, board_logged(b, "no drive strength of 51 percent; choose"), 1);
	CHECK(b, board_reads_array(b, 1, PAGE));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void pin_function_is_volatile(struct kunit *test)
{
	struct board *b = board_start(test, "");
	u32 bit = part_has(b, IS_EON) ? EON_HRSW : XMC_HRSW;

	CHECK_OK(b, board_store(b, "pin_function", " Reset\r\n"));
	CHECK(b, board_live(b) & bit && board_shows(b, "pin_function", "reset"));
	board_rebind(b);
	CHECK_OK(b, board_store(b, "pin_function", "hold"));
	CHECK(b, !(board_live(b) & bit) && board_shows(b, "pin_function", "hold"));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

static void high_frequency_mode(struct kunit *test)
{
	struct board *b = board_start(test, "");

	CHECK_OK(b, board_store(b, "high_frequency_mode", "ON\n"));
	CHECK(b, board_live(b) & XMC_HFM && board_shows(b, "high_frequency_mode", "1"));
	CHECK_OK(b, board_store(b, "high_frequency_mode", "0"));
	CHECK(b, !(board_live(b) & XMC_HFM));
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
}

/* The datasheets say both that SRP guards SR3 and that it does not. */
static void sr3_under_srp(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x80:wp=0");

	CHECK_OK(b, board_store(b, "drive_strength", "25"));
	board_control(b, "sr3-protected");
	CHECK_EQ(b, board_store(b, "drive_strength", "100"), -EPERM);
	CHECK(b, board_shows(b, "drive_strength", "25"));

	board_watch_log(b);
	board_control(b, "power=cycle");
	CHECK_EQ(b, mtd_is_locked(b->mtd, 0, PAGE), 0);
	CHECK(b, board_shows(b, "drive_strength", "75"));
	CHECK_EQ(b, board_logged(b, "refused a drive, frequency or pin setting"), 1);
}

static void junk_is_refused(struct kunit *test)
{
	static const char * const files[] = {
		"drive_strength", "pin_function", "high_frequency_mode", "lock_down",
		"lock_persistence", "erase_suspend", "make_permanent", "verify", "stored_settings",
		"protected_range",
	};
	static const char * const junk[] = {
		"", "\n", "2", "-1", "1 1", "10", "tomato", "yesterday", "4294967346", "4294967297",
		"99999999999999999999999", "volatile reset", "bottom", "\xff\xfe",
		"bottom-protection boot-lock-4k", "%", "50%%", "reset-pin on off", "0 64kbit",
	};
	struct board *b = board_start(test, "");
	u32 before = board_live(b), i, j;

	board_set_parameter(b, "allow_permanent", "1");
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		for (j = 0; j < ARRAY_SIZE(junk) && board_has_file(b, files[i]); j++) {
			int ret = board_store(b, files[i], junk[j]);

			board_step(b, "'%s' to %s", junk[j], files[i]);
			CHECK(b, ret == -EINVAL || ret == -ERANGE);
		}
	}
	CHECK_EQ(b, board_live(b), before);
}

static void permanent_settings_need_the_parameter(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_watch_log(b);
	CHECK_EQ(b, board_store(b, "make_permanent", "bottom-protection"), -EACCES);
	CHECK_EQ(b, board_logged(b, "allow_permanent"), 1);
}

static void each_name_burns_its_bit_alone(struct kunit *test)
{
	static const struct {
		const char *name;
		u32 bit, traits;
	} settings[] = {
		{ "bottom-protection", EON_TB }, { "boot-lock-4k", EON_4KBL },
		{ "reset-pin", EON_HRSW, HAS_SR3 }, { "disable-wp-hold", EON_WXDIS, HAS_SR3 },
		{ "freeze-protection", EON_PPB, HAS_PPB },
	};
	struct board *b = board_start(test, "");
	char line[40];
	int i;

	board_set_parameter(b, "allow_permanent", "1");
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		board_step(b, "%s", settings[i].name);
		board_reset(b, 0);
		board_control(b, "live-otp-sr=%u", settings[i].bit == EON_PPB ? 0 : 0x18);
		board_bind(b);
		if (!part_has(b, settings[i].traits)) {
			CHECK_EQ(b, board_store(b, "make_permanent", settings[i].name), -EINVAL);
			continue;
		}

		CHECK_OK(b, board_store(b, "make_permanent", settings[i].name));
		CHECK_OK(b, board_store(b, "make_permanent", settings[i].name));
		b->burnt = 1;
		CHECK_EQ(b, board_stored(b), settings[i].bit);
		snprintf(line, sizeof(line), "%s permanent", settings[i].name);
		CHECK_OK(b, board_show(b, "permanent_settings"));
		CHECK(b, strstr(b->text, line));
	}
}

static void burnt_tb_allows_a_lasting_bottom_lock(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x04");

	board_set_parameter(b, "allow_permanent", "1");
	CHECK_EQ(b, board_store(b, "make_permanent", "bottom-protection"), -EBUSY);
	CHECK_OK(b, board_unlock_all(b));
	CHECK_OK(b, board_store(b, "make_permanent", "bottom-protection"));
	b->burnt = 1;
	board_rebind(b);
	CHECK_OK(b, mtd_lock(b->mtd, 0, SZ_256K));
	CHECK(b, board_will_protect(b, 0, SZ_256K));
}

static void ppb_freezes_only_what_is_stored(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qa32b");
	board_start(test, "live-sr1=0x04");
	board_set_parameter(b, "allow_permanent", "1");
	CHECK_EQ(b, board_store(b, "make_permanent", "freeze-protection"), -EBUSY);
	CHECK_OK(b, board_lock_top(b, SZ_64K));
	CHECK_OK(b, board_store(b, "make_permanent", "freeze-protection"));
	b->burnt = 1;
	CHECK_EQ(b, board_stored(b), EON_PPB | SR1_BP0);
	CHECK_EQ(b, board_store(b, "make_permanent", "boot-lock-4k"), -EPERM);
}

static void burnt_pin_function_stays(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("en25qh64a");
	board_start(test, "otp-sr=0x20:volatile-clears");
	CHECK_EQ(b, board_store(b, "pin_function", "hold"), -EROFS);
	CHECK_EQ(b, board_live(b), EON_HRSW);
}

static void each_stored_setting_changes_its_bit_alone(struct kunit *test)
{
	static const struct {
		const char *name;
		u32 bit, family;
	} settings[] = {
		{ "quad-enable", XMC_QE, IS_XMC }, { "reset-pin", XMC_HRSW, IS_XMC },
		{ "high-frequency-mode", XMC_HFM, HAS_HFM },
		{ "disable-wp-hold", EON_WHDIS, IS_EON },
	};
	struct board *b = board_start(test, QUAD ":sr1=0x04:fill=random");
	u32 before = board_stored(b), i, on;
	char line[40];

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		if (!part_has(b, settings[i].family))
			continue;

		for (on = 2; on--;) {
			u32 word = before | (on ? settings[i].bit : 0);

			snprintf(line, sizeof(line), "%s %s", settings[i].name, on ? "on" : "off");
			board_step(b, "%s", line);
			CHECK_OK(b, board_store(b, "stored_settings", line));
			CHECK_EQ(b, board_stored(b), word);
			CHECK(b, board_reads_array(b, 1, PAGE));
			CHECK_OK(b, board_show(b, "stored_settings"));
			CHECK(b, strstr(b->text, line));

			/* A warm reboot finds the same as a cold one. */
			board_unbind(b);
			CHECK_EQ(b, board_live(b), word);
			board_bind(b);
		}
	}
}

static void stored_settings_that_are_refused(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_watch_log(b);
	CHECK_EQ(b, board_store(b, "stored_settings", "quad-enable on"), -EINVAL);
	CHECK_EQ(b, board_logged(b, "quad-enable needs four lines"), 1);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);

	board_start(test, "sr1=0x80:wp=0");
	CHECK_EQ(b, board_store(b, "stored_settings", "Reset-Pin=1\n"), -EPERM);
	CHECK_OK(b, board_show(b, "stored_settings"));
	CHECK(b, strstr(b->text, "reset-pin unknown"));
}

static void parameters_are_defaults_where_a_chip_can(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "volatile_locks", "Yes\n");
	board_set_parameter(b, "erase_suspend", NULL);
	board_set_parameter(b, "verify", "FULL\r\n");
	board_start(test, "");
	CHECK(b, board_shows(b, "verify", "full"));
	if (part_has(b, HAS_SUSPEND))
		CHECK(b, board_shows(b, "erase_suspend", "1"));

	CHECK_OK(b, board_lock_top(b, bp0_len(b)));
	CHECK_EQ(b, board_will_protect(b, 0, 0), part_has(b, HAS_VOLATILE));
}

static void parameters_refuse_junk(struct kunit *test)
{
	static const char * const names[] = {
		"allow_permanent", "no_wp", "quad_wp", "quad_program", "volatile_locks",
		"erase_suspend", "erase_size", "verify",
	};
	static const char * const junk[] = {
		"tomato", "yesterday", "10", "", "32768", "-1",
	};
	struct board *b = test->priv;
	int i, j;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		for (j = 0; j < ARRAY_SIZE(junk); j++) {
			board_step(b, "%s=%s", names[i], junk[j]);
			CHECK_EQ(b, board_try_parameter(b, names[i], junk[j]), -EINVAL);
		}
	}

	b->part = datasheet_of("en25qh64a");
	board_start(test, "");
	CHECK_EQ(b, board_store(b, "make_permanent", "bottom-protection"), -EACCES);
}

/* Bit 7 is PPB, or else SRP. The bits read as set, and no reset can show that they are not. */
static void frozen_volatile_bit_does_not_pass_for_burnt(struct kunit *test)
{
	struct board *b = board_start(test, "sr1=0x80:wp=0:live-otp-sr=0x18");

	board_set_parameter(b, "allow_permanent", "1");
	CHECK_EQ(b, board_store(b, "make_permanent", "bottom-protection"), -EPERM);
	CHECK_EQ(b, board_store(b, "make_permanent", "boot-lock-4k"), -EPERM);
	CHECK_EQ(b, board_stored(b), SR1_SRP);
}

static void check_public_file(struct board *b, const char *name, bool must_answer)
{
	static const u8 writes[] = { 0x01, 0x11, 0x31, 0x50, 0x66, 0x99, 0xc0 };
	int i, ret;

	board_control(b, "counters=clear");
	ret = board_show(b, name);
	if (must_answer)
		CHECK_OK(b, ret);

	for (i = 0; i < ARRAY_SIZE(writes); i++)
		KUNIT_ASSERT_EQ_MSG(b->test, board_counters(b)->opcodes[writes[i]], 0,
				    "%s sends %02xh; %s; %s", name, writes[i], b->options, b->step);
}

static void check_public_files(struct board *b, bool must_answer)
{
	const struct attribute_group *const *group;
	struct attribute **file;
	unsigned int count = 0;

	for (group = b->spi->dev.driver->dev_groups; *group; group++) {
		for (file = (*group)->attrs; *file; file++) {
			if ((*file)->mode & 0004 && board_has_file(b, (*file)->name)) {
				check_public_file(b, (*file)->name, must_answer);
				count++;
			}
		}
	}
	CHECK(b, count);
}

static void public_files_write_nothing(struct kunit *test)
{
	struct board *b = test->priv;
	u32 word;

	board_fit(b, "busy=2");
	for (word = 0; word <= SR1_BP0; word += SR1_BP0) {
		board_reset(b, word);
		board_bind(b);
		check_public_files(b, true);
		board_reset(b, word | b->part->otp_locks[0]);
		board_bind(b);
		check_public_files(b, true);
	}
}

/* The driver then has QE or WXDIS, a setting and a lock to put back. */
static struct board *start_with_volatile_state(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "quad_program", "1");
	board_start(test, QUAD ":busy=2");
	board_check_works(b);
	if (part_has(b, HAS_SR3))
		CHECK_OK(b, board_store(b, "drive_strength", "50"));
	if (part_has(b, HAS_VOLATILE)) {
		board_use_volatile_locks(b);
		CHECK_OK(b, mtd_lock(b->mtd, 0, smallest_lock(b)));
	}
	return b;
}

static void public_files_write_nothing_after_a_power_cycle(struct kunit *test)
{
	struct board *b = start_with_volatile_state(test);

	check_public_files(b, true);
	board_cycle_power(b);
	check_public_files(b, true);
	board_check_works(b);
}

/* A stored lock resets the chip on its way, so its failure can leave much to put back. */
static void public_files_write_nothing_after_a_failure(struct kunit *test)
{
	u32 op, stride = DIV_ROUND_UP(300, rounds(100));
	bool struck = true;

	for (op = 1; struck; op += stride) {
		struct board *b = start_with_volatile_state(test);

		board_step(b, "fail-after-op=%u", op);
		board_clear_counters(b);
		/* The second error strikes as the driver tidies up. */
		board_control(b, "fail-after-op=%u:fail-op=%u", op, op + 1);
		snprintf(b->text, PAGE, "0 %u persistent", b->part->size);
		board_store(b, "protected_range", b->text);
		struck = board_counters(b)->operations >= op;
		board_control(b, "fail-after-op=0:fail-op=0");
		check_public_files(b, false);
	}
}

static struct kunit_case settings[] = {
	KUNIT_CASE_PARAM(files_match_the_part, all_parts),
	KUNIT_CASE_PARAM(drive_strength, sr3_parts),
	KUNIT_CASE_PARAM(pin_function_is_volatile, sr3_parts),
	KUNIT_CASE_PARAM(high_frequency_mode, hfm_parts),
	KUNIT_CASE_PARAM(sr3_under_srp, xmc_b_parts),
	KUNIT_CASE_PARAM(junk_is_refused, all_parts),
	KUNIT_CASE_PARAM(permanent_settings_need_the_parameter, boot_lock_parts),
	KUNIT_CASE_PARAM(each_name_burns_its_bit_alone, boot_lock_parts),
	KUNIT_CASE_PARAM(burnt_tb_allows_a_lasting_bottom_lock, boot_lock_parts),
	KUNIT_CASE(ppb_freezes_only_what_is_stored),
	KUNIT_CASE(burnt_pin_function_stays),
	KUNIT_CASE_PARAM(each_stored_setting_changes_its_bit_alone, storable_parts),
	KUNIT_CASE_PARAM(stored_settings_that_are_refused, xmc_parts),
	KUNIT_CASE_PARAM(parameters_are_defaults_where_a_chip_can, all_parts),
	KUNIT_CASE(parameters_refuse_junk),
	KUNIT_CASE_PARAM(frozen_volatile_bit_does_not_pass_for_burnt, boot_lock_parts),
	KUNIT_CASE_PARAM(public_files_write_nothing, all_parts),
	KUNIT_CASE_PARAM(public_files_write_nothing_after_a_power_cycle, all_parts),
	KUNIT_CASE_PARAM(public_files_write_nothing_after_a_failure, part_families),
	{}
};

BOARD_SUITE("snx-settings", settings);
