// SPDX-License-Identifier: GPL-2.0
/*
 * A run that changes a chip: its turn, and the protection that it alters for a
 * while. Where the part allows, that is volatile. The stored lock is then never
 * touched, and a power cut brings it back.
 */
#include "io/exit.h"
#include "io/memory.h"
#include "io/output.h"
#include "change.h"
#include "describe.h"
#include "locks.h"
#include "note.h"
#include "turn.h"

/* What has failed the command may fail a request or two more. */
#define PUT_BACK_TRIES	3

static struct {
	const struct chip *chip;
	struct note note;
	bool is_altered;
} change;

static bool is_as_before(void)
{
	struct protection now;

	return !read_protection(change.chip, &now) && range_equal(now.live, change.note.before) &&
	       now.guard == change.note.guard;
}

/* @wp counts only if the driver no longer knows the very bits. */
static struct lock old_lock(void)
{
	return (struct lock){
		.range = change.note.before,
		.persistence = VOLATILE,
		.wp = change.note.guard == GUARD_HARDWARE ? WP_SET : WP_NOT_ADDED,
		.restores = true,
	};
}

static bool restore(void)
{
	int tries;

	for (tries = 0; !is_as_before(); tries++) {
		if (tries == PUT_BACK_TRIES)
			return false;
		request_lock(change.chip, old_lock());
	}
	return true;
}

static const char *describe_loss(void)
{
	const char *remedy = lock_command(change.chip, "protect", old_lock());

	/* A test has added to the protection. */
	if (range_contains(change.note.meanwhile, change.note.before)) {
		struct lock added = {
			.range = range_without(change.note.meanwhile, change.note.before),
			.persistence = VOLATILE,
		};

		remedy = lock_command(change.chip, "unprotect", added);
	}
	return compose("the protection is NOT as before; once dmesg's fault is mended, run: %s",
		       remedy);
}

/* Return: whether the protection is as before. If not, the way out says so. */
bool put_protection_back(void)
{
	if (!change.is_altered)
		return true;

	if (!restore()) {
		leaves_protection(describe_loss());
		return false;
	}

	change.is_altered = false;
	leaves_protection(NULL);
	remove_note(change.chip);
	return true;
}

static void put_back_on_way_out(void)
{
	put_protection_back();
}

/* Hidden locks cannot be lifted, and the chip decides what it takes. */
static void need_protection(struct protection *now)
{
	int ret = read_protection(change.chip, now);

	if (ret && ret != HIDDEN_LOCKS)
		fail("%s", why_unreadable(change.chip, ret));
}

static void finish_for_earlier_run(bool dry_run, struct protection *now)
{
	const char *cause = compose("an earlier run ended before it had put the protection of %s back to %s",
				    change.chip->name, range_text(change.note.before));

	if (!dry_run && !restore()) {
		leaves_protection(describe_loss());
		fail("%s, and it is still NOT back", cause);
	}

	warning("%s; %s", cause, dry_run ? "a real run would put it back first" : "it is back now");
	now->live = change.note.before;
	now->guard = change.note.guard;
}

/**
 * begin_change() - wait for the chip, and put back what a killed run has left lifted
 * @chip: with our driver
 * @dry_run: change nothing
 * @now: receives the range in force and its guard
 */
void begin_change(const struct chip *chip, bool dry_run, struct protection *now)
{
	*now = (struct protection){ .guard = GUARD_SOFTWARE };
	change.chip = chip;
	if (dry_run) {
		take_turn_to_read(chip);
	} else {
		output_is_commentary();
		take_turn_to_change(chip);
	}

	need_protection(now);
	if (read_note(chip, now->live, &change.note))
		finish_for_earlier_run(dry_run, now);
	if (!dry_run)
		remove_note(chip);

	change.note = (struct note){ .before = now->live, .guard = now->guard };
}

/**
 * protect_meanwhile() - protect another range until put_protection_back(), or the way out
 * @range: one that a volatile lock can give, or the empty one
 *
 * Signals are held from now on.
 *
 * Return: 0 or a negative errno.
 */
int protect_meanwhile(struct range range)
{
	hold_signals();
	if (range_equal(range, change.note.before))
		return 0;

	change.note.meanwhile = range;
	change.is_altered = true;
	on_way_out(put_back_on_way_out);
	remove_note(change.chip);
	write_note(change.chip, &change.note);

	return request_lock(change.chip, (struct lock){ range, VOLATILE, WP_NOT_ADDED, false });
}
