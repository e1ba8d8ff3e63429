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

protect_the_boot_loader() {
	explain "Protect the boot loader, whose partition is read-only, and its environment"
	if has make_permanent; then
		echo "# This part stores such a lock only with a one-time bit, so ours is volatile."
		show spi-nor-extra protect --volatile u-boot env
	else
		show spi-nor-extra protect u-boot env
	fi

	explain "A write there is refused, not lost in silence"
	head -c 4096 /dev/urandom >env.bin
	show_failure "flashcp env.bin /dev/mtd1"
	show "dmesg | tail -n 1"
}

update_a_protected_partition() {
	explain "Update the protected environment"
	show spi-nor-extra update env env.bin
	start=$(cat /sys/class/mtd/mtd1/offset)
	tail -c +$((start + 1)) "$(sim array)" | head -c 4096 | cmp - env.bin
	[ "$(cat "$(setting protected_range)")" = "$(printf '0x000000 0x%06x' $((start + 65536)))" ]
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
	fit "$part:tx=4:rx=4:fill=0"
	flash_an_image
	check_the_chip

	explain "The same part on a board with partitions"
	fit "$part:tx=4:rx=4:fill=0:partitions"
	protect_the_boot_loader
	update_a_protected_partition
	use_otp
	check_the_chip
done
