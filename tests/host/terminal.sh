# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Running a command on a terminal of its own, and typing at it.

# wait_until COMMAND...: for up to five minutes.
wait_until() {
	local - deadline=$((SECONDS + 300))

	set +x
	until "$@"; do
		((SECONDS < deadline)) || return 1
		sleep 0.2
	done
}

# start_on_terminal COMMAND-LINE: its output goes to ./screen. The terminal stays
# open afterwards, as a user's does, so that no hang-up tidies up for the command.
start_on_terminal() {
	mkfifo keyboard
	STARTED_IN=$PWD SHELL=/bin/bash env --default-signal=INT,QUIT script -qfc \
		"trap : INT; RUN_IN=\$STARTED_IN $1; echo \$? >status; cat" /dev/null \
		<keyboard >screen 2>&1 &
	exec {keyboard}>keyboard
}

# type_keys TEXT: with printf's escapes.
type_keys() {
	printf %b "$1" >&"$keyboard"
}

on_screen() {
	wait_until grep -qs -- "$1" screen
}

# The command's processes are known by their environment, whatever their parent.
no_process_is_left() {
	! grep -qszxF "RUN_IN=$PWD" /proc/[0-9]*/environ
}

interrupt_leaves_no_process() {
	no_process_is_left && return 1
	type_keys '\003'
	wait_until test -s status
	[[ $(<status) != 0 ]]
	for _ in {1..25}; do
		no_process_is_left && return
		sleep 0.2
	done
	return 1
}
