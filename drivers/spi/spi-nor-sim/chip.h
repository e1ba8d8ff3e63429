/* SPDX-License-Identifier: GPL-2.0 */
/* One simulated chip, with its place on the board and its faults. */
#ifndef SPI_NOR_SIM_CHIP_H
#define SPI_NOR_SIM_CHIP_H

#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/mtd/mtd.h>
#include <linux/mtd/partitions.h>
#include <linux/mutex.h>
#include <linux/prandom.h>
#include <linux/sizes.h>
#include <linux/spi/flash.h>
#include <linux/spi/spi.h>
#include <linux/spi/spi-mem.h>

#include "model.h"
#include "wire.h"

#define SIM_PAGE	256
#define SIM_MOST_SECTORS	(SZ_16M / SZ_4K)
#define SIM_NOT_WORN	U32_MAX
#define SIM_SILENT_FAULTS	4

struct sim_command;
struct sim_controller;

/**
 * struct sim_job - what keeps a chip busy
 * @active: the rest is valid
 * @fails: it will end half done
 * @cut: the supply will go when it is partly done
 * @kind: program, erase or register write
 * @cells: the bytes that it changes
 * @address: where the host sees them
 * @len: how many
 * @data: the page to program, or the registers' new values
 * @registers: mask of the registers to write
 * @end: when it ends; while suspended, the time still needed
 * @wip_from: WIP reads as 0 before this time
 */
struct sim_job {
	bool active;
	bool fails;
	bool cut;
	enum sim_job_kind kind;
	u8 *cells;
	u32 address;
	u32 len;
	u8 data[SIM_PAGE];
	u8 registers;
	ktime_t end;
	ktime_t wip_from;
};

enum sim_silent_kind { SIM_MISS, SIM_DIP, SIM_FLIP };

/**
 * struct sim_silent_fault - a fault that is to come
 * @kind: a missed command, a dip in the supply, or a wrong bit in a reply
 * @countdown: bus operations until it strikes, or 0
 * @bit: of the reply, from the lowest of its first byte
 * @due: it strikes in the present cycle
 */
struct sim_silent_fault {
	enum sim_silent_kind kind;
	u32 countdown;
	u32 bit;
	bool due;
};

/* The values of sfdp-in-otp: what 48h finds at address 0. */
enum sim_register_0 { SIM_FINDS_NOISE, SIM_FINDS_SFDP, SIM_FINDS_ONES, SIM_FINDS_ZEROES };

/* The values of blank-id. */
enum sim_blank_id { SIM_ID_PROGRAMMED, SIM_ID_ONES, SIM_ID_ZEROES };

/* The values of router. */
enum sim_router { SIM_NO_ROUTER, SIM_ROUTER_WRITABLE, SIM_ROUTER_READ_ONLY };

/* The numeric options; Documentation/simulator.md describes each. */
struct sim_settings {
	u32 tx, rx, hz, max_transfer, plain, overhead_ns, partitions, router;
	u32 monitor, stops_clocks, window_offset, window_closed, wel_stays;
	u32 wp, pull, bus_hold, busy, jitter, power_up_delay;

	u32 wel_sticks, volatile_clears, nv_reloads, volatile_srp1, sr3_protected;
	u32 drops_second_byte, id_repeats, otp_sr_aliases, sr2_clears_sr3, no_srp1;
	u32 sr3_low_bits, late_stored, early_wel, ppb_freezes_all, reset_keeps_sr3;
	u32 qe_fixed, reserved_ones, volatile_lb_burns, lock_down_stays, quad_aligned;
	u32 unlisted_is_all, sfdp_in_otp, tb_protects_lower, ebl_other_end;
	u32 reserved_shows_sr1, wrdi_one_step, reset_keeps_otp_sr, reset_clears_sr1;
	u32 volatile_ppb_burns, blank_id, otp_needs_unlock, deaf_at_power_up;
	u32 volatile_enable_stays, no_id_in_otp, no_id_in_suspend, sr3_latency;
	u32 slow_resume, enter_clears_wel;

	u32 stuck, ignore, worn, stubborn, loses, high_lines;
	u32 fail_op, fail_after_op, fail_errno, cut_op, fail_job, cut_job, dip;
	struct sim_silent_fault silent[SIM_SILENT_FAULTS];
};

/**
 * struct spi_nor_sim - a chip
 * @lock: guards everything below @model
 * @model: the part
 * @spi: its device
 * @debugfs: its folder
 * @blobs: its cells in that folder
 * @modalias: of its device
 * @type: for @platform_data
 * @platform_data: of its device, if an option asks for that
 * @router_partitions: for @platform_data
 * @controller: how the controller treats its operations
 * @window: the read that the controller's memory window was last set up for
 * @clocks_stopped: the controller's driver has stopped them
 * @settings: wiring, readings of the datasheet, and faults
 * @memory: its cells
 * @otp: behind @memory
 * @sfdp: behind @memory
 * @unique_id: behind @memory
 * @state: registers and modes
 * @counters: what it has seen
 * @trace: where its bus operations are recorded, or NULL
 * @random: decides what an interrupted job leaves
 * @now: when the present cycle ends
 * @deaf_until: it takes no command that begins earlier
 * @waking_until: the same, after ultra-deep power-down, of which the host cannot know
 * @powered_at: when the supply came on, or 0 for long ago
 * @resumed: time of the last resume
 * @suspend_at: when a suspend that was ordered takes hold, or 0
 * @running: the job under way
 * @parked: the job that is suspended
 * @continuing: the read that continuous mode repeats
 * @previous: the last opcode, for 50h and 66h; -1 if none
 * @volatile_enabled: a 50h still waits for its status write, under volatile-enable-stays
 * @program_failed: fail flag
 * @erase_failed: fail flag
 * @volatile_registers: mask of the registers that have a volatile value
 * @unlocked: the sectors whose own lock has been taken off, which counts under WPS
 * @ultra_deep: @state.asleep means ultra-deep power-down
 * @levels: what IO3-IO0 carried last
 * @wp_low: WP# is low in the present cycle
 * @in_reset: RESET# is held low
 * @on_hold: HOLD# is held low
 */
