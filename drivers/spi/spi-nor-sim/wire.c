// SPDX-License-Identifier: GPL-2.0
/*
 * The chip samples and drives lines, not bytes, so a wrong width or dummy
 * count garbles the data just as it does on a board.
 */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "wire.h"

static u32 phase_clocks(const struct sim_phase *phase)
{
	return phase->len * 8 / phase->width;
}

/**
 * sim_wire_add() - append a phase
 * @wire: the cycle
 * @tx: bytes that the host drives, or NULL
 * @rx: buffer for what it samples, or NULL
 * @len: bytes; an empty phase is dropped
 * @width: lines used
 *
 * Return: 0, or -EINVAL if the controller cannot do that.
 */
int sim_wire_add(struct sim_wire *wire, const void *tx, void *rx, u32 len, u8 width)
{
	if (!len)
		return 0;
	if (wire->count == SIM_MAX_PHASES || (tx && rx))
		return -EINVAL;

	wire->phases[wire->count++] = (struct sim_phase){ tx, rx, len, width };
	return 0;
}

/**
 * sim_wire_clocks() - measure a cycle
 * @wire: the cycle
 *
 * Return: its length in clocks.
 */
u64 sim_wire_clocks(const struct sim_wire *wire)
{
	unsigned int i;
	u64 clocks = 0;

	for (i = 0; i < wire->count; i++)
		clocks += phase_clocks(&wire->phases[i]);
	return clocks;
}

/* A single line into the chip is IO0, and one out of it is IO1. */
static u8 levels_after(const struct sim_phase *phase)
{
	const u8 *bytes = phase->tx ?: phase->rx;
	u8 mask = BIT(phase->width) - 1;
	u8 last;

	if (!bytes)
		return phase->idle;

	last = bytes[phase->len - 1] & mask;
	if (phase->rx && phase->width == 1) {
		mask <<= 1;
		last <<= 1;
	}
	return (phase->idle & ~mask) | last;
}

/* What the host samples while the lines stay at these levels. */
static u8 steady_byte(u8 levels, u8 width)
{
	if (width == 4)
		return levels * 0x11;
	if (width == 2)
		return (levels & 3) * 0x55;
	return levels & BIT(1) ? 0xff : 0;
}

/**
 * sim_wire_float() - set the undriven levels, which the host reads by default
 * @wire: the cycle
 * @board: its pulls
 * @levels: what the lines carried before the cycle
 */
void sim_wire_float(struct sim_wire *wire, const struct sim_board_lines *board, u8 levels)
{
	u8 pulled = SIM_IO3 | (board->wp_low ? 0 : SIM_IO2) | (board->pull_up ? 3 : 0);
	struct sim_phase *phase;
	u8 held, sampled;

	for (phase = wire->phases; phase < wire->phases + wire->count; phase++) {
		/* Outside a quad phase, IO2 and IO3 are WP# and HOLD#. */
		held = phase->width == 4 ? board->held : board->held & 3;
		phase->idle = (levels & held) | (pulled & ~held);

		if (phase->rx) {
			if (board->held)
				sampled = steady_byte(phase->idle, phase->width);
			else
				sampled = board->pull_up ? 0xff : 0;
			memset(phase->rx, sampled, phase->len);
		}
		levels = levels_after(phase);
	}
}

/**
 * sim_wire_last_levels() - look at the lines as a cycle ends
 * @wire: a cycle of at least one phase
 *
 * Return: their levels.
 */
u8 sim_wire_last_levels(const struct sim_wire *wire)
{
	return levels_after(&wire->phases[wire->count - 1]);
}

static void advance(struct sim_wire *wire, u32 clocks)
{
	wire->clock += clocks;
	if (wire->clock == phase_clocks(&wire->phases[wire->index])) {
		wire->index++;
		wire->clock = 0;
	}
}

static bool in_step(const struct sim_wire *wire, u8 width)
{
	return wire->phases[wire->index].width == width && !(wire->clock * width % 8);
}

static u8 sample_lines(const struct sim_wire *wire)
{
	const struct sim_phase *phase = &wire->phases[wire->index];
	u32 bit = wire->clock * phase->width;
	u8 mask = BIT(phase->width) - 1;

	if (!phase->tx)
		return phase->idle;
	return (phase->idle & ~mask) | (phase->tx[bit / 8] >> (8 - phase->width - bit % 8) & mask);
}

static void drive_lines(struct sim_wire *wire, u8 bits, u8 width)
{
	const struct sim_phase *phase = &wire->phases[wire->index];
	u32 bit = wire->clock * phase->width;
	u8 shift = 8 - phase->width - bit % 8;
	u8 mask = BIT(phase->width) - 1;
	u8 lines;

	if (!phase->rx)
		return;

	if (width == 1)
		lines = (phase->idle & ~BIT(1)) | bits << 1;
	else
		lines = (phase->idle & ~(BIT(width) - 1)) | bits;
	if (phase->width == 1)
		lines >>= 1;

	phase->rx[bit / 8] = (phase->rx[bit / 8] & ~(mask << shift)) | (lines & mask) << shift;
}

/**
 * sim_wire_take() - clock a byte into the chip
 * @wire: the cycle
 * @width: lines that the chip samples
 *
 * Return: the byte, or -ENODATA if the chip was deselected first.
 */
int sim_wire_take(struct sim_wire *wire, u8 width)
{
	const struct sim_phase *phase = &wire->phases[wire->index];
	unsigned int bits;
	u8 byte = 0;

	if (sim_wire_done(wire))
		return -ENODATA;

	if (!in_step(wire, width) || phase->rx) {
		wire->mismatch = true;
	} else if (phase->tx) {
		byte = phase->tx[wire->clock * width / 8];
		advance(wire, 8 / width);
		return byte;
	}

	for (bits = 0; bits < 8; bits += width) {
		if (sim_wire_done(wire))
			return -ENODATA;
		byte = byte << width | (sample_lines(wire) & (BIT(width) - 1));
		advance(wire, 1);
	}
	return byte;
}

/**
 * sim_wire_give() - clock a byte out of the chip
 * @wire: the cycle
 * @byte: what the chip drives
 * @width: on how many lines
 *
 * Return: true while the chip stays selected.
 */
bool sim_wire_give(struct sim_wire *wire, u8 byte, u8 width)
{
	const struct sim_phase *phase = &wire->phases[wire->index];
	unsigned int bits;

	if (sim_wire_done(wire))
		return false;

	if (in_step(wire, width) && phase->rx) {
		phase->rx[wire->clock * width / 8] = byte;
		advance(wire, 8 / width);
		return !sim_wire_done(wire);
	}

	wire->mismatch = true;
	for (bits = 0; bits < 8 && !sim_wire_done(wire); bits += width) {
		drive_lines(wire, byte >> (8 - width - bits) & (BIT(width) - 1), width);
		advance(wire, 1);
	}
	return !sim_wire_done(wire);
}

/**
 * sim_wire_skip() - let dummy clocks pass
 * @wire: the cycle
 * @clocks: how many
 */
void sim_wire_skip(struct sim_wire *wire, u32 clocks)
{
	while (clocks-- && !sim_wire_done(wire)) {
		if (wire->phases[wire->index].rx)
			wire->mismatch = true;
		advance(wire, 1);
	}
}
