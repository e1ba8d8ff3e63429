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
		echo "That should have failed."
		exit 1
	fi
}

# fit SPEC: a new chip.
fit() {
	unload spi-nor-sim
	show insmod "$MODULES/spi-nor-sim.ko" "chips=$1"
}

check_the_chip() {
	explain "Protocol violations: $(sim_value violations). One-time bits burnt: $(sim_value burnt)."
	[ "$(sim_value violations) $(sim_value burnt)" = '0 0' ]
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
	explain "Flash an image of $bytes bytes"
	show flashcp image.bin /dev/mtd0
	explain "Read it back, and look into the simulated chip too"
	show "head -c $bytes /dev/mtd0 | cmp - image.bin"
	show "head -c $bytes $(sim array) | cmp - image.bin"
	echo "Both are identical to the image."
}

declare_both_ends() {
	explain "The same part in a router. Declare its boot loader and its calibration, art"
	show "echo u-boot,art >$PARAMETERS/keep_protected"
	fit "$1:tx=4:rx=4:router"
	show spi-nor-extra status

	explain "A write to either is refused, not lost in silence"
	head -c 50000 /dev/urandom >u-boot.bin
	show_failure flashcp u-boot.bin /dev/mtd0
	show_failure flashcp u-boot.bin /dev/mtd3
	show "dmesg | tail -n 1"
}

update_the_boot_loader() {
	explain "Update the boot loader, and check that both are still protected"
	lock=$(cat "$(setting protected_range)")
	show spi-nor-extra update u-boot u-boot.bin
	head -c 50000 "$(sim array)" | cmp - u-boot.bin
	[ "$(cat "$(setting protected_range)")" = "$lock" ]
	show spi-nor-extra check u-boot art

	explain "A declaration does not hold against root, and check says so"
	show_failure spi-nor-extra check --against root u-boot
}

use_otp() {
	explain "Keep a serial number in OTP"
	show spi-nor-extra otp write spi0.0 0 text SN-0042
	[ "$(head -c 7 "$(sim otp)")" = SN-0042 ]
	if has unique_id; then
		explain "The factory's unique ID"
		show cat "$(setting unique_id)"
	fi
}

echo "Linux $(uname -r), as Debian ships it. Every chip below is simulated."
load mtd
case " $SIBLINGS " in
*" ${PART:-} "*)
	explain "$PART is a sibling, which the driver takes only when it is named"
	show insmod "$MODULES/spi-nor-extra.ko" "siblings=$PART"
	;;
*) show insmod "$MODULES/spi-nor-extra.ko" ;;
esac
load spi-nor
for part in ${PART:-$PARTS}; do
	printf '\n========== %s ==========\n' "$part"
	echo >"$PARAMETERS/keep_protected"
	fit "$part:tx=4:rx=4:fill=0"
	flash_an_image
	check_the_chip

	declare_both_ends "$part"
	update_the_boot_loader
	use_otp
	check_the_chip
done
