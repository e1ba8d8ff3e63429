#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Load the KUnit suites, with the module parameters in $OPTIONS, between commas.
set -eu
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

load_drivers
load_chips none
# shellcheck disable=SC2046 # a list
insmod "$MODULES/spi-nor-extra-test.ko" $(echo "${OPTIONS:-}" | tr , ' ')
save_coverage
