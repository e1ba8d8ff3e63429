#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Module parameters, stored settings, and sysfs values as people type them.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_defaults_from_parameters() {
	load_drivers volatile_locks=yes erase_suspend=on verify=full
	for part in $PARTS; do
		load_board "$part"
		reads "$(setting verify)" full
		! has erase_suspend || reads "$(setting erase_suspend)" 1

		last=$(($(size_of "$part") - 65536))
		flash_lock /dev/mtd2 $((last - 0x20000)) 16
		protects $last 65536
		power_cycle
		if has lock_persistence; then
			protects 0 0
		else
			protects $last 65536
		fi
		unharmed
	done
}

test_switches_take_only_a_clear_yes_or_no() {
	refuses invalid load_drivers allow_permanent=tomato
	load_drivers
	for switch in allow_permanent no_wp quad_wp; do
		for word in tomato yellow 10 only ''; do
			echo "$word" | refuses Invalid dd of="$PARAMETERS/$switch"
		done
		reads "$PARAMETERS/$switch" N
		printf 'YES\r\n' >"$PARAMETERS/$switch"
		echo never | refuses Invalid dd of="$PARAMETERS/$switch"
		reads "$PARAMETERS/$switch" Y
	done
}

test_sysfs_values_as_people_type_them() {
	load_drivers
	load_board xm25qh20b
	printf '75%%\r\n' >"$(setting drive_strength)"
	printf ' Minimal\r\n' >"$(setting verify)"
	printf 'RESET\r\n' >"$(setting pin_function)"
	same "$(cat "$(setting drive_strength)" "$(setting verify)" "$(setting pin_function)" | xargs)" \
		'75 minimal reset'
}

# 32h is the program on four lines.
test_quad_programs_only_if_asked() {
	random_file image 5000
	load_drivers
	for part in $PARTS; do
		load_board "$part:tx=4:rx=4"
		flashcp image /dev/mtd2
		same "$(cat "$(setting program_mode)") $(sim_value opcode_32)" '1-1-1 0'
	done

	unload spi-nor
	unload spi-nor-extra
	load_drivers quad_program=1
	for part in $PARTS; do
		load_board "$part:tx=4:rx=4"
		flashcp image /dev/mtd2
		holds image $((0x20000))
		same "$(sim_value opcode_32) $(sim_value nv_writes)" '20 0'
		unharmed
	done
}

test_stored_settings_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part:tx=4:rx=4"
		if ! has stored_settings; then
			refuses 'stores no settings' tool settings spi0.0 quad-enable on
			continue
		fi

		delivered=$(sim_value stored)
		names=$(tool settings | awk '$2 == "off" { print $1 }' | grep .)
		for name in $names; do
			says "$name on" tool settings spi0.0 "$name" ON
			power_cycle
			same "$(grep ' on$' "$(setting stored_settings)")" "$name on"
			[ "$(sim_value stored)" != "$delivered" ]
			tool settings spi0.0 "$name" off
			same "$(sim_value stored)" "$delivered"
		done
		unharmed
	done
}

# stores PART NAME REGISTERS: from the datasheets, as SR1, SR2, SR3 and the OTP register.
stores() {
	load_board "$1:tx=4:rx=4"
	tool settings spi0.0 "$2" on
	same "$(sim_value stored)" "$3"
}

test_each_name_stores_its_bit() {
	load_drivers
	stores xm25qh40b quad-enable '00 02 40 00'
	stores xm25qh40b reset-pin '00 00 c0 00'
	stores xm25qh40b high-frequency-mode '00 00 50 00'
	stores en25s40a disable-wp-hold '40 00 00 00'
}

test_stored_settings_refused() {
	load_drivers
	load_board xm25qh20b
	changes_nothing refuses 'four data lines' tool settings spi0.0 quad-enable on
	changes_nothing refuses 'it has quad-enable' tool settings spi0.0 disable-wp-hold on
	changes_nothing refuses 'on or off' tool settings spi0.0 reset-pin tomato

	load_board en25s40a:sr1=0x80:wp=0
	changes_nothing refuses 'WP# pin is low' tool settings spi0.0 disable-wp-hold on
}

run_cases
