# SPDX-License-Identifier: GPL-2.0
# For scarthgap or later. Set SPI_NOR_EXTRA_CLONE in local.conf to the path of your clone.
SUMMARY = "SPI NOR driver for Eon, XMC and Fentech parts"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

def spi_nor_extra_version(d):
    import re

    tool = "%s/tools/spi-nor-extra" % d.getVar("SPI_NOR_EXTRA_CLONE")
    if not os.path.exists(tool):
        raise bb.parse.SkipRecipe("set SPI_NOR_EXTRA_CLONE to the path of your clone")
    bb.parse.mark_dependency(d, tool)
    with open(tool) as text:
        return re.search(r"^VERSION=(.*)", text.read(), re.MULTILINE).group(1)

PV := "${@spi_nor_extra_version(d)}+git"

# With this destsuffix, the default S is right on every release.
SRC_URI = "git://${SPI_NOR_EXTRA_CLONE};protocol=file;branch=main;destsuffix=${BP}"
SRCREV = "${AUTOREV}"

inherit module

EXTRA_OEMAKE += "KDIR=${STAGING_KERNEL_BUILDDIR} KSRC=${STAGING_KERNEL_DIR} CONFIG_SPI_NOR_SIM=n"
MODULES_MODULE_SYMVERS_LOCATION = "build"

# Both sysvinit and BusyBox run rcS.d, where S06 loads the modules.
SPI_NOR_EXTRA_INIT = "${@'systemd' if d.getVar('VIRTUAL-RUNTIME_init_manager') == 'systemd' else 'busybox'}"

do_install:append() {
	oe_runmake install-tools DESTDIR=${D} PREFIX=${prefix} INIT_SYSTEM=${SPI_NOR_EXTRA_INIT} \
		SYSTEMD_D=${systemd_system_unitdir} INIT_SCRIPT=${sysconfdir}/rcS.d/S07spi-nor-extra
}

FILES:${PN} += "${sbindir} ${sysconfdir} ${systemd_system_unitdir}"
RRECOMMENDS:${PN} += "mtd-utils"
