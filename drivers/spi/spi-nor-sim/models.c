// SPDX-License-Identifier: GPL-2.0
/* The simulated parts. A sibling of one of them needs an entry here, and nothing else. */
#include <linux/kernel.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "model.h"

#define MODERN	(SIM_HAS_SFDP | SIM_HAS_SMALL_ERASE | SIM_HAS_MULTI_IO)

#define EON_FAMILY							\
	.family = SIM_EON,						\
	.max_mhz = 104,							\
	.sleep_us = 3,							\
	.wake_us = 3,							\
	.reset_us = 28,							\
	.power_up_us = 100,						\
	.suspend_us = 20

/* The registers and OTP of EN25QH64A, which XMC's A parts share. */
#define EON_QH_FEATURES							\
	(MODERN | SIM_HAS_VOLATILE | SIM_HAS_SR3 | SIM_HAS_BOOT_LOCK |	\
	 SIM_RESET_WAKES | SIM_HAS_HOLD_PIN)
#define EON_QH_FAMILY							\
	EON_FAMILY,							\
	.registers = {							\
		[SPI_NOR_SIM_SR1] = { 0xfc, 0x00, 0xfc },		\
		[SPI_NOR_SIM_SR3] = { 0x00, 0x00, 0x3c, .reserved = 0xc3 }, \
		[SPI_NOR_SIM_OTP_SR] = { 0x00, 0xf8, 0x78, .reserved = 0x04 }, \
	},								\
	.otp_regions = 1,						\
	.otp_size = 512,						\
	.otp_lock_bits = { BIT(7) },					\
	.unique_id_len = 12

/* No datasheet. What no peer's table vouches for, such as suspend, is left out. */
#define EON_128A_FAMILY							\
	EON_QH_FAMILY,							\
	.is_sibling = true,						\
	.features = EON_QH_FEATURES | SIM_EON_128A,			\
	.device_id = 0x17,						\
	.slow_read_mhz = 50,						\
	.busy_us = { 10000, 500, 40000, 200000, 300000, 60000000 },	\
	.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384,	\
			   0, 256, 512, 1024, 2048, 4096, 8192, 16384 }, \
	.sfdp_forms = eon_or_xmc_forms

#define XMC_FEATURES							\
	(MODERN | SIM_HAS_VOLATILE | SIM_HAS_SUSPEND | SIM_HAS_HOLD_PIN | \
	 SIM_HAS_RESET_PIN)
#define XMC_OTP								\
	.otp_regions = 3,						\
	.otp_size = 256,						\
	.otp_lock_bits = { BIT(3), BIT(4), BIT(5) },			\
	.unique_id_len = 8

#define XMC_FAMILY							\
	.family = SIM_XMC,						\
	.features = XMC_FEATURES,					\
	.max_mhz = 120,							\
	.slow_read_mhz = 55,						\
	.busy_us = { 10000, 600, 40000, 150000, 200000, 1500000 },	\
	.sleep_us = 3,							\
	.wake_us = 8,							\
	.reset_us = 10,							\
	.power_up_us = 10000,						\
	.suspend_us = 20,						\
	.registers = {							\
		[SPI_NOR_SIM_SR1] = { 0xfc, 0x00, 0xfc },		\
		[SPI_NOR_SIM_SR2] = { 0x43, 0x38, 0x43, .reserved = 0x04 }, \
		[SPI_NOR_SIM_SR3] = { 0x90, 0x00, 0xf0, 0x40 },		\
	},								\
	XMC_OTP

#define XMC_C_FAMILY							\
	.is_sibling = true,						\
	.family = SIM_XMC,						\
	.features = XMC_FEATURES | SIM_HAS_QPI | SIM_XMC_C_SERIES,	\
	.reset_us = 28,							\
	.power_up_us = 1000,						\
	.suspend_us = 22,						\
	.registers[SPI_NOR_SIM_SR1] = { 0xfc, 0x00, 0xfc },		\
	.registers[SPI_NOR_SIM_SR2] = { 0x43, 0x38, 0x43, .reserved = 0x04 }, \
	XMC_OTP

