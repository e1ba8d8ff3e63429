// SPDX-License-Identifier: GPL-2.0
/* Sweeps of silent faults over every bus operation. Documentation/faults.md has the method. */
#include <linux/jhash.h>
#include <linux/module.h>

#include "silent.h"

/* Of a longer reply, as many bits are drawn as one of this length has. */
#define SHORT_REPLY	3
#define PAIRS_PER_OP	2
#define NEARBY		8
#define REQUESTS_MAX	128

static unsigned int sweep = 2;
module_param(sweep, uint, 0444);
MODULE_PARM_DESC(sweep, "Share of the silent-fault trials to run, in thousandths");

static unsigned int sweep_seed = 1;
module_param(sweep_seed, uint, 0444);
MODULE_PARM_DESC(sweep_seed, "Chooses that share, and the pairs of faults");

static char *sweep_only = "";
module_param(sweep_only, charp, 0444);
MODULE_PARM_DESC(sweep_only, "Sweep only where PART/START/REQUEST has this text; _ is a blank");

static const char * const verdict_names[VERDICTS] = {
	"successes", "errors", "left to stock", "next request fails", "left in OTP mode",
	"damage", "false successes", "burns",
};

static u32 singles[VERDICTS], drawn_pairs[VERDICTS], equal_pairs[VERDICTS];

/**
 * struct slice - as much of a sweep as fits KUnit's time limit for one case
 * @part: the chip
 * @start: its state
 * @first: index of the first request; the others follow at steps of slices()
 */
struct slice {
	const struct datasheet *part;
	const struct start *start;
	unsigned int first;
};

unsigned int silent_seed(void)
{
	return sweep_seed;
}

unsigned int silent_share(void)
{
	return clamp(rounds(sweep), 1U, (unsigned int)WHOLE_SWEEP);
}

/* A rehearsal costs as much as a trial, so a small share takes more of fewer requests. */
static unsigned int share_of_requests(void)
{
	return min(silent_share() * 50, (unsigned int)WHOLE_SWEEP);
}

static unsigned int slices(void)
{
	unsigned int requests = 0;

	while (silent_request_at(requests))
		requests++;
	return DIV_ROUND_UP(requests * silent_share(), WHOLE_SWEEP);
}

static bool is_wanted(const struct slice *slice, const struct request *request)
{
	char name[128];

	snprintf(name, sizeof(name), "%s/%s/%s", slice->part->name, slice->start->name,
		 request->name);
	strreplace(name, ' ', '_');
	return strstr(name, sweep_only);
}

static bool has_work(const struct slice *slice)
{
	const struct request *request;
	unsigned int i;

	if ((slice->part->traits & slice->start->traits) != slice->start->traits)
		return false;

	for (i = slice->first; (request = silent_request_at(i)); i += slices())
		if ((slice->part->traits & request->traits) == request->traits &&
		    is_wanted(slice, request))
			return true;
	return false;
}

static bool advance(struct slice *slice)
{
	if (++slice->first < slices())
		return true;

	slice->first = 0;
	if ((++slice->start)->name)
		return true;

	slice->start = silent_starts;
	slice->part = next_to_test(slice->part, 0);
	return slice->part;
}

static SNX_PARAM_GENERATOR(all_slices, previous, description)
{
	static struct slice slice;

	if (!previous)
		slice = (struct slice){ next_to_test(NULL, 0), silent_starts };
	else if (!advance(&slice))
		return NULL;

	while (!has_work(&slice))
		if (!advance(&slice))
			return NULL;

	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s, %s, %u", slice.part->name,
		 slice.start->name, slice.first);
	return &slice;
}

/**
 * struct sweep - the trials of one request
 * @trial: rehearsed
 * @counts: by verdict
 * @worst_allowed: any worse verdict fails the test
 * @explained: mask of the verdicts that have been logged
 */
struct sweep {
	struct trial *trial;
	u32 *counts;
	enum verdict worst_allowed;
	u32 explained;
};

static bool is_drawn(struct board *b)
{
	return random_below(b, share_of_requests()) < silent_share();
}

static void try_faults(struct sweep *s, const struct fault *faults, unsigned int count)
{
	enum verdict verdict = silent_run(s->trial, faults, count);

	s->counts[verdict]++;
	if (verdict <= ERROR || s->explained & BIT(verdict))
		return;

	s->explained |= BIT(verdict);
	if (verdict > s->worst_allowed || *sweep_only)
		silent_explain(s->trial, faults, count);
	if (verdict > s->worst_allowed)
		KUNIT_FAIL(s->trial->b->test, "%s", verdict_names[verdict]);
}

static void try_if_drawn(struct sweep *s, struct fault fault)
{
	if (is_drawn(s->trial->b))
		try_faults(s, &fault, 1);
}

