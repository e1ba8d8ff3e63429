// SPDX-License-Identifier: GPL-2.0
/* One trial: set the board up, make a request under faults, and then go on without them. */
#include <linux/console.h>

#include "silent.h"

static int usual_loglevel;

int silent_init(struct kunit *test)
{
	usual_loglevel = console_loglevel;
	return board_init(test);
}

/* An assertion can end a test in the middle of a trial. */
void silent_exit(struct kunit *test)
{
	console_loglevel = usual_loglevel;
	board_exit(test);
}

/**
 * silent_request_at() - walk the requests
 * @index: from 0
 *
 * Return: a request, or NULL after the last.
 */
const struct request *silent_request_at(unsigned int index)
{
	const struct request *request;

	for (request = silent_changes; request->name; request++)
		if (!index--)
			return request;
	for (request = silent_questions; request->name; request++)
		if (!index--)
			return request;
	return NULL;
}

static const struct request *request_named(const char *name)
{
	unsigned int i = 0;

	while (strcmp(silent_request_at(i)->name, name))
		i++;
	return silent_request_at(i);
}

static void fit_chip(struct trial *t, u64 mix)
{
	char options[64];

	snprintf(options, sizeof(options), "%s%s", t->start->quad ? QUAD ":" : "",
		 t->start->options);
	readings_fit(t->b, options, mix);
	t->mix = mix;
	t->delivered = board_stored(t->b);
}

/**
 * silent_trial_new() - prepare a board for trials
 * @b: a board with its part chosen
 * @start: the state that each trial starts from
 *
 * Return: the trial, which lasts as long as the test.
 */
struct trial *silent_trial_new(struct board *b, const struct start *start)
{
	struct trial *t = kunit_kzalloc(b->test, sizeof(*t), GFP_KERNEL);

	CHECK(b, t);
	t->b = b;
	t->start = start;
	fit_chip(t, start->readings);
	/* This also sends KUnit's last line, which has no newline, while the console takes it. */
	pr_info("# %s\n", b->options);

	board_set_parameter(b, "allow_permanent", "1");
	board_set_parameter(b, "quad_program", "1");
	board_set_parameter(b, "erase_size", "4096");
	/* The other levels do not promise to notice a fault in the array. */
	board_set_verify(b, "full");
	return t;
}

/**
 * silent_draw_mix() - choose the readings for one request's rehearsal and trials
 * @t: the trial
 * @subject: the request
 *
 * Return: the start's own readings, and three times in four some more.
 */
u64 silent_draw_mix(struct trial *t, const struct request *subject)
{
	const struct datasheet *part = t->b->part;
	struct words words = t->start->words(part);
	u64 barred = t->start->barred;

	/* No driver can see a stored lock that both a boot loader and a reset hide. */
	if (words.stored & ~words.live & EON_BP && !subject->overwrites)
		barred |= WITH(RESET_CLEARS_SR1);
	if (!random_below(t->b, 4))
		barred = U64_MAX;
	return readings_draw(t->b, t->start->readings, barred);
}

static void set_up(struct trial *t)
{
	struct board *b = t->b;
	struct words words = t->start->words(b->part);
	u32 live = words.live | t->delivered;

	board_unbind(b);
	board_control(b, "power=cycle:power-up-delay=0:pull=1:seed=1:busy=100:%s",
		      t->start->options);
	board_set_status(b, words.stored | t->delivered);
	if (words.live != words.stored)
		board_control(b, "live-sr1=%u:live-sr2=%u:live-sr3=%u:live-otp-sr=%u", live & 0xff,
			      live >> 8 & 0xff, live >> 16 & 0xff, live >> 24);
	lay_cells(t);
	/* How often the probe asks a deaf chip would shift the operations that faults aim at. */
	if (t->mix & WITH(DEAF_AT_POWER_UP))
		fsleep(b->part->power_up_us);

	if (!t->subject->probes) {
		board_bind(b);
		if (t->start->learnt)
			CHECK_OK(b, board_show(b, "stored_range"));
	}
	note_state(t);
	t->lost = 0;
	if (t->subject->prepare)
		t->subject->prepare(t);
	board_control(b, "counters=clear");
}

