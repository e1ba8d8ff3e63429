#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# An update of what is declared, with another process or a kill at each of its steps.
# shellcheck source=tests/guest/router.sh
. "$TOP/tests/guest/router.sh"

# One part that has volatile locks, and one whose stored lock has to be lifted.
BOTH_KINDS='xm25qh40b en25s40a'
# shellcheck disable=SC2016 # for at-step's shell
KILL='kill -9 $STOPPED'

# Two images by turns, so that each update has something to write.
next_image() {
	[ -e image ] || random_file image 5000
	tr '\1-\377' '\2-\377\1' <image >next
	mv next image
}

before_step() {
	next_image
}

test_no_other_process_can_write() {
	declaring u-boot,art
	after_step() {
		holds image 0
		same "$(state)" "$before"
	}
	for part in $BOTH_KINDS; do
		load_router "$part"
		before=$(state)
		at_each_step 6 '! mtd_debug erase /dev/mtd0 0 4096 && ! echo x >/dev/mtd4 &&
			! flash_unlock /dev/mtd0 && mtd_debug erase /dev/mtd2 0 4096' \
			"$TOOL" update u-boot image
	done
}

test_only_what_is_written_is_open() {
	declaring u-boot,art
	load_router xm25qh40b
	{ printf a; head -c 8191 /dev/zero; printf b; } >sparse
	# The third step is the first erase.
	"$HELPERS/at-step" 3 "$TOOL status >said; $TOOL status --json >json" \
		"$TOOL" update u-boot sparse
	grep 'one process may write 0x000000-0x000fff' said
	grep 'will put the protection back to 0x000000-0x01ffff' said
	mv json said
	answers '.chips[0] | [.opened.length, .to_be_put_back.length]' '[4096,131072]'
	holds sparse 0
}

test_killed_and_then_a_write_elsewhere() {
	declaring u-boot,art
	after_step() {
		tool check u-boot art
		mtd_debug erase /dev/mtd2 0 4096
		same "$(state)" "$before"
		reads "$(setting lift)" ''
		ends_are_closed
	}
	# The third has a bit of its lock in a second register.
	for part in $BOTH_KINDS en25qa32b; do
		load_router "$part"
		before=$(state)
		at_each_step 6 "$KILL" "$TOOL" update u-boot image
		unharmed
	done
}

test_killed_and_then_a_warm_reboot() {
	declaring u-boot,art
	after_step() {
		echo spi0.0 >$DRIVER/unbind
		same "$(sim_value live)" "$registers"
		echo spi0.0 >$DRIVER/bind
		ends_are_closed
	}
	for part in $BOTH_KINDS; do
		load_router "$part"
		registers=$(sim_value live)
		at_each_step 6 "$KILL" "$TOOL" update u-boot image
		unharmed
	done
}

test_killed_with_nowhere_to_write() {
	declaring u-boot,art
	load_router xm25qh40b
	before=$(state)
	# The update alone finds /run empty and read-only, and gets its image as standard input.
	for step in 1 2 3 4 5 6 7; do
		next_image
		# shellcheck disable=SC2016 # for the inner shell
		busybox unshare -m sh -c 'busybox mount -t tmpfs -o ro none /run && exec "$@"' \
			sh "$HELPERS/at-step" $step "$KILL" "$TOOL" update u-boot - <image
		ends_are_closed
		same "$(state)" "$before"
	done
}

run_cases
