// SPDX-License-Identifier: GPL-2.0
/* The parts' figures, and look-ups in them. */
#include <linux/moduleparam.h>

#include "datasheets.h"

static bool every_part;
module_param(every_part, bool, 0444);
MODULE_PARM_DESC(every_part, "Run the long tests on every part, not on one of each family");

static bool one_part = SLOW_MACHINE;
module_param(one_part, bool, 0444);
MODULE_PARM_DESC(one_part, "Run each test on only one of its parts, in turn, for slow machines");

#define EON_TRAITS	(IS_EON | HAS_QPI | HAS_32H)
#define EON_QH_TRAITS	(EON_TRAITS | HAS_BOOT_LOCK | HAS_SRP | HAS_VOLATILE | HAS_SUSPEND | \
			 HAS_FAIL_FLAGS | HAS_SR3 | HAS_DUMMY_BITS)
#define EON_128A_TRAITS	(IS_EON | IS_128A | IS_SIBLING | HAS_QPI | HAS_SRP | HAS_VOLATILE | \
			 HAS_DUMMY_BITS)
#define XMC_TRAITS	(IS_XMC | HAS_SRP | HAS_VOLATILE | HAS_SUSPEND | HAS_SR3 | \
			 HAS_STORABLE | HAS_32H)
#define XMC_B_TRAITS	(XMC_TRAITS | IS_XMC_B | HAS_HFM)
#define XMC_C_TRAITS	(XMC_TRAITS | IS_XMC_C | IS_SIBLING | HAS_QPI)

#define EON_QH_FIGURES							\
	.power_up_us = 100,						\
	.otp_regions = 1,						\
	.otp_size = 512,						\
	.otp_locks = { BIT(24 + 7) },					\
	.unique_id_len = 12

/* No source has maxima. These are XM25QH64A's, with twice its chip erase. */
#define EON_128A_FIGURES						\
	EON_QH_FIGURES,							\
	.size = SZ_16M,							\
	.slow_read_mhz = 50,						\
	.typical_us = { 10000, 500, 40000, 200000, 300000, 60000000 },	\
	.max_ms = { 50, 3, 700, 1000, 2000, 200000 },			\
	.protection = &en25qh128a_table

#define XMC_OTP								\
	.otp_regions = 3,						\
	.otp_size = 256,						\
	.otp_locks = { BIT(8 + 3), BIT(8 + 4), BIT(8 + 5) },		\
	.unique_id_len = 8

#define XMC_B_FIGURES							\
	.slow_read_mhz = 55,						\
	.power_up_us = 10000,						\
	.drive_percent = { 50, 25, 75, 100 },				\
	.typical_us = { 10000, 600, 40000, 150000, 200000, 1500000 },	\
	.max_ms = { 100, 2, 300, 800, 1000, 10000 },			\
	XMC_OTP

#define XMC_C_FIGURES							\
	.power_up_us = 1000,						\
	.drive_percent = { 100, 75, 50, 25 },				\
	XMC_OTP

