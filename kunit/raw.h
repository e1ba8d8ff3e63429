/* SPDX-License-Identifier: GPL-2.0 */
/* Commands straight to the fixture's chip, past any driver. */
#ifndef SNX_TEST_RAW_H
#define SNX_TEST_RAW_H

#include <linux/spi/spi-mem.h>

#include "board.h"

/**
 * struct raw - a command; widths of 0 mean one line
 * @opcode: the instruction
 * @opcode_width: its lines
 * @address_width: lines of the address and the dummy bytes
 * @address_bytes: 3, or 4 to send a mode byte
 * @address: with the mode byte lowest
 * @dummy_bytes: after those
 * @width: lines of the data
 * @in: bytes to read into the board's buffer
 * @out: or bytes to send from its data
 */
struct raw {
	u8 opcode, opcode_width;
	u8 address_width, address_bytes;
	u32 address;
	u8 dummy_bytes, width;
	u32 in, out;
};

static inline struct spi_mem_op raw_op(struct board *b, struct raw raw)
{
	struct spi_mem_op op = {
		.cmd = SPI_MEM_OP_CMD(raw.opcode, raw.opcode_width ?: 1),
		.addr = SPI_MEM_OP_ADDR(raw.address_bytes, raw.address, raw.address_width ?: 1),
		.dummy = SPI_MEM_OP_DUMMY(raw.dummy_bytes, raw.address_width ?: 1),
		.data = SPI_MEM_OP_DATA_OUT(raw.out, b->data, raw.width ?: 1),
	};

	if (raw.in) {
		op.data.dir = SPI_MEM_DATA_IN;
		op.data.nbytes = raw.in;
		op.data.buf.in = b->buffer;
	}
	if (!raw.in && !raw.out)
		op.data.dir = SPI_MEM_NO_DATA;
	return op;
}

static inline int raw_try(struct board *b, struct raw raw)
{
	struct spi_mem mem = { .spi = b->spi };
	struct spi_mem_op op = raw_op(b, raw);

	return spi_mem_exec_op(&mem, &op);
}

static inline void raw_send(struct board *b, struct raw raw)
{
	CHECK_OK(b, raw_try(b, raw));
}

#define RAW(b, ...)	raw_send(b, (struct raw){ __VA_ARGS__ })
#define RAW_TRY(b, ...)	raw_try(b, (struct raw){ __VA_ARGS__ })
#define AT(_address)	.address_bytes = 3, .address = (_address)

/* The board's buffer holds these bytes of the array. */
static inline bool got_array(struct board *b, u32 from, u32 len)
{
	return !memcmp(b->buffer, b->cells->array + from, len);
}

static inline u8 raw_register(struct board *b, u8 opcode)
{
	RAW(b, opcode, .in = 1);
	return b->buffer[0];
}

static inline void raw_set_register(struct board *b, u8 enable, u8 opcode, u8 value)
{
	b->data[0] = value;
	RAW(b, enable);
	RAW(b, opcode, .out = 1);
}

static inline void raw_wait(struct board *b)
{
	while (board_state(b)->busy)
		usleep_range(1000, 1010);
}

/* Ask the chip itself to program nothing. */
static inline bool raw_is_refused(struct board *b, u32 address)
{
	u32 before = board_counters(b)->refused;

	b->data[0] = 0xff;
	RAW(b, 0x06);
	RAW(b, 0x02, AT(address), .out = 1);
	raw_wait(b);
	return board_counters(b)->refused != before;
}

#endif
