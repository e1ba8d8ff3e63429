#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool beside other runs of it, after a killed one, and with nothing around it.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# One part that has volatile locks, and one whose stored lock has to be lifted.
BOTH_KINDS='xm25qh20b en25s40a'

# protected_board PART: u-boot and env are protected, and $before is that state.
protected_board() {
	load_board "$1:fill=0"
	echo 0 128k >"$(setting protected_range)"
	before=$(state)
}

# start_update FILE: of env. It returns once the chip is erasing.
start_update() {
	control busy=500
	control counters=clear
	tool update env "$1" >first-said 2>&1 &
	await_erase
}

test_two_updates_take_turns() {
	load_drivers
	random_file first 30000
	tr '\1-\177' '\2-\200' <first >second
	for part in $BOTH_KINDS; do
		protected_board "$part"
		start_update first
		says 'waiting for another run that is at work on spi0.0' tool update env second
		wait $!
		holds second 65536
		same "$(state)" "$before"
		unharmed
	done
}

test_a_lock_during_an_update_is_kept() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	start_update image
	says 'a run is at work, and will put the protection back to 0x000000-0x01ffff' tool status
	# What others lock meanwhile is still stored, and still sets SRP.
	same "$(cat "$(setting lock_persistence)" "$PARAMETERS/no_wp" | xargs)" 'persistent N'
	says waiting tool protect data
	wait $!
	holds image 65536
	protects 0 0x40000
}

test_a_backup_waits_for_an_update() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	start_update image
	says waiting tool backup env copy
	wait $!
	head -c 30000 copy | cmp - image
}

test_other_chips_do_not_wait() {
	load_drivers
	load_chips xm25qh20b:busy=5:fill=0:partitions,xm25qh20b:busy=5
	random_file image 30000
	start_update image
	tool protect spi0.1 2>said
	wait $!
	lacks waiting said
}

test_after_a_kill_the_protection_comes_back() {
	load_drivers
	random_file image 30000
	for part in $BOTH_KINDS; do
		protected_board "$part"
		interrupt KILL update env image
		protects 0 0x10000
		says 'NOT BACK:   0x000000-0x01ffff was protected' tool status
		changes_nothing says 'a real run would put it back' tool update --dry-run env image

		says 'back to 0x000000-0x01ffff; it is back now' tool update env image
		holds image 65536
		same "$(state)" "$before"
		tool status >said
		lacks 'NOT BACK' said
		unharmed
	done
}

test_also_if_the_driver_is_unloaded() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	interrupt KILL update env image
	unload spi-nor
	unload spi-nor-extra
	load_drivers
	same "$(state)" "$before"
}

test_a_later_choice_is_not_undone() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	interrupt KILL update env image
	echo 0 0 >"$(setting protected_range)"
	tool update env image
	protects 0 0

	protected_board xm25qh20b
	interrupt KILL update env image
	tool unprotect env
	tool update env image
	protects 0 0x10000

	# Nor is another chip given the lock.
	protected_board xm25qh20b
	interrupt KILL update env image
	load_board xm25qh20b:sr1=0x24
	tool update env image
	protects 0 0x10000
}

test_a_lock_that_cannot_come_back_is_reported() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	start_update image
	control wp=0
	wait $! && return 1
	grep 'env holds the whole file; the protection is NOT as before' first-said
	logged 'could not put the lock back'

	control wp=1
	# shellcheck disable=SC2046 # as typed
	tool $(sed -n 's/.*run: spi-nor-extra //p' first-said)
	same "$(state)" "$before"
}

test_that_is_reported_after_a_kill_too() {
	load_drivers
	random_file image 30000
	protected_board xm25qh20b
	interrupt KILL update env image
	control wp=0
	tool status --json >said
	answers '.chips[0].not_put_back.length' 131072
	refuses 'still NOT back' tool update env image
}

