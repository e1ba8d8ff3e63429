# SPDX-License-Identifier: GPL-2.0
# Set SPI_NOR_EXTRA_CLONE in local.conf to the path of your clone.
SUMMARY = "SPI NOR driver for six Eon, XMC and Fentech parts"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

SRC_URI = "git://${SPI_NOR_EXTRA_CLONE};protocol=file;branch=main"
SRCREV = "${AUTOREV}"
S = "${WORKDIR}/git"

inherit module

EXTRA_OEMAKE += "KDIR=${STAGING_KERNEL_BUILDDIR} KSRC=${STAGING_KERNEL_DIR} CONFIG_SPI_NOR_SIM=n"
MODULES_MODULE_SYMVERS_LOCATION = "build"

do_install:append() {
	oe_runmake install-tools DESTDIR=${D} PREFIX=${prefix}
}

FILES:${PN} += "${sbindir}/spi-nor-extra ${sysconfdir}/modprobe.d"
