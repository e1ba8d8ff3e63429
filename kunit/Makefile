# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST) += spi-nor-extra-test.o

sources := $(filter-out %.mod.c,$(sort $(wildcard $(M)/kunit/*.c)))
spi-nor-extra-test-y := $(patsubst %.c,%.o,$(notdir $(sources)))
