#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run one of the benchmark's guests, with what run.sh has built.
#
#   boot.sh GROUP COLUMN LOG
set -euo pipefail
GUEST_TIMEOUT=${GUEST_TIMEOUT:-1800}
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/../guests.sh"

group=$1 column=$2 log=$3
umid=bench-$$
answers=$WORK/$umid.fifo

# The host's speed drifts within a minute, so a CPU time that has a target is a median.
case $group:$column in
cpu:minimal | cpu:standard) boots=5 ;;
*) boots=1 ;;
esac

# boot GROUP COLUMN [KERNEL-ARGUMENT...]
boot() {
	local build=uml arguments=(GROUP="$1" COLUMN="$2" HELPERS="$WORK/helpers" "${@:3}")

	[[ -z ${PART:-} ]] || arguments+=(PART="${PART,,}")
	[[ $2 != stock-64k ]] || build=stock-64k
	[[ $2 != low-res ]] || arguments+=(highres=off)
	boot_uml $build tests/bench/guest.sh "${arguments[@]}"
}

# Answer each line with the ns for which the guest's kernel has run.
tell_cpu_time() {
	local pid ns

	while read -r; do
		read -r pid <"$WORK/$umid/pid"
		read -r ns _ <"/proc/$pid/schedstat"
		echo "$ns"
	done
}

# boot_on_real_clock GROUP COLUMN LOOPS-PER-JIFFY: with tell_cpu_time on its second terminal.
# A board's kernel would not be checking its locks.
boot_on_real_clock() {
	# shellcheck disable=SC2094 # a FIFO
	{
		CLOCK=real boot "$1" "$2" lpj="$3" lockdep.prove_locking=0 umid="$umid" \
			con1=fd:3,fd:4 CPU_CLOCK=/dev/tty1 3<"$answers" 4>&1 >&5 |
			tell_cpu_time >"$answers"
	} 5>&1
}

# The simulator spins for its bus time. The kernel would time that loop by the wall clock,
# and on a busy host make it too short, so time it by the CPU clock.
loops_per_jiffy() {
	local guess=10000000

	boot_on_real_clock spin stock-4k $guess |
		sed -n 's/.* spin .* bus=\([^ ]*\) cpu=\([^ ]*\) .*/\1 \2/p' |
		awk -v guess=$guess '{ printf "%d\n", guess * $1 / $2 } END { exit !NR }'
}

measure_cpu() {
	local loops i

	[[ -r /proc/self/schedstat ]] ||
		die "this host does not tell a process's CPU time; use a kernel with CONFIG_SCHED_INFO"
	mkfifo "$answers"
	trap 'rm "$answers"' EXIT
	for ((i = 0; i < boots; i++)); do
		loops=$(loops_per_jiffy)
		boot_on_real_clock cpu "$column" "$loops"
	done
}

echo "$group, $column: $log"
case $group in
modes) kunit uml 'snx-simulator.qpi_and_*' ;;
cpu) measure_cpu ;;
*) boot "$group" "$column" ;;
esac >"$log" 2>&1
(($(grep -c '^guest: finished' "$log") == boots)) || die "a guest failed; see $log"
