#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The judge of every job's log.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

GOOD='    1..2
    ok 1 first
    ok 2 second
guest: finished
reboot: Power down'

# verdict LOG [STATUS]
verdict() {
	echo "$1" | awk -v status="${2:-0}" -v guest=1 -f "$TOP/tests/judge.awk" | sed -n 1p
}

test_good_log_passes() {
	same "$(verdict "$GOOD")" '2 0'
}

test_guest_that_can_only_halt_passes() {
	same "$(verdict "${GOOD/Power down/System halted}")" '2 0'
	same "$(verdict "${GOOD/Power down/Power off not available: System halted instead}")" '2 0'
}

test_anything_else_fails() {
	same "$(verdict "${GOOD/ok 2/not ok 2}")" '1 1'
	same "$(verdict "${GOOD/second/second # SKIP}")" '1 1'
	same "$(verdict "${GOOD/1..2/1..3}")" '2 1'
	same "$(verdict "${GOOD/finished/failed}")" '2 1'
	same "$(verdict "${GOOD/Power down/}")" '2 1'
	same "$(verdict "$GOOD"$'\nWARNING: CPU: 0')" '2 1'
	same "$(verdict "$GOOD" 124)" '2 1'
	same "$(verdict "${GOOD#*second}")" '0 1'
}

run_each "$0"
