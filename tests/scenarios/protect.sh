#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Protecting a range through sysfs, and partitions through the board tool.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_protected_range_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		last=$(($(size_of "$part") - 65536))
		printf '0x%08X  64KiB\r\n' $last >"$(setting protected_range)"
		for wrong in '0x10000 0x10000' "$last 65535" "$last 128k" 0 tomato; do
			echo "$wrong" | changes_nothing refuses Invalid dd of="$(setting protected_range)"
		done
		power_cycle
		protects $last 65536
		refuses 'Read-only' mtd_debug erase /dev/mtd2 $((last - 0x20000)) 4096

		if has lock_persistence; then
			echo VOLATILE >"$(setting lock_persistence)"
			echo 0 0 >"$(setting protected_range)"
			protects 0 0
			power_cycle
			protects $last 65536
			echo persistent >"$(setting lock_persistence)"
		fi
		echo 0 0 >"$(setting protected_range)"
		power_cycle
		protects 0 0
		unharmed
	done
}

test_boot_loader_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		allow_bottom_locks
		before=$(state)
		tool protect u-boot >said
		grep 'lock: *stored' said
		grep 'u-boot .* read-only, protected' said
		tool protect env
		power_cycle
		protects 0 0x20000
		refuses 'Read-only' mtd_debug erase /dev/mtd1 0 4096

		tool unprotect env
		power_cycle
		protects 0 0x10000
		tool unprotect u-boot
		same "$(state)" "$before"
		unharmed
	done
}

test_volatile_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		if ! has lock_persistence; then
			changes_nothing refuses 'has no volatile locks' tool protect --volatile u-boot
			continue
		fi
		says 'will not outlast a power cycle' tool protect --volatile env u-boot
		protects 0 0x20000
		reads "$(setting lock_persistence)" persistent

		# What is left of a volatile lock is not stored on the way.
		tool unprotect env
		protects 0 0x10000
		same "$(sim_value nv_writes)" 0
		power_cycle
		protects 0 0
		unharmed
	done
}

test_follows_lock_persistence() {
	load_drivers volatile_locks=1
	load_board xm25qh20b
	says 'will not outlast a power cycle' tool protect u-boot
	same "$(sim_value nv_writes)" 0
	says 'lock:       stored' tool protect --persistent u-boot
	power_cycle
	protects 0 0x10000
}

test_a_hidden_stored_lock_is_not_lost() {
	load_drivers
	load_board xm25qh40b:sr1=0x28:live-sr1=0
	tool unprotect env
	protects 0 0
	power_cycle
	protects 0 0x10000

	load_board xm25qh40b:sr1=0x28:live-sr1=0
	tool protect u-boot
	power_cycle
	protects 0 0x20000
}

test_unprotect_adds_no_srp() {
	load_drivers
	load_board en25s40a:sr1=0x28:wp=0
	tool unprotect env
	protects 0 0x10000
	reads "$(setting protection_mode)" software
}

test_chip_that_does_not_answer() {
	load_drivers
	load_board xm25qh20b
	control power=off
	refuses 'could not read the protection' tool protect u-boot
	refuses 'could not read the protection' tool status
}

test_frozen() {
	load_drivers
	load_board xm25qh40b:sr1=0xa4:wp=0
	changes_nothing refuses 'WP# pin is low' tool unprotect u-boot
	changes_nothing refuses 'WP# pin is low' tool protect env
	changes_nothing tool protect u-boot

	control wp=1
	echo 1 >"$(setting lock_down)"
	changes_nothing refuses 'frozen by lock-down' tool protect --range spi0.0 0 0x11000
	changes_nothing refuses 'frozen by lock-down' tool unprotect spi0.0
}

run_cases
