#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The kernel's own MTD test modules.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

# on_every_part MODULE [PARAMETER...]
on_every_part() {
	load_drivers
	load mtd_test
	for part in $PARTS; do
		load_chips "$part:tx=4:rx=4:fill=random:busy=10:jitter=30"
		dmesg -c >/dev/null
		load "$@" dev=0
		rmmod "$1"
		logged "$1: finished"
		dmesg >log
		lacks error log
		unharmed
	done
}

test_read() {
	on_every_part mtd_readtest
}

test_stress() {
	on_every_part mtd_stresstest count=2000
}

test_speed() {
	on_every_part mtd_speedtest count=128
}

run_cases
