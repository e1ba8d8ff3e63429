# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# shellcheck disable=SC2034 # for the scripts that source this
# What the scripts in a guest share. The simulator's chip N is /dev/mtdN.

PARTS='en25qh64a en25qa32b en25s40a xm25qh40b xm25qh20b fh25vq80'
PARAMETERS=/sys/module/spi_nor_extra/parameters

size_of() {
	case $1 in
	en25qh64a) echo 8388608 ;;
	en25qa32b) echo 4194304 ;;
	fh25vq80) echo 1048576 ;;
	en25s40a | xm25qh40b) echo 524288 ;;
	xm25qh20b) echo 262144 ;;
	*) return 1 ;;
	esac
}

# load MODULE [PARAMETER...]: unless it is loaded or built in.
load() {
	module=$MODULES/$1.ko
	[ -e "$module" ] && [ ! -e "/sys/module/$(echo "$1" | tr - _)/initstate" ] || return 0
	shift
	insmod "$module" "$@"
}

# Ours goes first, as with the modprobe rule.
load_drivers() {
	load mtd
	load spi-nor-extra
	load spi-nor
}

unload() {
	[ ! -e "/sys/module/$(echo "$1" | tr - _)/initstate" ] || rmmod "$1"
}

# load_chips SPEC,...
load_chips() {
	unload spi-nor-sim
	insmod "$MODULES/spi-nor-sim.ko" chips="$1"
}

# device_of N: a chip's sysfs folder. N is its chip select, or BUS.SELECT.
device_of() {
	case $1 in
	*.*) echo "/sys/bus/spi/devices/spi$1" ;;
	*) echo /sys/bus/spi/devices/spi*."$1" ;;
	esac
}

driver_of() {
	basename "$(readlink "$(device_of "$1")/driver" || echo none)"
}

# setting NAME [N]: the path of one of our sysfs files.
setting() {
	echo "$(device_of "${2:-0}")/spi-nor-extra/$1"
}

# sim FILE [N]: the path of one of the simulator's files.
sim() {
	echo "/sys/kernel/debug/spi-nor-sim/$(basename "$(device_of "${2:-0}")")/$1"
}

control() {
	echo "$1" >"$(sim control "${2:-0}")"
}

# sim_value KEY [N]: from the chip's state or counters.
sim_value() {
	value=$(cat "$(sim state "${2:-0}")" "$(sim counters "${2:-0}")" | sed -n "s/^$1 //p")
	echo "${value:-0}"
}

# Copy the coverage counters to the host, if it has asked for them.
save_coverage() {
	[ -n "${COVERAGE:-}" ] || return 0
	mkdir -p /run/coverage
	busybox mount -t hostfs none /run/coverage -o "$COVERAGE"
	folder=$(mktemp -d /run/coverage/XXXXXX)
	for file in "/sys/kernel/debug/gcov$MODULES/build/extra"/*.gcda; do
		cat "$file" >"$folder/${file##*/}"
	done
	busybox umount /run/coverage
}
