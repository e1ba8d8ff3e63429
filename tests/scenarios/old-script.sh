#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool of release 0.2.0, a shell script, with today's driver.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

script() {
	busybox sh "$HELPERS/spi-nor-extra-0.2.0" "$@"
}

# The script has no line for what is burnt, and draws its map to scale.
without_map() {
	sed '/^  burnt:/d; s/|.*|//'
}

test_claim_status_and_report() {
	stock_first en25qh64a:hz=20000000:partitions
	says 'spi-nor-extra 0.2.0' script --version
	says "try 'spi-nor-extra claim spi0.0'" script status
	says 'en25qh64a is now with spi-nor-extra' script claim
	same "$(script status | without_map)" "$(tool status | without_map)"
	says 'BP=0' script report
}

test_protect_and_update_on_every_part() {
	load_drivers
	random_file image 9000
	for part in $PARTS; do
		load_board "$part:fill=0"
		allow_bottom_locks
		unprotected=$(state)
		refuses '0x000000-0x01ffff (u-boot, env)' script protect env
		says 'lock:       stored' script protect u-boot env
		before=$(state)
		says 'env is updated and verified' script update env image
		holds image 65536
		same "$(state)" "$before"
		script unprotect spi0.0
		same "$(state)" "$unprotected"
		unharmed
	done
}

test_volatile_locks_and_selftest() {
	load_drivers
	load_board en25qh64a:fill=random
	says 'will not outlast a power cycle' script protect --volatile u-boot
	script unprotect u-boot
	script selftest --yes data 0x7df000 4k | grep -x 'selftest passed'
	same "$(sim_value nv_writes)" 0
}

# This part changes OTP only while nothing is protected.
test_otp() {
	load_drivers
	load_board en25qa32b:sr1=0x04
	before=$(state)
	script otp write spi0.0 0 mac 02:00:5e:10:00:01
	script otp write spi0.0 512 text SN-0042
	same "$(script otp read)" "$(tool otp read)"
	script otp erase --yes spi0.0 1
	same "$(state)" "$before"
	script otp lock --for-good spi0.0 0
	burnt=1
	same "$(script otp read spi0.0 0 mac) $(cat "$(setting otp_locked)")" '02:00:5e:10:00:01 1 0 0'
}

test_settings() {
	load_drivers
	load_board xm25qh20b
	says 'reset-pin on' script settings spi0.0 reset-pin on
	same "$(script settings)" "$(tool settings)"
}

run_cases
