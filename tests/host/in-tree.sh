#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Adding the driver to a kernel tree, directly and as a patch.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

test_second_run_changes_nothing() {
	for series in 6.1 6.12; do
		small_tree $series $series
		make -C "$TOP" in-tree KSRC="$PWD/$series" WITH_SIM=1
		before=$(fingerprint $series)
		make -C "$TOP" in-tree KSRC="$PWD/$series" WITH_SIM=1
		same "$(fingerprint $series)" "$before"
	done
}

test_patch_is_the_same_change() {
	for series in 6.1 6.12; do
		small_tree $series patched-$series
		small_tree $series direct-$series
		before=$(fingerprint patched-$series)
		make -C "$TOP" patch KSRC="$PWD/patched-$series" OUT="$PWD"
		same "$(fingerprint patched-$series)" "$before"

		patch -d patched-$series -p1 -F0 <spi-nor-extra.patch
		make -C "$TOP" in-tree KSRC="$PWD/direct-$series"
		diff -r patched-$series direct-$series
		refuses 'has the driver already' make -C "$TOP" patch KSRC="$PWD/direct-$series" OUT="$PWD"
	done
}

test_failure_leaves_the_tree_alone() {
	tree_without_an_anchor tree
	before=$(fingerprint tree)
	refuses 'core.c of Linux 6.12' make -C "$TOP" in-tree KSRC="$PWD/tree"
	same "$(fingerprint tree)" "$before"
	refuses 'pass KSRC=' make -C "$TOP" in-tree
}

# The module build covers 6.12's hooks with the driver there; this, without it.
test_6_12_builds_with_the_option_off() {
	small_tree 6.12 tree
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	echo 'obj-m := core.o' >tree/drivers/mtd/spi-nor/Kbuild
	make -C "$WORK/uml/kernel" ARCH=um M="$PWD/tree/drivers/mtd/spi-nor" KCFLAGS=-Werror core.o
	same "$(nm tree/drivers/mtd/spi-nor/core.o | grep -c ' U snx_')" 0
}

run_each "$0"
