#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The erase_size parameter, and UBIFS on a kernel whose own choice is 4 KiB.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# The least that UBIFS takes: 17 erase blocks, and UBI's own four.
UBIFS_BYTES=$((21 * 65536))

test_default_is_the_kernels_choice() {
	load_drivers
	load_board xm25qh20b
	reads /sys/class/mtd/mtd2/erasesize 4096
}

test_values() {
	for size in 64KiB 64kB 64k 0x00010000; do
		load_drivers erase_size=$size
		load_board xm25qh20b
		reads /sys/class/mtd/mtd2/erasesize 65536
		unload spi-nor-sim
		unload spi-nor
		unload spi-nor-extra
	done
	refuses invalid load_drivers erase_size=12345
}

test_ubifs_on_every_part_that_is_large_enough() {
	load_drivers erase_size=65536
	for module in crc16 libcryptoutils crypto ubi ubifs; do
		load $module
	done
	random_file image 70000
	mkdir mnt
	for part in $PARTS; do
		load_board "$part"
		reads /sys/class/mtd/mtd2/erasesize 65536
		flashcp image /dev/mtd2
		holds image $((0x20000))
		[ "$(cat /sys/class/mtd/mtd2/size)" -ge $UBIFS_BYTES ] || continue

		flash_erase -q /dev/mtd2 0 2
		ubiattach -m 2
		ubimkvol /dev/ubi0 -N fs -m
		busybox mount -t ubifs ubi0:fs mnt
		cp image mnt
		busybox umount mnt
		ubidetach -m 2

		power_cycle
		ubiattach -m 2
		busybox mount -t ubifs ubi0:fs mnt
		cmp image mnt/image
		busybox umount mnt
		ubidetach -m 2
		unharmed
		touch mounted
	done
	[ -e mounted ]
}

run_cases
