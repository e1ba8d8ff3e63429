// SPDX-License-Identifier: GPL-2.0
/* protect and unprotect: change what is protected by exactly what is named, or not at all. */
#include <errno.h>

#include "board/change.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/declaration.h"
#include "board/describe.h"
#include "board/locks.h"
#include "board/one-time.h"
#include "board/overview.h"
#include "board/users.h"
#include "io/memory.h"
#include "io/output.h"
#include "command.h"

#define BOOT_SECTOR_SIZE	4096

struct job {
	const char *verb;
	const struct chip *chip;
	struct ranges requests;
	enum persistence persistence;
	enum wp wp;
	bool dry_run;
	struct protection now;
	struct protection_plan plan;
};

static void choose_requests(const struct request *request, struct job *job)
{
	struct target first = choose_ours(request->words[0]);
	struct range *ranges = allocate(request->count, sizeof(*ranges));
	size_t i;

	job->chip = first.chip;
	if (has_option(request, OPTION_RANGE)) {
		ranges[0] = choose_bytes(range_of(first), request->words[1], request->words[2]);
		job->requests = (struct ranges){ ranges, 1 };
		return;
	}

	for (i = 0; i < request->count; i++) {
		struct target target = choose_ours(request->words[i]);

		if (target.chip != first.chip)
			fail("'%s' and '%s' are on different chips; name one chip's at a time",
			     request->words[0], request->words[i]);
		ranges[i] = range_of(target);
		if (!range_len(ranges[i]))
			fail("'%s' has no bytes", request->words[i]);
	}
	job->requests = (struct ranges){ ranges, request->count };
}

static enum persistence choose_persistence(const struct request *request, const struct chip *chip)
{
	if (has_option(request, OPTION_PERSISTENT))
		return PERSISTENT;
	if (!has_option(request, OPTION_VOLATILE))
		return usual_persistence(chip);

	if (!has_volatile_locks(chip))
		fail("%s has no volatile locks; leave out --volatile", chip->part);
	return VOLATILE;
}

/* Where the driver cannot tell the stored range, the one in force stands in for it. */
static int read_stored_or_live(const struct chip *chip, struct protection *now)
{
	int ret = read_stored_range(chip, &now->stored);

	now->stored_is_unknown = ret == -ENODATA;
	if (!now->stored_is_unknown)
		return ret;

	now->stored = now->live;
	return 0;
}

static void prepare(const struct request *request, struct job *job)
{
	int ret;

	choose_requests(request, job);
	job->persistence = choose_persistence(request, job->chip);
	job->wp = has_option(request, OPTION_NO_WP) ? WP_NOT_ADDED : WP_AS_USUAL;
	job->dry_run = has_option(request, OPTION_DRY_RUN);

	begin_change(job->chip, job->dry_run, &job->now);
	ret = read_stored_or_live(job->chip, &job->now);
	if (ret)
		fail("%s", why_unreadable(job->chip, ret));
	need_choices(job->chip, &job->now);
}

/* Another range would be refused too, so none is offered. */
static void need_unfrozen(const struct job *job)
{
	if (is_frozen(job->now.guard))
		fail("cannot %s: %s", job->verb, why_refused(job->chip, -EPERM));
}

static const char *duration_of(enum persistence persistence)
{
	return persistence == VOLATILE ? ", until power-off" : "";
}

static void offer(const struct job *job, struct range range, enum persistence persistence)
{
	struct lock lock = { .range = range, .persistence = persistence, .wp = job->wp };

	explain("  %s%s:", describe_range(job->chip, range), duration_of(persistence));
	explain("      %s", lock_command(job->chip, job->verb, lock));
}

static void name_one_time_setting(const struct chip *chip, const char *name)
{
	const struct one_time_setting *setting = find_one_time_setting(chip, name);

	if (setting && !is_burnt(setting))
		explain("      Storing it takes the one-time setting %s; see make-permanent.",
			name);
}

static void offer_lock(const struct job *job, struct lock lock)
{
	offer(job, lock.range, lock.persistence);
	if (lock.persistence == job->persistence)
		return;

	/* The chip can protect it, but not store that. */
	if (!lock.range.start)
		name_one_time_setting(job->chip, "bottom-protection");
	if (range_len(lock.range) == BOOT_SECTOR_SIZE)
		name_one_time_setting(job->chip, "boot-lock-4k");
}

static void offer_declaration(const struct declaration *declaration)
{
	explain("  %s, by a declaration; the driver then refuses every write there:",
		declaration->names);
	explain("      the module parameter %s, or the property keep-protected",
		declaration->parameter);
}

/* Return: the bytes of @ranges that were neither asked for nor protected already. */
static uint32_t extra_bytes(const struct job *job, struct ranges ranges)
{
	uint32_t extra = 0;
	size_t i;

	for (i = 0; i < ranges.count; i++)
		extra += bytes_outside(ranges.at[i], job->requests, only(&job->plan.kept));
	return extra;
}

static bool is_all_declared(const struct job *job)
{
	size_t i;

	for (i = 0; i < job->requests.count; i++)
		if (!is_covered(job->requests.at[i], job->now.declared, NO_RANGES))
			return false;
	return true;
}

/* The remedy that takes in the fewest other bytes comes first. */
static void offer_remedies(const struct job *job, const struct lock *offers, size_t count)
{
	struct declaration declaration = declaration_for(job->chip, job->requests);
	bool can_declare = !is_all_declared(job) && has_file(job->chip, "declared_ranges");
	uint32_t extra = extra_bytes(job, declaration.ranges);
	size_t i = 0;

	if (is_all_declared(job))
		explain("It is declared, so the driver already refuses every write there.");
	if (count || can_declare)
		explain("These would cover it, the nearest first:");

	while (i < count && extra_bytes(job, only(&offers[i].range)) < extra)
		offer_lock(job, offers[i++]);
	if (can_declare)
		offer_declaration(&declaration);
	while (i < count)
		offer_lock(job, offers[i++]);
}

