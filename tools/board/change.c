// SPDX-License-Identifier: GPL-2.0
/*
 * A run that changes a chip: its turn, and the protection that it lifts for a while.
 * The driver keeps the lift, for this process alone, and ends it if the run is killed.
 */
#include "io/exit.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "catalogue.h"
#include "change.h"
#include "chips.h"
#include "describe.h"
#include "locks.h"
#include "turn.h"

#define LIFT_FILE	"lift"

/* What has failed the command may fail a request or two more. */
#define PUT_BACK_TRIES	3

static struct {
	const struct chip *chip;
	struct protection before;
	struct range meanwhile;
	bool is_lifted;
} change;

/* With no lift, this succeeds. */
static int end_lift(void)
{
	return sysfs_write("end", CHIP_FILE, change.chip->name, LIFT_FILE);
}

/* As a lift ends, the driver may add declared bytes to the lock. */
static bool is_as_before(void)
{
	const struct protection *before = &change.before;
	struct protection now;
	int ret = read_protection(change.chip, &now);

	if (ret)
		return ret == HIDDEN_LOCKS;
	return range_contains(now.live, before->live) &&
	       is_covered(now.live, only(&before->live), before->declared);
}

static const char *describe_loss(void)
{
	struct lock lock = { change.before.live, VOLATILE, WP_NOT_ADDED };
	const char *verb = "protect";

	/* A test has added to the protection. */
	if (range_contains(change.meanwhile, lock.range) &&
	    !range_equal(change.meanwhile, lock.range)) {
		lock = (struct lock){ range_without(change.meanwhile, lock.range), VOLATILE,
				      WP_AS_USUAL };
		verb = "unprotect";
	}
	return compose("the protection is NOT as before; once dmesg's fault is mended, run: %s",
		       lock_command(change.chip, verb, lock));
}

/* Return: whether the protection is as before. If not, the way out says so. */
bool put_protection_back(void)
{
	int tries;

	if (!change.is_lifted)
		return true;

	for (tries = 0; end_lift() || !is_as_before(); tries++) {
		if (tries == PUT_BACK_TRIES) {
			leaves_protection(describe_loss());
			return false;
		}
	}

	change.is_lifted = false;
	leaves_protection(NULL);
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

static void finish_for_earlier_run(bool dry_run, struct protection *now, struct range back)
{
	const char *cause = compose("an earlier run ended before it had put the protection of %s back to %s",
				    change.chip->name, range_text(back));

	change.meanwhile = now->live;
	now->live = back;
	change.before = *now;
	if (dry_run) {
		warning("%s; a real run would put it back first", cause);
		return;
	}

	change.is_lifted = true;
	if (!put_protection_back())
		fail("%s, and it is still NOT back", cause);
	warning("%s; it is back now", cause);
	need_protection(now);
}

/**
 * begin_change() - wait for the chip, and put back what a killed run has left lifted
 * @chip: with our driver
 * @dry_run: change nothing
 * @now: receives the range in force, its guard and the declared ranges
 */
void begin_change(const struct chip *chip, bool dry_run, struct protection *now)
{
	struct lift lift;
	int ret;

	*now = (struct protection){ .guard = GUARD_SOFTWARE };
	change.chip = chip;
	if (dry_run) {
		take_turn_to_read(chip);
	} else {
		output_is_commentary();
		take_turn_to_change(chip);
	}

	ret = read_declared(chip, &now->declared) ?: read_lift(chip, &lift);
	if (ret)
		fail("%s", why_unreadable(chip, ret));

	/* A dip may have taken the declared lock. It comes back with a request, not a reading. */
	if (!dry_run && now->declared.count && lift.state == LIFT_NONE)
		end_lift();

	need_protection(now);
	if (lift.state == LIFT_ENDED && !range_equal(lift.back, now->live))
		finish_for_earlier_run(dry_run, now, lift.back);
	change.before = *now;
}

bool can_lift(const struct chip *chip)
{
	return has_file(chip, LIFT_FILE);
}

void need_lift(const struct chip *chip)
{
	if (!can_lift(chip))
		fail(DRIVER_IS_OLD);
}

/**
 * lift_protection() - alter the protection until put_protection_back(), or the way out
 * @opened: what this process alone may write meanwhile, though it is declared or was locked
 * @lock: what the chip protects meanwhile: the range in force, one that a volatile lock
 *	can give, or the empty one
 *
 * A later call takes the place of this one. Signals are held from now on.
 *
 * Return: 0 or a negative errno.
 */
int lift_protection(struct range opened, struct range lock)
{
	const char *request = compose("0x%x 0x%x", opened.start, range_len(opened));
	int ret;

	/* Registers that are frozen or hidden still let a declared range be opened. */
	if (!range_equal(lock, change.before.live))
		request = compose("%s 0x%x 0x%x", request, lock.start, range_len(lock));

	change.meanwhile = lock;
	hold_signals();
	on_way_out(put_back_on_way_out);
	ret = sysfs_write(request, CHIP_FILE, change.chip->name, LIFT_FILE);

	/* A request that fails may have been carried out in part, unless the lift is another's. */
	if (ret != -EBUSY)
		change.is_lifted = true;
	return ret;
}
