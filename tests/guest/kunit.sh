#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Load the KUnit suites, with the module parameters in $OPTIONS.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

load_drivers
load_chips none
insmod "$MODULES/spi-nor-extra-test.ko" ${OPTIONS:+"$OPTIONS"}
save_coverage
