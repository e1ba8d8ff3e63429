// SPDX-License-Identifier: GPL-2.0
/* The readings of the datasheets that the driver must work under, and the parts that have each. */
#include "readings.h"

#define ANY_PART	(IS_EON | IS_XMC)
/* Every part of Eon's design but en25s40a. */
#define EON_VOLATILE	(HAS_BOOT_LOCK | IS_128A)
#define HAS_UNIQUE_ID	(EON_VOLATILE | IS_XMC)
#define HAS_RESERVED	(EON_VOLATILE | IS_XMC)
/* On XMC's C parts the ID is the only evidence that blank OTP can be read; see the rivals. */
#define ID_MAY_BE_BLANK	(EON_VOLATILE | IS_XMC_B | IS_ZBIT)

/* A part needs any one of the traits, and the vendor if there is one. */
static const struct {
	const char *name;
	u32 traits;
	const char *vendor;
} readings[READINGS] = {
	[BLANK_ID_ONES]		= { "blank-id=1", ID_MAY_BE_BLANK },
	[BLANK_ID_ZEROES]	= { "blank-id=2", ID_MAY_BE_BLANK },
	[DEAF_AT_POWER_UP]	= { "deaf-at-power-up", IS_XMC_C },
	[DROPS_SECOND_BYTE]	= { "drops-second-byte", IS_XMC },
	[EARLY_WEL]		= { "early-wel", ANY_PART },
	[EBL_OTHER_END]		= { "ebl-other-end", IS_128A },
	[ID_REPEATS]		= { "id-repeats", ANY_PART },
	[LATE_STORED]		= { "late-stored", HAS_VOLATILE },
	[LOCK_DOWN_STAYS]	= { "lock-down-stays", IS_XMC_C },
	[NO_ID_IN_OTP]		= { "no-id-in-otp", IS_EON },
	[NO_ID_IN_SUSPEND]	= { "no-id-in-suspend", HAS_SUSPEND },
	[NO_SRP1]		= { "no-srp1", IS_XMC },
	[NO_VOLATILE_SRP1]	= { "volatile-srp1=0", IS_XMC },
	[NV_RELOADS]		= { "nv-reloads", HAS_VOLATILE },
	[OTP_0_IS_NOISE]	= { "sfdp-in-otp=0", IS_XMC_B | IS_ZBIT },
	[OTP_0_IS_ONES]		= { "sfdp-in-otp=2", IS_XMC_B | IS_ZBIT },
	[OTP_0_IS_ZEROES]	= { "sfdp-in-otp=3", IS_XMC_B | IS_ZBIT },
	[OTP_NEEDS_UNLOCK]	= { "otp-needs-unlock", IS_EON },
	[OTP_SR_ALIASES]	= { "otp-sr-aliases", IS_EON },
	[PPB_FREEZES_ALL]	= { "ppb-freezes-all", HAS_PPB },
	[QE_FIXED]		= { "qe-fixed", IS_XMC },
	[QUAD_UNALIGNED]	= { "quad-aligned=0", IS_XMC_C },
	[RESERVED_ONES]		= { "reserved-ones", ANY_PART },
	[RESERVED_SHOWS_SR1]	= { "reserved-shows-sr1", EON_VOLATILE },
	[RESET_CLEARS_SR1]	= { "reset-clears-sr1", HAS_PPB },
	[RESET_KEEPS_OTP_SR]	= { "reset-keeps-otp-sr", EON_VOLATILE },
	[RESET_KEEPS_SR3]	= { "reset-keeps-sr3", IS_XMC | HAS_DUMMY_BITS },
	[SFDP_OF_EON]		= { "sfdp=eon", IS_EON, "xmc" },
	[SFDP_OF_JESD216B]	= { "sfdp=jesd216b", IS_XMC_B, "fentech" },
	[SFDP_OF_XMC]		= { "sfdp=xmc", IS_128A, "eon" },
	/* Of Eon's design, just the parts with fail flags can suspend. */
	[SLOW_RESUME]		= { "slow-resume", HAS_FAIL_FLAGS },
	/* If SRP1 guarded SR3, nothing could put SR3 back after a lock-down. */
	[SR2_CLEARS_SR3]	= { "sr2-clears-sr3:sr3-protected=0", IS_XMC },
	/* The chip comes with a latency stored, beside the default drive strength. */
	[SR3_LATENCY]		= { "sr3-latency:sr3=0x43", IS_XMC_B },
	[SR3_LOW_BITS]		= { "sr3-low-bits", IS_XMC_B },
	[SR3_PROTECTED]		= { "sr3-protected=1", IS_XMC_B },
	[SR3_UNPROTECTED]	= { "sr3-protected=0", IS_XMC_C | IS_ZBIT },
	[TB_PROTECTS_LOWER]	= { "tb-protects-lower", IS_128A },
	[UNLISTED_IS_ALL]	= { "unlisted-is-all", IS_ZBIT },
	[VOLATILE_CLEARS]	= { "volatile-clears", EON_VOLATILE },
	[VOLATILE_ENABLE_STAYS]	= { "volatile-enable-stays", IS_XMC },
	[VOLATILE_LB_IS_SAFE]	= { "volatile-lb-burns=0", IS_XMC_C },
	[VOLATILE_PPB_BURNS]	= { "volatile-ppb-burns", HAS_PPB },
	[WEL_STICKS]		= { "wel-sticks", ANY_PART },
	[WRDI_ONE_STEP]		= { "wrdi-one-step", IS_EON },
};

