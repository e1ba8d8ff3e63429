# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tests' guests: what each needs built, and how a job runs in it.
# shellcheck source=scripts/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/guest.sh"

WITH_KUNIT=CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST=m
OTHER_CHOICES="KCFLAGS=-include $TOP/tests/configs/other-choices.h"
ARM=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)
TREES=$TOP/tests/device-trees
RELEASE_0_2_0=a6f38b05a2c761cc9b8be6a39d0fa6d04bd84ed8

# build_helper SOURCE OUTPUT [COMPILER...]
build_helper() {
	local compiler=("${@:3}")

	mkdir -p "${2%/*}"
	"${compiler[@]:-gcc}" -O2 -Wall -Wextra -Werror -o "$2" "$1"
}

prepare_for_uml() {
	prepare_uml uml uml $WITH_KUNIT
}

prepare_for_tools() {
	local helper

	need_packages build-essential device-tree-compiler flashrom jq u-boot-tools libubootenv-tool
	for helper in at-step cut-power junk-ioctls updaters; do
		build_helper "$TOP/tests/helpers/$helper.c" "$WORK/helpers/$helper"
	done
	"$TREES/build.sh" "$TREES/empty.dts" "$WORK/uml.dtb" "$TREES/mistakes.dtsi"
}

prepare_for_old_script() {
	need_packages git
	mkdir -p "$WORK/helpers"
	git -C "$TOP" show $RELEASE_0_2_0:tools/spi-nor-extra >"$WORK/helpers/spi-nor-extra-0.2.0" ||
		die "this test needs the project's git history"
}

prepare_for_uml_64k() {
	prepare_uml uml-64k uml "$OTHER_CHOICES"
}

prepare_for_uml_kasan() {
	prepare_uml uml-kasan uml-kasan $WITH_KUNIT
}

# add_bare_tree BUILD: without any device tree, a core that switches on the chip's
# supply finds none and gives up, the stock driver's too.
add_bare_tree() {
	need_packages device-tree-compiler
	dtc -q -o "$WORK/$1/bare.dtb" "$TREES/empty.dts"
}

prepare_for_uml_newest() {
	prepare_uml uml-newest uml-newest $WITH_KUNIT
	add_bare_tree uml-newest
}

# The options that only make a guest smaller, or that some kernels lack, may differ.
check_own_kernel() {
	local missing

	[[ -x $TEST_KDIR/linux && -r $TEST_KDIR/.config ]] ||
		die "$TEST_KDIR holds no built UML kernel. Documentation/testing.md says how to build one."
	missing=$(grep -h '^CONFIG.*=[ym]$' "$TOP"/tests/configs/{common,uml}.config \
		"$TOP/kunit/.kunitconfig" | grep -vE 'EXPERT|OPTIMIZE_FOR_SIZE|PROC_SYSCTL' |
		grep -vxFf "$TEST_KDIR/.config" | xargs) || true
	grep -qx CONFIG_SYSCTL=y "$TEST_KDIR/.config" || missing+="${missing:+ }CONFIG_SYSCTL=y"
	[[ -z $missing ]] || die "the kernel in $TEST_KDIR lacks $missing. Set that and rebuild it."
}

prepare_for_uml_own() {
	check_own_kernel
	need_packages build-essential kmod mtd-utils busybox-static
	# What was built for another kernel would otherwise be loaded into this one.
	[[ $(readlink "$WORK/uml-own/kernel") == "$TEST_KDIR" ]] || rm -rf "$WORK/uml-own"
	build_modules uml-own "$TEST_KDIR" ARCH=um $WITH_KUNIT
	build_tool amd64
	add_bare_tree uml-own
}

prepare_for_uml_coverage() {
	prepare_uml uml-coverage uml $WITH_KUNIT SNX_COVERAGE=1
	rm -rf "$WORK/coverage"
	mkdir "$WORK/coverage"
}

prepare_for_debian_6_1() {
	prepare_debian 6.1
}

prepare_for_debian_6_12() {
	prepare_debian 6.12
}

prepare_for_arm() {
	local kdir

	need_packages qemu-system-arm device-tree-compiler cpio mtd-utils
	kdir=$("$TOP/scripts/guest-kernel.sh" arm)
	build_modules arm "$kdir" "${ARM[@]}" $WITH_KUNIT
	build_tool armhf
	build_helper "$TOP/tests/helpers/tool-init.c" "$WORK/arm/tool-init" arm-linux-gnueabihf-gcc
	"$TOP/scripts/fetch.sh" userland armhf >/dev/null

	qemu-system-arm -M virt,dumpdtb="$WORK/arm/virt.dtb" -m 256 -nodefaults -display none 2>/dev/null
	dtc -q -o "$WORK/arm/virt.dts" "$WORK/arm/virt.dtb"
	"$TREES/build.sh" "$WORK/arm/virt.dts" "$WORK/arm/board.dtb" "$TREES/mistakes.dtsi"
}

