/* SPDX-License-Identifier: GPL-2.0 */
/* The one way out. It puts the protection back, and says what is left changed. */
#ifndef IO_EXIT_H
#define IO_EXIT_H

#include "compiler.h"

enum status {
	SUCCEEDED = 0,
	FAILED = 1,
	MISUSED = 2,
	INTERRUPTED = 130,
};

/* What a failure would leave changed from now on, as a clause; NULL if it is as before. */
void leaves_data(const char *clause);
void leaves_protection(const char *clause);

void on_way_out(void (*put_back)(void));
void answer_in_json(void (*add_details)(enum status status));
void output_is_commentary(void);

void catch_signals(void);
void hold_signals(void);
bool is_interrupted(void);

__printf(1, 2) const char *complain(const char *format, ...);

noreturn void finish(enum status status);
noreturn __printf(1, 2) void fail(const char *format, ...);
noreturn __printf(1, 2) void fail_usage(const char *format, ...);
noreturn void fail_interrupted(void);

#endif