struct spi_nor_sim {
	struct mutex lock;	/* see above */
	const struct sim_model *model;
	struct spi_device *spi;
	struct dentry *debugfs;
	struct debugfs_blob_wrapper blobs[3];
	char modalias[SPI_NAME_SIZE];
	char type[SPI_NAME_SIZE];
	struct flash_platform_data platform_data;
	struct mtd_partition router_partitions[5];
	const struct sim_controller *controller;
	struct spi_mem_op window;
	bool clocks_stopped;
	struct sim_settings settings;
	struct spi_nor_sim_memory memory;
	u8 otp[3 * 512];
	u8 sfdp[SPI_NOR_SIM_SFDP_SIZE];
	u8 unique_id[12];
	struct spi_nor_sim_state state;
	struct spi_nor_sim_counters counters;
	struct spi_nor_sim_trace *trace;
	struct rnd_state random;
	ktime_t now;
	ktime_t deaf_until;
	ktime_t waking_until;
	ktime_t powered_at;
	ktime_t resumed;
	ktime_t suspend_at;
	struct sim_job running;
	struct sim_job parked;
	const struct sim_command *continuing;
	int previous;
	bool volatile_enabled;
	bool program_failed;
	bool erase_failed;
	u8 volatile_registers;
	DECLARE_BITMAP(unlocked, SIM_MOST_SECTORS);
	bool ultra_deep;
	u8 levels;
	bool wp_low;
	bool in_reset;
	bool on_hold;
};

static inline bool sim_has(const struct spi_nor_sim *sim, u32 features)
{
	return (sim->model->features & features) == features;
}

static inline bool sim_is_wired_for_quad(const struct spi_nor_sim *sim)
{
	return sim->settings.tx == 4 || sim->settings.rx == 4;
}

static inline bool sim_shows_wip(const struct spi_nor_sim *sim)
{
	return sim->running.active && sim->now >= sim->running.wip_from;
}

/* Fault options count down, and strike as they reach zero. */
static inline bool sim_strikes(u32 *countdown)
{
	return *countdown && !--*countdown;
}

/* chip.c */
void sim_violation(struct spi_nor_sim *sim, const char *what);
void sim_refuse(struct spi_nor_sim *sim);

/* address-map.c */
bool sim_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len);
bool sim_otp_is_locked(const struct spi_nor_sim *sim, unsigned int region);
bool sim_is_shadowed(const struct spi_nor_sim *sim, u32 address);
u8 *sim_shadow_cell(struct spi_nor_sim *sim, u32 address);

/* registers.c */
struct sim_register_bits sim_bits_of(const struct sim_model *model,
				     const struct sim_settings *settings, unsigned int index);
u8 sim_sr3_latency(const struct spi_nor_sim *sim);
u8 sim_read_register(const struct spi_nor_sim *sim, unsigned int index);
void sim_check_reserved_bits(struct spi_nor_sim *sim, unsigned int index, u8 value);
u8 sim_writable_registers(const struct spi_nor_sim *sim);
void sim_write_volatile(struct spi_nor_sim *sim, const u8 *values, u8 which);
void sim_store_registers(struct spi_nor_sim *sim, const u8 *values, u8 which);
void sim_reload_registers(struct spi_nor_sim *sim);
void sim_end_lock_down(struct spi_nor_sim *sim);
void sim_set_fixed_bits(struct spi_nor_sim *sim);

/* jobs.c */
void sim_start_job(struct spi_nor_sim *sim, enum sim_job_kind kind, u8 *cells, u32 address,
		   u32 len);
void sim_finish_job(struct spi_nor_sim *sim);
void sim_abort_jobs(struct spi_nor_sim *sim);
void sim_park_job(struct spi_nor_sim *sim);
void sim_resume_job(struct spi_nor_sim *sim);

/* power.c */
void sim_reset(struct spi_nor_sim *sim);
void sim_software_reset(struct spi_nor_sim *sim);
void sim_set_power(struct spi_nor_sim *sim, bool on);
bool sim_is_powering_up(const struct spi_nor_sim *sim);
bool sim_is_deaf_after_power_up(const struct spi_nor_sim *sim);
void sim_set_reset_pin(struct spi_nor_sim *sim, bool low);
void sim_catch_up(struct spi_nor_sim *sim);

/* silent-faults.c */
bool sim_silent_faults_before(struct spi_nor_sim *sim);
void sim_silent_faults_after(struct spi_nor_sim *sim, const struct sim_wire *wire);

/* trace.c */
void sim_trace_cycle(struct spi_nor_sim *sim, const struct sim_wire *wire);

#endif
