# SPDX-License-Identifier: GPL-2.0
# Link this folder into OpenWrt as package/kernel/spi-nor-extra.
include $(TOPDIR)/rules.mk
include $(INCLUDE_DIR)/kernel.mk

SNX_CLONE := $(realpath $(CURDIR))/../..

PKG_NAME := spi-nor-extra
PKG_VERSION := $(shell sed -n 's/^VERSION=//p' $(SNX_CLONE)/tools/spi-nor-extra)
PKG_RELEASE := 1
PKG_LICENSE := GPL-2.0-only
PKG_FILE_DEPENDS := $(addprefix $(SNX_CLONE)/,drivers scripts tools)
PKG_EXTMOD_SUBDIRS := build

include $(INCLUDE_DIR)/package.mk

# The SDK lacks the kernel's source, and so its spi-nor core.
define KernelPackage/spi-nor-extra
  SUBMENU := SPI Support
  TITLE := Eon, XMC and Fentech SPI NOR driver
  DEPENDS := @!IN_SDK
  KCONFIG := CONFIG_MTD=y CONFIG_SPI=y CONFIG_SPI_MASTER=y CONFIG_SPI_MEM=y
  FILES := $(PKG_BUILD_DIR)/build/spi-nor-extra.ko
  AUTOLOAD := $(call AutoLoad,10,spi-nor-extra,1)
endef

define KernelPackage/spi-nor-extra/description
  The driver as a module, and its board tool. It cannot take a chip that holds
  the root file system: such a board needs the project's kernel patch instead.
endef

define Build/Compile
	$(SNX_CLONE)/scripts/stage.sh $(LINUX_DIR) $(LINUX_DIR) $(PKG_BUILD_DIR)/build
	+$(KERNEL_MAKE) $(PKG_JOBS) M=$(PKG_BUILD_DIR)/build modules
endef

define KernelPackage/spi-nor-extra/install
	$(INSTALL_DIR) $(1)/usr/sbin $(1)/lib/preinit
	$(INSTALL_BIN) $(SNX_CLONE)/tools/spi-nor-extra $(1)/usr/sbin
	$(INSTALL_DATA) ./preinit.sh $(1)/lib/preinit/65_spi_nor_extra
endef

$(eval $(call KernelPackage,spi-nor-extra))
