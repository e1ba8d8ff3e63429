#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The board tool's plans and parsers, on the host, under ASan and UBSan. SEED= gives other input.
set -euo pipefail
# shellcheck source=scripts/guest.sh
. "$(dirname "$0")/../../scripts/guest.sh"

need_packages build-essential
mkdir -p "$WORK/helpers"
gcc -std=gnu11 -D_GNU_SOURCE -I"$TOP/tools" -g -Wall -Wextra -Werror \
	-fsanitize=address,undefined -fno-sanitize-recover=all -static-libasan \
	-o "$WORK/helpers/tool-tests" "$TOP"/tests/tool/*.c "$TOP"/tools/plan/*.c

# The plans take no memory of their own, and the leak check fails where ptrace is forbidden.
export ASAN_OPTIONS=detect_leaks=0
# Older versions of ASan crash under the wider address randomisation of newer kernels.
fixed_addresses=(setarch -R)
"${fixed_addresses[@]}" true 2>/dev/null || fixed_addresses=()
"${fixed_addresses[@]}" "$WORK/helpers/tool-tests" "${SEED:-1}"
