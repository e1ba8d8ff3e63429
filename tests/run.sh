#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run jobs from matrix.sh, as many at once as there are processors.
#
#   run.sh test|test-rest|test-all|coverage     SUITE names one job
#
# test-all is test and test-rest together. TEST_KDIR names a UML kernel of the
# user's own, for test.
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/guests.sh"

goal=$1
logs=$WORK/logs
names=() known=()
declare -A commands needs

# job GOALS NAME NEEDS COMMAND...: NEEDS are the prepare_* functions to call first.
job() {
	[[ " ${known[*]} " != *" $2 "* ]] || return 0
	known+=("$2")
	if [[ -n ${SUITE:-} ]]; then
		[[ ${SUITE,,} == "$2" || snx-${SUITE,,} == "$2" ]] || return 0
	else
		[[ " $1 " == *" $goal "* ]] || return 0
	fi
	names+=("$2")
	needs[$2]=$3
	commands[$2]=$(printf '%q ' "${@:4}")
}

run_job() {
	local name=$1 start=$SECONDS status=0 guest=1 passed failed

	[[ $name != host-* ]] || guest=0
	# A script's background jobs would ignore Ctrl-C.
	env --default-signal=INT bash -euo pipefail -c ". '$TOP/tests/guests.sh'; ${commands[$name]}" \
		>"$logs/$name.log" 2>&1 </dev/null || status=$?
	awk -v status=$status -v guest=$guest -f "$TOP/tests/judge.awk" "$logs/$name.log" \
		>"$logs/$name.result"

	read -r passed failed <"$logs/$name.result"
	if ((failed)); then
		printf 'FAIL %-26s see %s\n%s\n' "$name" "${logs#"$TOP"/}/$name.log" \
			"$(tail -n +2 "$logs/$name.result")"
	else
		printf 'ok   %-26s %3d tests %4d s\n' "$name" "$passed" $((SECONDS - start))
	fi
}

running_jobs() {
	local name running=()

	for name in "${names[@]}"; do
		[[ ! -e $logs/$name.log || -e $logs/$name.result ]] || running+=("$name")
	done
	echo "running ${running[*]}"
}

[[ -z ${TEST_KDIR:-} || $goal == test ]] ||
	die "only 'make test' runs on a kernel of your own; leave KDIR out"
# shellcheck source=tests/matrix.sh
. "$TOP/tests/matrix.sh"
((${#names[@]})) || die "no suite is called '$SUITE'; choose one of: ${known[*]}"

mkdir -p "$logs"
# shellcheck disable=SC2016 # for the inner shell
echo "${needs[@]}" | xargs -rn 1 | sort -u |
	side_by_side bash -euo pipefail -c '. "$0"; "prepare_for_${1//[-.]/_}"' "$TOP/tests/guests.sh"

say "running ${#names[@]} suites on simulated chips"
for name in "${names[@]}"; do
	rm -f "$logs/$name".{log,result}
done
start_signs_of_life running_jobs
for name in "${names[@]}"; do
	while (($(jobs -pr | wc -l) >= $(nproc))); do
		wait -n || true
	done
	run_job "$name" &
done
while [[ -n $(jobs -pr) ]]; do
	wait -n || true
done
stop_signs_of_life

total_passed=0 total_failed=0
for name in "${names[@]}"; do
	read -r passed failed <"$logs/$name.result"
	total_passed=$((total_passed + passed))
	total_failed=$((total_failed + failed))
done
echo "$total_passed passed, $total_failed failed"
((total_failed == 0)) || exit 1
[[ $goal != coverage ]] || "$TOP/tests/coverage.sh" "$WORK/coverage"
