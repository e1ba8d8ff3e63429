#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's otp command.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# The chip's own OTP cells that are programmed, in hex.
programmed() {
	od -An -v -tx1 "$(sim otp)" | sed 's/ ff//g' | tr -d ' \n'
}

test_mac_address_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		allow_bottom_locks
		echo 0 64k >"$(setting protected_range)"
		before=$(state)

		says '0x010  02 00 5e 10 00 01' tool otp write u-boot 16 mac 02:00:5E:10:00:01
		same "$(od -An -j 16 -N 6 -tx1 "$(sim otp)")" ' 02 00 5e 10 00 01'
		same "$(tool otp read spi0.0 0x10 mac)" 02:00:5e:10:00:01
		tool otp erase --yes spi0.0 0
		same "$(programmed)" ''
		tool otp write spi0.0 0 text SN-42
		same "$(state)" "$before"
		unharmed

		echo 'For good' | tool otp lock spi0.0 0 >said
		grep 'SN-42' said
		grep 'FOR GOOD' said
		burnt=1
		power_cycle
		protects 0 0x10000
		says 'region 0, 0x000-' tool otp read | grep ', locked'
		refuses 'Read-only' flash_otp_write -u /dev/mtd1 32 <said
		refuses 'locked for good' tool otp write spi0.0 32 text X
		same "$(programmed)" 534e2d3432
		unharmed 1
	done
}

test_formats() {
	load_drivers
	load_board xm25qh20b
	tool otp write spi0.0 0 mac 02-00-5e-10-00-01
	for mac in 02005E100001 0200.5e10.0001 "$(printf ' 02:00:5e:10:00:01\r')"; do
		says 'already holds' tool otp write spi0.0 0 MAC "$mac"
	done
	for hex in 02005e '02 00 5E' '0x02, 0x00, 0x5e' 02:00:5e 0x02005e; do
		says 'already holds' tool otp write spi0.0 0 hex "$hex"
	done

	tool otp write spi0.0 8 text -- '-a\n %s  *'
	same "$(tool otp read spi0.0 8 text)" '-a\n %s  *'
	same "$(tool otp read spi0.0 8 hex 3)" 2d615c

	says 'already holds' tool otp write spi0.0 8 text "$(printf '\357\273\277%s \r' '-a\n %s  *')"

	# Every value of a byte, across two regions.
	for value in $(seq 0 255); do
		printf %b "\\0$((value / 64))$((value / 8 % 8))$((value % 8))"
	done >bytes
	tool otp write spi0.0 300 file bytes
	tail -c +301 "$(sim otp)" | head -c 256 | cmp - bytes
	tool otp read spi0.0 300 file 256 | cmp - bytes
}

test_a_text_reads_back_as_it_was_written() {
	load_drivers
	load_board xm25qh20b
	tool otp write spi0.0 0 text SN-00421
	changes_nothing refuses 'would read back as more of this text' tool otp write spi0.0 0 text SN-0042
	tool otp write spi0.0 252 text across-two-regions
	same "$(tool otp read spi0.0 252 text)" across-two-regions
}

test_blank_otp_is_no_mac_address() {
	load_drivers
	load_board xm25qh20b
	refuses 'is blank at offset 16' tool otp read spi0.0 16 mac
	same "$(tool otp read spi0.0 16 mac)" ''
	same "$(tool otp read spi0.0 16 hex 2)" ffff
}

test_a_failed_write_says_what_it_left() {
	load_drivers
	load_board xm25qh20b
	control fail-job=2
	refuses 'the OTP has changed' tool otp write spi0.0 252 text across-two-regions
	control ignore=0x42
	refuses 'the data and the protection are as before' tool otp write spi0.0 0 text A
}

test_refuses_with_nothing_changed() {
	load_drivers
	load_board xm25qh20b:sr2=0x20
	tool otp write spi0.0 300 text A
	control counters=clear
	random_file long 400

	refuses 'offset 300 already holds something else' tool otp write spi0.0 0 file long
	refuses 'offset 300 already holds something else' tool otp write spi0.0 299 hex 00ff
	refuses 'region 2 is locked' tool otp write spi0.0 511 text AB
	refuses 'do not fit' tool otp write spi0.0 767 text AB
	for mac in 02:00:5e:10:00 02:00:5e:10:00:01:02 2:0:5e:10:0:1:00:0 02:00:5e:10:00:0g; do
		refuses 'not a MAC address' tool otp write spi0.0 0 mac $mac
	done
	refuses 'multicast' tool otp write spi0.0 0 mac 01:00:5e:10:00:01
	refuses 'pairs of hex digits' tool otp write spi0.0 0 hex '1 2'
	refuses 'ASCII or UTF-8' tool otp write spi0.0 0 text "$(printf '\377\376SN')"
	refuses 'is empty' tool otp write spi0.0 0 text ''
	refuses 'is missing' tool otp write spi0.0 0 file nowhere
	refuses "not 'ascii'" tool otp write spi0.0 0 ascii A

	echo yes | refuses 'not confirmed' tool otp lock spi0.0 0
	refuses 'not confirmed' tool otp lock spi0.0 0 </dev/null
	refuses 'takes --for-good' tool otp lock --yes spi0.0 0
	refuses "no OTP region '3'" tool otp lock --for-good spi0.0 3
	refuses 'not confirmed' tool otp erase spi0.0 1 </dev/null
	same "$(sim_value busy_ns) $(programmed)" '0 41'
}

test_controller_without_otp() {
	load_drivers
	load_board xm25qh20b:controller=bcm:fill=random
	refuses 'has no OTP that its SPI controller can reach' tool otp read
	tool status >said
	lacks OTP said
}

test_refused_lock_says_why() {
	load_drivers
	load_board xm25qh20b:sr1=0x80:wp=0
	refuses 'WP# pin is low' tool otp lock --for-good spi0.0 0
	logged 'frozen by WP#'
}

run_cases
