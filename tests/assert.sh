# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Assertions and the case loop, for guest scenarios and host tests alike.

# same ACTUAL EXPECTED
same() {
	[ "$1" = "$2" ] && return
	echo "got '$1', not '$2'" >&2
	return 1
}

# output_of COMMAND...: without the shell's trace, whose words could pass for the command's.
output_of() {
	set +x
	"$@" 2>&1
}

# says TEXT COMMAND...: it succeeds, and prints the text.
says() {
	wanted=$1
	shift
	said=$(output_of "$@") || { echo "$said"; return 1; }
	printf '%s\n' "$said" | grep -F -- "$wanted"
}

# refuses TEXT COMMAND...: it fails, and prints the text.
refuses() {
	wanted=$1
	shift
	if said=$(output_of "$@"); then
		echo "$* succeeded" >&2
		return 1
	fi
	printf '%s\n' "$said" | grep -iF -- "$wanted"
}

# lacks TEXT FILE
lacks() {
	[ -r "$2" ] && ! grep -F -- "$1" "$2"
}

# run_each SCRIPT: pass each of its test_* functions to run_case, which stops at
# the first command that fails, and give the results to report.
run_each() {
	cases=$(sed -n 's/^\(test_[a-z0-9_]*\)() {$/\1/p' "$1")
	trace=$(mktemp)
	number=0
	report "    1..$(echo "$cases" | wc -w)"
	for name in $cases; do
		number=$((number + 1))
		# In a condition, the shell would ignore -e.
		(set -ex; run_case "$name") >"$trace" 2>&1
		# shellcheck disable=SC2181
		if [ $? = 0 ]; then
			report "    ok $number $name"
		else
			tail -n 30 "$trace" | cut -c 1-300 | while read -r line; do
				report "    # $line"
			done
			report "    not ok $number $name"
		fi
	done
	rm "$trace"
}
