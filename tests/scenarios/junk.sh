#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Junk, oversized and overflowing input, through the real ioctls and sysfs.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_ioctls() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:fill=0x55"
		"$HELPERS/junk-ioctls" /dev/mtd0
		same "$(sim_value busy_ns) $(sim_value live)" "0 $(sim_value stored)"
	done
}

test_sysfs() {
	load_drivers allow_permanent=1
	load_chips en25qh64a,fh25vq80
	head -c 9000 /dev/zero | tr '\0' 1 >long
	printf '\0001' >nul-first
	printf '1\000junk' >nul-inside
	printf 'bottom-protection\000junk' >name-and-junk
	echo 18446744073709551617 >huge
	for file in /sys/bus/spi/devices/*/spi-nor-extra/*; do
		case $(stat -c %A "$file") in -?w*) ;; *) continue ;; esac
		for junk in long nul-first nul-inside name-and-junk huge; do
			refuses 'error' dd if=$junk of="$file" bs=9000
		done
	done
	same "$(sim_value live 0) $(sim_value live 1)" "$(sim_value stored 0) $(sim_value stored 1)"
}

run_cases
