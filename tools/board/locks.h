/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's protection, through the driver's files. */
#ifndef BOARD_LOCKS_H
#define BOARD_LOCKS_H

#include <errno.h>

#include "plan/layout.h"
#include "plan/protection.h"

/* What reading the protection gives if the chip's mode, or its bus, keeps it from the driver. */
#define HIDDEN_LOCKS		(-EOPNOTSUPP)
#define HIDDEN_LOCKS_TEXT	"the driver cannot read this chip's locks; see dmesg"

extern const char * const guard_names[GUARDS];
extern const char * const persistence_names[PERSISTENCES];
extern const char * const pin_names[PIN_LEVELS];

bool has_volatile_locks(const struct chip *chip);
enum persistence usual_persistence(const struct chip *chip);

int read_protection(const struct chip *chip, struct protection *protection);
int read_stored_range(const struct chip *chip, struct range *stored);
int read_stored_guard(const struct chip *chip, enum guard *guard);
int read_declared(const struct chip *chip, struct ranges *declared);
int read_lift(const struct chip *chip, struct lift *lift);
enum pin read_pin(const struct chip *chip);
const char *why_unreadable(const struct chip *chip, int error);
void need_choices(const struct chip *chip, struct protection *protection);

int request_lock(const struct chip *chip, struct lock lock);
const char *why_refused(const struct chip *chip, int error);
const char *lock_command(const struct chip *chip, const char *verb, struct lock lock);

#endif
