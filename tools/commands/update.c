// SPDX-License-Identifier: GPL-2.0
/* update: write and verify the blocks of a partition that differ, and keep its protection. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "board/change.h"
#include "board/choose.h"
#include "board/contents.h"
#include "board/describe.h"
#include "board/locks.h"
#include "board/users.h"
#include "io/json.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "command.h"

/**
 * struct update - one run of the command; the way out reads it too
 * @chip: the partition is on it
 * @contents: the partition and the image
 * @end: of what is to be as the image says, which may be the whole partition
 * @now: the protection before
 * @plan: the requests to the MTD
 * @meanwhile: what stays protected while they are made
 * @opened: what the driver lets this process write, on the chip
 * @done: the bytes of each action so far
 * @rest_is_known: the bytes after the image have been looked at
 * @rest_is_blank: and were found so
 * @result: for JSON, if the command succeeds
 */
static struct update {
	const struct chip *chip;
	struct contents contents;
	uint32_t end;
	struct protection now;
	struct update_plan plan;
	struct range meanwhile;
	struct range opened;
	uint32_t done[ACTIONS];
	bool rest_is_known;
	bool rest_is_blank;
	const char *result;
} update;

static const char *label(void)
{
	return update.contents.partition->name;
}

static struct range on_chip(struct range range)
{
	return range_shifted(range, update.contents.partition->range.start);
}

static bool lifts_lock(void)
{
	return !range_equal(update.meanwhile, update.now.live);
}

static bool lifts_declaration(void)
{
	size_t i;

	for (i = 0; i < update.plan.count; i++)
		if (overlaps_any(on_chip(update.plan.steps[i].range), update.now.declared))
			return true;
	return false;
}

static void add_details(enum status status)
{
	if (!status)
		json_text("result", update.result);
	if (!update.contents.partition)
		return;

	json_text("chip", update.chip->name);
	json_text("partition", label());
	json_number("mtd", update.contents.partition->number);
	json_number("bytes", update.contents.image.size);
	json_number("erase_size", update.contents.partition->block_size);
	if (update.plan.steps)
		json_number("blocks_that_differ", update.plan.blocks);
	if (update.rest_is_known)
		json_bool("rest_is_blank", update.rest_is_blank);
}

/* The last block of the image is blank after it, once it has been written. */
static void look_at_rest(void)
{
	struct range rest = {
		MAX(update.end, update.plan.span.end),
		range_len(update.contents.partition->range),
	};

	update.rest_is_blank = first_difference(&update.contents, rest) == rest.end;
	update.rest_is_known = true;
}

static void compare(void)
{
	struct differences differences;

	update.contents.mtd = mtd_open(update.contents.partition, O_RDONLY);
	find_differences(&update.contents, update.end, &differences);
	update.plan.steps = allocate(most_steps(&differences), sizeof(*update.plan.steps));
	plan_update(&differences, &update.plan);
	look_at_rest();
	close(update.contents.mtd);
}

/* An MTD may have partitions within it, whose read-only mark the kernel does not hold it to. */
static void refuse_read_only(void)
{
	size_t i;

	for (i = 0; i < update.plan.count; i++) {
		struct range range = on_chip(update.plan.steps[i].range);
		const struct partition *inner = read_only_partition_in(update.chip, range);

		if (inner)
			fail("that would overwrite the read-only partition %s; name another, or add --force",
			     inner->name);
	}
}

static void check_users(bool forced)
{
	struct range reach = range_whole_blocks(range_at(0, update.end),
						update.contents.partition->block_size);
	const char *users = users_of(update.chip, on_chip(reach));

	if (!users)
		return;
	if (!forced)
		fail("in use: %s; release it first", users);

	warning("warning: %s; reboot after this update", users);
	/* The image, and this program too, may be on what is about to be erased. */
	image_hold(&update.contents.image);
	mlockall(MCL_CURRENT);
}

static noreturn void fail_to_lift(int error)
{
	fail("could not unprotect %s, and nothing was written: %s", label(),
	     why_refused(update.chip, error));
}

static void plan_protection(void)
{
	update.meanwhile = update.now.live;
	if (!range_overlaps(update.now.live, on_chip(update.plan.span)))
		return;

	need_lift(update.chip);
	if (is_frozen(update.now.guard))
		fail_to_lift(-EPERM);
	need_choices(update.chip, &update.now);
	update.meanwhile = plan_lift(&update.now, on_chip(update.plan.span));
}

static void show_plan(void)
{
	static const char * const actions[] = { [ERASE] = "erase", [WRITE] = "write" };
	size_t i;

	say("Would change %zu erase block%s of %s (/dev/mtd%u), and verify:", update.plan.blocks,
	    plural(update.plan.blocks), label(), update.contents.partition->number);
	if (lifts_declaration())
		say("  lift the declared protection, for this process alone");
	if (lifts_lock())
		say("  protect %s meanwhile", range_text(update.meanwhile));
	for (i = 0; i < update.plan.count; i++) {
		struct step step = update.plan.steps[i];

		if (step.action != VERIFY)
			say("  %-7s %s", actions[step.action], range_text(on_chip(step.range)));
	}
	if (lifts_lock())
		say("  protect %s again", range_text(update.now.live));
	say("Nothing was changed.");
}

/* Only the blocks of one step are open at a time, and never those that do not differ. */
static int open_blocks(struct step step)
{
	struct range blocks = on_chip(range_whole_blocks(step.range,
							 update.contents.partition->block_size));

	if (step.action == VERIFY || range_contains(update.opened, blocks) ||
	    (!lifts_lock() && !lifts_declaration()))
		return 0;

	update.opened = blocks;
	return lift_protection(blocks, update.meanwhile);
}

