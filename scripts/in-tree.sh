#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Add the driver to a kernel tree, or write that change as a patch. Running it
# again, from this release or a later one, brings our files and hooks up to date
# and changes nothing else.
#
#   in-tree.sh install KSRC [--with-sim]
#   in-tree.sh patch KSRC FILE [--with-sim]
set -eu

top=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/kernel-tree.sh
. "$top/scripts/kernel-tree.sh"

core=drivers/mtd/spi-nor
sim=drivers/spi/spi-nor-sim
header=include/linux/spi/spi-nor-sim.h
detect="include \$(srctree)/$core/extra/compat/detect.mk"

# append FILE LINE
append() {
	grep -qxF "$2" "$1" || printf '\n%s\n' "$2" >>"$1"
}

# add_folder TREE FROM TO OPTION: our files, and that option's entry in Kconfig.
add_folder() {
	rm -rf "${1:?}/$3"
	cp -R "$top/$2" "$1/$3"
	awk -v option="$4" 'NR == 1 { print } /^config / { wanted = $2 == option; gap = 1 }
		wanted && NF { if (gap) print ""; print; gap = 0 } !NF { gap = 1 }' \
		"$top/Kconfig" >"$1/$3/Kconfig"
	append "$1/${3%/*}/Kconfig" "source \"$3/Kconfig\""
}

# shellcheck disable=SC2016 # make's variables
add_to() {
	"$top/scripts/hook-core.sh" "$1/$core" "$version" in-tree
	add_folder "$1" $core $core/extra MTD_SPI_NOR_EXTRA
	write_version_h "$1/$core/extra"
	append "$1/$core/Makefile" "$detect"
	append "$1/$core/Makefile" 'include $(srctree)/drivers/mtd/spi-nor/extra/objects.mk'
	append "$1/$core/Makefile" 'spi-nor-$(CONFIG_MTD_SPI_NOR_EXTRA) += $(snx-objects)'

	# A simulator that is there already must stay in step with the driver.
	[ "$with_sim" = --with-sim ] || [ -d "$1/$sim" ] || return 0
	add_folder "$1" $sim $sim SPI_NOR_SIM
	append "$1/$sim/Makefile" "$detect"
	append "$1/drivers/spi/Makefile" 'obj-$(CONFIG_SPI_NOR_SIM) += spi-nor-sim/'
	cp "$top/$header" "$1/$header"
}

# Not what kbuild has made there.
files_that_we_change() (
	generated=$(sed -n "s|^clean-files += |$core/|p" "$top/$core/objects.mk")
	cd "$ksrc"
	for path in $core/core.c $core/sfdp.c $core/Kconfig $core/Makefile drivers/spi/Kconfig \
		drivers/spi/Makefile $header $core/extra $sim; do
		[ ! -e "$path" ] || find -H "$path" ! -type d ! -name '.*'
	done | grep -vE '\.(o|ko|a|mod|mod\.c|order|gcno|dwo)$' | grep -vxF "$generated"
)

# Everything is first done on a copy, so that a failure leaves the tree as it was.
make_copies() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	mkdir -p "$scratch/a/include/linux/spi"
	files_that_we_change | while read -r path; do
		mkdir -p "$scratch/a/${path%/*}"
		cat "$ksrc/$path" >"$scratch/a/$path"
	done
	cp -R "$scratch/a" "$scratch/b"
	add_to "$scratch/b"
}

# diff_file PATH: git and patch both take /dev/null for a file that comes or goes.
diff_file() {
	old=a/$1 new=b/$1
	[ -e "$old" ] || old=/dev/null
	[ -e "$new" ] || new=/dev/null
	diff -u -L "$old" -L "$new" "$old" "$new" || [ $? = 1 ]
}

# "git am" needs one. It is whoever makes the patch.
author() {
	identity=$(git -C "$ksrc" var GIT_AUTHOR_IDENT 2>/dev/null) ||
		identity="spi-nor-extra <$(id -un)@$(uname -n)>"
	echo "${identity%>*}>"
}

write_patch() {
	diff -qr "$scratch/a" "$scratch/b" >/dev/null &&
		die "$ksrc has the driver already. Pass a KSRC without it."
	{
		cat <<-END
		From: $(author)
		Subject: [PATCH] mtd: spi-nor: add the spi-nor-extra driver

		Add full support for six Eon, XMC and Fentech parts, behind
		CONFIG_MTD_SPI_NOR_EXTRA. Made for Linux $version.

		Upstream-Status: Pending
		---
		END
		cd "$scratch"
		find a b -type f | cut -c 3- | LC_ALL=C sort -u | while read -r path; do
			diff_file "$path"
		done
	} >"$1"
	echo "Wrote $1. Apply it with -p1, and set CONFIG_MTD_SPI_NOR_EXTRA=y."
}

# remove_stale FILE: with what was built from it, and its folder if that is then empty.
remove_stale() {
	rm "$1"
	case $1 in
	*.c) rm -f "${1%.c}.o" "${1%/*}/.$(basename "$1" .c).o.cmd" ;;
	esac
	rmdir "${1%/*}" 2>/dev/null || true
}

# Files that are up to date keep their times, so that nothing is rebuilt.
install_changes() {
	(cd "$scratch/b" && find . -type f) | while read -r path; do
		cmp -s "$scratch/b/$path" "$ksrc/$path" || install -D -m 644 "$scratch/b/$path" "$ksrc/$path"
	done
	(cd "$scratch/a" && find . -type f) | while read -r path; do
		[ -e "$scratch/b/$path" ] || remove_stale "$ksrc/$path"
	done
	echo "The driver is in $ksrc. Set CONFIG_MTD_SPI_NOR_EXTRA=y."
}

ksrc=${2%/}
[ -r "$ksrc/$core/core.c" ] || die "pass KSRC=<an unpacked kernel source tree>."
version=$(tree_version "$ksrc")
check_series "${version%.*}" "$ksrc" KSRC

if [ "$1" = patch ]; then
	with_sim=${4:-}
	make_copies
	write_patch "$3"
else
	with_sim=${3:-}
	make_copies
	install_changes
fi
