# SPDX-License-Identifier: GPL-2.0
# The targets. It fails if one is missed or lacks a figure.

BEGIN {
	# A round figure above what a wake-up typically costs UML in a virtual machine.
	WAKEUP_MS = 0.2
}

function fast_targets() {
	target("erase, 40 ranges at 40%, 100% and 300%, x the limit", 1.05,
	       get(FAST, "standard", "worst-erase", "ratio"))
	target("bus busy during those erases, %", 1,
	       get(FAST, "standard", "worst-erase", "bus-percent"))
	target("program, x the limit", 1.05, times_limit("fast/104/4", "standard", "program"))
	target("program without high-resolution timers, x the limit", 1.05,
	       times_limit("fast/104/4", "low-res", "program"))
	target("read on one line, x the limit", 1.01, times_limit(FAST, "standard", "read"))
	target("read on two lines, x the limit", 1.01, times_limit("fast/104/2", "standard", "read"))
	target("read on four lines, x the limit", 1.01, times_limit("fast/104/4", "standard", "read"))
	target("read during an erase, ms beyond one command", 1,
	       beyond_limit(FAST, "standard", "latency"))
	if (part in suspends) {
		target("read with erase suspend, ms beyond the resume gap", 0.5,
		       beyond_limit(FAST, "standard", "suspend-latency"))
		starvation_target(FAST)
	}
}

function starvation_target(board) {
	target("erase under constant reading, at 104, 40 or 10 MHz, x the limit", 3,
	       times_limit(board, "standard", "starved-erase"))
}

# The stock driver's time for a write, and then for a read of the same data.
function stock_and_read(board, write, read) {
	return ms(board, "stock-4k", write) + ms(board, "stock-4k", read)
}

# Stock polls without pause, so operations cannot be counted against it. Their time can:
# one operation is the controller's 20 us and the 32 clocks of an ID read.
function small_write_operations(ours, board, mhz,    excess) {
	excess = ms(ours, "standard", "small-writes") - stock_and_read(board, "small-writes", "read-backs")
	return excess / SMALL_REQUESTS / (0.020 + 32 / mhz / 1000)
}

function everyday_targets(board, mhz,    at, i) {
	at = mhz " MHz, "
	target(at "minimal: 64 KiB write, x stock", 1.03, times_stock(board, "minimal", "write"))
	target(at "minimal: 64-byte writes, x stock", 1.03, times_stock(board, "minimal", "small-writes"))
	target(at "minimal: 256-byte reads of blank flash, x stock", 1.03,
	       times_stock(board, "minimal", "blank-reads"))
	target(at "minimal: 4 KiB erases, x stock", 1.03,
	       ms(board, "minimal", "sector-erases") / stock_erase_ms(board, "sector-erases"))
	for (i = 1; i <= PAGE_TIMES; i++)
		target(at "minimal, HZ=100 and no high resolution: 0.1 to 5 ms pages, x stock", 1.05,
		       times_stock(board, "low-res", "page-time-" i))
	target(at "standard: 64 KiB write, x (stock + a read)", 1.05,
	       ms(board, "standard", "write") / stock_and_read(board, "write", "read"))
	target(at "standard: 64-byte write, operations beyond stock + a read", 2,
	       small_write_operations(board, board, mhz))
	target(at "full: erase, 12 ranges at three speeds, x (the limit + a read)", 1.05,
	       get(board, "full", "worst-erase", "ratio"))
	if (part in suspends)
		starvation_target(board)
}

# The same bounds as without a declaration, and against the same figures of the stock driver.
function declared_targets(board, mhz,    ours, width) {
	ours = "declared/" mhz "/1"
	target("declared, minimal: writes and 4 KiB erases elsewhere, x stock", 1.03,
	       ms(ours, "minimal", "write") / ms(board, "stock-4k", "write"))
	target("declared, minimal: writes and 4 KiB erases elsewhere, x stock", 1.03,
	       ms(ours, "minimal", "small-writes") / ms(board, "stock-4k", "small-writes"))
	target("declared, minimal: writes and 4 KiB erases elsewhere, x stock", 1.03,
	       ms(ours, "minimal", "sector-erases") / stock_erase_ms(board, "sector-erases"))
	target("declared, standard: 64 KiB write, x (stock + a read)", 1.05,
	       ms(ours, "standard", "write") / stock_and_read(board, "write", "read"))
	target("declared, standard: 64-byte write, operations beyond stock + a read", 2,
	       small_write_operations(ours, board, mhz))
	for (width = 1; width <= 4; width *= 2)
		target("declared: probe at 40 MHz, 1, 2 or 4 lines, ms", 3,
		       ms("declared/40/" width, "standard", "probe"))
}

