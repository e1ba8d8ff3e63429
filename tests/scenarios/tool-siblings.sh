#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The board tool with the siblings, which are ours only if they are named.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

test_status_prints_the_command_that_takes_each() {
	for part in $SIBLINGS; do
		unload spi-nor-extra
		stock_first "$part:hz=20000000"
		same "$(driver_of 0)" spi-nor
		control counters=clear
		says "try 'spi-nor-extra claim --as $part spi0.0'" tool status
		# As at every boot.
		says "left with spi-nor; to name it, run 'spi-nor-extra claim --as $part spi0.0'" tool claim
		refuses 'left with spi-nor' tool claim spi0.0
		same "$(sim_value operations)" 0

		says "$part is now with spi-nor-extra" tool claim --as "$part" spi0.0
		same "$(driver_of 0)" spi-nor-extra
		unharmed
	done
}

test_a_twin_is_not_advised() {
	stock_first xm25qh128d:hz=20000000
	says 'does not show its SFDP tables' tool status
	says 'not a supported part' tool claim
}

test_one_that_the_parameter_names() {
	stock_first xm25qh16c:hz=20000000
	echo xm25qh16c >"$PARAMETERS/siblings"
	says "try 'spi-nor-extra claim spi0.0'" tool status
	says 'xm25qh16c is now with' tool claim
}

test_a_name_must_fit() {
	stock_first xm25qh16c:hz=20000000,m45pe16:hz=20000000,xm25qh20b:hz=20000000
	refuses "knows no part 'tomato'; it has " tool claim --as tomato spi0.0
	refuses 'its ID is 204015, and that of xm25qh64c is 204017' tool claim --as xm25qh64c spi0.0
	# The stock driver takes both for an m45pe16, and reads no SFDP tables.
	says 'has the ID of xm25qh16c, and a claim would check the rest' tool status spi0.1
	refuses 'handed back to spi-nor' tool claim --as xm25qh16c spi0.1
	says 'would be offered' tool claim --dry-run --as xm25qh16c spi0.0
	same "$(driver_of 0) $(driver_of 1)" 'spi-nor spi-nor'

	tool claim --as=XM25QH16C spi0.0
	says 'already with' tool claim --as xm25qh16c spi0.0
	refuses 'is no xm25qh64c' tool claim --as xm25qh64c spi0.0
	says 'xm25qh20b is now with' tool claim --as xm25qh20b spi0.2
}

test_the_jobs_on_each_family() {
	load_drivers siblings=all
	random_file image 9000
	for part in $SIBLING_FAMILIES; do
		load_board "$part:fill=0"
		says 'lock:       stored' tool protect --range spi0.0 0 256k
		before=$(state)
		tool update env image
		holds image "$(cat /sys/class/mtd/mtd1/offset)"
		tool selftest --yes --force env 0 64k | grep -x 'selftest passed'
		tool otp write spi0.0 0 text SN-0042
		same "$(tool otp read spi0.0 0 text) $(state)" "SN-0042 $before"
		unharmed
	done
}

test_no_wp_guard_is_promised_where_qe_is_fixed() {
	load_drivers siblings=all
	load_board xm25qh64c:qe-fixed
	tool protect u-boot env
	tool status >said
	grep 'guarded by: software' said
	lacks 'WP#' said
}

# With WPS set, the block-protect bits say nothing.
test_locks_that_the_driver_cannot_read() {
	load_drivers siblings=all
	load_board zb25vq128:sr3=4:fill=0
	random_file image 100
	tool status >said
	grep 'protected:  unknown' said
	lacks writable said
	changes_nothing refuses 'cannot read' tool protect u-boot
	refuses 'does NOT hold the file' tool update env image
}

run_cases
