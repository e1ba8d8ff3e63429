#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds that are not booted, and what the driver costs on 32-bit ARM.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

# With a compiler that is made for kernels.
test_arm64_builds_without_warnings_or_a_c_library() {
	local arguments

	kernel=$("$TOP/scripts/fetch.sh" kernel 6.12 arm64)
	arguments=(OUT="$PWD" KDIR="$kernel/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- W=1)
	mkdir bin
	printf '#!/bin/sh\nexec /usr/bin/aarch64-linux-gnu-gcc -nostdinc -nostdlib "$@"\n' \
		>bin/aarch64-linux-gnu-gcc
	chmod +x bin/*
	PATH=$PWD/bin:$PATH

	make -C "$TOP" "${arguments[@]}" >log 2>&1
	lacks warning: log
	says AArch64 readelf -h spi-nor-extra.ko
	same "$(grep -c "no C library.*'make tool CC=" log)" 1

	says 'no C library' make -C "$TOP" install DESTDIR="$PWD/root" "${arguments[@]}"
	ls root/lib/modules/*/updates/spi-nor-extra.ko*
	same "$(find . -type f -name spi-nor-extra)" ''
}

test_oldest_kernel_builds_without_warnings() {
	kernel=$("$TOP/scripts/fetch.sh" kernel 6.1-oldest amd64)
	make -C "$TOP" modules OUT="$PWD" KDIR="$kernel/build" W=1 >log 2>&1
	lacks warning: log
	says "$(basename "$(readlink "$kernel/build")" | cut -d- -f3-)" modinfo spi-nor-extra.ko
}

test_footprint_on_arm() {
	# As for a kernel that is optimised for speed, like most.
	local kbuild=(KDIR="$WORK/arm/kernel" "${ARM[@]}" CONFIG_DEBUG_FS=
		KCFLAGS="-O2 -include $PWD/off.h")

	echo '#undef CONFIG_DEBUG_FS' >off.h
	make -C "$TOP" OUT="$PWD" CONFIG_SPI_NOR_SIM=n "${kbuild[@]}"
	readelf -h tools/spi-nor-extra | grep 'Machine: *ARM$'
	same "$(arm-linux-gnueabihf-nm spi-nor-extra.ko | grep -c debugfs_create)" 0
	module=$(arm-linux-gnueabihf-size spi-nor-extra.ko | awk 'NR == 2 { print $1 + $2 }')

	# Only the module's start and the probe allocate, never a request.
	same "$(cd build/extra && arm-linux-gnueabihf-nm -Au ./*.o ./*/*.o |
		grep -E '(k[zmc]|kre|v[zm])alloc|kmemdup|kstrdup' | cut -d: -f1 | uniq | xargs)" \
		'./driver.o ./board/declaration.o ./mtd/lifetime.o ./mtd/ops.o ./mtd/otp-nvmem.o'
	cat >build/per-chip.c <<-END
	#include "extra/chip/state.h"
	char per_chip[sizeof(struct snx_chip) - sizeof(struct spi_nor) +
		      SNX_IO_SIZE + SNX_READING_SIZE];
	END
	make -C "$WORK/arm/kernel" M="$PWD/build" "${kbuild[@]}" per-chip.o
	chip=$((0x$(arm-linux-gnueabihf-nm -S build/per-chip.o | awk '/per_chip/ { print $2 }')))

	echo "footprint: $module bytes of text and data, $chip bytes a chip" >&3
	((module <= 112 * 1024 && chip <= 2048))
}

exec 3>&1

run_each "$0"
