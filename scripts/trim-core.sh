#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Let the compiler leave out of the module what its copy of the core never runs.
#
#   trim-core.sh FOLDER OUR-SOURCES
#
# Only references are cut, and none has to be found: on a core that is written
# otherwise, the module is only larger.
set -eu

folder=$1 ours=$2

# This copy drives our chips alone. mtd/ops.c and hooks.c replace these operations,
# and three address bytes need no mode.
replaced='_read|_write|_erase|_suspend|_resume|_get_device|_put_device'
replaced="$replaced|locking_ops|quad_enable|set_4byte_addr_mode"
sed -Ei "s/(->($replaced)) = &?[a-z][a-z0-9_]*;/\1 = NULL;/" "$folder"/*.c

# chip/identify.c accepts no chip that needs one of these tables.
tables='4bait|smpt|profile1|sccr|sccr_mc'
sed -Ei "s/err = spi_nor_parse_($tables)\(nor, param_header\);/err = 0;/" "$folder/sfdp.c"

# The core's own driver is not registered, and ours has its compatible.
sed -i -e '/^MODULE_DEVICE_TABLE(of, spi_nor_of_table);/d' \
	-e '/\.of_match_table = spi_nor_of_table,/d' "$folder/core.c"

list_names() {
	tr -cs 'A-Za-z0-9_' '\n' | sort -u
}

# The functions that FILE defines and core.h declares, and that no other file names.
unshared_in() {
	{
		find "$folder" -name '*.c' ! -path "$1" -exec cat {} +
		find "$ours/" -name '*.[ch]' -exec cat {} +
	} | list_names >"$folder/elsewhere"
	grep -E '^[a-z]' "$folder/core.h" | grep -v '^static' | list_names >"$folder/declared"

	sed -En '/^static/d; s/^[a-z][a-z0-9_ ]*[ *](spi_nor_[a-z0-9_]*)\(.*/\1/p' "$1" |
		grep -Fxf "$folder/declared" | grep -Fvxf "$folder/elsewhere" || true
	rm "$folder/elsewhere" "$folder/declared"
}

# Most of those are there for other vendors' files. Under a new name, they can be static.
for file in "$folder"/*.c; do
	unshared_in "$file" | sort -u |
		sed 's/.*/static __maybe_unused typeof(&) unshared_&;\n#define & unshared_&/' \
		>"$folder/renames"
	sed -i "/^#include \"core.h\"/r $folder/renames" "$file"
	rm "$folder/renames"
done
