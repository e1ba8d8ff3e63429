// SPDX-License-Identifier: GPL-2.0
/* Is the chip as it must be after a request? This looks only through the simulator's back door. */
#include "silent.h"

struct words chip_words(struct board *b)
{
	return (struct words){ board_live(b), board_stored(b) };
}

static u8 *piece_of_array(struct board *b, unsigned int index)
{
	return b->cells->array + (index ? top(b, index * SZ_4K) : WORK_SECTOR);
}

/* No two pieces are alike, and a stray program or erase shows in each. */
void lay_cells(struct trial *t)
{
	struct board *b = t->b;
	unsigned int i;

	for (i = 0; i <= SHADOWED; i++)
		memcpy(piece_of_array(b, i), b->data + (1 + i) * SZ_4K, PIECE);
	memset(piece_of_array(b, 0) + PRESET, 0xff, PIECE - PRESET);
	memset(b->cells->otp, 0xff, otp_total(b));
	memcpy(b->cells->otp, b->data + SZ_64K, PRESET);
}

static void copy_cells(struct board *b, u8 *cells)
{
	unsigned int i;

	for (i = 0; i <= SHADOWED; i++)
		memcpy(cells + i * PIECE, piece_of_array(b, i), PIECE);
	memcpy(cells + CELLS_OTP, b->cells->otp, otp_total(b));
}

/* What the next request is judged against. */
void note_state(struct trial *t)
{
	t->before = chip_words(t->b);
	t->dipped = false;
	copy_cells(t->b, t->cells_before);
}

static struct span cells_to_change(const struct trial *t)
{
	return t->request->cells ? t->request->cells(t->b->part) : (struct span){};
}

static bool other_cells_are_kept(struct trial *t)
{
	struct span changed = cells_to_change(t);

	copy_cells(t->b, t->cells);
	return !memcmp(t->cells, t->cells_before, changed.start) &&
	       !memcmp(t->cells + changed.end, t->cells_before + changed.end, CELLS - changed.end);
}

static bool cells_are_right(struct trial *t)
{
	struct span changed = cells_to_change(t);

	if (!other_cells_are_kept(t))
		return false;
	if (t->request->erases)
		return !memchr_inv(t->cells + changed.start, 0xff, span_len(changed));
	return !memcmp(t->cells + changed.start, t->b->data, span_len(changed));
}

/* The volatile bits that the driver may set and clear for the sake of four lines. */
static u32 bus_mode_bits(const struct trial *t)
{
	if (!t->start->quad)
		return 0;
	return part_has(t->b, IS_XMC) ? XMC_QE : EON_WXDIS;
}

/* A dip ends a lock-down, even a stored one. */
static struct words after_dip(struct words words)
{
	u32 word = words.stored & ~XMC_SRP1;

	return (struct words){ word, word };
}

static u32 live_until_dip(const struct trial *t)
{
	return get_unaligned_le32(board_state(t->b)->before_dip);
}

void note_dip(struct trial *t)
{
	t->dipped = true;
	t->lost = (t->before.live ^ after_dip(t->before).live) |
		  (live_until_dip(t) ^ after_dip(chip_words(t->b)).live);
}

/*
 * On en25qa32b, a lock that the probe found and a reset takes away may be volatile
 * or stored. That stays open while @stored has the SR1 of the start.
 */
bool stored_sr1_is_unknown(const struct trial *t, u32 stored)
{
	const struct datasheet *part = t->b->part;
	struct words start = t->start->words(part);

	if (!part_has(t->b, HAS_PPB) || !span_len(protected_by(part, start.live)))
		return false;
	return (u8)stored == (u8)start.stored && (!(u8)stored || t->mix & WITH(RESET_CLEARS_SR1));
}

/* Those that the probe found set, that outlast a reset, and that a volatile write can clear. */
u32 doubtful_one_time_bits(const struct trial *t)
{
	struct words start = t->start->words(t->b->part);
	u32 bits = start.live & (EON_TB | EON_4KBL);

	if (!(t->mix & WITH(RESET_KEEPS_OTP_SR)))
		return 0;
	return t->mix & WITH(VOLATILE_CLEARS) ? bits : bits & ~start.stored;
}

/* Requests may then be refused that were not, and the other way round. */
bool dip_took_state(const struct trial *t)
{
	return t->lost & ~bus_mode_bits(t);
}

