#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's lock-down and make-permanent, and a claim of a chip that is locked down.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_lock_down() {
	load_drivers
	load_board fh25vq80
	tool protect u-boot
	changes_nothing says 'Would lock spi0.0 down with 0x000000-0x00ffff' tool lock-down -n spi0.0
	says 'a lock-down clears SRP0' tool lock-down u-boot
	says 'lock-down: frozen until power-off, or a reset that root can send' tool status
	refuses 'frozen by lock-down' tool unprotect u-boot
	refuses 'keep_protected=env' tool protect --range env 0 4k
	changes_nothing says 'already' tool lock-down spi0.0
	power_cycle
	tool unprotect u-boot

	load_board xm25qh40b:sr1=0x84:wp=0
	refuses 'WP# pin is low' tool lock-down spi0.0
	load_board xm25qh40b:no-srp1
	refuses 'could not lock spi0.0 down' tool lock-down spi0.0
	load_board en25qh64a
	refuses 'en25qh64a has no lock-down' tool lock-down spi0.0
}

test_make_permanent() {
	load_drivers
	load_board en25qh64a
	says 'burnt:      no one-time setting' tool status
	refuses 'allow_permanent' tool make-permanent --for-good spi0.0 bottom-protection
	reads "$PARAMETERS/allow_permanent" N

	echo 1 >"$PARAMETERS/allow_permanent"
	refuses 'it has bottom-protection boot-lock-4k' tool make-permanent spi0.0 bottom
	refuses 'takes --for-good' tool make-permanent --yes spi0.0 bottom-protection
	echo yes | refuses 'not confirmed' tool make-permanent spi0.0 bottom-protection
	says 'would set' tool make-permanent --dry-run --for-good spi0.0 bottom-protection
	tool protect --range spi0.0 0x7f0000 64k
	refuses 'would change what is protected' tool make-permanent --for-good spi0.0 bottom-protection
	tool unprotect spi0.0
	unharmed 0

	echo 'for good' | says 'never again at the top' tool make-permanent spi0.0 Bottom_Protection
	burnt=1
	changes_nothing says 'already permanent' tool make-permanent spi0.0 bottom-protection
	says 'burnt:      bottom-protection' tool status
	tool status --json >said
	answers '.chips[0].permanent_settings."bottom-protection"' '"permanent"'
	says 'lock:       stored' tool protect u-boot
}

test_a_setting_that_does_not_take() {
	load_drivers allow_permanent=1
	load_board en25qh64a
	control ignore=0x01
	refuses 'could not make' tool make-permanent --for-good spi0.0 bottom-protection
	load_board xm25qh40b
	refuses 'has no one-time settings' tool make-permanent --for-good spi0.0 bottom-protection
}

test_status_shows_the_pin() {
	load_drivers
	load_board xm25qh40b:sr1=0x84
	changes_nothing says 'WP# pin:    high' tool status
	control wp=0
	changes_nothing says 'WP# pin:    low' tool status

	# Here the test would wear the register.
	load_board en25s40a:sr1=0x84
	says 'WP# pin:    not seen' tool status
	tool report >said
	same "$(sim_value nv_writes)" 0
}

test_claim_keeps_a_volatile_lock_and_a_lock_down() {
	for part in fh25vq80 xm25qh16c zb25vq128; do
		for sr2 in 0 1; do
			unload spi-nor-extra
			stock_first "$part:hz=20000000"
			control live-sr1=0x24:live-sr2=$sr2
			registers=$(sim_value live)
			tool claim --as $part spi0.0
			same "$(driver_of 0) $(sim_value live)" "spi-nor-extra $registers"
			reads "$(setting lock_down)" $sr2
			refuses 'Read-only' mtd_debug erase /dev/mtd0 0 65536
			unharmed
		done
	done
}

test_claim_puts_the_declaration_in_force() {
	stock_first fh25vq80:hz=20000000:partitions
	echo env >"$PARAMETERS/keep_protected"
	exits 1 check env
	tool claim
	tool check env
	refuses 'Read-only' mtd_debug erase /dev/mtd1 0 65536
}

run_cases
