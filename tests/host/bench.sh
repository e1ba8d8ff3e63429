#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How the benchmark makes a CPU figure of its samples, and which figures fail it.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

bench=$TOP/tests/bench

# cpu_figure CPU-MS:OPERATIONS...: for a job of 100 operations on the virtual clock.
cpu_figure() {
	local sample

	{
		echo 'bench everyday/40/1 chip standard job ms=500 operations=100'
		for sample; do
			echo "bench cpu/40/1 chip standard job cpu=${sample%:*} operations=${sample#*:}"
		done
	} | awk -f "$bench/figures.awk" \
		-f <(echo 'END { part = "chip"; ms_used = cpu_ms("standard", "job")
				 print lacking ? "lacking" : ms_used }')
}

test_one_sample_is_scaled_to_the_virtual_clock() {
	same "$(cpu_figure 20:50)" 40
}

test_outliers_on_either_side_do_not_count() {
	same "$(cpu_figure 20:100 9:100 21:100 19:100 100:100)" 20
	same "$(cpu_figure 100:100 10:50 30:100 19:100 9:100)" 20
}

test_a_rise_in_most_samples_shows() {
	same "$(cpu_figure 40:100 41:100 42:100 20:100 20:100)" 40
}

test_no_sample_is_no_figure() {
	same "$(cpu_figure)" lacking
}

# cpu_target TITLE WAKE-UPS STOCK-OPERATIONS: the figure and verdict for erases of 1 s. Ours
# takes 10 ms of the bus and 30 ms of CPU. Stock makes 50000 operations on the virtual clock.
cpu_target() {
	local job

	for job in sector-erases block-erase; do
		echo 'bench-part chip'
		echo "bench everyday/40/1 chip stock-4k $job ms=1000 operations=50000"
		echo "bench cpu/40/1 chip stock-4k $job cpu=1000 operations=$3"
		echo "bench everyday/40/1 chip standard $job ms=1000 bus=10 operations=500 wakeups=$2"
		echo "bench cpu/40/1 chip standard $job cpu=30 operations=500"
	done >figures
	# The other targets lack their figures.
	awk -f "$bench/figures.awk" -f "$bench/verdicts.awk" -f "$bench/targets.awk" figures >targets || true
	sed -n "s/^  standard: $1.*stock's *//p" targets
}

test_the_pace_of_stocks_polls_does_not_count() {
	local operations

	for operations in 25000 50000 100000; do
		same "$(cpu_target 'CPU time' 100 $operations)" '3.000  at most 5'
	done
}

test_too_many_wakeups_miss_a_target_on_any_host() {
	same "$(cpu_target 'bus time' 100 50000)" '3.000  at most 5'
	same "$(cpu_target 'bus time' 250 50000)" '6.000  MISSED 5, by chip'
}

# judge WHICH STATEMENTS: the verdicts on the targets that those give, and the exit status.
judge() {
	local status=0

	awk -v judge="$1" -f "$bench/verdicts.awk" \
		-f <(echo "BEGIN { part = \"chip\"; $2; exit !print_verdicts() }") >verdicts || status=$?
	echo "$(xargs <verdicts): $status"
}

test_a_miss_on_the_real_clock_fails_unless_only_the_virtual_one_is_judged() {
	same "$(judge all 'real_clock_target("cpu", 5, 6)')" 'cpu 6.000 MISSED 5, by chip: 1'
	same "$(judge virtual 'real_clock_target("cpu", 5, 6)')" 'cpu 6.000 above 5 on this host, and not judged: 0'
}

test_any_other_miss_and_any_lacking_figure_always_fail() {
	same "$(judge virtual 'target("erase", 5, 6)')" 'erase 6.000 MISSED 5, by chip: 1'
	same "$(judge virtual 'lacking = 1; real_clock_target("cpu", 5, 1)')" 'cpu - LACKING for chip: 1'
	same "$(judge virtual 'part = ""')" ': 1'
}

test_an_unknown_choice_of_targets_is_refused() {
	refuses "JUDGE takes all or virtual, not 'some'" env JUDGE=some "$bench/run.sh"
}

run_each "$0"
