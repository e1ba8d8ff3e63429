#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What is installed beside the modules, the .deb, and paths as people type them.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

ours() {
	make -s -C "$TOP" OUT="$PWD" "$@"
}

files_in() {
	(cd "$1" && find . ! -type d | LC_ALL=C sort | xargs)
}

# A copy of the project with another version.
copy_with_version() {
	mkdir copy
	tar -c -C "$TOP" --exclude=./{out,build,.git} . | tar -x -C copy
	echo "$1" >copy/VERSION
}

test_an_empty_root_gets_both_init_systems() {
	ours install-tools DESTDIR="$PWD/my root" PREFIX=/usr
	same "$(files_in 'my root')" "$(echo ./etc/{init.d/S12spi-nor-extra,modprobe.d/spi-nor-extra.conf} \
		./usr/lib/systemd/system/{,sysinit.target.wants/}spi-nor-extra.service \
		./usr/{sbin/spi-nor-extra,share/man/man8/spi-nor-extra.8})"
	'my root/usr/sbin/spi-nor-extra' --version
	ours uninstall DESTDIR="$PWD/my root" PREFIX=/usr
	same "$(files_in 'my root')" ''
}

test_a_root_with_systemd_gets_no_init_script() {
	install -D /dev/null root/usr/lib/systemd/systemd
	ours install-boot DESTDIR="$PWD/root"
	grep '^ExecStart=.* /usr/local/sbin/spi-nor-extra claim' \
		root/usr/local/lib/systemd/system/sysinit.target.wants/spi-nor-extra.service
	[[ ! -e root/etc/init.d ]]
}

test_any_prefix_gets_a_unit_that_systemd_finds() {
	ours install-boot DESTDIR="$PWD/root" PREFIX=/opt/flash/
	grep -F /opt/flash/sbin/spi-nor-extra root/etc/systemd/system/spi-nor-extra.service
	grep -F /opt/flash/sbin/ root/etc/init.d/S12spi-nor-extra
}

test_the_init_system_can_be_named() {
	refuses 'is systemd, busybox or none' ours install-tools DESTDIR="$PWD/root" INIT_SYSTEM=runit
	[[ ! -e root ]]
	ours install-boot DESTDIR="$PWD/root" INIT_SYSTEM=none
	same "$(find root -name '*.service' -o -name 'S12*')" ''
	ours install-boot DESTDIR="$PWD/root" INIT_SYSTEM=BusyBox
	same "$(find root -name '*.service' -o -name 'S12*')" root/etc/init.d/S12spi-nor-extra
}

# shellcheck disable=SC2088 # for make to expand
test_a_tilde_is_the_home_folder() {
	local kdir source

	kdir=$(readlink "$WORK/uml/kernel")
	source=$(readlink -f "$kdir/source")
	ln -s "$kdir" kernel
	ln -s "$source" source
	HOME=$PWD ours stage KDIR='~/kernel' KSRC='~/source' OUT='~/out'
	ls out/build/core.c
	HOME=$PWD ours patch KSRC='~/source' OUT='~'
	ls spi-nor-extra.patch
	HOME=$PWD ours install-tools DESTDIR='~/root'
	ls root/usr/local/sbin/spi-nor-extra
	refuses ~root/no-kernel ours stage KDIR='~root/no-kernel'
}

test_one_file_holds_the_version() {
	copy_with_version 7.8.9
	same "$(bash -c '. copy/dkms.conf; echo "$PACKAGE_VERSION"')" 7.8.9
	make -C copy deb
	same "$(dpkg-deb -f copy/spi-nor-extra-dkms_7.8.9_all.deb Version)" 7.8.9
	make -C copy tool
	same "$(copy/tools/spi-nor-extra --version)" 'spi-nor-extra 7.8.9'
	make -C copy stage KDIR="$(readlink "$WORK/uml/kernel")"
	grep '"7.8.9"' copy/build/extra/version.h
	same "$(grep -rF "$(<"$TOP/VERSION")" \
		copy/{Makefile,dkms.conf,drivers,packaging,scripts,tools})" ''
}

test_dkms_builds_for_6_1_and_later() {
	local wanted

	wanted=$(bash -c ". '$TOP/dkms.conf'; echo \"\$BUILD_EXCLUSIVE_KERNEL\"")
	same "$(printf '%s\n' 5.16.1 6.0.9 6.1.0-9-amd64 6.6.51+rpt 6.10 7.0-rc1 10.0.1 |
		grep -E "$wanted" | xargs)" '6.1.0-9-amd64 6.6.51+rpt 6.10 7.0-rc1 10.0.1'
}

test_the_package_carries_what_its_build_needs() {
	ours deb
	dpkg-deb -x ./*.deb root
	make -C root/usr/src/spi-nor-extra-* stage KDIR="$(readlink "$WORK/uml/kernel")"
	same "$(find root/usr/src/*/build -xtype l)" ''
}

test_the_package_is_lintian_clean() {
	(umask 077 && copy_with_version 1.0)
	# What was built in the clone stays out of a package for every architecture.
	make -C copy tool deb
	lintian --allow-root --fail-on error,warning copy/*.deb
	dpkg-deb -c copy/*.deb | grep ' ./usr/share/man/man8/spi-nor-extra.8.gz$'
	same "$(dpkg-deb -c copy/*.deb | grep -E '/spi-nor-extra$|\.cmd$')" ''
}

run_each "$0"
