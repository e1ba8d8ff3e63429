// SPDX-License-Identifier: GPL-2.0
/* check: say whether partitions are protected against a threat, and if not, what would help. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "board/catalogue.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/declaration.h"
#include "board/describe.h"
#include "board/locks.h"
#include "board/turn.h"
#include "io/json.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "plan/parse.h"
#include "plan/verdict.h"
#include "command.h"

#define RESET_FILE	"learn_stored"

/**
 * struct inquiry - one chip, which is asked once however many of its partitions are named
 * @found: its answers
 * @lock_error: that of reading the lock in force
 * @stored_error: that of reading what is stored
 * @was_reset: --reset has been tried
 * @pin_was_tested: the driver has been asked for the level of WP#
 */
struct inquiry {
	struct findings found;
	int lock_error;
	int stored_error;
	bool was_reset;
	bool pin_was_tested;
};

/* @remedy is NULL after a yes. */
struct explanation {
	const char *reason;
	const char *remedy;
};

static const char * const threat_names[THREATS] = {
	[THREAT_WRITES] = "writes",
	[THREAT_POWER_CYCLE] = "power-cycle",
	[THREAT_ROOT] = "root",
};

static enum threat choose_threat(const struct request *request)
{
	enum threat threat;

	if (!has_option(request, OPTION_AGAINST))
		return THREAT_WRITES;

	for (threat = 0; request->threat && threat < THREATS; threat++)
		if (is_word(request->threat, threat_names[threat]))
			return threat;
	fail_usage("--against needs writes, power-cycle or root");
}

/* For bits that its sources do not explain, the driver shows the whole chip as protected. */
static int confirm_whole_lock(const struct chip *chip)
{
	size_t i;

	if (geteuid())
		return -EACCES;

	for (i = 0; i < chip->count; i++) {
		struct range all = range_at(0, range_len(chip->partitions[i].range));
		int mtd, locked;

		if (!range_len(all))
			continue;

		mtd = mtd_open(&chip->partitions[i], O_RDONLY);
		locked = mtd_is_locked(mtd, all);
		close(mtd);
		if (locked <= 0)
			return locked ?: -ENODATA;
	}
	return 0;
}

static void ask_for_lock(struct inquiry *inquiry)
{
	struct findings *found = &inquiry->found;
	const struct chip *chip = found->chip;

	inquiry->lock_error = read_protection(chip, &found->now);
	if (!inquiry->lock_error && range_len(found->now.live) == chip->size)
		inquiry->lock_error = confirm_whole_lock(chip);
	found->lock_is_known = !inquiry->lock_error;
}

static void ask_for_stored(struct inquiry *inquiry)
{
	struct findings *found = &inquiry->found;

	inquiry->stored_error = read_stored_range(found->chip, &found->now.stored);
	found->stored_is_bounded = !inquiry->stored_error;
	if (!inquiry->stored_error)
		inquiry->stored_error = read_stored_guard(found->chip, &found->stored_guard);
	found->stored_is_known = !inquiry->stored_error;
}

static void reset_and_ask_again(struct inquiry *inquiry)
{
	const struct chip *chip = inquiry->found.chip;
	int ret = sysfs_write("reset", CHIP_FILE, chip->name, RESET_FILE);

	/* Under lock-down the driver sends no reset. */
	if (ret && ret != -EPERM)
		warning("warning: the reset of %s has failed (%s), and volatile settings may be lost until the next boot; see dmesg",
			chip->name, strerror(-ret));
	inquiry->was_reset = true;
	ask_for_stored(inquiry);
}

/* What is stored is asked only if it is wanted, since the driver may reset the chip for it. */
static void inquire(struct inquiry *inquiry, const struct chip *chip, bool wants_stored,
		    bool may_reset)
{
	struct findings *found = &inquiry->found;

	found->chip = chip;
	if (why_not_ours(chip))
		return;

	take_turn_to_read(chip);
	if (wants_stored)
		ask_for_stored(inquiry);
	if (may_reset && inquiry->stored_error == -ENODATA && has_file(chip, RESET_FILE))
		reset_and_ask_again(inquiry);

	ask_for_lock(inquiry);
	found->driver_answered = !read_declared(chip, &found->now.declared) &&
				 !read_lift(chip, &found->lift);
}

