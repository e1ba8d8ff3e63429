#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A kernel configured for 64 KiB sectors and MTD_SPI_NOR_SWP_DISABLE.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_erase_size_follows_the_config() {
	load_drivers
	random_file image 70000
	for part in $PARTS; do
		load_chips "$part:fill=0"
		reads /sys/class/mtd/mtd0/erasesize 65536
		refuses 'Invalid argument' mtd_debug erase /dev/mtd0 0 2048
		mtd_debug erase /dev/mtd0 0 4096
		same "$(head -c 65536 "$(sim array)" | tr -d '\0' | wc -c)" 4096
		flashcp image /dev/mtd0
		holds image 0
		unharmed
	done
}

test_parameter_overrides_the_config() {
	load_drivers erase_size=4096
	load_chips xm25qh20b
	reads /sys/class/mtd/mtd0/erasesize 4096
}

test_probe_unlocks() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:sr1=0x0c:tx=4:rx=4"
		reads "$(setting protected_range)" '0x000000 0x000000'
		unharmed
	done
}

# The stored lock holds more than is declared, and only that part goes.
test_probe_unlocks_nothing_that_is_declared() {
	load_drivers keep_protected=u-boot
	load_chips xm25qh40b:partitions:sr1=0x28
	reads "$(setting protected_range)" '0x000000 0x010000'
	reads "$(setting stored_range)" '0x000000 0x010000'
	unharmed
}

test_declared_lock_is_stored_only_once() {
	load_drivers keep_protected=u-boot
	load_chips en25s40a:partitions
	for _ in 1 2; do
		echo spi0.0 >/sys/bus/spi/drivers/spi-nor-extra/unbind
		echo spi0.0 >/sys/bus/spi/drivers/spi-nor-extra/bind
	done
	reads "$(setting protected_range)" '0x000000 0x010000'
	grep -qx 'nv_writes 1' "$(sim counters)"
}

test_name_that_matches_nothing_does_not_stop_the_unlock() {
	load_drivers keep_protected=art
	load_chips xm25qh40b:partitions:sr1=0x1c
	reads "$(setting stored_range)" '0x000000 0x000000'
}

test_frozen_lock_does_not_stop_the_probe() {
	load_drivers
	load_chips xm25qh40b:sr1=0x84:wp=0
	reads "$(setting protected_range)" '0x070000 0x010000'
}

run_cases
