// SPDX-License-Identifier: GPL-2.0
/* A record of bus operations, from which a test learns where faults can strike. */
#include <linux/export.h>

#include "chip.h"

void spi_nor_sim_record(struct spi_nor_sim *sim, struct spi_nor_sim_trace *trace)
{
	mutex_lock(&sim->lock);
	sim->trace = trace;
	if (trace)
		trace->count = 0;
	mutex_unlock(&sim->lock);
}
EXPORT_SYMBOL_GPL(spi_nor_sim_record);

static u8 first_byte(const struct sim_phase *phase)
{
	if (phase->rx)
		return phase->rx[0];
	return phase->tx ? phase->tx[0] : 0;
}

/**
 * sim_trace_cycle() - add a cycle to the record, if one is kept
 * @sim: the chip
 * @wire: the cycle, which has ended
 */
void sim_trace_cycle(struct spi_nor_sim *sim, const struct sim_wire *wire)
{
	struct spi_nor_sim_trace *trace = sim->trace;
	struct spi_nor_sim_cycle cycle = {};
	const struct sim_phase *last;

	if (!trace)
		return;

	if (wire->count) {
		last = &wire->phases[wire->count - 1];
		cycle.reply_len = last->rx ? last->len : 0;
		cycle.opcode = first_byte(wire->phases);
		cycle.data = first_byte(last);
		cycle.width = last->width;
	}
	if (trace->count < ARRAY_SIZE(trace->cycles))
		trace->cycles[trace->count] = cycle;
	trace->count++;
}
