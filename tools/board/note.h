/* SPDX-License-Identifier: GPL-2.0 */
/* A note of the protection that a run has to put back, in case that run is killed. */
#ifndef BOARD_NOTE_H
#define BOARD_NOTE_H

#include "plan/layout.h"
#include "plan/protection.h"

/**
 * struct note - what a run has done to a chip's protection
 * @before: the range to put back
 * @guard: of that range
 * @meanwhile: the range that the run has put in its place
 * @is_orphan: the run has ended; only read_note() sets this
 */
struct note {
	struct range before;
	enum guard guard;
	struct range meanwhile;
	bool is_orphan;
};

void write_note(const struct chip *chip, const struct note *note);
bool read_note(const struct chip *chip, struct range live, struct note *note);
void remove_note(const struct chip *chip);

#endif
