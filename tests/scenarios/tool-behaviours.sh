#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool on simulated chips that go the other way where their datasheets are open.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

selftest_and_report() {
	tool selftest --yes data 0 4k >selftest.out
	grep '^selftest passed' selftest.out
	tool report >report.out
	tool report --json >json.out
}

# both_show ANSWER NAME
both_show() {
	grep -x "  $1  *$2" selftest.out
	grep -x "  $1  *$2" report.out
	same "$(jq -r --arg name "$2" '.chips[0].behaviours[$name]' json.out)" "$1"
}

test_every_line_is_shown_on_every_part() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		before=$(state)
		selftest_and_report
		cat "$(setting behaviours)" >lines
		[ -s lines ]
		while read -r behaviour answer; do
			both_show "$answer" "$behaviour"
		done <lines
		same "$(state)" "$before"
		unharmed
	done
}

test_answers_follow_the_chip() {
	load_drivers
	for chip in en25qh64a:wrdi-one-step en25qa32b:reserved-ones xm25qh40b:sfdp-in-otp \
		xm25qh20b:reset-keeps-sr3; do
		load_board "$chip=1"
		selftest_and_report
		both_show yes "${chip#*:}"
		load_board "$chip=0"
		selftest_and_report
		both_show no "${chip#*:}"
	done
}

test_dry_run_does_not_ask() {
	load_drivers
	load_board xm25qh20b
	control counters=clear
	tool selftest --dry-run data 0 4k >said
	lacks behaves said
	# 99h is a reset.
	same "$(sim_value opcode_99)" 0
}

test_any_name_is_shown() {
	load_drivers
	load_board xm25qh20b
	cover_settings
	rm -f "$cover/behaviours"
	printf '%s\n' 'one-thing yes' 'another no' 'a-third unknown' >"$cover/behaviours"
	selftest_and_report
	both_show yes one-thing
	both_show no another
	both_show unknown a-third
	same "$(jq '.chips[0].behaviours_error' json.out)" null
}

test_driver_without_the_file() {
	load_drivers
	load_board xm25qh20b
	cover_settings
	rm -f "$cover/behaviours"
	selftest_and_report
	for file in selftest.out report.out json.out; do
		lacks behav $file
	done
}

test_read_error_fails_nothing() {
	load_drivers
	load_board xm25qh20b
	cover_settings
	rm -f "$cover/behaviours"
	mkdir "$cover/behaviours"
	selftest_and_report
	for file in selftest.out report.out json.out; do
		grep 'could not be read (Is a directory)' $file
	done
}

# lifts ARGUMENT...: the tool lifts the lock on the top 64 KiB, and puts it back.
lifts() {
	says 'lifting the protection' tool "$@"
	protects $((size - 0x10000)) 0x10000
	reads "$(setting protection_mode)" "$guard"
}

test_otp_under_a_protected_top() {
	load_drivers
	# The first has only stored locks. Bit 7 is SRP, except on the last.
	for chip in en25s40a:sr1=0x84 en25qh64a:sr1=0x84 en25qa32b:sr1=0x04; do
		load_board "$chip:otp-needs-unlock"
		size=$(size_of "${chip%%:*}")
		guard=$(cat "$(setting protection_mode)")
		before=$(state)

		lifts otp write spi0.0 0 text SN-41
		lifts otp erase --yes spi0.0 0
		lifts otp write spi0.0 0 text SN-42
		same "$(head -c 5 "$(sim otp)")" SN-42
		same "$(state)" "$before"
		! has lock_persistence || same "$(sim_value nv_writes)" 0
		unharmed

		# Only EN25QA32B's datasheet lets the protection bar the OTP lock too.
		if [ "${chip%%:*}" = en25qa32b ]; then
			lifts otp lock --for-good spi0.0 0
		else
			tool otp lock --for-good spi0.0 0 >said
			lacks lifting said
		fi
		burnt=1
		power_cycle
		protects $((size - 0x10000)) 0x10000
		reads "$(setting protection_mode)" "$guard"
		says 'region 0, 0x000-' tool otp read | grep ', locked'
		unharmed 1
	done
}

test_otp_under_a_top_that_wp_holds() {
	load_drivers
	for part in en25s40a en25qh64a; do
		load_board "$part:sr1=0x84:wp=0:otp-needs-unlock"
		before=$(state)
		refuses 'WP# pin is low' tool otp write spi0.0 0 text SN-42
		refuses 'WP# pin is low' tool otp lock --for-good spi0.0 0
		same "$(state)" "$before"
		unharmed
	done
}

test_unknown_stored_lock_is_not_called_frozen() {
	load_drivers
	load_board en25qa32b:sr1=0x04:reset-clears-sr1
	reads "$(setting stored_range)" unknown
	tool status >said
	grep 'lock: *unknown: the driver cannot tell' said
	lacks frozen said
	same "$(tool status --json | jq -c '.chips[0] | [.lock, .stored]')" '["unknown",null]'

	# Nothing is in force then, but the stored lock has to go too.
	tool unprotect --volatile spi0.0
	says 'could not tell which lock was stored' tool unprotect spi0.0
	power_cycle
	protects 0 0
}

test_locks_without_settings_or_an_id() {
	load_drivers
	load_board xm25qh20b
	cover_settings
	(cd "$cover" && rm drive_strength high_frequency_mode pin_function unique_id)
	tool protect u-boot
	tool status >said
	grep 'lock: *stored$' said
	lacks 'unique ID' said
	same "$(tool status --json | jq -c '.chips[0] | [.unique_id, .error]')" '[null,null]'
	tool otp write spi0.0 0 text SN-42
	tool unprotect u-boot
	selftest_and_report
}

run_cases
