// SPDX-License-Identifier: GPL-2.0
/* A chip's protection, and each partition against it, for people or in JSON. */
#include <errno.h>
#include <string.h>

#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "describe.h"
#include "layers.h"
#include "locks.h"
#include "one-time.h"
#include "overview.h"

#define STORED_IS_UNKNOWN	"the driver cannot tell what a power cycle leaves protected"

/**
 * struct overview - what is read from the driver
 * @layers: what the partitions are held against
 * @lift: the driver's
 * @now: unless the lock is hidden, the range in force and its guard
 * @stored_error: that of reading the stored range into @now
 * @pin: the level of WP#
 */
struct overview {
	struct layers layers;
	struct lift lift;
	struct protection now;
	int stored_error;
	enum pin pin;
};

static int read_overview(const struct chip *chip, struct overview *view)
{
	int ret;

	*view = (struct overview){ .pin = PIN_UNKNOWN };
	ret = read_declared(chip, &view->layers.declared) ?: read_lift(chip, &view->lift) ?:
	      read_protection(chip, &view->now);
	view->layers.lock_is_hidden = ret == HIDDEN_LOCKS;
	if (ret)
		return view->layers.lock_is_hidden ? 0 : ret;

	view->layers.lock = view->now.live;
	view->stored_error = read_stored_range(chip, &view->now.stored);
	/* Looking at a chip must not wear it. */
	if (view->now.guard == GUARD_HARDWARE && has_volatile_locks(chip))
		view->pin = read_pin(chip);
	return 0;
}

/* Return: one word, and in @sentence what it means. */
static const char *kind_of_lock(const struct overview *view, const char **sentence)
{
	const struct protection *now = &view->now;
	int error = view->stored_error;

	*sentence = NULL;
	if (error == -ENODATA && (now->guard == GUARD_SOFTWARE || view->pin == PIN_HIGH)) {
		*sentence = "unknown: " STORED_IS_UNKNOWN;
		return now->guard == GUARD_SOFTWARE ? "unknown" : "frozen";
	}
	/* A freeze is only the usual cause. */
	if (error == -ENODATA && now->guard == GUARD_HARDWARE && view->pin == PIN_UNKNOWN) {
		*sentence = "frozen if the WP# pin is low; " STORED_IS_UNKNOWN;
		return "frozen";
	}
	if (error == -ENODATA) {
		*sentence = "frozen, which hides whether it will outlast a power cycle";
		return "frozen";
	}
	if (error == -EACCES)
		*sentence = "only root can see whether it is stored";
	if (error)
		return "unknown";

	if (!range_equal(now->stored, now->live)) {
		*sentence = compose("volatile; this will not outlast a power cycle, which leaves %s protected%s",
				    range_text(now->stored),
				    view->layers.declared.count ? " until the driver starts" : "");
		return "volatile";
	}
	return range_len(now->live) ? "stored" : "none";
}

/* A lift that only opens a declared range leaves the chip's lock alone. */
static bool lock_is_lifted(const struct overview *view)
{
	return view->lift.state != LIFT_NONE && !view->layers.lock_is_hidden &&
	       !range_equal(view->lift.back, view->now.live);
}

static bool is_open(const struct lift *lift)
{
	return lift->state == LIFT_RUNNING && range_len(lift->opened);
}

static void show_lift(const struct overview *view)
{
	if (lock_is_lifted(view) && view->lift.state == LIFT_ENDED)
		say("  NOT BACK:   %s was protected until a run that did not finish; run it again, or any write puts that back",
		    range_text(view->lift.back));
	else if (lock_is_lifted(view))
		say("  for now:    a run is at work, and will put the protection back to %s",
		    range_text(view->lift.back));

	if (is_open(&view->lift))
		say("  for now:    one process may write %s", range_text(view->lift.opened));
}

static void show_lock(const struct overview *view)
{
	static const char * const levels[PIN_LEVELS] = {
		[PIN_UNKNOWN] = "not seen; 'spi-nor-extra check --against root' tests it",
		[PIN_LOW] = "low, so the protection is frozen",
		[PIN_HIGH] = "high, so software can change the protection",
	};
	const char *sentence, *word = kind_of_lock(view, &sentence);

	say("  lock:       %s", sentence ?: word);
	say("  guarded by: %s", describe_guard(view->now.guard));
	if (view->now.guard == GUARD_HARDWARE)
		say("  WP# pin:    %s", levels[view->pin]);
}

static void show_burnt(const struct chip *chip)
{
	const struct one_time_setting *settings = read_one_time_settings(chip), *setting;
	const char *names = NULL;

	for (setting = settings; setting->name; setting++) {
		if (is_burnt(setting))
			names = join(names, ", ", setting->name);
		else if (!strcmp(setting->state, "on"))
			names = join(names, ", ", compose("perhaps %s", setting->name));
	}
	if (settings->name)
		say("  burnt:      %s", names ?: "no one-time setting");
}

int show_protection(const struct chip *chip)
{
	struct overview view;
	int ret = read_overview(chip, &view);

	if (ret)
		return ret;

	if (view.layers.declared.count)
		say("  declared:   %s", describe_ranges(chip, view.layers.declared));
	say("  protected:  %s", view.layers.lock_is_hidden ? "unknown: " HIDDEN_LOCKS_TEXT :
							     range_text(view.now.live));
	show_lift(&view);
	if (!view.layers.lock_is_hidden)
		show_lock(&view);
	show_burnt(chip);
	show_partitions(chip, &view.layers);
	return 0;
}

static void add_lock_to_json(const struct overview *view)
{
	const char *sentence;

	json_range("protected", view->now.live);
	if (!view->stored_error)
		json_range("stored", view->now.stored);
	if (lock_is_lifted(view))
		json_range(view->lift.state == LIFT_ENDED ? "not_put_back" : "to_be_put_back",
			   view->lift.back);
	json_text("lock", kind_of_lock(view, &sentence));
	json_text("guard", guard_names[view->now.guard]);
}

int add_protection_to_json(const struct chip *chip)
{
	const struct one_time_setting *setting;
	struct overview view;
	int ret = read_overview(chip, &view);
	size_t i;

	if (ret)
		return ret;

	json_list("declared");
	for (i = 0; i < view.layers.declared.count; i++)
		json_range(NULL, view.layers.declared.at[i]);
	json_end();
	if (is_open(&view.lift))
		json_range("opened", view.lift.opened);

	if (view.layers.lock_is_hidden)
		json_text("lock", "unknown");
	else
		add_lock_to_json(&view);
	json_text("wp_pin", pin_names[view.pin]);

	json_object("permanent_settings");
	for (setting = read_one_time_settings(chip); setting->name; setting++)
		json_text(setting->name, setting->state);
	json_end();

	add_partitions_to_json(chip, &view.layers);
	return 0;
}
