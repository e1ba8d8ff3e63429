/* SPDX-License-Identifier: GPL-2.0 */
/* Lines for people and scripts. Whatever the arguments hold stays text. */
#ifndef IO_OUTPUT_H
#define IO_OUTPUT_H

#include <stdio.h>

#include "plan/escape.h"

#define LINE_SIZE	8192

void open_output(void);
void keep_quiet(void);

void put_escaped(FILE *file, const char *text, size_t len, enum audience audience);
void put_bytes(const uint8_t *bytes, size_t len);

/* To standard output, to standard error, and there with the tool's name in front. */
__printf(1, 2) void say(const char *format, ...);
__printf(1, 2) void explain(const char *format, ...);
__printf(1, 2) void warning(const char *format, ...);

void show_progress(const char *doing, uint32_t done, uint32_t total);
void clear_progress(void);

#endif
