#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool's check.
# shellcheck source=tests/guest/router.sh
. "$TOP/tests/guest/router.sh"

# finds PARTITION 'WRITES POWER-CYCLE ROOT': by the exit status and in JSON, with no change.
finds() {
	registers="$(state) $(sim_value burnt)"
	stored_writes=$(sim_value nv_writes)
	wanted=$2
	for threat in writes power-cycle root; do
		if [ "${wanted%% *}" = yes ]; then
			exits 0 check --against $threat "$1"
			lacks remedy said
		else
			exits 1 check --against=$threat "$1"
			grep '^  remedy: .' said
		fi
		wanted=${wanted#* }
	done
	mv said root-said
	tool check --json "$1" >said || true
	answers '.partitions[0] | [.writes, ."power-cycle", .root] | map(.answer) | join(" ")' "\"$2\""
	same "$(state) $(sim_value burnt)" "$registers"
	! has lock_persistence || same "$(sim_value nv_writes)" "$stored_writes"
}

test_from_open_to_frozen() {
	load_drivers
	for part in xm25qh40b en25s40a; do
		load_router $part
		finds art 'no no no'
		refuses 'keep_protected=art' tool check art
		tool protect --no-wp art
		finds art 'yes yes no'
		grep 'nothing keeps software' root-said
		tool unprotect art
		tool protect art
		finds art 'yes yes no'
		grep 'WP# pin is high' root-said
		control wp=0
		finds art 'yes yes yes'
		finds all 'no no no'
		exits 1 check --against root art firmware
		unharmed
	done
}

test_declared_volatile_and_read_only() {
	declaring u-boot
	load_router xm25qh40b:router=2
	finds u-boot 'yes no no'
	# The MTD of the whole chip reaches it.
	finds art 'no no no'
	tool protect --volatile u-boot env
	finds env 'yes no no'

	echo >"$PARAMETERS/keep_protected"
	load_board xm25qh40b
	finds u-boot 'yes no no'
}

test_stored_but_unlocked_for_now() {
	load_drivers
	load_router xm25qh40b:sr1=0x84:live-sr1=0
	finds art 'no yes no'
	grep 'lock in force does not hold' root-said
}

test_frozen_at_boot_needs_a_reset() {
	load_drivers
	load_router xm25qh40b:sr1=0x84:wp=0
	control counters=clear
	finds art 'yes unknown unknown'
	grep 'add --reset' root-said
	same "$(sim_value opcode_99)" 0
	exits 0 check --against root --reset art
	finds art 'yes yes yes'

	# A boot loader's volatile lock looks the same until then.
	load_router xm25qh40b:live-sr1=0x84:wp=0
	finds art 'yes unknown unknown'
	exits 1 check --against power-cycle --reset art
	grep 'NOT protected' said
	protects 0x70000 0x10000
}

test_lock_down_does_not_hold_against_root() {
	load_drivers
	load_router fh25vq80
	tool protect art
	tool lock-down spi0.0
	exits 1 check --against root --reset art
	reads "$(setting protection_mode)" lock-down
}

test_permanent_freeze() {
	load_drivers allow_permanent=1
	load_router en25qa32b
	tool protect art
	finds art 'yes yes no'
	grep 'make-permanent spi0.0 freeze-protection' root-said
	tool make-permanent --for-good spi0.0 freeze-protection
	burnt=1
	finds art 'yes yes yes'
}

test_what_it_cannot_know() {
	stock_first xm25qh40b:hz=20000000:partitions:sr1=0x1c
	finds u-boot 'unknown unknown unknown'
	grep 'not with the spi-nor-extra driver' root-said

	unload spi-nor-sim
	unload spi-nor
	echo all >"$PARAMETERS/siblings"
	load_router zb25vq128:sr3=4
	finds art 'unknown unknown unknown'

	load_router xm25qh40b:sr1=0x1c
	finds art 'yes yes no'
	cp "$TOOL" /run/bin/copy-of-tool
	for threat in writes power-cycle root; do
		refuses 'NOT' /usr/bin/setpriv --reuid 65534 /run/bin/copy-of-tool \
			check --against $threat art
		echo "$said" | grep 'run this as root'
	done

	control power=off
	refuses 'could not read the protection' tool check art
}

# A missed command looks like one that WP# has refused.
test_no_fault_makes_a_yes() {
	load_drivers
	load_router xm25qh40b:sr1=0x84
	exits 1 check --against root art
	before=$(state)
	control counters=clear
	exits 1 check --against root art
	operations=$(sim_value operations)
	[ "$operations" -gt 10 ]
	for operation in $(seq 1 2 "$operations"); do
		for fault in fail-op="$operation" miss-op="$operation" flip-op="$operation.7"; do
			control "$fault"
			exits 1 check --against root art
			control "${fault%=*}=0"
		done
	done
	exits 1 check --against root art
	same "$(state)" "$before"
}

test_during_a_lift() {
	declaring u-boot,art
	load_router xm25qh40b
	echo 0 4k >"$(setting lift)"
	refuses 'a process has lifted' tool check u-boot
	tool check art
	refuses 'another process has lifted' tool protect u-boot env
	echo end >"$(setting lift)"
	tool check u-boot
}

test_usage() {
	load_drivers
	load_router xm25qh40b
	exits 2 check
	exits 2 check --against fire art
	exits 2 check art --against
	exits 1 check --json nothing
	answers .result '"failed"'
	exits 1 check --json --against Power_Cycle art
	answers '[.against, .protected]' '["power-cycle",false]'
}

run_cases