static void flip_reply(struct sweep *s, u32 op, u32 len)
{
	struct trial *t = s->trial;
	/* The core takes the chip's commands and sizes from the SFDP tables. */
	bool whole = len <= SHORT_REPLY || (t->start == silent_starts && t->subject->probes &&
					    !t->subject->prepare && len <= 64);
	u32 i;

	for (i = 0; i < (whole ? len : SHORT_REPLY) * BITS_PER_BYTE; i++) {
		u32 bit = whole ? i : random_below(t->b, len * BITS_PER_BYTE);

		try_if_drawn(s, (struct fault){ FLIP, op, bit });
	}
}

static void sweep_singles(struct sweep *s)
{
	const struct spi_nor_sim_trace *trace = &s->trial->usual_trace;
	u32 op;

	for (op = 1; op <= trace->count; op++) {
		u32 reply_len = trace->cycles[op - 1].reply_len;

		try_if_drawn(s, (struct fault){ DIP, op });
		try_if_drawn(s, (struct fault){ QUICK_DIP, op });
		try_if_drawn(s, (struct fault){ MISS_HIGH, op });
		if (reply_len)
			try_if_drawn(s, (struct fault){ MISS_LOW, op });
		flip_reply(s, op, reply_len);
	}
}

static struct fault draw_fault(struct trial *t, u32 op)
{
	struct board *b = t->b;
	u32 len = op <= t->usual_trace.count ? t->usual_trace.cycles[op - 1].reply_len : 1;

	if (len && random_below(b, 2))
		return (struct fault){ FLIP, op, random_below(b, len * BITS_PER_BYTE) };
	return (struct fault){ random_below(b, FLIP), op };
}

/* Faults that are close are the ones that can cover for each other. */
static void sweep_drawn_pairs(struct sweep *s)
{
	struct trial *t = s->trial;
	u32 i, gap, ops = t->usual_trace.count;
	struct board *b = t->b;
	struct fault faults[2];

	for (i = 0; i < ops * PAIRS_PER_OP; i++) {
		if (!is_drawn(b))
			continue;

		faults[0] = draw_fault(t, 1 + random_below(b, ops));
		gap = 1 + random_below(b, NEARBY + random_below(b, 2) * (ops - faults[0].op));
		faults[1] = draw_fault(t, faults[0].op + gap);
		try_faults(s, faults, 2);
	}
}

static void try_twice_if_drawn(struct sweep *s, struct fault first, u32 second_op)
{
	const struct fault faults[] = { first, { first.kind, second_op, first.bit } };

	if (is_drawn(s->trial->b))
		try_faults(s, faults, 2);
}

/* The worst for a driver that says and reads things twice: the same fault both times. */
static void sweep_equal_pairs(struct sweep *s)
{
	const struct spi_nor_sim_trace *trace = &s->trial->usual_trace;
	u32 op, next, bit;

	for (op = 1; op <= trace->count; op++) {
		const struct spi_nor_sim_cycle *cycle = &trace->cycles[op - 1];

		for (next = op + 1; next <= trace->count; next++)
			if (trace->cycles[next - 1].opcode == cycle->opcode)
				break;
		if (next > trace->count)
			continue;

		try_twice_if_drawn(s, (struct fault){ MISS_HIGH, op }, next);
		if (cycle->reply_len)
			try_twice_if_drawn(s, (struct fault){ MISS_LOW, op }, next);
		for (bit = 0; cycle->reply_len == 1 && bit < BITS_PER_BYTE; bit++)
			try_twice_if_drawn(s, (struct fault){ FLIP, op, bit }, next);
	}
}

static void sweep_slice(struct kunit *test, void (*try_all)(struct sweep *s), struct sweep sweep)
{
	const struct slice *slice = test->param_value;
	const struct request *request;
	struct board *b = test->priv;
	unsigned int i;

	b->part = slice->part;
	sweep.trial = silent_trial_new(b, slice->start);
	for (i = slice->first; (request = silent_request_at(i)); i += slices()) {
		u32 id = get_unaligned_be24(b->part->id);

		prandom_seed_state(&b->random, jhash_3words(id, slice->start - silent_starts, i,
							    sweep_seed));
		if (random_below(b, WHOLE_SWEEP) >= share_of_requests() ||
		    !is_wanted(slice, request) ||
		    !silent_rehearse(sweep.trial, request, silent_draw_mix(sweep.trial, request)))
			continue;

		sweep.explained = 0;
		try_all(&sweep);
	}
}

static void one_fault_does_no_harm(struct kunit *test)
{
	sweep_slice(test, sweep_singles, (struct sweep){ NULL, singles, ERROR });
}

static void two_faults_burn_nothing(struct kunit *test)
{
	sweep_slice(test, sweep_drawn_pairs, (struct sweep){ NULL, drawn_pairs, FALSE_SUCCESS });
}

static void same_fault_twice_burns_nothing(struct kunit *test)
{
	sweep_slice(test, sweep_equal_pairs, (struct sweep){ NULL, equal_pairs, FALSE_SUCCESS });
}

