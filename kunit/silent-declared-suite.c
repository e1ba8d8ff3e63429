// SPDX-License-Identifier: GPL-2.0
/*
 * One fault at each bus operation of what a declaration adds. Whatever the request then
 * gives, the declared bytes are refused, and the next write elsewhere has the lock back.
 */
#include <linux/console.h>
#include <linux/jhash.h>

#include "declaration.h"
#include "silent.h"

/* Every fault of the other sweeps, and an error from the controller before or after. */
#define BUS_ERRORS	2
#define FAULTS		(FLIP + BUS_ERRORS + BITS_PER_BYTE)

static u32 trials;

static int lift_and_exit(struct board *b)
{
	return in_another_process(b, lift_boot_loader);
}

static int cycle_power(struct board *b)
{
	board_cycle_power(b);
	return 0;
}

static int sleep_without_power(struct board *b)
{
	return board_suspend(b) ?: cycle_power(b);
}

static int unbind(struct board *b)
{
	board_unbind(b);
	return 0;
}

static int unbind_and_cycle_power(struct board *b)
{
	board_reset(b, board_stored(b) & ~0xff);
	fsleep(10000);
	return 0;
}

static const struct step {
	int (*prepare)(struct board *b);
	int (*request)(struct board *b);
} steps[] = {
	{ unbind_and_cycle_power, board_try_bind },
	{ cycle_power, write_elsewhere },
	{ cycle_power, erase_elsewhere },
	{ cycle_power, unlock_elsewhere },
	{ sleep_without_power, board_resume },
	{ write_elsewhere, lift_and_exit },
	{ lift_boot_loader, end_lift },
	{ lift_and_exit, write_elsewhere },
	{ lift_boot_loader, unbind },
};

static void arm(struct board *b, u32 op, u32 kind)
{
	if (kind < FLIP)
		silent_arm(b, &(struct fault){ kind, op });
	else if (kind < FLIP + BUS_ERRORS)
		board_control(b, "%s=%u", kind == FLIP ? "fail-op" : "fail-after-op", op);
	else
		silent_arm(b, &(struct fault){ FLIP, op, kind - FLIP - BUS_ERRORS });
}

/* With @op 0 there is no fault. Return: how many operations the request took. */
static u32 run_trial(struct board *b, const struct step *step, u32 op, u32 kind)
{
	struct span lock = best_declared_lock(b, (struct span){});
	u32 stored = board_stored(b), operations;
	int ret;

	board_step(b, "%ps, %ps, fault %u at %u", step->prepare, step->request, kind, op);
	board_control(b, "power-up-delay=0:pull=1");
	CHECK_OK(b, step->prepare(b));
	board_clear_counters(b);
	if (op)
		arm(b, op, kind);
	ret = step->request(b);
	CHECK(b, op || !ret);
	operations = board_counters(b)->operations;
	board_control(b, "miss-op=0:dip-op=0:flip-op=0:fail-op=0:fail-after-op=0");
	fsleep(10000);

	/* The test itself does not exit, so it ends a lift that it still has. */
	if (!b->mtd)
		board_bind(b);
	if (step->request == end_lift && ret)
		CHECK_OK(b, end_lift(b));

	CHECK_OK(b, write_elsewhere(b));
	CHECK(b, board_protects(b, lock.start, span_len(lock)));
	CHECK_EQ(b, board_write(b, 0, 16), -EROFS);
	CHECK(b, board_is_blank(b, 0, PAGE) && board_is_at_rest(b));
	CHECK_EQ(b, board_stored(b), stored);
	CHECK(b, !board_counters(b)->nv_writes || !part_has(b, HAS_VOLATILE));

	/* A dip may cut a job short. */
	b->aborted = min_t(u32, b->counters.aborted, kind == DIP || kind == QUICK_DIP);
	return operations;
}

static void sweep_step(struct board *b, const struct step *step)
{
	u32 op, kind, operations;

	readings_fit(b, "busy=3", readings_draw(b, 0, 0));
	board_declare(b, boot_len(b), SZ_64K);
	board_bind(b);

	operations = run_trial(b, step, 0, 0);
	for (op = 1; op <= operations; op++) {
		for (kind = 0; kind < FAULTS; kind++) {
			/* A quick run would otherwise have hardly any trial. */
			if (random_below(b, WHOLE_SWEEP) >= max(silent_share(), rounds(20)))
				continue;

			run_trial(b, step, op, kind);
			trials++;
		}
	}
}

static void one_fault_leaves_nothing_open(struct kunit *test)
{
	int loglevel = console_loglevel;
	struct board *b = test->priv;
	unsigned int i;

	pr_info("# %s\n", b->part->name);
	board_set_parameter(b, "erase_size", "4096");
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		prandom_seed_state(&b->random,
				   jhash_2words(get_unaligned_be24(b->part->id), i, silent_seed()));
		/* Each probe would add lines. */
		console_loglevel = min(loglevel, LOGLEVEL_WARNING);
		sweep_step(b, &steps[i]);
		console_loglevel = loglevel;
	}
}

static void print_total(struct kunit_suite *suite)
{
	pr_info("# one fault under a declaration: %u trials\n", trials);
}

static struct kunit_case silent_declared[] = {
	KUNIT_CASE_PARAM(one_fault_leaves_nothing_open, all_parts),
	{}
};

static struct kunit_suite silent_declared_suite = {
	.name = "snx-silent-declared",
	.init = silent_init,
	.exit = silent_exit,
	.suite_exit = print_total,
	.test_cases = silent_declared,
};

kunit_test_suite(silent_declared_suite);
