/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The status registers, and the way into and out of a request. This folder calls
 * only chip/ and parts/. Except in request.c, the caller is between snx_begin()
 * and snx_end(), or is the probe.
 *
 * read.c notes no reading that is not confirmed. write.c sends every status write,
 * and keeps the promise about one-time bits. change.c makes a transaction of them.
 */
#ifndef SNX_STATUS_H
#define SNX_STATUS_H

#include "../chip/chip.h"
#include "protection.h"

enum snx_protection_mode { SNX_SOFTWARE, SNX_HARDWARE, SNX_LOCK_DOWN, SNX_PERMANENT };

/* read.c */
int snx_status_read(struct snx_chip *chip);
int snx_check_visible(struct snx_chip *chip);
void snx_forget_stored(struct snx_chip *chip);

/* write.c */
int snx_write_volatile(struct snx_chip *chip, u32 word);
int snx_reload_stored(struct snx_chip *chip);
int snx_reveal_stored(struct snx_chip *chip);
int snx_write_stored(struct snx_chip *chip, u32 registers, u32 word, u32 named);

/* stored.c */
int snx_store(struct snx_chip *chip, u32 mask, struct snx_words target, u32 named);
int snx_set_srp1(struct snx_chip *chip);

/* protection-mode.c */
enum snx_protection_mode snx_protection_mode(const struct snx_layout *layout, u32 word);
bool snx_is_frozen(const struct snx_chip *chip);
void snx_explain_freeze(struct snx_chip *chip);

/* unclear-map.c */
int snx_check_map_in_use(struct snx_chip *chip, u32 word);
int snx_check_map(struct snx_chip *chip, bool persistent, bool frees_all);
int snx_is_protected(struct snx_chip *chip, struct snx_range range);
int snx_is_all_protected(struct snx_chip *chip, struct snx_range range);

/* bus-mode.c */
void snx_offer_modes(struct snx_chip *chip);
int snx_step_down(struct snx_chip *chip);
void snx_program_on_one_line(struct snx_chip *chip);
struct snx_bits snx_needed_bits(const struct snx_chip *chip);
u32 snx_missing_bits(const struct snx_chip *chip);
int snx_narrow_to_fit(struct snx_chip *chip);

/* configure.c */
int snx_configure(struct snx_chip *chip);
int snx_give_back_bits(struct snx_chip *chip);

/* refresh.c */
int snx_status_reread(struct snx_chip *chip, bool *changed);
int snx_status_refresh(struct snx_chip *chip);
int snx_status_glance(struct snx_chip *chip);

/* restore.c */
void snx_status_save(struct snx_chip *chip);
int snx_status_restore(struct snx_chip *chip);

/* change.c */
void snx_begin_change(struct snx_chip *chip, u32 stored_bits);
int snx_end_change(struct snx_chip *chip, int result);
int snx_status_learn(struct snx_chip *chip);
int snx_status_learn_burnt(struct snx_chip *chip, u32 mask);
int snx_status_change(struct snx_chip *chip, struct snx_words target);
int snx_status_burn(struct snx_chip *chip, u32 named);
int snx_status_lock_down(struct snx_chip *chip);

/* prove.c */
int snx_test_otp_mode(struct snx_chip *chip);
int snx_prove_otp_mode(struct snx_chip *chip);
int snx_status_survey(struct snx_chip *chip);
int snx_status_learn_settings(struct snx_chip *chip, u32 *known);

/* request.c */
int snx_prepare(struct snx_chip *chip);
int snx_run_locked(struct snx_chip *chip, int (*step)(struct snx_chip *chip));
int snx_begin(struct snx_chip *chip);
int snx_begin_with_status(struct snx_chip *chip);
void snx_end(struct snx_chip *chip, int result);
int snx_begin_read(struct snx_chip *chip);
void snx_end_read(struct snx_chip *chip, int result);

#endif
