# SPDX-License-Identifier: GPL-2.0
# Read the guests' logs. A figure is a line
#
#   bench GROUP/MHZ/LINES PART COLUMN NAME KEY=VALUE...
#
# The functions look figures up for the global "part".

BEGIN {
	MIB = 1048576
	SMALL_REQUESTS = 256
	PAGE_TIMES = 8
	FAST = "fast/104/1"
	AT_10 = "everyday/10/1"
	AT_40 = "everyday/40/1"
}

$1 == "bench-part" && !($2 in known) {
	known[$2]
	parts[++part_count] = $2
	if ($3 == "sibling")
		siblings[$2]
}

$1 == "bench-suspends" {
	suspends[$2]
}

$1 == "bench" {
	for (field = 6; field <= NF; field++) {
		split($field, pair, "=")
		figures[$2, $3, $4, $5, pair[1]] = pair[2] + 0
	}
}

$1 == "bench" && $2 == "cpu/40/1" {
	add_cpu_sample($3 SUBSEP $4 SUBSEP $5,
		       figures[$2, $3, $4, $5, "cpu"] / figures[$2, $3, $4, $5, "operations"])
}

/ read-modes / {
	modes = modes sprintf("  %6d bytes: QPI %.3f%%, continuous read %.3f%%\n", $(NF - 3),
			      100 - 100 * $(NF - 1) / $(NF - 2), 100 - 100 * $NF / $(NF - 2))
}

# A figure that is not there sets "lacking", and is 1 so that it can be divided by.
function get(board, column, name, key) {
	if ((board, part, column, name, key) in figures)
		return figures[board, part, column, name, key]
	lacking = 1
	return 1
}

function ms(board, column, name) {
	return get(board, column, name, "ms")
}

function times_limit(board, column, name) {
	return ms(board, column, name) / get(board, column, name, "limit")
}

function beyond_limit(board, column, name) {
	return ms(board, column, name) - get(board, column, name, "limit")
}

function times_stock(board, column, name) {
	return ms(board, column, name) / ms(board, "stock-4k", name)
}

# A sibling's erases are not measured with the stock driver, which cannot beat the limit.
function stock_erase_ms(board, name) {
	return part in siblings ? get(board, "minimal", name, "limit") : ms(board, "stock-4k", name)
}

# Each job's samples are kept in rising order.
function add_cpu_sample(job, value,    n) {
	for (n = ++sample_count[job]; n > 1 && samples[job, n - 1] > value; n--)
		samples[job, n] = samples[job, n - 1]
	samples[job, n] = value
}

function median_cpu_ms_per_operation(column, name,    job) {
	job = part SUBSEP column SUBSEP name
	if (job in sample_count)
		return samples[job, int(sample_count[job] / 2) + 1]
	lacking = 1
	return 1
}

# A guest that the host keeps waiting polls less often. So our CPU time is scaled to the
# operations that the same job takes on the virtual clock. The stock driver never sleeps:
# the pace of its polls changes their number, and not its CPU time.
function cpu_ms(column, name) {
	if (column == "stock-4k")
		return get("cpu/40/1", column, name, "cpu")
	return median_cpu_ms_per_operation(column, name) * get(AT_40, column, name, "operations")
}
