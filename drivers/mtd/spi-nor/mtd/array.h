/* SPDX-License-Identifier: GPL-2.0 */
/* Reading, programming and erasing the array. */
#ifndef SNX_ARRAY_H
#define SNX_ARRAY_H

#include "../status/status.h"

/* read-check.c */
bool snx_is_telling(const u8 *data, size_t len);
int snx_check_answering(struct snx_chip *chip, bool *lost_power);
int snx_read_array(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
int snx_prove_read_mode(struct snx_chip *chip);

/* read.c */
int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);

/* write-check.c */
int snx_check_writable(struct snx_chip *chip, struct snx_range range, bool ask_chip);
int snx_check_unseen_job(struct snx_chip *chip, struct snx_range range);
int snx_check_programmed(struct snx_chip *chip, u32 address, const u8 *data, size_t len);
int snx_check_blank(struct snx_chip *chip, u32 address, size_t len);
int snx_report_not_erased(struct snx_chip *chip, u32 address);

/* program.c */
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf);

/* erase-plan.c, erase.c */
enum snx_job snx_plan_erase(const struct snx_part *part, struct snx_range left, bool chip_erase);
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr);

#endif
