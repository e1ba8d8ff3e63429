#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make shell", inside the guest: the board that the manual's examples are for.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

case " $SIBLINGS " in
*" ${PART:?} "*) load_drivers siblings="$PART" ;;
*) load_drivers ;;
esac

# An image may be as large as the chip, so it gets one without partitions.
if [ -e /image.bin ]; then
	load_chips "$PART:partitions,$PART:tx=4:rx=4"
else
	load_chips "$PART:partitions"
fi

mkdir -p /tmp
cd /tmp
head -c 5000 /dev/urandom >env.bin
head -c 50000 /dev/urandom >u-boot.bin
export TMPDIR=/tmp chip=/sys/bus/spi/devices/spi0.0/spi-nor-extra

echo
spi-nor-extra status
echo
echo "spi0.0 is a simulated $PART with the manual's partitions, so its examples can be typed here."
echo "mtd-utils and spi-nor-extra are on the PATH, and /tmp has env.bin and u-boot.bin."
[ ! -e /image.bin ] || echo "Your file is /image.bin, and /dev/mtd3 is a whole chip for it."
echo "The chip's own view is in $(sim ''). Type exit to leave."
echo "If the guest hangs, Ctrl-A and then X ends QEMU."
PS1='guest# ' setsid cttyhack sh || true
