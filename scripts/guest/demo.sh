#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make demo", inside the guest. It stops at the first step that goes wrong.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

explain() {
	printf '\n# %s\n' "$*"
}

show() {
	echo "\$ $*"
	eval "$*"
}

show_failure() {
	if show "$@"; then
		echo "That should have been refused."
		exit 1
	fi
}

flash_an_image() {
	if [ -e /image.bin ]; then
		cp /image.bin image.bin
	else
		head -c 100000 /dev/urandom >image.bin
	fi
	bytes=$(wc -c <image.bin)

	explain "What the kernel sees"
	show "mtdinfo /dev/mtd0 | grep -E 'Name|Type|Eraseblock size|Amount'"
	explain "Erase, then flash an image of $bytes bytes"
	show flash_erase -q /dev/mtd0 0 $(((bytes + 4095) / 4096))
	show flashcp image.bin /dev/mtd0
	explain "Read it back, and look into the simulated chip too"
	show "head -c $bytes /dev/mtd0 | cmp - image.bin"
	show "head -c $bytes $(sim array) | cmp - image.bin"
	echo "Both are identical to the image."
}

lock_a_block() {
	last=$(printf 0x%x $(($(size_of "$1") - 65536)))

	explain "Lock the last 64 KiB: a write there is refused, not lost in silence"
	show flash_lock /dev/mtd0 "$last" 16
	show_failure "mtd_debug write /dev/mtd0 $last 1 image.bin >/dev/null"
	show "dmesg | tail -n 1"
	show spi-nor-extra status
	show flash_unlock /dev/mtd0
}

use_otp() {
	explain "Keep a serial number in OTP"
	show "printf SN-0042 | flash_otp_write -u /dev/mtd0 0"
	show "flash_otp_dump -u /dev/mtd0 | sed -n 1,2p"
	[ "$(head -c 7 "$(sim otp)")" = SN-0042 ]
	if [ "$1" = en25s40a ]; then
		explain "This part has no unique ID"
	else
		explain "The factory's unique ID"
		show flash_otp_dump -f /dev/mtd0
	fi
}

echo "Linux $(uname -r), as Debian ships it. Every chip below is simulated."
load mtd
show insmod "$MODULES/spi-nor-extra.ko"
load spi-nor
for part in ${PART:-$PARTS}; do
	printf '\n========== %s ==========\n' "$part"
	unload spi-nor-sim
	show insmod "$MODULES/spi-nor-sim.ko" "chips=$part:tx=4:rx=4:fill=0"
	flash_an_image
	lock_a_block "$part"
	use_otp "$part"
	explain "Protocol violations: $(sim_value violations). One-time bits burnt: $(sim_value burnt)."
	[ "$(sim_value violations) $(sim_value burnt)" = '0 0' ]
done