# Whichever bus operation fails, the tool's last words are true.
test_every_failure_says_what_is_left() {
	load_drivers
	random_file image 300
	protected_board xm25qh20b
	control counters=clear
	tool update env image
	for operation in $(seq 1 7 "$(sim_value operations)"); do
		random_file image $((300 + operation))
		cat "$(sim array)" >cells
		control fail-op="$operation"
		status=0
		tool update env image 2>said || status=$?
		control fail-op=0
		same "$(state)" "$before"
		if [ $status = 0 ] || grep 'holds the whole file' said; then
			holds image 65536
		elif grep 'nothing was changed' said; then
			cmp cells "$(sim array)"
		else
			grep 'NOT hold the file.*the protection is as before' said
		fi
		await 0 sim_value busy
	done
}

test_closed_output_stays_out_of_the_flash() {
	load_drivers
	random_file image 65536
	load_board xm25qh20b:fill=0
	tool update env image >&-
	holds image 65536
	tool update data image <&- >&- 2>&-
	holds image 131072
	tool otp write spi0.0 0 text A >&- 2>&-
	tool selftest --yes data 0 4k >&- 2>&-
	same "$(tr -d '\377' <"$(sim otp)")" A
	{ head -c 65536 /dev/zero; cat image image; head -c 65536 /dev/zero; } | cmp - "$(sim array)"
}

test_lost_output_is_not_lost_data() {
	load_drivers
	load_board xm25qh20b:fill=random
	{ cat "$(sim array)"; state; } >before
	tool selftest --yes data 0 4k >/dev/full 2>said
	grep -x 'spi-nor-extra: could not write to standard output, but the command has succeeded' said
	{ cat "$(sim array)"; state; } | cmp - before

	# Where the output is the result, its loss is a failure.
	tool status >/dev/full 2>said && return 1
	grep 'could not write to standard output; nothing was changed' said

	random_file image 9000
	{ sleep 1; tool update env image; } | true
	holds image 65536
}

test_with_no_environment() {
	stock_first xm25qh20b:hz=20000000:busy=5:partitions
	random_file image 100
	for command in claim 'protect u-boot env' 'update env image' 'otp write env 0 text A' \
		'otp erase -y env 0' 'settings env reset-pin on' report; do
		# shellcheck disable=SC2086 # as typed
		env -i PATH=/nowhere "$TOOL" $command </dev/null
	done
	holds image 65536
	protects 0 0x20000
}

test_an_older_driver_matters_only_for_a_lift() {
	load_drivers
	random_file image 100
	protected_board xm25qh20b
	cover_settings
	rm "$cover/lift" "$cover/declared_ranges" "$cover/stored_protection_mode"
	changes_nothing refuses 'older than this tool' tool update env image
	changes_nothing refuses 'older than this tool' tool selftest --yes --force env 0 4k
	refuses 'older than this tool' tool check --against power-cycle env
	tool check env
	tool update data image
	holds image 131072
	says 'not run lock: the loaded driver is older' tool selftest --yes data 0 4k
}

test_behind_a_bus_monitor() {
	load_drivers
	random_file image 9000
	for level in 1 2; do
		load_board xm25qh20b:fill=0:monitor=$level
		says 'mtd1 ' tool status
		tool update env image 2>said
		holds image 65536
		lacks 'cannot keep other runs off' said
		says 'selftest passed' tool selftest --yes env 0 4k
	done
}

test_protect_names_what_is_mounted_for_writing() {
	load_drivers
	load_board xm25qh20b
	mkdir mnt
	busybox mount -t jffs2 -o ro mtd:data mnt
	tool protect --dry-run data 2>said
	busybox umount mnt
	lacks warning said

	busybox mount -t jffs2 mtd:data mnt
	tool protect --dry-run u-boot 2>said
	tool protect data 2>warned
	busybox umount mnt
	lacks warning said
	grep "warning: mtd2 is mounted on $PWD/mnt, for writing" warned
	protects 0x20000 0x20000
}

test_protect_names_a_ubifs() {
	load_drivers erase_size=65536
	load_board en25qa32b
	for module in crc16 libcryptoutils crypto ubi ubifs; do
		load $module
	done
	ubiattach -m 2
	ubimkvol /dev/ubi0 -N data -m
	mkdir mnt
	busybox mount -t ubifs ubi0:data mnt
	tool protect --dry-run spi0.0 2>said
	busybox umount mnt
	ubidetach -d 0
	grep "warning: mtd2 is mounted on $PWD/mnt, mtd2 is attached to UBI" said
}

run_cases
