#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The commands that the board tool offers when it refuses to protect or unprotect.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# follow_offers COMMAND...: it is refused; each command that it offers then works from
# that same state, which set_up makes, and does what the line above it says.
follow_offers() {
	set_up
	changes_nothing refuses 'nothing was changed' "$@"
	echo "$said" >offers
	grep -c '^ *spi-nor-extra .* --range ' offers
	kept=$(sed -n 's/^Freeing this would leave \([^ ]*\).*/\1/p' offers)
	while read -r first rest; do
		case $first in
		0x*) offered=${first%[,:]} ;;
		spi-nor-extra)
			set_up
			# shellcheck disable=SC2086 # as typed
			tool $rest >said
			case $rest in
			protect*) grep -F "protected:  $offered" said ;;
			*) grep -F "protected:  $kept" said ;;
			esac
			unharmed
			;;
		esac
	done <offers
}

test_offers_work_on_every_part() {
	load_drivers
	set_up() {
		load_board "$part"
	}
	for part in $PARTS; do
		follow_offers tool protect env
		grep -F '0x000000-0x01ffff (u-boot, env)' offers
		has make_permanent || continue

		follow_offers tool protect u-boot
		grep -F '0x000000-0x00ffff (u-boot), until power-off' offers
		grep 'one-time setting bottom-protection' offers
	done
}

test_offers_keep_what_is_protected() {
	load_drivers
	set_up() {
		load_board xm25qh40b:sr1=0x04
	}
	follow_offers tool protect u-boot
	grep -F 'must also keep 0x070000-0x07ffff (part of data)' offers
	grep -F '0x000000-0x07ffff (u-boot, env, data)' offers

	set_up() {
		load_board xm25qh40b:sr1=0x28
	}
	follow_offers tool unprotect u-boot
	grep -F '0x000000-0x01ffff (u-boot, env)' offers

	set_up() {
		load_board xm25qh40b:sr1=0x1c
	}
	follow_offers tool unprotect env
	grep -F 'would leave 0x020000-0x07ffff protected' offers
}

run_cases
