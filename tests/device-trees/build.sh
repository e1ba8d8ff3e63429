#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Add the examples, the overlay and any other nodes to a device tree.
#
#   build.sh BASE.dts OUT.dtb [MORE.dtsi...]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
examples=$here/../../dts-examples
source=$("$here/../../scripts/fetch.sh" source 6.12)

cat "$1" "$here/examples.dtsi" "${@:3}" |
	cpp -nostdinc -undef -x assembler-with-cpp -I "$here" -I "$examples" \
		-I "$source/include" |
	dtc -q -@ -o "$2.base"
dtc -q -@ -o "$2.overlay" "$examples/fh25vq80-raspberry-pi.dtso"
fdtoverlay -i "$2.base" -o "$2" "$2.overlay"
rm "$2.base" "$2.overlay"
