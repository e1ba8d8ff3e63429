// SPDX-License-Identifier: GPL-2.0
/* From a chip's protection and a request to the changes that carry it out. */
#include "protection.h"

static bool is_among(struct range range, struct ranges choices)
{
	size_t i;

	for (i = 0; i < choices.count; i++)
		if (range_equal(range, choices.at[i]))
			return true;
	return false;
}

static void add_lock(struct protection_plan *plan, struct range range,
		     enum persistence persistence, enum wp wp)
{
	plan->locks[plan->count++] = (struct lock){ range, persistence, wp };
}

/**
 * plan_protect() - protect what is protected now, the requests, and no other byte
 * @now: the chip's protection
 * @requests: none of them empty
 * @persistence: of the new lock
 * @wp: of the new lock
 * @plan: receives the plan, or the reason for a refusal
 *
 * Return: whether the chip can do that.
 */
bool plan_protect(const struct protection *now, struct ranges requests,
		  enum persistence persistence, enum wp wp, struct protection_plan *plan)
{
	/* A new stored lock replaces the old one, so it has to take that in too. */
	struct range old[] = { now->live, persistence == PERSISTENT ? now->stored : now->live };
	size_t i;

	*plan = (struct protection_plan){ .kept = range_span(old[0], old[1]) };
	plan->needed = plan->kept;
	for (i = 0; i < requests.count; i++)
		plan->needed = range_span(plan->needed, requests.at[i]);

	if (!is_covered(plan->needed, (struct ranges){ old, ARRAY_SIZE(old) }, requests) ||
	    !is_among(plan->needed, now->choices[persistence]))
		return false;

	add_lock(plan, plan->needed, persistence, wp);
	return true;
}

/* The most of @locked that the chip can protect while it frees @requests. */
static struct range most_kept(struct range locked, struct ranges choices, struct ranges requests)
{
	struct range kept = { 0, 0 };
	size_t i;

	if (!overlaps_any(locked, requests))
		return locked;

	for (i = 0; i < choices.count; i++)
		if (range_contains(locked, choices.at[i]) && !overlaps_any(choices.at[i], requests))
			kept = choices.at[i];
	return kept;
}

/* Return: whether the chip can free @requests, and keep all the rest of @locked. */
static bool shrink(struct range *locked, struct ranges choices, struct ranges requests,
		   struct protection_plan *plan)
{
	plan->kept = most_kept(*locked, choices, requests);
	plan->needed = range_without(*locked, plan->kept);
	if (!is_covered(*locked, only(&plan->kept), requests))
		return false;

	*locked = plan->kept;
	return true;
}

/**
 * plan_unprotect() - free the requests, and no other byte
 * @now: the chip's protection
 * @requests: none of them empty
 * @persistence: whether to free them in the stored lock too
 * @plan: receives the plan, or the reason for a refusal
 *
 * The stored lock and the one in force may differ. Each shrinks by itself, so
 * that a volatile lock is not stored, nor a stored one lost.
 *
 * A stored lock that is unknown may cover the requests, so it is always replaced:
 * by what stays in force, or by none if the chip cannot store the range in force.
 *
 * Return: whether the chip can do that.
 */
bool plan_unprotect(const struct protection *now, struct ranges requests,
		    enum persistence persistence, struct protection_plan *plan)
{
	bool replaces = persistence == PERSISTENT && now->stored_is_unknown &&
			!is_frozen(now->guard);
	struct range live = now->live, stored = now->stored, in_force = now->live;
	bool are_alike;

	if (replaces && !is_among(stored, now->choices[PERSISTENT]))
		stored = range_at(0, 0);
	are_alike = range_equal(live, stored);

	*plan = (struct protection_plan){ .count = 0 };
	if (persistence == PERSISTENT && !shrink(&stored, now->choices[PERSISTENT], requests, plan))
		return false;

	if (persistence == PERSISTENT && are_alike)
		live = stored;
	else if (!shrink(&live, now->choices[VOLATILE], requests, plan))
		return false;

	if (replaces || !range_equal(stored, now->stored)) {
		add_lock(plan, stored, PERSISTENT, WP_NOT_ADDED);
		in_force = stored;
	}
	if (!range_equal(live, in_force))
		add_lock(plan, live, VOLATILE, WP_NOT_ADDED);
	return true;
}

/* Whether a change to the lock @range takes the chip's lock off a declared byte. */
bool frees_declared(const struct protection *now, struct range range)
{
	size_t i;

	for (i = 0; i < now->declared.count; i++)
		if (!range_contains(range, range_common(now->live, now->declared.at[i])))
			return true;
	return false;
}

static bool contains_an_offer(struct range range, const struct lock *offers, size_t count)
{
	while (count--)
		if (range_contains(range, offers[count].range))
			return true;
	return false;
}

/* Keep the shortest first. */
static void insert_offer(struct lock offer, struct lock *offers, size_t count)
{
	for (; count && range_len(offers[count - 1].range) > range_len(offer.range); count--)
		offers[count] = offers[count - 1];
	offers[count] = offer;
}

/**
 * plan_offers() - list the least ranges that would cover what a chip cannot protect exactly
 * @now: the chip's protection
 * @needed: what they cover
 * @persistence: the kind that was asked for; a volatile lock is offered too if it is closer
 * @offers: receives them, the shortest first; it has room for all the choices of both kinds
 *
 * Return: how many there are.
 */
size_t plan_offers(const struct protection *now, struct range needed, enum persistence persistence,
		   struct lock *offers)
{
	size_t count = 0, i;

	for (; persistence < PERSISTENCES; persistence++) {
		struct ranges choices = now->choices[persistence];

		for (i = 0; i < choices.count; i++) {
			struct lock offer = { .range = choices.at[i], .persistence = persistence };

			if (range_contains(offer.range, needed) &&
			    !contains_an_offer(offer.range, offers, count))
				insert_offer(offer, offers, count++);
		}
	}
	return count;
}

/* Return: what stays protected while @range is open. The boot loader's end comes first. */
struct range plan_lift(const struct protection *now, struct range range)
{
	struct range from_there_up = { range.start, UINT32_MAX }, bottom;
	struct ranges choices = now->choices[VOLATILE];

	if (!range_overlaps(now->live, range))
		return now->live;

	bottom = most_kept(now->live, choices, only(&from_there_up));
	if (range_len(bottom))
		return bottom;
	return most_kept(now->live, choices, only(&range));
}

/**
 * plan_test_lock() - find the least lock with which to test a range
 * @now: the chip's protection, all of which stays
 * @tested: the range
 * @within: nothing is added outside this, where others may be writing
 *
 * Return: the lock, or the empty range if there is none.
 */
struct range plan_test_lock(const struct protection *now, struct range tested, struct range within)
{
	struct ranges choices = now->choices[VOLATILE];
	struct range live = now->live;
	size_t i;

	for (i = 0; i < choices.count; i++)
		if (range_contains(choices.at[i], range_span(tested, live)) &&
		    is_covered(choices.at[i], only(&live), only(&within)))
			return choices.at[i];
	return range_at(0, 0);
}
