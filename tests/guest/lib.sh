# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# shellcheck disable=SC2034 # for the scripts that source this
# What the scripts in a guest share. The simulator's chip N is /dev/mtdN.

PARAMETERS=/sys/module/spi_nor_extra/parameters

# Processes are costly in a guest, so these helpers start few.
is_loaded() {
	loaded_name=$1
	while [ "${loaded_name#*-}" != "$loaded_name" ]; do
		loaded_name=${loaded_name%%-*}_${loaded_name#*-}
	done
	[ -e "/sys/module/$loaded_name/initstate" ]
}

# load MODULE [PARAMETER...]: unless it is loaded or built in.
load() {
	module=$MODULES/$1.ko
	[ -e "$module" ] && ! is_loaded "$1" || return 0
	shift
	insmod "$module" "$@"
}

# load_drivers [PARAMETER...]: ours goes first, as with the modprobe rule.
# shellcheck disable=SC2120 # most callers have no parameters
load_drivers() {
	load mtd
	load spi-nor-extra "$@"
	load spi-nor
}

unload() {
	! is_loaded "$1" || rmmod "$1"
}

# load_chips SPEC,...
load_chips() {
	unload spi-nor-sim
	insmod "$MODULES/spi-nor-sim.ko" chips="$1"
}

# stock_first SPEC,...: ours comes too late to get the chips.
stock_first() {
	load mtd
	load spi-nor
	load_chips "$1"
	load spi-nor-extra
}

# Only a loaded simulator can list its parts, in lines of "NAME SIZE".
list_parts() {
	lists=/sys/kernel/debug/spi-nor-sim
	PART_SIZES=$(cat $lists/parts $lists/siblings)
	PARTS=$(awk '{ printf "%s%s", blank, $1; blank = " " }' $lists/parts)
	SIBLINGS=$(awk '{ printf "%s%s", blank, $1; blank = " " }' $lists/siblings)
}

if [ -e /sys/kernel/debug/spi-nor-sim/parts ]; then
	list_parts
else
	insmod "$MODULES/spi-nor-sim.ko" chips=none && list_parts && rmmod spi-nor-sim
fi
# A loop over no parts would pass whatever it tests.
[ -n "$PARTS" ] && [ -n "$SIBLINGS" ] || exit

# The driver takes a sibling after "load_drivers siblings=all". Long scenarios run one of each family.
SIBLING_FAMILIES='xm25qh16c zb25vq128 en25qh128a'

size_of() {
	echo "$PART_SIZES" | awk -v part="$1" '$1 == part { print $2; found = 1 } END { exit !found }'
}

# in_folder PARENT N REST: N is a chip select on bus 0, or BUS.SELECT.
in_folder() {
	case $2 in
	*.*) echo "$1/spi$2$3" ;;
	*) echo "$1/spi0.$2$3" ;;
	esac
}

device_of() {
	in_folder /sys/bus/spi/devices "$1" ''
}

driver_of() {
	link=$(readlink "$(device_of "$1")/driver") || link=none
	echo "${link##*/}"
}

# setting NAME [N]: the path of one of our sysfs files.
setting() {
	in_folder /sys/bus/spi/devices "${2:-0}" "/spi-nor-extra/$1"
}

# has NAME: the first chip has that sysfs file, and so the feature behind it.
has() {
	[ -e "/sys/bus/spi/devices/spi0.0/spi-nor-extra/$1" ]
}

# sim FILE [N]: the path of one of the simulator's files.
sim() {
	in_folder /sys/kernel/debug/spi-nor-sim "${2:-0}" "/$1"
}

control() {
	echo "$1" >"$(sim control "${2:-0}")"
}

# A chip ignores writes for up to 10 ms after its supply comes on.
power_cycle() {
	control power=cycle
	sleep 0.01
}

# sim_value KEY [N]: from the chip's state or counters.
sim_value() {
	folder=$(sim '' "${2:-0}")
	awk -v key="$1" '$1 == key { value = substr($0, length(key) + 2) }
		END { print value == "" ? 0 : value }' "$folder/state" "$folder/counters"
}

# Copy the coverage counters to the host, if it has asked for them.
save_coverage() {
	[ -n "${COVERAGE:-}" ] || return 0
	mkdir -p /run/coverage
	busybox mount -t hostfs none /run/coverage -o "$COVERAGE"
	folder=$(mktemp -d /run/coverage/XXXXXX)
	counters=/sys/kernel/debug/gcov$MODULES/build/extra
	(cd "$counters" && find . -name '*.gcda') | while read -r file; do
		mkdir -p "$folder/${file%/*}"
		cat "$counters/$file" >"$folder/$file"
	done
	busybox umount /run/coverage
}
