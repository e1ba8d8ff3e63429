#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# After the boot of before-init.sh: $DRIVER has the chip that was mounted, and the
# stock driver still has another vendor's chip and a twin.
set -eux
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

same "$(driver_of 0) $(driver_of 1) $(driver_of 2)" "$DRIVER spi-nor spi-nor"
# The stock driver of Linux 6.1 does not recognise this one.
[ "$DRIVER" = spi-nor ] || same "$(driver_of 3)" "$DRIVER"
[ "${UNIT_STATE:-}" != failed ]

grep '^mtd0 /mnt jffs2 rw' /proc/mounts
touch /mnt/written-after-boot
umount /mnt
strings "$(sim array)" | grep written-after-boot
