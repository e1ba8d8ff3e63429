/* SPDX-License-Identifier: GPL-2.0 */
/* From what the user has typed to chips, partitions and bytes. Each fails the run if it must. */
#ifndef BOARD_CHOOSE_H
#define BOARD_CHOOSE_H

#include "plan/layout.h"

struct target choose(const char *typed);
struct target choose_ours(const char *typed);
struct board choose_chips(char **typed, size_t count);

const char *why_not_ours(const struct chip *chip);
const char *name_of(struct target target);
struct range range_of(struct target target);
const struct partition *partition_of(struct target target);
noreturn void fail_read_only(const struct partition *partition);

uint32_t choose_size(const char *typed);
struct range choose_bytes(struct range within, const char *offset, const char *length);

#endif
