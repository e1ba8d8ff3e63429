/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parts, as data. Everything in which the chips differ is described here,
 * and nothing in this folder talks to a chip.
 */
#ifndef SNX_PART_H
#define SNX_PART_H

#include <linux/bits.h>

#include "../compat/compat.h"

#define SNX_PAGE_SIZE		256
#define SNX_OTP_REGIONS_MAX	3
#define SNX_UNIQUE_ID_MAX	12
#define SNX_TWIN_TESTS_MAX	2

/* The status registers make one 32-bit status word, a byte each. */
enum snx_register_index { SNX_REG_SR1, SNX_REG_SR2, SNX_REG_SR3, SNX_REG_OTP, SNX_REGISTERS };

#define SNX_SR1(bits)		((u32)(bits))
#define SNX_SR2(bits)		((u32)(bits) << 8)
#define SNX_SR3(bits)		((u32)(bits) << 16)
#define SNX_OTP_SR(bits)	((u32)(bits) << 24)

#define SNX_REGISTER_MASK(index)	(0xffU << ((index) * BITS_PER_BYTE))
#define SNX_SR1_MASK			SNX_REGISTER_MASK(SNX_REG_SR1)
#define SNX_SR2_MASK			SNX_REGISTER_MASK(SNX_REG_SR2)
#define SNX_SR3_MASK			SNX_REGISTER_MASK(SNX_REG_SR3)
#define SNX_OTP_SR_MASK			SNX_REGISTER_MASK(SNX_REG_OTP)

static inline u8 snx_byte_of(u32 word, enum snx_register_index index)
{
	return word >> (index * BITS_PER_BYTE);
}

/* What can keep a chip busy; the erases are in order of size. */
enum snx_job {
	SNX_ERASE_4K,
	SNX_ERASE_32K,
	SNX_ERASE_64K,
	SNX_ERASE_CHIP,
	SNX_PROGRAM,
	SNX_WRITE_STATUS,
	SNX_JOBS
};

/**
 * struct snx_register - how to reach a status register
 * @read: opcode, or 0 if the part lacks the register
 * @write: opcode
 * @direct: always volatile, and written without an enable command
 * @sr1_bits: bits that may be those of SR1, and so are written as they stand
 */
struct snx_register {
	u8 read;
	u8 write;
	bool direct;
	u8 sr1_bits;
};

/**
 * struct snx_field - named bits of the status word
 * @name: NULL ends a list
 * @mask: the bits
 */
struct snx_field {
	const char *name;
	u32 mask;
};

/* Only debugfs shows the fields by name. The list ends with an empty entry. */
#define SNX_FIELDS(...) \
	PTR_IF(IS_ENABLED(CONFIG_DEBUG_FS), ((const struct snx_field[]){ __VA_ARGS__ }))

/**
 * struct snx_layout - the status word; a mask is 0 where a part lacks the bit
 * @registers: opcodes
 * @fields: every field by its datasheet name, from SNX_FIELDS()
 * @permanent: the one-time settings, by the names that users give
 * @storable: the settings that can be stored and cleared again, likewise
 * @rewritable: non-volatile bits that can be written again
 * @one_time: non-volatile bits that can only be set
 * @transient: bits that take a volatile value
 * @may_be_volatile: one-time bits that other software may have set until power-off only
 * @reserved: bits that may read as anything
 * @reset_may_clear: bits that a software reset may clear, whatever is stored
 * @bp: block protection; with @sec, an index into the part's map
 * @sec: selects the second half of the map
 * @tb: protect from the bottom
 * @cmp: protect the complement
 * @boot_lock: also protect the outermost block
 * @boot_sector: ... or only the outermost sector
 * @unlisted_mask: with @unlisted, a row that the part's table lacks
 * @unlisted: the value of those bits in that row
 * @unknown_map: selects a map on which the sources disagree
 * @end_lock: also protect an outermost block, but no source says which
 * @block_locks: a lock for each block replaces the map; a reset sets them all
 * @srp0: WP# low freezes the registers
 * @srp1: the registers are frozen until power-off; with @srp0, for good
 * @ppb: the BP bits and the OTP locks are frozen for good
 * @wp_disable: WP# has no effect
 * @quad_enable: needed for any quad command
 * @quad_program: also needed for 32h
 * @dummy: other than 0, changes the dummy count of EBh
 * @latency: other than 0, changes that of every read but 03h
 * @may_be_latency: bits that may do the same, and that are never changed
 * @drive: output drive strength
 * @drive_percent: by the value of @drive
 * @high_frequency: high-frequency mode
 * @reset_pin: HOLD# acts as RESET#
 * @blocks_chip_erase: with any of these set, chip erase is ignored
 * @blocks_otp: with any of these set, OTP cannot be changed
 * @otp_locks: by region
 */
struct snx_layout {
	struct snx_register registers[SNX_REGISTERS];
	const struct snx_field *fields;
	const struct snx_field *permanent;
	const struct snx_field *storable;
	u32 rewritable, one_time, transient, may_be_volatile, reserved, reset_may_clear;
	u32 bp, sec, tb, cmp, boot_lock, boot_sector;
	u32 unlisted_mask, unlisted, unknown_map, end_lock, block_locks;
	u32 srp0, srp1, ppb, wp_disable;
	u32 quad_enable, quad_program, dummy, latency, may_be_latency;
	u32 drive;
	u8 drive_percent[4];
	u32 high_frequency, reset_pin;
	u32 blocks_chip_erase, blocks_otp;
	u32 otp_locks[SNX_OTP_REGIONS_MAX];
};

