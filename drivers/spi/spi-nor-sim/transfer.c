// SPDX-License-Identifier: GPL-2.0
/* One chip-select cycle: its time on the bus, the board's lines, and bus faults. */
#define pr_fmt(fmt) "spi-nor-sim: " fmt

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "command.h"
#include "controller.h"

/* More would overflow ndelay() on x86. */
#define LONGEST_DELAY_NS	16000

/* Spin: a sleep would add the timer's error to the bus time. */
static void spend(u64 ns)
{
	for (; ns >= LONGEST_DELAY_NS; ns -= LONGEST_DELAY_NS)
		ndelay(LONGEST_DELAY_NS);
	ndelay((u32)ns);
}

static u8 held_lines(const struct spi_nor_sim *sim)
{
	if (sim->settings.bus_hold == 2)
		return SIM_ALL_LINES & ~SIM_IO3;
	if (sim->settings.bus_hold || sim->controller->lines_float)
		return SIM_ALL_LINES;
	return 0;
}

static void spoil_quad_input(const struct sim_wire *wire, u8 high_lines)
{
	const struct sim_phase *phase;
	u32 i;

	for (phase = wire->phases; phase < wire->phases + wire->count; phase++)
		if (phase->rx && phase->width == 4)
			for (i = 0; i < phase->len; i++)
				phase->rx[i] |= high_lines * 0x11;
}

/*
 * A bus monitor lets through what the stock driver is known to send. The strict
 * one's list was made on a board with one data line.
 */
static bool monitor_drops(struct spi_nor_sim *sim, const struct sim_wire *wire)
{
	static const u8 on_any_board[] = {
		0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x0b, 0x20, 0x5a, 0x9f, 0xd8,
	};
	static const u8 on_some_boards[] = { 0x35, 0x3b, 0x66, 0x6b, 0x99, 0xbb, 0xeb };
	const u8 *opcode = wire->phases[0].tx;

	if (!sim->settings.monitor || !opcode)
		return false;
	if (memchr(on_any_board, *opcode, sizeof(on_any_board)))
		return false;
	if (sim->settings.monitor == 1 && memchr(on_some_boards, *opcode, sizeof(on_some_boards)))
		return false;

	sim->counters.dropped++;
	return true;
}

static void reach_chip(struct spi_nor_sim *sim, struct sim_wire *wire, bool too_soon)
{
	bool io2_low = sim->controller->io2_low && sim_is_wired_for_quad(sim);
	const struct sim_board_lines board = {
		.pull_up = sim->settings.pull,
		.wp_low = !sim->settings.wp || io2_low,
		.held = held_lines(sim),
	};

	sim->wp_low = board.wp_low;
	sim_wire_float(wire, &board, sim->levels);
	if (!sim_silent_faults_before(sim) && !monitor_drops(sim, wire) &&
	    !sim->settings.window_closed)
		sim_run_cycle(sim, wire, sim->spi->max_speed_hz, too_soon);
	if (wire->count)
		sim->levels = sim_wire_last_levels(wire);
	if (sim->settings.high_lines)
		spoil_quad_input(wire, sim->settings.high_lines);
	sim_silent_faults_after(sim, wire);
	sim_trace_cycle(sim, wire);
}

/**
 * sim_transfer() - run a cycle on the bus
 * @sim: the chip that is selected
 * @wire: what the host does
 *
 * Return: 0, or an errno if a bus fault strikes.
 */
int sim_transfer(struct spi_nor_sim *sim, struct sim_wire *wire)
{
	u64 ns = DIV_ROUND_UP_ULL(sim_wire_clocks(wire) * NSEC_PER_SEC, sim->spi->max_speed_hz);
	struct sim_settings *settings = &sim->settings;
	bool fail_before, fail_after, too_soon;

	cond_resched();
	mutex_lock(&sim->lock);
	too_soon = sim->now < sim->deaf_until && ktime_get() < sim->deaf_until;
	spend(settings->overhead_ns + ns);
	sim_catch_up(sim);
	sim->counters.operations++;
	sim->counters.bus_ns += settings->overhead_ns + ns;

	/* On a board, this access would hang the processor. */
	if (sim->clocks_stopped)
		pr_err("violation: the controller is used with its clocks stopped\n");

	fail_before = sim_strikes(&settings->fail_op) || sim->clocks_stopped;
	fail_after = sim_strikes(&settings->fail_after_op);
	if (sim_strikes(&settings->cut_op))
		sim_set_power(sim, false);
	if (!fail_before)
		reach_chip(sim, wire, too_soon);
	mutex_unlock(&sim->lock);

	return fail_before || fail_after ? -settings->fail_errno : 0;
}

/**
 * sim_send() - run an operation on the bus, just as it is written
 * @sim: the chip that is selected
 * @op: the operation
 *
 * Return: 0 or an errno.
 */
int sim_send(struct spi_nor_sim *sim, const struct spi_mem_op *op)
{
	static const u8 ones[U8_MAX] = { [0 ... U8_MAX - 1] = 0xff };
	const u8 *dummy = sim->controller->drives_dummy ? ones : NULL;
	__be32 address = cpu_to_be32(op->addr.val);
	u8 opcode = op->cmd.opcode;
	struct sim_wire wire = {};

	if (op->addr.nbytes > sizeof(address))
		return -EMSGSIZE;

	sim_wire_add(&wire, &opcode, NULL, 1, op->cmd.buswidth);
	sim_wire_add(&wire, (u8 *)&address + sizeof(address) - op->addr.nbytes, NULL,
		     op->addr.nbytes, op->addr.buswidth);
	sim_wire_add(&wire, dummy, NULL, op->dummy.nbytes, op->dummy.buswidth);
	if (op->data.dir == SPI_MEM_DATA_IN)
		sim_wire_add(&wire, NULL, op->data.buf.in, op->data.nbytes, op->data.buswidth);
	else
		sim_wire_add(&wire, op->data.buf.out, NULL, op->data.nbytes, op->data.buswidth);
	return sim_transfer(sim, &wire);
}
