#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Makefile: its refusals, and where it writes.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

kdir=$(readlink "$WORK/uml/kernel")

ours() {
	make -C "$TOP" OUT="$PWD/out" "$@"
}

# A build folder with no source near it.
bare_kdir() {
	mkdir -p lone/kdir/include/{config,generated/uapi/linux}
	cp "$kdir/include/config/auto.conf" lone/kdir/include/config
	cp "$kdir/include/generated/uapi/linux/version.h" lone/kdir/include/generated/uapi/linux
}

test_missing_headers() {
	refuses 'pass KDIR=' ours KDIR="$PWD/nowhere"
}

test_source_is_found_beside_the_headers() {
	bare_kdir
	compgen -G '/usr/src/linux-source-6.12*' ||
		refuses 'linux-source-6.12), or pass KSRC=' ours KDIR="$PWD/lone/kdir"
	small_tree 6.12 linux-source-6.12
	tar -cJf lone/linux-source-6.12.tar.xz linux-source-6.12
	ours stage KDIR="$PWD/lone/kdir"
	grep snx_scan out/build/core.c
}

test_wrong_source() {
	small_tree 6.12 tree
	refuses 'has no drivers/mtd/spi-nor/core.c' ours KDIR="$kdir" KSRC="$PWD"
	refuses 'not a tarball' ours KDIR="$kdir" KSRC="$PWD/tree/Makefile"
	sed -i 's/^PATCHLEVEL = 12/PATCHLEVEL = 6/' tree/Makefile
	refuses 'Pass a KSRC of Linux 6.12' ours KDIR="$kdir" KSRC="$PWD/tree"
}

test_unsupported_kernel() {
	bare_kdir
	echo "#define LINUX_VERSION_CODE $((0x050f00))" >lone/kdir/include/generated/uapi/linux/version.h
	refuses 'is Linux 5.15. Pass a KDIR of Linux 6.1 or later' ours KDIR="$PWD/lone/kdir"
}

test_newer_kernel_is_tried() {
	bare_kdir
	echo "#define LINUX_VERSION_CODE $((0x630c00))" >lone/kdir/include/generated/uapi/linux/version.h
	small_tree 6.12 tree
	sed -i 's/^VERSION = 6/VERSION = 99/' tree/Makefile
	says 'is Linux 99.12, and the newest' ours stage KDIR="$PWD/lone/kdir" KSRC="$PWD/tree"
	grep snx_scan out/build/core.c
}

test_staging_drops_what_has_gone() {
	local folder=out/build/extra/compat

	ours stage KDIR="$kdir"
	ln -s "$TOP/drivers/mtd/spi-nor/compat/gone.c" $folder
	touch $folder/gone.o
	echo 'source_gone.o := gone.c' >$folder/.gone.o.cmd
	ours stage KDIR="$kdir"
	same "$(ls -A $folder)" "$(ls "$TOP/drivers/mtd/spi-nor/compat")"
	says "\"$(<"$TOP/VERSION")\"" cat out/build/extra/version.h
}

test_own_test_kernel_is_checked() {
	mkdir linux
	refuses 'holds no built UML kernel' ours test KDIR="$PWD/linux" SUITE=probe
	ln -s "$kdir/linux" linux
	grep -v '^CONFIG_KUNIT=' "$kdir/.config" >linux/.config
	refuses 'lacks CONFIG_KUNIT=y.' ours test KDIR="$PWD/linux" SUITE=probe
	refuses 'leave KDIR out' ours coverage KDIR="$kdir"
}

test_missing_option() {
	bare_kdir
	sed -i /CONFIG_SPI_MEM=/d lone/kdir/include/config/auto.conf
	refuses 'lacks CONFIG_SPI_MEM' ours KDIR="$PWD/lone/kdir"
}

test_missing_anchor() {
	tree_without_an_anchor tree
	refuses 'drivers/mtd/spi-nor/core.c of Linux 6.12' ours KDIR="$kdir" KSRC="$PWD/tree"
}

test_install_uninstall_and_clean() {
	local arguments=(KDIR="$kdir" KSRC="$PWD/tree" ARCH=um DESTDIR="$PWD/root") before

	small_tree 6.12 tree
	before=$(fingerprint "$kdir" tree)
	ours install "${arguments[@]}" CONFIG_SPI_NOR_SIM=n
	same "$(fingerprint "$kdir" tree)" "$before"
	ls out/spi-nor-extra.ko root/lib/modules/*/updates/spi-nor-extra.ko
	ls root/etc/modprobe.d/spi-nor-extra.conf
	root/usr/local/sbin/spi-nor-extra --version
	same "$(nm out/spi-nor-extra.ko | grep -c __ksymtab)" 0

	ours uninstall "${arguments[@]}"
	same "$(find root -name 'spi-nor-*')" ''
	ours clean
	same "$(ls out)" ''
}

test_files_of_others_are_safe() {
	mkdir -p out/build
	touch out/build/theirs
	refuses 'Pass another OUT' ours KDIR="$kdir"
	ours clean
	refuses 'a path with a blank' ours clean OUT="$PWD/out x"
	ls out/build/theirs "$WORK/uml/spi-nor-extra.ko"
}

test_help_names_every_target() {
	ours help >said
	sed -n 's/^.PHONY: //p' "$TOP/Makefile" | tr ' ' '\n' | grep -vx 'modules_install\|help' |
		xargs -I{} grep '^  {} ' said
}

test_demo_checks_its_input_first() {
	truncate -s 262145 'big image'
	refuses 'has 262145 bytes, and xm25qh20b holds 262144' ours demo PART=XM25QH20B \
		IMAGE="$PWD/big image"
	refuses 'cannot read IMAGE' ours demo IMAGE="$PWD/none"
	refuses 'PART is one of' ours demo PART=w25q80
}

run_each "$0"
