#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# checkpatch and shellcheck on all our code, sparse and kernel-doc on the source,
# the compilers' warnings on the board tool, and dt-schema on the bindings and
# examples. Staged kernel files get none of them.
#
#   lint.sh [CHECK]         one of $CHECKS, or else all
set -euo pipefail
# shellcheck source=tests/guests.sh
. "$(dirname "$0")/guests.sh"

CHECKS=(sparse checkpatch shellcheck tool dt-schema kernel-doc)

cd "$TOP"
need_packages build-essential libelf-dev perl shellcheck sparse device-tree-compiler dt-schema \
	musl-tools gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
linux=$(scripts/fetch.sh source 6.12)
folder=$WORK/lint

# checkpatch [OPTION...]: on the files that the standard input names.
checkpatch() {
	sort | xargs -P "$(nproc)" -n 20 "$linux/scripts/checkpatch.pl" --no-tree --strict --quiet \
		--terse --no-summary --show-types "$@" --file
}

# checkpatch lets only the kernel's own functions have a long message, and takes only
# tools/ for userland.
run_checkpatch() {
	local status=0

	find drivers include kunit tests dts-examples ! -path 'tests/tool/*' \
		\( -name '*.[ch]' -o -name '*.dts*' \) | checkpatch || status=1
	find tools tests/tool -name '*.[ch]' |
		checkpatch --ignore LONG_LINE_STRING,PREFER_KERNEL_TYPES || status=1
	return $status
}

run_shellcheck() {
	find scripts tests packaging tools .ci -type f -print0 |
		xargs -0 grep -lE '^#!/bin/(ba)?sh|^# shellcheck shell' | xargs shellcheck -x dkms.conf
}

run_sparse() {
	local kdir ours

	kdir=$(scripts/fetch.sh kernel 6.12 amd64)/build
	make stage OUT="$folder" KDIR="$kdir" KSRC="$linux"
	ours=$(cd "$folder/build" && find extra sim -type l -name '*.c' | sed 's/c$/o/')
	find "$folder/build" -name '*.o' -delete
	# shellcheck disable=SC2086 # a list of files
	make -s -j"$(nproc)" -C "$kdir" M="$folder/build" CONFIG_SPI_NOR_SIM=m W=1 C=1 \
		KCFLAGS=-Werror $ours >"$folder/sparse.log" 2>&1 || { cat "$folder/sparse.log"; return 1; }
	! grep -E "^$folder/build/(extra|sim|include)/.*(warning|error)" "$folder/sparse.log"
}

# The other C library and word size have warnings of their own.
run_tool() {
	local target

	for target in amd64 musl armhf; do
		WORK=$folder build_tool $target CFLAGS='-O2 -Wall -Wextra -Werror'
	done
	make -C tools check
}

run_kernel_doc() {
	find drivers include tools -name '*.[ch]' -print0 | xargs -0 "$linux/scripts/kernel-doc" -none -Werror
}

# The tools only print what they find. Debian 12's suit the bindings of Linux 6.1.
run_dt_schema() {
	local theirs schemas=$folder/bindings

	theirs=$(scripts/fetch.sh source 6.1)/Documentation/devicetree/bindings
	rm -rf "$schemas"
	mkdir -p "$schemas"
	(cd "$theirs" && cp -r --parents mtd/{mtd.yaml,partitions} nvmem/nvmem.yaml \
		spi/{spi-controller,*-peripheral-props}.yaml "$schemas")
	cp -r Documentation/devicetree/bindings/. "$schemas"
	"$TREES/build.sh" "$TREES/empty.dts" "$folder/examples.dtb"
	"$TREES/build.sh" "$TREES/empty.dts" "$folder/mistakes.dtb" "$TREES/mistakes.dtsi"
	dt-mk-schema -j "$schemas" >"$folder/schema.json"

	{
		dt-doc-validate -u "$schemas" "$schemas"/*/*spi-nor-*.yaml
		for binding in Documentation/devicetree/bindings/*/*.yaml; do
			dt-extract-example "$binding" | dtc -q -o "$folder/example.dtb"
			dt-validate -s "$folder/schema.json" "$folder/example.dtb"
		done
		dt-validate -s "$folder/schema.json" "$folder/examples.dtb"
	} 2>&1 | tee "$folder/dt-schema.log"
	[[ ! -s $folder/dt-schema.log ]]

	dt-validate -s "$folder/schema.json" "$folder/mistakes.dtb" 2>&1 | grep -c pin-function
}

mkdir -p "$folder"
if (($#)); then
	[[ " ${CHECKS[*]} " == *" $1 "* ]] || die "no check is called '$1'; choose one of: ${CHECKS[*]}"
	step "$1" "run_${1//-/_}"
else
	printf '%s\n' "${CHECKS[@]}" | side_by_side tests/lint.sh
	say "the linters found nothing"
fi
