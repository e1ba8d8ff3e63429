#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What keeps the board tool from claiming a chip, or from writing to it.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

set_up() {
	stock_first en25qh64a:hz=20000000:busy=1
	mtdpart add /dev/mtd0 data 0 0x40000
}

test_mounted() {
	set_up
	mkdir mnt
	busybox mount -t jffs2 mtd:data mnt
	refuses 'mtd1 is mounted on' spi-nor-extra claim
	busybox umount mnt
	spi-nor-extra claim
}

test_mounted_partition_is_not_written() {
	load_drivers
	load_chips en25qh64a:busy=1
	mtdpart add /dev/mtd0 data 0 0x40000
	random_file image 100
	mkdir mnt
	busybox mount -t jffs2 -o ro mtd:data mnt
	refuses 'mtd1 is mounted on' spi-nor-extra update data image
	refuses 'mtd1 is mounted on' spi-nor-extra update mtd0 image
	refuses 'mtd1 is mounted on' spi-nor-extra selftest --yes data 0 4k
	busybox umount mnt
	spi-nor-extra update data image
}

test_attached_to_ubi() {
	set_up
	load ubi mtd=1
	refuses 'mtd1 is attached to UBI' spi-nor-extra claim
	rmmod ubi
	spi-nor-extra claim
}

run_cases
