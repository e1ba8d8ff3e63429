/* SPDX-License-Identifier: GPL-2.0 */
/* What the datasheets say. Nothing here comes from the driver or the simulator. */
#ifndef SNX_TEST_DATASHEETS_H
#define SNX_TEST_DATASHEETS_H

#include <compat/kernel.h>
#include <kunit/test.h>
#include <linux/bits.h>
#include <linux/sizes.h>
#include <linux/types.h>

/* A status word is SR1, SR2, SR3 and Eon's OTP-mode register, from the low byte up. */
#define SR1_BP0		BIT(2)
#define SR1_BP1		BIT(3)
#define SR1_BP2		BIT(4)
#define SR1_SRP		BIT(7)
#define EON_BP3		BIT(5)
#define EON_BP		(EON_BP3 | SR1_BP2 | SR1_BP1 | SR1_BP0)
#define EON_EBL		BIT(6)
#define EON_WHDIS	BIT(6)
#define EON_PPB		BIT(7)
#define EON_TB		BIT(24 + 3)
#define EON_4KBL	BIT(24 + 4)
#define EON_HRSW	BIT(24 + 5)
#define EON_WXDIS	BIT(24 + 6)
#define XMC_TB		BIT(5)
#define XMC_SEC		BIT(6)
#define XMC_SRP1	BIT(8 + 0)
#define XMC_QE		BIT(8 + 1)
#define XMC_CMP		BIT(8 + 6)
#define ZB_LATENCY	(3 << 16)
#define ZB_WPS		BIT(16 + 2)
#define XMC_DRIVE	(3 << 21)
#define XMC_HFM		BIT(16 + 4)
#define XMC_HRSW	BIT(16 + 7)

#define IS_EON		BIT(0)	/* or one of XMC's A parts */
#define IS_XMC		BIT(1)	/* or Fentech or Zbit */
#define HAS_BOOT_LOCK	BIT(2)	/* and a one-time TB */
#define HAS_PPB		BIT(3)
#define HAS_SRP		BIT(4)
#define HAS_VOLATILE	BIT(5)
#define HAS_SUSPEND	BIT(6)
#define HAS_FAIL_FLAGS	BIT(7)
#define HAS_SR3		BIT(8)	/* with a drive strength, and a pin that can be RESET# */
#define HAS_STORABLE	BIT(9)	/* settings that can be stored and cleared again */
#define HAS_HFM		BIT(10)
#define HAS_DUMMY_BITS	BIT(11)	/* Eon: SR3 sets the dummy count of EBh */
#define HAS_QPI		BIT(12)
#define HAS_32H		BIT(13)
#define IS_XMC_B	BIT(14)	/* or Fentech: the first design, with its doubts about SR3 */
#define IS_XMC_C	BIT(15)
#define IS_ZBIT		BIT(16)
#define IS_128A		BIT(17)
#define IS_SIBLING	BIT(18)	/* the driver takes it only when it is named */
#define LEADS_FAMILY	BIT(19)	/* it stands for its family in the long tests */

#define PAGE		256

enum job { WRITE_STATUS, PROGRAM, ERASE_4K, ERASE_32K, ERASE_64K, ERASE_CHIP, JOBS };

/**
 * struct span - bytes of the array
 * @start: first byte; 0 if there is none
 * @end: the byte after the last
 */
struct span {
	u32 start;
	u32 end;
};

/**
 * struct table_row - a row of a protection table
 * @bits: 0, 1 or x for each column; NULL ends the table
 * @first: first protected address
 * @last: last protected address, or 0 if nothing is protected
 */
struct table_row {
	const char *bits;
	u32 first;
	u32 last;
};

/**
 * struct table - a protection table
 * @columns: the status bit of each column, then zeroes
 * @rows: as printed, with the misprinted addresses corrected
 */
struct table {
	u32 columns[7];
	const struct table_row *rows;
};

