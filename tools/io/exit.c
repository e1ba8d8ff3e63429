// SPDX-License-Identifier: GPL-2.0
/* The one way out. It puts the protection back, and says what is left changed. */
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "exit.h"
#include "json.h"
#include "output.h"

#define UNTOUCHED	"nothing was changed"

static const int stop_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

static struct {
	const char *data;
	const char *protection;
	bool data_was_touched;
	void (*put_back)(void);
	bool in_json;
	void (*add_details)(enum status status);
	bool output_is_commentary;
	sigset_t caught;
} way_out;

void leaves_data(const char *clause)
{
	way_out.data = clause;
	way_out.data_was_touched = true;
}

void leaves_protection(const char *clause)
{
	way_out.protection = clause;
}

/* @put_back must return, and tell leaves_protection() if it fails. */
void on_way_out(void (*put_back)(void))
{
	way_out.put_back = put_back;
}

/* Unless the command prints an object of its own, the way out prints one. */
void answer_in_json(void (*add_details)(enum status status))
{
	keep_quiet();
	way_out.in_json = true;
	way_out.add_details = add_details;
}

/* The command is there to change the chip, so lost output must not stop it or fail it. */
void output_is_commentary(void)
{
	way_out.output_is_commentary = true;
	signal(SIGPIPE, SIG_IGN);
}

static bool write_now(int fd, const char *text)
{
	return write(fd, text, strlen(text)) >= 0;
}

/* Signals are held while anything is changed, so there is nothing to put back. */
static void stop_at_once(int number)
{
	(void)number;
	write_now(STDERR_FILENO, "spi-nor-extra: interrupted; " UNTOUCHED "\n");
	if (way_out.in_json && !json_has_begun())
		write_now(STDOUT_FILENO,
			  "{\"result\": \"interrupted\", \"data_changed\": false, \"protection_changed\": false, \"error\": \"interrupted\"}\n");
	_exit(INTERRUPTED);
}

/* A signal that the caller ignores, as nohup does, stays ignored. */
void catch_signals(void)
{
	size_t i;

	sigemptyset(&way_out.caught);
	for (i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		if (signal(stop_signals[i], SIG_IGN) == SIG_IGN)
			continue;

		signal(stop_signals[i], stop_at_once);
		sigaddset(&way_out.caught, stop_signals[i]);
	}

	/* A file that grows past its limit is then an error like any other. */
	signal(SIGXFSZ, SIG_IGN);
}

/* From now on the command asks is_interrupted() wherever it can stop. */
void hold_signals(void)
{
	sigprocmask(SIG_BLOCK, &way_out.caught, NULL);
}

bool is_interrupted(void)
{
	struct sigaction action;
	sigset_t pending;
	size_t i;

	sigpending(&pending);
	for (i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		sigaction(stop_signals[i], NULL, &action);
		if (action.sa_handler != SIG_IGN && sigismember(&pending, stop_signals[i]))
			return true;
	}
	return false;
}

static void warn_with_outcome(const char *cause)
{
	if (way_out.data || way_out.protection)
		warning("%s; %s; %s", cause, way_out.data ?: "the data is as before",
			way_out.protection ?: "the protection is as before");
	else if (way_out.data_was_touched)
		warning("%s; the data and the protection are as before", cause);
	else
		warning("%s; " UNTOUCHED, cause);
}

/**
 * complain() - report a failure after which the command goes on, with the next chip
 * @format: of the cause
 *
 * Return: the cause, until the next call.
 */
const char *complain(const char *format, ...)
{
	static char cause[LINE_SIZE];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(cause, sizeof(cause), format, arguments);
	va_end(arguments);

	warn_with_outcome(cause);
	return cause;
}

static void put_json(enum status status, const char *cause)
{
	json_object(NULL);
	if (status)
		json_text("result", status == INTERRUPTED ? "interrupted" : "failed");
	if (way_out.add_details)
		way_out.add_details(status);
	json_bool("data_changed", way_out.data);
	json_bool("protection_changed", way_out.protection);
	json_text("error", cause);
	json_end();
}

static noreturn void leave(enum status status, const char *cause)
{
	hold_signals();
	if (way_out.put_back)
		way_out.put_back();
	if (way_out.protection && !status) {
		status = FAILED;
		cause = "could not put the protection back";
	}

	clear_progress();
	if (cause)
		warn_with_outcome(cause);
	if (way_out.in_json && !json_has_begun())
		put_json(status, cause);

	if ((fflush(stdout) || ferror(stdout)) && !status) {
		if (way_out.output_is_commentary) {
			warning("could not write to standard output, but the command has succeeded");
		} else {
			warn_with_outcome("could not write to standard output");
			status = FAILED;
		}
	}
	exit(status);
}

/* With a failure, the command has said why. */
noreturn void finish(enum status status)
{
	leave(status, NULL);
}

noreturn void fail(const char *format, ...)
{
	char cause[LINE_SIZE];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(cause, sizeof(cause), format, arguments);
	va_end(arguments);

	leave(FAILED, cause);
}

noreturn void fail_usage(const char *format, ...)
{
	static const char advice[] = "; see --help";
	char cause[LINE_SIZE];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(cause, sizeof(cause) - strlen(advice), format, arguments);
	va_end(arguments);

	leave(MISUSED, strcat(cause, advice));
}

noreturn void fail_interrupted(void)
{
	leave(INTERRUPTED, "interrupted");
}
