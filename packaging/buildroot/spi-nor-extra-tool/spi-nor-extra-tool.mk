################################################################################
#
# spi-nor-extra-tool
#
################################################################################

# SPDX-License-Identifier: GPL-2.0

SPI_NOR_EXTRA_TOOL_VERSION = $(shell cat $(SPI_NOR_EXTRA_TOOL_SITE)/VERSION)
SPI_NOR_EXTRA_TOOL_SITE = $(BR2_EXTERNAL_SPI_NOR_EXTRA_PATH)/../..
SPI_NOR_EXTRA_TOOL_SITE_METHOD = local
SPI_NOR_EXTRA_TOOL_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build --exclude /out
SPI_NOR_EXTRA_TOOL_LICENSE = GPL-2.0
SPI_NOR_EXTRA_TOOL_LICENSE_FILES = COPYING

# Not in tools/, where the clone may have a tool that was built for the host.
SPI_NOR_EXTRA_TOOL_MAKE_OPTS = $(TARGET_CONFIGURE_OPTS) O=$(@D)/build

define SPI_NOR_EXTRA_TOOL_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D)/tools $(SPI_NOR_EXTRA_TOOL_MAKE_OPTS)
endef

define SPI_NOR_EXTRA_TOOL_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D)/tools $(SPI_NOR_EXTRA_TOOL_MAKE_OPTS) \
		DESTDIR=$(TARGET_DIR) PREFIX=/usr install
endef

$(eval $(generic-package))
