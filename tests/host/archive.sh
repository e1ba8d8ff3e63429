#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Choosing and downloading Debian's packages, whatever state its archive is in.
#
# package-lists/ holds Debian 12's lists of 23 December 2026, cut down to the fields
# and packages that matter. Linux 6.12 was then between two uploads: its meta-packages
# named a release of which only the signed image was left, and the next release had
# only its unsigned image. The other states are those lists with packages taken out.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

V6_12=6.12.122-1~deb12u1

recorded_lists() {
	cp -R "$TOP/tests/host/package-lists" lists
}

# unlist LISTS NAME [VERSION]
unlist() {
	awk -v RS= -v ORS='\n\n' -v name="$2" -v version="${3:-}" \
		'$2 == name && (version == "" || $4 == version) { found = 1; next } 1; END { exit !found }' \
		"lists/$1" >shorter
	mv shorter "lists/$1"
}

choose() {
	"$TOP/scripts/choose-packages.sh" lists "$@"
}

# chooses 'REQUEST' 'LISTS NAME=VERSION'...
chooses() {
	# shellcheck disable=SC2086 # words
	same "$(choose $1)" "$(printf '%s\n' "${@:2}")"
}

# The version of the headers that the request gets.
release_for() {
	choose kernel "$@" | sed -n '1s/.*=//p'
}

test_stale_meta_package_and_only_an_unsigned_image() {
	recorded_lists
	grep '^Depends: linux-headers-6.12.121+deb12-amd64 ' lists/amd64
	lacks 'Package: linux-headers-6.12.121' lists/amd64
	chooses 'kernel 6.12 amd64' "amd64 linux-headers-6.12.122+deb12-"{amd64,common}=$V6_12 \
		"amd64 linux-"{kbuild-6.12.122+deb12,image-6.12.122+deb12-amd64-unsigned}=$V6_12 \
		"amd64 linux-source-6.12=$V6_12"
}

test_settled_series_takes_its_newest_release() {
	recorded_lists
	chooses 'kernel 6.1 amd64' \
		"amd64 linux-"{headers-6.1.0-59-{amd64,common},kbuild-6.1,image-6.1.0-59-amd64,source-6.1}=6.1.195-1
	unlist amd64 linux-image-6.1.0-59-amd64-unsigned
	same "$(release_for 6.1 amd64)" 6.1.195-1
}

test_release_that_lacks_any_package_is_passed_over() {
	for name in linux-{headers-6.1.0-59-common,kbuild-6.1,source-6.1}; do
		recorded_lists
		unlist amd64 "$name" 6.1.195-1
		same "$(release_for 6.1 amd64)" 6.1.176-1
		says "$name (" choose kernel 6.1 amd64
		says linux-source-6.1=6.1.176-1 choose kernel 6.1 amd64
		rm -r lists
	done
	recorded_lists
	unlist amd64 linux-image-6.1.0-59-amd64
	unlist amd64 linux-image-6.1.0-59-amd64-unsigned
	same "$(release_for 6.1 amd64)" 6.1.176-1
}

test_oldest_release_has_its_own_source_and_no_image() {
	recorded_lists
	chooses 'kernel 6.1-oldest amd64' "amd64 linux-headers-6.1.0-47-"{amd64,common}=6.1.170-3 \
		'amd64 linux-kbuild-6.1=6.1.195-1' 'amd64 linux-source-6.1=6.1.170-3'
	unlist amd64 linux-source-6.1 6.1.170-3
	same "$(release_for 6.1-oldest amd64)" 6.1.176-1
}

test_other_architecture_gets_our_kbuild() {
	recorded_lists
	chooses 'kernel 6.12 arm64' "arm64 linux-headers-6.12.122+deb12-"{arm64,common}=$V6_12 \
		"amd64 linux-"{kbuild-6.12.122+deb12,source-6.12}=$V6_12
	unlist amd64 linux-kbuild-6.12.122+deb12
	refuses 'linux-kbuild-6.12.122+deb12 is not listed for amd64' choose kernel 6.12 arm64
}

test_no_whole_release_says_what_is_missing() {
	recorded_lists
	unlist amd64 linux-image-6.12.122+deb12-amd64-unsigned
	unlist amd64 linux-source-6.12
	refuses 'no release of Linux 6.12 for amd64 can be downloaded whole' choose kernel 6.12 amd64
	for name in linux-{image-6.12.122+deb12-amd64{,-unsigned},source-6.12}; do
		refuses "$name (= $V6_12) is not listed" choose kernel 6.12 amd64
	done

	# The other flavours and the meta-package are still there.
	unlist amd64 linux-headers-6.12.122+deb12-amd64
	refuses 'no headers of Linux 6.12 for amd64. They have those of: 6.1.' choose kernel 6.12 amd64
	refuses 'no headers of Linux 6.10 ' choose kernel 6.10 amd64
}

test_listed_package_that_is_gone() {
	recorded_lists
	echo 'amd64 linux-image-6.1.0-59-amd64=6.1.195-1 404 Not Found' >lists/gone
	says linux-image-6.1.0-59-amd64-unsigned=6.1.195-1 choose kernel 6.1 amd64
	echo "amd64 linux-source-6.12=$V6_12 404 Not Found" >>lists/gone
	refuses "linux-source-6.12 $V6_12 is listed, but cannot be downloaded: 404" choose kernel 6.12 amd64
	refuses 'no source of Linux 6.12 can be downloaded' choose source 6.12 amd64
}

