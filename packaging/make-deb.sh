#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Build the DKMS package. DEBFULLNAME and DEBEMAIL name its maintainer.
#
#   make-deb.sh FOLDER
set -eu
umask 022

top=$(cd "$(dirname "$0")/.." && pwd)
version=$(cat "$top/VERSION")
# Debian demands an address. The project has none, so the default is a reserved one.
maintainer="${DEBFULLNAME:-The spi-nor-extra project} <${DEBEMAIL:-spi-nor-extra@packages.example}>"
date=$(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")

if ! command -v dpkg-deb >/dev/null; then
	echo "error: a .deb needs dpkg-deb. Install dpkg, or use 'dkms install .' instead." >&2
	exit 1
fi

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
source=$root/usr/src/spi-nor-extra-$version
doc=$root/usr/share/doc/spi-nor-extra-dkms
man=$root/usr/share/man/man8

# fill_in FILE: print that template of packaging/debian.
fill_in() {
	sed "s|@VERSION@|$version|; s|@DATE@|$date|; s|@SIZE@|$size|
		s|@MAINTAINER@|$(printf %s "$maintainer" | sed 's/[&|\\]/\\&/g')|" \
		"$top/packaging/debian/$1"
}

add_files() (
	cd "$top"
	cp -R --parents VERSION dkms.conf Kconfig Makefile drivers include tools \
		scripts/stage.sh scripts/hook-core.sh \
		scripts/kernel-tree.sh scripts/Kbuild.staged \
		scripts/can-build-tool.sh "$source"
	# The package is for every architecture, so its postinst builds the tool.
	make -s -C "$source/tools" clean O=.
	cp -R README.md Documentation dts-examples packaging/debian/copyright "$doc"
	make -s install-boot DESTDIR="$root" PREFIX=/usr MODPROBE_D=/usr/lib/modprobe.d \
		INIT_SYSTEM=systemd SYSTEMD_D= >/dev/null
	gzip -9n <tools/spi-nor-extra.8 >"$man/spi-nor-extra.8.gz"
)

add_control_files() {
	size=$(du -sk --apparent-size "$root/usr" | cut -f 1)
	fill_in changelog | gzip -9n >"$doc/changelog.gz"
	for file in control postinst prerm; do
		fill_in $file >"$root/DEBIAN/$file"
	done
	chmod 755 "$root/DEBIAN/postinst" "$root/DEBIAN/prerm"
	(cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum) >"$root/DEBIAN/md5sums"
}

mkdir -p "$source" "$doc" "$man" "$root/DEBIAN" "$1"
add_files
add_control_files
# A clone's modes follow its owner's umask.
chmod -R u=rwX,go=rX "$root"
dpkg-deb --root-owner-group --build "$root" "$1/spi-nor-extra-dkms_${version}_all.deb"
