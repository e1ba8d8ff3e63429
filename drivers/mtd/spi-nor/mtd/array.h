/* SPDX-License-Identifier: GPL-2.0 */
/* Reading, programming and erasing the array. */
#ifndef SNX_ARRAY_H
#define SNX_ARRAY_H

#include "../status/status.h"

/**
 * enum snx_erase_outcome - what has become of an erase command
 * @SNX_ERASE_DONE: the unit is erased
 * @SNX_ERASE_IN_DOUBT: the chip was disturbed, or has done nothing and gives no reason
 * @SNX_ERASE_IGNORED: the command seems not to have reached the chip
 */
enum snx_erase_outcome { SNX_ERASE_DONE, SNX_ERASE_IN_DOUBT, SNX_ERASE_IGNORED };

/* presence.c */
bool snx_may_skip_checks(const struct snx_chip *chip, enum snx_verify verify);
int snx_await_idle(struct snx_chip *chip);
bool snx_reads_need_qe(const struct snx_chip *chip);
int snx_check_answering(struct snx_chip *chip, bool *revived);
int snx_check_job_over(struct snx_chip *chip, bool *revived);
int snx_start_job_checked(struct snx_chip *chip, enum snx_job job);

/* read-commands.c */
int snx_read_plainly(struct snx_chip *chip, u8 opcode, u32 from, size_t len, u8 *buf);
int snx_read_in_mode(struct snx_chip *chip, u32 from, size_t len, u8 *buf);

/* read-window.c */
bool snx_has_window(const struct snx_chip *chip);
void snx_remap_window(struct snx_chip *chip);
int snx_adopt_window(struct snx_chip *chip);

/* read-reference.c */
void snx_choose_reference(struct snx_chip *chip);
int snx_read_reference(struct snx_chip *chip, u32 from, size_t len, u8 *buf);

/* read-proof.c */
bool snx_is_telling(const u8 *data, size_t len);
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
int snx_prove_read_mode(struct snx_chip *chip);

/* read-check.c */
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
int snx_read_back(struct snx_chip *chip, struct snx_range range);

/* read.c */
int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);

/* write-check.c */
int snx_check_writable(struct snx_chip *chip, struct snx_range range, bool ask_chip);
int snx_check_unseen_job(struct snx_chip *chip, struct snx_range range, bool *wel_left);
bool snx_is_programmed(const u8 *cells, const u8 *data, size_t len);
int snx_check_programmed(struct snx_chip *chip, u32 address, const u8 *data, size_t len);
int snx_check_blank(struct snx_chip *chip, u32 address, size_t len);
int snx_report_not_erased(struct snx_chip *chip, u32 address);

/* program.c */
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf);

/* erase-plan.c */
enum snx_job snx_plan_erase(const struct snx_part *part, struct snx_range left,
			    unsigned long avoid);

/* erase-check.c */
int snx_check_erase(struct snx_chip *chip, struct snx_range range, enum snx_verify verify,
		    enum snx_erase_outcome *outcome);

/* erase.c */
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr);

#endif
