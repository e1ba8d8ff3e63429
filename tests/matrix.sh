# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every job, the slowest first: its goals, name, needs and command. A name's first
# job counts, so a new suite, scenario or host test is run without being listed.

quick='test test-all'
rest='test-rest test-all'
mapfile -t suites < <(grep -hE 'SUITE\(|\.name = ' "$TOP"/kunit/*.c | grep -o '"snx-[a-z0-9-]*"' | tr -d '"')

# scripts_in FOLDER LAST-LINE: the names of those that run cases, the longest first.
scripts_in() {
	grep -l "^$2" "$TOP/tests/$1"/*.sh | xargs ls -S | sed 's|.*/||; s|\.sh$||'
}

# quick_guest_jobs BUILD: what any UML kernel with the manual's config can run. Of the
# suites, the one for regulators is empty on the main guest.
quick_guest_jobs() {
	local name

	job "$quick" flashrom "$1 tools" with_clock real scenario "$1" flashrom
	job "$quick" device-tree "$1 tools" scenario "$1" device-tree dtb="$WORK/uml.dtb"
	for name in $(scripts_in scenarios run_cases); do
		case $name in
		erase-size | flash-root | *-cuts | kernel-choices | leaks | mtd-tests | old-script) ;;
		declared-mtdblock) ;;
		*) job "$quick" "$name" "$1 tools" scenario "$1" "$name" ;;
		esac
	done
	for name in "${suites[@]}"; do
		[[ $name == snx-supply ]] || job "$quick" "$name" "$1" kunit "$1" "$name"
	done
}

if [[ -n ${TEST_KDIR:-} ]]; then
	# Older kernels run every suite of a module, whatever the filter. So one guest runs
	# them all, and a single suite runs only by name.
	job "$quick" kunit uml-own kunit uml-own 'snx-*'
	for name in "${suites[@]}"; do
		job '' "$name" uml-own kunit uml-own "$name"
	done
	quick_guest_jobs uml-own
	return
fi

job "$rest" mips-kunit mips boot_mips kunit-init kunit.enable=1
job "$rest" arm-kunit arm arm_script tests/guest/kunit.sh kunit.enable=1
job "$rest" arm-device-tree arm arm_script tests/scenarios/device-tree.sh '' \
	-dtb "$WORK/arm/board.dtb"
job "$rest" arm-flash-root arm "$TOP/tests/flash-root.sh"
job "$rest" arm-tool arm arm_tool
job "$rest" mips-tool mips boot_mips tool-init
job "$rest" host-packages 'debian-6.1 debian-6.12 overlay' "$TOP/tests/host/packages.sh"
job "$rest" host-cross 'arm arm64 oldest' "$TOP/tests/host/cross.sh"
job "$rest" host-tool-build 'arm mips' "$TOP/tests/host/tool-build.sh"
job "$rest" host-demo 'debian-6.1 debian-6.12' "$TOP/tests/host/demo.sh"
for name in declared-mtdblock flash locking otp power tool; do
	job "$rest" "debian-6.1-$name" debian-6.1 debian_scenario 6.1 $name
done

job "$rest" kasan-kunit uml-kasan kunit uml-kasan 'snx-*' OPTIONS=effort=25,one_part=1
job "$rest" kasan-power uml-kasan scenario uml-kasan power

job "$rest" newest-kunit uml-newest kunit uml-newest 'snx-*' OPTIONS=effort=25
for name in errnos faults; do
	job "$rest" newest-$name uml-newest kunit uml-newest snx-$name OPTIONS=effort=300
done
job "$rest" newest-silent uml-newest kunit uml-newest snx-silent OPTIONS=sweep=50,sweep_seed=2
# KUnit's limit for a case counts virtual seconds, of which a whole sweep's dips take many.
job '' silent-full uml-newest with_timeout 7200 kunit uml-newest 'snx-silent*' OPTIONS=sweep=1000 \
	kunit.timeout=3600
job "$rest" newest-device-tree 'uml-newest tools' scenario uml-newest device-tree \
	dtb="$WORK/uml.dtb"
for name in flash locking otp power; do
	job "$rest" "newest-$name" uml-newest scenario uml-newest $name
done

# JFFS2 spins while another thread erases, so time must pass meanwhile.
job "$rest" jffs2-cuts 'uml tools' with_clock skipping scenario uml jffs2-cuts
job "$rest" ubifs-cuts 'uml tools' scenario uml ubifs-cuts
job "$rest" old-script 'uml old-script' scenario uml old-script
for name in tool update; do
	job "$rest" "musl-$name" 'uml tools musl' scenario uml $name TOOLS="$WORK/tools-musl"
done
job "$rest" mtd-tests uml scenario uml mtd-tests
job "$rest" kernel-choices uml-64k scenario uml-64k kernel-choices
for name in snx-faults snx-power-cuts snx-recovery snx-random snx-erase; do
	job "$rest" "$name-with-suspend" uml kunit uml $name OPTIONS=erase_suspend=1
done
# In 'make test', the long suites take one part of each family.
job "$rest" snx-side-by-side-every-part uml kunit uml snx-side-by-side OPTIONS=every_part=1,effort=25
for name in snx-faults snx-power-cuts snx-random snx-sfdp; do
	job "$rest" "$name-every-part" uml kunit uml $name OPTIONS=every_part=1,effort=25
done
for name in snx-faults snx-power-cuts snx-random; do
	for level in minimal full; do
		job "$rest" "$name-verify-$level" uml kunit uml $name OPTIONS=verify=$level
	done
done

job "$quick" erase-size 'uml tools' scenario uml erase-size
job "$quick" leaks uml scenario uml leaks kmemleak=on
quick_guest_jobs uml

for name in archive judge manual setup; do
	job "$quick" host-$name '' "$TOP/tests/host/$name.sh"
done
job "$quick" host-tool compiler "$TOP/tests/tool/run.sh"
job "$quick" host-layers uml "$TOP/tests/host/layers.sh"
job "$rest" host-install 'uml lintian' "$TOP/tests/host/install.sh"
for name in $(scripts_in host run_each); do
	job "$rest" "host-$name" uml "$TOP/tests/host/$name.sh"
done

for name in "${suites[@]}"; do
	[[ $name == snx-supply ]] ||
		job coverage "coverage-$name" uml-coverage kunit uml-coverage "$name" OPTIONS=effort=25
done
job coverage coverage-flash uml-coverage scenario uml-coverage flash
job coverage coverage-tool-freeze 'uml-coverage tools' scenario uml-coverage tool-freeze
job coverage coverage-device-tree 'uml-coverage tools' scenario uml-coverage device-tree \
	dtb="$WORK/uml.dtb"
