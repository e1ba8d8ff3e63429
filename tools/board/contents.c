// SPDX-License-Identifier: GPL-2.0
/* A partition's bytes against an image. */
#include <string.h>

#include "io/exit.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "contents.h"

/* Where much differs, a few bytes show it. Reads begin at this size, and grow while they agree. */
#define GLANCE_SIZE	64U
#define GROWTH		4

/* The image is not empty, and fits. */
void open_contents(struct contents *contents, const struct partition *partition, const char *path)
{
	uint32_t room = range_len(partition->range);
	struct image *image = &contents->image;

	image_open(image, path, room);
	if (image->size > room)
		fail("'%s' does not fit: it has %s%llu bytes, and %s holds %u", image->name,
		     image->bytes ? "at least " : "", image->size, partition->name, room);

	contents->partition = partition;
	contents->found = allocate(CHUNK_SIZE, 1);
	contents->wanted = allocate(CHUNK_SIZE, 1);
}

static void need_read(const struct contents *contents, int error)
{
	if (error)
		fail("could not read %s (%s); see dmesg", contents->partition->name,
		     strerror(-error));
}

static void read_both(struct contents *contents, struct range piece)
{
	need_read(contents, mtd_read(contents->mtd, piece, contents->found));
	image_read(&contents->image, piece, contents->wanted);
}

/* Compare the partition up to @end. */
void find_differences(struct contents *contents, uint32_t end, struct differences *differences)
{
	uint32_t block_size = contents->partition->block_size, len = GLANCE_SIZE, at = 0;

	*differences = (struct differences){
		.block_size = block_size,
		.image_size = contents->image.size,
		.blocks = howmany(end, block_size),
	};
	differences->differs = allocate(differences->blocks, sizeof(*differences->differs));

	while (at < end) {
		struct range piece = range_at(at, MIN(len, end - at));

		show_progress("comparing", at, end);
		read_both(contents, piece);
		at = mark_differences(differences, piece, contents->found, contents->wanted);
		if (differences->differs[(piece.end - 1) / block_size])
			len = GLANCE_SIZE;
		else
			len = MIN(GROWTH * len, CHUNK_SIZE);
	}
}

/* Return: the offset of the first byte of @range that differs, or the end of @range. */
uint32_t first_difference(struct contents *contents, struct range range)
{
	uint32_t len = range.start < contents->image.size ? CHUNK_SIZE : GLANCE_SIZE, i;

	while (range.start < range.end) {
		struct range piece = range_at(range.start, MIN(len, range_len(range)));

		read_both(contents, piece);
		/* The difference may be noise on the bus. */
		if (memcmp(contents->found, contents->wanted, range_len(piece)))
			need_read(contents, mtd_read_surely(contents->mtd, piece, contents->found));

		for (i = 0; i < range_len(piece); i++)
			if (contents->found[i] != contents->wanted[i])
				return piece.start + i;

		range.start = piece.end;
		len = MIN(GROWTH * len, CHUNK_SIZE);
	}
	return range.end;
}
