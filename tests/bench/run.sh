#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Ours and the stock driver side by side, in UML.
#
# $ONLY names the groups and columns to measure anew; "ours" is every column but
# the stock driver's. The other figures are then those of the last run. $PART
# names the only part to measure. With JUDGE=virtual, no figure that depends on the
# host's speed can miss a target.
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/../guests.sh"

bench=$TOP/tests/bench
logs=$WORK/bench
printed=$logs/report.txt
judge=${JUDGE:-all}
judge=${judge,,}

# GROUP:COLUMN, a log each, and the slowest first.
ALL_RUNS=(
	cpu:standard fast:stock-4k cpu:minimal fast:stock-64k fast:standard fast:low-res
	everyday:{stock-4k,full,standard,minimal,stock-64k,low-res}
	cpu:{stock-4k,full}
	declared:{standard,minimal}
	modes:simulator
)

# Sets $runs to those whose group and column $ONLY allows, and $with_tool.
choose_runs() {
	local only=${ONLY:-} groups='' columns='' word run

	only=${only,,}
	for word in ${only//,/ }; do
		case $word in
		fast | everyday | declared | cpu | modes | tool) groups+=" $word " ;;
		minimal | standard | full | low-res | stock-4k | stock-64k) columns+=" $word " ;;
		ours) columns+=' minimal standard full low-res ' ;;
		stock) columns+=' stock-4k stock-64k ' ;;
		*) die "ONLY takes groups (fast, everyday, declared, cpu, modes, tool) and columns" \
			"(ours, stock, minimal, standard, full, low-res, stock-4k, stock-64k), not '$word'" ;;
		esac
	done

	runs=()
	for run in "${ALL_RUNS[@]}"; do
		[[ -z $groups || $groups == *" ${run%:*} "* ]] || continue
		[[ -z $columns || $columns == *" ${run#*:} "* ]] || continue
		runs+=("$run")
	done
	with_tool=0
	[[ -n $only && $groups != *' tool '* ]] || with_tool=1
	((${#runs[@]} + with_tool)) || die "no group in ONLY='$ONLY' has such a column; leave one of them out"
}

build_stock_64k() {
	local folder=$WORK/stock-64k kdir=$WORK/uml/kernel

	mkdir -p "$folder"
	cp -pu "$kdir"/source/drivers/mtd/spi-nor/*.[ch] "$folder"
	sed '/controllers/d' "$kdir/source/drivers/mtd/spi-nor/Makefile" >"$folder/Makefile"
	step "building the stock driver with 64 KiB sectors" \
		make -C "$kdir" -j"$(nproc)" ARCH=um M="$folder" "$OTHER_CHOICES" modules
	cp "$WORK/uml/spi-nor-sim.ko" "$folder"
	ln -sfn "$kdir" "$folder/kernel"
}

build_measure() {
	mkdir -p "$WORK/helpers"
	step "building the measuring program" \
		gcc -static -O2 -Wall -Wextra -Werror -o "$WORK/helpers/measure" "$bench"/*.c -lm
}

log_of() {
	echo "$logs/${1/:/-}.log"
}

# One guest for each core.
run_guests() {
	local run

	for run in "${runs[@]}"; do
		rm -f "$(log_of "$run")"
	done
	for run in "${runs[@]}"; do
		printf '%s\0' "${run%:*}" "${run#*:}" "$(log_of "$run")"
	done | xargs -0 -n 3 -P "$(nproc)" "$bench/boot.sh"
}

report() {
	local run

	for run in "${ALL_RUNS[@]}"; do
		[[ ! -e $(log_of "$run") ]] || tr -d '\r' <"$(log_of "$run")"
	done | awk -v judge="$judge" -f "$bench/figures.awk" -f "$bench/tables.awk" \
		-f "$bench/verdicts.awk" -f "$bench/targets.awk"
}

bench_driver() {
	prepare_for_uml
	[[ ${runs[*]} != *stock-64k* ]] || build_stock_64k
	build_measure
	step "measuring the driver in ${#runs[@]} runs" run_guests
	((${#runs[@]} == ${#ALL_RUNS[@]})) ||
		say "only ${runs[*]} ran; any other figure is from an earlier run"
	report | tee -a "$printed" || missed=1
}

[[ $judge == all || $judge == virtual ]] || die "JUDGE takes all or virtual, not '$JUDGE'"
choose_runs
mkdir -p "$logs"
rm -f "$printed"
missed=0
if ((${#runs[@]})); then
	bench_driver
fi
if ((with_tool)); then
	"$bench/tool.sh" | tee -a "$printed" || missed=1
fi
if ((missed)); then
	# The tables are long, and often only the end of a log is kept.
	grep -E 'MISSED|LACKING' "$printed" >&2 || true
	die "a target is missed, or a figure is lacking; the guests' logs are in $logs"
fi
