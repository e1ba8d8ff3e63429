// SPDX-License-Identifier: GPL-2.0
/* The parts' figures, and look-ups in them. */
#include "datasheets.h"

#define XMC_FIGURES							\
	.traits = IS_XMC | HAS_SRP | HAS_VOLATILE | HAS_SUSPEND | HAS_SR3 | \
		  HAS_STORABLE,						\
	.slow_read_mhz = 55,						\
	.typical_us = { 10000, 600, 40000, 150000, 200000, 1500000 },	\
	.max_ms = { 100, 2, 300, 800, 1000, 10000 },			\
	.otp_regions = 3,						\
	.otp_size = 256,						\
	.otp_locks = { BIT(8 + 3), BIT(8 + 4), BIT(8 + 5) },		\
	.unique_id_len = 8

static const struct datasheet datasheets[] = {
	{
		"en25qh64a", "eon", { 0x1c, 0x70, 0x17 },
		.traits = IS_EON | HAS_BOOT_LOCK | HAS_SRP | HAS_VOLATILE | HAS_SUSPEND |
			  HAS_FAIL_FLAGS | HAS_SR3,
		.size = SZ_8M,
		.slow_read_mhz = 83,
		.typical_us = { 10000, 500, 40000, 200000, 300000, 30000000 },
		.max_ms = { 50, 3, 300, 1000, 2000, 100000 },
		.otp_regions = 1,
		.otp_size = 512,
		.otp_locks = { BIT(24 + 7) },
		.unique_id_len = 12,
		.protection = &en25qh64a_table,
		.boot_lock = &en25qh64a_boot_lock,
	}, {
		"en25qa32b", "eon", { 0x1c, 0x60, 0x16 },
		.traits = IS_EON | HAS_BOOT_LOCK | HAS_PPB | HAS_VOLATILE,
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
		.traits = IS_EON | HAS_SRP | HAS_SUSPEND | HAS_FAIL_FLAGS | HAS_STORABLE,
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
		XMC_FIGURES,
		.size = SZ_512K,
		.protection = &xm25qh40b_table,
	}, {
		"xm25qh20b", "xmc", { 0x20, 0x40, 0x12 },
		XMC_FIGURES,
		.size = SZ_256K,
		.protection = &xm25qh20b_table,
	}, {
		"fh25vq80", "fentech", { 0x5e, 0x60, 0x14 },
		XMC_FIGURES,
		.size = SZ_1M,
		.protection = &fh25vq80_table,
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

static const void *next_part(const struct datasheet *previous, char *description, u32 traits)
{
	const struct datasheet *part;

	for (part = previous ? previous + 1 : datasheets; part->name; part++) {
		if ((part->traits & traits) == traits) {
			strscpy(description, part->name, KUNIT_PARAM_DESC_SIZE);
			return part;
		}
	}
	return NULL;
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
