#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What keeps the board tool from claiming a chip.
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

test_attached_to_ubi() {
	set_up
	load ubi mtd=1
	refuses 'mtd1 is attached to UBI' spi-nor-extra claim
	rmmod ubi
	spi-nor-extra claim
}

run_cases
