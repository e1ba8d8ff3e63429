/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The MTD's operations, with a file for each kind of request. This folder calls
 * only status/, chip/ and parts/. A function named snx_mtd_*() is an operation,
 * and begins and ends its own request. The others are steps within one.
 */
#ifndef SNX_MTD_H
#define SNX_MTD_H

#include <linux/mtd/partitions.h>

#include "../status/status.h"

/**
 * struct snx_lock_options - how one request is to lock
 * @persistent: the lock is to outlast a power cycle
 * @use_wp: it is to set SRP0, so that WP# guards it
 * @restore: it may take back the last snx_protect_exactly()
 */
struct snx_lock_options {
	bool persistent;
	bool use_wp;
	bool restore;
};

/* read-commands.c */
int snx_read_plainly(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf);
int snx_read_in_mode(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
bool snx_reads_need_qe(const struct snx_chip *chip);
int snx_check_readable(struct snx_chip *chip);
bool snx_has_window(const struct snx_chip *chip);
void snx_remap_window(struct snx_chip *chip);
int snx_adopt_window(struct snx_chip *chip);

/* read-proof.c */
void snx_choose_reference(struct snx_chip *chip);
bool snx_is_test_pattern(const u8 *data, size_t len);
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf);

/* read.c */
bool snx_may_skip_checks(const struct snx_chip *chip, enum snx_verify verify);
int snx_read_checked(struct snx_chip *chip, struct snx_range range, u8 *buf,
		     int (*check)(struct snx_chip *chip));
int snx_prove_read_mode(struct snx_chip *chip);
int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);

/* writable.c */
u32 snx_protected_bytes(const struct snx_chip *chip, struct snx_range range);
int snx_is_protected(struct snx_chip *chip, struct snx_range range);
int snx_await_idle(struct snx_chip *chip);
int snx_ensure_writable(struct snx_chip *chip, struct snx_range range, bool ask_chip);
int snx_explain_unseen_job(struct snx_chip *chip, struct snx_range range, bool *wel_left);

/* program.c, erase.c */
bool snx_is_programmed(const u8 *cells, const u8 *data, size_t len);
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf);
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr);

/* lock.c */
extern const struct spi_nor_locking_ops snx_locking_ops;
struct snx_lock_options snx_usual_lock_options(const struct snx_chip *chip);
int snx_protect_exactly(struct snx_chip *chip, struct snx_range range,
			struct snx_lock_options options);
int snx_protect_meanwhile(struct snx_chip *chip, struct snx_range range);
void snx_unlock_undeclared(struct snx_chip *chip);
void snx_offer_locks(struct snx_chip *chip);

/* lift.c */
bool snx_caller_owns_lift(const struct snx_lift *lift);
bool snx_lift_is_running(const struct snx_lift *lift);
void snx_begin_lift(struct snx_chip *chip);
void snx_forget_lift(struct snx_chip *chip);
int snx_end_lift(struct snx_chip *chip);
int snx_end_orphaned_lift(struct snx_chip *chip);
int snx_ensure_no_lift(struct snx_chip *chip);
int snx_check_permitted(struct snx_chip *chip, struct snx_range range);

/* otp.c, otp-probe.c, otp-nvmem.c */
void snx_offer_user_otp(struct snx_chip *chip);
int snx_probe_otp(struct snx_chip *chip);
int snx_register_with_nvmem(struct snx_chip *chip, const struct mtd_partition *parts, int count);

/* lifetime.c */
int snx_lifetime_init(void);
void snx_lifetime_exit(void);
struct snx_chip *snx_chip_new(struct spi_mem *spimem);
int snx_keep_chip_for(struct snx_chip *chip, struct device *dev);
void snx_detach_open_mtds(struct snx_chip *chip);
int snx_mtd_get_device(struct mtd_info *mtd);
void snx_mtd_put_device(struct mtd_info *mtd);

/* ops.c */
int snx_add_mtd(struct snx_chip *chip, const struct mtd_partition *parts, int count);

#endif
