/* SPDX-License-Identifier: GPL-2.0 */
/* Asking the driver what check needs to know, and no more. */
#ifndef BOARD_INQUIRY_H
#define BOARD_INQUIRY_H

#include "plan/verdict.h"

#define RESET_FILE	"learn_stored"

/**
 * struct inquiry - one chip, which is asked once however many of its partitions are named
 * @found: its answers
 * @lock_error: that of reading the lock in force
 * @stored_error: that of reading what is stored
 * @was_reset: --reset has been tried
 * @pin_was_tested: the driver has been asked for the level of WP#
 */
struct inquiry {
	struct findings found;
	int lock_error;
	int stored_error;
	bool was_reset;
	bool pin_was_tested;
};

void inquire(struct inquiry *inquiry, const struct chip *chip, bool wants_stored, bool may_reset);
enum reason decide(struct inquiry *inquiry, struct range range, enum threat threat);

#endif
