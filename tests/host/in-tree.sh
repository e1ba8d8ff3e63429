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

test_git_am_takes_the_patch() {
	small_tree 6.12 tree
	small_tree 6.12 direct
	# Made where git knows no author.
	HOME=$PWD GIT_CONFIG_NOSYSTEM=1 make -C "$TOP" patch KSRC="$PWD/tree" OUT="$PWD" WITH_SIM=1
	git -C tree init -q
	git -C tree config user.name tester
	git -C tree config user.email tester@example.org
	git -C tree add .
	git -C tree commit -qm 'The kernel'
	git -C tree am --whitespace=error "$PWD/spi-nor-extra.patch"

	make -C "$TOP" in-tree KSRC="$PWD/direct" WITH_SIM=1
	diff -r -x .git tree direct
}

# tree_with_0_1_0 FOLDER: the hooks and the layout of that release.
tree_with_0_1_0() {
	local core=$1/drivers/mtd/spi-nor sim=$1/drivers/spi/spi-nor-sim

	small_tree 6.12 "$1"
	sed -i -e 's|^#include "core.h"|&\n#include "extra/hooks.h"|' \
		-e 's/spi_mem_driver_\(\(un\)\?register\)/snx_\1/' \
		-e 's/\tnor = devm_kzalloc/\tnor = spi_mem_get_drvdata(spimem) ?: devm_kzalloc/' \
		-e 's/= spi_nor_scan(/= snx_scan(/' \
		-e 's/= \(spi_nor_match_id\)/= snx_match(nor) ?: \1/' \
		-e 's/= \(spi_nor_hw_reset\)/= snx_owns(nor) ? 0 : \1/' "$core/core.c"
	cat >>"$core/Makefile" <<-'END'

	include $(srctree)/drivers/mtd/spi-nor/extra/objects.mk

	spi-nor-$(CONFIG_MTD_SPI_NOR_EXTRA) += $(snx-objects)
	END
	printf '\nsource "drivers/mtd/spi-nor/extra/Kconfig"\n' >>"$core/Kconfig"
	mkdir "$core/extra" "$sim"
	touch "$core"/extra/{Kconfig,objects.mk,hooks.h,compat.h,gone.c} "$sim"/{Makefile,gone.c}
}

# same_as_new TREE: but for the order of the lines that were added to the Makefile.
same_as_new() {
	small_tree 6.12 new
	make -C "$TOP" in-tree KSRC="$PWD/new" WITH_SIM=1
	sort -o {"$1","$1"}/drivers/mtd/spi-nor/Makefile
	sort -o {new,new}/drivers/mtd/spi-nor/Makefile
	diff -r "$1" new
}

test_release_0_1_0_is_updated() {
	tree_with_0_1_0 tree
	touch tree/drivers/mtd/spi-nor/extra/{gone.o,.gone.o.cmd}
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	same_as_new tree
}

test_release_0_1_0_is_updated_by_patch() {
	tree_with_0_1_0 tree
	find tree -type f -empty -exec cp "$TOP/Kconfig" {} \;
	make -C "$TOP" patch KSRC="$PWD/tree" OUT="$PWD"
	patch -d tree -p1 -F0 <spi-nor-extra.patch
	same_as_new tree
}

test_what_kbuild_made_is_left_alone() {
	small_tree 6.12 tree
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	touch tree/drivers/mtd/spi-nor/extra/{driver.o,.driver.o.cmd,part-names.h}
	before=$(fingerprint tree)
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	same "$(fingerprint tree)" "$before"
}

test_only_the_ends_of_the_range_go_by_version() {
	small_tree 6.12 tree
	sed -i 's/^VERSION = 6/VERSION = 5/' tree/Makefile
	refuses 'Pass a KSRC of Linux 6.1 or later' make -C "$TOP" in-tree KSRC="$PWD/tree"
	sed -i 's/^VERSION = 5/VERSION = 99/' tree/Makefile
	says 'warning: ' make -C "$TOP" in-tree KSRC="$PWD/tree"
	grep snx_scan tree/drivers/mtd/spi-nor/core.c
}

test_core_without_an_init_function() {
	local core=tree/drivers/mtd/spi-nor/core.c

	small_tree 6.1 tree
	sed -i '/^static int __init spi_nor_module_init/,/^module_exit/c module_spi_mem_driver(spi_nor_driver);' $core
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	same "$(grep -c '^module_driver(spi_nor_driver, snx_register, snx_unregister);' $core)" 1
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

test_patched_kernel_gets_no_second_copy() {
	local config=include/config/auto.conf

	cp -as "$(readlink "$WORK/uml/kernel")" kdir
	rm kdir/$config
	echo CONFIG_MTD_SPI_NOR_EXTRA=y | cat "$WORK/uml/kernel/$config" - >kdir/$config
	small_tree 6.12 tree
	make -C "$TOP" in-tree KSRC="$PWD/tree"
	mkdir out root
	touch out/spi-nor-extra.ko

	says 'has the driver already' make -C "$TOP" install OUT="$PWD/out" DESTDIR="$PWD/root" \
		KDIR="$PWD/kdir" KSRC="$PWD/tree" ARCH=um CONFIG_SPI_NOR_SIM=n
	same "$(find out root -name '*.ko*')" ''
	root/usr/local/sbin/spi-nor-extra --version
}

run_each "$0"
