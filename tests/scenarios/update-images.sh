#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the board tool's update writes and in which order, from files and pipes; backup and verify.
# shellcheck source=tests/guest/board.sh
. "$TOP/tests/guest/board.sh"

# poke FILE OFFSET: random_file has no zero byte.
poke() {
	printf '\0' | dd of="$1" bs=1 seek=$(($2)) conv=notrunc
}

# Erases of 4, 32 and 64 KiB, and page programs.
jobs_done() {
	echo "$(sim_value opcode_20) $(sim_value opcode_52) $(sim_value opcode_d8) $(sim_value opcode_02)"
}

test_standard_input_and_pipes() {
	load_drivers
	random_file image 9000
	load_board xm25qh20b:fill=0
	says 'updated and verified' tool update env /dev/stdin <image
	holds image 65536

	poke image 8999
	{ head -c 100 image; sleep 1; tail -c +101 image; } | tool update env -
	holds image 65536

	poke image 0
	mkfifo pipe
	cat image >pipe &
	tool update env pipe
	holds image 65536
}

test_a_pipe_is_read_whole_before_any_erase() {
	load_drivers
	load_board xm25qh20b:fill=0
	yes | changes_nothing refuses 'does not fit: it has at least 65537 bytes' tool update env -
	: | changes_nothing refuses 'is empty' tool update env -
	{ echo start; sleep 2; sim_value busy_ns >meanwhile; } | tool update env -
	reads meanwhile 0
}

test_only_what_differs_in_few_requests() {
	load_drivers
	load_board xm25qh20b:fill=0
	random_file image 131072
	tool update data image
	same "$(jobs_done)" '0 0 2 512'

	poke image 0x1fff
	poke image 0x1f000
	control counters=clear
	says '2 erase blocks' tool update data image
	same "$(jobs_done)" '2 0 0 32'
	holds image 131072
}

# With one erase and then 32 pages, job 33 is the last.
test_a_cut_update_has_no_header() {
	load_drivers
	random_file image 8192
	for job in 2 3 18 33; do
		load_board xm25qh20b:fill=0
		control cut-job=$job
		refuses 'env does NOT hold the file' tool update env image
		same "$(tail -c +65537 "$(sim array)" | head -c 256 | tr -d '\377' | wc -c)" 0
		power_cycle
		tool update env image
		holds image 65536
	done
}

test_a_cell_that_fails_in_silence_is_found() {
	load_drivers verify=minimal
	load_board en25s40a:fill=0:worn=0x11ffe
	random_file image 5000
	refuses 'offset 0x1ffe reads back wrong' tool update env image
}

# make_jffs2 NAME FILE...: each file takes up most of an erase block.
make_jffs2() {
	folder=$1
	shift
	mkdir "$folder"
	for file; do
		random_file "$folder/$file" 60000
	done
	mkfs.jffs2 -m none -e 64KiB -r "$folder" -o "$folder.jffs2"
}

files_in_data() {
	busybox mount -t jffs2 -o ro mtd:data mnt
	(cd mnt && echo *)
	busybox umount mnt
}

test_a_short_file_system() {
	load_drivers erase_size=65536
	load_board xm25qh40b
	mkdir mnt
	make_jffs2 old a b c
	make_jffs2 new z
	tool update data old.jffs2 2>said
	lacks 'not blank' said

	says 'rest of data is not blank; if the file is a file system, add --erase-rest' \
		tool update data new.jffs2
	[ "$(files_in_data)" != z ]
	changes_nothing says 'not blank' tool update data new.jffs2

	control counters=clear
	tool update --erase-rest data new.jffs2 2>said
	lacks 'not blank' said
	same "$(jobs_done)" '0 0 2 0'
	same "$(files_in_data)" z
}

