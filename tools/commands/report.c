// SPDX-License-Identifier: GPL-2.0
/* report: what a bug report needs, without OTP contents or the unique ID. */
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>

#include "board/behaviours.h"
#include "board/catalogue.h"
#include "board/choose.h"
#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "plan/sha256.h"
#include "command.h"

#define DEBUGFS			"/sys/kernel/debug"
#define SFDP_BYTES_A_LINE	32
#define LOG_LINES		40

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

static bool in_json;

/* In JSON a member of the open object, and otherwise a heading and its lines. */
static void add_section(const char *name, const char *text)
{
	char *lines, *line;

	if (in_json) {
		json_text(name, text);
		return;
	}

	say("--- %s", name);
	lines = compose("%s\n", text);
	while ((line = next_line(&lines)))
		say("%s", line);
}

static void add_file(const char *folder, const char *name)
{
	const char *text = sysfs_text("%s/%s", folder, name);

	if (text)
		add_section(name, text);
}

static void add_sfdp(const char *folder)
{
	char digest[SHA256_TEXT_SIZE], *dump, *end;
	struct sfdp sfdp;
	size_t i;

	sfdp.bytes = sysfs_bytes(&sfdp.len, "%s/sfdp", folder);
	if (!sfdp.bytes)
		return;

	dump = allocate(sfdp.len + 1, strlen("00\n"));
	for (i = 0, end = dump; i < sfdp.len; i++) {
		if (i && !(i % SFDP_BYTES_A_LINE) && !in_json)
			*end++ = '\n';
		if (may_be_unique_id(sfdp, i))
			end = stpcpy(end, "xx");
		else
			end += sprintf(end, "%02x", sfdp.bytes[i]);
	}
	add_section("sfdp", dump);

	sha256_text(sfdp.bytes, sfdp.len, digest);
	if (in_json)
		json_text("sfdp_sha256", digest);
	else
		say("%s  -", digest);
}

/*
 * The ID is private, and the behaviours come apart. Reading what is stored may reset
 * the chip, and testing the WP# pin may store a register.
 */
static bool is_left_out(const char *name)
{
	return !strcmp(name, "unique_id") || !strcmp(name, BEHAVIOURS_FILE) ||
	       !strncmp(name, "stored_", strlen("stored_")) || !strcmp(name, "wp_pin");
}

static void add_folder(const char *key, const char *folder)
{
	char **name;

	if (in_json)
		json_object(key);

	for (name = sysfs_list("%s", folder); *name; name++) {
		if (!strcmp(*name, "sfdp"))
			add_sfdp(folder);
		else if (!is_left_out(*name))
			add_file(folder, *name);
	}

	if (in_json)
		json_end();
}

static char *read_log(void)
{
	/* Each line gains a level and a time as it is read. */
	int size = 2 * MAX(klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0), 0);
	char *log = allocate(size + 1, 1);

	log[MAX(klogctl(SYSLOG_ACTION_READ_ALL, log, size), 0)] = '\0';
	return log;
}

/* Return: the last lines of the kernel's log that are about the chip. */
static const char *log_of(const struct chip *chip)
{
	const char *mark = compose(" %s: ", chip->name), *last[LOG_LINES], *lines = NULL;
	char *log = read_log(), *line;
	size_t count = 0, i;

	while ((line = next_line(&log)))
		if (strstr(line, mark))
			last[count++ % LOG_LINES] = line + strspn(line, "<0123456789>");

	for (i = count - MIN(count, LOG_LINES); i < count; i++)
		lines = join(lines, "\n", last[i % LOG_LINES]);
	return lines ?: "";
}

static void add_chip(const struct chip *chip)
{
	const char *debug = compose(DEBUGFS "/" DRIVER "/%s", chip->name);

	if (!sysfs_exists("%s", debug))
		debug = compose(DEBUGFS "/spi-nor/%s", chip->name);

	if (in_json) {
		json_object(NULL);
		json_text("name", chip->name);
		json_text("driver", chip->driver);
		json_text("named_as", board_names_of(chip->name));
	}
	say("=== %s: driver %s, %s", chip->name, chip->driver ?: "none",
	    board_names_of(chip->name));

	add_folder("spi-nor", compose(DEVICE_FILE, chip->name, "spi-nor"));
	add_folder(DRIVER, compose(DEVICE_FILE, chip->name, DRIVER));
	add_folder("debugfs", debug);
	if (!sysfs_exists("%s", debug))
		say("(for the parameters and registers, run as root with debugfs on " DEBUGFS ")");

	/* After the registers, which are thus shown as found, and before the log of any failure. */
	if (in_json)
		add_behaviours_to_json(chip);
	else
		show_behaviours(chip, "--- " BEHAVIOURS_FILE);
	add_section("dmesg", log_of(chip));

	if (in_json)
		json_end();
}

static void add_system(void)
{
	const char *version = sysfs_text(OUR_DRIVER "/version"), *kernel;
	struct utsname names;

	uname(&names);
	kernel = compose("%s %s %s %s", names.sysname, names.release, names.version, names.machine);
	if (in_json) {
		json_text("tool", VERSION);
		json_text("driver", version);
		json_text("kernel", kernel);
	}
	say("spi-nor-extra " VERSION);
	say("driver %s", version ?: "not loaded, or older");
	say("%s", kernel);

	add_folder("parameters", parameters_folder());
	add_file("/proc", "mtd");
}

enum status run_report(const struct request *request)
{
	struct board chosen;
	size_t i;

	/* The versions are worth having even if no chip is found, but half an object is not. */
	in_json = has_option(request, OPTION_JSON);
	if (!in_json)
		add_system();
	chosen = choose_chips(request->words, request->count);
	if (in_json) {
		json_object(NULL);
		add_system();
		json_list("chips");
	}

	for (i = 0; i < chosen.count; i++)
		add_chip(&chosen.chips[i]);

	if (in_json) {
		json_end();
		json_end();
	}
	return SUCCEEDED;
}
