/* SPDX-License-Identifier: GPL-2.0 */
/* What the status bits mean, and what to make them. These functions touch no chip. */
#ifndef SNX_PROTECTION_H
#define SNX_PROTECTION_H

#include "../chip/state.h"

/* FIELD_GET() and FIELD_PREP() want a constant mask. */
static inline u32 snx_field_get(u32 mask, u32 word)
{
	return (word & mask) >> __ffs(mask);
}

static inline u32 snx_replace_bits(u32 word, u32 mask, u32 bits)
{
	return (word & ~mask) | (bits & mask);
}

static inline u32 snx_with_bits(u32 word, struct snx_bits bits)
{
	return snx_replace_bits(word, bits.mask, bits.values);
}

/* The bits that outlast a power cycle. */
static inline u32 snx_storable_bits(const struct snx_layout *layout)
{
	return layout->rewritable | layout->one_time;
}

static inline u32 snx_otp_lock_bits(const struct snx_layout *layout)
{
	return layout->otp_locks[0] | layout->otp_locks[1] | layout->otp_locks[2];
}

/* The reserved bits in which a 1 cannot be SR1's, showing through in Eon's OTP mode. */
static inline u32 snx_own_reserved_bits(const struct snx_layout *layout, u32 raw)
{
	return layout->reserved & ~SNX_OTP_SR(snx_byte_of(raw, SNX_REG_SR1));
}

/* What can keep the status registers from being written: nothing, WP#, lock-down, or PPB. */
enum snx_protection_mode { SNX_SOFTWARE, SNX_HARDWARE, SNX_LOCK_DOWN, SNX_PERMANENT };

/**
 * struct snx_map - the ranges that one chip can protect without burning a bit
 * @part: the part
 * @burnt: one-time map bits that are set for good
 * @free_bits: the map bits that may be chosen
 */
struct snx_map {
	const struct snx_part *part;
	u32 burnt;
	u32 free_bits;
};

/**
 * struct snx_lock_state - all that the lock policy goes by
 * @part: the part
 * @words: the status words
 * @undo: the earlier change that the request may take back, or NULL
 * @persistent: the request is to outlast a power cycle
 * @use_wp: a lock is to set SRP0, so that WP# guards it
 * @declared: what the board wants protected
 */
struct snx_lock_state {
	const struct snx_part *part;
	struct snx_words words;
	const struct snx_undo *undo;
	bool persistent;
	bool use_wp;
	struct snx_declared declared;
};

/* protection-map.c */
u32 snx_map_bits(const struct snx_layout *layout);
u32 snx_lock_bits(const struct snx_layout *layout);
u32 snx_protection_bits(const struct snx_layout *layout);
enum snx_protection_mode snx_protection_mode(const struct snx_layout *layout, u32 word);
bool snx_map_is_clear(const struct snx_layout *layout, u32 word);
struct snx_range snx_decode(const struct snx_part *part, u32 word);
struct snx_map snx_map_of(const struct snx_part *part, u32 stored, bool persistent);
bool snx_encode(const struct snx_map *map, struct snx_range range, u32 *word);
bool snx_next_range(const struct snx_map *map, struct snx_range *range);

/* lock-policy.c */
u32 snx_declared_bytes(const struct snx_declared *declared, struct snx_range range);
void snx_plan_declared(const struct snx_part *part, const struct snx_declared *declared, u32 found,
		       struct snx_words *words);
int snx_plan_lock(const struct snx_lock_state *state, struct snx_range request,
		  struct snx_words *plan);
struct snx_words snx_plan_unlock(const struct snx_lock_state *state, struct snx_range request);
int snx_plan_exact(const struct snx_lock_state *state, struct snx_range request,
		   struct snx_words *plan);

#endif
