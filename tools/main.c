// SPDX-License-Identifier: GPL-2.0
/* The board tool of the spi-nor-extra driver: from the command line to a command. */
#include <limits.h>
#include <unistd.h>

#include "commands/command.h"
#include "io/memory.h"
#include "io/output.h"
#include "plan/parse.h"

#define WORDS(count)	BIT(count)
#define ANY_WORDS	UINT_MAX
#define MANY_WORDS	31U

#define LOCK_OPTIONS	(OPTION_DRY_RUN | OPTION_RANGE | OPTION_VOLATILE | OPTION_PERSISTENT)

/**
 * struct command - what the tool can do
 * @name: its first word, or with "otp" its two
 * @run: gets the words after those
 * @options: those that it takes
 * @counts: a bit for each number of words that it takes
 * @needs: those words, for one who gave others
 * @for_anyone: it does not need root
 */
struct command {
	const char *name;
	enum status (*run)(const struct request *request);
	unsigned int options;
	unsigned int counts;
	const char *needs;
	bool for_anyone;
};

static const struct command commands[] = {
	{ "status", run_status, OPTION_JSON, ANY_WORDS, NULL, true },
	{ "report", run_report, OPTION_JSON, ANY_WORDS, NULL, true },
	{ "claim", run_claim, OPTION_DRY_RUN | OPTION_AS, ANY_WORDS, NULL, false },
	{ "protect", run_protect, LOCK_OPTIONS | OPTION_NO_WP, ~WORDS(0),
	  "the name of a partition", false },
	{ "unprotect", run_unprotect, LOCK_OPTIONS, ~WORDS(0), "the name of a partition", false },
	{ "check", run_check, OPTION_AGAINST | OPTION_JSON | OPTION_RESET, ~WORDS(0),
	  "the name of a partition", true },
	{ "lock-down", run_lock_down, OPTION_DRY_RUN, WORDS(1), "a chip", false },
	{ "make-permanent", run_make_permanent, OPTION_DRY_RUN | OPTION_FOR_GOOD, WORDS(2),
	  "a chip and the name of a one-time setting", false },
	{ "update", run_update, OPTION_DRY_RUN | OPTION_JSON | OPTION_FORCE | OPTION_ERASE_REST,
	  WORDS(2), "a partition and a file", false },
	{ "backup", run_backup, 0, WORDS(2), "a partition and a file", true },
	{ "verify", run_verify, 0, WORDS(2), "a partition and a file", true },
	{ "otp read", run_otp_read, 0, WORDS(0) | WORDS(1) | WORDS(3) | WORDS(4),
	  "a format after the offset, and then at most a length", false },
	{ "otp write", run_otp_write, OPTION_DRY_RUN, WORDS(4),
	  "a chip, an offset, a format and a value", false },
	{ "otp erase", run_otp_erase, OPTION_DRY_RUN | OPTION_YES, WORDS(2),
	  "a chip and a region", false },
	{ "otp lock", run_otp_lock, OPTION_DRY_RUN | OPTION_FOR_GOOD, WORDS(2),
	  "a chip and a region", false },
	{ "settings", run_settings, OPTION_DRY_RUN, WORDS(0) | WORDS(1) | WORDS(3),
	  "a chip, a name, and on or off", false },
	{ "selftest", run_selftest, OPTION_DRY_RUN | OPTION_YES | OPTION_FORCE, WORDS(3),
	  "an MTD, an offset and a length", false },
};

