# SPDX-License-Identifier: GPL-2.0
include $(BR2_EXTERNAL_SPI_NOR_EXTRA_PATH)/spi-nor-extra/spi-nor-extra.mk
