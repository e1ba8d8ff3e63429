#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Who calls whom, from the symbols of the built objects.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

DRIVER_LAYERS='. board mtd status chip parts compat'

# check_layers FOLDER LAYERS: no use goes up a layer, and none goes round in a circle.
check_layers() {
	local objects

	mapfile -t objects < <(find "$1" -name '*.c' ! -name '*.mod.c' -printf '%P\n' | sed 's/c$/o/')
	(cd "$1" && nm -A -g "${objects[@]}") >symbols || return
	awk -v layers="$2" -f "$TOP/tests/layers.awk" symbols >uses || return
	[[ -s uses ]] && tsort uses
}

# function_in FILE NAME [CALLEE]
function_in() {
	mkdir -p "$(dirname "$1")"
	echo "void ${3:-outside}(void); void $2(void) { ${3:-outside}(); }" >"$1.c"
	gcc -c -o "$1.o" "$1.c"
}

test_the_check_finds_each_fault() {
	function_in code/top first second
	function_in code/high/a second third
	function_in code/high/b third fourth
	function_in code/low/c fourth
	check_layers code '. high low'
	refuses 'high/b.o uses fourth of low/c.o, which is above it' check_layers code '. low high'
	refuses 'low/c.o is in no layer' check_layers code '. high'

	function_in code/high/b third second
	refuses 'contains a loop' check_layers code '. high low'
}

test_driver_calls_only_downwards() {
	check_layers "$WORK/uml/build/extra" "$DRIVER_LAYERS"
}

test_simulator_has_no_circle() {
	check_layers "$WORK/uml/build/sim" .
}

run_each "$0"
