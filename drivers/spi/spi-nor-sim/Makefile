# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_SPI_NOR_SIM) += spi-nor-sim.o

# From the bottom up: a file calls only those before it.
spi-nor-sim-y := wire.o sfdp-tables.o models.o
spi-nor-sim-y += chip.o address-map.o registers.o jobs.o power.o
spi-nor-sim-y += commands-common.o commands-eon.o commands-xmc.o decode.o
spi-nor-sim-y += silent-faults.o trace.o transfer.o controllers.o
spi-nor-sim-y += options.o create.o inspect.o bus.o main.o
