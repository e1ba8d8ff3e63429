#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Lay out a folder that kbuild can build: the kernel's spi-nor core with our
# hooks, and links to our files.
#
#   stage.sh KDIR KSRC FOLDER       an empty KSRC is searched for
set -eu

top=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/kernel-tree.sh
. "$top/scripts/kernel-tree.sh"

kdir=$1 ksrc=$2 stage=$3
core=drivers/mtd/spi-nor
core_files="core.c core.h debugfs.c otp.c sfdp.c sfdp.h swp.c sysfs.c"

check_kdir() {
	config=$kdir/include/config/auto.conf
	version_h=$kdir/include/generated/uapi/linux/version.h
	if [ ! -r "$config" ] || [ ! -r "$version_h" ]; then
		die "$kdir is not a prepared kernel build folder. Install the kernel's headers" \
			"(Debian: linux-headers-\$(uname -r)), or pass KDIR=<kernel build folder>."
	fi

	code=$(awk '$2 == "LINUX_VERSION_CODE" { print $3 }' "$version_h")
	series=$((code >> 16)).$((code >> 8 & 255))
	check_series "$series" "$kdir" KDIR

	for option in MODULES MTD SPI_MASTER SPI_MEM; do
		grep -q "^CONFIG_$option=[ym]" "$config" && continue
		[ $option != SPI_MEM ] || option="SPI_MEM (CONFIG_MTD_SPI_NOR selects it)"
		die "the kernel in $kdir lacks CONFIG_$option. Enable it and rebuild the kernel."
	done
	if grep -q '^CONFIG_MTD_SPI_NOR_EXTRA=y' "$config"; then
		echo "note: the kernel in $kdir has the driver already, so spi-nor-extra.ko is not" \
			"built. 'make in-tree' updates that driver, and 'make uninstall' removes a" \
			"module that was installed before." >&2
	fi
}

find_ksrc() {
	real=$(cd "$kdir" && pwd -P)
	for ksrc in "$kdir" "$kdir/source" "${kdir%/*}/source" \
		"${real%/*}/linux-source-$series" "/usr/src/linux-source-$series"; do
		[ ! -r "$ksrc/$core/core.c" ] || return 0
	done
	for ksrc in "${real%/*}" /usr/src; do
		ksrc=$ksrc/linux-source-$series.tar.xz
		[ ! -r "$ksrc" ] || return 0
	done
	die "the source of Linux $series is needed for its spi-nor core. Install it" \
		"(Debian: linux-source-$series), or pass KSRC=<source tree or tarball>."
}

# Sets $tree. Unpacking is slow, so the result is kept for the same tarball.
open_ksrc() {
	tree=$ksrc
	[ -f "$ksrc" ] || return 0

	tree=$stage/unpacked
	identity=$(stat -Lc '%n %s %Y' "$ksrc")
	[ "$(cat "$tree/identity" 2>/dev/null)" != "$identity" ] || return 0

	echo "  UNPACK  $ksrc"
	rm -rf "$tree"
	mkdir -p "$tree"
	tar -xf "$ksrc" -C "$tree" --strip-components=1 --wildcards --no-wildcards-match-slash \
		'*/Makefile' "*/$core/*" ||
		die "$ksrc is not a tarball of the kernel's source. Pass another KSRC."
	echo "$identity" >"$tree/identity"
}

check_tree() {
	[ -r "$tree/$core/core.c" ] ||
		die "$ksrc has no $core/core.c. Pass KSRC=<the kernel's full source tree or tarball>."

	version=$(tree_version "$tree")
	[ "${version%.*}" = "$series" ] ||
		die "$ksrc is Linux $version, but $kdir is Linux $series." \
			"Pass a KSRC of Linux $series."
}

# Files that have not changed keep their times, so that nothing is rebuilt.
stage_core() {
	rm -rf "$stage/hooked"
	mkdir -p "$stage/hooked"
	for file in $core_files; do
		cat "$tree/$core/$file" >"$stage/hooked/$file"
	done
	"$top/scripts/hook-core.sh" "$stage/hooked" "$version" module
	for file in $core_files; do
		cmp -s "$stage/hooked/$file" "$stage/$file" || cp "$stage/hooked/$file" "$stage"
	done
	rm -r "$stage/hooked"
}

# link_files FROM TO: kbuild writes beside the sources, so no link to a folder.
link_files() {
	mkdir -p "$stage/$2"
	find "$stage/$2" -type l -exec rm {} +
	(cd "$top/$1" && find . -type d) | while read -r folder; do
		folder=${folder#.}
		mkdir -p "$stage/$2$folder"
		find "$top/$1$folder" -maxdepth 1 ! -type d ! -name '.*' -exec sh -c \
			'ln -s "$@" "$0"' "$stage/$2$folder" {} +
	done

	# What was built from a file that has since gone.
	find "$stage/$2" -name '.*.o.cmd' | while read -r record; do
		name=${record##*/.}
		object=${record%/*}/${name%.cmd}
		if grep -q '^source_' "$record" && [ ! -e "${object%.o}.c" ]; then
			rm -f "$record" "$object" "${object%.o}.gcno"
		fi
	done
}

check_kdir
[ -n "$ksrc" ] || find_ksrc
# "make clean" removes the folder, so it must hold nothing else.
[ -e "$stage/.staged" ] || [ -z "$(ls -A "$stage" 2>/dev/null)" ] ||
	die "$stage is not empty, and not ours. Pass another OUT."
mkdir -p "$stage"
touch "$stage/.staged"
open_ksrc
check_tree
stage_core
link_files $core extra
write_version_h "$stage/extra"
link_files drivers/spi/spi-nor-sim sim
[ ! -d "$top/kunit" ] || link_files kunit kunit
ln -sfn "$top/include" "$stage/include"
ln -sf "$top/scripts/Kbuild.staged" "$stage/Kbuild"
