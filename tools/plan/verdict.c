// SPDX-License-Identifier: GPL-2.0
/* From what is known of a chip to whether a range is protected against a threat. */
#include "verdict.h"

enum answer answer_for(enum reason reason)
{
	if (reason >= DECLARED)
		return ANSWER_YES;
	return reason >= OPENED_BY_LIFT ? ANSWER_NO : ANSWER_UNKNOWN;
}

/* Whether some writable MTD has a byte of @range that neither list holds. */
static bool is_reachable(const struct chip *chip, struct range range, struct ranges these,
			 struct ranges those)
{
	size_t i;

	for (i = 0; i < chip->count; i++)
		if (chip->partitions[i].writable &&
		    !is_covered(range_common(range, chip->partitions[i].range), these, those))
			return true;
	return false;
}

static enum reason judge_writes(const struct findings *found, struct range range)
{
	struct ranges declared = found->now.declared;
	struct range lock = { 0, 0 };

	if (found->lift.state == LIFT_RUNNING && range_overlaps(range, found->lift.opened))
		return OPENED_BY_LIFT;

	/* During a lift, the driver refuses what the lock from before covered. */
	if (found->lock_is_known)
		lock = found->lift.state == LIFT_NONE ? found->now.live : found->lift.back;

	if (is_covered(range, declared, NO_RANGES))
		return DECLARED;
	if (range_contains(lock, range))
		return LOCKED;
	if (!is_reachable(found->chip, range, NO_RANGES, NO_RANGES))
		return READ_ONLY;
	if (!is_reachable(found->chip, range, declared, only(&lock)))
		return HELD_IN_PARTS;
	return found->lock_is_known ? WRITABLE : LOCK_UNKNOWN;
}

static enum reason judge_power_cycle(const struct findings *found, struct range range)
{
	if (found->stored_is_bounded && !range_contains(found->now.stored, range))
		return NOT_STORED;
	return found->stored_is_known ? STORED : STORED_UNKNOWN;
}

/* The pin comes last, so that the caller need only test it once all else is in order. */
static enum reason judge_root(const struct findings *found, struct range range)
{
	enum reason stored = judge_power_cycle(found, range);

	if (stored == NOT_STORED)
		return stored;
	if (found->lock_is_known && !range_contains(found->now.live, range))
		return NOT_IN_FORCE;
	if (found->lock_is_known && found->now.guard == GUARD_SOFTWARE)
		return NOT_GUARDED;
	if (stored != STORED)
		return stored;
	if (!found->lock_is_known)
		return LOCK_UNKNOWN;

	if (found->stored_guard == GUARD_PERMANENT)
		return FROZEN_FOR_GOOD;
	if (found->stored_guard != GUARD_HARDWARE)
		return GUARD_NOT_STORED;
	if (found->pin == PIN_UNKNOWN)
		return PIN_UNSEEN;
	return found->pin == PIN_LOW ? PIN_IS_LOW : PIN_IS_HIGH;
}

/**
 * judge() - decide whether every byte of a range is protected against a threat
 * @found: what is known of its chip
 * @range: not empty
 * @threat: the question
 *
 * Return: the reason, from which answer_for() gives the answer.
 */
enum reason judge(const struct findings *found, struct range range, enum threat threat)
{
	if (!found->driver_answered)
		return DRIVER_UNASKED;
	if (threat == THREAT_WRITES)
		return judge_writes(found, range);
	if (threat == THREAT_POWER_CYCLE)
		return judge_power_cycle(found, range);
	return judge_root(found, range);
}