/**
 * struct snx_progress - the register that tells how a program or erase fares
 * @read: its opcode, or 0
 * @busy: its busy bit, or 0 if only SR1 has one
 * @latch: its copy of the write enable latch, or 0
 * @program_failed: fail flag, or 0 if the data must be read back
 * @erase_failed: fail flag, or 0
 * @suspended: bits that show a suspended program or erase
 */
struct snx_progress {
	u8 read;
	u8 busy;
	u8 latch;
	u8 program_failed;
	u8 erase_failed;
	u8 suspended;
};

/**
 * struct snx_suspend - erase suspend
 * @suspend: opcode, or 0 if the part cannot
 * @resume: opcode
 * @resume_needs_wel: send a write enable first
 * @gap_us: least time from a resume to the next suspend
 * @unreadable: size of the aligned area around the erase that cannot be read
 */
struct snx_suspend {
	u8 suspend;
	u8 resume;
	bool resume_needs_wel;
	u16 gap_us;
	u32 unreadable;
};

/**
 * struct snx_otp_access - how to reach user OTP
 * @enter: opcode of the mode that maps it in and that 04h leaves, or 0
 * @read: opcode, with three address bytes and eight dummy clocks
 * @program: opcode
 * @erase: opcode
 */
struct snx_otp_access {
	u8 enter;
	u8 read;
	u8 program;
	u8 erase;
};

/**
 * struct snx_unique_id - how to read the factory's serial number
 * @read: opcode, with three address bytes and eight dummy clocks
 * @address: of its first byte; 0 where the address bytes are dummies too
 * @len: bytes, or 0 if the part has none
 */
struct snx_unique_id {
	u8 read;
	u8 address;
	u8 len;
};

/**
 * struct snx_timing - a job's length in the datasheet's AC table
 * @typical_us: used to plan erases
 * @max_us: used for time-outs
 */
struct snx_timing {
	u32 typical_us;
	u32 max_us;
};

enum snx_sfdp_origin { SNX_IN_HEADER, SNX_IN_BFPT };

/**
 * struct snx_twin_test - bits of SFDP in which a part differs from another with its ID
 * @origin: what @offset counts from
 * @offset: of a byte
 * @mask: the bits; 0 ends a list
 * @value: what our part has there
 */
struct snx_twin_test {
	enum snx_sfdp_origin origin;
	u8 offset;
	u8 mask;
	u8 value;
};

/**
 * struct snx_part - a supported chip
 * @info: its entry for the core
 * @size: bytes
 * @slow_read_hz: clock limit of 03h
 * @stock_erase_size: what the stock driver gives it in any config, or 0; file systems need it
 * @is_sibling: it is ours only when the user names it
 * @harmless_table: low ID byte of an SFDP table that marks other chips as foreign, or 0
 * @quad_read_align: a read on four lines must start on a multiple of this, or 0
 * @lacks_quad_program: 32h must not be used
 * @twin_tests: a chip with this ID is ours only if it has SFDP, and passes these
 * @unsafe_reads: SNOR_HWCAPS_READ_* that the part has, but that must not be used
 * @timings: by job
 * @protected_kib: by &snx_layout.sec and &snx_layout.bp
 * @layout: status registers
 * @progress: fail and suspend flags
 * @suspend: erase suspend
 * @otp: user OTP commands; @info has the regions
 * @unique_id: factory OTP
 */
struct snx_part {
	struct flash_info info;
	u32 size;
	u32 slow_read_hz;
	u32 stock_erase_size;
	bool is_sibling;
	u8 harmless_table;
	u8 quad_read_align;
	bool lacks_quad_program;
	struct snx_twin_test twin_tests[SNX_TWIN_TESTS_MAX + 1];
	u32 unsafe_reads;
	struct snx_timing timings[SNX_JOBS];
	u16 protected_kib[16];
	const struct snx_layout *layout;
	struct snx_progress progress;
	struct snx_suspend suspend;
	struct snx_otp_access otp;
	struct snx_unique_id unique_id;
};

/*
 * The three bytes of the JEDEC ID come last. The build takes the compatibles
 * from the uses of this macro in the vendors' files.
 */
#define SNX_PART(_name, _size, ...)		\
	.info.name = (_name),			\
	.info.flags = SPI_NOR_HAS_LOCK,		\
	SNX_INFO_ID(__VA_ARGS__),		\
	.size = (_size)

static inline u32 snx_jedec_id(const struct snx_part *part)
{
	return get_unaligned_be24(SNX_ID_BYTES(&part->info));
}

static inline const struct spi_nor_otp_organization *snx_otp_regions(const struct snx_part *part)
{
	return SNX_OTP_ORGANIZATION(&part->info);
}

/**
 * struct snx_vendor - a manufacturer driver
 * @name: as in a compatible
 * @parts: in ID order
 * @count: entries in @parts
 */
struct snx_vendor {
	const char *name;
	const struct snx_part *parts;
	unsigned int count;
};

extern const struct snx_vendor snx_eon, snx_fentech, snx_xmc, snx_zbit;

/* catalogue.c */
const struct snx_part *snx_part_at(unsigned int index, const struct snx_vendor **vendor);

/* geometry.c */
u32 snx_erase_size(const struct snx_part *part, enum snx_job job);
u8 snx_erase_opcode(enum snx_job job);
void snx_set_geometry(struct spi_nor *nor);

#endif
