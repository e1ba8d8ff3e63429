/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels. */
#ifndef SNX_COMPAT_H
#define SNX_COMPAT_H

#include <linux/mtd/spi-nor.h>
#include <linux/sizes.h>
#include <linux/spi/spi-mem.h>

#include "../core.h"

#ifdef SNOR_ID	/* 6.12 */

/* A size of 0 makes the core parse SFDP. */
#define SNX_INFO_ID(_id, _size) \
	.info.id = SNOR_ID((_id) >> 16, (_id) >> 8 & 0xff, (_id) & 0xff)
#define SNX_INFO_OTP(_len, _regions, _base, _step) \
	.info.otp = SNOR_OTP(_len, _regions, _base, _step)

#define SNX_BFPT_DWORD(_bfpt, _n)	((_bfpt)->dwords[SFDP_DWORD(_n)])

#else		/* 6.1 */

#define SNX_INFO_ID(_id, _size)						\
	.info.id = { (_id) >> 16, (_id) >> 8 & 0xff, (_id) & 0xff },	\
	.info.id_len = 3,						\
	.info.sector_size = SZ_64K,					\
	.info.n_sectors = (_size) / SZ_64K,				\
	.info.page_size = 256,						\
	.info.parse_sfdp = true
#define SNX_INFO_OTP(_len, _regions, _base, _step) \
	.info.otp_org = { .len = (_len), .n_regions = (_regions), .base = (_base), .offset = (_step) }

#define SNX_BFPT_DWORD(_bfpt, _n)	((_bfpt)->dwords[BFPT_DWORD(_n)])

#endif

#endif