/* Other chips only have to be told apart and to hold data. */
#define OTHER_CHIP							\
	.family = SIM_BASIC,						\
	.max_mhz = 104,							\
	.slow_read_mhz = 50,						\
	.busy_us = { 10000, 1000, 50000, 150000, 300000, 5000000 },	\
	.sleep_us = 3,							\
	.wake_us = 3,							\
	.reset_us = 28,							\
	.registers[SPI_NOR_SIM_SR1] = { 0x9c }

static const struct sim_sfdp_form fentech_forms[] = {
	{ "printed", sim_sfdp_fentech_printed },
	{ "jesd216b", sim_sfdp_fentech_jesd216b },
	{}
};

static const struct sim_sfdp_form eon_or_xmc_forms[] = {
	{ "eon", sim_sfdp_en25qh64a },
	{ "xmc", sim_sfdp_xm25qh64a },
	{}
};

static const struct sim_model models[] = {
	{
		.name = "en25qh64a",
		EON_QH_FAMILY,
		.features = EON_QH_FEATURES | SIM_HAS_SUSPEND | SIM_HAS_RESET_PIN,
		.jedec_id = { 0x1c, 0x70, 0x17 },
		.device_id = 0x16,
		.size = SZ_8M,
		.slow_read_mhz = 83,
		.busy_us = { 10000, 500, 40000, 200000, 300000, 30000000 },
		.resume_gap_us = 1000,
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 4096,
				   6144, 7168, 7680, 7936, 8064, 8128, 8192, 8192 },
		.fill_sfdp = sim_sfdp_en25qh64a,
	}, {
		.name = "en25qa32b",
		EON_FAMILY,
		.features = MODERN | SIM_HAS_VOLATILE | SIM_HAS_BOOT_LOCK | SIM_HAS_PPB,
		.jedec_id = { 0x1c, 0x60, 0x16 },
		.device_id = 0x15,
		.size = SZ_4M,
		.slow_read_mhz = 50,
		.busy_us = { 10000, 600, 50000, 120000, 150000, 15000000 },
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 3072,
				   3584, 3840, 3968, 4032, 4096, 4096, 4096, 4096 },
		.registers = {
			[SPI_NOR_SIM_SR1] = { 0x7c, 0x80, 0x7c },
			[SPI_NOR_SIM_OTP_SR] = { 0x00, 0x9e, 0x9e, .reserved = 0x60 },
		},
		.otp_regions = 3,
		.otp_size = 512,
		.otp_lock_bits = { BIT(7), BIT(2), BIT(1) },
		.unique_id_len = 12,
		.fill_sfdp = sim_sfdp_en25qa32b,
	}, {
		.name = "en25s40a",
		EON_FAMILY,
		.features = MODERN | SIM_HAS_SUSPEND | SIM_HAS_BURST | SIM_EON_S_SERIES |
			    SIM_HAS_HOLD_PIN,
		.jedec_id = { 0x1c, 0x38, 0x13 },
		.device_id = 0x72,
		.size = SZ_512K,
		.slow_read_mhz = 50,
		.busy_us = { 2000, 300, 40000, 100000, 150000, 2000000 },
		.resume_gap_us = 5000,
		.protected_kib = { 0, 64, 128, 256, 384, 448, 512, 512,
				   0, 64, 128, 256, 384, 448, 512, 512 },
		.registers = {
			[SPI_NOR_SIM_SR1] = { 0xfc },
			[SPI_NOR_SIM_OTP_SR] = { 0x00, 0x80 },
		},
		.otp_regions = 1,
		.otp_size = 512,
		.otp_lock_bits = { BIT(7) },
		.fill_sfdp = sim_sfdp_en25s40a,
	}, {
		.name = "xm25qh40b",
		XMC_FAMILY,
		.jedec_id = { 0x20, 0x40, 0x13 },
		.device_id = 0x12,
		.size = SZ_512K,
		.resume_gap_us = 20,
		.protected_kib = { 0, 64, 128, 256, 512, 512, 512, 512,
				   0, 4, 8, 16, 32, 32, 32, 512 },
		.fill_sfdp = sim_sfdp_xmc,
	}, {
		.name = "xm25qh20b",
		XMC_FAMILY,
		.jedec_id = { 0x20, 0x40, 0x12 },
		.device_id = 0x11,
		.size = SZ_256K,
		.resume_gap_us = 20,
		.protected_kib = { 0, 64, 128, 256, 0, 64, 128, 256,
				   0, 4, 8, 16, 32, 32, 32, 256 },
		.fill_sfdp = sim_sfdp_xmc,
	}, {
		.name = "fh25vq80",
		XMC_FAMILY,
		.jedec_id = { 0x5e, 0x60, 0x14 },
		.device_id = 0x13,
		.size = SZ_1M,
		.resume_gap_us = 128,
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 1024, 1024,
				   0, 4, 8, 16, 32, 32, 1024, 1024 },
		.fill_sfdp = sim_sfdp_fentech_printed,
		.sfdp_forms = fentech_forms,
	}, {
		.name = "xm25qh16c",
		XMC_C_FAMILY,
		.jedec_id = { 0x20, 0x40, 0x15 },
		.device_id = 0x14,
		.size = SZ_2M,
		.max_mhz = 108,
		.slow_read_mhz = 66,
		.busy_us = { 1000, 500, 50000, 150000, 300000, 10000000 },
		.sleep_us = 3,
		.wake_us = 3,
		.resume_gap_us = 1000,
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 2048,
				   0, 4, 8, 16, 32, 32, 2048, 2048 },
		.registers[SPI_NOR_SIM_SR3] = { 0xe0, 0x00, 0xe0, 0x60, .reserved = 0x1f },
		.fill_sfdp = sim_sfdp_xm25qh16c,
	}, {
		.name = "xm25qh64c",
		XMC_C_FAMILY,
		.jedec_id = { 0x20, 0x40, 0x17 },
		.device_id = 0x16,
		.size = SZ_8M,
		.max_mhz = 133,
		.slow_read_mhz = 66,
		.busy_us = { 1000, 500, 40000, 120000, 250000, 25000000 },
		.sleep_us = 20,
		.wake_us = 20,
		.resume_gap_us = 22,
		.protected_kib = { 0, 128, 256, 512, 1024, 2048, 4096, 8192,
				   0, 4, 8, 16, 32, 32, 32, 8192 },
		.registers[SPI_NOR_SIM_SR3] = { 0xe3, 0x00, 0xe3, 0x20, .reserved = 0x1c },
		.fill_sfdp = sim_sfdp_xm25qh64c,
	}, {
		/* The times are its SFDP table's. Unknown limits are the family's strictest. */
		.name = "xm25qh128c",
		XMC_C_FAMILY,
		.jedec_id = { 0x20, 0x40, 0x18 },
		.device_id = 0x17,
		.size = SZ_16M,
		.max_mhz = 108,
		.slow_read_mhz = 50,
		.busy_us = { 1000, 512, 48000, 128000, 256000, 56000000 },
		.sleep_us = 20,
		.wake_us = 10,
		.resume_gap_us = 1000,
		.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384,
				   0, 4, 8, 16, 32, 32, 32, 16384 },
		.registers[SPI_NOR_SIM_SR3] = { 0xe3, 0x00, 0xe3, 0x60, .reserved = 0x1c },
		.fill_sfdp = sim_sfdp_xm25qh128c,
	}, {
		.name = "zb25vq128",
		.is_sibling = true,
		.family = SIM_XMC,
		.features = XMC_FEATURES | SIM_HAS_QPI | SIM_HAS_LATENCY | SIM_HAS_BLOCK_LOCKS,
		.jedec_id = { 0x5e, 0x40, 0x18 },
		.device_id = 0x17,
		.size = SZ_16M,
		.max_mhz = 120,
		.slow_read_mhz = 55,
		.busy_us = { 10000, 500, 35000, 150000, 250000, 50000000 },
		.sleep_us = 3,
		.wake_us = 8,
		.reset_us = 10,
		.power_up_us = 10000,
		.suspend_us = 20,
		.resume_gap_us = 20,
		/* The table has no row for SEC with BP = 110; see unlisted-is-all. */
		.protected_kib = { 0, 256, 512, 1024, 2048, 4096, 8192, 16384,
				   0, 4, 8, 16, 32, 32, 32, 16384 },
		.registers = {
			[SPI_NOR_SIM_SR1] = { 0xfc, 0x00, 0xfc },
			[SPI_NOR_SIM_SR2] = { 0x43, 0x38, 0x43, .reserved = 0x04 },
			[SPI_NOR_SIM_SR3] = { 0xf4, 0x00, 0xf7, .reserved = 0x08 },
		},
		XMC_OTP,
		.fill_sfdp = sim_sfdp_zb25vq128,
	}, {
		.name = "xm25qh64a",
		EON_QH_FAMILY,
		.is_sibling = true,
		.features = EON_QH_FEATURES | SIM_HAS_SUSPEND | SIM_HAS_RESET_PIN,
		.jedec_id = { 0x20, 0x70, 0x17 },
		.device_id = 0x16,
		.size = SZ_8M,
		.slow_read_mhz = 50,
		.busy_us = { 10000, 500, 40000, 200000, 300000, 30000000 },
		.resume_gap_us = 1000,
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 4096,
				   6144, 7168, 7680, 7936, 8064, 8128, 8192, 8192 },
		.fill_sfdp = sim_sfdp_xm25qh64a,
		.sfdp_forms = eon_or_xmc_forms,
	}, {
		.name = "en25qh128a",
		EON_128A_FAMILY,
		.jedec_id = { 0x1c, 0x70, 0x18 },
		.size = SZ_16M,
		.fill_sfdp = sim_sfdp_en25qh64a,
	}, {
		.name = "xm25qh128a",
		EON_128A_FAMILY,
		.jedec_id = { 0x20, 0x70, 0x18 },
		.size = SZ_16M,
		.fill_sfdp = sim_sfdp_xm25qh64a,
	}, {
		.name = "en25qh64",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x1c, 0x70, 0x17 },
		.size = SZ_8M,
		.fill_sfdp = sim_sfdp_eon_twin,
	}, {
		.name = "en25qa32a",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x1c, 0x60, 0x16 },
		.size = SZ_4M,
		.fill_sfdp = sim_sfdp_eon_twin,
	}, {
		.name = "en25s40",
		OTHER_CHIP,
		.features = SIM_HAS_SMALL_ERASE,
		.jedec_id = { 0x1c, 0x38, 0x13 },
		.size = SZ_512K,
	}, {
		.name = "m45pe40",
		OTHER_CHIP,
		.jedec_id = { 0x20, 0x40, 0x13 },
		.size = SZ_512K,
	}, {
		.name = "m45pe20",
		OTHER_CHIP,
		.jedec_id = { 0x20, 0x40, 0x12 },
		.size = SZ_256K,
	}, {
		.name = "m45pe16",
		OTHER_CHIP,
		.jedec_id = { 0x20, 0x40, 0x15 },
		.size = SZ_2M,
	}, {
		.name = "xm25qh16b",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x20, 0x40, 0x15 },
		.size = SZ_2M,
		.fill_sfdp = sim_sfdp_xmc,
	}, {
		.name = "xm25qh128d",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x20, 0x40, 0x18 },
		.size = SZ_16M,
		.fill_sfdp = sim_sfdp_xm25qh128d,
	}, {
		.name = "xm25qh32d",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x46, 0x40, 0x16 },
		.size = SZ_4M,
		.fill_sfdp = sim_sfdp_xm25qh32d,
	}, {
		.name = "zb25vq128d",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x5e, 0x40, 0x18 },
		.size = SZ_16M,
		.fill_sfdp = sim_sfdp_zb25vq128d,
	}, {
		.name = "en25qh128",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x1c, 0x70, 0x18 },
		.size = SZ_16M,
		.fill_sfdp = sim_sfdp_eon_twin,
	}, {
		.name = "en25qh256a",
		OTHER_CHIP,
		.features = MODERN,
		.jedec_id = { 0x1c, 0x70, 0x19 },
		.size = SZ_32M,
		.fill_sfdp = sim_sfdp_en25qh256a,
	}, {
		.name = "w25q80bl",
		OTHER_CHIP,
		.features = SIM_HAS_SMALL_ERASE,
		.jedec_id = { 0xef, 0x40, 0x14 },
		.size = SZ_1M,
	},
};

/**
 * sim_model_at() - walk the parts
 * @index: from 0
 *
 * Return: the model, or NULL after the last.
 */
const struct sim_model *sim_model_at(unsigned int index)
{
	return index < ARRAY_SIZE(models) ? &models[index] : NULL;
}

/**
 * sim_find_model() - look a part up
 * @name: in either case
 *
 * Return: the model, or NULL.
 */
const struct sim_model *sim_find_model(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcasecmp(name, models[i].name))
			return &models[i];
	return NULL;
}
