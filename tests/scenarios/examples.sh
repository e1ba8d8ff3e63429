#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The examples of the manual and the man page, apart from the page of jobs.
# shellcheck source=tests/guest/examples.sh
. "$TOP/tests/guest/examples.sh"

test_readme() {
	run_page README.md
}

# The stock driver has the chip first, where it knows the part.
test_first_job_works_on_every_part_and_sibling() {
	make_files
	split_page README.md
	job=$(grep -l keep_protected ./*.sh)
	load mtd
	load spi-nor
	for part in $PARTS $SIBLINGS; do
		load_chips "$part:busy=5:router:fill=0"
		control counters=clear
		# A user names a sibling in the same line.
		sed "s/^insmod [^ ]*/& siblings=$part/" "$job" >lines
		echo "$SIBLINGS" | grep -qw "$part" || cp "$job" lines
		run_lines lines

		holds u-boot.bin 0
		refuses 'Read-only' flashcp env.bin /dev/mtd0
		refuses 'Read-only' flashcp env.bin /dev/mtd3
		flashcp env.bin /dev/mtd1
		unharmed
		unload spi-nor-sim
		unload spi-nor-extra
	done
}

test_router() {
	walk_through Documentation/router.md
}

test_upgrading() {
	run_page Documentation/upgrading.md
}

test_board() {
	run_page Documentation/board.md
}

test_protection() {
	run_page Documentation/protection.md
}

test_otp() {
	run_page Documentation/otp.md
}

test_man_page() {
	run_page tools/spi-nor-extra.8
}

run_cases
