// SPDX-License-Identifier: GPL-2.0
/*
 * Eon. The status register takes one byte, and there is no QE bit. In OTP mode
 * 05h and 01h reach a second register, whose bits are one-time.
 */
#include "eon.h"

#define EON_SRP		SNX_SR1(BIT(7))
#define EON_PPB		SNX_SR1(BIT(7))
#define EON_EBL		SNX_SR1(BIT(6))
#define EON_WHDIS	SNX_SR1(BIT(6))
#define EON_BP3		SNX_SR1(BIT(5))
#define EON_BP		SNX_SR1(GENMASK(5, 2))
#define EON_DUMMY	SNX_SR3(GENMASK(5, 4))
#define EON_DRIVE	SNX_SR3(GENMASK(3, 2))
#define EON_OTP_LOCK	SNX_OTP_SR(BIT(7))
#define EON_WXDIS	SNX_OTP_SR(BIT(6))
#define EON_HRSW	SNX_OTP_SR(BIT(5))
#define EON_4KBL	SNX_OTP_SR(BIT(4))
#define EON_TB		SNX_OTP_SR(BIT(3))
#define EON_SPL1	SNX_OTP_SR(BIT(2))
#define EON_SPL2	SNX_OTP_SR(BIT(1))

static const struct snx_layout en25s40a_layout = {
	.registers = {
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
		[SNX_REG_OTP] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR, .sr1_bits = EON_WHDIS | EON_BP },
	},
	.fields = SNX_FIELDS({ "SRP", EON_SRP }, { "WHDIS", EON_WHDIS }, { "BP", EON_BP },
			     { "OTP_LOCK", EON_OTP_LOCK }, {}),
	.storable = (const struct snx_field[]){
		{ "disable-wp-hold", EON_WHDIS }, {}
	},
	.rewritable = EON_SRP | EON_WHDIS | EON_BP,
	.one_time = EON_OTP_LOCK,
	.bp = EON_BP & ~EON_BP3,
	.tb = EON_BP3,
	.srp0 = EON_SRP,
	.wp_disable = EON_WHDIS,
	.blocks_chip_erase = EON_BP,
	.otp_locks = { EON_OTP_LOCK },
};

/* Bit 7, which is SRP on every other part, is the one-time PPB here. */
static const struct snx_layout en25qa32b_layout = {
	.registers = {
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
		[SNX_REG_OTP] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
	},
	.fields = SNX_FIELDS({ "PPB", EON_PPB }, { "EBL", EON_EBL }, { "BP", EON_BP },
			     { "SPL0", EON_OTP_LOCK }, { "4KBL", EON_4KBL }, { "TB", EON_TB },
			     { "SPL1", EON_SPL1 }, { "SPL2", EON_SPL2 }, {}),
	.permanent = (const struct snx_field[]){
		{ "bottom-protection", EON_TB }, { "boot-lock-4k", EON_4KBL },
		{ "freeze-protection", EON_PPB }, {}
	},
	.rewritable = EON_EBL | EON_BP,
	.one_time = EON_PPB | EON_OTP_LOCK | EON_4KBL | EON_TB | EON_SPL1 | EON_SPL2,
	.transient = EON_EBL | EON_BP | EON_OTP_LOCK | EON_4KBL | EON_TB | EON_SPL1 | EON_SPL2,
	.reserved = SNX_OTP_SR(GENMASK(6, 5)),
	/* One section has a reset restore the stored value, and another give 00h. */
	.reset_may_clear = EON_EBL | EON_BP,
	.bp = EON_BP,
	.tb = EON_TB,
	.boot_lock = EON_EBL,
	.boot_sector = EON_4KBL,
	.ppb = EON_PPB,
	.blocks_chip_erase = EON_EBL | EON_BP,
	.blocks_otp = EON_BP,
	.otp_locks = { EON_OTP_LOCK, EON_SPL1, EON_SPL2 },
};

