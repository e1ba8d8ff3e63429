/* SPDX-License-Identifier: GPL-2.0 */
/* The design that XMC's B and C parts, Fentech's and Zbit's share. */
#ifndef SNX_XMC_H
#define SNX_XMC_H

#include "part.h"

#define XMC_OP_WRITE_SR3	0x11
#define XMC_OP_READ_SR3		0x15
#define XMC_OP_WRITE_SR2	0x31
#define XMC_OP_READ_UNIQUE_ID	0x4b
#define XMC_OP_SUSPEND		0x75
#define XMC_OP_RESUME		0x7a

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

#define XMC_REWRITABLE	(XMC_SRP0 | XMC_SEC | XMC_TB | XMC_BP | XMC_CMP | XMC_QE | XMC_SRP1 | \
			 XMC_HRSW)

/* These two take a family's further entries, and the empty one that ends the list. */
#define XMC_FIELDS(...)								\
	SNX_FIELDS({ "SRP0", XMC_SRP0 }, { "SEC", XMC_SEC }, { "TB", XMC_TB },	\
		   { "BP", XMC_BP }, { "CMP", XMC_CMP }, { "LB3", XMC_LB3 },	\
		   { "LB2", XMC_LB2 }, { "LB1", XMC_LB1 }, { "QE", XMC_QE },	\
		   { "SRP1", XMC_SRP1 }, { "HRSW", XMC_HRSW },			\
		   { "DRV", XMC_DRV }, __VA_ARGS__)
#define XMC_STORABLE(...) ((const struct snx_field[]){				\
	{ "quad-enable", XMC_QE }, { "reset-pin", XMC_HRSW }, __VA_ARGS__ })

/* The families differ only in SR3. */
#define XMC_LAYOUT								\
	.registers = {								\
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },		\
		[SNX_REG_SR2] = { SPINOR_OP_RDCR, XMC_OP_WRITE_SR2 },		\
		[SNX_REG_SR3] = { XMC_OP_READ_SR3, XMC_OP_WRITE_SR3 },		\
	},									\
	.one_time = XMC_LB3 | XMC_LB2 | XMC_LB1,				\
	.bp = XMC_BP,								\
	.sec = XMC_SEC,								\
	.tb = XMC_TB,								\
	.cmp = XMC_CMP,								\
	.srp0 = XMC_SRP0,							\
	.srp1 = XMC_SRP1,							\
	.wp_disable = XMC_QE,							\
	.quad_enable = XMC_QE,							\
	.drive = XMC_DRV,							\
	.reset_pin = XMC_HRSW,							\
	.otp_locks = { XMC_LB1, XMC_LB2, XMC_LB3 }

/*
 * User OTP starts at security register 1. The resume gap is the longest that any
 * of these parts is known to need.
 *
 * BBh and EBh take mode bits after the address. Many controllers leave the lines
 * undriven then, and at some addresses the chip takes their last levels for an
 * order to enter continuous read. EBh also obeys a wrap length that a boot
 * loader may have set. 3Bh and 6Bh have neither trouble.
 */
#define XMC_COMMON								\
	SNX_INFO_OTP(256, 3, 0x1000, 0x1000),					\
	.unsafe_reads = SNOR_HWCAPS_READ_1_2_2 | SNOR_HWCAPS_READ_1_4_4,	\
	.progress = { .read = SPINOR_OP_RDCR, .suspended = BIT(7) },		\
	.suspend = {								\
		.suspend = XMC_OP_SUSPEND,					\
		.resume = XMC_OP_RESUME,					\
		.gap_us = 1000,							\
		.unreadable = SZ_4K,						\
	},									\
	.otp = {								\
		.read = SPINOR_OP_RSECR,					\
		.program = SPINOR_OP_PSECR,					\
		.erase = SPINOR_OP_ESECR,					\
	},									\
	.unique_id = { .read = XMC_OP_READ_UNIQUE_ID, .len = 8 }

extern const struct snx_layout snx_xmc_b_layout;

/* The longest chip erase is the front page's typical 10 s, above the AC table's maximum. */
#define XMC_B_COMMON								\
	XMC_COMMON,								\
	.slow_read_hz = 50000000,						\
	.timings = {								\
		[SNX_ERASE_4K] = { 40000, 300000 },				\
		[SNX_ERASE_32K] = { 150000, 800000 },				\
		[SNX_ERASE_64K] = { 200000, 1000000 },				\
		[SNX_ERASE_CHIP] = { 1500000, 10000000 },			\
		[SNX_PROGRAM] = { 600, 2000 },					\
		[SNX_WRITE_STATUS] = { 10000, 100000 },				\
	},									\
	.layout = &snx_xmc_b_layout

#endif
