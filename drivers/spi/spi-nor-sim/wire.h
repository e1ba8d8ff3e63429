/* SPDX-License-Identifier: GPL-2.0 */
/* One chip-select cycle on IO0-IO3, clock by clock. */
#ifndef SPI_NOR_SIM_WIRE_H
#define SPI_NOR_SIM_WIRE_H

#include <linux/bits.h>
#include <linux/types.h>

#define SIM_MAX_PHASES	8

/* In masks and levels, bit N is the line ION. */
#define SIM_IO2		BIT(2)
#define SIM_IO3		BIT(3)
#define SIM_ALL_LINES	0x0f

/**
 * struct sim_phase - a stretch in which the host does one thing
 * @tx: bytes that it drives, or NULL
 * @rx: where it stores what it samples, or NULL; with neither, it only clocks
 * @len: bytes
 * @width: lines used
 * @idle: levels of the lines that nobody drives
 */
struct sim_phase {
	const u8 *tx;
	u8 *rx;
	u32 len;
	u8 width;
	u8 idle;
};

/**
 * struct sim_board_lines - what a board does with lines that carry no data
 * @pull_up: the data lines are pulled up, not down
 * @wp_low: IO2 is low while it serves as WP#; HOLD# on IO3 is always high
 * @held: the lines that have no pull, and keep their last level
 */
struct sim_board_lines {
	bool pull_up;
	bool wp_low;
	u8 held;
};

/**
 * struct sim_wire - the host's side of a cycle, and the chip's place in it
 * @phases: what the host does
 * @count: entries in @phases
 * @index: the phase that the chip has reached
 * @clock: clocks gone in that phase
 * @mismatch: host and chip disagreed on direction, width or byte boundary
 */
struct sim_wire {
	struct sim_phase phases[SIM_MAX_PHASES];
	unsigned int count;
	unsigned int index;
	u32 clock;
	bool mismatch;
};

int sim_wire_add(struct sim_wire *wire, const void *tx, void *rx, u32 len, u8 width);
u64 sim_wire_clocks(const struct sim_wire *wire);
void sim_wire_float(struct sim_wire *wire, const struct sim_board_lines *board, u8 levels);
u8 sim_wire_last_levels(const struct sim_wire *wire);
int sim_wire_take(struct sim_wire *wire, u8 width);
bool sim_wire_give(struct sim_wire *wire, u8 byte, u8 width);
void sim_wire_skip(struct sim_wire *wire, u32 clocks);

static inline bool sim_wire_done(const struct sim_wire *wire)
{
	return wire->index == wire->count;
}

#endif
