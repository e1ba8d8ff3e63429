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
	git config --system --add safe.directory '*'
}

# install_kernel SERIES: as its image and headers packages would. Sets $release.
install_kernel() {
	local kernel

	kernel=$("$TOP/scripts/fetch.sh" kernel "$1" amd64)
	release=$(ls "$kernel/lib/modules")
	rm -rf /lib/modules/*
	mkdir -p "/lib/modules/$release"
	(cd "$kernel/lib/modules/$release" && cp -r --parents modules.* \
		kernel/{drivers/mtd,fs/jffs2} "/lib/modules/$release")
	cp "$kernel"/boot/config-* /boot
	ln -s "$kernel/build" "/lib/modules/$release/build"
	depmod "$release"
}

apt_here() {
	DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends -o APT::Sandbox::User=root "$@"
}

# installed_root SERIES: ./root, with a merged /usr, and what is installed here.
installed_root() {
	local folder

	new_root root amd64 "$WORK/debian-$1"
	mv root/{bin,lib,lib64} root/usr
	for folder in bin sbin lib lib64; do
		ln -s usr/$folder root/$folder
	done
	installed_files | tar -c -T - "/usr/lib/modules/$release" | tar -x -C root
}

installed_files() {
	find /etc /usr/{sbin,local,share/man} /usr/lib/{modprobe.d,systemd} -name '*spi-nor-extra*'
}

# add_packages NAME...: unpack them and all that they need into ./root.
add_packages() {
	local deb

	mkdir -p debs/partial
	apt_here install --download-only -o Dir::State::Status=/dev/null \
		-o Dir::Cache::Archives="$PWD/debs" "$@"
	for deb in debs/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" |
			tar -x -C root --keep-directory-symlink --exclude=./usr/share --exclude=gconv
	done
}

# boot_root SERIES SCRIPT [KERNEL-ARGUMENT...]
boot_root() {
	boot_debian "$1" root "${@:2}" >log </dev/null
	grep 'guest: finished' log || { tail -n 25 log; false; }
}

# boot_modular SERIES DRIVER: the stock driver is a module.
boot_modular() {
	installed_root "$1"
	cp /bin/kmod root/usr/sbin/modprobe
	ldd /bin/kmod | awk '$3 ~ /^\// { print $3 }' |
		xargs cp -t root/lib/x86_64-linux-gnu --remove-destination
	boot_root "$1" tests/guest/installed.sh DRIVER="$2"
}

# boot_built_in SERIES INIT-SYSTEM DRIVER: the stock driver is there before init.
boot_built_in() {
	installed_root "$1"
	[[ $2 != systemd ]] || add_packages systemd udev kmod
	GUEST_MEMORY=768 boot_root "$1" tests/guest/at-boot.sh \
		rdinit=/snx/tests/guest/before-init.sh INIT_SYSTEM="$2" DRIVER="$3" quiet
	lacks 'ordering cycle' log
}

# install_package FOLDER: made from that copy of the project.
install_package() {
	rm -f ./*.deb
	make -C "$1" deb OUT="$PWD"
	apt_here install ./spi-nor-extra-dkms_*_all.deb
}

# only_installed VERSION: the module and the tool.
only_installed() {
	same "$(dkms status spi-nor-extra)" "spi-nor-extra/$1, $release, x86_64: installed"
	same "$(modinfo -k "$release" -F version spi-nor-extra)" "$1"
	same "$(/usr/sbin/spi-nor-extra --version)" "spi-nor-extra $1"
}

test_package_gives_the_tool_even_without_a_kernel() {
	CC=false CROSS_COMPILE=none- install_package "$TOP"
	same "$(/usr/sbin/spi-nor-extra --version)" "spi-nor-extra $version"
	apt_here install --reinstall ./*.deb
	same "$(/usr/sbin/spi-nor-extra --version)" "spi-nor-extra $version"
	apt_here remove spi-nor-extra-dkms
	same "$(installed_files)" ''
}

test_package_upgrades_0_2_0_and_boots_with_systemd() {
	install_kernel 6.1
	git -C "$TOP" archive --prefix=old/ "$RELEASE_0_2_0" | tar -x
	install_package old
	only_installed 0.2.0
	install_package "$TOP"
	only_installed "$version"
	boot_modular 6.1 spi-nor-extra
	boot_built_in 6.1 systemd spi-nor-extra

	apt_here remove spi-nor-extra-dkms
	same "$(installed_files; find /lib/modules /usr/src -name 'spi-nor-extra*')" ''
	boot_built_in 6.1 systemd spi-nor
}

test_clone_with_busybox() {
	install_kernel 6.12
	apt_here install dkms
	git clone "file://$TOP" clone
	dkms install ./clone -k "$release"
	make -C clone install-tools INIT_SYSTEM=busybox
	same "$(/usr/local/sbin/spi-nor-extra --version)" "spi-nor-extra $version"
	boot_built_in 6.12 busybox spi-nor-extra

	dkms remove "spi-nor-extra/$version" --all
	make -C clone uninstall
	same "$(installed_files; find /lib/modules -name 'spi-nor-extra*')" ''
	boot_built_in 6.12 busybox spi-nor
}

version=$(<"$TOP/VERSION")

# Nothing may be installed unless the overlay is there.
(set -e; overlay_system)
# shellcheck disable=SC2181 # in a condition, the shell would ignore -e
[[ $? == 0 ]] || die "cannot mount an overlay of this machine"

run_each "$0"
