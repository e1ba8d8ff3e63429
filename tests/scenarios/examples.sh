#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The examples of the manual and the man page, apart from the page of jobs.
# shellcheck source=tests/guest/examples.sh
. "$TOP/tests/guest/examples.sh"

test_readme() {
	run_page README.md
}

test_upgrading() {
	run_page Documentation/upgrading.md
}

test_board() {
	run_page Documentation/board.md
}

test_protection() {
	run_page Documentation/protection.md
}

test_otp() {
	run_page Documentation/otp.md
}

test_man_page() {
	run_page tools/spi-nor-extra.8
}

run_cases
