#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# JFFS2 through power cuts.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_100_cuts_on_every_part() {
	load_drivers
	mkdir mnt
	for part in $PARTS; do
		load_chips "$part:tx=4:rx=4:busy=10"
		# Small, so that cuts also strike garbage collection.
		mtdpart add /dev/mtd0 fs $(($(size_of "$part") - 0x40000)) 0x40000
		flash_erase -q -j /dev/mtd1 0 0
		"$HELPERS/cut-power" jffs2 mtd:fs mnt "$(sim '')" 100
		[ "$(sim_value aborted)" -ge 100 ]
		unharmed
	done
}

run_cases
