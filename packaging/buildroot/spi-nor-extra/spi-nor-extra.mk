################################################################################
#
# spi-nor-extra
#
################################################################################

# SPDX-License-Identifier: GPL-2.0

SPI_NOR_EXTRA_VERSION = $(shell cat $(SPI_NOR_EXTRA_SITE)/VERSION)
SPI_NOR_EXTRA_SITE = $(BR2_EXTERNAL_SPI_NOR_EXTRA_PATH)/../..
SPI_NOR_EXTRA_SITE_METHOD = local
SPI_NOR_EXTRA_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build --exclude /out
SPI_NOR_EXTRA_LICENSE = GPL-2.0
SPI_NOR_EXTRA_LICENSE_FILES = COPYING

# A patched kernel must not get a second copy of the driver. Only the commands
# may use this, since the kernel has no config before they run.
SPI_NOR_EXTRA_IN_KERNEL = $(shell grep -sx CONFIG_MTD_SPI_NOR_EXTRA=y $(LINUX_DIR)/.config)

SPI_NOR_EXTRA_MODULE_SUBDIRS = $(if $(SPI_NOR_EXTRA_IN_KERNEL),,build)
SPI_NOR_EXTRA_MODULE_MAKE_OPTS = CONFIG_SPI_NOR_SIM=n

define SPI_NOR_EXTRA_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_MTD)
	$(call KCONFIG_ENABLE_OPT,CONFIG_SPI)
	$(call KCONFIG_ENABLE_OPT,CONFIG_SPI_MEM)
endef

define SPI_NOR_EXTRA_BUILD_CMDS
	$(if $(SPI_NOR_EXTRA_IN_KERNEL), \
		@$(call MESSAGE,"The kernel has the driver already: building no module"), \
		$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) stage KDIR=$(LINUX_DIR) KSRC=$(LINUX_DIR))
endef

# $(1): the init system
define SPI_NOR_EXTRA_INSTALL_BOOT
	$(if $(SPI_NOR_EXTRA_IN_KERNEL),, \
		$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) install-boot \
			DESTDIR=$(TARGET_DIR) PREFIX=/usr INIT_SYSTEM=$(1))
endef

define SPI_NOR_EXTRA_INSTALL_TARGET_CMDS
	$(call SPI_NOR_EXTRA_INSTALL_BOOT,none)
endef

define SPI_NOR_EXTRA_INSTALL_INIT_SYSV
	$(call SPI_NOR_EXTRA_INSTALL_BOOT,busybox)
endef

define SPI_NOR_EXTRA_INSTALL_INIT_SYSTEMD
	$(call SPI_NOR_EXTRA_INSTALL_BOOT,systemd)
endef

$(eval $(kernel-module))
$(eval $(generic-package))
