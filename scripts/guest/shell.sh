#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make shell", inside the guest.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

load_drivers
load_chips "${PART:?}:tx=4:rx=4"
echo
spi-nor-extra status
echo
echo "/dev/mtd0 is a simulated $PART. mtd-utils and spi-nor-extra are on the PATH."
[ ! -e /image.bin ] || echo "Your file is /image.bin."
echo "The chip's own view is in $(sim ''). Type exit to leave."
echo "If the guest hangs, Ctrl-A and then X ends QEMU."
PS1='guest# ' setsid cttyhack sh || true