# Stock's count is that on one line: on four, it reads wrong data from some parts.
function extra_read_operations(board, kind) {
	return get(board, "standard", "read-operations", kind) - get(AT_40, "stock-4k", "read-operations", kind)
}

function targets_at_any_width(board) {
	target("standard: read like a dead bus, 1, 2 or 4 lines, operations beyond stock", 1,
	       extra_read_operations(board, "dead"))
	target("standard: any other read, operations beyond stock", 0, extra_read_operations(board, "live"))
	target("probe at 40 MHz, 1, 2 or 4 lines, ms", 2, ms(board, "standard", "probe"))
}

# The stock driver takes a whole CPU for as long as an erase lasts, however quick its polls are.
function percent_of_stock(used_ms, name) {
	return 100 * used_ms / stock_erase_ms(AT_40, name)
}

# Seeing the end of a lone erase within 5% takes some 20 wake-ups, whose cost is the host's.
function note_scattered_erases(    percent) {
	percent = percent_of_stock(cpu_ms("standard", "scattered-erases"), "scattered-erases")
	if (!lacking && percent > scattered)
		scattered = percent
	lacking = 0
}

# What the driver decides of its CPU time, which is the same on every host.
function load_ms(column, name) {
	return get(AT_40, column, name, "bus") + WAKEUP_MS * get(AT_40, column, name, "wakeups")
}

function cpu_targets(column, name) {
	real_clock_target(column ": CPU time in erases, 4 KiB in order and 64 KiB, % of stock's", 5,
			  percent_of_stock(cpu_ms(column, name), name))
	target(column ": bus time + " WAKEUP_MS " ms a wake-up in those erases, % of stock's", 5,
	       percent_of_stock(load_ms(column, name), name))
}

# The tables must be whole too, where no target looks at them.
function count_lacking(board,    columns, names, c, i, count) {
	split("stock-4k minimal standard full", columns)
	split("write uneven-writes small-writes blank-reads data-reads sector-erases uneven-erases " \
	      "block-erase probe mount flashcp-full", names)
	for (c in columns)
		for (i in names)
			count += !((board, part, columns[c], names[i], "ms") in figures)
	return count
}

function count_lacking_elsewhere(    columns, names, c, i, count) {
	split("window-erase flashcp-full flashcp-half flash_erase-full flash_erase-half flash_erase-part", names)
	for (i in names)
		count += !((FAST, part, "standard", names[i], "ms") in figures)

	split("stock-4k minimal standard full", columns)
	split("sector-erases scattered-erases block-erase write read", names)
	for (c in columns)
		for (i in names)
			count += !(("cpu/40/1", part, columns[c], names[i], "cpu") in figures)
	return count + !modes
}

END {
	for (n = 1; n <= part_count; n++) {
		part = parts[n]
		fast_targets()
		everyday_targets(AT_10, 10)
		everyday_targets(AT_40, 40)
		targets_at_any_width(AT_40)
		targets_at_any_width("everyday/40/2")
		targets_at_any_width("everyday/40/4")
		declared_targets(AT_10, 10)
		declared_targets(AT_40, 40)
		cpu_targets("minimal", "sector-erases")
		cpu_targets("minimal", "block-erase")
		cpu_targets("standard", "sector-erases")
		cpu_targets("standard", "block-erase")
		if (part in siblings)
			continue

		note_scattered_erases()
		target("figures lacking from the tables", 0,
		       count_lacking(AT_10) + count_lacking(AT_40) + count_lacking_elsewhere())
	}

	print "\n== The targets, each for its worst part. The first are those of the fast board.\n"
	passed = print_verdicts()
	printf "\n  %-78s %7.3f\n", "Not judged: CPU time in scattered 4 KiB erases, % of stock's", scattered
	exit !passed
}
