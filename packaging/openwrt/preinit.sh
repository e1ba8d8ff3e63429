# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# OpenWrt builds the stock driver in. Take our chips from it before the overlay is
# mounted, but after failsafe mode has had its chance.

claim_spi_nor_chips() {
	set -- /sys/bus/spi/drivers/spi-nor/spi*
	[ ! -e "$1" ] || /usr/sbin/spi-nor-extra claim
}

boot_hook_add preinit_main claim_spi_nor_chips
