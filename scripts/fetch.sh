#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack Debian packages into the cache, without installing them, and print
# the folder that holds the result. A folder that is complete is used as it is.
#
#   fetch.sh source SERIES          an unpacked kernel tree
#   fetch.sh tarball SERIES         the folder that holds Debian's tarball
#   fetch.sh package SERIES         the folder that holds that tarball's .deb
#   fetch.sh kernel SERIES ARCH     Debian's kernel (amd64 only), its headers and its tarball
#   fetch.sh userland ARCH          busybox, mtd-utils and their libraries
#
# A SERIES such as 6.1 is its latest release that can be downloaded, and
# 6.1-oldest is the first. "newest" is the highest series in Debian's backports,
# of which only the source can be used.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=scripts/download.sh
. "$(dirname "$0")/download.sh"

# Unpack the packages whose paths are on the standard input.
unpack() {
	local deb

	while read -r deb; do
		step "unpacking ${deb##*/}" dpkg-deb -x "$deb" "$folder"
	done
}

# download_source SERIES: from the backports, if this release of Debian does not have it.
download_source() {
	local lists=amd64 listed

	listed=$(print_lists amd64 | sed -n 's/^Package: linux-source-//p')
	[[ -z $listed ]] || grep -qxF "${1%-oldest}" <<<"$listed" || lists=backports
	download $lists source "$1" $lists
}

# Once a series is in the cache, its later releases are not downloaded.
newest_series() {
	local series deb

	series=$(print_lists backports | sed -n 's/^Package: linux-source-//p' | sort -V | tail -n 1)
	if [[ ! -e $CACHE/tarball-$series/.complete ]]; then
		deb=$(download backports source newest backports)
		series=$(dpkg-deb -f "$deb" Package)
	fi
	echo "${series##*-}"
}

fetch_package() {
	local deb

	deb=$(download_source "$1")
	ln "$deb" "$folder"
}

fetch_tarball() {
	download_source "$1" | unpack
	mv "$folder/usr/src/linux-source-${1%-oldest}.tar.xz" "$folder"
	rm -r "${folder:?}/usr"
}

fetch_source() {
	local tarball

	tarball=$("$0" tarball "$1")/linux-source-${1%-oldest}.tar.xz
	step "unpacking Linux $1" tar -I 'xz -T0' -xf "$tarball" -C "$folder" --strip-components=1
}

fetch_kernel() {
	local arch=$2 lists=amd64 headers

	[[ $arch == amd64 ]] || lists+=" $arch"
	download "$lists" kernel "$@" | unpack

	# Merged /usr: the packages disagree on where lib is.
	mkdir -p "$folder/usr/lib"
	if [[ -d $folder/lib ]]; then
		cp -al "$folder/lib/." "$folder/usr/lib"
		rm -r "${folder:?}/lib"
	fi
	ln -s usr/lib "$folder/lib"

	headers=$(cd "$folder" && echo usr/src/linux-headers-*-"$arch")
	sed -i "s| /usr/src/| $folder/usr/src/|" "$folder/$headers/Makefile"
	ln -s "$headers" "$folder/build"
}

fetch_userland() {
	download "$1" latest "$1" busybox-static mtd-utils libc6 libgcc-s1 | unpack
}

if [[ $2 == newest ]]; then
	series=$(newest_series)
	set -- "$1" "$series" "${@:3}"
fi
folder=$CACHE/$(IFS=-; echo "$*")
lock_cache "${folder##*/}"
if [[ ! -e $folder/.complete ]]; then
	rm -rf "$folder"
	mkdir -p "$folder"
	"fetch_$1" "${@:2}"
	touch "$folder/.complete"
fi
echo "$folder"
