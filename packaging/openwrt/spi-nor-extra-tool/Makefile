# SPDX-License-Identifier: GPL-2.0
# OpenWrt finds this package through the link to the folder above.
include $(TOPDIR)/rules.mk

SNX_CLONE := $(realpath $(CURDIR))/../../..

PKG_NAME := spi-nor-extra-tool
PKG_VERSION := $(shell cat $(SNX_CLONE)/VERSION)
PKG_RELEASE := 1
PKG_LICENSE := GPL-2.0-only
PKG_FILE_DEPENDS := $(SNX_CLONE)/tools

include $(INCLUDE_DIR)/package.mk

define Package/spi-nor-extra-tool
  SECTION := utils
  CATEGORY := Utilities
  TITLE := Board tool of the spi-nor-extra driver
endef

define Package/spi-nor-extra-tool/description
  Protects and updates partitions, and reads and writes OTP.
endef

define Build/Compile
	+$(MAKE_VARS) $(MAKE) -C $(SNX_CLONE)/tools $(MAKE_FLAGS) O=$(PKG_BUILD_DIR)
endef

define Package/spi-nor-extra-tool/install
	$(INSTALL_DIR) $(1)/usr/sbin
	$(INSTALL_BIN) $(PKG_BUILD_DIR)/spi-nor-extra $(1)/usr/sbin
endef

$(eval $(call BuildPackage,spi-nor-extra-tool))
