/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How the spi-nor cores of the supported kernels differ. The SNX_ macros that
 * are tested here come from detect.mk.
 */
#ifndef SNX_COMPAT_H
#define SNX_COMPAT_H

#include <linux/delay.h>
#include <linux/mtd/spi-nor.h>
#include <linux/regulator/consumer.h>
#include <linux/sizes.h>
#include <linux/spi/spi-mem.h>

#include "../../core.h"
#include "kernel.h"

/* Newer cores parse SFDP for an entry with no size, and have defaults for the rest. */
#ifdef SNX_HAS_PARSE_SFDP
#define SNX_INFO_USE_SFDP		\
	.info.parse_sfdp = true,	\
	.info.sector_size = SZ_64K,	\
	.info.page_size = 256,
#else
#define SNX_INFO_USE_SFDP
#endif

/* Initialisers for the &struct flash_info that is the member "info" of a part. */
#ifdef SNOR_ID
#define SNX_INFO_ID(...)	SNX_INFO_USE_SFDP .info.id = SNOR_ID(__VA_ARGS__)
#define SNX_ID_BYTES(_info)	((_info)->id->bytes)
#else
#define SNX_INFO_ID(...)	SNX_INFO_USE_SFDP .info.id = { __VA_ARGS__ }, .info.id_len = 3
#define SNX_ID_BYTES(_info)	((_info)->id)
#endif

/* The ID of a probed chip, or NULL. Older cores keep only the entry that it has matched. */
#ifdef SNX_CORE_KEEPS_ID
#define SNX_PROBED_ID(_nor)	((_nor)->id)
#else
#define SNX_PROBED_ID(_nor)	SNX_ID_BYTES((_nor)->info)
#endif

#ifdef SNOR_OTP
#define SNX_INFO_OTP(_len, _regions, _base, _step) \
	.info.otp = SNOR_OTP(_len, _regions, _base, _step)
#define SNX_OTP_ORGANIZATION(_info)	((_info)->otp)
#else
#define SNX_INFO_OTP(_len, _regions, _base, _step)	\
	.info.otp_org.len = (_len),			\
	.info.otp_org.n_regions = (_regions),		\
	.info.otp_org.base = (_base),			\
	.info.otp_org.offset = (_step)
#define SNX_OTP_ORGANIZATION(_info)	(&(_info)->otp_org)
#endif

#ifndef SFDP_DWORD
#define SFDP_DWORD(_n)			BFPT_DWORD(_n)
#endif
#define SNX_BFPT_DWORD(_bfpt, _n)	((_bfpt)->dwords[SFDP_DWORD(_n)])

/*
 * Define a static &struct spi_nor_fixups. Its post_sfdp must return 0: older
 * cores take no result.
 */
#ifdef SNX_POST_SFDP_IS_VOID
#define SNX_DEFINE_FIXUPS(_name, _post_sfdp)			\
	static void _name##_post_sfdp(struct spi_nor *nor)	\
	{							\
		WARN_ON(_post_sfdp(nor));			\
	}							\
	static const struct spi_nor_fixups _name = { .post_sfdp = _name##_post_sfdp }
#else
#define SNX_DEFINE_FIXUPS(_name, _post_sfdp) \
	static const struct spi_nor_fixups _name = { .post_sfdp = _post_sfdp }
#endif

/**
 * snx_enable_vcc() - power the chip before the core's probe would, to identify it
 * @dev: the SPI device, which holds the supply until its probe fails or it is unbound
 *
 * A supply that is on already is left to the core. Letting go of it would cut
 * the power of a chip that turns out to be the stock driver's. Older cores know
 * no supply, and a board that names one must not come to depend on it.
 *
 * Return: 0 or an errno, which may be -EPROBE_DEFER.
 */
static inline int snx_enable_vcc(struct device *dev)
{
	struct regulator *vcc;
	bool is_on;
	int ret;

	if (!__is_defined(SNX_CORE_ENABLES_VCC))
		return 0;

	vcc = regulator_get_optional(dev, "vcc");
	if (vcc == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(vcc))
		return PTR_ERR(vcc);

	is_on = regulator_is_enabled(vcc) > 0;
	regulator_put(vcc);
	if (is_on)
		return 0;

	ret = devm_regulator_get_enable(dev, "vcc");
	/* XMC's C parts must not be selected in their first millisecond. */
	if (!ret)
		fsleep(1000);
	return ret;
}

#endif
