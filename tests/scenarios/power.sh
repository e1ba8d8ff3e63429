#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# System sleep, runtime PM and unbinding, through the kernel's own machinery.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_system_sleep_powers_down_only_if_asked() {
	load_drivers
	load_chips xm25qh40b:tx=4:rx=4:fill=random
	mtdpart add /dev/mtd0 boot 0 0x10000
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	same "$(sim_value opcode_b9)" 0
	cmp /dev/mtd0 "$(sim array)"

	echo -1 >"$(device_of 0)/power/autosuspend_delay_ms"
	echo auto >"$(device_of 0)/power/control"
	echo freeze >/sys/power/state
	same "$(sim_value opcode_b9) $(sim_value asleep)" '1 0'
	cmp /dev/mtd0 "$(sim array)"
}

test_idle_power_down() {
	load_drivers
	load_chips en25qh64a:fill=random
	reads "$(device_of 0)/power/control" on
	echo auto >"$(device_of 0)/power/control"
	await 1 sim_value asleep
	head -c 5000 /dev/mtd0 >start
	holds start 0
	await 1 sim_value asleep
	rmmod spi-nor-extra
	same "$(sim_value asleep)" 0
}

test_unbinding_while_open() {
	load_drivers
	load_chips xm25qh20b
	mtdpart add /dev/mtd0 boot 0 0x10000
	exec 3</dev/mtd0 4</dev/mtd1
	echo spi0.0 >/sys/bus/spi/drivers/spi-nor-extra/unbind
	refuses 'No such device' dd count=1 <&3
	refuses 'No such device' dd count=1 <&4
	refuses 'spi' rmmod spi-nor-extra
	exec 3<&- 4<&-
	await 0 sh -c 'ls /sys/class/mtd | wc -l'

	echo spi0.0 >/sys/bus/spi/drivers/spi-nor-extra/bind
	cmp /dev/mtd0 "$(sim array)"
}

run_cases