/* The test of the pin can cost a write cycle, so it is made only if it decides. */
static enum reason decide(struct inquiry *inquiry, struct range range, enum threat threat)
{
	if (judge(&inquiry->found, range, threat) == PIN_UNSEEN && !inquiry->pin_was_tested) {
		inquiry->found.pin = read_pin(inquiry->found.chip);
		inquiry->pin_was_tested = true;
	}
	return judge(&inquiry->found, range, threat);
}

static const char *name_of(struct target target)
{
	return target.partition ? target.partition->name : target.chip->name;
}

static const char *advise_storing(struct target target)
{
	return compose("store a lock with 'spi-nor-extra protect --persistent %s', which lists the nearest ranges if the chip has none for exactly that",
		       name_of(target));
}

static struct explanation explain_error(const struct chip *chip, int error)
{
	switch (error) {
	case -EACCES:
		return (struct explanation){ "only root can see that", "run this as root" };
	case -ENOENT:
		return (struct explanation){ "the driver does not tell", DRIVER_IS_OLD };
	case HIDDEN_LOCKS:
		return (struct explanation){ "the driver cannot read this chip's locks",
					     "see dmesg for the cause" };
	case -ENODATA:
		return (struct explanation){ "it is not known what the chip's bits protect",
					     "replace the lock with 'spi-nor-extra protect'" };
	default:
		return (struct explanation){
			compose("could not read the protection of %s", chip->name), "see dmesg"
		};
	}
}

static struct explanation explain_stored(const struct inquiry *inquiry, struct target target)
{
	enum guard guard = inquiry->found.now.guard;

	if (inquiry->stored_error != -ENODATA)
		return explain_error(target.chip, inquiry->stored_error);
	if (guard == GUARD_LOCK_DOWN)
		return (struct explanation){ "the lock-down hides what is stored",
					     "check after a power cycle, before the lock-down" };
	if (guard != GUARD_SOFTWARE && !inquiry->was_reset && has_file(target.chip, RESET_FILE))
		return (struct explanation){
			"the chip's registers are frozen, which hides what is stored",
			"add --reset, which can drop a boot loader's volatile settings until the next boot"
		};
	return (struct explanation){ "the driver cannot tell what the chip has stored",
				     advise_storing(target) };
}

static struct explanation explain_writable(const struct findings *found, struct target target)
{
	struct range range = range_of(target);
	bool is_partly = overlaps_any(range, found->now.declared) ||
			 range_overlaps(range, found->now.live);

	return (struct explanation){
		compose("%s is neither declared nor locked, and a writable MTD reaches it",
			is_partly ? "part of it" : "it"),
		compose("declare it with the module parameter %s, or the property keep-protected",
			declaration_for(target.chip, only(&range)).parameter)
	};
}

/* Only a chip that the pin can freeze has that file. */
static const char *advise_guard(struct target target)
{
	if (!has_file(target.chip, "wp_pin"))
		return compose("this chip has no WP# guard; 'spi-nor-extra make-permanent %s freeze-protection' freezes its lock for good",
			       target.chip->name);
	return "store the lock without --no-wp, no-wp or four data lines, and hold the WP# pin low";
}

static struct explanation explain_reason(const struct inquiry *inquiry, struct target target,
					 enum reason reason)
{
	static const struct explanation fixed[REASONS] = {
		[PIN_UNSEEN] = { "the level of the WP# pin could not be seen",
				 "check again without a lock-down or an update; see dmesg" },
		[OPENED_BY_LIFT] = { "a process has lifted its protection, and may write it",
				     "wait until that process ends" },
		[NOT_IN_FORCE] = { "the chip's lock in force does not hold all of it",
				   "lock it again with 'spi-nor-extra protect'" },
		[PIN_IS_HIGH] = { "the WP# pin is high, so software can lift the lock",
				  "hold the WP# pin low, by a means that software cannot undo" },
		[DECLARED] = { "it is declared, so the driver refuses every write", NULL },
		[LOCKED] = { "the chip's lock holds it", NULL },
		[READ_ONLY] = { "no writable MTD reaches it", NULL },
		[HELD_IN_PARTS] = { "each byte is declared, locked or read-only", NULL },
		[STORED] = { "the chip's stored lock holds it", NULL },
		[PIN_IS_LOW] = { "the stored lock holds it, and the WP# pin is low", NULL },
		[FROZEN_FOR_GOOD] = { "the stored lock holds it, and is frozen for good", NULL },
	};
	const struct findings *found = &inquiry->found;
	const struct chip *chip = target.chip;

