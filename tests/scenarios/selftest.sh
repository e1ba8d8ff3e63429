#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's selftest.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# selftest_keeps ARGUMENT...: it passes, and leaves the chip as it was.
selftest_keeps() {
	{ cat "$(sim array)"; state; } >before
	echo YES | tool selftest "$@" >said
	grep -x 'selftest passed' said
	grep 'ok *erase and write are refused' said
	{ cat "$(sim array)"; state; } | cmp - before
	unharmed
}

test_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part:fill=random"
		selftest_keeps data $(($(size_of "$part") - 0x22000)) 8K
		! has lock_persistence || same "$(sim_value nv_writes)" 0
	done
}

test_beside_and_within_a_lock() {
	load_drivers
	# Stored locks, and volatile ones.
	for part in en25s40a xm25qh20b; do
		load_chips "$part:fill=random:busy=5:sr1=0x04"
		selftest_keeps mtd0 131072 4096
		last=$(($(size_of "$part") - 8192))
		refuses 'the range is protected' tool selftest --yes mtd0 $last 4096
		selftest_keeps --force mtd0 $last 4096
	done
}

test_a_later_lock_is_still_stored() {
	load_drivers
	load_chips xm25qh20b:fill=random:busy=5
	selftest_keeps mtd0 0x30000 64k
	flash_lock /dev/mtd0 0x30000 16
	power_cycle
	protects 0x30000 0x10000
}

test_says_what_it_left_out() {
	load_drivers
	load_board xm25qh40b:fill=random
	says 'passed, but locking was not tested' tool selftest --yes env 0 4k
}

test_refuses() {
	load_drivers
	load_board xm25qh20b:sr1=0x04
	echo no | refuses 'not confirmed' tool selftest env 0 4096
	refuses 'not confirmed' tool selftest env 0 4096 </dev/null
	refuses 'whole erase blocks' tool selftest -y env 1 4096
	refuses 'go beyond' tool selftest -y env 0 1M
	refuses 'partly protected' tool selftest -y data 0xf000 8192
	refuses 'in the read-only partition u-boot' tool selftest -y u-boot 0 4096
	refuses 'lets nobody write' tool selftest -y --force u-boot 0 4096
	refuses 'is open in process' tool selftest -y env 0 4096 3</dev/mtd1
	same "$(sim_value busy_ns)" 0
}

test_read_only_partition_under_a_writable_mtd() {
	load_drivers
	load_chips xm25qh20b:fill=random:busy=5
	# The kernel makes it read-only, as it ends within an erase block.
	mtdpart add /dev/mtd0 loader 0 0x8100
	refuses 'in the read-only partition loader' tool selftest -y mtd0 0 4096
	selftest_keeps --force loader 0 4096
}

test_reports_a_bad_chip_and_restores() {
	load_drivers
	load_chips en25s40a:fill=random:busy=5:fail-job=3
	cat "$(sim array)" >before
	refuses 'FAILED  write' tool selftest --yes /dev/mtd0 0 4096
	cmp "$(sim array)" before
}

test_interrupted() {
	load_drivers
	load_board xm25qh20b:fill=random:sr1=0x84
	{ cat "$(sim array)"; state; } >before
	interrupt INT selftest --yes --force data 64k 16k
	grep 'interrupted; the data and the protection are as before' said
	grep -x 'exit status 130' said
	lacks failed said
	{ cat "$(sim array)"; state; } | cmp - before
}

run_cases
