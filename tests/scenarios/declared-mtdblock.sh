#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Declared partitions through their block devices, which only Debian's kernel has here.
# shellcheck source=tests/guest/router.sh
. "$TOP/tests/guest/router.sh"

test_every_mtdblock() {
	declaring u-boot,art
	load mtd_blkdevs
	load mtdblock
	for layout in 1 2; do
		load_router xm25qh40b:router=$layout
		takes_only_undeclared_writes mtdblock
	done
}

run_cases
