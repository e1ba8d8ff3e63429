# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# run_page runs the examples of a page of the manual, each on a new chip of every part that it claims.
#
# An "sh" block is for every part, unless its first line is "# On PARTS OR VENDORS",
# "# On every part but PARTS" or "# On a build machine". Its lines must succeed, and
# a comment on one can say more:
#
#   # prints: TEXT    # is refused: TEXT    # type: ANSWER    # for good
#
# A block burns one one-time bit for each line whose comment ends in "for good".
# A block that names the partition "art" gets the simulator's router, with u-boot and art declared.
# A "console" block has commands after "$ ", and all that they print on the part it names.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# shellcheck disable=SC2034 # for the examples
chip=/sys/bus/spi/devices/spi0.0/spi-nor-extra
VENDORS=/run/vendors

# split_page PAGE: into the files LINE.sh and LINE.console.
split_page() {
	awk '
		/^(```|\.EE)$/ { file = "" }
		file { gsub(/\\-/, "-"); print >file }
		/^(```sh|\.EX)$/ { file = NR ".sh" }
		/^```console$/ { file = NR ".console" }' "$TOP/$1"
}

list_vendors() {
	for part in $PARTS; do
		load_chips "$part"
		echo "$part $(cat "$(device_of 0)/spi-nor/manufacturer")"
	done >$VENDORS
}

# claims BLOCK PART
claims() {
	read -r claim <"$1"
	case $claim in
	'# On every part but '*) ! echo "$claim" | grep -qw "$2" ;;
	'# On '*) echo "$claim" | grep -qiwE "$2|$(sed -n "s/^$2 //p" $VENDORS)" ;;
	esac
}

# reload_driver [PARAMETER...]: it may be loaded already when an example does that.
# shellcheck disable=SC2120 # the examples give parameters
reload_driver() {
	unload spi-nor-extra
	load spi-nor-extra "$@"
}

run_line() {
	case $1 in
	'insmod spi-nor-extra.ko'*) eval "reload_driver ${1#insmod spi-nor-extra.ko}" ;;
	*'# prints: '*) says "${1#*# prints: }" eval "$1" ;;
	*'# is refused: '*) refuses "${1#*# is refused: }" eval "$1" ;;
	*'# type: '*) echo "${1#*# type: }" | eval "$1" ;;
	*) eval "$1" </dev/null ;;
	esac
}

# load_board_for BLOCK PART
load_board_for() {
	if grep -qw art "$1"; then
		grep -q keep_protected "$1" || echo u-boot,art >"$PARAMETERS/keep_protected"
		load_chips "$2:busy=5:router"
	else
		load_board "$2"
	fi
}

run_lines() {
	while IFS= read -r line; do
		run_line "$line"
	done <"$1"
}

# run_block BLOCK PART
run_block() {
	load_board_for "$1" "$2"
	run_lines "$1"
	unharmed "$(grep -cE '# (type: )?for good$' "$1")"

	[ ! -e /sys/class/ubi/ubi0 ] || ubidetach -d 0
	unload spi-nor-sim
	! grep -qE 'insmod|parameters|\<art\>' "$1" || reload_driver
}

run_console() {
	sed -n 's/^\$ //p' "$1" | while IFS= read -r line; do
		echo "\$ $line"
		(output_of eval "$line") </dev/null || true
	done >printed
	diff "$1" printed
}

make_files() {
	random_file env.bin 5000
	random_file u-boot.bin 50000
}

# walk_through PAGE: every block in turn, on the one chip that the page itself sets up.
walk_through() {
	load mtd
	load spi-nor-extra siblings=all
	load_chips none
	make_files

	split_page "$1"
	for block in $(printf '%s\n' *.sh *.console | sort -n); do
		case $block in
		*.sh) run_lines "$block" ;;
		*) run_console "$block" ;;
		esac
	done
}

run_page() {
	load mtd
	load spi-nor-extra
	load ubi
	make_files
	[ -e $VENDORS ] || list_vendors

	split_page "$1"
	for block in *.sh; do
		! grep -q '^# On a build machine' "$block" || continue
		runs=0
		for part in $PARTS; do
			claims "$block" "$part" || continue
			run_block "$block" "$part"
			runs=$((runs + 1))
		done
		[ $runs != 0 ]
	done
	for block in *.console; do
		[ -e "$block" ] || continue
		load_board "$(grep -owE "$(echo "$PARTS" | tr ' ' '|')" "$block" | head -n 1)"
		run_console "$block"
	done
}
