# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A scenario is a script with functions named test_*, which ends with run_cases.
# Results go to the kernel's log in KUnit's format.
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"
# shellcheck source=tests/assert.sh
. "$TOP/tests/assert.sh"

# random_file NAME BYTES: seeded, and with a prime period so that pages differ.
random_file() {
	LC_ALL=C awk -v bytes="$2" 'BEGIN {
		srand(1)
		for (i = 0; i < 4099; i++)
			period = period sprintf("%c", 1 + int(rand() * 255))
		for (; bytes > 0; bytes -= 4099)
			printf "%s", substr(period, 1, bytes)
	}' >"$1"
	[ "$(wc -c <"$1")" = "$2" ]
}

# holds FILE OFFSET [N]: the chip's own array has the file there.
holds() {
	tail -c +$(($2 + 1)) "$(sim array "${3:-0}")" | head -c "$(wc -c <"$1")" | cmp - "$1"
}

# reads FILE TEXT
reads() {
	same "$(cat "$1")" "$2"
}

logged() {
	dmesg | grep -F -- "$1"
}

# await VALUE COMMAND...
await() {
	wanted=$1
	shift
	for _ in $(seq 200); do
		[ "$("$@")" != "$wanted" ] || return 0
		sleep 0.1
	done
	return 1
}

# unharmed [BURNT]: no chip has seen a violation, or other burns than these.
unharmed() {
	set -- "${1:-0}" /sys/kernel/debug/spi-nor-sim/*/counters
	[ -e "$2" ] || return 0
	wanted=$1
	shift
	awk -v burnt="$wanted" '($1 == "violations" && $2) || ($1 == "burnt" && $2 != burnt) {
		print FILENAME, $0
		exit 1
	}' "$@"
}

report() {
	echo "$1" >/dev/kmsg
}

# Every case starts with no module of ours loaded, and sets $burnt if it burns bits.
run_case() {
	dmesg -c >/dev/null
	unload spi-nor
	unload spi-nor-extra
	unload spi-nor-sim
	mkdir "/run/$1"
	cd "/run/$1" || return
	burnt=0
	"$1"
	unharmed "$burnt"
	rm -r "/run/$1"
}

run_cases() {
	run_each "$0"
	save_coverage
}
