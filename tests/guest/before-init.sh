#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stand in for a kernel with the stock driver built in, and start $INIT_SYSTEM. The
# SPI controller is a module that comes late. The boot mounts the first chip, and
# ends by running $SCRIPT.
set -eu

chips=en25qh64a:busy=5,w25q80bl,en25qh64,xm25qh20b
load_controller="insmod $MODULES/spi-nor-sim.ko chips=$chips"

start_busybox() {
	mkdir -p /etc/init.d
	cat >/etc/inittab <<-END
	::sysinit:/bin/mount -t sysfs sysfs /sys
	::sysinit:/bin/mount -t devtmpfs devtmpfs /dev
	::sysinit:/bin/sh -c 'for script in /etc/init.d/S??*; do sh \$script start; done'
	::once:/init
	END
	echo "$load_controller" >/etc/init.d/S11modules
	echo 'mount -t jffs2 mtd0 /mnt' >/etc/init.d/S20data
	exec busybox init
}

start_systemd() {
	mkdir -p /etc/udev/rules.d /etc/systemd/system
	echo ID=test >/etc/os-release
	echo 0123456789abcdef0123456789abcdef >/etc/machine-id
	echo root:x:0:0::/:/bin/sh >/etc/passwd
	echo "ACTION==\"add\", KERNEL==\"zero\", RUN+=\"/bin/sh -c 'sleep 3; $load_controller'\"" \
		>/etc/udev/rules.d/controller.rules
	# With no unit of ours, nothing else would make the mount wait for the chip.
	options=defaults
	[ "$DRIVER" != spi-nor ] || options=x-systemd.requires=systemd-udev-settle.service
	echo "mtd0 /mnt jffs2 $options 0 0" >/etc/fstab
	cat >/etc/systemd/system/check.service <<-END
	[Service]
	Environment=TOP=$TOP MODULES=$MODULES SCRIPT=$SCRIPT DRIVER=$DRIVER
	ExecStartPre=-systemctl status --no-pager spi-nor-extra.service
	ExecStart=sh -c 'export UNIT_STATE=\$\$(systemctl is-failed spi-nor-extra); exec /init'
	StandardOutput=tty
	END
	exec /lib/systemd/systemd --unit=check.service
}

busybox mount -t proc proc /proc
busybox --install -s /usr/bin
mkdir -p /mnt /tmp
insmod "$MODULES/mtd.ko"
insmod "$MODULES/spi-nor.ko"
modprobe jffs2
"start_$INIT_SYSTEM"
