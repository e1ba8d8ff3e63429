#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Build the DKMS package.
#
#   make-deb.sh FOLDER
set -eu
umask 022

top=$(cd "$(dirname "$0")/.." && pwd)
version=$(sed -n 's/^PACKAGE_VERSION=//p' "$top/dkms.conf")
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
source=$root/usr/src/spi-nor-extra-$version
doc=$root/usr/share/doc/spi-nor-extra-dkms

mkdir -p "$source/scripts" "$doc" "$root/DEBIAN" "$1"
chmod 755 "$root"
(
	cd "$top"
	cp -R dkms.conf Kconfig Makefile drivers include "$source"
	cp scripts/stage.sh scripts/hook-core.sh scripts/Kbuild.staged "$source/scripts"
	cp -R README.md Documentation dts-examples "$doc"
	cp COPYING "$doc/copyright"
	make -s install-tools DESTDIR="$root" PREFIX=/usr MODPROBE_D=/lib/modprobe.d >/dev/null
)
for file in control postinst prerm; do
	sed "s/@VERSION@/$version/" "$top/packaging/debian/$file" >"$root/DEBIAN/$file"
done
chmod 755 "$root/DEBIAN/postinst" "$root/DEBIAN/prerm"
dpkg-deb --root-owner-group --build "$root" "$1/spi-nor-extra-dkms_${version}_all.deb"