static enum status refuse_to_protect(const struct job *job)
{
	const struct ranges *choices = job->now.choices;
	struct lock *offers = allocate(choices[PERSISTENT].count + choices[VOLATILE].count,
				       sizeof(*offers));
	size_t count = plan_offers(&job->now, job->plan.needed, job->persistence, offers);

	/* Another range would be refused too, but a declaration needs no register. */
	if (is_frozen(job->now.guard)) {
		complain("cannot protect: %s", why_refused(job->chip, -EPERM));
		offer_remedies(job, NULL, 0);
		return FAILED;
	}

	warning("%s has no %s lock for exactly that, so nothing was changed.", job->chip->part,
		persistence_names[job->persistence]);
	if (range_len(job->plan.kept))
		explain("It has one range, which must also keep %s.",
			describe_range(job->chip, job->plan.kept));
	if (!count)
		explain("No range would cover it; see dmesg.");
	offer_remedies(job, offers, count);
	return FAILED;
}

static noreturn void fail_declared(const struct job *job, const char *cause)
{
	fail("cannot unprotect: %s; the board declares %s, by the module parameter keep_protected or the property keep-protected; 'spi-nor-extra update' can still write there",
	     cause, describe_ranges(job->chip, job->now.declared));
}

static enum status refuse_to_unprotect(const struct job *job)
{
	need_unfrozen(job);
	if (overlaps_any(job->plan.needed, job->now.declared))
		fail_declared(job, "the chip cannot free that and keep its lock on what is declared");

	warning("%s cannot free exactly that and keep the rest, so nothing was changed.",
		job->chip->part);
	explain("Freeing this would leave %s protected:", range_text(job->plan.kept));
	offer(job, job->plan.needed, job->persistence);
	return FAILED;
}

static void show_plan(const struct job *job)
{
	size_t i;

	for (i = 0; i < job->plan.count; i++) {
		struct lock lock = job->plan.locks[i];

		if (!range_equal(lock.range, job->now.live))
			need_unfrozen(job);
		say("Would protect %s on %s%s.", describe_range(job->chip, lock.range),
		    job->chip->name, duration_of(lock.persistence));
	}
	say("Nothing was changed.");
}

static const char *describe_change(const struct protection *after)
{
	const char *text = compose("the protection has changed: %s is protected",
				   range_text(after->live));

	if (after->stored_is_unknown)
		return text;
	return compose("%s, and %s after a power cycle", text, range_text(after->stored));
}

/* A request that has failed may have been carried out in part, or follow one that was. */
static noreturn void fail_to_lock(const struct job *job, int error)
{
	struct protection after;

	if (read_protection(job->chip, &after) || read_stored_or_live(job->chip, &after) ||
	    after.stored_is_unknown != job->now.stored_is_unknown)
		leaves_protection("the protection may have changed; see 'spi-nor-extra status'");
	else if (!range_equal(after.live, job->now.live) ||
		 !range_equal(after.stored, job->now.stored) || after.guard != job->now.guard)
		leaves_protection(describe_change(&after));

	fail("could not %s: %s", job->verb, why_refused(job->chip, error));
}

/* If the range is still unknown, the overview says so. */
static void warn_if_unknown_lock_was_replaced(const struct job *job)
{
	struct range stored;

	if (job->persistence == PERSISTENT && job->now.stored_is_unknown &&
	    !read_stored_range(job->chip, &stored))
		warning("warning: the driver could not tell which lock was stored; now a power cycle leaves %s protected",
			range_text(stored));
}

static enum status carry_out(const struct job *job)
{
	size_t i;
	int ret;

	if (job->dry_run) {
		show_plan(job);
		return SUCCEEDED;
	}

	hold_signals();
	for (i = 0; i < job->plan.count; i++) {
		ret = request_lock(job->chip, job->plan.locks[i]);
		if (ret)
			fail_to_lock(job, ret);
	}

	warn_if_unknown_lock_was_replaced(job);
	say("%s: %s", job->chip->name, job->chip->part);
	ret = show_protection(job->chip);
	if (!ret)
		return SUCCEEDED;

	leaves_protection("the chip had taken the change");
	fail("%s", why_unreadable(job->chip, ret));
}

static void warn_of_writers(const struct job *job)
{
	size_t i;

	for (i = 0; i < job->requests.count; i++) {
		const char *writers = writers_of(job->chip, job->requests.at[i]);

		if (writers)
			warning("warning: %s, for writing; writes to what is protected will fail",
				writers);
	}
}

enum status run_protect(const struct request *request)
{
	struct job job = { .verb = "protect" };

	prepare(request, &job);
	if (!plan_protect(&job.now, job.requests, job.persistence, job.wp, &job.plan))
		return refuse_to_protect(&job);

	warn_of_writers(&job);
	return carry_out(&job);
}

enum status run_unprotect(const struct request *request)
{
	struct job job = { .verb = "unprotect" };
	size_t i;

	prepare(request, &job);
	for (i = 0; i < job.requests.count; i++)
		if (overlaps_any(job.requests.at[i], job.now.declared))
			fail_declared(&job, "that is declared protected");

	if (!plan_unprotect(&job.now, job.requests, job.persistence, &job.plan))
		return refuse_to_unprotect(&job);

	/* The driver would answer as a frozen chip does. */
	for (i = 0; i < job.plan.count; i++)
		if (frees_declared(&job.now, job.plan.locks[i].range))
			fail_declared(&job, "storing that would take the lock off what is declared");

	return carry_out(&job);
}
