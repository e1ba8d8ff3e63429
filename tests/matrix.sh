# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every job, the slowest first: its goals, name, needs and command.

quick='test test-all'
rest='test-rest test-all'
mapfile -t suites < <(grep -oh '"snx-[a-z-]*"' "$TOP"/kunit/*-suite.c | tr -d '"')

job "$rest" mips-kunit mips mips_kunit OPTIONS=effort=10
job "$rest" arm-kunit arm arm_script tests/guest/kunit.sh 'kunit.enable=1 OPTIONS=effort=10'
job "$rest" arm-device-tree arm arm_script tests/scenarios/device-tree.sh '' \
	-dtb "$WORK/arm/board.dtb"
job "$rest" arm-flash-root arm "$TOP/tests/flash-root.sh"
job "$rest" host-packages 'debian-6.1 debian-6.12 overlay' "$TOP/tests/host/packages.sh"
job "$rest" host-cross 'arm arm64' "$TOP/tests/host/cross.sh"
job "$rest" host-demo 'debian-6.1 debian-6.12' "$TOP/tests/host/demo.sh"
job "$rest" host-build uml "$TOP/tests/host/build.sh"
job "$rest" host-in-tree uml "$TOP/tests/host/in-tree.sh"
for name in flash locking otp power tool; do
	job "$rest" "debian-6.1-$name" debian-6.1 debian_scenario 6.1 $name
done

job "$rest" kasan-kunit uml-kasan kunit uml-kasan 'snx-*' OPTIONS=effort=25
job "$rest" kasan-power uml-kasan scenario uml-kasan power
# JFFS2 spins while another thread erases, so time must pass meanwhile.
job "$rest" jffs2-cuts 'uml tools' with_clock skipping scenario uml jffs2-cuts
job "$rest" ubifs-cuts 'uml-64k tools' scenario uml-64k ubifs-cuts
job "$rest" mtd-tests uml scenario uml mtd-tests
job "$rest" kernel-choices uml-64k scenario uml-64k kernel-choices
for suite in snx-faults snx-power-cuts snx-recovery snx-random snx-erase; do
	job "$rest" "$suite-with-suspend" uml kunit uml $suite OPTIONS=erase_suspend=1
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
job "$quick" host-judge '' "$TOP/tests/host/judge.sh"
job "$quick" host-manual '' "$TOP/tests/host/manual.sh"

job coverage coverage-kunit uml-coverage kunit uml-coverage 'snx-*'
job coverage coverage-flash uml-coverage scenario uml-coverage flash
job coverage coverage-device-tree 'uml-coverage tools' scenario uml-coverage device-tree \
	dtb="$WORK/uml.dtb"
