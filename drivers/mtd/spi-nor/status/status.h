/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The status registers, and the way into and out of a request. This folder calls
 * only chip/ and parts/. Except in request.c, the caller holds chip->bus, and has
 * read the registers in this request. Every write reads them again.
 *
 * A change goes down through these files:
 *
 *   change.c     the transaction: all of it or nothing, and its errno
 *   stored.c     stored writes in a safe order, and finding out what is stored
 *   volatile.c   volatile writes, and the reset that drops them
 *   gate.c       the one function that sends a status write
 */
#ifndef SNX_STATUS_H
#define SNX_STATUS_H

#include "../chip/chip.h"
#include "protection.h"

/**
 * enum snx_outcome - how a write has ended, where no errno did; private to this folder
 * @SNX_DONE: the registers were seen to hold the new value
 * @SNX_IGNORED: no command had any effect
 * @SNX_NOT_TAKEN: they hold something else, or it was not safe to send the write
 */
enum snx_outcome { SNX_DONE, SNX_IGNORED, SNX_NOT_TAKEN };

/**
 * struct snx_status_write - one command
 * @registers: the whole of one register, or of SR1 and SR2
 * @word: their new values
 * @stored: it is to outlast a power cycle
 * @burn: the one-time bit that the user asked for by name, or 0
 */
struct snx_status_write {
	u32 registers;
	u32 word;
	bool stored;
	u32 burn;
};

/* The stored bits that answers may rest on: seen, or 0 with no sign of being anything else. */
static inline u32 snx_sure_bits(const struct snx_status *status)
{
	return status->known | (status->learnt & ~status->found);
}

/* An OTP lock that is burnt counts even while a volatile 0 hides it. */
static inline bool snx_is_otp_locked(const struct snx_status *status, u32 lock)
{
	return (status->now.live | status->found) & lock;
}

/* Can the registers themselves be why a write is refused? The level of WP# is not known. */
static inline bool snx_is_frozen(const struct snx_chip *chip)
{
	return snx_protection_mode(chip->part->layout, chip->status.now.live) != SNX_SOFTWARE;
}

/* Eon's OTP lies over the top of the array, and a chip may let the protection count for it. */
static inline bool snx_protection_may_block_otp(const struct snx_chip *chip)
{
	return chip->part->otp.enter && snx_decode(chip->part, chip->status.now.live).len;
}

/* Have the next snx_status_refresh() see to the chip's lock on what is declared. */
static inline void snx_renew_declared(struct snx_chip *chip)
{
	chip->declared.tries = chip->declared.count ? SNX_TRIES : 0;
}

/* read.c */
int snx_read_status_register(struct snx_chip *chip, enum snx_register_index index, u8 *value);
int snx_status_read(struct snx_chip *chip);
int snx_check_visible(struct snx_chip *chip, u32 bits);
int snx_check_map_in_use(struct snx_chip *chip, u32 word);
void snx_note_stored(struct snx_chip *chip, u32 bits);
void snx_forget_stored(struct snx_chip *chip);
bool snx_is_sure_of_range(const struct snx_chip *chip, u32 stored);

/* gate.c */
u32 snx_unsendable_bits(const struct snx_layout *layout);
int snx_send_status(struct snx_chip *chip, const struct snx_status_write *write);

/* volatile.c */
int snx_write_volatile_bits(struct snx_chip *chip, u32 mask, u32 word);
int snx_flip_volatile(struct snx_chip *chip, u32 bits);
int snx_write_volatile(struct snx_chip *chip, u32 word);
int snx_prepare_to_reset(struct snx_chip *chip);
int snx_reset_registers(struct snx_chip *chip);

/* stored.c */
int snx_read_stored(struct snx_chip *chip, u32 bits);
int snx_store(struct snx_chip *chip, const struct snx_change *change);
int snx_set_srp1(struct snx_chip *chip);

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

/* change.c */
void snx_status_save(struct snx_chip *chip);
int snx_status_roll_back(struct snx_chip *chip);
int snx_status_change(struct snx_chip *chip, struct snx_change change);
int snx_status_experiment(struct snx_chip *chip, int (*run)(struct snx_chip *chip, void *data),
			  void *data);
int snx_status_learn(struct snx_chip *chip, u32 bits);
int snx_status_learn_burnt(struct snx_chip *chip, u32 bits);
int snx_status_burn(struct snx_chip *chip, u32 bit);
int snx_status_lock_down(struct snx_chip *chip);

/* otp-mode.c */
bool snx_otp_register_differs(const struct snx_chip *chip);
int snx_prove_otp_mode(struct snx_chip *chip);
int snx_confirm_otp_mode_left(struct snx_chip *chip);
int snx_status_probe(struct snx_chip *chip);

/* declared-lock.c */
void snx_lock_declared(struct snx_chip *chip);

/* frozen.c */
int snx_sense_wp(struct snx_chip *chip, bool *low);
int snx_reset_frozen(struct snx_chip *chip);

/* behaviours.c */
ssize_t snx_list_behaviours(struct snx_chip *chip, char *buf);

/* request.c */
int snx_make_ready(struct snx_chip *chip);
int snx_status_refresh(struct snx_chip *chip);
int snx_status_refresh_if_changed(struct snx_chip *chip);
bool snx_try_again(struct snx_chip *chip, int *result, unsigned int *tries);
int snx_run_locked(struct snx_chip *chip, int (*step)(struct snx_chip *chip));
int snx_begin(struct snx_chip *chip);
int snx_begin_with_status(struct snx_chip *chip);
int snx_end(struct snx_chip *chip, int result);
int snx_begin_read(struct snx_chip *chip);
void snx_end_read(struct snx_chip *chip, int result);
int snx_query_status(struct snx_chip *chip, u32 bits, struct snx_status *status);

#endif
