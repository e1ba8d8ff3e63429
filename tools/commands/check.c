// SPDX-License-Identifier: GPL-2.0
/* check: say whether partitions are protected against a threat, and if not, what would help. */
#include "board/chips.h"
#include "board/choose.h"
#include "board/inquiry.h"
#include "board/reasons.h"
#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "plan/parse.h"
#include "command.h"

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
