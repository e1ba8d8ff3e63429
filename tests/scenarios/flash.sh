#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# mtd-utils on every part, and the split of chips between the two drivers.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

test_flashcp_to_every_part_on_one_bus() {
	load_drivers
	load_chips "$(echo "$PARTS" | sed 's/[a-z0-9]\+/&:tx=4:rx=4:fill=0:busy=5/g; s/ /,/g')"
	random_file image 70001
	n=0
	for part in $PARTS; do
		same "$(driver_of $n)" spi-nor-extra
		says "$(size_of "$part") bytes" mtdinfo /dev/mtd$n
		flashcp image /dev/mtd$n
		holds image 0 $n
		head -c 70001 /dev/mtd$n | cmp - image
		flash_erase -q /dev/mtd$n 0 32
		same "$(head -c 131072 "$(sim array $n)" | tr -d '\377' | wc -c)" 0
		n=$((n + 1))
	done
}

test_driver_and_simulator_list_the_same_parts() {
	load_drivers
	ours=/sys/bus/spi/drivers/spi-nor-extra
	same "$(cut -d ' ' -f 1,3 $ours/parts $ours/siblings | sort)" "$(echo "$PART_SIZES" | sort)"
}

# The steps that the kernel's spi-nor.rst asks of a new flash entry.
test_kernel_submission_procedure() {
	load_drivers
	for part in $PARTS; do
		load_chips "$part:tx=4:rx=4:fill=random:busy=5"
		nor=$(device_of 0)/spi-nor debug=/sys/kernel/debug/spi-nor-extra/spi0.0
		reads "$nor/partname" "$part"
		grep -E '^[0-9a-f]{6}$' "$nor/jedec_id"
		grep -E '^[a-z]+$' "$nor/manufacturer"
		same "$(head -c 4 "$nor/sfdp")" SFDP
		grep 1S-1S-4S "$debug/capabilities"
		grep "name.*$part" "$debug/params"
		grep -E '^SR1 +00 .* BP=0 WEL=0 WIP=0' "$debug/registers"

		size=$(size_of "$part")
		[ "$size" -le 2097152 ] || size=2097152
		random_file image "$size"
		mtd_debug erase /dev/mtd0 0 "$size"
		mtd_debug read /dev/mtd0 0 "$size" back
		head -c "$size" /dev/zero | tr '\0' '\377' | cmp - back
		mtd_debug write /dev/mtd0 0 "$size" image
		mtd_debug read /dev/mtd0 0 "$size" back
		cmp image back
		mtd_debug erase /dev/mtd0 0 "$size"
		mtd_debug read /dev/mtd0 0 "$size" back
		head -c "$size" /dev/zero | tr '\0' '\377' | cmp - back
		says MTD_NORFLASH mtd_debug info /dev/mtd0
		unharmed
	done
}

# The stock driver does not know every twin.
test_twins_fare_as_without_us() {
	twins=$(echo en25qh64 en25qa32a en25s40 m45pe40 m45pe20 w25q80bl |
		sed 's/[a-z0-9]\+/&:hz=20000000/g; s/ /,/g')
	load mtd
	load spi-nor
	load_chips "$twins"
	before=$(for n in 0 1 2 3 4 5; do driver_of $n; done; cat /proc/mtd)

	unload spi-nor
	load_drivers
	same "$(for n in 0 1 2 3 4 5; do driver_of $n; done; cat /proc/mtd)" "$before"
	same "$(driver_of 0) $(driver_of 5)" 'spi-nor spi-nor'
}

test_works_without_the_stock_driver() {
	load mtd
	load spi-nor-extra
	load spi-nor-sim
	reads "$(device_of 0)/spi-nor/partname" en25qh64a
}

test_simulator_refuses_bad_parameters() {
	load mtd
	refuses 'invalid' load_chips en25x
	logged "no part is called 'en25x'"
	refuses 'invalid' load_chips xm25qh20b:tx=3
	logged 'cannot take tx=3'
}

test_simulator_loads_an_image() {
	random_file image 5000
	printf %s "$PWD" >/sys/module/firmware_class/parameters/path
	load_drivers
	load_chips XM25QH20B:image=image
	head -c 5000 /dev/mtd0 | cmp - image
}

run_cases