test_one_byte_in_the_rest_is_seen() {
	load_drivers
	load_board xm25qh20b
	random_file image 100
	printf x | dd of=/dev/mtd1 bs=1 seek=65535
	says 'not blank' tool update env image
	control ignore=0x20
	refuses 'env holds the whole file, but its rest' tool update --erase-rest env image
	control ignore=0
	tool update --erase-rest env image
	same "$(tr -d '\377' <"$(sim array)" | md5sum)" "$(tr -d '\377' <image | md5sum)"
}

test_whole_chip_around_a_read_only_partition() {
	load_drivers
	load_chips xm25qh20b:busy=5:fill=0:sr1=0x24
	# The kernel makes it read-only, as it ends within an erase block.
	mtdpart add /dev/mtd0 loader 0 0x8100
	before=$(state)
	random_file image 70000
	changes_nothing refuses 'the read-only partition loader' tool update spi0.0 image
	tool update --force spi0.0 image
	holds image 0
	same "$(state)" "$before"

	# This leaves the loader as it is.
	poke image 69999
	tool update spi0.0 image
	holds image 0
}

test_whole_chip_around_a_mounted_partition() {
	load_drivers
	load_chips xm25qh20b:busy=5
	mtdpart add /dev/mtd0 data 0x10000 0x30000
	mkdir mnt
	busybox mount -t jffs2 -o ro mtd:data mnt
	random_file image 70000
	changes_nothing refuses "mtd1 is mounted on $PWD/mnt" tool update spi0.0 image
	says "warning: mtd1 is mounted on $PWD/mnt" tool update --force spi0.0 image
	busybox umount mnt
	holds image 0
}

test_an_image_that_changes_meanwhile() {
	load_drivers
	load_board xm25qh20b:fill=0
	random_file image 30000
	control busy=500
	{ await_erase; echo more >>image; } &
	refuses "'image' changed while it was being read; env does NOT hold" tool update env image
}

test_memory_does_not_grow_with_a_file() {
	load_drivers
	load_board en25qa32b
	head -c 2097152 /dev/zero | tr '\0' '\377' >image
	poke image 2000000
	# shellcheck disable=SC3045 # dash and BusyBox have it
	(ulimit -d 1024 && tool update data image && tool backup data copy && tool verify data copy)
	holds image 131072
}

test_backup_and_verify() {
	load_drivers
	load_board xm25qh20b:fill=random
	changes_nothing says 'u-boot is saved in copy: 65536 bytes' tool backup u-boot copy
	head -c 65536 "$(sim array)" | cmp - copy
	tool backup u-boot - | cmp - copy
	changes_nothing says 'u-boot holds copy' tool verify u-boot copy
	head -c 1000 copy | tool verify u-boot -

	tool backup data - | head -c 65536 | tool update env -
	tool backup env copy
	tool verify data copy

	random_file image 40000
	tool update env image
	poke image 0x9001
	refuses 'env differs from image, first at offset 0x9001' tool verify env image
}

test_backup_and_verify_under_the_stock_driver() {
	stock_first w25q80bl:hz=20000000:fill=random
	tool backup spi0.0 copy
	cmp copy "$(sim array)"
	tool verify mtd0 copy
}

test_noise_does_not_get_into_a_backup() {
	load_drivers verify=minimal
	load_board xm25qh20b:fill=random
	for operation in 1 2; do
		control flip-op=$operation.803
		tool backup env copy
		holds copy 65536
	done
	control flip-op=1.803
	tool verify env copy
	same "$(sim_value silent_faults)" 3
}

test_a_failed_backup_keeps_the_last() {
	load_drivers
	load_board xm25qh20b:fill=random
	echo earlier >copy
	control fail-op=3
	refuses 'could not read data' tool backup data copy
	(ulimit -f 16 && refuses 'cannot write' tool backup data copy)
	same "$(echo *) $(cat copy)" 'copy earlier'

	refuses 'No space left' tool backup env /dev/full
	refuses 'cannot write' tool backup env nowhere/copy
	changes_nothing refuses 'is a storage device' tool backup env /dev/mtd2
}

run_cases
