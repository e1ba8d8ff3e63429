# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tests' guests: what each needs built, and how a job runs in it.
# shellcheck source=scripts/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/guest.sh"

WITH_KUNIT=CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST=m

prepare_for_uml() {
	prepare_uml uml uml $WITH_KUNIT
}

# kunit BUILD SUITE [KERNEL-ARGUMENT...]
kunit() {
	boot_uml "$1" tests/guest/kunit.sh kunit.filter_glob="$2" "${@:3}"
}
