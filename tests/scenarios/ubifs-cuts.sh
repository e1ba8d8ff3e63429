#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# UBIFS through power cuts. It needs 64 KiB erase blocks.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_100_cuts_on_the_large_parts() {
	load_drivers erase_size=65536
	for module in crc16 libcryptoutils crypto ubi ubifs; do
		load $module
	done
	mkdir mnt
	for part in en25qh64a en25qa32b; do
		load_chips "$part:tx=4:rx=4:busy=10"
		ubiattach -m 0
		ubimkvol /dev/ubi0 -N fs -m
		busybox mount -t ubifs ubi0:fs mnt
		busybox umount mnt
		ubidetach -m 0
		"$HELPERS/cut-power" ubifs ubi0:fs mnt "$(sim '')" 100 'ubiattach -m 0' 'ubidetach -m 0'
		[ "$(sim_value aborted)" -ge 100 ]
		unharmed
	done
}

run_cases
