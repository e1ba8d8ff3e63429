#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The examples on the manual's page of jobs, which has the most.
# shellcheck source=tests/guest/examples.sh
. "$TOP/tests/guest/examples.sh"

test_jobs() {
	run_page Documentation/jobs.md
}

run_cases
