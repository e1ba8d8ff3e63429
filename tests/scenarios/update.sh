#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's update, and the protection that it must put back.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# One part that has volatile locks, and one whose stored lock has to be lifted.
BOTH_KINDS='xm25qh20b en25s40a'

# protected_board PART[:OPTION...]: u-boot and env are protected, and $before is that state.
protected_board() {
	load_board "$1:fill=0"
	allow_bottom_locks
	echo 0 128k >"$(setting protected_range)"
	control counters=clear
	before=$(state)
}

# updates PARTITION OFFSET: the image gets there, and the registers stay.
updates() {
	before=$(state)
	control counters=clear
	tool update "$1" image >said
	grep "$1 is updated and verified" said
	holds image $(($2))
	same "$(state)" "$before"
	! has lock_persistence || same "$(sim_value nv_writes)" 0
	unharmed
}

test_every_part() {
	load_drivers
	random_file image 9000
	for part in $PARTS; do
		protected_board "$part"
		updates env 0x10000
		grep 'Writing data' said
		# Three erase blocks, and no other byte.
		same "$(head -c 262144 "$(sim array)" | tr -d '\0' | wc -c)" 12288
	done
	changes_nothing says 'already holds' tool update env image
	updates data 0x20000
}

# With WP# low, an SRP that was not there would freeze the lock.
test_no_srp_is_added() {
	load_drivers
	random_file image 100
	for part in $BOTH_KINDS; do
		echo 1 >"$PARAMETERS/no_wp"
		protected_board "$part:wp=0"
		echo 0 >"$PARAMETERS/no_wp"
		updates env 0x10000
	done
}

test_odd_states_come_back() {
	load_drivers
	random_file image 100
	# A volatile lock; one that differs from the stored one; an SRP that QE hides;
	# an SRP that WHDIS hides; and BP bits that are one of several ways to say "all".
	for chip in en25qh64a:live-sr1=0x08:live-otp-sr=0x08 xm25qh40b:sr1=0x24:live-sr1=0x28 \
		xm25qh40b:sr1=0xa8:tx=4:rx=4 en25s40a:sr1=0xe8 en25s40a:sr1=0x3c; do
		load_board "$chip:fill=0"
		refuses 'Read-only' mtd_debug erase /dev/mtd1 0 4096
		updates env 0x10000
	done
}

test_partly_protected_partition() {
	load_drivers
	random_file image 131072
	load_board xm25qh20b:sr1=0x84:fill=0
	updates data 0x20000
}

test_lock_smaller_than_an_erase_block() {
	load_drivers erase_size=65536
	random_file image 131072
	for sr1 in 0x44 0xc4; do
		load_board xm25qh20b:sr1=$sr1:fill=0
		protects 0x3f000 0x1000
		updates data 0x20000
	done
}

test_refuses() {
	load_drivers
	protected_board xm25qh20b
	random_file image 65537
	: >empty
	refuses 'does not fit: it has 65537 bytes, and env holds 65536' tool update env image
	refuses "u-boot is a read-only partition" tool update u-boot image
	refuses 'is empty' tool update env empty
	refuses 'is missing' tool update env nowhere
	refuses 'no regular file' tool update env /dev/zero
	refuses 'no MTD spans all of spi0.0' tool update spi0.0 image
	refuses 'is open in process' tool update data image 3</dev/mtd2ro
	control wp=0
	random_file image 100
	refuses 'nothing was written: ' tool update env image
	same "$(state) $(sim_value busy_ns)" "$before 0"
}

test_error() {
	load_drivers
	random_file image 9000
	for part in $BOTH_KINDS; do
		protected_board "$part"
		control fail-job=8
		refuses 'env does NOT hold the file' tool update env image
		same "$(state)" "$before"
		unharmed
	done
}

test_ctrl_c() {
	load_drivers
	random_file image 30000
	for part in $BOTH_KINDS; do
		protected_board "$part"
		interrupt INT update env image
		grep 'interrupted; env does NOT hold the file' said
		grep -x 'exit status 130' said
		same "$(state)" "$before"
		unharmed
	done
}

test_hang_up_does_not_stop_it() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	interrupt HUP update env image
	grep -x 'exit status 0' said
	holds image 65536
	same "$(state)" "$before"
}

test_power_cut_keeps_the_stored_lock() {
	load_drivers
	random_file image 30000
	for part in $PARTS; do
		protected_board "$part"
		has lock_persistence || continue
		interrupt KILL update env image
		lacks 'is back' said
		await 0 sim_value busy
		power_cycle
		protects 0 0x20000
		same "$(state)" "$before"
		unharmed
	done
}

run_cases
