#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A router that declares its boot loader and its calibration protected.
# shellcheck source=tests/guest/router.sh
. "$TOP/tests/guest/router.sh"

test_every_part() {
	declaring u-boot,art
	random_file image 5000
	for part in $PARTS $SIBLINGS; do
		load_router "$part"
		before=$(state)
		tool check u-boot art
		ends_are_closed
		tool update u-boot image
		tool update art image
		holds image 0
		holds image "$ART"
		same "$(state)" "$before"
		reads "$(setting lift)" ''
		! has lock_persistence || same "$(sim_value nv_writes)" 0
		unharmed
	done
}

test_every_mtd() {
	declaring u-boot,art
	for layout in 1 2; do
		load_router xm25qh40b:router=$layout
		takes_only_undeclared_writes mtd
		# A request that only begins outside changes nothing either.
		refuses 'Read-only' mtd_debug erase /dev/mtd4 $((ART - 4096)) 8192
		is_zeros $((ART - 4096)) 8192
	done
}

test_read_only_partitions() {
	declaring u-boot,art
	random_file image 5000
	load_router xm25qh40b:router=2
	refuses 'u-boot is a read-only partition' tool update u-boot image
	refuses 'the read-only partition u-boot' tool update all image
	tool update --force all image
	holds image 0
	ends_are_closed
}

test_status() {
	declaring u-boot,art
	load_router xm25qh128c:router=2
	tool status >said
	grep -F 'declared:   0x000000-0x02ffff (u-boot), 0xff0000-0xffffff (art)' said
	grep 'u-boot .*|###=== *| read-only, protected by driver, in part by chip$' said
	grep 'env .*| *--- *| writable$' said
	grep 'art .*| *===| read-only, protected by driver$' said

	load_router xm25qh40b
	tool status --json >said
	answers '.chips[0] | [.declared[].length, .protected.length, .wp_pin]' \
		'[196608,65536,131072,"unknown"]'
	answers '[.chips[0].partitions[] | [.protected, .declared, .held, .held_by] | join(" ")]' \
		'["part all all both","none none none none","none none none none","none all all driver","part part part both"]'
}

test_protect_offers_the_declaration_first() {
	declaring art
	load_router xm25qh128c
	changes_nothing refuses 'nothing was changed' tool protect u-boot
	echo "$said" | grep -A 2 'the nearest first' | grep 'keep_protected=art,u-boot, or'
	echo art,u-boot >"$PARAMETERS/keep_protected"
	warm_reboot
	tool check u-boot art
	refuses 'It is declared' tool protect u-boot
	[ "${said#*keep_protected}" = "$said" ]

	# For a few bytes, a range of the chip's is nearer than their whole partition.
	echo >"$PARAMETERS/keep_protected"
	load_router xm25qh40b
	refuses 'nothing was changed' tool protect --range u-boot 0 100
	echo "$said" | grep -A 1 'the nearest first' | grep 0x000000-0x000fff
	echo "$said" | grep -F keep_protected=u-boot
}

test_unprotect_frees_nothing_declared() {
	declaring u-boot,art
	load_router xm25qh40b
	tool protect u-boot env
	for name in u-boot art spi0.0 env; do
		changes_nothing refuses 'the board declares 0x000000-0x02ffff' tool unprotect $name
		[ "${said#*WP#}" = "$said" ]
	done
	refuses 'not permitted' flash_unlock /dev/mtd0
}

test_selftest() {
	declaring u-boot,art
	load_router xm25qh40b
	before=$(state)
	changes_nothing refuses 'protected by a declaration' tool selftest --yes u-boot 0 4k
	refuses 'partly protected' tool selftest --yes --force all $((ART - 4096)) 8k
	tool selftest --yes --force u-boot 0 4k | grep -x 'selftest passed'
	says 'passed, but locking was not tested' tool selftest --yes --force art 0 4k
	same "$(state)" "$before"
	ends_are_untouched
	ends_are_closed
}

test_frozen_or_hidden_registers() {
	declaring u-boot,art
	random_file image 5000
	for chip in xm25qh40b:sr1=0x80:wp=0 zb25vq128:sr3=4:state=blocks-unlocked; do
		load_router $chip
		ends_are_closed
		tool check u-boot art
		tool update u-boot image
		holds image 0
		ends_are_closed
	done
}

test_update_after_a_dip() {
	declaring u-boot,art
	random_file image 5000
	load_router xm25qh40b
	power_cycle
	tool update u-boot image
	holds image 0
	protects 0 0x20000
}

# On this chip the array's lock also bars the OTP.
test_otp_under_the_declared_lock() {
	declaring u-boot,art
	load_router en25qa32b
	before=$(state)
	says 'lifting the protection meanwhile' tool otp write spi0.0 0 text SN-42
	same "$(tool otp read spi0.0 0 text) $(state)" "SN-42 $before"
}

run_cases
