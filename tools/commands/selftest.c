// SPDX-License-Identifier: GPL-2.0
/* selftest: erase, write, read and lock a range, and then put everything back. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "board/behaviours.h"
#include "board/catalogue.h"
#include "board/change.h"
#include "board/choose.h"
#include "board/describe.h"
#include "board/locks.h"
#include "board/users.h"
#include "io/confirm.h"
#include "io/copy.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "command.h"

/**
 * struct selftest - one run of the command
 * @chip: under test
 * @partition: the writable MTD through which it is tested
 * @mtd: that MTD's descriptor
 * @tested: the range, on the chip
 * @range: the same, within @partition
 * @now: the protection before
 * @locks_are_hidden: the driver cannot tell it, and @now has only the declared ranges
 * @saved: what the range held
 * @saved_path: a copy of that, in case this run is killed
 * @pattern: what is written to it
 * @found: room for what it holds
 * @is_dirty: it may no longer hold @saved
 * @skipped_lock: locking could not be tested
 */
struct selftest {
	const struct chip *chip;
	const struct partition *partition;
	int mtd;
	struct range tested;
	struct range range;
	struct protection now;
	bool locks_are_hidden;
	uint8_t *saved;
	const char *saved_path;
	uint8_t *pattern;
	uint8_t *found;
	bool is_dirty;
	bool skipped_lock;
};

static bool is_locked(const struct selftest *test)
{
	return range_overlaps(test->tested, test->now.live);
}

static bool is_declared(const struct selftest *test)
{
	return overlaps_any(test->tested, test->now.declared);
}

static bool is_protected(const struct selftest *test)
{
	return is_locked(test) || is_declared(test);
}

static bool show_check(const char *title, bool passed)
{
	say("  %-7s %s", passed ? "ok" : "FAILED", title);
	return passed;
}

/* Return: whether to go on. */
static bool check(const char *title, bool passed)
{
	return show_check(title, passed) && !is_interrupted();
}

static bool erases(struct selftest *test)
{
	test->is_dirty = true;
	return !mtd_erase(test->mtd, test->range);
}

static bool writes(struct selftest *test, const uint8_t *bytes)
{
	test->is_dirty = true;
	return !mtd_write(test->mtd, test->range, bytes);
}

/* With NULL, whether the range is blank. One reading must do, since reading is under test. */
static bool holds(struct selftest *test, const uint8_t *bytes)
{
	size_t len = range_len(test->range);

	if (mtd_read(test->mtd, test->range, test->found))
		return false;
	return bytes ? !memcmp(test->found, bytes, len) : is_blank(test->found, len);
}

static bool restore_data(struct selftest *test)
{
	if (!test->is_dirty)
		return true;

	if (!holds(test, test->saved) && erases(test))
		writes(test, test->saved);
	test->is_dirty = !holds(test, test->saved);
	return !test->is_dirty;
}

static bool check_data(struct selftest *test)
{
	return check("erase", erases(test)) &&
	       check("reads blank", holds(test, NULL)) &&
	       check("write", writes(test, test->pattern)) &&
	       check("reads back", holds(test, test->pattern));
}

static bool check_refusal(struct selftest *test)
{
	return check("erase and write are refused",
		     !erases(test) && !writes(test, test->pattern) && holds(test, test->saved));
}

static bool skip_lock(struct selftest *test, const char *reason)
{
	say("  not run lock: %s", reason);
	test->skipped_lock = true;
	return true;
}

static bool check_lock(struct selftest *test)
{
	struct range lock = plan_test_lock(&test->now, test->tested, test->partition->range);
	struct protection locked;
	int ret;

	if (test->locks_are_hidden)
		return skip_lock(test, HIDDEN_LOCKS_TEXT);
	if (!can_lift(test->chip))
		return skip_lock(test, DRIVER_IS_OLD);
	if (is_frozen(test->now.guard))
		return skip_lock(test, compose("the protection is guarded by %s",
					       describe_guard(test->now.guard)));
	if (!range_len(lock))
		return skip_lock(test, compose("the chip cannot lock this range without locking outside %s",
					       test->partition->name));

	ret = lift_protection(range_at(0, 0), lock);
	if (ret == -EPERM)
		return skip_lock(test, why_refused(test->chip, ret));

	return check("lock", !ret && !read_protection(test->chip, &locked) &&
			     range_equal(locked.live, lock)) &&
	       check_refusal(test);
}

static bool test_open_range(struct selftest *test)
{
	return check_data(test) && check("data restored", restore_data(test)) && check_lock(test);
}

static bool test_protected_range(struct selftest *test)
{
	struct range lock = plan_lift(&test->now, test->tested);

	return check_refusal(test) && check("unlock", !lift_protection(test->tested, lock)) &&
	       check_data(test) &&
	       (is_locked(test) || skip_lock(test, "the driver alone protects this range"));
}

static bool protection_is_as_before(const struct selftest *test)
{
	struct protection after;

	if (test->locks_are_hidden)
		return put_protection_back();
	return put_protection_back() && !read_protection(test->chip, &after) &&
	       range_equal(after.live, test->now.live) && after.guard == test->now.guard;
}