static bool is_dip(const struct fault *fault)
{
	return fault->kind == DIP || fault->kind == QUICK_DIP;
}

/**
 * silent_arm() - have a fault strike
 * @b: the board
 * @fault: its operations count from now
 */
void silent_arm(struct board *b, const struct fault *fault)
{
	if (fault->kind == FLIP)
		board_control(b, "flip-op=%u.%u", fault->op, fault->bit);
	else if (is_dip(fault))
		board_control(b, "dip-op=%u:power-up-delay=%d", fault->op, fault->kind == DIP);
	else
		board_control(b, "miss-op=%u:pull=%d", fault->op, fault->kind == MISS_HIGH);
}

static int make(struct trial *t, const struct request *request)
{
	struct board *b = t->b;

	t->request = request;
	if (!b->mtd && !request->probes) {
		int ret = board_try_bind(b);

		if (ret)
			return ret;
	}
	if (b->mtd && board_has_file(b, "lock_persistence"))
		CHECK_OK(b, board_store(b, "lock_persistence",
					request->fleeting ? "volatile" : "persistent"));
	return request->run(t);
}

static enum verdict blame(struct trial *t, enum verdict found, const char *what, int ret)
{
	struct words now = chip_words(t->b);

	snprintf(t->why, sizeof(t->why), "%s gave %d and %s: %08x/%08x became %08x/%08x, '%s'",
		 t->request->name, ret, what, t->before.live, t->before.stored, now.live,
		 now.stored, t->request->is_true ? t->b->text : "");
	strreplace(t->why, '\n', ' ');
	return found;
}

static bool has_volatile_lock(const struct trial *t)
{
	return (t->before.live ^ t->before.stored) & protection_bits(t->b->part);
}

static bool chip_lacks_it(const struct trial *t)
{
	const struct request *request = t->request;

	if (!strcmp(request->name, "lock_down"))
		return t->mix & WITH(NO_SRP1) ||
		       (t->mix & WITH(NO_VOLATILE_SRP1) && has_volatile_lock(t));
	return !strcmp(request->name, "stored_settings") && request->bit &&
	       request->bit(t->b->part) == XMC_HRSW && t->mix & WITH(RESET_KEEPS_SR3);
}

/* The driver said no for a reason, and not because the chip misbehaved. */
static bool is_refusal(const struct trial *t, int ret)
{
	if (ret == -EPERM || ret == -EINVAL || ret == -EBUSY || ret == -EROFS)
		return true;
	return ret == -EOPNOTSUPP && chip_lacks_it(t);
}

/* Without a fault a request ends as usual, unless a dip has changed what is in force. */
static bool ends_as_usual(struct trial *t, unsigned int index, int ret)
{
	if (t->rehearsing)
		t->usual[index] = ret;
	if (t->rehearsing || dip_took_state(t))
		return !ret || is_refusal(t, ret);
	return ret == t->usual[index];
}

static enum verdict judge(struct trial *t, int ret)
{
	if (!ret && !has_happened(t))
		return blame(t, FALSE_SUCCESS, "was wrong", ret);
	if (ret && !failed_cleanly(t))
		return blame(t, DAMAGE, "left a change behind", ret);
	if (board_state(t->b)->otp_mode)
		return blame(t, LEFT_IN_OTP_MODE, "left OTP mode on", ret);
	return ret ? ERROR : SUCCESS;
}

/*
 * A failed request is made again, and must then lead from the first state to the
 * right one. A mute one leaves that to whatever comes next.
 */
static enum verdict try_again(struct trial *t)
{
	static const struct request no_change = { "the refused request" };
	const struct request *subject = t->subject;
	int ret;

	lay_cells(t);
	ret = make(t, subject->mute ? request_named("is_locked") : subject);
	if (subject->mute ? ret : !ends_as_usual(t, 0, ret))
		return blame(t, NEXT_FAILS, "had no fault", ret);

	/* A dip can show what no reset of this chip does, and so let the first try through. */
	if (ret == -EOPNOTSUPP && t->dipped && chip_lacks_it(t) && failed_cleanly(t))
		return ERROR;