prepare_for_mips() {
	local kdir init

	need_packages qemu-system-mips libc6-dev-mips-cross cpio
	kdir=$("$TOP/scripts/guest-kernel.sh" mips)
	build_modules mips "$kdir" ARCH=mips CROSS_COMPILE=mips-linux-gnu- $WITH_KUNIT
	build_tool mips
	for init in kunit-init tool-init; do
		build_helper "$TOP/tests/helpers/$init.c" "$WORK/mips/root/$init" mips-linux-gnu-gcc -static
	done
	cp "$WORK"/mips/*.ko "$WORK/tools-mips/spi-nor-extra" "$WORK/mips/root"
	pack_root "$WORK/mips/root"
}

prepare_for_musl() {
	build_tool musl
}

prepare_for_arm64() {
	need_packages gcc-aarch64-linux-gnu pahole
	"$TOP/scripts/fetch.sh" kernel 6.12 arm64 >/dev/null
}

prepare_for_oldest() {
	need_packages build-essential libelf-dev pahole xz-utils
	"$TOP/scripts/fetch.sh" kernel 6.1-oldest amd64 >/dev/null
}

prepare_for_compiler() {
	need_packages build-essential
}

prepare_for_lintian() {
	need_packages build-essential lintian
}

prepare_for_overlay() {
	need_packages git kmod
	mkdir -p "$WORK/overlay"
	((EUID == 0)) || sudo -v || die "the DKMS test needs root"
}

# arguments_for BUILD: a job's own come later, and override these.
arguments_for() {
	[[ $1 != uml-coverage ]] || echo COVERAGE="$WORK/coverage"
	[[ ! -e $WORK/$1/bare.dtb ]] || echo dtb="$WORK/$1/bare.dtb"
}

# kunit BUILD SUITE [KERNEL-ARGUMENT...]
kunit() {
	# shellcheck disable=SC2046 # one argument or none
	boot_uml "$1" tests/guest/kunit.sh kunit.enable=1 kunit.autorun=1 \
		kunit.filter_glob="$2" $(arguments_for "$1") "${@:3}"
}

# scenario BUILD NAME [KERNEL-ARGUMENT...]
scenario() {
	# shellcheck disable=SC2046 # one argument or none
	boot_uml "$1" "tests/scenarios/$2.sh" HELPERS="$WORK/helpers" $(arguments_for "$1") "${@:3}"
}

# with_clock CLOCK COMMAND...
with_clock() {
	CLOCK=$1 "${@:2}"
}

# with_timeout SECONDS COMMAND...
with_timeout() {
	GUEST_TIMEOUT=$1 "${@:2}"
}

# Sets $root, which goes when the job ends.
scratch_root() {
	root=$(mktemp -d "$WORK/root-XXXXXX")
	trap 'rm -rf "$root" "$root.cpio"' EXIT
}

# debian_scenario SERIES NAME
debian_scenario() {
	scratch_root
	new_root "$root" amd64 "$WORK/debian-$1"
	boot_debian "$1" "$root" "tests/scenarios/$2.sh" loglevel=7
}

# With -icount, the guest's clock counts instructions and skips ahead while it sleeps.

# boot_arm IMAGE KERNEL-ARGUMENTS [QEMU-ARGUMENT...]
boot_arm() {
	run_qemu qemu-system-arm -M virt -icount shift=2,sleep=off -rtc clock=vm \
		-kernel "$1" -append "$2" "${@:3}"
}

# arm_script SCRIPT KERNEL-ARGUMENTS [QEMU-ARGUMENT...]
arm_script() {
	scratch_root
	new_root "$root" armhf "$WORK/arm"
	pack_root "$root"
	boot_arm "$WORK/arm/kernel/arch/arm/boot/zImage" "$GUEST_ARGUMENTS SCRIPT=$1 $2" \
		-initrd "$root.cpio" "${@:3}"
}

# The tool is linked dynamically here, so the guest has a C library.
arm_tool() {
	scratch_root
	cp -a "$("$TOP/scripts/fetch.sh" userland armhf)/lib" "$root"
	cp "$WORK"/arm/{*.ko,tool-init} "$WORK/tools-armhf/spi-nor-extra" "$root"
	pack_root "$root"
	boot_arm "$WORK/arm/kernel/arch/arm/boot/zImage" 'panic=-1 rdinit=/tool-init' -initrd "$root.cpio"
}

# boot_mips INIT [KERNEL-ARGUMENT...]: with this clock, the WAIT instruction can hang.
boot_mips() {
	run_qemu qemu-system-mips -M malta -icount shift=5,sleep=off -rtc clock=vm \
		-kernel "$WORK/mips/kernel/vmlinux" -initrd "$WORK/mips/root.cpio" \
		-append "console=ttyS0 nowait panic=-1 rdinit=/$*"
}