#define EON_QH_REWRITABLE	(EON_SRP | EON_EBL | EON_BP)
#define EON_QH_ONE_TIME		(EON_OTP_LOCK | EON_WXDIS | EON_HRSW | EON_4KBL | EON_TB)
#define EON_QH_RESERVED		(SNX_SR3(GENMASK(7, 6) | GENMASK(1, 0)) | SNX_OTP_SR(BIT(2)))
#define EON_QH_TRANSIENT	(EON_QH_REWRITABLE | EON_DUMMY | EON_DRIVE | \
				 (EON_QH_ONE_TIME & ~EON_OTP_LOCK))

#define EON_QH_FIELDS								\
	SNX_FIELDS({ "SRP", EON_SRP }, { "EBL", EON_EBL }, { "BP", EON_BP },	\
		   { "DUMMY", EON_DUMMY }, { "DRV", EON_DRIVE },		\
		   { "OTP_LOCK", EON_OTP_LOCK }, { "WXDIS", EON_WXDIS },	\
		   { "HRSW", EON_HRSW }, { "4KBL", EON_4KBL }, { "TB", EON_TB }, {})

const struct snx_layout snx_eon_qh_layout = {
	.registers = {
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
		[SNX_REG_SR3] = { EON_OP_READ_SR3, EON_OP_WRITE_SR3, .direct = true },
		[SNX_REG_OTP] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
	},
	.fields = EON_QH_FIELDS,
	.permanent = (const struct snx_field[]){
		{ "bottom-protection", EON_TB }, { "boot-lock-4k", EON_4KBL },
		{ "reset-pin", EON_HRSW }, { "disable-wp-hold", EON_WXDIS }, {}
	},
	.rewritable = EON_QH_REWRITABLE,
	.one_time = EON_QH_ONE_TIME,
	.transient = EON_QH_TRANSIENT,
	.reserved = EON_QH_RESERVED,
	.bp = EON_BP,
	.tb = EON_TB,
	.boot_lock = EON_EBL,
	.boot_sector = EON_4KBL,
	.srp0 = EON_SRP,
	.wp_disable = EON_WXDIS,
	.quad_program = EON_WXDIS,
	.dummy = EON_DUMMY,
	.drive = EON_DRIVE,
	.drive_percent = { 100, 67, 50, 33 },
	.reset_pin = EON_HRSW,
	.blocks_chip_erase = EON_EBL | EON_BP,
	.otp_locks = { EON_OTP_LOCK },
};

/*
 * We hold no datasheet. BP3 selects the bottom. TB and EBL are never set, and the
 * bits of OTP mode are listed only so that a boot loader's volatile values are kept.
 */
const struct snx_layout snx_eon_128a_layout = {
	.registers = {
		[SNX_REG_SR1] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
		[SNX_REG_SR3] = { EON_OP_READ_SR3, EON_OP_WRITE_SR3, .direct = true },
		[SNX_REG_OTP] = { SPINOR_OP_RDSR, SPINOR_OP_WRSR },
	},
	.fields = EON_QH_FIELDS,
	.rewritable = EON_QH_REWRITABLE,
	.one_time = EON_QH_ONE_TIME,
	.transient = EON_QH_TRANSIENT,
	.reserved = EON_QH_RESERVED,
	.bp = EON_BP & ~EON_BP3,
	.tb = EON_BP3,
	.unknown_map = EON_TB,
	.end_lock = EON_EBL,
	.srp0 = EON_SRP,
	.wp_disable = EON_WXDIS,
	.dummy = EON_DUMMY,
	.blocks_chip_erase = EON_EBL | EON_BP,
	.otp_locks = { EON_OTP_LOCK },
};

static int eon_qh_post_bfpt(struct spi_nor *nor, const struct sfdp_parameter_header *header,
			    const struct sfdp_bfpt *bfpt)
{
	struct spi_nor_flash_parameter *params = nor->params;
	struct spi_nor_read_command *quad_io = &params->reads[SNOR_CMD_READ_1_4_4];

	/*
	 * The table gives 1Fh wait states, meaning that SR3 decides. The driver
	 * sets SR3 to its default, which is four.
	 */
	if (quad_io->num_wait_states == 0x1f)
		quad_io->num_wait_states = 4;

	/* The table names 6Bh, but clears its support bit and its dummy count. */
	params->hwcaps.mask |= SNOR_HWCAPS_READ_1_1_4;
	spi_nor_set_read_settings(&params->reads[SNOR_CMD_READ_1_1_4], 0, 8,
				  SPINOR_OP_READ_1_1_4, SNOR_PROTO_1_1_4);
	return 0;
}