static void begin_lift(void)
{
	int ret = open_blocks(update.plan.steps[0]);

	if (ret)
		fail_to_lift(ret);

	if (lifts_declaration())
		say("The declared protection is lifted, for this process alone.");
	else if (lifts_lock() && has_volatile_locks(update.chip))
		say("The protection is lifted for this update; the stored lock is not touched.");
	else if (lifts_lock())
		say("The protection is lifted for this update. If the power fails, protect it again.");
}

/* Those steps come last, and are too short to be worth stopping. */
static bool is_header(struct step step)
{
	return step.action != ERASE && step.range.start == update.plan.span.start;
}

/* Even a last step that fails may have been carried out. */
static void leaves_unfinished(const char *certainty)
{
	if (update.plan.span.start >= update.contents.image.size)
		leaves_data(compose("%s holds the whole file, but its rest may be half erased",
				    label()));
	else
		leaves_data(compose("%s %s NOT hold the file, and may be half written: update it again before a reset",
				    label(), certainty));
}

static void take_piece(enum action action, struct range piece)
{
	struct contents *contents = &update.contents;
	uint32_t wrong;
	int ret = 0;

	switch (action) {
	case ERASE:
		ret = mtd_erase(contents->mtd, piece);
		break;
	case WRITE:
		image_read(&contents->image, piece, contents->wanted);
		ret = mtd_write(contents->mtd, piece, contents->wanted);
		break;
	default:
		wrong = first_difference(contents, piece);
		if (wrong != piece.end)
			fail("the byte at offset 0x%x reads back wrong; see dmesg", wrong);
		break;
	}

	if (ret)
		fail("could not %s %s (%s); see dmesg", action == ERASE ? "erase" : "write",
		     range_text(on_chip(piece)), strerror(-ret));
}

/* Pieces end on multiples of their size, so that none splits a page. */
static struct range first_piece(struct step step)
{
	if (step.action != ERASE)
		step.range.end = MIN(step.range.end, roundup(step.range.start + 1, CHUNK_SIZE));
	return step.range;
}

static void take_step(struct step step)
{
	static const char * const doing[ACTIONS] = {
		[ERASE] = "erasing",
		[WRITE] = "writing",
		[VERIFY] = "verifying",
	};
	uint32_t total = update.plan.blocks * update.contents.partition->block_size;
	bool is_last = is_header(step);
	int ret = open_blocks(step);

	if (ret)
		fail("could not unprotect %s: %s", range_text(on_chip(step.range)),
		     why_refused(update.chip, ret));

	while (range_len(step.range)) {
		struct range piece = first_piece(step);

		show_progress(doing[step.action], update.done[step.action], total);

		take_piece(step.action, piece);
		update.done[step.action] += range_len(piece);
		step.range.start = piece.end;

		if (is_interrupted() && !is_last)
			fail_interrupted();
	}
}

static void take_steps(void)
{
	size_t i;

	if (is_interrupted())
		fail_interrupted();

	leaves_unfinished("does");
	for (i = 0; i < update.plan.count; i++) {
		if (is_header(update.plan.steps[i]))
			leaves_unfinished("may");
		take_step(update.plan.steps[i]);
	}
}

static void carry_out(void)
{
	const struct partition *partition = update.contents.partition;

	update.contents.mtd = mtd_open(partition, O_RDWR);
	/* A terminal that goes away is no reason to leave a partition half written. */
	signal(SIGHUP, SIG_IGN);
	hold_signals();
	begin_lift();

	say("Writing %llu bytes to %s (/dev/mtd%u).", update.contents.image.size, label(),
	    partition->number);
	say("Writing data only where it differs: %zu erase block%s.", update.plan.blocks,
	    plural(update.plan.blocks));
	take_steps();
	leaves_data(compose("%s holds the whole file", label()));

	if (put_protection_back() && lifts_lock())
		say("The protection is back: %s.", range_text(update.now.live));
	say("%s is updated and verified.", label());
}

static void prepare(const struct request *request)
{
	struct target target = choose_ours(request->words[0]);
	const struct partition *partition = partition_of(target);

	if (!partition->writable)
		fail_read_only(partition);

	/* Before the turn: what feeds a pipe may be another run on this chip. */
	update.chip = target.chip;
	open_contents(&update.contents, partition, request->words[1]);
	update.end = update.contents.image.size;
	if (has_option(request, OPTION_ERASE_REST))
		update.end = range_len(partition->range);

	begin_change(update.chip, has_option(request, OPTION_DRY_RUN), &update.now);
}

static void check_plan(bool forced)
{
	if (!forced)
		refuse_read_only();
	check_users(forced);
	plan_protection();
	image_check(&update.contents.image, update.contents.wanted, CHUNK_SIZE);
}

enum status run_update(const struct request *request)
{
	if (has_option(request, OPTION_JSON))
		answer_in_json(add_details);

	prepare(request);
	compare();
	if (!update.plan.count) {
		update.result = "unchanged";
		say("%s already holds %s; nothing was written.", label(),
		    update.contents.image.name);
	} else if (has_option(request, OPTION_DRY_RUN)) {
		update.result = "would-update";
		check_plan(has_option(request, OPTION_FORCE));
		show_plan();
	} else {
		update.result = "updated";
		check_plan(has_option(request, OPTION_FORCE));
		carry_out();
	}

	if (!update.rest_is_blank)
		warning("the rest of %s is not blank; if the file is a file system, add --erase-rest",
			label());
	return SUCCEEDED;
}
