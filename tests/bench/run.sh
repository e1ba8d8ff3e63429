#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Ours and the stock driver side by side, on UML's virtual clock.
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/../guests.sh"

logs=$WORK/bench

build_stock_64k() {
	local folder=$WORK/stock-64k kdir=$WORK/uml/kernel

	mkdir -p "$folder"
	cp -pu "$kdir"/source/drivers/mtd/spi-nor/{*.[ch],Makefile} "$folder"
	sed -i '/controllers/d' "$folder/Makefile"
	step "building the stock driver with 64 KiB sectors" \
		make -C "$kdir" -j"$(nproc)" ARCH=um M="$folder" "$OTHER_CHOICES" modules
	cp "$WORK/uml/spi-nor-sim.ko" "$folder"
	ln -sfn "$kdir" "$folder/kernel"
}

# column NAME BUILD [KERNEL-ARGUMENT...]
column() {
	boot_uml "$2" tests/bench/guest.sh COLUMN="$1" HELPERS="$WORK/helpers" "${@:3}" \
		>"$logs/$1.log" 2>&1
	grep -q '^guest: finished' "$logs/$1.log" || die "the guest failed; see $logs/$1.log"
}

run_guests() {
	column stock-4k uml &
	column ours uml
	column low-res uml highres=off
	kunit uml 'snx-simulator.qpi_and_*' >"$logs/modes.log" 2>&1
	column stock-64k stock-64k
	wait $!
}

prepare_for_uml
build_stock_64k
build_helper "$TOP/tests/bench/measure.c" "$WORK/helpers/measure"
rm -rf "$logs"
mkdir "$logs"
GUEST_TIMEOUT=1200 step "measuring (minutes: the stock driver polls millions of times)" run_guests
cat "$logs"/*.log | tr -d '\r' | awk -f "$TOP/tests/bench/report.awk"
