#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fw_setenv, on an environment that shares a lock with the boot loader.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

# set_up PART ENV-OFFSET: a boot loader below the environment, both locked.
set_up() {
	load_chips "$1:busy=5"
	printf 'bootdelay=3\n' | mkenvimage -s 4096 -o env -
	mtd_debug write /dev/mtd0 "$2" 4096 env
	! has make_permanent || echo volatile >"$(setting lock_persistence)"
	flash_lock /dev/mtd0 0 32
}

change_and_check() {
	fw_setenv -c config bootdelay 7
	same "$(fw_printenv -c config bootdelay)" bootdelay=7
	grep -a bootdelay=7 "$(sim array)" >/dev/null
	reads "$(setting protected_range)" '0x000000 0x020000'
	unharmed
}

test_lock_survives() {
	load_drivers
	for part in $PARTS; do
		set_up "$part" 0x8000
		echo '/dev/mtd0 0x8000 0x1000 0x1000' >config
		change_and_check
	done
}

test_lock_survives_on_a_partition() {
	load_drivers
	set_up xm25qh40b 0x1f000
	mtdpart add /dev/mtd0 env 0x1f000 0x1000
	echo '/dev/mtd1 0 0x1000 0x1000' >config
	change_and_check
}

run_cases
