# SPDX-License-Identifier: GPL-2.0
# For scarthgap or later. Set SPI_NOR_EXTRA_CLONE in local.conf to the path of your clone.
SUMMARY = "SPI NOR driver for Eon, XMC and Fentech parts"
LICENSE = "GPL-2.0-only"

include ${SPI_NOR_EXTRA_CLONE}/packaging/yocto/source.inc

python () {
    if not d.getVar("SPI_NOR_EXTRA_VERSION"):
        raise bb.parse.SkipRecipe("set SPI_NOR_EXTRA_CLONE to the full path of your clone")
}

inherit module

EXTRA_OEMAKE += "KDIR=${STAGING_KERNEL_BUILDDIR} KSRC=${STAGING_KERNEL_DIR} CONFIG_SPI_NOR_SIM=n"
MAKE_TARGETS = "modules"
MODULES_MODULE_SYMVERS_LOCATION = "build"

# Both sysvinit and BusyBox run rcS.d, where S06 loads the modules.
SPI_NOR_EXTRA_INIT = "${@'systemd' if d.getVar('VIRTUAL-RUNTIME_init_manager') == 'systemd' else 'busybox'}"

# A patched kernel must not get a second copy of the driver.
kernel_has_the_driver() {
	grep -qx CONFIG_MTD_SPI_NOR_EXTRA=y ${STAGING_KERNEL_BUILDDIR}/.config
}

do_compile() {
	if kernel_has_the_driver; then
		bbwarn "The kernel has the driver already, so no module is built. Install only spi-nor-extra-tool."
		return
	fi
	module_do_compile
}

do_install() {
	if kernel_has_the_driver; then
		return
	fi
	module_do_install
	oe_runmake install-boot DESTDIR=${D} PREFIX=${prefix} INIT_SYSTEM=${SPI_NOR_EXTRA_INIT} \
		SYSTEMD_D=${systemd_system_unitdir} INIT_SCRIPT=${sysconfdir}/rcS.d/S07spi-nor-extra
}

FILES:${PN} += "${sysconfdir} ${systemd_system_unitdir}"
RDEPENDS:${PN} += "spi-nor-extra-tool"
