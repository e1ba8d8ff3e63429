# SPDX-License-Identifier: GPL-2.0
# Print each part's figures beside the stock driver's. The siblings count only in the targets.

# The text of a cell, unless one of the figures that went into it is lacking.
function cell(text) {
	if (lacking)
		text = "-"
	lacking = 0
	return sprintf(" %19s", text)
}

function heading(title, columns,    names, count, i) {
	printf "\n%-36s", title
	count = split(columns, names)
	for (i = 1; i <= count; i++)
		printf "%s", cell(names[i])
	print ""
}

function against_limit(board, column, name) {
	return cell(sprintf("%.2f (%.3fx)", ms(board, column, name), times_limit(board, column, name)))
}

function fast_row(title, board, name) {
	printf "  %-34s", title
	printf "%s", cell(sprintf("%.2f", get(board, "standard", name, "limit")))
	printf "%s", against_limit(board, "standard", name)
	printf "%s", against_limit(board, "stock-4k", name)
	print against_limit(board, "stock-64k", name)
}

function bus_percent(column,    bus) {
	bus = get(FAST, column, "window-erase", "bus")
	return cell(sprintf("%.2f", 100 * bus / ms(FAST, column, "window-erase")))
}

function fast_table() {
	heading(part, "limit standard stock-4k stock-64k")
	fast_row("erase 256 KiB", FAST, "window-erase")
	printf "  %-34s%s", "bus busy meanwhile, %", cell("")
	print bus_percent("standard") bus_percent("stock-4k") bus_percent("stock-64k")
	fast_row("4 KiB read in a 192 KiB erase", FAST, "latency")
	fast_row("program 256 KiB, quad bus", "fast/104/4", "program")
	fast_row("read 64 KiB, one line", FAST, "read")
	fast_row("read 64 KiB, two lines", "fast/104/2", "read")
	fast_row("read 64 KiB, four lines", "fast/104/4", "read")
	fast_row("flashcp 256 KiB, full", FAST, "flashcp-full")
	fast_row("flashcp 256 KiB, half empty", FAST, "flashcp-half")
	fast_row("flash_erase 256 KiB, full", FAST, "flash_erase-full")
	fast_row("flash_erase 256 KiB, half empty", FAST, "flash_erase-half")
	fast_row("flash_erase 64 KiB of a partition", FAST, "flash_erase-part")
}

function against_stock(board, column, name, requests) {
	return cell(sprintf("%.3f (%.3fx)", ms(board, column, name) / requests,
			    times_stock(board, column, name)))
}

# The time of one of so many requests.
function everyday_row(title, board, name, requests) {
	printf "  %-34s", title
	printf "%s", cell(sprintf("%.3f", ms(board, "stock-4k", name) / requests))
	printf "%s", against_stock(board, "minimal", name, requests)
	printf "%s", against_stock(board, "standard", name, requests)
	printf "%s", against_stock(board, "full", name, requests)
	print against_stock(board, "stock-64k", name, requests)
}

function everyday_table(board, clock) {
	heading(part ", " clock, "stock-4k minimal standard full stock-64k")
	everyday_row("64 KiB write", board, "write", 1)
	everyday_row("the same, chip's times +-20%", board, "uneven-writes", 1)
	everyday_row("64-byte write", board, "small-writes", SMALL_REQUESTS)
	everyday_row("256-byte read of blank flash", board, "blank-reads", SMALL_REQUESTS)
	everyday_row("256-byte read of data", board, "data-reads", SMALL_REQUESTS)
	everyday_row("4 KiB erase", board, "sector-erases", 16)
	everyday_row("the same, chip's times +-20%", board, "uneven-erases", 16)
	everyday_row("64 KiB erase", board, "block-erase", 1)
	everyday_row("probe", board, "probe", 1)
	everyday_row("mount a half-full 256 KiB JFFS2", board, "mount", 1)
	everyday_row("flashcp 256 KiB", board, "flashcp-full", 1)
}

function load_cell(column, name,    mib) {
	mib = get(AT_40, column, name, "bytes") / MIB
	return cell(sprintf("%6.0f %6.0f %6.0f %6.0f ", cpu_ms(column, name) / mib,
			    get(AT_40, column, name, "bus") / mib,
			    get(AT_40, column, name, "wakeups") / mib,
			    get(AT_40, column, name, "operations") / mib))
}

function load_row(title, name) {
	printf "  %-24s", title
	print load_cell("stock-4k", name) load_cell("minimal", name) \
	      load_cell("standard", name) load_cell("full", name)
}

function load_table() {
	printf "\n%-26s %27s  %27s  %27s  %27s\n", part, "stock-4k", "minimal", "standard", "full"
	load_row("4 KiB erases, in order", "sector-erases")
	load_row("4 KiB erases, scattered", "scattered-erases")
	load_row("64 KiB erases", "block-erase")
	load_row("64 KiB writes", "write")
	load_row("64 KiB reads", "read")
}

END {
	for (n = 1; n <= part_count; n++)
		if (!(parts[n] in siblings))
			tabled[++tabled_count] = parts[n]

	print "The chips are simulated, and times are in ms. stock-4k and stock-64k are the stock driver"
	print "with sectors of that size. A dash is a job that a driver cannot do, or gets wrong."

	print "\n== The fast board: 104 MHz, 2 us an operation, quad_program=1 (x the limit)"
	for (n = 1; n <= tabled_count; n++) {
		part = tabled[n]
		fast_table()
	}
	print "\nBus time that the modes we do not enter would save on a 1-4-4 read:"
	printf "%s", modes

	print "\n== Everyday boards: one line, 20 us an operation (x stock-4k)"
	for (n = 1; n <= tabled_count; n++) {
		part = tabled[n]
		everyday_table(AT_10, "10 MHz")
		everyday_table(AT_40, "40 MHz")
	}

	print "\n== For each MiB at 40 MHz: CPU ms, bus ms (which the CPU spins), wake-ups, operations"
	for (n = 1; n <= tabled_count; n++) {
		part = tabled[n]
		load_table()
	}
}