static const char usage[] =
	"usage: spi-nor-extra COMMAND ...\n"
	"\n"
	"  status [CHIP...]        each chip's driver, OTP state, protection and partitions\n"
	"  claim [CHIP...]         move supported chips from the stock driver to spi-nor-extra\n"
	"  claim --as PART CHIP    the same for a sibling, which is taken only by its name\n"
	"\n"
	"  check PARTITION...      succeed only if each is protected, or say what would help\n"
	"      --against writes|power-cycle|root\n"
	"                          writes through Linux (the default); from power-on; any software\n"
	"      --reset             reset a frozen chip, if that alone shows what it has stored\n"
	"\n"
	"  protect PARTITION...    add partitions to what is protected, read-only ones too\n"
	"      --no-wp             do not let the WP# pin freeze it\n"
	"  unprotect PARTITION...  take them out again; name the chip to free all of it\n"
	"      --volatile          until power-off only\n"
	"      --persistent        store it, even if this chip's locks are volatile by default\n"
	"      --range CHIP OFFSET LENGTH\n"
	"                          bytes, instead of partitions\n"
	"  lock-down CHIP          freeze the protection until power-off or a reset\n"
	"  make-permanent [--for-good] CHIP NAME\n"
	"                          burn a one-time setting; this cannot be undone\n"
	"\n"
	"  update PARTITION FILE   write and verify a partition, and keep its protection\n"
	"      --erase-rest        leave it blank after the file, as a file system needs\n"
	"      --force             even over a partition that is in use, or a read-only one in it\n"
	"  backup PARTITION FILE   copy a partition to a file\n"
	"  verify PARTITION FILE   check that a partition begins with a file\n"
	"\n"
	"  otp read [CHIP [OFFSET FORMAT [LENGTH]]]\n"
	"  otp write CHIP OFFSET FORMAT VALUE\n"
	"                          FORMAT is text, hex, mac or file\n"
	"  otp erase [--yes] CHIP REGION\n"
	"  otp lock [--for-good] CHIP REGION\n"
	"                          a lock cannot be undone\n"
	"  settings [CHIP [NAME on|off]]\n"
	"                          what the chip stores for a boot ROM\n"
	"\n"
	"  selftest [--yes] MTD OFFSET LENGTH\n"
	"                          erase, write, read and lock a range, then put everything back\n"
	"      --force             even if the range is protected, declared or read-only\n"
	"  report [CHIP...]        what a bug report needs, without OTP contents or the unique ID\n"
	"\n"
	"  -n, --dry-run           say what a command would change, and change nothing\n"
	"  --json                  for status, check, report and update\n"
	"  --version\n"
	"\n"
	"A PARTITION or MTD is a name, or a device such as mtd0 or /dev/mtdblock0.\n"
	"A CHIP is an SPI device such as spi0.0, or one of its partitions.\n"
	"A FILE may be a pipe, or - for standard input or output.\n"
	"Sizes are bytes: 65536, 0x10000, 64k or 64KiB.\n";

static const char *take_word(struct request *request)
{
	struct word word = trim(*request->words++);

	request->count--;
	return compose("%.*s", (int)word.len, word.text);
}

static const struct command *take_command(struct request *request)
{
	const char *name = take_word(request), *verb = NULL;
	size_t i;

	if (is_word(name, "otp")) {
		verb = request->count ? take_word(request) : "read";
		name = join(name, " ", verb);
	}

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (is_word(name, commands[i].name))
			return &commands[i];

	if (verb)
		fail_usage("otp can read, write, erase or lock, not '%s'", verb);
	fail_usage("no command is called '%s'", name);
}

static void check_request(const struct command *command, const struct request *request)
{
	const char *foreign = first_option_name(request->options & ~command->options);

	if (has_option(request, OPTION_YES) && command->options & OPTION_FOR_GOOD)
		fail_usage("%s cannot be undone, so it takes --for-good, not --yes", command->name);
	if (request->unknown_option || foreign)
		fail_usage("%s has no option %s", command->name,
			   request->unknown_option ?: foreign);

	if (has_option(request, OPTION_VOLATILE) && has_option(request, OPTION_PERSISTENT))
		fail_usage("choose --volatile or --persistent, not both");
	if (has_option(request, OPTION_RANGE) && request->count != 3)
		fail_usage("--range needs a chip, an offset and a length");
	if (has_option(request, OPTION_AS) && (!request->part || request->count != 1))
		fail_usage("--as needs a part and one chip");
	if (!(command->counts & WORDS(MIN(request->count, MANY_WORDS))))
		fail_usage("%s needs %s", command->name, command->needs);

	if (!command->for_anyone && geteuid())
		fail("run this as root");
}

/* Both "--help" and "help" will do. */
static bool asks_for(const struct request *request, enum option option, const char *word)
{
	return has_option(request, option) || (request->count && is_word(request->words[0], word));
}

static enum status run(struct request *request)
{
	const struct command *command;

	if (asks_for(request, OPTION_HELP, "help")) {
		fputs(usage, stdout);
		return SUCCEEDED;
	}
	if (asks_for(request, OPTION_VERSION, "version")) {
		say("spi-nor-extra " VERSION);
		return SUCCEEDED;
	}
	if (!request->count) {
		fputs(usage, stderr);
		return MISUSED;
	}

	command = take_command(request);
	if (request->options & command->options & OPTION_JSON)
		answer_in_json(NULL);
	check_request(command, request);
	return command->run(request);
}

int main(int argc, char **argv)
{
	struct request request;

	open_output();
	catch_signals();
	parse_request(argc ? argv + 1 : argv, &request);
	finish(run(&request));
}
