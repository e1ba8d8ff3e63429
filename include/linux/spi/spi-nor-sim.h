/* SPDX-License-Identifier: GPL-2.0 */
/* What other modules, such as the KUnit suites, may ask of the simulator. */
#ifndef __LINUX_SPI_SPI_NOR_SIM_H
#define __LINUX_SPI_SPI_NOR_SIM_H

#include <linux/types.h>

struct spi_device;
struct spi_nor_sim;

#define SPI_NOR_SIM_SFDP_SIZE	512

enum spi_nor_sim_register {
	SPI_NOR_SIM_SR1,
	SPI_NOR_SIM_SR2,
	SPI_NOR_SIM_SR3,
	SPI_NOR_SIM_OTP_SR,	/* Eon: what 05h and 01h reach in OTP mode */
	SPI_NOR_SIM_REGISTERS
};

/**
 * struct spi_nor_sim_counters - what a chip has seen since it was last cleared
 * @operations: chip-select cycles that the host asked for
 * @window_reads: reads through the controller's direct mapping
 * @violations: commands that are malformed or that the datasheet forbids
 * @ignored: commands that the chip lacks, or that came while it did not listen
 * @dropped: commands that the bus monitor kept from the chip
 * @refused: writes stopped by protection or for want of write enable
 * @nv_writes: non-volatile status register writes
 * @burnt: one-time bits set
 * @aborted: programs, erases and register writes cut short
 * @silent_faults: missed commands, dips and wrong bits that have struck
 * @busy_ns: busy time of the programs, erases and register writes begun
 * @bus_ns: time for which the host held the bus
 * @opcodes: how often each opcode was clocked in
 */
struct spi_nor_sim_counters {
	u32 operations;
	u32 window_reads;
	u32 violations;
	u32 ignored;
	u32 dropped;
	u32 refused;
	u32 nv_writes;
	u32 burnt;
	u32 aborted;
	u32 silent_faults;
	u64 busy_ns;
	u64 bus_ns;
	u32 opcodes[256];
};

/**
 * struct spi_nor_sim_state - a chip's registers and modes
 * @live: the registers in force, without the busy, WEL and suspend flags
 * @stored: what the registers hold after a power cycle
 * @before_dip: @live, as the last dip-op found it
 * @wrap: burst wrap length in bytes, or 0
 * @powered: the supply is on
 * @asleep: in deep power-down
 * @qpi: takes opcodes on four lines
 * @continuous: in continuous read
 * @otp_mode: in Eon's OTP mode
 * @write_enabled: the write enable latch
 * @busy: a program, erase or register write is running
 * @suspended: a program or erase is suspended
 */
struct spi_nor_sim_state {
	u8 live[SPI_NOR_SIM_REGISTERS];
	u8 stored[SPI_NOR_SIM_REGISTERS];
	u8 before_dip[SPI_NOR_SIM_REGISTERS];
	u8 wrap;
	bool powered;
	bool asleep;
	bool qpi;
	bool continuous;
	bool otp_mode;
	bool write_enabled;
	bool busy;
	bool suspended;
};

/**
 * struct spi_nor_sim_memory - a chip's cells, to read or change behind its back
 * @array: the main array
 * @otp: the user OTP regions, one after another
 * @sfdp: the SFDP space, %SPI_NOR_SIM_SFDP_SIZE bytes
 * @unique_id: the factory's serial number, as long as the part's
 */
struct spi_nor_sim_memory {
	u8 *array;
	u8 *otp;
	u8 *sfdp;
	u8 *unique_id;
};

/**
 * struct spi_nor_sim_cycle - a bus operation, as the host saw it
 * @reply_len: bytes that it sampled
 * @opcode: the first byte that it sent
 * @data: the first byte of the last phase, sent or sampled
 * @width: lines of that phase
 */
struct spi_nor_sim_cycle {
	u32 reply_len;
	u8 opcode;
	u8 data;
	u8 width;
};

/**
 * struct spi_nor_sim_trace - a record of bus operations
 * @count: how many there were; those past the end of @cycles are only counted
 * @cycles: in their order
 */
struct spi_nor_sim_trace {
	unsigned int count;
	struct spi_nor_sim_cycle cycles[2048];
};

/**
 * spi_nor_sim_create() - put one chip on a bus of its own
 * @spec: part and options, as in Documentation/simulator.md
 *
 * Return: the chip, or an ERR_PTR().
 */
struct spi_nor_sim *spi_nor_sim_create(const char *spec);

/**
 * spi_nor_sim_destroy() - remove a chip and its bus
 * @sim: from spi_nor_sim_create()
 */
void spi_nor_sim_destroy(struct spi_nor_sim *sim);

/**
 * spi_nor_sim_control() - change pins, state or faults
 * @sim: the chip
 * @options: key=value pairs, as in Documentation/simulator.md
 *
 * Return: 0, or -EINVAL with nothing changed.
 */
int spi_nor_sim_control(struct spi_nor_sim *sim, const char *options);

/**
 * spi_nor_sim_inspect() - look at a chip without using the bus
 * @sim: the chip
 * @state: filled in, unless NULL
 * @counters: filled in, unless NULL
 */
void spi_nor_sim_inspect(struct spi_nor_sim *sim, struct spi_nor_sim_state *state,
			 struct spi_nor_sim_counters *counters);

/**
 * spi_nor_sim_record() - start or stop a record of the operations that reach the wire
 * @sim: the chip
 * @trace: emptied, and written to until the next call; NULL stops
 */
void spi_nor_sim_record(struct spi_nor_sim *sim, struct spi_nor_sim_trace *trace);

/**
 * spi_nor_sim_memory() - reach a chip's cells
 * @sim: the chip
 *
 * Return: pointers that are valid as long as the chip is.
 */
const struct spi_nor_sim_memory *spi_nor_sim_memory(struct spi_nor_sim *sim);

/**
 * spi_nor_sim_device() - find a chip's SPI device
 * @sim: from spi_nor_sim_create()
 *
 * Return: the device, without a new reference.
 */
struct spi_device *spi_nor_sim_device(struct spi_nor_sim *sim);

/**
 * spi_nor_sim_controller_name() - walk the profiles that controller= takes
 * @index: from 0
 *
 * Return: a name, or NULL after the last.
 */
const char *spi_nor_sim_controller_name(unsigned int index);

/**
 * spi_nor_sim_set_reset_pin() - drive the pin that is HOLD#, RESET# or IO3
 * @sim: the chip
 * @low: its new level
 */
void spi_nor_sim_set_reset_pin(struct spi_nor_sim *sim, bool low);

#endif
