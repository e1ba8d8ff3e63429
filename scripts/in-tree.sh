#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Add the driver to a kernel tree, or write that change as a patch. Running it
# again brings our files up to date and changes nothing else.
#
#   in-tree.sh install KSRC [--with-sim]
#   in-tree.sh patch KSRC FILE [--with-sim]
set -eu

top=$(cd "$(dirname "$0")/.." && pwd)
core=drivers/mtd/spi-nor
sim=drivers/spi/spi-nor-sim
header=include/linux/spi/spi-nor-sim.h

die() {
	echo "error: $*" >&2
	exit 1
}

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
	grep -q extra/hooks.h "$1/$core/core.c" ||
		"$top/scripts/hook-core.sh" "$1/$core" "$version" in-tree
	add_folder "$1" $core $core/extra MTD_SPI_NOR_EXTRA
	append "$1/$core/Makefile" 'include $(srctree)/drivers/mtd/spi-nor/extra/objects.mk'
	append "$1/$core/Makefile" 'spi-nor-$(CONFIG_MTD_SPI_NOR_EXTRA) += $(snx-objects)'

	[ "$with_sim" = --with-sim ] || return 0
	add_folder "$1" $sim $sim SPI_NOR_SIM
	append "$1/drivers/spi/Makefile" 'obj-$(CONFIG_SPI_NOR_SIM) += spi-nor-sim/'
	cp "$top/$header" "$1/$header"
}

# Everything is first done on a copy, so that a failure leaves the tree as it was.
make_copies() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	mkdir -p "$scratch/a/include/linux/spi"
	for path in "$ksrc/$core"/core.c "$ksrc/$core"/Kconfig "$ksrc/$core"/Makefile \
		"$ksrc"/drivers/spi/Kconfig "$ksrc"/drivers/spi/Makefile "$ksrc/$header" \
		"$ksrc/$core"/extra/* "$ksrc/$sim"/*; do
		case $path in *.o | *.ko | *.a | *.mod | *.mod.c | *.order) continue ;; esac
		[ -f "$path" ] || continue
		copy=$scratch/a/${path#"$ksrc"/}
		mkdir -p "${copy%/*}"
		cat "$path" >"$copy"
	done
	cp -R "$scratch/a" "$scratch/b"
	add_to "$scratch/b"
}

write_patch() {
	diff -qr "$scratch/a" "$scratch/b" >/dev/null &&
		die "$ksrc has the driver already. Pass a KSRC without it."
	{
		cat <<-END
		Subject: [PATCH] mtd: spi-nor: add the spi-nor-extra driver

		Add full support for six Eon, XMC and Fentech parts, behind
		CONFIG_MTD_SPI_NOR_EXTRA. Made for Linux $version.

		Upstream-Status: Pending
		---
		END
		cd "$scratch"
		diff -urN a b | sed -E '/^diff /d; s/^((---|\+\+\+) [ab]\/[^\t]*)\t.*/\1/'
	} >"$1"
	echo "Wrote $1. Apply it with -p1, and set CONFIG_MTD_SPI_NOR_EXTRA=y."
}

# Files that are up to date keep their times, so that nothing is rebuilt.
install_changes() {
	(cd "$scratch/b" && find . -type f) | while read -r path; do
		cmp -s "$scratch/b/$path" "$ksrc/$path" || install -D -m 644 "$scratch/b/$path" "$ksrc/$path"
	done
	echo "The driver is in $ksrc. Set CONFIG_MTD_SPI_NOR_EXTRA=y."
}

ksrc=${2%/}
[ -r "$ksrc/$core/core.c" ] || die "pass KSRC=<an unpacked kernel source tree>."
version=$(awk '/^(VERSION|PATCHLEVEL|SUBLEVEL) =/ { v = v "." $3 } END { print substr(v, 2) }' \
	"$ksrc/Makefile")
case $version in
6.1.* | 6.12.*) ;;
*) die "$ksrc is Linux $version. Pass a KSRC of Linux 6.1 or 6.12." ;;
esac

if [ "$1" = patch ]; then
	with_sim=${4:-}
	make_copies
	write_patch "$3"
else
	with_sim=${3:-}
	make_copies
	install_changes
fi
