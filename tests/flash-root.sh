#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Add the driver to a copy of the ARM guest's kernel tree, and boot that kernel
# with its root file system on a simulated chip.
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/guests.sh"

FIRMWARE_OFFSET=$((0x50000))	# as in dts-examples/en25qh64a-router.dtsi

scratch_root
cd "$root"
cp -a "$WORK/arm/kernel/." linux
make -C "$TOP" in-tree KSRC="$root/linux" WITH_SIM=1
linux/scripts/config --file linux/.config -e MTD_SPI_NOR_EXTRA -e SPI_NOR_SIM \
	-d MTD_SPI_NOR_USE_4K_SECTORS
make -s -C linux "${ARM[@]}" olddefconfig zImage

new_root files armhf "$WORK/arm"
rm -r files/lib/arm-linux-gnueabihf files/modules/*
mkfs.jffs2 --root=files --eraseblock=64KiB --little-endian --squash --output=root.jffs2

# The initramfs has no init: it only hands the simulator its image.
mkdir -p initramfs/lib/firmware
head -c $FIRMWARE_OFFSET /dev/zero | cat - root.jffs2 >initramfs/lib/firmware/flash.bin
pack_root initramfs
"$TREES/build.sh" "$WORK/arm/virt.dts" board.dtb "$TREES"/{mistakes,flash-root}.dtsi

boot_arm linux/arch/arm/boot/zImage "$GUEST_ARGUMENTS SCRIPT=tests/scenarios/flash-root.sh \
	root=mtd:firmware rootfstype=jffs2 rw init=/init spi_nor_extra.no_wp=1 \
	spi_nor_extra.keep_protected=boot" \
	-initrd initramfs.cpio -dtb board.dtb
