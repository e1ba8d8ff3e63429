/* SPDX-License-Identifier: GPL-2.0 */
/* The reason for an answer of check, and the remedy, in words. */
#ifndef BOARD_REASONS_H
#define BOARD_REASONS_H

#include "inquiry.h"

/* @remedy is NULL after a yes. */
struct explanation {
	const char *reason;
	const char *remedy;
};

struct explanation explain_reason(const struct inquiry *inquiry, struct target target,
				  enum reason reason);

#endif
