#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# flashrom's linux_mtd programmer. It needs the real clock.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

rom() {
	flashrom -p "linux_mtd:dev=$dev" "$@"
}

test_write_protection() {
	load_drivers
	dev=0
	for part in en25qa32b en25s40a xm25qh20b; do
		load_chips "$part:busy=5"
		range=$(printf '0x%08x,0x00010000' $(($(size_of "$part") - 65536)))
		rom --wp-range="$range" --wp-enable
		says "start=${range%,*} length=${range#*,}" rom --wp-status
		reads "$(setting protected_range)" "$(printf 0x%06x "${range%,*}") 0x010000"
		rom --wp-range=0,0 --wp-disable
		reads "$(setting protected_range)" '0x000000 0x000000'
		unharmed
	done
}

test_write_and_protect_a_partition() {
	load_drivers
	load_chips fh25vq80:fill=0:busy=5
	mtdpart add /dev/mtd0 boot 0 0x20000
	dev=1
	random_file image 131072
	says VERIFIED rom -w image
	holds image 0
	rom --wp-range=0,0x4000 --wp-enable
	reads "$(setting protected_range)" '0x000000 0x004000'
}

run_cases
