// SPDX-License-Identifier: GPL-2.0
/* No request makes a status write outside the gate, so this calls the bus layer itself. */
#include "../extra/chip/bus.c"
#include "../extra/chip/log.c"

#include "board.h"

static int send_byte(struct board *b, u8 opcode)
{
	struct snx_chip *chip = dev_to_snx(&b->spi->dev);
	struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1), SPI_MEM_OP_NO_ADDR,
					  SPI_MEM_OP_NO_DUMMY, SPI_MEM_OP_DATA_OUT(1, chip->io, 1));
	int ret;

	mutex_lock(&chip->bus);
	ret = snx_exec(chip, &op);
	mutex_unlock(&chip->bus);
	return ret;
}

static void bus_refuses_a_status_write_from_elsewhere(struct kunit *test)
{
	struct board *b = board_start(test, "");

	board_clear_counters(b);
	CHECK_EQ(b, send_byte(b, 0x01), -EIO);
	if (part_has(b, HAS_DUMMY_BITS))
		CHECK_EQ(b, send_byte(b, 0xc0), -EIO);
	if (part_has(b, IS_XMC)) {
		CHECK_EQ(b, send_byte(b, 0x31), -EIO);
		CHECK_EQ(b, send_byte(b, 0x11), -EIO);
	}
	CHECK_EQ(b, board_counters(b)->operations, 0);

	/* This ends a continuous read, and is harmless otherwise. */
	CHECK_OK(b, send_byte(b, 0xff));
	CHECK_EQ(b, board_counters(b)->operations, 1);
}

static struct kunit_case gate[] = {
	KUNIT_CASE_PARAM(bus_refuses_a_status_write_from_elsewhere, all_parts),
	{}
};

BOARD_SUITE("snx-gate", gate);
