// SPDX-License-Identifier: GPL-2.0
/* A chip's protection, and each partition against it, for people or in JSON. */
#include <errno.h>
#include <string.h>

#include "io/json.h"
#include "io/memory.h"
#include "io/output.h"
#include "describe.h"
#include "locks.h"
#include "note.h"
#include "overview.h"

#define MAP_WIDTH		32
#define LEAST_NAME_WIDTH	12

#define STORED_IS_UNKNOWN	"the driver cannot tell what a power cycle leaves protected"

/* Return: one word, and in @sentence what it means. @error is that of reading the stored range. */
static const char *kind_of_lock(const struct protection *now, int error, const char **sentence)
{
	*sentence = NULL;
	if (error == -ENODATA && now->guard == GUARD_SOFTWARE) {
		*sentence = "unknown: " STORED_IS_UNKNOWN;
		return "unknown";
	}
	/* Nothing shows the pin's level, and a freeze is only the usual cause. */
	if (error == -ENODATA && now->guard == GUARD_HARDWARE) {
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
		*sentence = compose("volatile; this will not outlast a power cycle, which leaves %s protected",
				    range_text(now->stored));
		return "volatile";
	}
	return range_len(now->live) ? "stored" : "none";
}

static const char *draw(const struct chip *chip, struct range partition, struct range protected)
{
	char *bar = allocate(MAP_WIDTH + 1, 1);
	uint32_t step = chip->size / MAP_WIDTH;
	size_t i;

	for (i = 0; i < MAP_WIDTH; i++) {
		struct range cell = range_at(i * step, step);

		if (!range_overlaps(cell, partition))
			bar[i] = ' ';
		else if (range_overlaps(cell, protected) && range_overlaps(partition, protected))
			bar[i] = '#';
		else
			bar[i] = '-';
	}
	return bar;
}

static const char *describe_partition(const struct partition *partition, struct range protected)
{
	if (!range_overlaps(partition->range, protected))
		return partition->writable ? "writable" : "not protected";
	return range_contains(protected, partition->range) ? "protected" : "partly protected";
}

/* Here and below, @protected is NULL if it is unknown. */
static void show_partitions(const struct chip *chip, const struct range *protected)
{
	size_t width = LEAST_NAME_WIDTH, i;

	for (i = 0; i < chip->count; i++)
		width = MAX(width, strlen(as_shown(chip->partitions[i].name)));

	for (i = 0; i < chip->count; i++) {
		const struct partition *partition = &chip->partitions[i];

		say("  mtd%-3u %-*s %s |%s| %s%s", partition->number, (int)width,
		    as_shown(partition->name), range_text(partition->range),
		    draw(chip, partition->range, protected ? *protected : range_at(0, 0)),
		    partition->writable ? "" : "read-only, ",
		    protected ? describe_partition(partition, *protected) : "protection unknown");
	}
}

static void show_note(const struct note *note)
{
	if (note->is_orphan)
		say("  NOT BACK:   %s was protected until a run that did not finish; run it again",
		    range_text(note->before));
	else
		say("  for now:    a run is at work, and will put the protection back to %s",
		    range_text(note->before));
}

int show_protection(const struct chip *chip)
{
	const char *word, *sentence;
	struct protection now;
	struct note note;
	int ret;

	ret = read_protection(chip, &now);
	if (ret == HIDDEN_LOCKS) {
		say("  protected:  unknown: " HIDDEN_LOCKS_TEXT);
		show_partitions(chip, NULL);
		return 0;
	}
	if (ret)
		return ret;

	word = kind_of_lock(&now, read_stored_range(chip, &now.stored), &sentence);
	say("  protected:  %s", range_text(now.live));
	if (read_note(chip, now.live, &note))
		show_note(&note);
	say("  lock:       %s", sentence ?: word);
	say("  guarded by: %s", describe_guard(now.guard));
	show_partitions(chip, &now.live);
	return 0;
}

static const char *share_of(struct range partition, const struct range *protected)
{
	if (!protected)
		return "unknown";
	if (!range_overlaps(partition, *protected))
		return "none";
	return range_contains(*protected, partition) ? "all" : "part";
}

static void add_partitions_to_json(const struct chip *chip, const struct range *protected)
{
	size_t i;

	json_list("partitions");
	for (i = 0; i < chip->count; i++) {
		const struct partition *partition = &chip->partitions[i];

		json_object(NULL);
		json_number("mtd", partition->number);
		json_text("name", partition->name);
		json_number("offset", partition->range.start);
		json_number("length", range_len(partition->range));
		json_number("erase_size", partition->block_size);
		json_bool("read_only", !partition->writable);
		json_text("protected", share_of(partition->range, protected));
		json_end();
	}
	json_end();
}

int add_protection_to_json(const struct chip *chip)
{
	struct protection now;
	const char *sentence;
	struct note note;
	int ret;

	ret = read_protection(chip, &now);
	if (ret == HIDDEN_LOCKS) {
		json_text("lock", "unknown");
		add_partitions_to_json(chip, NULL);
		return 0;
	}
	if (ret)
		return ret;

	ret = read_stored_range(chip, &now.stored);
	json_range("protected", now.live);
	if (!ret)
		json_range("stored", now.stored);
	if (read_note(chip, now.live, &note))
		json_range(note.is_orphan ? "not_put_back" : "to_be_put_back", note.before);
	json_text("lock", kind_of_lock(&now, ret, &sentence));
	json_text("guard", guard_names[now.guard]);
	add_partitions_to_json(chip, &now.live);
	return 0;
}
