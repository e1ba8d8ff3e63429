/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels. */
#ifndef SNX_COMPAT_H
#define SNX_COMPAT_H

#include <linux/mtd/spi-nor.h>
#include <linux/sizes.h>
#include <linux/spi/spi-mem.h>

#include "../core.h"

#ifdef SNOR_ID	/* 6.12 */

#include <linux/unaligned.h>

/* A size of 0 makes the core parse SFDP. */
#define SNX_INFO_ID(...)	.info.id = SNOR_ID(__VA_ARGS__)
#define SNX_INFO_OTP(_len, _regions, _base, _step) \
	.info.otp = SNOR_OTP(_len, _regions, _base, _step)

#define SNX_ID_BYTES(_info)		((_info)->id->bytes)
#define SNX_BFPT_DWORD(_bfpt, _n)	((_bfpt)->dwords[SFDP_DWORD(_n)])

#else		/* 6.1 */

#include <asm/unaligned.h>

#define SNX_INFO_ID(...)		\
	.info.id = { __VA_ARGS__ },	\
	.info.id_len = 3,		\
	.info.sector_size = SZ_64K,	\
	.info.page_size = 256,		\
	.info.parse_sfdp = true
#define SNX_INFO_OTP(_len, _regions, _base, _step)	\
	.info.otp_org.len = (_len),			\
	.info.otp_org.n_regions = (_regions),		\
	.info.otp_org.base = (_base),			\
	.info.otp_org.offset = (_step)

#define SNX_ID_BYTES(_info)		((_info)->id)
#define SNX_BFPT_DWORD(_bfpt, _n)	((_bfpt)->dwords[BFPT_DWORD(_n)])

#endif

#endif
