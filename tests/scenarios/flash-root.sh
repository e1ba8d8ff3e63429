#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A kernel with everything built in, running from JFFS2 on a simulated chip.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_root_is_on_our_chip() {
	grep '^mtd:firmware / jffs2 rw' /proc/mounts
	same "$(driver_of 1.0)" spi-nor-extra
	reads /proc/modules ''
	echo 'written at run time' >/marker
	sync
	grep -q marker "$(sim array 1.0)"
}

test_other_chips_stay_with_the_stock_driver() {
	same "$(driver_of 9.4) $(driver_of 9.5)" 'spi-nor spi-nor'
	reads "$(device_of 9.4)/spi-nor/partname" en25qh64
	# The first name that Linux 6.1 has for the ID of w25q80bl.
	reads "$(device_of 9.5)/spi-nor/partname" s25fl008k
	[ ! -e "$(setting '' 9.4)" ]
}

test_parameters_keep_their_names() {
	reads "$PARAMETERS/no_wp" Y
}

test_declaration_is_in_force() {
	reads "$(setting declared_ranges 1.0)" '0x000000 0x040000'
	reads "$(setting protected_range 1.0)" '0x000000 0x040000'
	boot=$(sed -n 's/:.* "boot"$//p' /proc/mtd | head -n 1)
	echo x | refuses 'Read-only' dd of="/dev/$boot"
}

run_cases
