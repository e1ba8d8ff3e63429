#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# JFFS2 through power cuts, and over a cell that will not program.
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

# Where the next node goes, while one erase block has more in it than its clean marker.
end_of_nodes() {
	od -An -v -tx4 -w4 /dev/mtd1 |
		awk '$1 != "ffffffff" && (NR - 1) % 1024 >= 3 { end = NR * 4 } END { print end }'
}

# check_bad_cell OFFSET: from the start of the next node.
check_bad_cell() {
	control stubborn=none
	flash_erase -q -j /dev/mtd1 0 0
	busybox mount -t jffs2 mtd:fs mnt
	echo first >mnt/first
	control "stubborn=$(($(end_of_nodes) + $1))"

	dmesg -c >/dev/null
	for name in a b c; do
		dd if=data of=mnt/$name conv=fsync status=none
	done
	logged 'failed. returned -5'

	busybox umount mnt
	busybox mount -t jffs2 mtd:fs mnt
	reads mnt/first first
	for name in a b c; do
		cmp data mnt/$name
	done
	busybox umount mnt
}

# The cell is under the type of a new inode, under its mode, or under the length of the next node.
test_a_bad_cell_under_a_header_is_stepped_over() {
	load_drivers
	mkdir mnt
	random_file data 3000
	for part in en25s40a xm25qh40b; do
		load_chips "$part:busy=10"
		mtdpart add /dev/mtd0 fs 0 0x10000
		for offset in 2 20 73; do
			check_bad_cell $offset
		done
	done
}

run_cases
