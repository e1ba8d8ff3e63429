#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo, on Debian's two kernels.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"
# shellcheck source=tests/host/terminal.sh
. "$TOP/tests/host/terminal.sh"

# The host reads the parts from the simulator's source, and the guest asks the simulator.
test_every_part() {
	make -C "$TOP" demo >said
	grep '^Linux 6.12' said
	sed -n 's/^=\+ \([a-z0-9]*\) =.*/\1/p' said >parts
	same "$(wc -l <parts)" 6
	refuses "PART is one of $(xargs <parts) xm25qh16c" make -C "$TOP" demo PART=w25q80bl
	for text in 'identical to the image' 'u-boot is updated' '^art: protected against writes'; do
		same "$(grep -c "$text" said)" "$(wc -l <parts)"
	done
}

test_a_sibling_on_another_series() {
	says 'Linux 6.1.' make -C "$TOP" demo SERIES=6.1 PART=EN25QH128A
}

test_own_image_that_fills_the_chip() {
	head -c 262144 "$WORK/debian-6.12/vmlinuz" >'my image.bin'
	says 'an image of 262144 bytes' make -C "$TOP" demo PART=XM25QH20B IMAGE="$PWD/my image.bin"
}

test_bad_series() {
	for series in 5.15 6.0 six 6.12.1; do
		refuses 'SERIES is a Linux series from 6.1 on' make -C "$TOP" demo SERIES=$series
	done
}

test_ctrl_c_ends_the_demo() {
	start_on_terminal "make -C $TOP demo"
	on_screen '=== '
	interrupt_leaves_no_process
}

# The quotes keep what is typed apart from what the guest answers.
test_shell_survives_ctrl_c() {
	start_on_terminal "make -C $TOP shell PART=fh25vq80"
	on_screen 'guest# '
	type_keys 'sh -c "echo go""ing; exec sleep 1000"\n'
	on_screen going
	type_keys '\003'
	on_screen '\^C'
	type_keys 'echo status $?; exit\n'
	wait_until test -s status
	same "$(<status)" 0
	grep 'status 130' screen
	grep 'data  *0x020000-0x0fffff' screen
}

# No other test gives the board tool a terminal.
test_shell_takes_the_examples_of_the_manual() {
	start_on_terminal "make -C $TOP shell PART=xm25qh40b"
	on_screen 'guest# '
	type_keys 'spi-nor-extra protect u-boot env && spi-nor-extra update env env.bin >log\n'
	on_screen 'writing  *[0-9]*%'
	type_keys 'grep -c % /tmp/log | sed s/^/percents=/; spi-nor-extra selftest -y data 0 4k\n'
	on_screen 'selftest passed'
	type_keys 'spi-nor-extra otp write env 0 hex 1b5b324a; spi-nor-extra otp read env 0 text\n'
	type_keys 'spi-nor-extra backup env -; exit\n'
	wait_until test -s status
	grep 'percents=0' screen
	grep -F '\x1b[2J' screen
	grep 'is a terminal' screen
}

run_each "$0"
