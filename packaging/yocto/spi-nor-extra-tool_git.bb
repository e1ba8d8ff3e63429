# SPDX-License-Identifier: GPL-2.0
# For scarthgap or later. Set SPI_NOR_EXTRA_CLONE in local.conf to the path of your clone.
SUMMARY = "Board tool of the spi-nor-extra driver"
LICENSE = "GPL-2.0-only"

include ${SPI_NOR_EXTRA_CLONE}/packaging/yocto/source.inc

python () {
    if not d.getVar("SPI_NOR_EXTRA_VERSION"):
        raise bb.parse.SkipRecipe("set SPI_NOR_EXTRA_CLONE to the full path of your clone")
}

B = "${WORKDIR}/build"
EXTRA_OEMAKE = "-C ${S}/tools O=${B}"

do_compile() {
	oe_runmake
}

do_install() {
	oe_runmake install DESTDIR=${D} PREFIX=${prefix}
}
