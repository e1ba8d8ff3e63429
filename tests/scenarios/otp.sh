#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The five flash_otp tools, and the two nvmem devices.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

# nvmem user|factory
nvmem() {
	echo /sys/bus/nvmem/devices/*"$1"-otp*/nvmem
}

use_every_tool() {
	mtd=$1 region=$2
	random_file serial 200

	says "block  0:  offset = 0x0000  size = $region bytes  [unlocked]" flash_otp_info -u "$mtd"
	flash_otp_write -u "$mtd" 0 <serial
	flash_otp_erase -u "$mtd" 0 "$region"
	same "$(tr -d '\377' <"$(sim otp)" | wc -c)" 0

	printf SN42 | flash_otp_write -u "$mtd" 2
	printf XSN43 | refuses 'File exists' flash_otp_write -u "$mtd" 1
	says '0x0000: ff ff 53 4e 34 32 ff' flash_otp_dump -u "$mtd"
	cmp "$(nvmem user)" "$(sim otp)"

	echo y | flash_otp_lock -u "$mtd" 0 "$region"
	burnt=1
	says "size = $region bytes  [locked]" flash_otp_info -u "$mtd"
	refuses 'Read-only' flash_otp_write -u "$mtd" 16 <serial
	refuses 'Read-only' flash_otp_erase -u "$mtd" 0 "$region"
	same "$(tr -d '\377' <"$(sim otp)")" SN42
	same "$(tr -d '\0' <"$(sim array)" | wc -c)" 0
	unharmed 1
}

test_user_otp() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:fill=0:busy=5"
		use_every_tool /dev/mtd0 $(($(wc -c <"$(sim otp)") / $(wc -w <"$(setting otp_locked)")))
	done
}

test_user_otp_through_a_partition() {
	load_drivers
	load_chips xm25qh20b:fill=0:busy=5
	mtdpart add /dev/mtd0 data 0x10000 0x10000
	use_every_tool /dev/mtd1 256
}

test_unique_id() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part"
		id=$(od -An -tx1 "$(sim unique_id)")
		if [ -n "$id" ]; then
			says "0x0000:$id" flash_otp_dump -f /dev/mtd0
			cmp "$(nvmem factory)" "$(sim unique_id)"
		else
			[ ! -e "$(nvmem factory)" ]
			[ ! -e "$(setting unique_id)" ]
		fi
	done
}

# Older MTD cores give the OTP of every partitioned chip the same name.
test_two_partitioned_chips_have_nvmem_devices_of_their_own() {
	load_drivers
	load_chips en25qh64a:partitions=1,en25qh64a:partitions=1
	same "$(driver_of 0.0) $(driver_of 0.1)" 'spi-nor-extra spi-nor-extra'
	printf SN42 | flash_otp_write -u /dev/mtd5 0
	for chip in 0.0 0.1; do
		cmp "$(device_of $chip)"/factory-otp[0-9]*/nvmem "$(sim unique_id $chip)"
		cmp "$(device_of $chip)"/user-otp[0-9]*/nvmem "$(sim otp $chip)"
	done
}

run_cases
