// SPDX-License-Identifier: GPL-2.0
/* lock-down: freeze a chip's protection until it loses power or is reset. */
#include <errno.h>

#include "board/change.h"
#include "board/chips.h"
#include "board/choose.h"
#include "board/describe.h"
#include "board/locks.h"
#include "io/output.h"
#include "io/sysfs.h"
#include "command.h"

#define LOCK_DOWN_FILE	"lock_down"
#define DURATION	"until power-off, or a reset that root can send"

static void lock_down(const struct chip *chip, const struct protection *before)
{
	struct protection after;
	int ret, unread;

	hold_signals();
	ret = sysfs_write("1", CHIP_FILE, chip->name, LOCK_DOWN_FILE);
	unread = read_protection(chip, &after);
	if (!ret && !unread && after.guard == GUARD_LOCK_DOWN) {
		say("%s is locked down with %s protected, " DURATION ".", chip->name,
		    describe_range(chip, after.live));
		return;
	}

	if (unread || after.guard != before->guard)
		leaves_protection("the protection may have changed; see 'spi-nor-extra status'");
	fail("could not lock %s down: %s", chip->name, why_refused(chip, ret ?: -EIO));
}

enum status run_lock_down(const struct request *request)
{
	const struct chip *chip = choose_ours(request->words[0]).chip;
	bool dry_run = has_option(request, OPTION_DRY_RUN);
	struct protection now;

	if (!has_file(chip, "protected_range"))
		fail("%s", why_unreadable(chip, HIDDEN_LOCKS));
	if (!has_file(chip, LOCK_DOWN_FILE))
		fail("%s has no lock-down", chip->part);

	begin_change(chip, dry_run, &now);
	if (is_frozen(now.guard)) {
		say("%s is already guarded by %s.", chip->name, describe_guard(now.guard));
		return SUCCEEDED;
	}

	if (dry_run)
		say("Would lock %s down with %s protected, " DURATION ".", chip->name,
		    describe_range(chip, now.live));
	else
		lock_down(chip, &now);

	/* SRP0 beside SRP1 would freeze the chip for good, so the driver clears it. */
	if (now.guard == GUARD_HARDWARE)
		warning("warning: a lock-down clears SRP0, so after it the WP# pin no longer freezes the protection");
	if (dry_run)
		say("Nothing was changed.");
	return SUCCEEDED;
}