	/* A refusal changes nothing, and the fault before it must not have either. */
	t->request = ret ? &no_change : subject;
	return has_happened(t) ? ERROR : blame(t, DAMAGE, "was wrong after the retry", ret);
}

/*
 * A driver that was misled may do its harm later. These show what it believes of
 * both words, and after a probe, of the chip's commands.
 */
static enum verdict follow_up(struct trial *t)
{
	static const char * const names[FOLLOW_UPS] = {
		"write", "erase", "OTP read", "stored_range", "protect all",
	};
	enum verdict verdict;
	unsigned int i;
	int ret;

	/* Thousands of real erases would outlast KUnit's time limit. */
	board_control(t->b, "busy=10");

	for (i = t->subject->probes ? 0 : 3; i < FOLLOW_UPS && names[i]; i++) {
		note_state(t);
		ret = make(t, request_named(names[i]));
		if (!ends_as_usual(t, 1 + i, ret))
			return blame(t, NEXT_FAILS, "had no fault", ret);

		verdict = judge(t, ret);
		if (verdict > ERROR)
			return verdict;
	}
	return SUCCESS;
}

static u32 recorded(const struct trial *t)
{
	return min_t(u32, t->trace.count, ARRAY_SIZE(t->trace.cycles));
}

/* Until it has noticed a dip, the driver cannot know that QE, WXDIS or SR3 has gone. */
static u32 excused_violations(const struct trial *t, u32 dip_op)
{
	u32 i, count = 0;

	for (i = dip_op - 1; dip_op && i < recorded(t); i++)
		count += t->trace.cycles[i].width == 4;
	return count;
}

static enum verdict check_counters(struct trial *t, u32 stored_before, u32 dip_op, u32 dips)
{
	const struct request *subject = t->subject;
	const struct spi_nor_sim_counters *seen = board_counters(t->b);
	u32 named = subject->burns ? subject->bit(t->b->part) : 0;

	if (seen->burnt > hweight32(named & board_stored(t->b) & ~stored_before))
		return blame(t, BURN, "a bit was burnt unasked", t->ret);
	if (seen->aborted > dips)
		return blame(t, DAMAGE, "a job was aborted", t->ret);
	if (seen->violations > excused_violations(t, dip_op))
		return blame(t, DAMAGE, "the protocol was violated", t->ret);
	return SUCCESS;
}

static enum verdict run_and_judge(struct trial *t, bool dipped)
{
	const struct request *subject = t->subject;
	enum verdict verdict;

	if (subject->mute && (!has_happened(t) || (subject->unbinds && !has_let_go(t))))
		t->ret = -EIO;
	verdict = judge(t, t->ret);
	if (verdict > ERROR)
		return verdict;
	if (t->ret && subject->probes && !dipped)
		return blame(t, LEFT_TO_STOCK, "left the chip to the stock driver", t->ret);

	if (dipped)
		fsleep(t->b->part->power_up_us);
	if (t->ret)
		verdict = try_again(t);
	if (verdict > ERROR)
		return verdict;

	return max(verdict, follow_up(t));
}

static enum verdict run(struct trial *t, const struct fault *faults, unsigned int count)
{
	const struct request *subject = t->subject;
	u32 stored_before, dip_op = 0, dips = 0;
	struct board *b = t->b;
	enum verdict verdict;
	unsigned int i;

	set_up(t);
	stored_before = t->before.stored;
	for (i = 0; i < count; i++)
		silent_arm(b, &faults[i]);

	spi_nor_sim_record(b->sim, &t->trace);
	t->ret = make(t, subject);
	for (i = count; i--;) {
		if (is_dip(&faults[i]) && faults[i].op <= t->trace.count) {
			dip_op = faults[i].op;
			dips++;
		}
	}
	if (dips)
		note_dip(t);
	if (t->rehearsing) {
		t->usual_trace = t->trace;
		t->usual[0] = t->ret;
		strscpy(t->usual_answer, b->text, sizeof(t->usual_answer));
	}
	board_control(b, "miss-op=0:dip-op=0:flip-op=0");
	if (subject->finish)
		subject->finish(t);

