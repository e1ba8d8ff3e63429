#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# flash_lock and flash_unlock, on whole chips and on partitions.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

is_locked() {
	flash_lock -i "$@" | sed -n 's/^Lock status: //p'
}

test_lock_refuse_unlock() {
	load_drivers
	random_file image 4096
	for part in $PARTS; do
		load_chips "$part:busy=5"
		last=$(($(size_of "$part") - 65536))
		flash_lock /dev/mtd0 $last 16
		same "$(is_locked /dev/mtd0 $last 16)" locked
		same "$(is_locked /dev/mtd0 $((last - 4096)) 17)" unlocked
		refuses 'Read-only' mtd_debug write /dev/mtd0 $last 4096 image
		refuses 'Invalid argument' flash_lock /dev/mtd0 65536 1

		power_cycle
		same "$(is_locked /dev/mtd0 $last 16)" locked
		flash_unlock /dev/mtd0
		mtd_debug write /dev/mtd0 $last 4096 image
		holds image $last
		unharmed
	done
}

test_boot_loader_left_every_bp_bit_set() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:sr1=0x3c:fill=0:busy=5"
		same "$(is_locked /dev/mtd0)" locked
		refuses 'Read-only' mtd_debug erase /dev/mtd0 0 4096
		flash_unlock /dev/mtd0
		flash_erase -q /dev/mtd0 0 1
		same "$(head -c 4096 "$(sim array)" | tr -d '\377' | wc -c)" 0
		unharmed
	done
}

test_partitions() {
	load_drivers
	load_chips en25qh64a:busy=5
	mtdpart add /dev/mtd0 boot 0 0x40000
	mtdpart add /dev/mtd0 data 0x40000 0x7c0000
	random_file image 4096

	refuses 'Invalid argument' flash_lock /dev/mtd1
	logged 'write volatile to lock_persistence'
	echo Volatile >"$(setting lock_persistence)"
	flash_lock /dev/mtd1
	reads "$(setting protected_range)" '0x000000 0x040000'
	same "$(is_locked /dev/mtd1) $(is_locked /dev/mtd2)" 'locked unlocked'
	refuses 'Read-only' flashcp image /dev/mtd1
	flashcp image /dev/mtd2
	holds image $((0x40000))

	rmmod spi-nor-extra
	load spi-nor-extra
	reads "$(setting protected_range)" '0x000000 0x040000'
	same "$(sim_value nv_writes)" 0
}

test_lock_down_outlasts_the_module() {
	load_drivers
	load_chips xm25qh40b:busy=5
	flash_lock /dev/mtd0 0 16
	echo 1 >"$(setting lock_down)"
	rmmod spi-nor-extra
	load spi-nor-extra
	refuses 'not permitted' flash_unlock /dev/mtd0
	logged 'frozen by lock-down'
	power_cycle
	flash_unlock /dev/mtd0
}

test_no_wp_parameter() {
	load_drivers no_wp=1
	load_chips fh25vq80:wp=0:busy=5
	flash_lock /dev/mtd0
	reads "$(setting protection_mode)" software
	flash_unlock /dev/mtd0
}

test_four_lines_set_no_srp_unless_asked() {
	load_drivers
	load_chips en25s40a:tx=4:rx=4:busy=5
	flash_lock /dev/mtd0
	reads "$(setting protection_mode)" software
	flash_unlock /dev/mtd0
	echo 1 >"$PARAMETERS/quad_wp"
	flash_lock /dev/mtd0
	reads "$(setting protection_mode)" hardware
}

test_permanent_setting() {
	load_drivers
	load_chips en25qa32b:busy=5
	echo bottom-protection | refuses 'denied' dd of="$(setting make_permanent)"
	echo 1 >"$PARAMETERS/allow_permanent"
	echo bottom-protection >"$(setting make_permanent)"
	burnt=1
	grep -x 'bottom-protection permanent' "$(setting permanent_settings)"
	flash_lock /dev/mtd0 0 64
	power_cycle
	reads "$(setting protected_range)" '0x000000 0x040000'
}

run_cases
