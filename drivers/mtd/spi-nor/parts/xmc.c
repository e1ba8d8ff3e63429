// SPDX-License-Identifier: GPL-2.0
/* XMC. These IDs are also those of ST's M45PE parts, which have no SFDP. */
#include "xmc.h"

#define XMC_SRP0	SNX_SR1(BIT(7))
#define XMC_SEC		SNX_SR1(BIT(6))
#define XMC_TB		SNX_SR1(BIT(5))
#define XMC_BP		SNX_SR1(GENMASK(4, 2))
#define XMC_CMP		SNX_SR2(BIT(6))
#define XMC_LB3		SNX_SR2(BIT(5))
#define XMC_LB2		SNX_SR2(BIT(4))
#define XMC_LB1		SNX_SR2(BIT(3))
#define XMC_QE		SNX_SR2(BIT(1))
#define XMC_SRP1	SNX_SR2(BIT(0))
#define XMC_HRSW	SNX_SR3(BIT(7))
#define XMC_DRV		SNX_SR3(GENMASK(6, 5))
#define XMC_HFM		SNX_SR3(BIT(4))

/*
 * The datasheet calls these bits reserved in one place and a read latency in
 * another. They are listed so that every write of SR3 leaves them as they are.
 */
#define XMC_LATENCY	SNX_SR3(GENMASK(3, 0))

#define XMC_REWRITABLE	(XMC_SRP0 | XMC_SEC | XMC_TB | XMC_BP | XMC_CMP | XMC_QE | XMC_SRP1 | \
			 XMC_HRSW | XMC_HFM | XMC_LATENCY)

const struct snx_layout snx_xmc_layout = {
	.registers = {
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
		[SNX_REG_SR2] = { SPINOR_OP_RDCR, XMC_OP_WRITE_SR2 },
		[SNX_REG_SR3] = { XMC_OP_READ_SR3, XMC_OP_WRITE_SR3 },
	},
	.fields = (const struct snx_field[]){
		{ "SRP0", XMC_SRP0 }, { "SEC", XMC_SEC }, { "TB", XMC_TB }, { "BP", XMC_BP },
		{ "CMP", XMC_CMP }, { "LB3", XMC_LB3 }, { "LB2", XMC_LB2 }, { "LB1", XMC_LB1 },
		{ "QE", XMC_QE }, { "SRP1", XMC_SRP1 },
		{ "HRSW", XMC_HRSW }, { "DRV", XMC_DRV }, { "HFM", XMC_HFM }, {}
	},
	.storable = (const struct snx_field[]){
		{ "quad-enable", XMC_QE }, { "reset-pin", XMC_HRSW },
		{ "high-frequency-mode", XMC_HFM }, {}
	},
	.rewritable = XMC_REWRITABLE,
	.one_time = XMC_LB3 | XMC_LB2 | XMC_LB1,
	.transient = XMC_REWRITABLE | XMC_DRV,
	.zeroes = SNX_SR2(BIT(2)),
	.bp = XMC_BP,
	.sec = XMC_SEC,
	.tb = XMC_TB,
	.cmp = XMC_CMP,
	.srp0 = XMC_SRP0,
	.srp1 = XMC_SRP1,
	.wp_disable = XMC_QE,
	.quad_enable = XMC_QE,
	.drive = XMC_DRV,
	.drive_percent = { 50, 25, 75, 100 },
	.high_frequency = XMC_HFM,
	.reset_pin = XMC_HRSW,
	.otp_locks = { XMC_LB1, XMC_LB2, XMC_LB3 },
};

static const struct snx_part xmc_parts[] = {
	{
		SNX_PART("xm25qh20b", SZ_256K, 0x20, 0x40, 0x12),
		XMC_COMMON,
		.protected_kib = { 0, 64, 128, 256, 0, 64, 128, 256,
				   0, 4, 8, 16, 32, 32, 32, 256 },
	}, {
		SNX_PART("xm25qh40b", SZ_512K, 0x20, 0x40, 0x13),
		XMC_COMMON,
		.protected_kib = { 0, 64, 128, 256, 512, 512, 512, 512,
				   0, 4, 8, 16, 32, 32, 32, 512 },
	},
};

const struct snx_vendor snx_xmc = {
	.name = "xmc",
	.parts = xmc_parts,
	.count = ARRAY_SIZE(xmc_parts),
};
