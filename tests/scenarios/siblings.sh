#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The siblings, from the stock driver to ours, through the files that users write.
# shellcheck source=tests/guest/cases.sh
. "$TOP/tests/guest/cases.sh"

OURS=/sys/bus/spi/drivers/spi-nor-extra
STOCK=/sys/bus/spi/drivers/spi-nor

# put TEXT FILE: the shell's own echo does not say why a write has failed.
put() {
	echo "$1" | dd of="$2" status=none
}

test_driver_and_simulator_list_the_same_siblings() {
	load_drivers
	load_chips none
	same "$(cut -d ' ' -f 1,3 $OURS/siblings | sort)" "$(sort /sys/kernel/debug/spi-nor-sim/siblings)"
	same "$(grep zb25vq128 $OURS/siblings)" 'zb25vq128 5e4018 16777216 unnamed sfdp:0x04:0xff:0x06'
}

test_parameter() {
	load_drivers siblings=ZB25VQ128,xm25qh16c
	reads $PARAMETERS/siblings xm25qh16c,zb25vq128
	load_chips xm25qh16c,xm25qh64c
	same "$(driver_of 0) $(driver_of 1)" 'spi-nor-extra spi-nor'

	refuses 'Invalid argument' put xm25qh64c,w25q128 $PARAMETERS/siblings
	same "$(awk '$4 == "named" { print $1 }' $OURS/siblings | xargs)" 'xm25qh16c zb25vq128'
	echo >$PARAMETERS/siblings
	load_chips xm25qh16c
	same "$(driver_of 0)" spi-nor
}

test_each_keeps_its_data_and_erase_size() {
	load_drivers
	random_file image 5000
	for part in $SIBLINGS; do
		load_chips "$part:hz=50000000:busy=1"
		same "$(driver_of 0)" spi-nor
		flashcp image /dev/mtd0
		erase_size=$(cat /sys/class/mtd/mtd0/erasesize)
		echo spi0.0 >$STOCK/unbind
		# What the stock driver did to the chip is not ours to answer for.
		echo counters=clear >"$(sim control)"

		echo "spi0.0 $part" >$OURS/bind_as
		reads "$(device_of 0)/spi-nor/partname" "$part"
		reads /sys/class/mtd/mtd0/erasesize "$erase_size"
		head -c 5000 /dev/mtd0 | cmp - image
	done
}

test_mtd_utils_on_each_family() {
	load_drivers siblings=all
	random_file image 9000
	for part in $SIBLING_FAMILIES; do
		load_chips "$part:tx=4:rx=4:busy=1"
		flashcp image /dev/mtd0
		holds image 0
		printf SN42 | flash_otp_write -u /dev/mtd0 0
		same "$(head -c 4 "$(sim otp)")" SN42

		flash_lock /dev/mtd0 0 $((262144 / $(cat /sys/class/mtd/mtd0/erasesize)))
		reads "$(setting stored_range)" '0x000000 0x040000'
		refuses 'Read-only' mtd_debug erase /dev/mtd0 196608 65536
		mtd_debug erase /dev/mtd0 262144 65536
		flash_unlock /dev/mtd0
		mtd_debug erase /dev/mtd0 0 65536
	done
}

test_bind_as_refuses() {
	load_drivers
	load_chips xm25qh16c,xm25qh16b,xm25qh20b
	refuses 'busy' put 'spi0.0 xm25qh16c' $OURS/bind_as
	echo spi0.0 >$STOCK/unbind
	echo spi0.1 >$STOCK/unbind
	echo spi0.2 >$OURS/unbind

	for junk in '' spi0.0 xm25qh16c 'spi0.0 all' 'spi0.0 xm25qh16' 'spi0.0 xm25qh16c now'; do
		refuses 'Invalid argument' put "$junk" $OURS/bind_as
	done
	for wrong in 'spi9.9 xm25qh16c' 'spi0.0 xm25qh64c' 'spi0.1 xm25qh16c' 'spi0.2 xm25qh16c'; do
		refuses 'No such device' put "$wrong" $OURS/bind_as
	done

	# The name holds for one probe.
	echo ' spi0.0  XM25QH16C' >$OURS/bind_as
	echo spi0.0 >$OURS/unbind
	refuses 'No such device' put spi0.0 $OURS/bind
	echo counters=clear | tee "$(sim control 0)" "$(sim control 1)" >/dev/null
}

run_cases
