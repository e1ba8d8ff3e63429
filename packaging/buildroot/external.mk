# SPDX-License-Identifier: GPL-2.0
include $(sort $(wildcard $(BR2_EXTERNAL_SPI_NOR_EXTRA_PATH)/*/*.mk))
