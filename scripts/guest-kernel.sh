#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build a guest's kernel in the cache, once for each version and config, and
# print its build folder.
#
#   guest-kernel.sh uml|uml-kasan|uml-newest|arm|mips
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

guest=$1
configs=$TOP/tests/configs
fragments=("$configs/common.config" "$TOP/kunit/.kunitconfig")
case $guest in
uml | uml-kasan)
	series=6.12 args=(ARCH=um) image=linux
	fragments+=("$configs/uml.config" "$configs/uml-full.config")
	[[ $guest == uml ]] || fragments+=("$configs/kasan.config")
	;;
uml-newest)
	series=newest args=(ARCH=um) image=linux
	fragments+=("$configs/uml.config" "$configs/newest.config")
	;;
arm)
	series=6.1 args=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-) image=zImage
	fragments+=("$configs/arm.config")
	need_packages gcc-arm-linux-gnueabihf
	;;
mips)
	series=6.12 args=(ARCH=mips CROSS_COMPILE=mips-linux-gnu-) image=vmlinux
	fragments+=("$configs/mips.config")
	need_packages gcc-mips-linux-gnu
	;;
*)
	die "no guest is called '$guest'"
	;;
esac
need_packages build-essential flex bison bc xz-utils

source=$("$TOP/scripts/fetch.sh" source "$series")
series=${source##*-}
key=$({ head -n 5 "$source/Makefile"; grep -h '^CONFIG' "${fragments[@]}"; } | sha256sum)
build=$CACHE/guest-$guest-${key:0:12}

lock_cache "guest-$guest"
if [[ ! -e $build/.complete ]]; then
	mkdir -p "$build"
	if [[ $guest == arm ]]; then
		# Built in place, so that a copy can be patched and rebuilt quickly.
		# kbuild writes to no source file, so links will do.
		step "copying Linux $series" cp -alf "$source/." "$build"
		rm "$build/.complete"
		args+=(-C "$build")
	else
		args+=(-C "$source" O="$build")
	fi

	# A later fragment overrides an earlier one.
	grep -h '^CONFIG' "${fragments[@]}" | tac | sort -s -u -t= -k1,1 >"$build/wanted.config"
	step "configuring Linux $series for $guest" \
		make "${args[@]}" KCONFIG_ALLCONFIG="$build/wanted.config" allnoconfig
	# Newer kernels have no PROC_SYSCTL: see newest.config.
	if grep -vE '=n$|PROC_SYSCTL' "$build/wanted.config" | grep -vxFf "$build/.config" >&2; then
		die "Linux $series did not take the options above"
	fi
	step "building Linux $series for $guest (once; several minutes)" \
		make "${args[@]}" -j"$(nproc)" "$image" modules
	touch "$build/.complete"
fi
echo "$build"
