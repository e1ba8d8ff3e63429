#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The flash nodes of dts-examples/ and tests/device-trees/.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

EXAMPLE_BUSES='0 1 2 3 4 5'

# A stock driver that is built in, or loaded already, has the chips first. Every one knows 1.0.
boot_board() {
	load spi-nor-extra
	load spi-nor
	load spi-nor-sim
	[ "$(driver_of 1.0)" = spi-nor-extra ] || spi-nor-extra claim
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
	load spi-nor
	load spi-nor-sim
	boot_board
	random_file image 9000
	for bus in $EXAMPLE_BUSES; do
		same "$(driver_of "$bus.0")" spi-nor-extra
		reads "$(device_of "$bus.0")/spi-nor/partname" "$(sim_value part "$bus.0")"
		mtd=$(mtd_of "$bus.0")
		flashcp image "$mtd"
		holds image 0 "$bus.0"
		printf SN42 | flash_otp_write -u "$mtd" 0
		same "$(head -c 4 "$(sim otp "$bus.0")")" SN42
		flash_lock "$mtd"
		refuses 'Read-only' mtd_debug erase "$mtd" 0 4096
		flash_unlock "$mtd"
	done
}

test_stock_driver_leaves_a_node_without_fallback() {
	load spi-nor
	load spi-nor-sim
	same "$(driver_of 4.0) $(sim_value operations 4.0)" 'none 0'
	load spi-nor-extra
	same "$(driver_of 4.0)" spi-nor-extra
}

test_only_its_own_compatible_names_a_sibling() {
	load spi-nor-extra
	load spi-nor
	load spi-nor-sim
	# A stock driver that is built in has had them first.
	for chip in 0 1 2 3; do
		[ "$(driver_of 6.$chip)" != spi-nor ] || echo spi6.$chip >/sys/bus/spi/drivers/spi-nor/unbind
		echo spi6.$chip >/sys/bus/spi/drivers/spi-nor-extra/bind || true
	done
	same "$(driver_of 6.0) $(driver_of 6.1) $(driver_of 6.2) $(driver_of 6.3)" \
		'spi-nor-extra spi-nor-extra none none'
	for chip in /sys/kernel/debug/spi-nor-sim/spi*; do
		echo counters=clear >"$chip/control"
	done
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
	same "$(cat "$(device_of 1.0)"/mtd/mtd*/name | sort | xargs)" 'boot env firmware'
}

test_programs_use_one_line_unless_asked() {
	boot_board
	random_file image 256
	for chip in 7.0 7.1; do
		flashcp image "$(mtd_of $chip)"
		holds image 0 $chip
	done
	same "$(sim_value opcode_02 7.0) $(sim_value opcode_32 7.0)" '1 0'
	same "$(sim_value opcode_02 7.1) $(sim_value opcode_32 7.1)" '0 1'
}

test_lock_on_a_quad_bus_sets_no_srp_unless_asked() {
	boot_board
	flash_lock "$(mtd_of 7.0)" 0x30000 16
	flash_lock "$(mtd_of 7.2)" 0x30000 16
	same "$(sim_value stored 7.0)" '04 00 40 00'
	same "$(sim_value stored 7.2)" '84 00 40 00'
}

erase_size_of() {
	cat "$(device_of "$1")"/mtd/mtd*/erasesize
}

test_erase_size() {
	boot_board
	same "$(erase_size_of 7.0) $(erase_size_of 7.3) $(erase_size_of 7.4)" '4096 65536 4096'
	logged 'spi7.4' | grep -F erase-size

	# A smaller erase still works, and takes no more than was asked.
	control fill=0 7.3
	mtd_debug erase "$(mtd_of 7.3)" 4096 4096
	same "$(tr -d '\0' <"$(sim array 7.3)" | wc -c)" 4096
}

# what_boards_see CHIP...: each partition and nvmem cell, with a sum of its bytes.
what_boards_see() {
	for chip; do
		find "$(device_of "$chip")/" -name erasesize | while read -r file; do
			mtd=${file%/*}
			xargs <<-END
				$chip $(cat "$mtd/name" "$mtd/size" "$mtd/erasesize")
				$(cat "$mtd/offset" 2>/dev/null) writable=$(($(cat "$mtd/flags") >> 10 & 1))
				$(head -c 64 "/dev/${mtd##*/}" | md5sum)
			END
		done
		find "$(device_of "$chip")/" -path '*/cells/*' | while read -r cell; do
			echo "$chip cell ${cell##*/} $(md5sum <"$cell")"
		done
	done | sort
}

