#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack Debian packages into the cache, without installing them, and print
# the folder that holds the result.
#
#   fetch.sh source SERIES          an unpacked kernel tree
#   fetch.sh tarball SERIES         the folder that holds Debian's tarball
#   fetch.sh kernel SERIES ARCH     Debian's kernel (amd64 only) and headers
#   fetch.sh userland ARCH          busybox, mtd-utils and their libraries
#
# A SERIES such as 6.1 is its latest release, and 6.1-oldest is the first that
# Debian still serves. "newest" is the highest series in Debian's backports,
# of which only the source can be used.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

BACKPORTS=trixie-backports
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# apt_for LISTS TOOL ARGUMENT...: LISTS is an architecture, or "backports".
# A private state folder lets apt see those, and needs no root.
apt_for() {
	local arch=$1 tool=$2 state=$CACHE/apt/$1 sources=()
	shift 2

	if [[ $arch == backports ]]; then
		arch=amd64
		sources=(-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=-)
	fi
	mkdir -p "$state/lists/partial" "$state/cache"
	touch "$state/status"
	"$tool" -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
		-o Dir::State::Status="$state/status" -o APT::Architecture="$arch" \
		-o APT::Architectures="$arch" -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Acquire::Retries=3 "${sources[@]}" "$@"
}

# The backports come from the mirror that this machine already uses.
write_backports_source() {
	local mirror

	refresh_lists amd64
	# shellcheck disable=SC2016 # apt's variable
	mirror=$(apt_for amd64 apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	[[ -n $mirror ]] || die "apt's sources name no mirror of Debian; add one"
	mkdir -p "$CACHE/apt/backports"
	echo "deb [signed-by=$KEYRING] $mirror $BACKPORTS main" >"$CACHE/apt/backports/sources.list"
}

# In a subshell, so that the lock goes with it.
refresh_lists() (
	stamp=$CACHE/apt/$1/refreshed

	lock_cache "apt-$1"
	[[ -z $(find "$stamp" -mmin -60 2>/dev/null) ]] || return 0
	[[ $1 != backports ]] || write_backports_source
	step "reading Debian's $1 package lists" apt_for "$1" apt-get update
	touch "$stamp"
)

# versions LISTS PACKAGE: those on offer, the oldest first.
versions() {
	refresh_lists "$1"
	apt_for "$1" apt-cache madison "$2" | awk '/Packages$/ { print $3 }' | sort -V
}

newest_series() {
	refresh_lists backports
	apt_for backports apt-cache pkgnames linux-source- | sed 's/.*-//' | sort -V | tail -n 1 |
		grep . || die "$BACKPORTS has no kernel source; see 'apt-get update' for what went wrong"
}

# depends ARCH PACKAGE PATTERN: the package's dependencies that match.
depends() {
	apt_for "$1" apt-cache depends --important "$2" |
		awk '/Depends:/ { print $2 }' | grep -E "$3" ||
		die "Debian has no $2 for $1; are its security updates in apt's sources?"
}

# unpack LISTS FOLDER PACKAGE...
unpack() {
	local lists=$1 folder=$2 deb
	shift 2

	refresh_lists "$lists"
	mkdir -p "$folder/debs"
	(cd "$folder/debs" && step "downloading $*" apt_for "$lists" apt-get download "$@")
	for deb in "$folder"/debs/*.deb; do
		step "unpacking ${deb##*/}" dpkg-deb -x "$deb" "$folder"
	done
	rm -r "$folder/debs"
}

fetch_tarball() {
	local package=linux-source-${1%-oldest} lists=amd64 version

	[[ -n $(versions $lists "$package") ]] || lists=backports
	version=$(versions $lists "$package" | pick_release "$1")
	[[ -n $version ]] || die "this release of Debian does not serve $package"
	unpack $lists "$folder" "$package=$version"
	mv "$folder/usr/src/$package.tar.xz" "$folder"
	rm -r "${folder:?}/usr"
}

# pick_release SERIES: from the sorted lines on the standard input.
pick_release() {
	case $1 in
	*-oldest) sed -n 1p ;;
	*) tail -n 1 ;;
	esac
}

fetch_source() {
	local tarball

	tarball=$("$0" tarball "$1")/linux-source-${1%-oldest}.tar.xz
	step "unpacking Linux $1" tar -xf "$tarball" -C "$folder" --strip-components=1
}

# headers_package SERIES ARCH
headers_package() {
	local series=${1%-oldest} meta=linux-headers-$1-$2

	if [[ $1 == *-oldest ]]; then
		apt_for "$2" apt-cache pkgnames "linux-headers-$series." |
			grep -E "^linux-headers-[0-9.-]+(\+deb[0-9]+)?-$2\$" | sort -V | pick_release "$1"
		return
	fi

	# The series that a release of Debian came with is not in the name.
	[[ -n $(versions "$2" "$meta") ]] || meta=linux-headers-$2
	depends "$2" "$meta" '^linux-headers-' | grep -F "linux-headers-$series." ||
		die "this release of Debian has no Linux $series for $2; choose another SERIES"
}

fetch_kernel() {
	local series=$1 arch=$2 headers common kbuild

	refresh_lists "$arch"
	headers=$(headers_package "$series" "$arch")
	common=$(depends "$arch" "$headers" '^linux-headers-')
	kbuild=$(depends "$arch" "$headers" '^linux-kbuild-')

	# Merged /usr: the packages disagree on where lib is.
	mkdir -p "$folder/usr/lib"
	unpack "$arch" "$folder" "$headers" "$common"
	unpack amd64 "$folder" "$kbuild"
	if [[ $arch == amd64 && $series != *-oldest ]]; then
		unpack amd64 "$folder" "${headers/headers/image}"
	fi
	if [[ -d $folder/lib ]]; then
		cp -al "$folder/lib/." "$folder/usr/lib"
		rm -r "${folder:?}/lib"
	fi
	ln -s usr/lib "$folder/lib"

	sed -i "s| /usr/src/| $folder/usr/src/|" "$folder/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$folder/build"
	ln -s "$("$0" tarball "$series")/linux-source-${series%-oldest}.tar.xz" "$folder/usr/src"
}

fetch_userland() {
	unpack "$1" "$folder" busybox-static mtd-utils libc6 libgcc-s1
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
