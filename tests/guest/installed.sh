#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# With installed modules, load drivers as udev would: $DRIVER must get the chip.
set -eux
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

chip=chips=en25qh64a:hz=20000000:busy=5
/usr/sbin/modprobe spi-nor-sim $chip || insmod "$MODULES/spi-nor-sim.ko" $chip
/usr/sbin/modprobe "$(cat "$(device_of 0)/modalias")"
is_loaded spi-nor
same "$(driver_of 0)" "$DRIVER"

random_file image 50000
flashcp image /dev/mtd0
holds image 0
