# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every job, the slowest first: its goals, name, needs and command.

quick='test test-all'
mapfile -t suites < <(grep -oh '"snx-[a-z-]*"' "$TOP"/kunit/*-suite.c | tr -d '"')

job test-all mips-kunit mips mips_kunit OPTIONS=effort=10
job test-all arm-kunit arm arm_script tests/guest/kunit.sh 'kunit.enable=1 OPTIONS=effort=10'
job test-all arm-device-tree arm arm_script tests/scenarios/device-tree.sh '' \
	-dtb "$WORK/arm/board.dtb"
for name in flash locking otp power tool; do
	job test-all "debian-6.1-$name" debian-6.1 debian_scenario 6.1 $name
done

job test-all kasan-kunit uml-kasan kunit uml-kasan 'snx-*' OPTIONS=effort=25
job test-all kasan-power uml-kasan scenario uml-kasan power
# JFFS2 spins while another thread erases, so time must pass meanwhile.
job test-all jffs2-cuts 'uml tools' with_clock skipping scenario uml jffs2-cuts
job test-all ubifs-cuts 'uml-64k tools' scenario uml-64k ubifs-cuts
job test-all mtd-tests uml scenario uml mtd-tests
job test-all kernel-choices uml-64k scenario uml-64k kernel-choices
for suite in snx-faults snx-power-cuts snx-recovery snx-random snx-erase; do
	job test-all "$suite-with-suspend" uml kunit uml $suite OPTIONS=erase_suspend=1
done

job "$quick" flashrom 'uml tools' with_clock real scenario uml flashrom
job "$quick" leaks uml scenario uml leaks kmemleak=on
job "$quick" device-tree 'uml tools' scenario uml device-tree dtb="$WORK/uml.dtb"
for name in tool flash locking otp boot-env junk power in-use; do
	job "$quick" $name 'uml tools' scenario uml $name
done
for suite in "${suites[@]}"; do
	job "$quick" "$suite" uml kunit uml "$suite"
done

job coverage coverage-kunit uml-coverage kunit uml-coverage 'snx-*' OPTIONS=effort=100
job coverage coverage-flash uml-coverage scenario uml-coverage flash
job coverage coverage-device-tree 'uml-coverage tools' scenario uml-coverage device-tree \
	dtb="$WORK/uml.dtb"
