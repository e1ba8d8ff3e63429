#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How the benchmark makes one CPU figure of several guests' samples.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

# cpu_figure CPU-MS:OPERATIONS...: for a job of 100 operations on the virtual clock.
cpu_figure() {
	local sample

	{
		echo 'bench everyday/40/1 chip standard job ms=500 operations=100'
		for sample; do
			echo "bench cpu/40/1 chip standard job cpu=${sample%:*} operations=${sample#*:}"
		done
	} | awk -f "$TOP/tests/bench/figures.awk" \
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

run_each "$0"