/* Mark in @done the requests that succeed from @start, and those that the part lacks. */
static void rehearse_the_rest(struct board *b, const struct start *start, unsigned long *done)
{
	struct trial *t = silent_trial_new(b, start);
	const struct request *request;
	unsigned int i;

	for (i = 0; (request = silent_request_at(i)); i++)
		if (!test_bit(i, done) &&
		    (!silent_rehearse(t, request, start->readings) || !t->usual[0]))
			__set_bit(i, done);
}

/* A request that is refused from every start would pass the sweeps, and show nothing. */
static void every_request_can_succeed(struct kunit *test)
{
	DECLARE_BITMAP(done, REQUESTS_MAX) = {};
	const struct request *request;
	struct board *b = test->priv;
	const struct start *start;
	unsigned int i;

	CHECK(b, !silent_request_at(REQUESTS_MAX));
	for (start = silent_starts; start->name; start++)
		if (part_has(b, start->traits))
			rehearse_the_rest(b, start, done);

	for (i = 0; (request = silent_request_at(i)); i++) {
		board_step(b, "%s", request->name);
		CHECK(b, test_bit(i, done));
	}
}

static bool is_swept(const char *file)
{
	const struct request *request;

	for (request = silent_questions; request->name; request++)
		if (!strcmp(request->name, file))
			return true;
	return false;
}

static void every_file_that_asks_the_chip_is_swept(struct kunit *test)
{
	struct board *b = board_start(test, "");
	const struct attribute_group *files = b->spi->dev.driver->dev_groups[0];
	struct attribute **file;

	for (file = files->attrs; *file; file++) {
		const char *name = (*file)->name;

		if (!((*file)->mode & 0400) || !board_has_file(b, name))
			continue;

		board_step(b, "%s", name);
		board_clear_counters(b);
		CHECK_OK(b, board_show(b, name));
		CHECK(b, !board_counters(b)->operations || is_swept(name));
	}
}

static const struct datasheet twins[] = {
	{ "en25qh64" }, { "en25qa32a" }, { "en25s40" }, { "m45pe40" }, { "m45pe20" },
};

static void describe(const struct datasheet *part, char *description)
{
	strscpy(description, part->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(twin, twins, describe);

static void check_is_not_taken(struct board *b, struct fault fault)
{
	board_step(b, "fault %d at %u.%u", fault.kind, fault.op, fault.bit);
	silent_arm(b, &fault);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, board_counters(b)->silent_faults, 1);
	board_clear_counters(b);
}

/* Its protection map and OTP are not those of our part with its ID. */
static void no_fault_makes_a_twin_ours(struct kunit *test)
{
	struct spi_nor_sim_trace *trace = kunit_kzalloc(test, sizeof(*trace), GFP_KERNEL);
	struct board *b = test->priv;
	u32 op, i;

	CHECK(b, trace);
	board_fit(b, QUAD);
	spi_nor_sim_record(b->sim, trace);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	spi_nor_sim_record(b->sim, NULL);

	for (op = 1; op <= trace->count; op++) {
		check_is_not_taken(b, (struct fault){ MISS_HIGH, op });
		check_is_not_taken(b, (struct fault){ MISS_LOW, op });
		for (i = 0; i < trace->cycles[op - 1].reply_len * BITS_PER_BYTE; i++)
			check_is_not_taken(b, (struct fault){ FLIP, op, i });
	}
}

static void print_counts(const char *title, const u32 *counts)
{
	char text[192];
	u32 i, trials = 0;
	int len = 0;

	for (i = 0; i < VERDICTS; i++) {
		trials += counts[i];
		len += scnprintf(text + len, sizeof(text) - len, ", %u %s", counts[i],
				 verdict_names[i]);
	}
	pr_info("# %s: %u trials%s\n", title, trials, text);
}

static void print_totals(struct kunit_suite *suite)
{
	print_counts("one silent fault", singles);
	print_counts("two silent faults, drawn", drawn_pairs);
	print_counts("two silent faults, alike", equal_pairs);
}

static struct kunit_case silent[] = {
	KUNIT_CASE_PARAM(every_request_can_succeed, all_parts),
	KUNIT_CASE_PARAM(every_file_that_asks_the_chip_is_swept, part_families),
	KUNIT_CASE_PARAM(one_fault_does_no_harm, all_slices),
	KUNIT_CASE_PARAM(two_faults_burn_nothing, all_slices),
	KUNIT_CASE_PARAM(same_fault_twice_burns_nothing, all_slices),
	KUNIT_CASE_PARAM(no_fault_makes_a_twin_ours, twin_gen_params),
	{}
};

static struct kunit_suite silent_suite = {
	.name = "snx-silent",
	.init = silent_init,
	.exit = silent_exit,
	.suite_exit = print_totals,
	.test_cases = silent,
};

kunit_test_suite(silent_suite);
