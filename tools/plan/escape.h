/* SPDX-License-Identifier: GPL-2.0 */
/* Any bytes as text that neither a terminal nor a JSON reader acts on. */
#ifndef PLAN_ESCAPE_H
#define PLAN_ESCAPE_H

#include "compiler.h"

#define ESCAPED_SIZE	sizeof("\\u0000")

enum audience {
	FOR_TERMINAL,
	FOR_JSON,
};

size_t escape_next(const char *text, size_t len, enum audience audience,
		   char escaped[ESCAPED_SIZE]);

#endif
