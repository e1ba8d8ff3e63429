#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# DKMS, from the package and from a clone, on a throwaway overlay of this machine.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

if [[ ${1:-} != inside ]]; then
	sudo=()
	((EUID == 0)) || sudo=(sudo -n)
	exec "${sudo[@]}" env SPI_NOR_EXTRA_CACHE="$CACHE" unshare --mount "$0" inside
fi

overlay_system() {
	local folder layers=$WORK/overlay

	mount -t tmpfs tmpfs "$layers"
	for folder in /usr /etc /var /boot; do
		mkdir -p "$layers$folder"/{upper,work}
		mount -t overlay overlay "$folder" \
			-o "lowerdir=$folder,upperdir=$layers$folder/upper,workdir=$layers$folder/work"
	done
	mkdir -p /lib/modules
	mount -t tmpfs tmpfs /lib/modules
}

# install_kernel SERIES: as its image and headers packages would. Sets $release.
install_kernel() {
	local kernel

	kernel=$("$TOP/scripts/fetch.sh" kernel "$1" amd64)
	release=$(ls "$kernel/lib/modules")
	rm -rf /lib/modules/*
	mkdir -p "/lib/modules/$release/kernel/drivers"
	cp -r "$kernel/lib/modules/$release"/modules.* "/lib/modules/$release"
	cp -r "$kernel/lib/modules/$release/kernel/drivers/mtd" "/lib/modules/$release/kernel/drivers"
	cp "$kernel"/boot/config-* /boot
	ln -s "$kernel/build" "/lib/modules/$release/build"
	depmod "$release"
}

apt_here() {
	DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends -o APT::Sandbox::User=root "$@"
}

# boot_installed SERIES DRIVER: with this machine's modules and modprobe rules.
boot_installed() {
	new_root root amd64 "$WORK/debian-$1"
	mkdir -p root/lib/modules root/etc/modprobe.d
	cp -a "/lib/modules/$release" root/lib/modules
	find /etc/modprobe.d /lib/modprobe.d -name 'spi-nor-*' -exec cp {} root/etc/modprobe.d \;
	cp /bin/kmod root/usr/sbin/modprobe
	ldd /bin/kmod | awk '$3 ~ /^\// { print $3 }' | xargs cp -n -t root/lib/x86_64-linux-gnu

	boot_debian "$1" root tests/guest/installed.sh DRIVER="$2" >log </dev/null
	grep 'guest: finished' log || { tail -n 25 log; false; }
}

test_package() {
	install_kernel 6.1
	make -C "$TOP" deb OUT="$PWD"
	apt_here install ./spi-nor-extra-dkms_*_all.deb
	dkms status | grep "spi-nor-extra.*$release.*installed"
	says usage /usr/sbin/spi-nor-extra --help
	boot_installed 6.1 spi-nor-extra

	apt_here remove spi-nor-extra-dkms
	same "$(find /lib/modules /lib/modprobe.d /usr/sbin /usr/src -name 'spi-nor-extra*')" ''
	boot_installed 6.1 spi-nor
}

test_clone() {
	install_kernel 6.12
	apt_here install dkms
	git config --system --add safe.directory '*'
	git clone "file://$TOP" clone
	version=$(sed -n 's/^PACKAGE_VERSION=//p' clone/dkms.conf)
	dkms install ./clone -k "$release"
	make -C clone install-tools
	boot_installed 6.12 spi-nor-extra

	dkms remove "spi-nor-extra/$version" --all
	make -C clone uninstall
	same "$(find /lib/modules /etc/modprobe.d /usr/local/sbin -name 'spi-nor-extra*')" ''
	boot_installed 6.12 spi-nor
}

# Nothing may be installed unless the overlay is there.
(set -e; overlay_system)
# shellcheck disable=SC2181 # in a condition, the shell would ignore -e
[[ $? == 0 ]] || die "cannot mount an overlay of this machine"

run_each "$0"
