#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack Debian packages into the cache, without installing them, and print
# the folder that holds the result.
#
#   fetch.sh source SERIES          an unpacked kernel tree
#   fetch.sh tarball SERIES         the folder that holds Debian's tarball
#   fetch.sh kernel SERIES ARCH     Debian's kernel (amd64 only) and headers
#   fetch.sh userland ARCH          busybox, mtd-utils and their libraries
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# A private state folder lets apt see other architectures, and needs no root.
apt_for() {
	local arch=$1 tool=$2 state=$CACHE/apt/$1
	shift 2

	mkdir -p "$state/lists/partial" "$state/cache"
	touch "$state/status"
	"$tool" -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
		-o Dir::State::Status="$state/status" -o APT::Architecture="$arch" \
		-o APT::Architectures="$arch" -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Acquire::Retries=3 "$@"
}

refresh_lists() {
	local stamp=$CACHE/apt/$1/refreshed

	[[ -z $(find "$stamp" -mmin -60 2>/dev/null) ]] || return 0
	step "reading Debian's $1 package lists" apt_for "$1" apt-get update
	touch "$stamp"
}

# depends ARCH PACKAGE PATTERN: the package's dependencies that match.
depends() {
	apt_for "$1" apt-cache depends --important "$2" |
		awk '/Depends:/ { print $2 }' | grep -E "$3" ||
		die "Debian has no $2 for $1; is bookworm-security in apt's sources?"
}

# unpack ARCH FOLDER PACKAGE...
unpack() {
	local arch=$1 folder=$2 deb
	shift 2

	refresh_lists "$arch"
	mkdir -p "$folder/debs"
	(cd "$folder/debs" && step "downloading $*" apt_for "$arch" apt-get download "$@")
	for deb in "$folder"/debs/*.deb; do
		step "unpacking ${deb##*/}" dpkg-deb -x "$deb" "$folder"
	done
	rm -r "$folder/debs"
}

fetch_tarball() {
	unpack amd64 "$folder" "linux-source-$1"
	mv "$folder/usr/src/linux-source-$1.tar.xz" "$folder"
	rm -r "${folder:?}/usr"
}

fetch_source() {
	local tarball

	tarball=$("$0" tarball "$1")/linux-source-$1.tar.xz
	step "unpacking Linux $1" tar -xf "$tarball" -C "$folder" --strip-components=1
}

fetch_kernel() {
	local series=$1 arch=$2 flavour=$2 headers common kbuild

	[[ $series == 6.1 ]] || flavour=$series-$arch
	refresh_lists "$arch"
	headers=$(depends "$arch" "linux-headers-$flavour" '^linux-headers-')
	common=$(depends "$arch" "$headers" '^linux-headers-')
	kbuild=$(depends "$arch" "$headers" '^linux-kbuild-')

	# Merged /usr: the packages disagree on where lib is.
	mkdir -p "$folder/usr/lib"
	unpack "$arch" "$folder" "$headers" "$common"
	unpack amd64 "$folder" "$kbuild"
	[[ $arch != amd64 ]] || unpack amd64 "$folder" "${headers/headers/image}"
	if [[ -d $folder/lib ]]; then
		cp -al "$folder/lib/." "$folder/usr/lib"
		rm -r "${folder:?}/lib"
	fi
	ln -s usr/lib "$folder/lib"

	sed -i "s| /usr/src/| $folder/usr/src/|" "$folder/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$folder/build"
	ln -s "$("$0" tarball "$series")/linux-source-$series.tar.xz" "$folder/usr/src"
}

fetch_userland() {
	unpack "$1" "$folder" busybox-static mtd-utils libc6 libgcc-s1
}

folder=$CACHE/$(IFS=-; echo "$*")
lock_cache "${folder##*/}"
if [[ ! -e $folder/.complete ]]; then
	rm -rf "$folder"
	mkdir -p "$folder"
	"fetch_$1" "${@:2}"
	touch "$folder/.complete"
fi
echo "$folder"
