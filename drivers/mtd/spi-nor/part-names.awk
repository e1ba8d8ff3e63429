# SPDX-License-Identifier: GPL-2.0
# From the vendors' files, write the rows of the driver's two device tables. Fields
# are split at quotes, and a file is named as its vendor is in a compatible.

/^\t*SNX_PART\("/ {
	vendor = FILENAME
	sub(/.*\//, "", vendor)
	sub(/\.c$/, "", vendor)
	spi_ids = spi_ids " { .name = \"" $2 "\", .driver_data = (_data) },"
	of_ids = of_ids " { .compatible = \"" vendor "," $2 "\" },"
}

END {
	print "#define SNX_SPI_IDS(_data)" spi_ids
	print "#define SNX_OF_IDS" of_ids
}