/* Return: whether the data and the protection are as before. */
static bool put_everything_back(struct selftest *test)
{
	bool protection_is_back, data_is_back;

	/* Data goes back while the range is open: after the test's lock, or before the user's. */
	if (!is_protected(test))
		put_protection_back();
	restore_data(test);

	protection_is_back = protection_is_as_before(test);
	if (!protection_is_back && put_protection_back())
		leaves_protection("the protection may have changed; see 'spi-nor-extra status'");
	show_check("protection is as before", protection_is_back);

	data_is_back = show_check("data is as before", holds(test, test->saved));
	if (data_is_back) {
		leaves_data(NULL);
		unlink(test->saved_path);
	}
	return protection_is_back && data_is_back;
}

/* The kernel writes a read-only partition only through a writable MTD that overlaps it. */
static const struct partition *choose_writable(const struct selftest *test,
					       const struct partition *named, bool forced)
{
	const struct partition *read_only = read_only_partition_in(test->chip, test->tested);
	const struct partition *around = writable_partition_around(test->chip, test->tested);

	if (read_only && !forced)
		fail("the range is in the read-only partition %s; choose another, or add --force",
		     read_only->name);
	if (!around)
		fail_read_only(named);
	return named->writable ? named : around;
}

static void prepare(const struct request *request, struct selftest *test)
{
	struct target target = choose_ours(request->words[0]);
	const struct partition *named = partition_of(target);
	bool forced = has_option(request, OPTION_FORCE);
	struct protection again;
	const char *users;

	test->chip = target.chip;
	test->tested = choose_bytes(named->range, request->words[1], request->words[2]);
	if (!range_equal(range_whole_blocks(test->tested, named->block_size), test->tested))
		fail("name whole erase blocks of %u bytes", named->block_size);

	test->partition = choose_writable(test, named, forced);
	test->range = range_at(test->tested.start - test->partition->range.start,
			       range_len(test->tested));

	begin_change(test->chip, has_option(request, OPTION_DRY_RUN), &test->now);
	users = users_of(test->chip, test->tested);
	if (users)
		fail("in use: %s; release it first", users);

	if (share_covered(test->tested, test->now.declared, only(&test->now.live)) == SHARE_PART)
		fail("the range is partly protected; name one that is wholly so, or not at all");
	if (is_protected(test) && !forced)
		fail("the range is protected%s; choose another, or add --force",
		     is_declared(test) ? " by a declaration" : "");
	if (is_protected(test))
		need_lift(test->chip);

	test->locks_are_hidden = read_protection(test->chip, &again) == HIDDEN_LOCKS;
	if (!test->locks_are_hidden)
		need_choices(test->chip, &test->now);
}

/* Another at each run, and with no short period, so that a write to the wrong page shows. */
static void make_pattern(uint8_t *bytes, size_t len)
{
	uint32_t state = time(NULL) ^ getpid() << 16;

	while (len--) {
		state = state * 1664525 + 1013904223;
		*bytes++ = state >> 24;
	}
}

static void save_range(struct selftest *test)
{
	size_t len = range_len(test->range);

	test->saved = allocate(len, 1);
	test->pattern = allocate(len, 1);
	test->found = allocate(len, 1);
	make_pattern(test->pattern, len);

	test->mtd = mtd_open(test->partition, O_RDWR);
	if (mtd_read_surely(test->mtd, test->range, test->saved))
		fail("could not save the range, as it does not read the same twice; see dmesg");

	test->saved_path = save_in_temporary_file(test->saved, len);
	say("Meanwhile there is a copy in %s.", test->saved_path);
	leaves_data(compose("the range's old contents are in %s; write them back before a reset",
			    test->saved_path));
}

enum status run_selftest(const struct request *request)
{
	bool dry_run = has_option(request, OPTION_DRY_RUN), passed, is_back;
	struct selftest test = { .chip = NULL };

	prepare(request, &test);
	say("This %s %s of %s, and then write%s it back.", dry_run ? "would erase" : "erases",
	    describe_range(test.chip, test.tested), test.chip->name, dry_run ? "" : "s");
	if (dry_run) {
		say("Nothing was changed.");
		return SUCCEEDED;
	}

	say("If the power fails meanwhile, that data is lost.");
	if (!has_option(request, OPTION_YES))
		confirm("yes");

	/* This comes first, so that the last checks also see what it leaves behind. */
	show_behaviours(test.chip, "Where its datasheet is open, the chip behaves like this:");

	save_range(&test);
	passed = is_protected(&test) ? test_protected_range(&test) : test_open_range(&test);
	is_back = put_everything_back(&test);

	if (is_back && is_interrupted())
		fail_interrupted();
	if (!is_back || !passed)
		fail("selftest failed; please send 'spi-nor-extra report' to the project's issue tracker");

	say("selftest passed%s", test.skipped_lock ? ", but locking was not tested" : "");
	return SUCCEEDED;
}
