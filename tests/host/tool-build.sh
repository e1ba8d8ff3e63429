#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Building and installing the board tool with the compiler and flags of the board.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

FOR_ARM=CROSS_COMPILE=arm-linux-gnueabihf-

# Optimising would only take longer.
ours() {
	make -s -C "$TOP" OUT="$PWD" CFLAGS=-O0 "$@"
}

# is_for MACHINE FILE
is_for() {
	readelf -h "$2" | grep "Machine: .*$1\$"
}

test_compiler_and_flags_are_honoured() {
	ours tool CC=arm-linux-gnueabihf-gcc CFLAGS=-g LDFLAGS=-Wl,-rpath,/opt/board
	is_for ARM tools/spi-nor-extra
	says .debug_info readelf -S tools/spi-nor-extra
	says /opt/board readelf -d tools/spi-nor-extra
	same "$(readelf -d tools/spi-nor-extra | grep -o 'lib[a-z_]*\.so' | xargs)" libc.so

	# As build systems pass them. Nothing of the last build may be left.
	CC=mips-linux-gnu-gcc CFLAGS=-O0 LDFLAGS=-s make -C "$TOP" OUT="$PWD" tool STATIC=1
	says 'big endian' readelf -h tools/spi-nor-extra
	says 'no dynamic section' readelf -d tools/spi-nor-extra
	says 'no symbols' nm tools/spi-nor-extra
}

test_a_board_gets_the_tool_that_was_built_for_it() {
	ours tool $FOR_ARM
	ours install-tools DESTDIR="$PWD/board"
	is_for ARM board/usr/local/sbin/spi-nor-extra

	ours install-tools DESTDIR="$PWD/board" CROSS_COMPILE=mips-linux-gnu-
	is_for 'MIPS R3000' board/usr/local/sbin/spi-nor-extra

	ours install-tools PREFIX="$PWD/here" MODPROBE_D="$PWD/here" INIT_SYSTEM=none
	here/sbin/spi-nor-extra --version
}

test_a_relative_root_is_taken_from_the_top_folder() {
	ours install-tools DESTDIR="$(realpath --relative-to="$TOP" .)/my root"
	'my root/usr/local/sbin/spi-nor-extra' --version
}

# With LLVM=1, kbuild finds the target from ARCH alone.
test_no_tool_is_built_for_the_wrong_machine() {
	cp "$WORK/arm/spi-nor-extra.ko" .
	says 'gcc is for another machine than the module' ours --old-file=modules all
	[[ ! -e tools/spi-nor-extra ]]

	# A board's programs need not be for the machine that its kernel is for.
	ours --old-file=modules all CC=mips-linux-gnu-gcc
	is_for 'MIPS R3000' tools/spi-nor-extra
}

test_a_tool_that_was_asked_for_is_not_left_out() {
	refuses 'No such file' ours tool CC='gcc -nostdinc'
	refuses 'No such file' ours install-tools CC='gcc -nostdinc' DESTDIR="$PWD/root"
	[[ ! -e root ]]
}

run_each "$0"
