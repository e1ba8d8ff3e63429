// SPDX-License-Identifier: GPL-2.0
/* The requests that only ask, and the true answer to each. They must change nothing. */
#include "silent.h"

static __printf(2, 3) bool says(const struct trial *t, const char *format, ...)
{
	char truth[64];
	va_list args;

	va_start(args, format);
	vsnprintf(truth, sizeof(truth), format, args);
	va_end(args);
	return !strcmp(t->b->text, truth);
}

static int show(struct trial *t)
{
	return board_show(t->b, t->request->name);
}

static int ask_if_locked(struct trial *t)
{
	struct span range = protected_by(t->b->part, SR1_BP0);
	int ret = mtd_is_locked(t->b->mtd, range.start, span_len(range));

	sprintf(t->b->text, "%d", ret);
	return min(ret, 0);
}

static bool tells_if_locked(const struct trial *t, struct words words)
{
	struct span locked = protected_by(t->b->part, words.live);

	return says(t, "%d", span_holds(locked, protected_by(t->b->part, SR1_BP0)));
}

static bool says_range_of(const struct trial *t, u32 word)
{
	struct span range = protected_by(t->b->part, word);

	return says(t, "0x%06x 0x%06x", range.start, span_len(range));
}

static bool tells_range(const struct trial *t, struct words words)
{
	return says_range_of(t, words.live);
}

/* The driver cannot see the level of WP#. Bit 7 is SRP or PPB. */
static bool may_be_frozen(struct words words)
{
	return words.live & (SR1_SRP | XMC_SRP1);
}

static bool range_depends_on(const struct datasheet *part, u32 word, u32 bits)
{
	u32 subset = 0;

	while (next_subset(&subset, bits))
		if (!same_span(protected_by(part, word ^ subset), protected_by(part, word)))
			return true;
	return false;
}

static bool tells_stored_range(const struct trial *t, struct words words)
{
	if (!says(t, "unknown"))
		return says_range_of(t, words.stored);

	/* After a dip, the stored lock looks like another master's volatile one. */
	if (t->lost && t->mix & WITH(RESET_CLEARS_SR1))
		return true;

	return may_be_frozen(words) || stored_sr1_is_unknown(t, words.stored) ||
	       range_depends_on(t->b->part, words.stored, doubtful_one_time_bits(t));
}

/*
 * These lists depend on Eon's one-time bits alone, and snx-lock checks them against
 * the tables. Here they must be as without a fault, unless a dip took such a bit.
 */
static bool lists_usual_ranges(const struct trial *t, struct words words)
{
	return t->rehearsing || !strcmp(t->b->text, t->usual_answer) ||
	       (words.live ^ t->before.live) & (EON_TB | EON_4KBL);
}

static u32 wp_disable_bit(struct board *b)
{
	if (part_has(b, IS_XMC))
		return XMC_QE;
	return part_has(b, HAS_STORABLE) ? EON_WHDIS : EON_WXDIS;
}

static const char *mode_of(struct board *b, u32 word)
{
	bool srp = word & SR1_SRP;

	if (word & XMC_SRP1)
		return srp ? "permanent" : "lock-down";
	if (srp && part_has(b, HAS_PPB))
		return "permanent";
	return srp && !(word & wp_disable_bit(b)) ? "hardware" : "software";
}

static bool tells_mode(const struct trial *t, struct words words)
{
	return says(t, "%s", mode_of(t->b, words.live));
}

static bool tells_stored_mode(const struct trial *t, struct words words)
{
	if (!says(t, "unknown"))
		return says(t, "%s", mode_of(t->b, words.stored & ~XMC_SRP1));

	return may_be_frozen(words) || stored_sr1_is_unknown(t, words.stored) ||
	       (t->lost && t->mix & (WITH(RESET_CLEARS_SR1) | WITH(RESET_KEEPS_OTP_SR)));
}

static bool tells_wp(const struct trial *t, struct words words)
{
	if (strcmp(mode_of(t->b, words.live), "hardware"))
		return says(t, "unknown");
	return says(t, strstr(t->start->options, "wp=0") ? "low" : "high");
}

static bool tells_lock_down(const struct trial *t, struct words words)
{
	return says(t, "%d", !!(words.live & XMC_SRP1));
}

static bool tells_hfm(const struct trial *t, struct words words)
{
	return says(t, "%d", !!(words.live & XMC_HFM));
}

static bool tells_pin(const struct trial *t, struct words words)
{
	return says(t, words.live & reset_pin_bit(t->b->part) ? "reset" : "hold");
}

static bool tells_drive(const struct trial *t, struct words words)
{
	const struct datasheet *part = t->b->part;

	return says(t, "%u", part->drive_percent[words.live >> drive_shift(part) & 3]);
}