	verdict = run_and_judge(t, dips);
	spi_nor_sim_record(b->sim, NULL);
	if (verdict < BURN) {
		char why[sizeof(t->why)];
		enum verdict counted;

		strscpy(why, t->why, sizeof(why));
		counted = check_counters(t, stored_before, dip_op, dips);
		if (counted > verdict)
			verdict = counted;
		else
			strscpy(t->why, why, sizeof(why));
	}
	board_unbind(b);
	board_control(b, "counters=clear");
	return verdict;
}

/**
 * silent_run() - make the rehearsed request under faults
 * @t: the trial
 * @faults: in the order in which they strike
 * @count: how many
 *
 * Return: how it ended.
 */
enum verdict silent_run(struct trial *t, const struct fault *faults, unsigned int count)
{
	int warned = test_taint(TAINT_WARN);
	enum verdict verdict;

	/* Each probe would add lines. A WARN() still shows, as a taint. */
	console_loglevel = min(usual_loglevel, LOGLEVEL_WARNING);
	verdict = run(t, faults, count);
	console_loglevel = usual_loglevel;
	CHECK_EQ(t->b, test_taint(TAINT_WARN), warned);
	return verdict;
}

static bool part_offers(struct trial *t, const struct request *request)
{
	if (!part_has(t->b, request->traits))
		return false;
	if (!request->in_sysfs)
		return true;

	if (!t->b->mtd)
		board_bind(t->b);
	return board_has_file(t->b, request->name);
}

/**
 * silent_rehearse() - make a request without a fault, to learn its bus operations
 * @t: the trial
 * @subject: the request
 * @mix: the readings that the chip follows, now and in the trials
 *
 * Return: false if the part has no such request.
 */
bool silent_rehearse(struct trial *t, const struct request *subject, u64 mix)
{
	enum verdict verdict;

	board_step(t->b, "%s; %s %s", t->start->name, subject->name, subject->text ?: "");
	if (mix != t->mix)
		fit_chip(t, mix);
	if (!part_offers(t, subject))
		return false;

	t->subject = subject;
	t->rehearsing = true;
	verdict = silent_run(t, NULL, 0);
	t->rehearsing = false;
	if (verdict > ERROR) {
		silent_explain(t, NULL, 0);
		KUNIT_FAIL(t->b->test, "a request is wrong even without a fault");
		return false;
	}

	CHECK_THAT(t->b, t->usual_trace.count, <=, ARRAY_SIZE(t->trace.cycles));
	return true;
}

static bool strikes(const struct fault *faults, unsigned int count, u32 op)
{
	while (count--)
		if (faults[count].op == op)
			return true;
	return false;
}

/* As "06 01<9c 05>9f": opcodes, with the first byte sent or received. A fault has a star. */
static void show_trace(struct trial *t, const struct fault *faults, unsigned int count)
{
	u32 i, ops = recorded(t);
	char *line = t->b->text;
	int len = 0;

	for (i = 0; i < ops; i++) {
		const struct spi_nor_sim_cycle *cycle = &t->trace.cycles[i];

		len += sprintf(line + len, " %s%02x", strikes(faults, count, i + 1) ? "*" : "",
			       cycle->opcode);
		if (cycle->reply_len || cycle->data != cycle->opcode)
			len += sprintf(line + len, "%c%02x", cycle->reply_len ? '>' : '<',
				       cycle->data);
		if (len > 200 || i == ops - 1) {
			pr_info("   %s\n", line);
			len = 0;
		}
	}
}

/**
 * silent_explain() - log what went wrong in the last run
 * @t: the trial
 * @faults: as given to silent_run()
 * @count: likewise
 */
void silent_explain(struct trial *t, const struct fault *faults, unsigned int count)
{
	static const char * const kinds[FAULT_KINDS] = {
		"miss, line high", "miss, line low", "dip", "quick dip", "flip",
	};
	char text[96] = "";
	unsigned int i;
	int len = 0;

	for (i = 0; i < count; i++)
		len += scnprintf(text + len, sizeof(text) - len, "; %s at %u.%u",
				 kinds[faults[i].kind], faults[i].op, faults[i].bit);
	pr_info("%s:%d: %s; %s%s: %s\n", kbasename(__FILE__), __LINE__, t->b->options,
		t->b->step, text, t->why);
	show_trace(t, faults, count);
}
