#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What the scripts do on the host before a guest boots: other systems, locks,
# long steps and Ctrl-C.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"
# shellcheck source=tests/host/terminal.sh
. "$TOP/tests/host/terminal.sh"

# in_script CODE: as one of our scripts would run it.
in_script() {
	bash -euo pipefail -c ". '$TOP/scripts/lib.sh'; $1"
}

# A copy of the project, which takes ./os-release for the system's own. Its
# apt-get only leaves a mark.
copy_for_another_system() {
	mkdir copy bin
	cp -R "$TOP"/{Makefile,scripts,tests,tools} copy
	sed -i "s|/etc/os-release|$PWD/os-release|g" copy/scripts/check-host.sh
	printf '#!/bin/sh\ntouch %s/apt-ran\nexit 1\n' "$PWD" >bin/apt-get
	chmod +x bin/apt-get
	PATH=$PWD/bin:$PATH
}

test_other_systems_are_sent_to_a_container() {
	copy_for_another_system
	printf 'ID=ubuntu\nID_LIKE=debian\nVERSION_ID=24.04\nPRETTY_NAME="Ubuntu 24.04"\n' >os-release
	for target in demo shell test test-all coverage bench lint; do
		refuses "&& make $target'" make -C copy $target
	done
	refuses 'This is Ubuntu 24.04' copy/scripts/demo.sh demo
	printf 'ID=debian\nVERSION_ID=11\n' >os-release
	refuses 'needs Debian 12 or 13' make -C copy demo
	rm os-release
	refuses 'This is Linux' make -C copy demo
	same "$(find . -name apt-ran -o -name out)" ''
}

test_only_debian_12_and_13_on_x86_pass() {
	copy_for_another_system
	for version in 12 13; do
		printf 'ID=debian\nVERSION_ID="%s"\n' $version >os-release
		copy/scripts/check-host.sh
	done
	refuses 'on i686' setarch i686 copy/scripts/check-host.sh
}

test_another_apt_is_waited_for() {
	private_apt
	# This apt holds the lock for as long as its hook runs.
	apt-get update -o APT::Update::Pre-Invoke::="touch $PWD/held; \
		timeout 60 sh -c 'until grep -qs waiting $PWD/said; do sleep 0.2; done'" &
	wait_until test -e held
	refuses 'Could not get lock' env LC_ALL=C apt-get update
	in_script 'apt_get update' >said
	grep "waiting for another apt process $!" said
}

test_other_failures_of_apt_are_not_waited_for() {
	private_apt
	refuses 'Invalid operation' in_script 'step trying apt_get no-such-operation'
}

test_a_long_step_shows_that_it_is_alive() {
	in_script 'work() { echo half way; timeout 60 sh -c "
		until grep -q way$ said; do sleep 1; done"; }; step working work' 2>said
	grep -E '^    [0-9]+ s: half way$' said
}

test_a_step_stops_at_its_first_failure() {
	refuses 'working failed' in_script 'work() { false; touch went-on; }; step working work'
	[[ ! -e went-on ]]
	refuses working in_script 'step working true; false; touch went-on'
	[[ ! -e went-on ]]
}

test_a_busy_cache_entry_is_waited_for_aloud() {
	export SPI_NOR_EXTRA_CACHE=$PWD
	mkdir locks
	exec 3>locks/entry
	flock 3
	in_script 'lock_cache entry; flock -n locks/entry true || touch has-it' 2>said 3>&- &
	wait_until grep -qs 'waiting for another run' said
	[[ ! -e has-it ]]
	exec 3>&-
	wait $!
	[[ -e has-it ]]
}

test_side_by_side_overlaps_and_stops_at_a_failure() {
	# Each waits for the other.
	# shellcheck disable=SC2016 # for the inner shell
	printf '%s\n' a b | side_by_side timeout 60 sh -c \
		'touch $0; until [ -e a ] && [ -e b ]; do sleep 0.1; done'
	# shellcheck disable=SC2016 # for the inner shell
	seq 20 | refuses 'job 1 failed' side_by_side sh -c 'touch $0; echo "job $0 failed" >&2; false'
	[[ ! -e 20 ]]
}

test_a_guest_that_hangs_is_timed_out() {
	local status=0

	GUEST_TIMEOUT=1 run_uml sleep 600 || status=$?
	same $status 124
	GUEST_TIMEOUT=1 run_qemu sh -c 'exec sleep 600' || status=$((status + $?))
	same $status 248
	run_qemu sh -c 'exit 3' || status=$?
	same $status 3
}

test_ctrl_c_ends_a_step() {
	start_on_terminal "bash -ec '. $TOP/scripts/lib.sh
		step working sh -c \"touch started; sleep 600\"; touch went-on'"
	wait_until test -e started
	interrupt_leaves_no_process
	[[ ! -e went-on ]]
}

test_ctrl_c_reaches_a_guest_in_its_own_session() {
	start_on_terminal "bash -ec '. $TOP/scripts/guest.sh
		run_uml sh -c \"touch started; sleep 600\" | cat'"
	wait_until test -e started
	interrupt_leaves_no_process
}

run_each "$0"
