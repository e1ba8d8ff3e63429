// SPDX-License-Identifier: GPL-2.0
/* backup: copy a partition to a file. */
#include <fcntl.h>
#include <string.h>

#include "board/choose.h"
#include "board/turn.h"
#include "board/users.h"
#include "io/copy.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "command.h"

static void copy_partition(const struct partition *partition, int mtd)
{
	uint32_t size = range_len(partition->range), at;
	uint8_t *bytes = allocate(CHUNK_SIZE, 1);

	for (at = 0; at < size; at += CHUNK_SIZE) {
		struct range piece = range_at(at, MIN(CHUNK_SIZE, size - at));
		int ret;

		if (is_interrupted())
			fail_interrupted();

		show_progress("reading", at, size);
		ret = mtd_read_surely(mtd, piece, bytes);
		if (ret)
			fail("could not read %s (%s); see dmesg", partition->name, strerror(-ret));
		copy_write(bytes, range_len(piece));
	}
}

enum status run_backup(const struct request *request)
{
	struct target target = choose(request->words[0]);
	const struct partition *partition = partition_of(target);
	const char *writers = writers_of(target.chip, partition->range);
	const char *path = request->words[1];
	int mtd;

	if (is_standard_output(path))
		keep_quiet();
	if (writers)
		warning("warning: %s, for writing; the copy may be of no one moment", writers);

	take_turn_to_read(target.chip);
	mtd = mtd_open(partition, O_RDONLY);
	copy_open(path);
	copy_partition(partition, mtd);
	copy_close();

	output_is_commentary();
	say("%s is saved in %s: %u bytes.", partition->name, path, range_len(partition->range));
	return SUCCEEDED;
}
