#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What keeps the board tool from claiming a chip.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

stock_first() {
	load spi-nor
	load_chips en25qh64a:hz=20000000:busy=1
	load spi-nor-extra
	mtdpart add /dev/mtd0 data 0 0x40000
}

test_mounted() {
	stock_first
	mkdir mnt
	busybox mount -t jffs2 mtd:data mnt
	refuses 'mtd1 is mounted on' spi-nor-extra claim
	busybox umount mnt
	spi-nor-extra claim
}

test_attached_to_ubi() {
	stock_first
	load ubi mtd=1
	refuses 'mtd1 is attached to UBI' spi-nor-extra claim
	rmmod ubi
	spi-nor-extra claim
}

run_cases
