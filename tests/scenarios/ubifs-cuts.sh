#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# UBIFS through power cuts, and over a cell that will not program. It needs 64 KiB erase blocks.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

load_ubifs() {
	load_drivers erase_size=65536
	for module in crc16 libcryptoutils crypto ubi ubifs; do
		load $module
	done
	mkdir mnt
}

# make_ubifs PART
make_ubifs() {
	load_chips "$1:tx=4:rx=4:busy=10"
	ubiattach -m 0
	ubimkvol /dev/ubi0 -N fs -m
	busybox mount -t ubifs ubi0:fs mnt
}

detach() {
	busybox umount mnt
	ubidetach -m 0
}

test_100_cuts_on_the_large_parts() {
	load_ubifs
	for part in en25qh64a en25qa32b; do
		make_ubifs $part
		detach
		"$HELPERS/cut-power" ubifs ubi0:fs mnt "$(sim '')" 100 'ubiattach -m 0' 'ubidetach -m 0'
		[ "$(sim_value aborted)" -ge 100 ]
		unharmed
	done
}

store() {
	dd if=data of="mnt/$1" conv=fsync status=none
}

# UBI knows no bad blocks on NOR, so it goes read-only. The next mount finds what was synced.
test_a_bad_cell_under_a_header_loses_no_synced_file() {
	load_ubifs
	random_file data 3000
	printf '\001THE-END' >>data
	make_ubifs en25qa32b
	store a

	# The next data node follows that file's, which does not compress. Its second byte is 18h.
	end=$(busybox strings -n 7 -t d "$(sim array)" | awk '/ THE-END/ { print $1 + 7 }')
	control "stubborn=$(((end + 7) / 8 * 8 + 1))"
	if store b; then
		return 1
	fi
	logged 'switch to read-only mode'
	detach

	ubiattach -m 0
	busybox mount -t ubifs ubi0:fs mnt
	cmp data mnt/a
	store b
	detach
}

run_cases
