// SPDX-License-Identifier: GPL-2.0
/* verify: check that a partition begins with a file. */
#include <fcntl.h>

#include "board/choose.h"
#include "board/contents.h"
#include "board/turn.h"
#include "io/mtd.h"
#include "io/output.h"
#include "command.h"

enum status run_verify(const struct request *request)
{
	struct target target = choose(request->words[0]);
	const struct partition *partition = partition_of(target);
	struct contents contents;
	uint32_t size, at;

	open_contents(&contents, partition, request->words[1]);
	size = contents.image.size;
	take_turn_to_read(target.chip);
	contents.mtd = mtd_open(partition, O_RDONLY);

	for (at = 0; at < size; at += CHUNK_SIZE) {
		struct range piece = range_at(at, MIN(CHUNK_SIZE, size - at));
		uint32_t wrong;

		show_progress("comparing", at, size);
		wrong = first_difference(&contents, piece);
		if (wrong != piece.end)
			fail("%s differs from %s, first at offset 0x%x", partition->name,
			     contents.image.name, wrong);
	}

	say("%s holds %s.", partition->name, contents.image.name);
	return SUCCEEDED;
}
