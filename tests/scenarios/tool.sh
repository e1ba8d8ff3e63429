#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool, under busybox alone.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

tool() {
	busybox sh "$TOP/tools/spi-nor-extra" "$@"
}

test_usage() {
	says 'selftest [--yes] MTD OFFSET LENGTH' tool --help
	refuses "no command is called 'bogus'" tool bogus
	refuses 'no SPI NOR chip found' tool status
}

test_status() {
	load_drivers
	load_chips xm25qh40b:rx=4:sr1=0x28:sr2=0x10
	mtdpart add /dev/mtd0 boot 0 0x20000
	mtdpart add /dev/mtd0 data 0x20000 0x60000
	tool status /dev/mtd2 >said
	grep 'spi0.0: xm25qh40b, ID 204013, driver spi-nor-extra' said
	grep 'read 1-1-4, program 1-1-1' said
	grep 'OTP: *open locked open' said
	grep "unique ID: *$(od -An -tx1 "$(sim unique_id)" | tr -d ' ')" said
	grep -F 'boot         0x000000-0x01ffff |########                        | protected' said
	grep -F 'data         0x020000-0x07ffff |        ------------------------| writable' said
	refuses 'no SPI NOR chip or MTD' tool status spi7.7
}

test_claim() {
	stock_first en25qh64a:hz=20000000,en25qh64:hz=20000000,w25q80bl:hz=20000000
	same "$(driver_of 0)" spi-nor
	says "try 'spi-nor-extra claim spi0.0'" tool status

	exec 3</dev/mtd0ro
	refuses 'mtd0 is open in process' tool claim spi0.0
	exec 3<&-
	same "$(driver_of 0)" spi-nor

	refuses 'handed back to spi-nor' tool claim spi0.1
	refuses 'not a supported part' tool claim spi0.2
	says 'en25qh64a is now with spi-nor-extra' tool claim
	same "$(driver_of 0) $(driver_of 1) $(driver_of 2)" 'spi-nor-extra spi-nor spi-nor'
	says 'already with' tool claim SPI0.0
}

test_report_keeps_secrets_and_changes_nothing() {
	load_drivers
	for part in en25qh64a fh25vq80; do
		load_chips $part:busy=5
		printf SECRET | flash_otp_write -u /dev/mtd0 0
		control counters=clear
		tool report >said
		grep -x $part said
		grep '^53464450' said
		grep 'BP=0' said
		grep 'page size' said
		lacks "$(cat "$(setting unique_id)")" said
		lacks SECRET said
		lacks 534543524554 said
		same "$(sim_value busy_ns)" 0
	done
}

# selftest_keeps ARGUMENT...: it passes, and leaves the chip as it was.
selftest_keeps() {
	cat "$(sim array)" "$(sim state)" >before
	echo YES | tool selftest "$@" >said
	grep -x 'selftest passed' said
	grep 'ok *erase and write are refused' said
	cat "$(sim array)" "$(sim state)" | cmp - before
	unharmed
}

test_selftest_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:fill=random:busy=5"
		selftest_keeps /dev/mtd0 0x11000 8K
	done
}

test_selftest_beside_and_within_a_lock() {
	load_drivers
	for part in en25qa32b en25s40a xm25qh20b; do
		load_chips "$part:fill=random:busy=5:sr1=0x04"
		selftest_keeps mtd0 131072 4096
		selftest_keeps mtd0 $(($(size_of "$part") - 8192)) 4096
	done
	reads "$PARAMETERS/no_wp" N
}

test_selftest_says_what_it_left_out() {
	load_drivers
	load_chips xm25qh40b:fill=random:busy=5
	mtdpart add /dev/mtd0 middle 0x20000 0x10000
	says 'passed, but locking was not tested' tool selftest --yes /dev/mtd1 0 4k
}

test_selftest_refuses() {
	load_drivers
	load_chips xm25qh20b:sr1=0x04
	echo no | refuses 'not confirmed' tool selftest /dev/mtd0 0 4096
	refuses 'not confirmed' tool selftest /dev/mtd0 0 4096 </dev/null
	refuses 'whole erase blocks' tool selftest -y /dev/mtd0 1 4096
	refuses 'whole erase blocks' tool selftest -y /dev/mtd0 0 1M
	refuses 'not a number' tool selftest -y /dev/mtd0 0 1+1
	refuses 'partly protected' tool selftest -y /dev/mtd0 0x2f000 8192
	refuses 'is no MTD' tool selftest -y /dev/null 0 4096
	refuses 'is open in process' tool selftest -y /dev/mtd0 0 4096 3</dev/mtd0
	same "$(sim_value busy_ns)" 0
}

test_selftest_reports_a_bad_chip_and_restores() {
	load_drivers
	load_chips en25s40a:fill=random:busy=5:fail-job=3
	cat "$(sim array)" >before
	refuses 'FAILED  write' tool selftest --yes /dev/mtd0 0 4096
	cmp "$(sim array)" before
}

run_cases
