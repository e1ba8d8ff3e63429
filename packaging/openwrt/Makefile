# SPDX-License-Identifier: GPL-2.0
# Link this folder into OpenWrt as package/kernel/spi-nor-extra.
include $(TOPDIR)/rules.mk
include $(INCLUDE_DIR)/kernel.mk

SNX_CLONE := $(realpath $(CURDIR))/../..

PKG_NAME := spi-nor-extra
PKG_VERSION := $(shell cat $(SNX_CLONE)/VERSION)
PKG_RELEASE := 1
PKG_LICENSE := GPL-2.0-only
PKG_FILE_DEPENDS := $(addprefix $(SNX_CLONE)/,drivers include scripts)
PKG_BUILD_PARALLEL := 1
PKG_EXTMOD_SUBDIRS := build

include $(INCLUDE_DIR)/package.mk

# The SDK lacks the kernel's source, and so its spi-nor core.
define KernelPackage/spi-nor-extra
  SUBMENU := SPI Support
  TITLE := Eon, XMC and Fentech SPI NOR driver
  DEPENDS := @!IN_SDK +spi-nor-extra-tool
  KCONFIG := CONFIG_MTD=y CONFIG_SPI=y CONFIG_SPI_MASTER=y CONFIG_SPI_MEM=y
  FILES := $(SNX_MODULE)
  AUTOLOAD := $(if $(SNX_MODULE),$(call AutoLoad,10,spi-nor-extra,1))
endef

define KernelPackage/spi-nor-extra/description
  The driver as a module. It cannot take a chip that holds the root file system:
  such a board needs the project's kernel patch, and spi-nor-extra-tool alone.
endef

# A patched kernel must not get a second copy of the driver.
ifeq ($(CONFIG_MTD_SPI_NOR_EXTRA),y)
  # OpenWrt reads Module.symvers even so.
  define Build/Compile
	@echo "WARNING: the kernel has the driver already, so kmod-spi-nor-extra is empty" >&2
	$(INSTALL_DIR) $(PKG_BUILD_DIR)/build
	touch $(PKG_BUILD_DIR)/build/Module.symvers
  endef
else
  SNX_MODULE := $(PKG_BUILD_DIR)/build/spi-nor-extra.ko

  define Build/Compile
	$(SNX_CLONE)/scripts/stage.sh $(LINUX_DIR) $(LINUX_DIR) $(PKG_BUILD_DIR)/build
	+$(KERNEL_MAKE) $(PKG_JOBS) M=$(PKG_BUILD_DIR)/build CONFIG_SPI_NOR_SIM=n modules
  endef

  define KernelPackage/spi-nor-extra/install
	$(INSTALL_DIR) $(1)/lib/preinit
	$(INSTALL_DATA) ./preinit.sh $(1)/lib/preinit/65_spi_nor_extra
  endef
endif

$(eval $(call KernelPackage,spi-nor-extra))