static const struct datasheet datasheets[] = {
	{
		"en25qh64a", "eon", { 0x1c, 0x70, 0x17 },
		.traits = EON_QH_TRAITS | LEADS_FAMILY,
		EON_QH_FIGURES,
		.drive_percent = { 100, 67, 50, 33 },
		.size = SZ_8M,
		.slow_read_mhz = 83,
		.typical_us = { 10000, 500, 40000, 200000, 300000, 30000000 },
		.max_ms = { 50, 3, 300, 1000, 2000, 100000 },
		.protection = &en25qh64a_table,
		.boot_lock = &en25qh64a_boot_lock,
	}, {
		"en25qa32b", "eon", { 0x1c, 0x60, 0x16 },
		.traits = EON_TRAITS | HAS_BOOT_LOCK | HAS_PPB | HAS_VOLATILE | LEADS_FAMILY,
		.power_up_us = 100,
		.size = SZ_4M,
		.slow_read_mhz = 50,
		.typical_us = { 10000, 600, 50000, 120000, 150000, 15000000 },
		.max_ms = { 30, 3, 300, 1000, 2000, 50000 },
		.otp_regions = 3,
		.otp_size = 512,
		.otp_locks = { BIT(24 + 7), BIT(24 + 2), BIT(24 + 1) },
		.unique_id_len = 12,
		.protection = &en25qa32b_table,
		.boot_lock = &en25qa32b_boot_lock,
	}, {
		"en25s40a", "eon", { 0x1c, 0x38, 0x13 },
		.traits = EON_TRAITS | HAS_SRP | HAS_SUSPEND | HAS_FAIL_FLAGS | HAS_STORABLE |
			  LEADS_FAMILY,
		.power_up_us = 100,
		.size = SZ_512K,
		.slow_read_mhz = 50,
		.typical_us = { 2000, 300, 40000, 100000, 150000, 2000000 },
		.max_ms = { 50, 3, 300, 800, 2000, 6000 },
		.otp_regions = 1,
		.otp_size = 512,
		.otp_locks = { BIT(24 + 7) },
		.protection = &en25s40a_table,
	}, {
		"xm25qh40b", "xmc", { 0x20, 0x40, 0x13 },
		.traits = XMC_B_TRAITS,
		XMC_B_FIGURES,
		.size = SZ_512K,
		.protection = &xm25qh40b_table,
	}, {
		"xm25qh20b", "xmc", { 0x20, 0x40, 0x12 },
		.traits = XMC_B_TRAITS,
		XMC_B_FIGURES,
		.size = SZ_256K,
		.protection = &xm25qh20b_table,
	}, {
		"fh25vq80", "fentech", { 0x5e, 0x60, 0x14 },
		.traits = XMC_B_TRAITS | LEADS_FAMILY,
		XMC_B_FIGURES,
		.size = SZ_1M,
		.protection = &fh25vq80_table,
	}, {
		"xm25qh16c", "xmc", { 0x20, 0x40, 0x15 },
		.traits = XMC_C_TRAITS | LEADS_FAMILY,
		XMC_C_FIGURES,
		.size = SZ_2M,
		.slow_read_mhz = 66,
		.stock_lacks_4k = true,
		.typical_us = { 1000, 500, 50000, 150000, 300000, 10000000 },
		.max_ms = { 50, 5, 700, 1400, 1800, 30000 },
		.protection = &xm25qh16c_table,
	}, {
		"xm25qh64c", "xmc", { 0x20, 0x40, 0x17 },
		.traits = XMC_C_TRAITS,
		XMC_C_FIGURES,
		.size = SZ_8M,
		.slow_read_mhz = 66,
		.typical_us = { 1000, 500, 40000, 120000, 250000, 25000000 },
		.max_ms = { 50, 3, 400, 900, 1800, 50000 },
		.protection = &xm25qh64c_table,
	}, {
		/* No datasheet: the times are those in a real chip's SFDP table. */
		"xm25qh128c", "xmc", { 0x20, 0x40, 0x18 },
		.traits = XMC_C_TRAITS,
		XMC_C_FIGURES,
		.size = SZ_16M,
		.slow_read_mhz = 50,
		.typical_us = { 1000, 512, 48000, 128000, 256000, 56000000 },
		.max_ms = { 50, 3, 480, 1280, 2560, 560000 },
		.protection = &xm25qh128c_table,
	}, {
		"zb25vq128", "zbit", { 0x5e, 0x40, 0x18 },
		.traits = XMC_TRAITS | IS_ZBIT | IS_SIBLING | HAS_HFM | HAS_QPI | LEADS_FAMILY,
		XMC_OTP,
		.size = SZ_16M,
		.slow_read_mhz = 55,
		.power_up_us = 10000,
		.drive_percent = { 50, 25, 75, 100 },
		.typical_us = { 10000, 500, 35000, 150000, 250000, 50000000 },
		.max_ms = { 100, 2, 200, 800, 2000, 200000 },
		.protection = &zb25vq128_table,
	}, {
		"xm25qh64a", "xmc", { 0x20, 0x70, 0x17 },
		.traits = EON_QH_TRAITS | IS_SIBLING,
		EON_QH_FIGURES,
		.size = SZ_8M,
		.slow_read_mhz = 50,
		.drive_percent = { 100, 67, 50, 33 },
		.typical_us = { 10000, 500, 40000, 200000, 300000, 30000000 },
		.max_ms = { 50, 3, 700, 1000, 2000, 100000 },
		.protection = &en25qh64a_table,
		.boot_lock = &en25qh64a_boot_lock,
	}, {
		"en25qh128a", "eon", { 0x1c, 0x70, 0x18 },
		.traits = EON_128A_TRAITS | LEADS_FAMILY,
		EON_128A_FIGURES,
		.stock_lacks_4k = true,
	}, {
		"xm25qh128a", "xmc", { 0x20, 0x70, 0x18 },
		.traits = EON_128A_TRAITS,
		EON_128A_FIGURES,
	},
	{}
};

/**
 * datasheet_of() - look a part up
 * @name: one that has an entry above
 *
 * Return: its figures.
 */
const struct datasheet *datasheet_of(const char *name)
{
	const struct datasheet *part = datasheets;

	while (strcmp(part->name, name))
		part++;
	return part;
}

static u32 column_bits(const struct table *table)
{
	u32 bits = 0;
	int i;

	for (i = 0; table && table->columns[i]; i++)
		bits |= table->columns[i];
	return bits;
}

/**
 * protection_bits() - the status bits that a part's tables have columns for
 * @part: the part
 *
 * Return: their mask.
 */
u32 protection_bits(const struct datasheet *part)
{
	return column_bits(part->protection) | column_bits(part->boot_lock);
}

static bool row_matches(const struct table *table, const char *bits, u32 word)
{
	int i;

	for (i = 0; bits[i]; i++)
		if (bits[i] != 'x' && (bits[i] == '1') != !!(word & table->columns[i]))
			return false;
	return true;
}

static struct span look_up(const struct table *table, u32 word)
{
	const struct table_row *row, *found = NULL;