test_source_alone() {
	recorded_lists
	chooses 'source 6.1 amd64' 'amd64 linux-source-6.1=6.1.195-1'
	chooses 'source 6.1-oldest amd64' 'amd64 linux-source-6.1=6.1.170-3'
	chooses 'source newest backports' 'backports linux-source-7.3=7.3.4-1~bpo13+1'
	unlist backports linux-source-7.3
	says 'backports linux-source-7.2=' choose source newest backports
	refuses 'have no source of Linux 6.6' choose source 6.6 amd64
}

test_userland_falls_back_package_by_package() {
	recorded_lists
	chooses 'latest amd64 libc6 mtd-utils' 'amd64 libc6=2.36-9+deb12u15' 'amd64 mtd-utils=1:2.1.5-1'
	echo 'amd64 libc6=2.36-9+deb12u15 404 Not Found' >lists/gone
	chooses 'latest amd64 libc6 mtd-utils' 'amd64 libc6=2.36-9+deb12u14' 'amd64 mtd-utils=1:2.1.5-1'
	refuses 'busybox-static is not listed for amd64' choose latest amd64 libc6 busybox-static
}

# upload NAME VERSION FILE [DEPENDS]: to ./repository, with its version in that file.
upload() {
	local deb=repository/$1_$2.deb

	rm -rf package
	mkdir -p package/DEBIAN "package/${3%/*}"
	echo "$2" >"package/$3"
	printf '%s\n' "Package: $1" "Version: $2" 'Architecture: all' 'Maintainer: none' \
		'Description: none' ${4:+"Depends: $4"} >package/DEBIAN/control
	dpkg-deb -Znone -b package "$deb"
	{
		cat package/DEBIAN/control
		printf '%s\n' "Filename: ${deb#*/}" "Size: $(stat -c %s "$deb")" \
			"SHA256: $(sha256sum <"$deb" | cut -c 1-64)" ''
	} >>repository/Packages
}

# upload_release NUMBER: Linux 6.12.NUMBER.
upload_release() {
	local abi=6.12.$1+deb12 version=6.12.$1-1

	upload "linux-headers-$abi-amd64" "$version" "usr/src/linux-headers-$abi-amd64/Makefile" \
		"linux-headers-$abi-common (= $version), linux-kbuild-$abi"
	upload "linux-headers-$abi-common" "$version" usr/src/common
	upload "linux-kbuild-$abi" "$version" usr/lib/kbuild
	upload "linux-image-$abi-amd64-unsigned" "$version" boot/vmlinuz
	upload linux-source-6.12 "$version" usr/src/linux-source-6.12.tar.xz
}

private_archive() {
	private_apt
	export SPI_NOR_EXTRA_CACHE=$PWD/cache
	upload_release 9
	upload_release 10
}

fetch_kernel() {
	"$TOP/scripts/fetch.sh" kernel 6.12 amd64
}

# fetches VERSION: every part of the kernel is of that release.
fetches() {
	fetch_kernel
	same "$(cd cache/kernel-6.12-amd64 && cat build/Makefile usr/src/common lib/kbuild \
		boot/vmlinuz usr/src/linux-source-6.12.tar.xz | uniq)" "$1"
}

test_failed_download_leads_to_an_earlier_release() {
	private_archive
	rm repository/linux-source-6.12_6.12.10-1.deb
	says 'linux-source-6.12 6.12.10-1 is listed, but cannot be downloaded' fetch_kernel
	fetches 6.12.9-1
}

test_nothing_is_kept_from_a_failure() {
	private_archive
	mkdir away
	mv repository/linux-kbuild-* away
	refuses 'linux-kbuild-6.12.9+deb12 6.12.9-1 is listed, but cannot be downloaded: File not found' \
		fetch_kernel
	upload_release 11
	fetches 6.12.11-1
}

test_lists_that_have_gone_stale_are_read_again() {
	private_archive
	"$TOP/scripts/fetch.sh" tarball 6.12
	rm repository/*
	upload_release 11
	fetches 6.12.11-1
}

test_source_that_does_not_answer_is_named() {
	private_archive
	echo "deb [trusted=yes] file:$PWD/nowhere ./" >>sources.list
	refuses "apt said: E: Failed to fetch file:$PWD/nowhere" "$TOP/scripts/fetch.sh" kernel 6.1 amd64
}

# That release gave every kernel of a series the same tarball, and left the rest half done.
test_cache_of_release_0_2_0() {
	private_archive
	mkdir -p cache/{tarball-6.12,kernel-6.12-amd64/debs}
	echo 6.12.1-1 >cache/tarball-6.12/linux-source-6.12.tar.xz
	touch cache/tarball-6.12/.complete
	fetches 6.12.10-1

	rm -r repository cache/{apt,debs}
	fetches 6.12.10-1
	same "$(cat "$("$TOP/scripts/fetch.sh" tarball 6.12)"/*.xz)" 6.12.1-1
}

run_each "$0"
