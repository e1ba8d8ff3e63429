# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For scenarios of the board tool: a chip with a typical board's partitions.
#
#   mtd0  u-boot  0x00000  64 KiB, read-only
#   mtd1  env     0x10000  64 KiB
#   mtd2  data    0x20000  the rest
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

SETTINGS=$(setting '')

TOOL=$TOP/tools/spi-nor-extra

# It needs no other program, so it is given none.
tool() {
	PATH=/nowhere "$TOOL" "$@"
}

# answers FILTER VALUE: the file "said" is one JSON object, of which jq makes that value.
answers() {
	same "$(jq -cs "if length == 1 then .[0] | $1 else null end" said)" "$2"
}

# exits STATUS ARGUMENT...
exits() {
	expected=$1 status=0
	shift
	tool "$@" >said </dev/null || status=$?
	same $status "$expected"
}

# load_board PART[:OPTION...]
load_board() {
	load_chips "$1:busy=5:partitions"
	[ -e /sys/class/mtd/mtd2 ]
}

# Cover the driver's folder with links to its files, so that a case can replace some.
cover_settings() {
	real=$(mktemp -d /run/real.XXXXXX)
	cover=$(mktemp -d /run/cover.XXXXXX)
	busybox mount -o bind "$SETTINGS" "$real"
	ln -s "$real"/* "$cover"
	busybox mount -o bind "$cover" "$SETTINGS"
	trap 'busybox umount "$SETTINGS" "$real"' EXIT
}

# Some parts store a lock at the bottom only with a one-time bit.
allow_bottom_locks() {
	has make_permanent || return 0
	echo 1 >"$PARAMETERS/allow_permanent"
	echo bottom-protection >"$(setting make_permanent)"
	echo 0 >"$PARAMETERS/allow_permanent"
	control counters=clear
}

# protects OFFSET LENGTH
protects() {
	read -r protected_offset protected_length <"$SETTINGS/protected_range"
	same "$((protected_offset)) $((protected_length))" "$(($1)) $(($2))"
}

# The chip's own view of its registers, and the switches that the tool must leave alone.
state() {
	grep -shE '^(live |stored |[YN]$|volatile$|persistent$)' "$(sim state)" \
		"$PARAMETERS/no_wp" "$PARAMETERS/quad_wp" "$SETTINGS/lock_persistence" || ! has lock_persistence
}

# changes_nothing COMMAND...: it succeeds, and no cell or register is written.
changes_nothing() {
	state_before="$(state; grep busy_ns "$(sim counters)")"
	"$@"
	same "$(state; grep busy_ns "$(sim counters)")" "$state_before"
}

# Since the counters were cleared. These are the erases of 4, 32 and 64 KiB.
await_erase() {
	await 1 grep -cEm 1 '^opcode_(20|52|d8) ' "$(sim counters)"
}

# interrupt SIGNAL ARGUMENT...: run the tool, and send its process group the signal,
# as a terminal does, once the chip is erasing. The output goes to "said".
interrupt() {
	signal=$1
	shift
	control busy=500
	control counters=clear
	{
		await_erase
		busybox kill "-$signal" "-$(cat group)"
	} &
	status=0
	# shellcheck disable=SC2016 # for the inner shell
	setsid sh -c 'echo $$ >group; exec "$@"' sh "$TOOL" "$@" >said 2>&1 || status=$?
	wait $!
	control busy=5
	cat said
	echo "exit status $status" >>said
}
