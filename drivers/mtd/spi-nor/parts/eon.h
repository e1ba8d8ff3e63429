/* SPDX-License-Identifier: GPL-2.0 */
/* The designs that Eon's parts and XMC's A parts share. */
#ifndef SNX_EON_H
#define SNX_EON_H

#include "part.h"

#define EON_OP_READ_PROGRESS	0x09
#define EON_OP_RESUME		0x30
#define EON_OP_ENTER_OTP	0x3a
#define EON_OP_READ_SR3		0x95
#define EON_OP_SUSPEND		0xb0
#define EON_OP_WRITE_SR3	0xc0

#define EON_OTP_ACCESS	{ EON_OP_ENTER_OTP, SPINOR_OP_READ_FAST, SPINOR_OP_PP, SPINOR_OP_BE_4K }
#define EON_UNIQUE_ID	{ .read = SPINOR_OP_RDSFDP, .address = 0x80, .len = 12 }

/* The older chip with the same ID has no opcode for 1-1-4 in DWORD 3. */
#define EON_NAMES_6B	{ SNX_IN_BFPT, 0x0b, 0xff, SPINOR_OP_READ_1_1_4 }

extern const struct snx_layout snx_eon_qh_layout, snx_eon_128a_layout;
extern const struct spi_nor_fixups snx_eon_qh_fixups;

#define EON_QH64_COMMON								\
	SNX_INFO_OTP(512, 1, 0x7ff000, 0),					\
	.info.fixups = &snx_eon_qh_fixups,					\
	.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 4096,		\
			   6144, 7168, 7680, 7936, 8064, 8128, 8192, 8192 },	\
	.layout = &snx_eon_qh_layout,						\
	.progress = {								\
		.read = EON_OP_READ_PROGRESS,					\
		.busy = BIT(0),							\
		.program_failed = BIT(5),					\
		.erase_failed = BIT(6),						\
		.suspended = BIT(3) | BIT(2),					\
	},									\
	.suspend = {								\
		.suspend = EON_OP_SUSPEND,					\
		.resume = EON_OP_RESUME,					\
		.gap_us = 1000,							\
		.unreadable = SZ_4K,						\
	},									\
	.otp = EON_OTP_ACCESS,							\
	.unique_id = EON_UNIQUE_ID

/*
 * Only peers' tables describe these, so they get no suspend, fail flag or 32h. The
 * times are XM25QH64A's, with twice its chip erase.
 */
#define EON_128A_COMMON								\
	SNX_INFO_OTP(512, 1, 0xfff000, 0),					\
	.info.fixups = &snx_eon_qh_fixups,					\
	.is_sibling = true,							\
	.slow_read_hz = 50000000,						\
	.lacks_quad_program = true,						\
	.timings = {								\
		[SNX_ERASE_4K] = { 40000, 700000 },				\
		[SNX_ERASE_32K] = { 200000, 1000000 },				\
		[SNX_ERASE_64K] = { 300000, 2000000 },				\
		[SNX_ERASE_CHIP] = { 60000000, 200000000 },			\
		[SNX_PROGRAM] = { 500, 3000 },					\
		[SNX_WRITE_STATUS] = { 10000, 50000 },				\
	},									\
	.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384 },	\
	.layout = &snx_eon_128a_layout,						\
	.otp = EON_OTP_ACCESS,							\
	.unique_id = EON_UNIQUE_ID

#endif