	switch (reason) {
	case DRIVER_UNASKED:
		if (is_ours(chip))
			return explain_error(chip, driver_lists_parts() ? -EIO : -ENOENT);
		return (struct explanation){
			compose("%s is not with the " DRIVER " driver", chip->name),
			compose("see 'spi-nor-extra status %s'", chip->name)
		};
	case LOCK_UNKNOWN:
		return explain_error(chip, inquiry->lock_error);
	case STORED_UNKNOWN:
		return explain_stored(inquiry, target);
	case WRITABLE:
		return explain_writable(found, target);
	case NOT_STORED:
		return (struct explanation){
			compose("from power-on until Linux runs, the chip protects %s",
				describe_range(chip, found->now.stored)),
			advise_storing(target)
		};
	case NOT_GUARDED:
		return (struct explanation){ "nothing keeps software from lifting the lock",
					     advise_guard(target) };
	case GUARD_NOT_STORED:
		return (struct explanation){ "what guards the lock ends at a reset or power-off",
					     advise_guard(target) };
	default:
		return fixed[reason];
	}
}

static void show_answer(struct inquiry *inquiry, struct target target, enum threat threat)
{
	static const char * const words[ANSWERS] = {
		[ANSWER_UNKNOWN] = "NOT KNOWN to be protected",
		[ANSWER_NO] = "NOT protected",
		[ANSWER_YES] = "protected",
	};
	enum reason reason = decide(inquiry, range_of(target), threat);
	struct explanation explanation = explain_reason(inquiry, target, reason);

	say("%s: %s against %s: %s", name_of(target), words[answer_for(reason)],
	    threat_names[threat], explanation.reason);
	if (explanation.remedy)
		say("  remedy: %s", explanation.remedy);
}

static void add_answers_to_json(struct inquiry *inquiry, struct target target)
{
	static const char * const words[ANSWERS] = {
		[ANSWER_UNKNOWN] = "unknown",
		[ANSWER_NO] = "no",
		[ANSWER_YES] = "yes",
	};
	struct range range = range_of(target);
	enum threat threat;

	json_object(NULL);
	json_text("name", name_of(target));
	json_text("chip", target.chip->name);
	json_number("offset", range.start);
	json_number("length", range_len(range));
	for (threat = 0; threat < THREATS; threat++) {
		enum reason reason = decide(inquiry, range, threat);
		struct explanation explanation = explain_reason(inquiry, target, reason);

		json_object(threat_names[threat]);
		json_text("answer", words[answer_for(reason)]);
		json_text("reason", explanation.reason);
		json_text("remedy", explanation.remedy);
		json_end();
	}
	json_end();
}

static struct target *choose_targets(const struct request *request)
{
	struct target *targets = allocate(request->count, sizeof(*targets));
	size_t i;

	for (i = 0; i < request->count; i++) {
		targets[i] = choose(request->words[i]);
		if (!why_not_ours(targets[i].chip) && !range_len(range_of(targets[i])))
			fail("'%s' has no bytes", request->words[i]);
	}
	return targets;
}

enum status run_check(const struct request *request)
{
	bool in_json = has_option(request, OPTION_JSON), passed = true;
	bool may_reset = has_option(request, OPTION_RESET);
	enum threat threat = choose_threat(request);
	const struct board *board = this_board();
	struct inquiry *inquiries = allocate(board->count, sizeof(*inquiries));
	struct target *targets = choose_targets(request);
	size_t i;

	/* All that can fail the run comes before the first word of the answer. */
	for (i = 0; i < request->count; i++) {
		struct inquiry *inquiry = &inquiries[targets[i].chip - board->chips];

		if (!inquiry->found.chip)
			inquire(inquiry, targets[i].chip, in_json || threat != THREAT_WRITES,
				may_reset);
		passed &= answer_for(decide(inquiry, range_of(targets[i]), threat)) == ANSWER_YES;
	}

	if (in_json) {
		json_object(NULL);
		json_text("against", threat_names[threat]);
		json_bool("protected", passed);
		json_list("partitions");
	}

	for (i = 0; i < request->count; i++) {
		struct inquiry *inquiry = &inquiries[targets[i].chip - board->chips];

		if (in_json)
			add_answers_to_json(inquiry, targets[i]);
		else
			show_answer(inquiry, targets[i], threat);
	}

	if (in_json) {
		json_end();
		json_end();
	}
	return passed ? SUCCEEDED : FAILED;
}
