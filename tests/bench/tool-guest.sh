#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's figures, inside a guest. Each is a line "bench-tool KIND LABEL... VALUE...".
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

MIB=1048576

figure() {
	echo "bench-tool $*" >/dev/kmsg
}

# microseconds COMMAND...: on the virtual clock. BusyBox's date has no %N.
microseconds() {
	start=$(/usr/bin/date +%s%6N)
	"$@" >/dev/null 2>&1
	echo $(($(/usr/bin/date +%s%6N) - start))
}

# fit PART MHZ: an everyday board, with a partition of 1 MiB as /dev/mtd1.
fit() {
	load_chips "$1:hz=${2}000000:overhead-ns=20000:fill=random"
	mtdpart add /dev/mtd0 firmware 0 $MIB
	sleep 0.02
}

# time_of FILE COMMAND...: it must bring the chip to hold that file.
time_of() {
	file=$1
	shift
	microseconds "$@"
	head -c $MIB "$(sim array)" | cmp - "$file"
}

# compare PART MHZ ERASE-SIZE
compare() {
	echo "$3" >"$PARAMETERS/erase_size"
	fit "$1" "$2"
	time_of image /usr/sbin/flashcp image /dev/mtd1 >all
	# That of mtd-utils 2.1.5 crashes on larger erase blocks.
	[ "$3" != 4096 ] || time_of changed /usr/sbin/flashcp -p changed /dev/mtd1 >byte

	fit "$1" "$2"
	time_of image spi-nor-extra update firmware image >>all
	figure all "$@" "$(xargs <all)"
	[ "$3" = 4096 ] || return 0
	time_of changed spi-nor-extra update firmware changed >>byte
	figure byte "$@" "$(xargs <byte)"
}

# needs_memory BYTES: the least data segment, in steps of 32 KiB, in which an update of that size works.
needs_memory() {
	head -c "$1" /dev/zero | tr '\0' '\377' >blank
	for kib in $(seq 256 32 1024); do
		load_chips en25qh64a:busy=1
		printf x | dd of=/dev/mtd0 2>/dev/null
		# shellcheck disable=SC3045 # dash has it
		if (ulimit -d "$kib" && spi-nor-extra update mtd0 blank) >/dev/null 2>&1; then
			figure memory "$1" "$kib"
			return
		fi
	done
}

load_drivers
yes 'Every block of this differs from what the chip holds.' | head -c $MIB >image
cp image changed
printf '\0' | dd of=changed bs=1 seek=$((MIB / 2 + 1000)) conv=notrunc 2>/dev/null

compare en25qh64a 40 4096
compare en25qh64a 10 65536
compare fh25vq80 10 4096
compare fh25vq80 40 65536

echo 4096 >"$PARAMETERS/erase_size"
needs_memory 65536
needs_memory $((8 * MIB))
