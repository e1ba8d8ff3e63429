#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Declared partitions beside fw_setenv, SWUpdate and OpenWrt's mtd, and power cuts.
# shellcheck source=tests/guest/router.sh
. "$TOP/tests/guest/router.sh"

cut_power() {
	echo "echo power=off >$(sim control)"
}

# What a boot must find after a cut, wherever that came.
boots_protected() {
	cold_reboot
	ends_are_closed
	read -r offset length <"$(setting protected_range)"
	same "$((offset)) $((length >= locked))" '0 1'
	unharmed
}

test_power_cut_at_each_step_of_an_update() {
	declaring u-boot,art
	random_file image 300
	before_step() {
		tr '\1-\377' '\2-\377\1' <image >next
		mv next image
	}
	after_step() {
		boots_protected
	}
	for part in xm25qh40b en25s40a en25qa32b; do
		load_router $part
		locked=$(($(cut -d ' ' -f 2 "$(setting protected_range)")))
		at_each_step 5 "$(cut_power)" "$TOOL" update u-boot image

		# And in the midst of each erase, program or stored write.
		for job in 1 2 3; do
			before_step
			control cut-job=$job
			refuses spi-nor-extra: tool update u-boot image
			boots_protected
		done
		is_zeros 4096 $((ENV - 4096))
	done
}

# The stored lock has to shrink far below the boot loader's end while env is written.
test_power_cut_at_each_step_of_fw_setenv() {
	declaring u-boot,art
	before_step() {
		write_environment
		flash_lock /dev/mtd4 0 64
	}
	after_step() {
		boots_protected
	}
	for part in xm25qh128c xm25qh40b; do
		load_router $part
		locked=$(($(cut -d ' ' -f 2 "$(setting protected_range)")))
		at_each_step 4 "$(cut_power)" fw_setenv -c config bootdelay 7
		same "$(fw_printenv -c config bootdelay)" bootdelay=7
		ends_are_untouched
	done
}

test_fw_setenv_does_not_freeze_the_environment() {
	load_drivers
	load_board xm25qh40b:wp=0
	tool protect --no-wp u-boot
	write_environment
	for delay in 5 7; do
		fw_setenv -c config bootdelay $delay
		same "$(fw_printenv -c config bootdelay)" bootdelay=$delay
		reads "$(setting protection_mode)" software
	done
	refuses 'Read-only' mtd_debug erase /dev/mtd1 0 4096
}

test_swupdate_and_mtd() {
	declaring u-boot,art
	random_file image 9000
	for part in xm25qh40b en25s40a en25qh64a xm25qh128c; do
		for updater in swupdate mtd; do
			load_router $part
			before=$(state)
			control counters=clear
			"$HELPERS/updaters" $updater /dev/mtd2 image
			holds image $((ENV + 65536))
			for device in 0 3 4; do
				refuses 'erase: Read-only' "$HELPERS/updaters" $updater /dev/mtd$device image
			done
			same "$(state) $(sim_value nv_writes)" "$before 0"
			ends_are_untouched
			unharmed
		done
	done
}

# They can still unlock and write what a stored lock holds beside the declared bytes.
test_swupdate_and_mtd_under_a_stored_lock() {
	declaring u-boot,art
	random_file image 9000
	for updater in swupdate mtd; do
		load_router xm25qh40b
		tool protect u-boot env
		"$HELPERS/updaters" $updater /dev/mtd1 image
		holds image "$ENV"
		protects 0 0x20000
		ends_are_closed
	done
}

run_cases
