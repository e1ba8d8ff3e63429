#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's status, claim and report, and the input that it takes.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_usage() {
	says 'selftest [--yes] MTD OFFSET LENGTH' tool --help
	refuses "no command is called 'bogus'" tool bogus
	refuses 'status has no option --force' tool status --force
	refuses 'no SPI NOR chip found' tool status
}

test_status() {
	load_drivers
	load_board xm25qh40b:rx=4:sr1=0x24:sr2=0x10
	changes_nothing tool status /dev/mtd2 >said
	grep 'spi0.0: xm25qh40b, ID 204013, driver spi-nor-extra' said
	grep 'read 1-1-4, program 1-1-1' said
	grep 'OTP: *open locked open' said
	grep "unique ID: *$(od -An -tx1 "$(sim unique_id)" | tr -d ' ')" said
	grep 'lock: *stored$' said
	grep -F 'u-boot       0x000000-0x00ffff |####                            | read-only, protected' said
	grep -F 'data         0x020000-0x07ffff |        ------------------------| writable' said
	refuses 'no SPI NOR chip or MTD' tool status spi7.7
}

test_status_tells_stored_from_volatile_and_frozen() {
	load_drivers
	load_board fh25vq80:live-sr1=0x04
	tool status >said
	grep 'lock: *volatile; .* leaves nothing protected' said
	grep 'u-boot .* read-only, not protected' said
	grep 'data .* partly protected' said

	load_board fh25vq80:sr1=0x04:live-sr1=0
	says 'leaves 0x0f0000-0x0fffff protected' tool status
	echo 1 >"$(setting lock_down)"
	says 'frozen until power-off' tool status

	load_board fh25vq80:sr1=0x84:wp=0
	tool status >said
	grep 'lock: *frozen' said
	grep 'frozen while the WP# pin is low' said
}

test_status_advises_claim_only_for_our_parts() {
	for part in $PARTS; do
		unload spi-nor-extra
		stock_first "$part:hz=20000000"
		# Older kernels drive no chip that they know only by its SFDP tables.
		[ "$(driver_of 0)" = spi-nor ] || continue
		says "try 'spi-nor-extra claim spi0.0'" tool status
	done

	unload spi-nor-extra
	stock_first "$(echo en25qh64 en25qa32a en25s40 m45pe40 m45pe20 w25q80bl |
		sed 's/[a-z0-9]\+/&:hz=20000000/g; s/ /,/g')"
	tool status >said
	grep -A 1 '^spi0.0' said | grep 'has the ID of a supported part'
	grep -A 1 '^spi0.5' said | grep 'not a supported part'
	lacks claim said

	unload spi-nor-extra
	tool status >said
	grep 'spi-nor-extra is not loaded' said
	lacks claim said
}

test_unsuitable_controller_is_not_claimed() {
	stock_first en25qh64a:hz=20000000:controller=intel
	unload spi-nor
	load_drivers
	same "$(driver_of 0)" spi-nor
	tool status >said
	grep 'controller cannot send' said
	lacks claim said
	refuses 'left alone' tool claim spi0.0
}

test_claim() {
	stock_first en25qh64a:hz=20000000,en25qh64:hz=20000000,w25q80bl:hz=20000000
	same "$(driver_of 0)" spi-nor
	refuses 'is not with the spi-nor-extra driver' tool protect mtd0

	exec 3</dev/mtd0ro
	refuses 'mtd0 is open in process' tool claim spi0.0
	exec 3<&-
	same "$(driver_of 0)" spi-nor

	refuses 'handed back to spi-nor' tool claim spi0.1
	refuses 'not a supported part' tool claim spi0.2
	says 'en25qh64a is now with spi-nor-extra' tool claim
	same "$(driver_of 0) $(driver_of 1) $(driver_of 2)" 'spi-nor-extra spi-nor spi-nor'
	says 'already with' tool claim SPI0.0
}

test_report_keeps_secrets_and_changes_nothing() {
	load_drivers
	for part in $PARTS; do
		load_board "$part"
		printf SECRET | flash_otp_write -u /dev/mtd1 0
		control counters=clear
		changes_nothing tool report >said
		grep -x "$part" said
		grep '^53464450' said
		grep 'BP=0' said
		grep 'page size' said
		! has unique_id || lacks "$(cat "$(setting unique_id)")" said
		lacks SECRET said
		lacks 534543524554 said
		same "$(sim_value busy_ns) $(sim_value nv_writes)" '0 0'
	done
}

test_versions_agree() {
	load_drivers
	load_board xm25qh20b
	version=$(grep -xE '[0-9]+\.[0-9]+\.[0-9]+' /sys/module/spi_nor_extra/version)
	same "$(tool --version)" "spi-nor-extra $version"
	same "$(tool report | head -n 2 | xargs)" "spi-nor-extra $version driver $version"
}

test_sizes_as_people_type_them() {
	load_drivers
	load_board xm25qh20b
	# The refusal repeats the length as it was understood.
	for size in 64KiB 64kB 64k '64 KiB' 0x00010000 0X10000 065536 "$(printf ' 65536\r')"; do
		refuses ' 65536 bytes at offset 1048576 go beyond' tool protect --range spi0.0 1M "$size"
	done
	for size in '' 1+1 0x 0x1k 1.5M -1 '6 4' 64kk "$(printf '1\n2')"; do
		refuses 'not a number' tool protect --range spi0.0 0 "$size"
	done
	for size in 4096M 0x100010000 18446744073709617152; do
		refuses 'more than any' tool protect --range spi0.0 0 "$size"
	done
	protects 0 0
}

test_devices_as_people_type_them() {
	load_drivers
	load_board xm25qh20b
	ln -s /dev/mtd0 /dev/loader
	for device in u-boot U-Boot mtd0 MTD0 0 /dev/mtd0ro /dev/mtdblock0 mtd:u-boot /dev/loader; do
		refuses 'u-boot is a read-only partition' tool update "$device" image
	done
	rm /dev/loader
	for device in '' boot '*' mtd mtd7 /dev/null; do
		refuses 'no SPI NOR chip or MTD' tool protect "$device"
	done
}

test_names_stay_text() {
	load_drivers
	load_chips xm25qh20b:busy=5,xm25qh20b:busy=5
	# shellcheck disable=SC2016 # not to be expanded, by this shell or the tool's
	name='-a  $(touch ran); `touch ran` * \n %s "boot loader"'
	mtdpart add -- /dev/mtd0 "$name" 0 0x10000
	says "$name 0x000000-0x00ffff" tool protect -- "$name"
	protects 0 0x10000
	mtdpart add /dev/mtd0 rest 0x10000 0x10000
	refuses "$name, rest)" tool protect --range spi0.0 0 0x11000
	[ ! -e ran ]

	mtdpart add /dev/mtd1 rest 0 0x10000
	refuses 'can mean several' tool protect rest
	refuses 'on different chips' tool protect mtd2 mtd4
}

run_cases
