# SPDX-License-Identifier: GPL-2.0
# What both recipes take from the clone. They include this file from there, so
# that BitBake parses them again when the clone appears.
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

def spi_nor_extra_version(d):
    path = d.expand("${SPI_NOR_EXTRA_CLONE}/VERSION")
    bb.parse.mark_dependency(d, path)
    return oe.utils.read_file(path)

SPI_NOR_EXTRA_VERSION := "${@spi_nor_extra_version(d)}"
PV = "${SPI_NOR_EXTRA_VERSION}+git"

# With this destsuffix, the default S is right on every release.
SRC_URI = "git://${SPI_NOR_EXTRA_CLONE};protocol=file;branch=main;destsuffix=${BP}"
SRCREV = "${AUTOREV}"
