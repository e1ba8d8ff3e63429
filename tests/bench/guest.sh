#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark inside a guest: one $GROUP of measurements, for one $COLUMN of the tables.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

is_stock() {
	[ "${COLUMN%-*}" = stock ]
}

# load_driver [PARAMETER...]: the parameters are for ours.
load_driver() {
	if is_stock; then
		load spi-nor
	elif [ "$COLUMN" = low-res ]; then
		load spi-nor-extra "$@"
	else
		load spi-nor-extra verify="$COLUMN" "$@"
		# The kernel would only warn of a parameter that the module lacks.
		grep -qx "$COLUMN" "$PARAMETERS/verify"
	fi
}

# Where the simulator offers a part with a regular SFDP table, use that: with the table
# that is printed, the stock driver cannot write or erase it.
choose_table() {
	table=:sfdp=jesd216b
	load_chips "$part$table" 2>/dev/null || table=
}

# fit MHZ LINES OVERHEAD-NS: a new $part. A driver may think that it has only just got power.
fit() {
	mhz=$1 lines=$2
	load_chips "$part$table:hz=${mhz}000000:tx=$lines:rx=$lines:overhead-ns=$3:fill=random"
	sleep 0.02
}

add_partition() {
	mtdpart add /dev/mtd0 window 0 0x40000
}

# measure WHAT...: the report finds out if a figure is lacking. Ours must also keep the protocol.
measure() {
	"$HELPERS/measure" "$(sim '')" "$size" "$mhz" "$lines" "$@" >figures || true
	is_stock || grep -qx 'violations 0' "$(sim counters)"
	while read -r figure; do
		echo "bench $GROUP/$mhz/$lines $part $COLUMN $figure" >/dev/kmsg
	done <figures
}

group_fast() {
	fit 104 4 2000
	measure program
	[ "$COLUMN" != low-res ] || return 0

	for width in 4 2 1; do
		fit 104 $width 2000
		measure read
	done

	# On one line, where the stock driver works with every part.
	measure window-erase latency
	add_partition
	measure tools
	! is_stock || return 0

	measure worst-erase
	if grep -q resume_gap_us "$(sim times)"; then
		echo "bench-suspends $part" >/dev/kmsg
		echo 1 >"$(setting erase_suspend)"
		measure suspend-latency
	fi
}

# everyday_board MHZ
everyday_board() {
	fit "$1" 1 20000
	measure write small-writes uneven-writes read small-reads read-operations block-erase
	[ "$COLUMN" != full ] || measure worst-checked-erase
	[ "$COLUMN" = stock-64k ] || measure sector-erases scattered-erases uneven-erases
	measure probe

	add_partition
	measure flashcp
	# With 64 KiB blocks, the partition is too small for JFFS2.
	[ "$COLUMN" = stock-64k ] || measure mount
}

group_everyday() {
	everyday_board 10
	everyday_board 40
	[ "$COLUMN" = standard ] || return 0

	for width in 2 4; do
		fit 40 $width 20000
		measure read-operations probe
	done
}

group_cpu() {
	fit 40 1 20000
	measure write read block-erase sector-erases scattered-erases
}

group_spin() {
	fit 40 1 0
	measure spin
	exit
}

if [ "$GROUP" = fast ]; then
	load_driver quad_program=1
else
	load_driver
fi

for part in $PARTS; do
	echo "bench-part $part" >/dev/kmsg
	size=$(size_of "$part")
	choose_table
	"group_$GROUP"
done