const struct spi_nor_fixups snx_eon_qh_fixups = {
	.post_bfpt = eon_qh_post_bfpt,
};

static const struct snx_part eon_parts[] = {
	{
		SNX_PART("en25s40a", SZ_512K, 0x1c, 0x38, 0x13),
		SNX_INFO_OTP(512, 1, 0x07f000, 0),
		.slow_read_hz = 50000000,
		.timings = {
			[SNX_ERASE_4K] = { 40000, 300000 },
			[SNX_ERASE_32K] = { 100000, 800000 },
			[SNX_ERASE_64K] = { 150000, 2000000 },
			[SNX_ERASE_CHIP] = { 2000000, 6000000 },
			[SNX_PROGRAM] = { 300, 2500 },
			[SNX_WRITE_STATUS] = { 2000, 50000 },
		},
		.protected_kib = { 0, 64, 128, 256, 384, 448, 512, 512 },
		.layout = &en25s40a_layout,
		.progress = {
			.read = EON_OP_READ_PROGRESS,
			.busy = BIT(7),
			.latch = BIT(1),
			.program_failed = BIT(5),
			.erase_failed = BIT(5),
			.suspended = BIT(3) | BIT(2),
		},
		.suspend = {
			.suspend = EON_OP_SUSPEND,
			.resume = EON_OP_RESUME,
			.resume_needs_wel = true,
			.gap_us = 5000,
			.unreadable = SZ_64K,
		},
		.otp = EON_OTP_ACCESS,
	}, {
		SNX_PART("en25qa32b", SZ_4M, 0x1c, 0x60, 0x16),
		SNX_INFO_OTP(512, 3, 0x3ff000, -SZ_4K),
		.slow_read_hz = 50000000,
		.twin_tests = { EON_NAMES_6B },
		.timings = {
			[SNX_ERASE_4K] = { 50000, 300000 },
			[SNX_ERASE_32K] = { 120000, 1000000 },
			[SNX_ERASE_64K] = { 150000, 2000000 },
			[SNX_ERASE_CHIP] = { 15000000, 50000000 },
			[SNX_PROGRAM] = { 600, 3000 },
			[SNX_WRITE_STATUS] = { 10000, 30000 },
		},
		.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 3072,
				   3584, 3840, 3968, 4032, 4096, 4096, 4096, 4096 },
		.layout = &en25qa32b_layout,
		.otp = EON_OTP_ACCESS,
		.unique_id = EON_UNIQUE_ID,
	}, {
		SNX_PART("en25qh64a", SZ_8M, 0x1c, 0x70, 0x17),
		EON_QH64_COMMON,
		.slow_read_hz = 83000000,
		.twin_tests = { EON_NAMES_6B },
		.timings = {
			[SNX_ERASE_4K] = { 40000, 300000 },
			[SNX_ERASE_32K] = { 200000, 1000000 },
			[SNX_ERASE_64K] = { 300000, 2000000 },
			[SNX_ERASE_CHIP] = { 30000000, 100000000 },
			[SNX_PROGRAM] = { 500, 3000 },
			[SNX_WRITE_STATUS] = { 10000, 50000 },
		},
	}, {
		SNX_PART("en25qh128a", SZ_16M, 0x1c, 0x70, 0x18),
		EON_128A_COMMON,
		/* The stock driver takes it for EN25QH128. */
		.stock_erase_size = SZ_64K,
		.twin_tests = { EON_NAMES_6B },
	},
};

const struct snx_vendor snx_eon = {
	.name = "eon",
	.parts = eon_parts,
	.count = ARRAY_SIZE(eon_parts),
};
