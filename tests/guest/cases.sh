# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A scenario is a script with functions named test_*, which ends with run_cases.
# Results go to the kernel's log in KUnit's format.
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"
# shellcheck source=tests/assert.sh
. "$TOP/tests/assert.sh"

# random_file NAME BYTES [SEED]
random_file() {
	LC_ALL=C awk -v seed="${3:-1}" 'BEGIN {
		srand(seed)
		for (i = 0; i < 4099; i++)
			printf "%c", 1 + int(rand() * 255)
	}' >"$1"
	# The period is a prime, so no two pages are alike.
	while [ "$(wc -c <"$1")" -lt "$2" ]; do
		cat "$1" "$1" >"$1.new"
		mv "$1.new" "$1"
	done
	truncate -s "$2" "$1"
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

# unharmed [BURNT]: no chip has seen a violation, or other burns than these.
unharmed() {
	for counters in /sys/kernel/debug/spi-nor-sim/*/counters; do
		[ -e "$counters" ] || continue
		same "$(grep -E '^(violations|burnt) ' "$counters" | xargs)" \
			"violations 0 burnt ${1:-0}"
	done
}

report() {
	echo "$1" >/dev/kmsg
}

# Every case starts with no module of ours loaded, and sets $burnt if it burns bits.
run_case() {
	dmesg -c >/dev/null
	unload spi-nor-sim
	unload spi-nor
	unload spi-nor-extra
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