/* A chip follows one reading of each of these at most. */
static const u64 rivals[] = {
	/* With neither an ID nor SFDP to show for 4Bh or 48h, blank OTP is not offered. */
	BLANK_ID | NO_SFDP_IN_OTP,
	/* Together they allow no lock-down while QE has a volatile value. */
	WITH(LATE_STORED) | WITH(NO_VOLATILE_SRP1),
	WITH(RESERVED_ONES) | WITH(RESERVED_SHOWS_SR1),
	WITH(SR2_CLEARS_SR3) | WITH(SR3_PROTECTED),
};

/* As the simulator takes it. */
const char *reading_name(enum reading reading)
{
	return readings[reading].name;
}

bool reading_applies(const struct datasheet *part, enum reading reading)
{
	const char *vendor = readings[reading].vendor;

	return part->traits & readings[reading].traits &&
	       (!vendor || !strcmp(vendor, part->vendor));
}

static bool has_rivals(u64 mix)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rivals); i++)
		if (hweight64(mix & rivals[i]) > 1)
			return true;
	return false;
}

/**
 * readings_draw() - draw a mix for the board's part, from the board's seed
 * @b: the board
 * @given: readings that it must have, as far as they apply to the part
 * @barred: readings that are not drawn
 *
 * Return: @given, and about a third of the others.
 */
u64 readings_draw(struct board *b, u64 given, u64 barred)
{
	enum reading reading;
	u64 mix;

	do {
		mix = 0;
		for (reading = 0; reading < READINGS; reading++) {
			bool drawn = !random_below(b, 3) && !(barred & WITH(reading));

			if (reading_applies(b->part, reading) && (drawn || given & WITH(reading)))
				mix |= WITH(reading);
		}
	} while (has_rivals(mix));
	return mix;
}

/* A new chip. Its options, which a failed check prints, name the readings. */
void readings_fit(struct board *b, const char *options, u64 mix)
{
	char names[sizeof(b->options)] = "";
	enum reading reading;
	int len = 0;

	for (reading = 0; reading < READINGS; reading++)
		if (mix & WITH(reading) && reading_applies(b->part, reading))
			len += scnprintf(names + len, sizeof(names) - len, ":%s",
					 reading_name(reading));
	board_fit(b, "%s%s", options, names);
}

const struct behaviour behaviours[] = {
	{ "reserved-ones", HAS_RESERVED, WITH(RESERVED_ONES) },
	{ "reserved-shows-sr1", EON_VOLATILE, WITH(RESERVED_SHOWS_SR1) },
	{ "wrdi-one-step", IS_EON, WITH(WRDI_ONE_STEP) },
	{ "reset-keeps-otp-sr", HAS_BOOT_LOCK, WITH(RESET_KEEPS_OTP_SR) },
	{ "volatile-clears", HAS_BOOT_LOCK, WITH(VOLATILE_CLEARS) },
	{ "reset-clears-sr1", HAS_PPB, WITH(RESET_CLEARS_SR1) },
	{ "sfdp-in-otp", IS_XMC, NO_SFDP_IN_OTP, .inverted = true },
	{ "reset-keeps-sr3", IS_XMC, WITH(RESET_KEEPS_SR3) },
	{ "sr2-clears-sr3", IS_XMC, WITH(SR2_CLEARS_SR3) },
	{ "qe-fixed", IS_XMC, WITH(QE_FIXED) },
	{ "blank-id", HAS_UNIQUE_ID, BLANK_ID },
	{}
};

/* Return: "yes" or "no". */
const char *behaviour_truth(const struct datasheet *part, const struct behaviour *behaviour,
			    u64 mix)
{
	/* XMC's C parts have no security register 0. */
	if (part->traits & IS_XMC_C)
		mix |= WITH(OTP_0_IS_ONES);
	return !!(mix & behaviour->readings) != behaviour->inverted ? "yes" : "no";
}

/* Does @text, from the file behaviours, have this line? */
bool behaviour_is_shown(const char *text, const char *name, const char *answer)
{
	char line[40];
	int len = scnprintf(line, sizeof(line), "%s %s", name, answer);

	do {
		const char *end = strchrnul(text, '\n');

		if (end - text == len && !memcmp(text, line, len))
			return true;
		text = end;
	} while (*text++);
	return false;
}

/* Every line of @text is one that the part has, and says the truth or "unknown". */
bool behaviours_are_true(const struct datasheet *part, const char *text, u64 mix)
{
	const struct behaviour *line;
	unsigned int lines = 1, right = 0;

	for (line = behaviours; line->name; line++)
		if (part->traits & line->traits)
			right += behaviour_is_shown(text, line->name, "unknown") ||
				 behaviour_is_shown(text, line->name,
						    behaviour_truth(part, line, mix));

	while (*text)
		lines += *text++ == '\n';
	return right == lines;
}