	for (row = table->rows; row->bits; row++) {
		if (row_matches(table, row->bits, word)) {
			WARN(found, "two rows for %#x\n", word);
			found = row;
		}
	}
	if (WARN(!found, "no row for %#x\n", word) || !found->last)
		return (struct span){};
	return (struct span){ found->first, found->last + 1 };
}

/**
 * is_printed() - does a part's datasheet say what a status word protects?
 * @part: the part
 * @word: the word
 *
 * Return: false for the row that ZB25VQ128's tables lack.
 */
bool is_printed(const struct datasheet *part, u32 word)
{
	return !(part->traits & IS_ZBIT) || !row_matches(part->protection, "x1x110", word);
}

/**
 * protected_by() - read a part's tables
 * @part: the part
 * @word: a status word
 *
 * Return: the protected bytes.
 */
struct span protected_by(const struct datasheet *part, u32 word)
{
	struct span blocks = look_up(part->protection, word), boot = {};

	if (part->boot_lock)
		boot = look_up(part->boot_lock, word);
	return span_holds(blocks, boot) ? blocks : boot;
}

static const struct datasheet *first_after(const struct datasheet *previous, u32 traits)
{
	const struct datasheet *part;

	for (part = previous ? previous + 1 : datasheets; part->name; part++)
		if ((part->traits & traits) == traits)
			return part;
	return NULL;
}

/**
 * next_to_test() - step through the parts that one test runs on
 * @previous: the last result, or NULL for the first
 * @traits: those that the test needs
 *
 * Return: a part, or NULL after the last.
 */
const struct datasheet *next_to_test(const struct datasheet *previous, u32 traits)
{
	static const struct datasheet *turn;

	if (!one_part)
		return first_after(previous, traits);
	if (previous)
		return NULL;

	turn = first_after(turn, traits) ?: first_after(NULL, traits);
	return turn;
}

static const void *described(const struct datasheet *part, char *description)
{
	if (part)
		strscpy(description, part->name, KUNIT_PARAM_DESC_SIZE);
	return part;
}

static const void *next_part(const struct datasheet *previous, char *description, u32 traits)
{
	return described(next_to_test(previous, traits), description);
}

SNX_PARAM_GENERATOR(all_parts_always, previous, description)
{
	return described(first_after(previous, 0), description);
}

SNX_PARAM_GENERATOR(all_parts, previous, description)
{
	return next_part(previous, description, 0);
}

SNX_PARAM_GENERATOR(eon_parts, previous, description)
{
	return next_part(previous, description, IS_EON);
}

SNX_PARAM_GENERATOR(xmc_parts, previous, description)
{
	return next_part(previous, description, IS_XMC);
}

SNX_PARAM_GENERATOR(boot_lock_parts, previous, description)
{
	return next_part(previous, description, HAS_BOOT_LOCK);
}

SNX_PARAM_GENERATOR(srp_parts, previous, description)
{
	return next_part(previous, description, HAS_SRP);
}

SNX_PARAM_GENERATOR(volatile_parts, previous, description)
{
	return next_part(previous, description, HAS_VOLATILE);
}

SNX_PARAM_GENERATOR(suspend_parts, previous, description)
{
	return next_part(previous, description, HAS_SUSPEND);
}

SNX_PARAM_GENERATOR(sr3_parts, previous, description)
{
	return next_part(previous, description, HAS_SR3);
}

SNX_PARAM_GENERATOR(storable_parts, previous, description)
{
	return next_part(previous, description, HAS_STORABLE);
}

SNX_PARAM_GENERATOR(hfm_parts, previous, description)
{
	return next_part(previous, description, HAS_HFM);
}

SNX_PARAM_GENERATOR(qpi_parts, previous, description)
{
	return next_part(previous, description, HAS_QPI);
}

SNX_PARAM_GENERATOR(quad_program_parts, previous, description)
{
	return next_part(previous, description, HAS_32H);
}

SNX_PARAM_GENERATOR(xmc_b_parts, previous, description)
{
	return next_part(previous, description, IS_XMC_B);
}

SNX_PARAM_GENERATOR(xmc_c_parts, previous, description)
{
	return next_part(previous, description, IS_XMC_C);
}

SNX_PARAM_GENERATOR(zbit_parts, previous, description)
{
	return next_part(previous, description, IS_ZBIT);
}

SNX_PARAM_GENERATOR(eon_128a_parts, previous, description)
{
	return next_part(previous, description, IS_128A);
}

SNX_PARAM_GENERATOR(sibling_parts, previous, description)
{
	return next_part(previous, description, IS_SIBLING);
}

SNX_PARAM_GENERATOR(xmc_sibling_parts, previous, description)
{
	return next_part(previous, description, IS_XMC | IS_SIBLING);
}

SNX_PARAM_GENERATOR(part_families, previous, description)
{
	return next_part(previous, description, every_part ? 0 : LEADS_FAMILY);
}

SNX_PARAM_GENERATOR(suspend_families, previous, description)
{
	return next_part(previous, description, HAS_SUSPEND | (every_part ? 0 : LEADS_FAMILY));
}
