#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's --dry-run, --json and --no-wp, and its exit statuses.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_dry_runs_change_nothing() {
	load_drivers
	load_board xm25qh20b:fill=0:sr1=0x28
	random_file image 9000
	tool otp write spi0.0 0 text A
	changes_nothing says 'Would protect 0x000000-0x03ffff (u-boot, env, data)' tool protect -n data
	changes_nothing says 'Would protect 0x000000-0x00ffff (u-boot) on spi0.0, until power-off' \
		tool unprotect --dry-run --volatile env
	changes_nothing says '0x008  42' tool otp write --dry-run spi0.0 8 text B
	changes_nothing says 'would erase' tool otp erase --dry-run --yes spi0.0 0
	changes_nothing says 'would lock' tool otp lock --dry-run --for-good spi0.0 0
	changes_nothing says 'Would store reset-pin on' tool settings --dry-run spi0.0 reset-pin on
	changes_nothing says 'would erase 0x020000-0x020fff' tool selftest --dry-run -y data 0 4k

	changes_nothing tool update --dry-run env image >said
	cat >expected <<-END
	Would change 3 erase blocks of env (/dev/mtd1), and verify:
	  protect 0x000000-0x00ffff meanwhile
	  erase   0x010000-0x012fff
	  write   0x011000-0x012327
	  write   0x010100-0x010fff
	  write   0x010000-0x0100ff
	  protect 0x000000-0x01ffff again
	Nothing was changed.
	END
	diff expected said
}

test_dry_runs_refuse_as_real_ones_do() {
	load_drivers
	load_board xm25qh20b:fill=0:sr1=0x28
	random_file image 9000
	refuses 'cannot free exactly that' tool unprotect --dry-run u-boot
	refuses 'is open in process' tool update --dry-run env image 3</dev/mtd1ro
	echo 1 >"$(setting lock_down)"
	refuses 'lock-down' tool update --dry-run env image
	refuses 'lock-down' tool unprotect --dry-run env
	refuses 'lock-down' tool otp lock --dry-run spi0.0 0
}

test_dry_run_of_claim() {
	stock_first en25qh64a:hz=20000000
	control counters=clear
	says 'would be offered to spi-nor-extra' tool claim --dry-run
	same "$(driver_of 0) $(sim_value operations)" 'spi-nor 0'
}

test_no_wp() {
	load_drivers
	load_board xm25qh20b:wp=0
	refuses 'spi-nor-extra protect --no-wp --range spi0.0 0x0 0x20000' tool protect --no-wp env
	says 'guarded by: software' tool protect --no-wp u-boot
	reads "$PARAMETERS/no_wp" N
	tool unprotect u-boot
	protects 0 0
}

test_status_in_json() {
	load_drivers
	load_chips xm25qh40b:partitions:sr1=0x24:live-sr1=0xa8:sr2=0x10,w25q80bl:hz=20000000
	exits 0 status --json
	answers '.chips[0] | [.name, .part, .jedec_id, .size, .otp_locked, .lock, .guard]' \
		'["spi0.0","xm25qh40b","204013",524288,[false,true,false],"volatile","hardware"]'
	answers '.chips[0] | [.protected.length, .stored.length, .partitions[1].offset]' \
		'[131072,65536,65536]'
	answers '[.chips[0].partitions[] | .name, .read_only, .protected]' \
		'["u-boot",true,"all","env",false,"all","data",false,"none"]'
	answers '.chips[1] | [.driver, .advice, .command]' '["spi-nor","not a supported part",null]'

	control power=off
	exits 1 status --json
	answers '[.chips[].error]' '["could not read the protection of spi0.0; see dmesg",null]'
	exits 1 status --json nothing
	answers .result '"failed"'
}

test_report_in_json() {
	load_drivers
	load_board en25qh64a
	exits 0 report --json
	answers '[.tool == .driver, .parameters.no_wp, .chips[0]["spi-nor"].partname]' \
		'[true,"N","en25qh64a"]'
	answers '.chips[0]["spi-nor"] | .sfdp[:8] + " " + .sfdp_sha256' \
		"\"53464450 $(sha256sum <"$(device_of 0)/spi-nor/sfdp" | cut -c 1-64)\""
	answers '.chips[0].dmesg | contains("en25qh64a")' true
	lacks "$(cat "$(setting unique_id)")" said
}

test_update_in_json() {
	load_drivers
	load_board xm25qh20b:fill=0:sr1=0x28
	random_file image 9000
	summary='[.result, .blocks_that_differ, .data_changed, .protection_changed]'
	exits 0 update --json --dry-run env image
	answers "$summary" '["would-update",3,false,false]'

	control fail-job=8
	exits 1 update --json env image
	answers "$summary" '["failed",3,true,false]'
	exits 0 update --json env image
	answers '[.result, .partition, .bytes, .rest_is_blank, .error]' '["updated","env",9000,false,null]'
	exits 0 update --json env image
	answers "$summary" '["unchanged",0,false,false]'

	exits 1 update --json env nowhere
	answers '[.result, .data_changed, .error]' "[\"failed\",false,\"'nowhere' is missing\"]"
	exits 2 update --json env
	answers .result '"failed"'
}

test_names_stay_text_whatever_they_hold() {
	load_drivers
	load_chips xm25qh20b:busy=5
	name=$(printf 'a"\\\033[2J\n\303\274\377')
	mtdpart add /dev/mtd0 "$name" 0 0x10000
	exits 0 status --json
	answers '.chips[0].partitions[1].name | explode' '[97,34,92,27,91,50,74,10,252,255]'
	exits 0 report --json
	answers '.mtd | contains("\u001b[2J")' true

	says "$(printf 'a"\\\\x1b[2J\\x0a\303\274\\xff')" tool protect "$name"
	printf '\033[2J' | tool otp write spi0.0 0 file -
	{ tool status; tool report; tool otp read; tool protect --range spi0.0 0 1 2>&1 || true; } >said
	lacks "$(printf '\033')" said
}

test_a_shared_name_lists_the_candidates() {
	load_drivers
	load_chips xm25qh20b:partitions,xm25qh20b:partitions
	refuses '/dev/mtd1 (0x010000-0x01ffff on spi0.0), /dev/mtd4 (0x010000-0x01ffff on spi0.1)' \
		tool protect env
}

test_exit_statuses() {
	load_drivers
	load_board xm25qh20b
	for command in --help -h help --version version 'bogus --help' otp settings 'STATUS env'; do
		# shellcheck disable=SC2086 # as typed
		exits 0 $command
	done
	for command in '' bogus 'status -x' protect 'protect --range env 0' 'update env' 'otp burn' \
		'protect --volatile --persistent env' 'unprotect --no-wp env' 'otp read env 0' \
		'otp read env 0 ascii' 'otp erase env' 'settings env reset-pin' 'selftest env 0' \
		'backup env' 'verify --force env image' 'claim --as' 'claim --as xm25qh20b'; do
		# shellcheck disable=SC2086 # as typed
		exits 2 $command
	done
	for command in 'status nothing' 'protect env' 'otp read env 768 text' 'otp erase env 0'; do
		# shellcheck disable=SC2086 # as typed
		exits 1 $command
	done
}

test_as_another_user() {
	load_drivers
	load_board xm25qh20b
	cp "$TOOL" /run/bin/copy-of-tool
	set -- /usr/bin/setpriv --reuid 65534 /run/bin/copy-of-tool
	says 'only root can see whether it is stored' "$@" status
	says 'run as root with debugfs' "$@" report
	refuses 'run this as root' "$@" protect u-boot
	refuses 'Permission denied' "$@" backup u-boot -
}

run_cases
