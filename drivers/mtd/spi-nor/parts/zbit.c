// SPDX-License-Identifier: GPL-2.0
/* Zbit. Its part has the registers and commands of XMC's, and more in SR3. */
#include "xmc.h"

#define ZBIT_WPS	SNX_SR3(BIT(2))
#define ZBIT_LC		SNX_SR3(GENMASK(1, 0))

#define ZBIT_REWRITABLE	(XMC_REWRITABLE | XMC_DRV | XMC_HFM | ZBIT_WPS)

static const struct snx_layout zb25vq128_layout = {
	XMC_LAYOUT,
	.fields = XMC_FIELDS({ "HFQ", XMC_HFM }, { "WPS", ZBIT_WPS }, { "LC", ZBIT_LC }, {}),
	.storable = XMC_STORABLE({ "high-frequency-mode", XMC_HFM }, {}),
	.rewritable = ZBIT_REWRITABLE,
	.transient = ZBIT_REWRITABLE | ZBIT_LC,
	.reserved = SNX_SR2(BIT(2)) | SNX_SR3(BIT(3)),
	.unlisted_mask = XMC_SEC | XMC_BP,
	.unlisted = XMC_SEC | SNX_SR1(SR_BP2 | SR_BP1),
	.block_locks = ZBIT_WPS,
	.latency = ZBIT_LC,
	.drive_percent = { 50, 25, 75, 100 },
	.high_frequency = XMC_HFM,
};

static const struct snx_part zbit_parts[] = {
	{
		SNX_PART("zb25vq128", SZ_16M, 0x5e, 0x40, 0x18),
		XMC_COMMON,
		.is_sibling = true,
		.slow_read_hz = 55000000,
		/* ZB25VQ128D has a later revision of SFDP. */
		.twin_tests = { { SNX_IN_HEADER, 0x04, 0xff, 0x06 } },
		.timings = {
			[SNX_ERASE_4K] = { 35000, 200000 },
			[SNX_ERASE_32K] = { 150000, 800000 },
			[SNX_ERASE_64K] = { 250000, 2000000 },
			[SNX_ERASE_CHIP] = { 50000000, 200000000 },
			[SNX_PROGRAM] = { 500, 1500 },
			[SNX_WRITE_STATUS] = { 10000, 100000 },
		},
		.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384,
				   0, 4, 8, 16, 32, 32, 16384, 16384 },
		.layout = &zb25vq128_layout,
	},
};

const struct snx_vendor snx_zbit = {
	.name = "zbit",
	.parts = zbit_parts,
	.count = ARRAY_SIZE(zbit_parts),
};
