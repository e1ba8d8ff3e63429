# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building modules for a guest, and booting it. Everything goes under out/.
# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

WORK=$TOP/out
GUEST_TIMEOUT=${GUEST_TIMEOUT:-1200}

# build_modules NAME KDIR [MAKE-ARGUMENT...]: into $WORK/NAME, with the stock
# modules that the guest needs beside them. A warning is an error.
build_modules() {
	local name=$1 kdir=$2
	shift 2

	mkdir -p "$WORK/$name"
	ln -sfn "$kdir" "$WORK/$name/kernel"
	step "building the modules for $name" make -C "$TOP" -j"$(nproc)" modules \
		OUT="$WORK/$name" KDIR="$kdir" KCPPFLAGS=-Werror KBUILD_MODPOST_WARN= "$@"
	if [[ -s $kdir/modules.order ]]; then
		sed "s|^|$kdir/|; s|\.k\?o$|.ko|" "$kdir/modules.order" | xargs cp -t "$WORK/$name"
	fi
}

# build_tool TARGET [MAKE-ARGUMENT...]: into $WORK/tools-TARGET, which a guest sees in
# place of tools/. The one there is the user's, and may be for any board. In a
# subshell, so that the lock goes with it.
build_tool() (
	folder=$WORK/tools-$1 target=()

	mkdir -p "$folder"
	exec {lock}<"$folder"
	flock "$lock"
	case $1 in
	amd64)
		need_packages build-essential
		;;
	musl)
		need_packages build-essential musl-tools
		target=(CC=musl-gcc STATIC=1)
		;;
	armhf)
		need_packages gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
		target=(CC=arm-linux-gnueabihf-gcc)
		;;
	mips)
		need_packages gcc-mips-linux-gnu libc6-dev-mips-cross
		target=(CC=mips-linux-gnu-gcc STATIC=1)
		;;
	esac
	cp -pu "$TOP/tools/spi-nor-extra.8" "$folder"
	step "building the board tool for $1" make -C "$TOP/tools" O="$folder" "${target[@]}" "${@:2}"
)

# prepare_uml NAME KERNEL [MAKE-ARGUMENT...]
prepare_uml() {
	local kdir

	need_packages kmod mtd-utils busybox-static
	kdir=$("$TOP/scripts/guest-kernel.sh" "$2")
	build_modules "$1" "$kdir" ARCH=um "${@:3}"
	build_tool amd64
}

# UML signals its whole process group as it halts, so it gets one of its own. Ctrl-C
# does not reach that group, and is passed on.
run_uml() (
	setsid -w timeout -k 5 "$GUEST_TIMEOUT" "$@" </dev/null &
	trap 'kill $!' HUP INT TERM
	wait $!
)

# boot_uml NAME SCRIPT [KERNEL-ARGUMENT...]: on the host's files, read-only. Only
# sleeps and delays advance the clock, unless CLOCK is "skipping" or "real".
# UML's own default for root= is a block device, for which 6.1 mounts no hostfs.
boot_uml() {
	local modules=$WORK/$1 script=$2 clock=(time-travel=inf-cpu)
	shift 2

	[[ ${CLOCK:-} != skipping ]] || clock=(time-travel)
	[[ ${CLOCK:-} != real ]] || clock=()
	run_uml "$modules/kernel/linux" mem=384M "${clock[@]}" uml_dir="$WORK" \
		root=/dev/root rootfstype=hostfs ro con=null con0=null,fd:1 printk.devkmsg=on \
		init="$TOP/tests/guest/init" TOP="$TOP" MODULES="$modules" \
		TOOLS="$WORK/tools-amd64" SCRIPT="$script" "$@" | cat
}

# new_root FOLDER ARCH MODULES: busybox, mtd-utils, our scripts, the tool and the modules.
new_root() {
	local root=$1 userland base

	userland=$("$TOP/scripts/fetch.sh" userland "$2")
	rm -rf "$root"
	mkdir -p "$root"/{dev,proc,sys,run,etc,modules,snx/tools,usr/sbin}
	# Debian 13's packages have bin and lib under usr.
	base=$userland
	[[ -d $base/bin ]] || base=$userland/usr
	cp -a "$base"/{bin,lib*} "$root"
	rm -rf "$root"/lib/*/gconv
	cp -a "$userland"/usr/sbin/{flash*,mtd*} "$root/usr/sbin"
	ln -s busybox "$root/bin/sh"
	cp -a "$TOP"/{VERSION,scripts,tests} "$root/snx"
	cp "$WORK/tools-$2"/spi-nor-extra{,.8} "$root/snx/tools"
	cp "$3"/*.ko "$root/modules"
	ln -s snx/tests/guest/init "$root/init"
}

# pack_root FOLDER: into FOLDER.cpio.
pack_root() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0) >"$1.cpio"
}

# prepare_debian SERIES: the modules and a root folder, for Debian's own kernel.
prepare_debian() {
	local name=debian-$1 kernel module

	need_packages build-essential libelf-dev pahole xz-utils cpio qemu-system-x86
	kernel=$("$TOP/scripts/fetch.sh" kernel "$1" amd64)
	build_modules "$name" "$kernel/build"
	build_tool amd64
	for module in "$kernel"/lib/modules/*/kernel/drivers/mtd/{mtd,mtd_blkdevs,mtdblock,spi-nor/spi-nor}.ko*; do
		xz -dcf "$module" >"$WORK/$name/$(basename "$module" .xz)"
	done
	ln -sf "$kernel"/boot/vmlinuz-* "$WORK/$name/vmlinuz"
}

# With GUEST_SERIAL=mon:stdio, Ctrl-C goes to the guest instead of ending QEMU.
run_qemu() {
	timeout --foreground -k 5 "$GUEST_TIMEOUT" "$@" -m "${GUEST_MEMORY:-256}" -nodefaults \
		-display none -serial "${GUEST_SERIAL:-stdio}" -no-reboot
}

GUEST_ARGUMENTS='panic=-1 printk.devkmsg=on TOP=/snx MODULES=/modules'

# boot_debian SERIES ROOT SCRIPT [KERNEL-ARGUMENT...]: on a busy host, the kernel's
# check of its timer fails, and it panics.
boot_debian() {
	pack_root "$2"
	run_qemu qemu-system-x86_64 -kernel "$WORK/debian-$1/vmlinuz" -initrd "$2.cpio" \
		-append "console=ttyS0 no_timer_check $GUEST_ARGUMENTS SCRIPT=$3 ${*:4}"
}
