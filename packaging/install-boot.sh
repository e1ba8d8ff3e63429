#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Install or remove what gives us the chips at boot: the modprobe rule, and the
# unit or script that claims them.
#
#   install-boot.sh install|uninstall ROOT
#
# PREFIX, MODPROBE_D, INIT_SYSTEM, SYSTEMD_D and INIT_SCRIPT come from the Makefile.
# shellcheck disable=SC2153
set -eu

top=$(cd "$(dirname "$0")/.." && pwd)
root=$2 prefix=${PREFIX%/}

# Of the folders under a prefix, systemd searches only these two.
case $prefix in
/usr | /usr/local) units=$root${SYSTEMD_D:-$prefix/lib/systemd/system} ;;
*) units=$root${SYSTEMD_D:-/etc/systemd/system} ;;
esac

modprobe_rule=$root$MODPROBE_D/spi-nor-extra.conf
unit=$units/spi-nor-extra.service
unit_link=$units/sysinit.target.wants/spi-nor-extra.service
init_script=$root$INIT_SCRIPT

die() {
	echo "error: $*" >&2
	exit 1
}

# A root that shows no sign of systemd may be an empty staging folder, and gets both.
choose_init_systems() {
	init_systems=$(echo "$INIT_SYSTEM" | tr '[:upper:]' '[:lower:]')
	if [ -z "$init_systems" ]; then
		init_systems='systemd busybox'
		for program in "$root/lib/systemd/systemd" "$root/usr/lib/systemd/systemd"; do
			[ ! -e "$program" ] || init_systems=systemd
		done
	fi
	case $init_systems in
	systemd | busybox | 'systemd busybox' | none) ;;
	*) die "INIT_SYSTEM is systemd, busybox or none, not '$INIT_SYSTEM'" ;;
	esac
}

# put MODE SOURCE TARGET
put() {
	echo "  INSTALL $3"
	install -D -m "$1" "$top/$2" "$3"
	sed -i "s|@SBINDIR@|$prefix/sbin|" "$3"
}

install_files() {
	choose_init_systems
	put 644 packaging/modprobe.conf "$modprobe_rule"
	for init_system in $init_systems; do
		case $init_system in
		systemd)
			put 644 packaging/boot/spi-nor-extra.service "$unit"
			install -d "${unit_link%/*}"
			ln -sf ../spi-nor-extra.service "$unit_link"
			;;
		busybox)
			put 755 packaging/boot/spi-nor-extra.init "$init_script"
			;;
		esac
	done
}

case $1 in
install) install_files ;;
uninstall) rm -fv "$unit_link" "$unit" "$init_script" "$modprobe_rule" ;;
esac
