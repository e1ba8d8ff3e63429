#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boot Debian's own kernel in QEMU with simulated chips.
#
#   demo.sh demo|shell [SERIES]         PART and IMAGE come from the environment
set -euo pipefail
# shellcheck source=scripts/guest.sh
. "$(dirname "$0")/guest.sh"

# Print "NAME SIZE" for each part that the simulator models in full. They are read
# from its source, so that bad input is refused before anything is downloaded.
simulated_parts() {
	awk -F '[ ",]+' '
		$1 ~ /\.name$/ { name = $3 }
		$1 ~ /OTHER_CHIP$/ { name = "" }
		$1 ~ /\.size$/ && name { print name, substr($3, length("SZ_") + 1) }
	' "$TOP/drivers/spi/spi-nor-sim/models.c" | numfmt --field 2 --from iec --format %1f
}

"$TOP/scripts/check-host.sh" "$1"
goal=$1 series=${2:-6.12} part=${PART:-} image=${IMAGE:-}
part=${part,,}
image=${image/#\~\//$HOME/}

[[ $series =~ ^(6\.[1-9][0-9]*|([7-9]|[1-9][0-9])\.[0-9]+)$ ]] ||
	die "SERIES is a Linux series from 6.1 on, such as 6.12, not '$series'"

parts=$(simulated_parts)
[[ -n $part || ($goal == demo && -z $image) ]] || part=${parts%% *}
if [[ -n $part ]]; then
	size=$(awk -v part="$part" '$1 == part { print $2 }' <<<"$parts")
	[[ -n $size ]] || die "PART is one of $(cut -d ' ' -f 1 <<<"$parts" | xargs), not '$PART'"
fi
if [[ -n $image ]]; then
	[[ -f $image && -r $image ]] || die "cannot read IMAGE, '$image'"
	bytes=$(stat -Lc %s -- "$image")
	((bytes > 0)) || die "$image is empty"
	((bytes <= size)) || die "$image is too large: it has $bytes bytes, and $part holds $size"
fi

prepare_debian "$series"
root=$(mktemp -d "$WORK/demo-XXXXXX")
trap 'rm -rf "$root" "$root.cpio" "$root.log"' EXIT
new_root "$root" amd64 "$WORK/debian-$series"
[[ -z $image ]] || cp -- "$image" "$root/image.bin"

say "booting Debian's Linux $series in QEMU"
if [[ $goal == shell ]]; then
	GUEST_TIMEOUT=0 GUEST_SERIAL=mon:stdio \
		boot_debian "$series" "$root" scripts/guest/shell.sh quiet PART="$part"
	exit
fi

boot_debian "$series" "$root" scripts/guest/demo.sh quiet loglevel=3 PART="$part" </dev/null |
	tee "$root.log" | sed -u '/guest: finished\|reboot: Power down/d'
grep -q 'guest: finished' "$root.log" || die "the demo failed"
say "the demo passed, on simulated chips"
