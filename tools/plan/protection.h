/* SPDX-License-Identifier: GPL-2.0 */
/* From a chip's protection and a request to the changes that carry it out. */
#ifndef PLAN_PROTECTION_H
#define PLAN_PROTECTION_H

#include "cover.h"

enum persistence {
	PERSISTENT,
	VOLATILE,
	PERSISTENCES
};

/* What can keep the protection from being changed. */
enum guard {
	GUARD_SOFTWARE,
	GUARD_HARDWARE,
	GUARD_LOCK_DOWN,
	GUARD_PERMANENT,
	GUARDS
};

/* Whether a lock sets SRP, the bit that lets the WP# pin freeze the protection. */
enum wp {
	WP_AS_USUAL,
	WP_NOT_ADDED,
};

/**
 * struct protection - what a chip protects, and can protect
 * @live: the range in force
 * @guard: of that range
 * @stored: the range after a power cycle
 * @stored_is_unknown: the driver cannot tell that, and @stored is a copy of @live
 * @choices: the ranges that each kind of lock can give, shortest first
 * @declared: what the driver keeps protected, whatever the chip can hold
 */
struct protection {
	struct range live;
	enum guard guard;
	struct range stored;
	bool stored_is_unknown;
	struct ranges choices[PERSISTENCES];
	struct ranges declared;
};

enum lift_state {
	LIFT_NONE,
	LIFT_RUNNING,
	/* Its process is gone, and the driver has not put the lock back yet. */
	LIFT_ENDED,
};

/**
 * struct lift - protection that the driver has set aside for one process
 * @state: whether there is one, and its process lives
 * @opened: what that process may write
 * @back: the lock that is to be put back
 */
struct lift {
	enum lift_state state;
	struct range opened;
	struct range back;
};

enum pin {
	PIN_UNKNOWN,
	PIN_LOW,
	PIN_HIGH,
	PIN_LEVELS
};

/**
 * struct lock - one request to the driver
 * @range: to protect, and nothing else
 * @persistence: a part with no volatile locks stores both kinds
 * @wp: what becomes of SRP
 */
struct lock {
	struct range range;
	enum persistence persistence;
	enum wp wp;
};

/**
 * struct protection_plan - how to protect or unprotect, or what stands in the way
 * @locks: the requests, in order
 * @count: of those
 * @kept: if refused, what has to stay protected, or the most that could
 * @needed: if refused, the least range that would have to be protected, or freed
 */
struct protection_plan {
	struct lock locks[2];
	size_t count;
	struct range kept;
	struct range needed;
};

static inline bool is_frozen(enum guard guard)
{
	return guard == GUARD_LOCK_DOWN || guard == GUARD_PERMANENT;
}

bool plan_protect(const struct protection *now, struct ranges requests,
		  enum persistence persistence, enum wp wp, struct protection_plan *plan);
bool plan_unprotect(const struct protection *now, struct ranges requests,
		    enum persistence persistence, struct protection_plan *plan);
bool frees_declared(const struct protection *now, struct range range);
size_t plan_offers(const struct protection *now, struct range needed, enum persistence persistence,
		   struct lock *offers);

struct range plan_lift(const struct protection *now, struct range range);
struct range plan_test_lock(const struct protection *now, struct range tested, struct range within);

#endif
