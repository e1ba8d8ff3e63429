/* SPDX-License-Identifier: GPL-2.0 */
/* A part, as its datasheet describes it. */
#ifndef SPI_NOR_SIM_MODEL_H
#define SPI_NOR_SIM_MODEL_H

#include <linux/bits.h>
#include <linux/spi/spi-nor-sim.h>

enum sim_family { SIM_BASIC, SIM_EON, SIM_XMC };

enum sim_job_kind {
	SIM_WRITE_STATUS,
	SIM_PROGRAM,
	SIM_ERASE_4K,
	SIM_ERASE_32K,
	SIM_ERASE_64K,
	SIM_ERASE_CHIP,
	SIM_JOB_KINDS
};

/* Features, which also select rows of the command tables. */
#define SIM_HAS_SFDP		BIT(0)
#define SIM_HAS_VOLATILE	BIT(1)	/* 50h */
#define SIM_HAS_SUSPEND		BIT(2)
#define SIM_HAS_SR3		BIT(3)	/* Eon: 95h, C0h, and WXDIS in OTP mode */
#define SIM_HAS_BURST		BIT(4)	/* Eon: C0h, 0Ch */
#define SIM_HAS_BOOT_LOCK	BIT(5)	/* Eon: EBL, with TB in OTP mode */
#define SIM_HAS_PPB		BIT(6)
#define SIM_HAS_SMALL_ERASE	BIT(7)
#define SIM_HAS_MULTI_IO	BIT(8)
#define SIM_RESET_WAKES		BIT(9)
/* The 1.8 V Eon part: its own 09h layout, and stricter suspend and OTP rules. */
#define SIM_EON_S_SERIES	BIT(10)
#define SIM_HAS_HOLD_PIN	BIT(11)
#define SIM_HAS_RESET_PIN	BIT(12)	/* the same pin, with HRSW */
#define SIM_HAS_QPI		BIT(13)	/* XMC and Zbit; every Eon part has it */
/* XMC's C parts: their own 33h, 48h, 79h, lock-down and dummy counts. */
#define SIM_XMC_C_SERIES	BIT(14)
#define SIM_HAS_LATENCY		BIT(15)	/* Zbit: SR3 sets the dummy count of every fast read */
#define SIM_HAS_BLOCK_LOCKS	BIT(16)	/* Zbit: WPS, with a lock for each block */
/* The 16 MiB Eon design: BP3 selects the bottom, and the sources disagree on TB. */
#define SIM_EON_128A		BIT(17)

/**
 * struct sim_register_bits - how a status register's bits can be written
 * @rewritable: non-volatile, again and again
 * @one_time: non-volatile, once
 * @transient: as a volatile value
 * @initial: the value as delivered
 * @reserved: may read as either value, and are to be written as 0
 * @fixed: are 1, whatever is written
 */
struct sim_register_bits {
	u8 rewritable;
	u8 one_time;
	u8 transient;
	u8 initial;
	u8 reserved;
	u8 fixed;
};

/**
 * struct sim_sfdp_form - one of the tables that a part may have
 * @name: as the option sfdp takes it; NULL ends a list
 * @fill: writes it into a blank SFDP space
 */
struct sim_sfdp_form {
	const char *name;
	void (*fill)(u8 *sfdp, u32 size);
};

/**
 * struct sim_model - a part
 * @name: as users type it
 * @is_sibling: the driver takes it only when the user names it
 * @family: its command set
 * @features: SIM_HAS_* and the like
 * @jedec_id: the answer to 9Fh
 * @device_id: the answer to ABh and 90h
 * @size: bytes in the array
 * @max_mhz: clock limit
 * @slow_read_mhz: clock limit of 03h
 * @busy_us: typical busy times
 * @sleep_us: time to enter deep power-down
 * @wake_us: time to leave deep power-down
 * @reset_us: time to recover from a reset
 * @power_up_us: time after power-up in which it takes no write
 * @suspend_us: time until a suspend takes hold
 * @resume_gap_us: least time from a resume to the next suspend
 * @protected_kib: by the BP bits; XMC: by SEC and BP2-BP0
 * @registers: the status registers
 * @otp_regions: number of user OTP regions
 * @otp_size: bytes in each
 * @otp_lock_bits: lock bit of each, in SR2 or Eon's OTP-mode register
 * @unique_id_len: bytes in the unique ID
 * @fill_sfdp: writes the part's tables into a blank SFDP space
 * @sfdp_forms: the tables to choose from, where the sources leave a choice
 */
struct sim_model {
	const char *name;
	bool is_sibling;
	enum sim_family family;
	u32 features;
	u8 jedec_id[3];
	u8 device_id;
	u32 size;
	u8 max_mhz;
	u8 slow_read_mhz;
	u32 busy_us[SIM_JOB_KINDS];
	u8 sleep_us;
	u8 wake_us;
	u8 reset_us;
	u16 power_up_us;
	u8 suspend_us;
	u16 resume_gap_us;
	u16 protected_kib[16];
	struct sim_register_bits registers[SPI_NOR_SIM_REGISTERS];
	u8 otp_regions;
	u16 otp_size;
	u8 otp_lock_bits[3];
	u8 unique_id_len;
	void (*fill_sfdp)(u8 *sfdp, u32 size);
	const struct sim_sfdp_form *sfdp_forms;
};

const struct sim_model *sim_model_at(unsigned int index);
const struct sim_model *sim_find_model(const char *name);

void sim_sfdp_en25qh64a(u8 *sfdp, u32 size);
void sim_sfdp_en25qa32b(u8 *sfdp, u32 size);
void sim_sfdp_en25s40a(u8 *sfdp, u32 size);
void sim_sfdp_eon_twin(u8 *sfdp, u32 size);
void sim_sfdp_xmc(u8 *sfdp, u32 size);
void sim_sfdp_fentech_printed(u8 *sfdp, u32 size);
void sim_sfdp_fentech_jesd216b(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh64a(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh128c(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh64c(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh16c(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh128d(u8 *sfdp, u32 size);
void sim_sfdp_xm25qh32d(u8 *sfdp, u32 size);
void sim_sfdp_zb25vq128(u8 *sfdp, u32 size);
void sim_sfdp_zb25vq128d(u8 *sfdp, u32 size);
void sim_sfdp_en25qh256a(u8 *sfdp, u32 size);

#endif
