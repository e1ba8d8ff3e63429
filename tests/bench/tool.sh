#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The board tool's speed beside flashcp, its memory and its size. It fails if a target is missed.
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/../guests.sh"

figures=$WORK/bench/tool.log

measure() {
	boot_uml uml tests/bench/tool-guest.sh | tr -d '\r' >"$figures"
	grep -q '^guest: finished' "$figures" || die "the guest failed; see $figures"

	arm-linux-gnueabihf-strip -o "$WORK/bench/stripped-tool" "$WORK/tools-armhf/spi-nor-extra"
	echo "bench-tool size $(wc -c <"$WORK/bench/stripped-tool")" >>"$figures"
}

prepare_for_uml
build_tool armhf
mkdir -p "${figures%/*}"
step "measuring the board tool" measure
awk -f "$TOP/tests/bench/verdicts.awk" -f "$TOP/tests/bench/tool.awk" "$figures" ||
	die "the board tool misses a target; see $figures"
