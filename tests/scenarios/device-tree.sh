#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The flash nodes of dts-examples/, and wrong ones, with the stock driver there first.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

boot_board() {
	load spi-nor
	load spi-nor-sim
	load spi-nor-extra
	spi-nor-extra claim
	# What the stock driver did to the chips is not ours to answer for.
	for chip in /sys/kernel/debug/spi-nor-sim/spi*; do
		echo counters=clear >"$chip/control"
	done
}

# mtd_of CHIP: its first MTD.
mtd_of() {
	set -- "$(device_of "$1")"/mtd/mtd*
	echo "/dev/${1##*/}"
}

test_every_example_flashes_locks_and_has_otp() {
	boot_board
	random_file image 9000
	bus=0
	for part in fh25vq80 en25qh64a en25qa32b en25s40a xm25qh40b xm25qh20b; do
		same "$(driver_of $bus.0)" spi-nor-extra
		reads "$(device_of $bus.0)/spi-nor/partname" $part
		mtd=$(mtd_of $bus.0)
		flashcp image "$mtd"
		holds image 0 $bus.0
		printf SN42 | flash_otp_write -u "$mtd" 0
		same "$(head -c 4 "$(sim otp $bus.0)")" SN42
		flash_lock "$mtd"
		refuses 'Read-only' mtd_debug erase "$mtd" 0 4096
		flash_unlock "$mtd"
		bus=$((bus + 1))
	done
}

test_stock_driver_leaves_a_node_without_fallback() {
	load spi-nor
	load spi-nor-sim
	same "$(driver_of 4.0) $(sim_value operations 4.0)" 'none 0'
	load spi-nor-extra
	same "$(driver_of 4.0)" spi-nor-extra
}

test_properties() {
	boot_board
	reads "$(setting read_mode 1.0)" 1-4-4
	reads "$(setting read_mode 3.0)" 1-2-2
	reads "$(setting read_mode 4.0)" 1-1-4
	reads "$(setting lock_persistence 1.0)" volatile
	reads "$(setting erase_suspend 1.0)" 1
	same "$(sim_value live 1.0)" '00 00 04 00'
	same "$(sim_value live 4.0)" '00 02 70 00'
	same "$(sim_value live 5.0)" '00 00 c0 00'
	same "$(sim_value stored 4.0) $(sim_value stored 5.0)" '00 00 40 00 00 00 40 00'
	same "$(sed -n 's/.*"\(boot\|env\|firmware\)"/\1/p' /proc/mtd | sort | xargs)" 'boot env firmware'
}

test_no_wp_and_broken_reset() {
	boot_board
	flash_lock "$(mtd_of 3.0)"
	reads "$(setting protection_mode 3.0)" software
	echo 0 >"$(device_of 3.0)/power/autosuspend_delay_ms"
	echo auto >"$(device_of 3.0)/power/control"
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	same "$(sim_value opcode_b9 3.0) $(sim_value opcode_b9 4.0)" '0 1'
}

test_nvmem_nodes() {
	boot_board
	printf '\2\0\0\1\2\3' | flash_otp_write -u "$(mtd_of 1.0)" 16
	user=$(find "$(device_of 1.0)/" -type d -name '*user-otp*')
	factory=$(find "$(device_of 1.0)/" -type d -name '*factory-otp*')
	[ -d "$user/of_node/mac-address@10" ]
	[ -d "$factory/of_node/serial-number@0" ]
	cmp "$factory/nvmem" "$(sim unique_id 1.0)"
	# Only later kernels show the cells themselves.
	case $(uname -r) in 6.1.*) return ;; esac
	same "$(od -An -tx1 "$user"/cells/mac-address*)" ' 02 00 00 01 02 03'
	cmp "$factory"/cells/serial-number* "$(sim unique_id 1.0)"
}

test_wrong_nodes_are_explained() {
	boot_board
	reads "$(device_of 9.0)/spi-nor/partname" xm25qh20b
	logged 'found xm25qh20b, not en25qh64a'
	logged 'no drive strength of 67 percent; choose 50, 25, 75 or 100'
	logged 'pin-function is ignored'
	logged 'en25s40a does not support volatile-locks'
	same "$(driver_of 9.4) $(driver_of 9.5)" 'spi-nor spi-nor'
}

test_reset_line_is_a_last_resort() {
	boot_board
	same "$(driver_of 9.2) $(sim_value busy 9.2)" 'spi-nor-extra 0'
	reads "$(setting protected_range 9.3)" '0x070000 0x010000'
}

test_module_has_an_alias_for_every_node() {
	load spi-nor-sim
	for bus in 0 1 2 3 4 5; do
		alias=$(sed -n 's/^MODALIAS=//p' "$(device_of $bus.0)/uevent")
		tr '\0' '\n' <"$MODULES/spi-nor-extra.ko" | grep -axF "alias=$alias"
	done
}

run_cases
