# SPDX-License-Identifier: GPL-2.0
# Link this folder into OpenWrt as package/kernel/spi-nor-extra.
include $(TOPDIR)/rules.mk
include $(INCLUDE_DIR)/kernel.mk

PKG_NAME := spi-nor-extra
PKG_RELEASE := 1
PKG_LICENSE := GPL-2.0-only
SNX_CLONE := $(realpath $(CURDIR))/../..

include $(INCLUDE_DIR)/package.mk

define KernelPackage/spi-nor-extra
  SUBMENU := SPI Support
  TITLE := Eon, XMC and Fentech SPI NOR driver
  FILES := $(PKG_BUILD_DIR)/build/spi-nor-extra.ko
  AUTOLOAD := $(call AutoLoad,10,spi-nor-extra,1)
endef

define Build/Compile
	$(SNX_CLONE)/scripts/stage.sh $(LINUX_DIR) $(LINUX_DIR) $(PKG_BUILD_DIR)/build
	$(KERNEL_MAKE) M=$(PKG_BUILD_DIR)/build modules
endef

define KernelPackage/spi-nor-extra/install
	$(INSTALL_DIR) $(1)/usr/sbin
	$(INSTALL_BIN) $(SNX_CLONE)/tools/spi-nor-extra $(1)/usr/sbin
endef

$(eval $(call KernelPackage,spi-nor-extra))
