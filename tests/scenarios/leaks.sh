#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Loading and unloading, under kmemleak.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

# An object is reported once it has been unreferenced for two scans and five seconds.
scan_for_leaks() {
	for _ in 1 2 3; do
		sleep 6
		echo scan >/sys/kernel/debug/kmemleak
	done
}

objects() {
	find /sys/devices /sys/bus /sys/class /sys/kernel/debug/spi* /sys/kernel/debug/mtd | sort
}

cycle() {
	insmod "$MODULES/spi-nor-extra.ko"
	insmod "$MODULES/spi-nor-sim.ko" chips=en25s40a,xm25qh20b:tx=4:rx=4,m45pe20
	[ -c /dev/mtd1 ]
	rmmod "$1" "$2"
}

test_100_loads_leak_nothing() {
	cycle spi-nor-sim spi-nor-extra
	objects >before
	scan_for_leaks
	echo clear >/sys/kernel/debug/kmemleak

	for _ in $(seq 50); do
		cycle spi-nor-sim spi-nor-extra
		cycle spi-nor-extra spi-nor-sim
	done
	scan_for_leaks
	reads /sys/kernel/debug/kmemleak ''
	objects | cmp - before
}

run_cases
