#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The benchmark inside a guest. $COLUMN is ours, low-res, stock-4k or stock-64k.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

# fit WIDTH. The stock driver would see half of fh25vq80 with SFDP as printed.
fit() {
	spec=$part:tx=$1:rx=$1:overhead-ns=2000:fill=random
	[ "$part" != fh25vq80 ] || spec=$spec:sfdp=jesd216b
	load_chips "$spec"
}

# measure WHAT [WIDTH]. A driver that fails, or gives wrong data, gets no figure.
measure() {
	figures=$("$HELPERS/measure" "$1" "$part" "$(sim '')" ${2:+"$2"}) || return 0
	echo "$figures" | while read -r figure; do
		echo "bench $part $COLUMN $figure" >/dev/kmsg
	done
}

if [ "${COLUMN%-*}" = stock ]; then
	load spi-nor
else
	load spi-nor-extra
fi

for part in $PARTS; do
	fit 4
	measure program
	[ "$COLUMN" != low-res ] || continue

	for width in 4 2 1; do
		fit $width
		measure read $width
	done

	# On one line, where the stock driver works with every part.
	measure erase
	measure latency
	mtdpart add /dev/mtd0 image 0 0x40000
	measure tools 1
	[ "$COLUMN" = ours ] || continue

	measure worst-erase
	if [ -e "$(setting erase_suspend)" ]; then
		echo 1 >"$(setting erase_suspend)"
		measure latency-suspend
	fi
	[ "$(sim_value violations)" = 0 ]
done