/**
 * struct datasheet - a part
 * @name: as the driver and the simulator spell it
 * @vendor: likewise
 * @id: the answer to 9Fh
 * @traits: IS_* and HAS_*
 * @size: bytes
 * @slow_read_mhz: limit of 03h
 * @power_up_us: time after power-up in which it takes no write
 * @stock_lacks_4k: the stock driver takes it for a chip without 4 KiB sectors
 * @drive_percent: by the value of the two bits in SR3
 * @typical_us: by job
 * @max_ms: by job
 * @otp_regions: how many
 * @otp_size: of each
 * @otp_locks: status bit of each
 * @unique_id_len: bytes
 * @protection: the main table
 * @boot_lock: the table that adds to it, or NULL
 */
struct datasheet {
	const char *name;
	const char *vendor;
	u8 id[3];
	u32 traits;
	u32 size;
	u32 slow_read_mhz;
	u32 power_up_us;
	bool stock_lacks_4k;
	u8 drive_percent[4];
	u32 typical_us[JOBS];
	u32 max_ms[JOBS];
	u32 otp_regions;
	u32 otp_size;
	u32 otp_locks[3];
	u32 unique_id_len;
	const struct table *protection;
	const struct table *boot_lock;
};

extern const struct table en25qh64a_table, en25qh64a_boot_lock, en25qa32b_table,
	en25qa32b_boot_lock, en25s40a_table, xm25qh40b_table, xm25qh20b_table, fh25vq80_table,
	xm25qh16c_table, xm25qh64c_table, xm25qh128c_table, zb25vq128_table, en25qh128a_table;

const struct datasheet *datasheet_of(const char *name);
u32 protection_bits(const struct datasheet *part);
bool is_printed(const struct datasheet *part, u32 word);
struct span protected_by(const struct datasheet *part, u32 word);
const struct datasheet *next_to_test(const struct datasheet *previous, u32 traits);

/*
 * Outside UML the machine is an emulator or a small board, so the runs are short by default.
 * Parameters would not do: Linux 6.1 runs a module's suites before it reads them.
 */
#define SLOW_MACHINE	(!IS_ENABLED(CONFIG_UML))

/* KUnit parameter generators: the parts that have a trait. */
SNX_PARAM_GENERATOR(all_parts, previous, description);
SNX_PARAM_GENERATOR(eon_parts, previous, description);
SNX_PARAM_GENERATOR(xmc_parts, previous, description);
SNX_PARAM_GENERATOR(boot_lock_parts, previous, description);
SNX_PARAM_GENERATOR(srp_parts, previous, description);
SNX_PARAM_GENERATOR(volatile_parts, previous, description);
SNX_PARAM_GENERATOR(suspend_parts, previous, description);
SNX_PARAM_GENERATOR(sr3_parts, previous, description);
SNX_PARAM_GENERATOR(storable_parts, previous, description);
SNX_PARAM_GENERATOR(hfm_parts, previous, description);
SNX_PARAM_GENERATOR(qpi_parts, previous, description);
SNX_PARAM_GENERATOR(quad_program_parts, previous, description);
SNX_PARAM_GENERATOR(xmc_b_parts, previous, description);
SNX_PARAM_GENERATOR(xmc_c_parts, previous, description);
SNX_PARAM_GENERATOR(zbit_parts, previous, description);
SNX_PARAM_GENERATOR(eon_128a_parts, previous, description);
SNX_PARAM_GENERATOR(sibling_parts, previous, description);
SNX_PARAM_GENERATOR(xmc_sibling_parts, previous, description);

/* For quick tests that every architecture is to run on every part, in spite of one_part. */
SNX_PARAM_GENERATOR(all_parts_always, previous, description);

/* For long tests: one part of each family, or with the parameter every_part, all. */
SNX_PARAM_GENERATOR(part_families, previous, description);
SNX_PARAM_GENERATOR(suspend_families, previous, description);

/* Step through the subsets of @mask, from 0; false after the last. */
static inline bool next_subset(u32 *subset, u32 mask)
{
	*subset = (*subset - mask) & mask;
	return *subset;
}

static inline u32 span_len(struct span span)
{
	return span.end - span.start;
}

static inline bool spans_meet(struct span a, struct span b)
{
	return a.start < b.end && b.start < a.end;
}

static inline bool span_holds(struct span outer, struct span inner)
{
	return !span_len(inner) || (outer.start <= inner.start && inner.end <= outer.end);
}

static inline bool same_span(struct span a, struct span b)
{
	return a.start == b.start && a.end == b.end;
}

#endif
