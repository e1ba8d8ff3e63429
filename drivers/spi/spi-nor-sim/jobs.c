// SPDX-License-Identifier: GPL-2.0
/* Programs, erases and register writes: they take time, and can be cut short. */
#include <linux/math64.h>

#include "chip.h"

/* Eon gives no time for a resume, so this is that of its suspend. */
#define SLOW_RESUME_US	20

static u32 random_below(struct spi_nor_sim *sim, u32 limit)
{
	return prandom_u32_state(&sim->random) % limit;
}

static void drop_wel_if_early(struct spi_nor_sim *sim)
{
	if (sim->settings.early_wel && sim->running.kind >= SIM_ERASE_4K)
		sim->state.write_enabled = false;
}

/**
 * sim_start_job() - become busy
 * @sim: the chip, with the data already in @sim->running
 * @kind: with what
 * @cells: the bytes to change
 * @address: where the host sees them
 * @len: how many
 */
void sim_start_job(struct spi_nor_sim *sim, enum sim_job_kind kind, u8 *cells, u32 address,
		   u32 len)
{
	struct sim_settings *settings = &sim->settings;
	struct sim_job *job = &sim->running;
	u64 ns = (u64)sim->model->busy_us[kind] * settings->busy * (NSEC_PER_USEC / 100);

	if (settings->jitter)
		ns = div_u64(ns * (1000 - 10 * settings->jitter +
				   random_below(sim, 20 * settings->jitter + 1)), 1000);

	job->active = true;
	job->kind = kind;
	job->cells = cells;
	job->address = address;
	job->len = len;
	job->fails = sim_strikes(&settings->fail_job);
	job->cut = sim_strikes(&settings->cut_job);
	if (job->cut)
		ns = div_u64(ns * random_below(sim, 100), 100);
	job->end = ktime_add_ns(sim->now, ns);
	job->wip_from = 0;

	sim->counters.busy_ns += ns;
	sim->program_failed = false;
	sim->erase_failed = false;
	drop_wel_if_early(sim);
}

static void erase_cells(struct spi_nor_sim *sim, struct sim_job *job)
{
	u32 worn = sim->settings.worn;
	bool in_array = job->cells == sim->memory.array + job->address;

	memset(job->cells, 0xff, job->len);
	if (in_array && worn >= job->address && worn - job->address < job->len)
		sim->memory.array[worn] &= ~BIT(0);
}

static void program_cells(struct spi_nor_sim *sim, struct sim_job *job)
{
	u32 offset = sim->settings.stubborn - job->address;
	u32 i;

	if (job->cells == sim->memory.array + job->address && offset < job->len) {
		sim->program_failed = job->cells[offset] & ~job->data[offset] & BIT(0);
		job->data[offset] |= BIT(0);
	}
	for (i = 0; i < job->len; i++)
		job->cells[i] &= job->data[i];
}

static void do_job(struct spi_nor_sim *sim, struct sim_job *job)
{
	if (job->kind == SIM_WRITE_STATUS)
		sim_store_registers(sim, job->data, job->registers);
	else if (job->kind == SIM_PROGRAM)
		program_cells(sim, job);
	else
		erase_cells(sim, job);
}

/* Each bit that was to change has done so, or not. */
static void do_half_of_job(struct spi_nor_sim *sim, struct sim_job *job)
{
	u32 i;

	if (job->kind == SIM_WRITE_STATUS) {
		for (i = 0; i < SPI_NOR_SIM_REGISTERS; i++)
			job->data[i] ^= (job->data[i] ^ sim->state.stored[i]) &
					random_below(sim, 256);
		do_job(sim, job);
		return;
	}

	for (i = 0; i < job->len; i++) {
		if (job->kind == SIM_PROGRAM)
			job->cells[i] &= job->data[i] | random_below(sim, 256);
		else
			job->cells[i] |= random_below(sim, 256);
	}
}

/**
 * sim_finish_job() - end the running job, whose time is up
 * @sim: the chip
 */
void sim_finish_job(struct spi_nor_sim *sim)
{
	struct sim_job *job = &sim->running;

	if (!job->fails) {
		do_job(sim, job);
	} else if (job->kind >= SIM_ERASE_4K) {
		do_half_of_job(sim, job);
		sim->erase_failed = true;
	} else {
		if (job->kind == SIM_PROGRAM)
			do_half_of_job(sim, job);
		sim->program_failed = true;
	}
	job->active = false;
	sim->suspend_at = 0;
	if (!sim->settings.wel_stays || job->kind == SIM_WRITE_STATUS)
		sim->state.write_enabled = false;
}

/**
 * sim_park_job() - let a suspend take hold
 * @sim: the chip, with a job running and @sim->suspend_at set
 */
void sim_park_job(struct spi_nor_sim *sim)
{
	sim->parked = sim->running;
	sim->parked.end = ktime_sub(sim->running.end, sim->suspend_at);
	sim->running.active = false;
	sim->suspend_at = 0;
	sim->state.write_enabled = false;
}

/**
 * sim_resume_job() - go on with the suspended job
 * @sim: the chip
 */
void sim_resume_job(struct spi_nor_sim *sim)
{
	sim->running = sim->parked;
	sim->running.end = ktime_add(sim->now, sim->parked.end);
	sim->parked.active = false;
	sim->resumed = sim->now;
	if (sim->settings.slow_resume && sim->model->family == SIM_EON)
		sim->running.wip_from = ktime_add_us(sim->now, SLOW_RESUME_US);
	drop_wel_if_early(sim);
}

static void abort_job(struct spi_nor_sim *sim, struct sim_job *job)
{
	if (!job->active)
		return;

	do_half_of_job(sim, job);
	job->active = false;
	sim->counters.aborted++;
}

/**
 * sim_abort_jobs() - leave the running and the suspended job half done
 * @sim: the chip
 */
void sim_abort_jobs(struct spi_nor_sim *sim)
{
	abort_job(sim, &sim->running);
	abort_job(sim, &sim->parked);
	sim->suspend_at = 0;
}
