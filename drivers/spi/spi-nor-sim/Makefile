# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_SPI_NOR_SIM) += spi-nor-sim.o
spi-nor-sim-y := bus.o chip.o commands-common.o commands-eon.o commands-xmc.o
spi-nor-sim-y += decode.o inspect.o jobs.o main.o models.o options.o
spi-nor-sim-y += registers.o sfdp-tables.o wire.o
