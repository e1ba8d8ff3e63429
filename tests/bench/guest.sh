#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark inside a guest: one $GROUP of measurements, for one $COLUMN of the tables.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

is_stock() {
	[ "${COLUMN%-*}" = stock ]
}

# A sibling gets only the measurements that a target needs.
is_sibling() {
	case " $PARTS " in
	*" $part "*) return 1 ;;
	esac
}

# load_driver [PARAMETER...]: the parameters are for ours.
load_driver() {
	case $GROUP:$COLUMN in
	*:stock-*)
		load spi-nor
		return
		;;
	fast:low-res) level=standard ;;
	*:low-res) level=minimal ;;
	*) level=$COLUMN ;;
	esac

	load spi-nor-extra siblings=all erase_size=4096 verify="$level" "$@"
	# The kernel would only warn of a parameter that the module lacks.
	grep -qx "$level" "$PARAMETERS/verify"
}

# Where the simulator offers a part with a regular SFDP table, use that: with the table
# that is printed, the stock driver cannot write or erase it.
choose_table() {
	table=:sfdp=jesd216b
	load_chips "$part$table" 2>/dev/null || table=
}

# fit MHZ LINES OVERHEAD-NS [:OPTIONS]: a new $part. A driver may think that it has only just got power.
fit() {
	mhz=$1 lines=$2
	load_chips "$part$table:hz=${mhz}000000:tx=$lines:rx=$lines:overhead-ns=$3:fill=random${4:-}"
	sleep 0.02
}

add_partition() {
	mtdpart add /dev/mtd0 window 0 0x40000
}

# measure WHAT...: the stock driver cannot do every job. Ours must, and must keep the protocol.
measure() {
	"$HELPERS/measure" "$(sim '')" "$size" "$mhz" "$lines" "$@" >figures || is_stock
	is_stock || grep -qx 'violations 0' "$(sim counters)"
	while read -r figure; do
		echo "bench $GROUP/$mhz/$lines $part $COLUMN $figure" >/dev/kmsg
	done <figures
}

measure_suspend() {
	grep -q resume_gap_us "$(sim times)" && has erase_suspend || return 0

	echo "bench-suspends $part" >/dev/kmsg
	echo 1 >"$(setting erase_suspend)"
	measure "$@"
}

group_fast() {
	! { is_sibling && is_stock; } || return 0

	fit 104 4 2000
	# Too little is known of these parts to use 32h.
	case $part in
	*qh128a) measure narrow-program ;;
	*) measure program ;;
	esac
	[ "$COLUMN" != low-res ] || return 0

	for width in 4 2 1; do
		fit 104 $width 2000
		measure read
	done

	# On one line, where the stock driver works with every part.
	measure window-erase latency
	if ! is_sibling; then
		add_partition
		measure tools
	fi
	! is_stock || return 0

	measure worst-erase
	measure_suspend suspend-latency starved-erase
}

# The stock driver has no 4 KiB sectors on some siblings, so their erases are judged by the limit.
everyday_sibling() {
	case $COLUMN in
	stock-4k) measure write small-writes read small-reads read-operations ;;
	minimal) measure write small-writes small-reads block-erase sector-erases ;;
	standard) measure write small-writes read-operations block-erase sector-erases probe ;;
	full) measure worst-checked-erase ;;
	esac
}

everyday_part() {
	measure write small-writes uneven-writes read small-reads read-operations block-erase
	[ "$COLUMN" != full ] || measure worst-checked-erase
	[ "$COLUMN" = stock-64k ] || measure sector-erases scattered-erases uneven-erases
	measure probe

	add_partition
	measure flashcp
	# With 64 KiB blocks, the partition is too small for JFFS2.
	[ "$COLUMN" = stock-64k ] || measure mount
}

# everyday_board MHZ
everyday_board() {
	fit "$1" 1 20000
	case $COLUMN in
	stock-4k | low-res) measure page-times ;;
	esac
	[ "$COLUMN" != low-res ] || return 0

	if is_sibling; then
		everyday_sibling
	else
		everyday_part
	fi
	[ "$COLUMN" != standard ] || measure_suspend starved-erase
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

# A router. The jobs work at the bottom, so for them only its top is declared.
group_declared() {
	export WHOLE_MTD=/dev/mtd4

	echo art >"$PARAMETERS/keep_protected"
	for clock in 10 40; do
		fit $clock 1 20000 :router=1
		measure write small-writes sector-erases
	done
	[ "$COLUMN" = standard ] || return 0

	echo u-boot,art >"$PARAMETERS/keep_protected"
	for width in 1 2 4; do
		fit 40 $width 20000 :router=1
		measure probe
	done
}

group_cpu() {
	fit 40 1 20000
	if ! is_sibling; then
		measure write read block-erase sector-erases scattered-erases
	elif [ "$COLUMN" = minimal ] || [ "$COLUMN" = standard ]; then
		measure block-erase sector-erases
	fi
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

for part in ${PART:-$PARTS $SIBLINGS}; do
	echo "bench-part $part $(! is_sibling || echo sibling)" >/dev/kmsg
	size=$(size_of "$part")
	choose_table
	"group_$GROUP"
done
