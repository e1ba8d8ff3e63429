/* SPDX-License-Identifier: GPL-2.0 */
/* The design that XMC's and Fentech's parts share. */
#ifndef SNX_XMC_H
#define SNX_XMC_H

#include "part.h"

#define XMC_OP_WRITE_SR3	0x11
#define XMC_OP_READ_SR3		0x15
#define XMC_OP_WRITE_SR2	0x31
#define XMC_OP_READ_UNIQUE_ID	0x4b
#define XMC_OP_SUSPEND		0x75
#define XMC_OP_RESUME		0x7a

extern const struct snx_layout snx_xmc_layout;

/*
 * Security register 0 is the SFDP table, so user OTP starts at register 1. The
 * longest chip erase is the front page's typical 10 s, which exceeds the AC
 * table's maximum. The resume gap is what later XMC parts are known to need.
 *
 * BBh and EBh take mode bits after the address. Many controllers leave the lines
 * undriven then, and at some addresses the chip takes their last levels for an
 * order to enter continuous read. EBh also obeys a wrap length that a boot
 * loader may have set. 3Bh and 6Bh have neither trouble.
 */
#define XMC_COMMON								\
	SNX_INFO_OTP(256, 3, 0x1000, 0x1000),					\
	.slow_read_hz = 50000000,						\
	.unsafe_reads = SNOR_HWCAPS_READ_1_2_2 | SNOR_HWCAPS_READ_1_4_4,	\
	.timings = {								\
		[SNX_ERASE_4K] = { 40000, 300000 },				\
		[SNX_ERASE_32K] = { 150000, 800000 },				\
		[SNX_ERASE_64K] = { 200000, 1000000 },				\
		[SNX_ERASE_CHIP] = { 1500000, 10000000 },			\
		[SNX_PROGRAM] = { 600, 2000 },					\
		[SNX_WRITE_STATUS] = { 10000, 100000 },				\
	},									\
	.layout = &snx_xmc_layout,						\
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
		.sfdp_at_zero = true,						\
	},									\
	.unique_id = { .read = XMC_OP_READ_UNIQUE_ID, .len = 8 }

#endif