test_nodes_for_stock_give_the_same_partitions_and_cells() {
	chips='8.0 8.1 8.2 8.3'
	load spi-nor
	load spi-nor-sim
	# shellcheck disable=SC2086 # a list
	what_boards_see $chips >stock
	same "$(grep -vc ' cell ' stock)" 5
	# Only later kernels show the cells themselves.
	case $(uname -r) in 6.[1-7].*) ;; *) same "$(grep -c ' cell ' stock)" 3 ;; esac

	unload spi-nor
	unload spi-nor-sim
	boot_board
	for chip in $chips; do
		same "$(driver_of "$chip")" spi-nor-extra
	done
	# shellcheck disable=SC2086 # a list
	what_boards_see $chips >ours
	diff stock ours
}

# mtd_called CHIP NAME
mtd_called() {
	file=$(find "$(device_of "$1")/" -name name -path '*/mtd/*' ! -path '*/of_node/*' -exec grep -lx "$2" {} +)
	file=${file%/name}
	echo "/dev/${file##*/}"
}

# declares CHIP RANGES LOCK: and the chip stores no lock.
declares() {
	same "$(xargs <"$(setting declared_ranges "$1")")" "$2"
	reads "$(setting protected_range "$1")" "$3"
	same "$(sim_value stored "$1" | cut -c 1-2)" 00
}

test_router_keeps_both_ends_protected() {
	boot_board
	declares 10.0 '0x000000 0x030000 0xff0000 0x010000' '0x000000 0x008000'
	random_file image 256
	for name in u-boot art; do
		mtd=$(mtd_called 10.0 $name)
		refuses 'Read-only' mtd_debug erase "$mtd" 0x8000 4096
		refuses 'Read-only' mtd_debug write "$mtd" 0x8000 256 image
		refuses 'not permitted' flash_unlock "$mtd"
	done
	same "$(sim_value opcode_02 10.0) $(sim_value opcode_20 10.0)" '0 0'

	flashcp image "$(mtd_called 10.0 env)"
	holds image 0x30000 10.0
	flashcp image "$(mtd_called 10.0 firmware)"
	holds image 0x40000 10.0
}

test_keep_protected_on_a_nested_partition() {
	boot_board
	declares 11.0 '0x030000 0x010000' '0x030000 0x010000'
	refuses 'Read-only' mtd_debug erase "$(mtd_called 11.0 inner-kept)" 0 4096
	refuses 'Read-only' mtd_debug erase "$(mtd_called 11.0 outer)" 0x20000 4096
	random_file image 256
	flashcp image "$(mtd_called 11.0 inner-free)"
	holds image 0x10000 11.0
}

# It reaches neither end of the chip, so only the driver can refuse.
test_keep_protected_on_a_read_only_partition() {
	boot_board
	declares 11.1 '0x010000 0x010000' '0x000000 0x000000'
	mtd=$(mtd_called 11.1 overlapping)
	refuses 'Read-only' mtd_debug erase "$mtd" 0x1f000 4096
	mtd_debug erase "$mtd" 0xf000 4096
	mtd_debug erase "$mtd" 0x20000 4096
}

test_keep_protected_on_the_flash() {
	boot_board
	for chip in 11.2 11.3; do
		declares $chip '0x000000 0x040000' '0x000000 0x040000'
		refuses 'Read-only' mtd_debug erase "$(mtd_of $chip)" 0 4096
		refuses 'not permitted' flash_unlock "$(mtd_of $chip)"
	done
}

test_keep_protected_on_no_partition_is_reported() {
	boot_board
	declares 11.4 '' '0x000000 0x000000'
	same "$(logged 'keep-protected is on no partition' | grep -o 'spi[0-9.]\+:' | sort -u)" spi11.4:
}

test_no_wp_and_broken_reset() {
	boot_board
	flash_lock "$(mtd_of 3.0)"
	reads "$(setting protection_mode 3.0)" software
	echo 0 >"$(device_of 3.0)/power/autosuspend_delay_ms"
	echo auto >"$(device_of 3.0)/power/control"
	echo -1 >"$(device_of 4.0)/power/autosuspend_delay_ms"
	echo auto >"$(device_of 4.0)/power/control"
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	same "$(sim_value opcode_b9 3.0) $(sim_value opcode_b9 4.0)" '0 1'
	# Nobody asked for deep power-down on this one.
	same "$(sim_value opcode_b9 5.0)" 0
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
	case $(uname -r) in 6.[1-7].*) return ;; esac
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
	for bus in $EXAMPLE_BUSES; do
		alias=$(sed -n 's/^MODALIAS=//p' "$(device_of "$bus.0")/uevent")
		tr '\0' '\n' <"$MODULES/spi-nor-extra.ko" | grep -axF "alias=$alias"
	done
}

run_cases
