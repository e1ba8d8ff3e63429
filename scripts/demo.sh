#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boot Debian's own kernel in QEMU with simulated chips.
#
#   demo.sh demo|shell [SERIES]         PART and IMAGE come from the environment
set -euo pipefail
# shellcheck source=scripts/guest.sh
. "$(dirname "$0")/guest.sh"
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

"$TOP/scripts/check-host.sh" "$1"
goal=$1 series=${2:-6.12} part=${PART:-} image=${IMAGE:-}
part=${part,,}
image=${image/#\~\//$HOME/}

[[ $series == 6.1 || $series == 6.12 ]] || die "SERIES is 6.1 or 6.12, not '$series'"
[[ -n $part || ($goal == demo && -z $image) ]] || part=en25qh64a
[[ -z $part ]] || size=$(size_of "$part") || die "PART is one of $PARTS, not '$PART'"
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
	GUEST_TIMEOUT=0 boot_debian "$series" "$root" scripts/guest/shell.sh quiet PART="$part"
	exit
fi

boot_debian "$series" "$root" scripts/guest/demo.sh quiet loglevel=3 PART="$part" </dev/null |
	tee "$root.log" | sed -u '/guest: finished\|reboot: Power down/d'
grep -q 'guest: finished' "$root.log" || die "the demo failed"
say "the demo passed, on simulated chips"
