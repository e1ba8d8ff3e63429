// SPDX-License-Identifier: GPL-2.0
/*
 * XMC. Its A parts are of Eon's design, and its B and C parts of its own. Some of
 * these IDs are also those of ST's M45PE parts, which have no SFDP.
 */
#include "eon.h"
#include "xmc.h"

/*
 * The datasheet calls these bits reserved in one place and a read latency in
 * another. They are listed so that every write of SR3 leaves them as they are.
 */
#define XMC_B_LOW_BITS	SNX_SR3(GENMASK(3, 0))

#define XMC_B_REWRITABLE	(XMC_REWRITABLE | XMC_HFM | XMC_B_LOW_BITS)

const struct snx_layout snx_xmc_b_layout = {
	XMC_LAYOUT,
	.fields = XMC_FIELDS({ "HFM", XMC_HFM }, {}),
	.storable = XMC_STORABLE({ "high-frequency-mode", XMC_HFM }, {}),
	.rewritable = XMC_B_REWRITABLE,
	.transient = XMC_B_REWRITABLE | XMC_DRV,
	.reserved = SNX_SR2(BIT(2)),
	.may_be_latency = XMC_B_LOW_BITS,
	.drive_percent = { 50, 25, 75, 100 },
	.high_frequency = XMC_HFM,
};

/* Here the drive strength is stored too. */
#define XMC_C_REWRITABLE	(XMC_REWRITABLE | XMC_DRV)

/* The dummy count of BBh and EBh, which we do not use. */
#define XMC_C_DC		SNX_SR3(GENMASK(1, 0))

static const struct snx_layout xm25qh16c_layout = {
	XMC_LAYOUT,
	.fields = XMC_FIELDS({}),
	.storable = XMC_STORABLE({}),
	.rewritable = XMC_C_REWRITABLE,
	.transient = XMC_C_REWRITABLE,
	.may_be_volatile = XMC_LB3 | XMC_LB2 | XMC_LB1,
	.reserved = SNX_SR2(BIT(2)) | SNX_SR3(GENMASK(4, 0)),
	.drive_percent = { 100, 75, 50, 25 },
};

static const struct snx_layout xm25qh64c_layout = {
	XMC_LAYOUT,
	.fields = XMC_FIELDS({ "DC", XMC_C_DC }, {}),
	.storable = XMC_STORABLE({}),
	.rewritable = XMC_C_REWRITABLE | XMC_C_DC,
	.transient = XMC_C_REWRITABLE | XMC_C_DC,
	.may_be_volatile = XMC_LB3 | XMC_LB2 | XMC_LB1,
	.reserved = SNX_SR2(BIT(2)) | SNX_SR3(GENMASK(4, 2)),
	.drive_percent = { 100, 75, 50, 25 },
};

/*
 * XM25QH16B has an older revision of the basic table, and the D parts have DTR.
 * The 4-byte address table offers no command.
 */
#define XMC_C_COMMON						\
	XMC_COMMON,						\
	.is_sibling = true,					\
	.harmless_table = 0x84,					\
	.quad_read_align = 4,					\
	.twin_tests = {						\
		{ SNX_IN_HEADER, 0x09, 0xff, 0x06 },		\
		{ SNX_IN_BFPT, 0x02, BIT(3), 0 },		\
	}

static const struct snx_part xmc_parts[] = {
	{
		SNX_PART("xm25qh20b", SZ_256K, 0x20, 0x40, 0x12),
		XMC_B_COMMON,
		.protected_kib = { 0, 64, 128, 256, 0, 64, 128, 256,
				   0, 4, 8, 16, 32, 32, 32, 256 },
	}, {
		SNX_PART("xm25qh40b", SZ_512K, 0x20, 0x40, 0x13),
		XMC_B_COMMON,
		.protected_kib = { 0, 64, 128, 256, 512, 512, 512, 512,
				   0, 4, 8, 16, 32, 32, 32, 512 },
	}, {
		SNX_PART("xm25qh16c", SZ_2M, 0x20, 0x40, 0x15),
		XMC_C_COMMON,
		.slow_read_hz = 66000000,
		/* The stock driver takes it for M45PE16. */
		.stock_erase_size = SZ_64K,
		.timings = {
			[SNX_ERASE_4K] = { 50000, 700000 },
			[SNX_ERASE_32K] = { 150000, 1400000 },
			[SNX_ERASE_64K] = { 300000, 1800000 },
			[SNX_ERASE_CHIP] = { 10000000, 30000000 },
			[SNX_PROGRAM] = { 500, 5000 },
			[SNX_WRITE_STATUS] = { 1000, 50000 },
		},
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 2048,
				   0, 4, 8, 16, 32, 32, 2048, 2048 },
		.layout = &xm25qh16c_layout,
	}, {
		SNX_PART("xm25qh64c", SZ_8M, 0x20, 0x40, 0x17),
		XMC_C_COMMON,
		.slow_read_hz = 66000000,
		.timings = {
			[SNX_ERASE_4K] = { 40000, 400000 },
			[SNX_ERASE_32K] = { 120000, 900000 },
			[SNX_ERASE_64K] = { 250000, 1800000 },
			[SNX_ERASE_CHIP] = { 25000000, 50000000 },
			[SNX_PROGRAM] = { 500, 3000 },
			[SNX_WRITE_STATUS] = { 1000, 50000 },
		},
		.protected_kib = { 0, 128, 256, 512, 1024, 2048, 4096, 8192,
				   0, 4, 8, 16, 32, 32, 32, 8192 },
		.layout = &xm25qh64c_layout,
	}, {
		/* We hold no datasheet. The times are from a real chip's SFDP table. */
		SNX_PART("xm25qh128c", SZ_16M, 0x20, 0x40, 0x18),
		XMC_C_COMMON,
		.slow_read_hz = 50000000,
		.timings = {
			[SNX_ERASE_4K] = { 48000, 480000 },
			[SNX_ERASE_32K] = { 128000, 1280000 },
			[SNX_ERASE_64K] = { 256000, 2560000 },
			[SNX_ERASE_CHIP] = { 56000000, 560000000 },
			[SNX_PROGRAM] = { 512, 3072 },
			[SNX_WRITE_STATUS] = { 1000, 50000 },
		},
		.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384,
				   0, 4, 8, 16, 32, 32, 32, 16384 },
		.layout = &xm25qh64c_layout,
	}, {
		SNX_PART("xm25qh64a", SZ_8M, 0x20, 0x70, 0x17),
		EON_QH64_COMMON,
		.is_sibling = true,
		.slow_read_hz = 50000000,
		.timings = {
			[SNX_ERASE_4K] = { 40000, 700000 },
			[SNX_ERASE_32K] = { 200000, 1000000 },
			[SNX_ERASE_64K] = { 300000, 2000000 },
			[SNX_ERASE_CHIP] = { 30000000, 100000000 },
			[SNX_PROGRAM] = { 500, 3000 },
			[SNX_WRITE_STATUS] = { 10000, 50000 },
		},
	}, {
		SNX_PART("xm25qh128a", SZ_16M, 0x20, 0x70, 0x18),
		EON_128A_COMMON,
	},
};

const struct snx_vendor snx_xmc = {
	.name = "xmc",
	.parts = xmc_parts,
	.count = ARRAY_SIZE(xmc_parts),
};