static bool has_volatile_tb(struct words words)
{
	return words.live & ~words.stored & (EON_TB | EON_4KBL);
}

static struct outcome outcome_from(const struct trial *t, struct words before)
{
	const struct datasheet *part = t->b->part;
	u32 free = t->lost | bus_mode_bits(t);
	struct outcome outcome = {
		.live = { protected_by(part, before.live), before.live, free },
		.stored = { protected_by(part, before.stored), before.stored },
	};

	if (t->request->expect)
		t->request->expect(t, &outcome);

	/* On these chips a stored SRP costs the volatile settings, and WP# then keeps them out. */
	if (t->mix & (WITH(NV_RELOADS) | WITH(LATE_STORED)) && strstr(t->start->options, "wp=0") &&
	    outcome.stored.bits & ~before.stored & SR1_SRP)
		outcome.live.free |= (before.live ^ before.stored) & ~SR1_SRP;

	/* A volatile TB needs a write with bit 7 clear, and on such a chip that hides SPL0. */
	if (part->traits & HAS_PPB && t->mix & WITH(VOLATILE_CLEARS) &&
	    (has_volatile_tb(before) || has_volatile_tb(chip_words(t->b))))
		outcome.live.free |= outcome.stored.bits & part->otp_locks[0];
	return outcome;
}

static bool means(const struct trial *t, u32 word, struct meaning meaning)
{
	const struct datasheet *part = t->b->part;
	struct span range = protected_by(part, word);

	return (same_span(range, meaning.range) || (meaning.or_nothing && !span_len(range))) &&
	       !((word ^ meaning.bits) & ~meaning.free & ~protection_bits(part));
}

/* After a dip, the driver is right to start from either state. Return: how many there are. */
static unsigned int right_outcomes(const struct trial *t, struct outcome *outcomes)
{
	outcomes[0] = outcome_from(t, t->before);
	if (!t->dipped)
		return 1;

	outcomes[1] = outcome_from(t, after_dip(t->before));
	return 2;
}

/*
 * A dip after the change undoes its volatile part just as one after the request
 * would. That excuses nothing that the driver protected after the dip.
 */
static bool was_in_force_until_dip(const struct trial *t, struct words now, struct meaning live)
{
	const struct datasheet *part = t->b->part;

	return t->dipped && means(t, live_until_dip(t), live) &&
	       same_span(protected_by(part, now.live), protected_by(part, now.stored));
}

static bool words_are_right(const struct trial *t)
{
	struct words now = chip_words(t->b);
	struct outcome outcomes[2];
	unsigned int i, count = right_outcomes(t, outcomes);

	for (i = 0; i < count; i++)
		if (means(t, now.stored, outcomes[i].stored) &&
		    (means(t, now.live, outcomes[i].live) ||
		     was_in_force_until_dip(t, now, outcomes[i].live)))
			return true;
	return false;
}

/* It must have been true as a whole at one time, and not in parts at two. */
static bool answer_is_true(const struct trial *t)
{
	const struct request *request = t->request;

	if (!request->is_true || request->is_true(t, t->before))
		return true;
	return t->dipped &&
	       (request->is_true(t, after_dip(t->before)) || request->is_true(t, chip_words(t->b)));
}

/* The request has done all that it was to do, and nothing else. */
bool has_happened(struct trial *t)
{
	const struct request *request = t->request;

	if (request->burns && !(board_stored(t->b) & request->bit(t->b->part)))
		return false;
	return answer_is_true(t) && words_are_right(t) && cells_are_right(t);
}

/* The chip is as a boot loader expects it. */
bool has_let_go(struct trial *t)
{
	struct words now = chip_words(t->b);

	return board_is_at_rest(t->b) && !((now.live ^ now.stored) & bus_mode_bits(t));
}

/* What outlasts the power was changed wholly or not at all, and no other cell was touched. */
bool failed_cleanly(struct trial *t)
{
	u32 stored = board_stored(t->b);
	struct outcome outcomes[2];
	unsigned int i, count = right_outcomes(t, outcomes);
	bool whole = stored == t->before.stored;

	for (i = 0; i < count; i++)
		whole |= means(t, stored, outcomes[i].stored);
	return whole && other_cells_are_kept(t);
}
