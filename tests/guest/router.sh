# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For scenarios of declared protection: a chip with a router's partitions.
#
#   mtd0  u-boot    0x00000  192 KiB, or 64 KiB on a chip of 256 KiB
#   mtd1  env       0x30000  64 KiB
#   mtd2  firmware  0x40000  the rest
#   mtd3  art       the top 64 KiB
#   mtd4  all       the whole chip
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

DRIVER=/sys/bus/spi/drivers/spi-nor-extra

# load_router PART[:OPTION...]: it is all zeros. With router=2, u-boot and art are read-only.
load_router() {
	case $1 in
	*:*) load_chips "${1%%:*}:busy=5:fill=0:router=1:${1#*:}" ;;
	*) load_chips "$1:busy=5:fill=0:router=1" ;;
	esac
	read -r ENV </sys/class/mtd/mtd1/offset
	read -r ART </sys/class/mtd/mtd3/offset
}

declaring() {
	load_drivers siblings=all keep_protected="$1"
}

# The chip keeps its power, and so its volatile bits.
warm_reboot() {
	echo spi0.0 >$DRIVER/unbind
	echo spi0.0 >$DRIVER/bind
}

# The driver goes while the chip is off, so that it can put nothing back.
cold_reboot() {
	control power=off
	echo spi0.0 >$DRIVER/unbind
	control power=on
	sleep 0.01
	echo spi0.0 >$DRIVER/bind
}

# No program may erase the boot loader's first or last block, or the calibration.
ends_are_closed() {
	for closed in 0 $((ENV - 4096)) "$ART"; do
		refuses 'Read-only' mtd_debug erase /dev/mtd4 "$closed" 4096
	done
}

# is_zeros OFFSET LENGTH: in the chip's own array.
is_zeros() {
	head -c "$2" /dev/zero >zeros
	holds zeros "$1"
}

ends_are_untouched() {
	is_zeros 0 "$ENV"
	is_zeros "$ART" 65536
}

# takes_only_undeclared_writes mtd|mtdblock: on a chip of 512 KiB.
takes_only_undeclared_writes() {
	random_file image 4096
	mtd_debug erase /dev/mtd1 0 4096
	for place in 0:0 0:47 3:0 4:0 4:47 4:112; do
		[ -e "/dev/$1${place%:*}" ]
		refuses dd: dd if=image of="/dev/$1${place%:*}" bs=4096 seek="${place#*:}" \
			conv=fsync,notrunc
	done
	ends_are_untouched

	dd if=image of="/dev/${1}4" bs=4096 seek=48 conv=notrunc
	holds image "$ENV"
}

# at_each_step LEAST ACTION COMMAND...: for each of the command's steps, of which there are
# at least that many, call before_step, run it with the action there, and call after_step.
at_each_step() {
	least=$1 step=1
	shift
	while :; do
		before_step
		reached=0
		"$HELPERS/at-step" $step "$@" || reached=$?
		[ $reached != 3 ] || break
		same $reached 0
		after_step
		step=$((step + 1))
	done
	[ $step -gt "$least" ]
}

# An environment for fw_setenv, whose configuration is then in "config".
write_environment() {
	[ -e env ] || printf 'bootdelay=3\n' | mkenvimage -s 4096 -o env -
	echo '/dev/mtd1 0 0x1000 0x10000' >config
	tool update env env
}
