#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Add our hooks to a copy of the spi-nor core.
#
#   hook-core.sh FOLDER VERSION module|in-tree
#
# Each hook is placed by an anchor, which must occur exactly once. A hook that is
# there already stays, so that a tree with an earlier release gets the rest.
set -eu

folder=$1 version=$2 mode=$3

missing() {
	echo "error: drivers/mtd/spi-nor/$1 of Linux $version has $3 lines with '$2'," \
		"not one, so spi-nor-extra cannot hook it. Use the latest release of a kernel in" \
		"Documentation/testing.md, or undo a vendor's patch to that line; please report it." >&2
	exit 1
}

need_anchor() {
	count=$(grep -cF -- "$2" "$folder/$1") || true
	[ "$count" = 1 ] || missing "$1" "$2" "$count"
}

# edit FILE AWK-PROGRAM
edit() {
	awk "$2" "$folder/$1" >"$folder/$1.new"
	mv "$folder/$1.new" "$folder/$1"
}

# replace FILE ANCHOR TEXT
replace() {
	need_anchor "$1" "$2"
	export ANCHOR="$2" TEXT="$3"
	# shellcheck disable=SC2016 # awk's $0
	edit "$1" '{
		at = index($0, ENVIRON["ANCHOR"])
		if (at)
			$0 = substr($0, 1, at - 1) ENVIRON["TEXT"] \
				substr($0, at + length(ENVIRON["ANCHOR"]))
		print
	}'
}

# hook ANCHOR TEXT [FILE]
hook() {
	grep -qF -- "$2" "$folder/${3:-core.c}" || replace "${3:-core.c}" "$1" "$2"
}

for file in core.c sfdp.c; do
	grep -qF extra/hooks.h "$folder/$file" || replace $file '#include "core.h"' '#include "core.h"
#include "extra/hooks.h"'
done

# Early releases of 6.1 have no init function of their own.
if grep -qE '^module_(spi_mem_)?driver' "$folder/core.c"; then
	hook 'module_spi_mem_driver(spi_nor_driver)' \
		'module_driver(spi_nor_driver, snx_register, snx_unregister)'
else
	hook 'spi_mem_driver_register(&spi_nor_driver)' 'snx_register(&spi_nor_driver)'
	hook 'spi_mem_driver_unregister(&spi_nor_driver)' 'snx_unregister(&spi_nor_driver)'
fi

hook 'nor = devm_kzalloc(' 'nor = spi_mem_get_drvdata(spimem) ?: devm_kzalloc('
hook 'spi_nor_scan(nor, flash_name, &hwcaps)' 'snx_scan(nor, flash_name, &hwcaps)'
hook 'mtd_device_register(&nor->mtd,' 'snx_mtd_register(nor,'
hook 'info = spi_nor_match_id(nor, id);' 'info = snx_match(nor) ?: spi_nor_match_id(nor, id);'
hook 'ret = spi_nor_read_raw(nor, addr, len, buf);' \
	'ret = (snx_owns(nor) ? snx_read_sfdp : spi_nor_read_raw)(nor, addr, len, buf);' sfdp.c

# A core that knows reset-gpios pulses it at every probe, which drops volatile locks.
if grep -q spi_nor_hw_reset "$folder/core.c"; then
	hook 'ret = spi_nor_hw_reset(nor);' 'ret = snx_owns(nor) ? 0 : spi_nor_hw_reset(nor);'
fi

# A core that caches the lock bits, for its own locking alone, ignores a failed read.
if grep -qF 'spi_nor_cache_sr_lock_bits(nor, NULL);' "$folder/core.c"; then
	hook 'spi_nor_cache_sr_lock_bits(nor, NULL);' \
		'if (!snx_owns(nor)) spi_nor_cache_sr_lock_bits(nor, NULL);'
fi

[ "$mode" = module ] || exit 0

# To load beside the stock driver: no other vendors, no exports, names of our own.
need_anchor core.c '*manufacturers[] = {'
edit core.c '
	/^};/ { table = 0 }
	/^MODULE_DESCRIPTION/ {
		print "MODULE_DESCRIPTION(\"SPI NOR driver for Eon, XMC and Fentech parts\");"
		next
	}
	!table && !/^EXPORT_SYMBOL/ { print }
	/\*manufacturers\[\] = \{/ { table = 1 }'
replace debugfs.c 'SPI_NOR_DEBUGFS_ROOT "spi-nor"' 'SPI_NOR_DEBUGFS_ROOT "spi-nor-extra"'

# The core's own driver is not registered, and ours has its compatible.
sed -i -e '/^MODULE_DEVICE_TABLE(of, spi_nor_of_table);/d' \
	-e 's/\(\.of_match_table = \)spi_nor_of_table,/\1(0 ? spi_nor_of_table : NULL),/' "$folder/core.c"
