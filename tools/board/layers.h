/* SPDX-License-Identifier: GPL-2.0 */
/* Each partition against the two layers of protection, for people or in JSON. */
#ifndef BOARD_LAYERS_H
#define BOARD_LAYERS_H

#include "plan/layout.h"

/**
 * struct layers - what protects a chip's bytes
 * @declared: the driver refuses writes to these
 * @lock: the chip's own; empty if it is hidden
 * @lock_is_hidden: the driver cannot read it
 */
struct layers {
	struct ranges declared;
	struct range lock;
	bool lock_is_hidden;
};

void show_partitions(const struct chip *chip, const struct layers *layers);
void add_partitions_to_json(const struct chip *chip, const struct layers *layers);

#endif
