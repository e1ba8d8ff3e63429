# SPDX-License-Identifier: GPL-2.0
# Print the board tool's figures, and fail if a target is missed or lacks a figure.

function larger(a, b) {
	return a > b ? a : b
}

function tool_target(title, is_known, value, most) {
	lacking = !is_known
	target(title, most, value)
}

BEGIN {
	part = "the board tool"
	print "\n== The board tool: an update of 1 MiB on one line, in ms\n"
	printf "  %-10s %4s %6s %-8s %8s %8s\n", "part", "MHz", "block", "differs", "flashcp", "update"
}

$1 != "bench-tool" {
	next
}

# PART MHZ ERASE-SIZE, and the microseconds of flashcp and of the tool.
$2 == "all" || $2 == "byte" {
	printf "  %-10s %4d %6d %-8s %8.1f %8.1f\n", $3, $4, $5, $2, $6 / 1000, $7 / 1000
	ratio[$2] = larger(ratio[$2], $7 / $6)
}

$2 == "memory" {
	memory[++images] = $4
}

$2 == "size" {
	size = $3
}

END {
	printf "\n  Data memory for an image of 64 KiB and of 8 MiB: %d and %d KiB\n\n", memory[1], memory[2]
	tool_target("update, all differs, x flashcp", ratio["all"], ratio["all"], 1.05)
	tool_target("update, one byte differs, x flashcp -p", ratio["byte"], ratio["byte"], 1)
	tool_target("memory for 8 MiB beyond that for 64 KiB, KiB", images == 2, memory[2] - memory[1], 0)
	tool_target("stripped size on 32-bit ARM, KiB", size, size / 1024, 80)
	exit !print_verdicts()
}
