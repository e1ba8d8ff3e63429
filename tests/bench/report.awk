# SPDX-License-Identifier: GPL-2.0
# Turn the guests' "bench PART COLUMN FIGURE VALUE LIMIT" lines into tables, and
# fail if ours misses a target or lacks a figure.

$1 == "bench" {
	if (!($2 in seen))
		parts[seen[$2] = ++count] = $2
	value[$2, $3, $4] = $5
	limit[$2, $4] = $6
}

/ read-modes / {
	modes = modes sprintf("  %6d bytes: QPI %.3f%%, continuous read %.3f%%\n", $(NF - 3),
			      100 - 100 * $(NF - 1) / $(NF - 2), 100 - 100 * $NF / $(NF - 2))
}

function cell(part, column, figure,    v, l) {
	if (!((part, column, figure) in value))
		return "fails"
	v = value[part, column, figure]
	l = limit[part, figure]
	return l ? sprintf("%.2f (%.3fx)", v, v / l) : sprintf("%.2f", v)
}

function row(part, figure, title) {
	printf "  %-34s %9s %18s %18s %18s\n", title,
	       limit[part, figure] ? sprintf("%.2f", limit[part, figure]) : "",
	       cell(part, "ours", figure), cell(part, "stock-4k", figure),
	       cell(part, "stock-64k", figure)
}

# how: "ratio" to the limit, "excess" over it, or "plain".
function target(title, column, figure, how, most, wanted,    i, part, v, worst, found) {
	for (i = 1; i <= count; i++) {
		part = parts[i]
		if (!((part, column, figure) in value))
			continue
		v = value[part, column, figure]
		v = how == "ratio" ? v / limit[part, figure] : how == "excess" ? v - limit[part, figure] : v
		if (!found++ || v > worst)
			worst = v
	}
	met = found == wanted && worst <= most
	missed += !met
	printf "  %-58s %7.3f  %s\n", title, worst,
	       !met ? "MISSED " most : "at most " most
}

END {
	print "Simulated chips at 104 MHz, with 2 us of overhead an operation. Times are in ms."
	for (i = 1; i <= count; i++) {
		printf "\n%-36s %9s %18s %18s %18s\n", parts[i], "limit", "spi-nor-extra",
		       "stock, 4 KiB", "stock, 64 KiB"
		row(parts[i], "erase", "erase 256 KiB")
		row(parts[i], "bus", "bus busy meanwhile, %")
		row(parts[i], "latency", "4 KiB read in a 192 KiB erase")
		row(parts[i], "program", "program 256 KiB, quad bus")
		row(parts[i], "read-1", "read 64 KiB, one line")
		row(parts[i], "read-2", "read 64 KiB, two lines")
		row(parts[i], "read-4", "read 64 KiB, four lines")
		row(parts[i], "flashcp-full", "flashcp 256 KiB, full")
		row(parts[i], "flashcp-half", "flashcp 256 KiB, half empty")
		row(parts[i], "flash_erase-full", "flash_erase 256 KiB, full")
		row(parts[i], "flash_erase-half", "flash_erase 256 KiB, half empty")
		row(parts[i], "flash_erase-part", "flash_erase 64 KiB of a partition")
	}

	print "\nBus time that the modes we do not enter would save on a 1-4-4 read:"
	printf "%s", modes
	print "\nspi-nor-extra on its worst part:"
	target("erase, 40 ranges at 40%, 100% and 300%, x the limit", "ours", "worst-erase", "ratio", 1.05, 6)
	target("bus busy during those erases, %", "ours", "worst-bus", "plain", 1, 6)
	target("program, x the limit", "ours", "program", "ratio", 1.05, 6)
	target("program without high-resolution timers, x the limit", "low-res", "program", "ratio", 1.05, 6)
	target("read on one line, x the limit", "ours", "read-1", "ratio", 1.01, 6)
	target("read on two lines, x the limit", "ours", "read-2", "ratio", 1.01, 6)
	target("read on four lines, x the limit", "ours", "read-4", "ratio", 1.01, 6)
	target("read during an erase, ms beyond one command", "ours", "latency", "excess", 1, 6)
	target("read with erase suspend, ms beyond the resume gap", "ours", "latency-suspend", "excess", 0.5, 5)
	exit missed || !modes
}