/* Return: the bit of the setting that starts this line, or 0. */
static u32 bit_named(struct board *b, const char *line)
{
	const struct {
		const char *name;
		u32 bit;
	} settings[] = {
		{ "boot-lock-4k ", EON_4KBL },
		{ "bottom-protection ", EON_TB },
		{ "disable-wp-hold ", wp_disable_bit(b) },
		{ "freeze-protection ", EON_PPB },
		{ "high-frequency-mode ", XMC_HFM },
		{ "quad-enable ", XMC_QE },
		{ "reset-pin ", reset_pin_bit(b->part) },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (strstarts(line, settings[i].name))
			return settings[i].bit;
	return 0;
}

static bool every_line(const struct trial *t, struct words chip,
		       bool (*fits)(const struct trial *t, const char *state, struct words chip,
				    u32 bit))
{
	const char *line = t->b->text;

	do {
		u32 bit = bit_named(t->b, line);

		if (!bit || !fits(t, strchr(line, ' ') + 1, chip, bit))
			return false;
		line = strchrnul(line, '\n');
	} while (*line++);
	return true;
}

static bool fits_store(const struct trial *t, const char *state, struct words words, u32 bit)
{
	if (strstarts(state, "unknown"))
		return may_be_frozen(words) ||
		       (bit & (XMC_HRSW | XMC_HFM) && t->mix & WITH(RESET_KEEPS_SR3));
	return strstarts(state, words.stored & bit ? "on" : "off");
}

static bool tells_stored_settings(const struct trial *t, struct words words)
{
	return every_line(t, words, fits_store);
}

static bool fits_permanence(const struct trial *t, const char *state, struct words words, u32 bit)
{
	if (!((words.live | words.stored) & bit))
		return strstarts(state, "off");
	return strstarts(state, "on") ||
	       strstarts(state, words.stored & bit ? "permanent" : "volatile");
}

static bool tells_permanent_settings(const struct trial *t, struct words words)
{
	return every_line(t, words, fits_permanence);
}

/* In the format of otp_locked. */
static int list_otp(struct trial *t)
{
	struct otp_info *info = (struct otp_info *)t->b->buffer;
	char *text = t->b->text;
	size_t len, i;
	int ret;

	ret = mtd_get_user_prot_info(t->b->mtd, PAGE, &len, info);
	if (ret)
		return ret;

	*text = '\0';
	for (i = 0; i < len / sizeof(*info); i++)
		text += sprintf(text, i ? " %u" : "%u", info[i].locked);
	return 0;
}

static bool tells_otp_locks(const struct trial *t, struct words words)
{
	const u32 *locks = t->b->part->otp_locks;

	if (t->b->part->otp_regions == 1)
		return says(t, "%d", !!(words.stored & locks[0]));
	return says(t, "%d %d %d", !!(words.stored & locks[0]), !!(words.stored & locks[1]),
		    !!(words.stored & locks[2]));
}

static int read_otp(struct trial *t)
{
	memset(t->b->buffer, 0, PIECE);
	return board_otp_read(t->b, 0, PIECE);
}

static bool gives_otp(const struct trial *t, struct words words)
{
	return !memcmp(t->b->buffer, t->b->cells->otp, PIECE);
}

static bool tells_unique_id(const struct trial *t, struct words words)
{
	return says(t, "%*phN", t->b->part->unique_id_len, t->b->cells->unique_id);
}

static bool tells_behaviours(const struct trial *t, struct words words)
{
	return behaviours_are_true(t->b->part, t->b->text, t->mix);
}

#define SHOW(_file, _is_true)	(_file), show, .is_true = (_is_true), .in_sysfs = true

const struct request silent_questions[] = {
	{ "is_locked", ask_if_locked, .is_true = tells_if_locked },
	{ "OTP info", list_otp, .is_true = tells_otp_locks },
	{ "OTP read", read_otp, .is_true = gives_otp },
	{ SHOW("behaviours", tells_behaviours) },
	{ SHOW("drive_strength", tells_drive) },
	{ SHOW("high_frequency_mode", tells_hfm) },
	{ SHOW("lock_down", tells_lock_down) },
	{ SHOW("otp_locked", tells_otp_locks) },
	{ SHOW("permanent_settings", tells_permanent_settings) },
	{ SHOW("pin_function", tells_pin) },
	{ SHOW("protectable_ranges", lists_usual_ranges) },
	{ SHOW("protected_range", tells_range) },
	{ SHOW("protection_mode", tells_mode) },
	{ SHOW("storable_ranges", lists_usual_ranges) },
	{ SHOW("stored_protection_mode", tells_stored_mode) },
	{ SHOW("stored_range", tells_stored_range) },
	{ SHOW("stored_settings", tells_stored_settings) },
	{ SHOW("unique_id", tells_unique_id) },
	{ SHOW("volatile_ranges", lists_usual_ranges) },
	{ SHOW("wp_pin", tells_wp) },
	{}
};
