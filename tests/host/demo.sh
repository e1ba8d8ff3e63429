#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo, on Debian's two kernels.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

test_every_part_on_6_1() {
	make -C "$TOP" demo SERIES=6.1 >said
	same "$(grep -c 'identical to the image' said)" 6
}

test_every_part_on_6_12() {
	make -C "$TOP" demo >said
	grep '^Linux 6.12' said
	same "$(grep -c 'identical to the image' said)" 6
}

test_own_image_that_fills_the_chip() {
	head -c 262144 "$WORK/debian-6.12/vmlinuz" >'my image.bin'
	says 'an image of 262144 bytes' make -C "$TOP" demo PART=XM25QH20B IMAGE="$PWD/my image.bin"
}

# The prompt drops what is typed before it is there.
type_at_the_prompt() {
	for _ in $(seq 600); do
		! grep -qs 'guest# ' said || break
		sleep 0.2
	done
	echo 'mtdinfo /dev/mtd0; exit'
}

test_shell() {
	type_at_the_prompt | timeout 180 make -C "$TOP" shell PART=fh25vq80 >said
	grep '1048576 bytes' said
}

run_each "$0"
