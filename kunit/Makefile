# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST) += spi-nor-extra-test.o
spi-nor-extra-test-y := board.o board-driver.o datasheets.o protection-tables.o requests.o
spi-nor-extra-test-y += $(patsubst %.c,%.o,$(notdir $(sort $(wildcard $(M)/kunit/*-suite.c))))
