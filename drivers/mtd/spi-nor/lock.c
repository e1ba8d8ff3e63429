// SPDX-License-Identifier: GPL-2.0
/* Lock, unlock, and the check before every write. */
#include "chip.h"

static struct snx_range locked_now(const struct snx_chip *chip)
{
	return snx_decode(chip->part, chip->status.live);
}

static u32 lock_bits(const struct snx_chip *chip)
{
	return snx_map_bits(chip->part->layout) | chip->part->layout->srp0;
}

static u32 srp_to_set(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;

	return snx_has_no_wp(chip) || chip->status.live & layout->srp1 ? 0 : layout->srp0;
}

/**
 * snx_learn_one_time_bits() - tell burnt bits from their volatile stand-ins
 * @chip: a prepared chip
 * @mask: the bits of interest; there is doubt only if one of them is set
 *
 * Return: 0, also if frozen registers leave the doubt, or an errno.
 */
int snx_learn_one_time_bits(struct snx_chip *chip, u32 mask)
{
	const struct snx_layout *layout = chip->part->layout;
	int ret;

	if (!(chip->status.live & mask & layout->one_time & layout->transient))
		return 0;

	ret = snx_status_learn(chip);
	return ret == -EPERM ? snx_prepare(chip) : ret;
}

/* Put @bits, which are map bits and SRP0, in force. */
static int protect(struct snx_chip *chip, u32 bits)
{
	struct snx_status *status = &chip->status;
	u32 mask = lock_bits(chip), live = snx_replace_bits(status->live, mask, bits);
	bool in_force = live == status->live;
	int ret;

	if (chip->volatile_locks)
		return snx_status_set(chip, live);

	/* Frozen registers that already hold the lock are no failure. */
	ret = snx_status_learn(chip);
	if (ret)
		return ret == -EPERM && in_force ? 0 : ret;

	mask &= chip->part->layout->rewritable;
	return snx_status_set_stored(chip, snx_replace_bits(status->stored, mask, bits), live);
}

/* Return: false if there is a gap between the two, which @sum then includes. */
static bool join(struct snx_range locked, struct snx_range request, struct snx_range *sum)
{
	if (!locked.len)
		locked = request;

	sum->start = min(locked.start, request.start);
	sum->len = max(snx_range_end(locked), snx_range_end(request)) - sum->start;
	return sum->len <= locked.len + request.len;
}

static bool encode_sum(struct snx_chip *chip, bool volatile_lock, struct snx_range locked,
		       struct snx_range request, u32 *bits)
{
	struct snx_range sum;

	return join(locked, request, &sum) &&
	       snx_encode(chip, snx_free_bits(chip, volatile_lock), sum, bits);
}

static int refuse_lock(struct snx_chip *chip, struct snx_range request)
{
	u32 bits, free_bits = snx_free_bits(chip, chip->volatile_locks);
	struct snx_range sum, smaller, larger;

	join(locked_now(chip), request, &sum);
	smaller = snx_largest_within(chip, free_bits, sum, (struct snx_range){});
	larger = snx_smallest_around(chip, free_bits, sum);

	if (encode_sum(chip, true, locked_now(chip), request, &bits))
		snx_err(chip, "locking 0x%06x+0x%x needs a one-time bit: write volatile to lock_persistence, or %s to make_permanent (irreversible)\n",
			request.start, request.len,
			bits & chip->part->layout->tb & ~chip->status.stored ?
			"bottom-protection" : "boot-lock-4k");
	else
		snx_err(chip, "cannot protect exactly 0x%06x+0x%x with what is locked; the nearest ranges are 0x%06x+0x%x and 0x%06x+0x%x\n",
			request.start, request.len, smaller.start, smaller.len,
			larger.start, larger.len);
	return -EINVAL;
}

static bool undoes_unlock(const struct snx_chip *chip, struct snx_range request)
{
	return snx_range_equal(request, chip->undo.request) &&
	       !((chip->status.live ^ chip->undo.left) & lock_bits(chip));
}

static int restore_lock(struct snx_chip *chip)
{
	const struct snx_undo *undo = &chip->undo;
	struct snx_status *status = &chip->status;
	u32 mask = lock_bits(chip), stored = undo->stored;
	u32 live = snx_replace_bits(status->live, mask, undo->live | srp_to_set(chip));

	if (!undo->was_stored)
		return snx_status_set(chip, live);

	if (!((stored ^ undo->live) & mask))
		stored |= srp_to_set(chip);
	mask &= chip->part->layout->rewritable;
	return snx_status_learn(chip) ?:
	       snx_status_set_stored(chip, snx_replace_bits(status->stored, mask, stored), live);
}

static int lock_range(struct snx_chip *chip, struct snx_range request)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_range earlier = snx_decode(chip->part, chip->undo.live);
	bool undo = undoes_unlock(chip, request);
	u32 bits;
	int ret;

	if (undo && snx_range_contains(earlier, request))
		return restore_lock(chip);

	ret = snx_learn_one_time_bits(chip, snx_map_bits(layout));
	if (ret)
		return ret;

	if (!(undo && encode_sum(chip, chip->volatile_locks, earlier, request, &bits)) &&
	    !encode_sum(chip, chip->volatile_locks, locked_now(chip), request, &bits))
		return refuse_lock(chip, request);

	/* Keep an encoding that serves, however odd. */
	if (snx_range_contains(locked_now(chip), request) &&
	    !((bits ^ chip->status.live) & snx_map_bits(layout) & layout->one_time))
		bits = chip->status.live;

	return protect(chip, bits | (chip->status.live & layout->srp0) | srp_to_set(chip));
}

static bool stands_in_the_way(const struct snx_chip *chip, u32 word, struct snx_range request)
{
	return snx_range_overlap(snx_decode(chip->part, word), request) ||
	       (request.len == chip->part->size && word & chip->part->layout->srp0);
}

/* @word, with as much still locked as the chip can hold once @request is free. */
static u32 without(const struct snx_chip *chip, u32 word, bool volatile_lock,
		   struct snx_range request)
{
	u32 bits = 0, free_bits = snx_free_bits(chip, volatile_lock);
	struct snx_range kept;

	if (!stands_in_the_way(chip, word, request))
		return word;

	kept = snx_largest_within(chip, free_bits, snx_decode(chip->part, word), request);
	snx_encode(chip, free_bits, kept, &bits);
	return snx_replace_bits(word, kept.len ? snx_map_bits(chip->part->layout) : lock_bits(chip),
				bits);
}

/* The stored lock and the one in force shrink separately: an unlock never adds to either. */
static int free_range(struct snx_chip *chip, struct snx_range request)
{
	struct snx_status *status = &chip->status;
	bool differ = (status->live ^ status->stored) & snx_map_bits(chip->part->layout);

	if (chip->volatile_locks)
		return snx_status_set(chip, without(chip, status->live, true, request));
	return snx_status_set_stored(chip, without(chip, status->stored, false, request),
				     without(chip, status->live, differ, request));
}

static int unlock_range(struct snx_chip *chip, struct snx_range request)
{
	struct snx_undo undo = { .request = request, .was_stored = !chip->volatile_locks };
	struct snx_range locked = locked_now(chip), kept;
	struct snx_status *status = &chip->status;
	bool in_force = stands_in_the_way(chip, status->live, request);
	int ret = 0;

	/*
	 * A volatile value can hide a stored lock. Looking for one takes a reset,
	 * which tools that unlock block by block are spared.
	 */
	if (undo.was_stored && (in_force || request.len == chip->part->size))
		ret = snx_status_learn(chip);
	else if (in_force)
		ret = snx_learn_one_time_bits(chip, snx_map_bits(chip->part->layout));
	if (ret)
		return ret == -EPERM && !in_force ? 0 : ret;

	if (!in_force && !(undo.was_stored && status->stored_known &&
			   stands_in_the_way(chip, status->stored, request)))
		return 0;

	undo.live = status->live;
	undo.stored = status->stored;
	ret = free_range(chip, request);
	if (ret)
		return ret;

	undo.left = status->live;
	chip->undo = undo;
	kept = locked_now(chip);
	if (kept.len + snx_range_overlap(locked, request) < locked.len)
		snx_warn(chip, "unlocking 0x%06x+0x%x freed more than that: 0x%06x+0x%x stays protected; lock the same range to restore the rest\n",
			 request.start, request.len, kept.start, kept.len);
	return 0;
}

static int snx_lock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?:
		  lock_range(chip, (struct snx_range){ ofs, len });

	if (!ret && !snx_range_contains(snx_decode(chip->part, chip->undo.left),
					(struct snx_range){ ofs, len }))
		chip->undo.request.len = 0;
	return snx_explain_refusal(chip, snx_finish(chip, ret));
}

static int snx_unlock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?:
		  unlock_range(chip, (struct snx_range){ ofs, len });

	return snx_explain_refusal(chip, snx_finish(chip, ret));
}

static int snx_is_locked(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	int ret = snx_prepare(chip) ?: snx_status_refresh(chip) ?:
		  snx_range_contains(locked_now(chip), (struct snx_range){ ofs, len });

	return snx_finish(chip, ret);
}

const struct spi_nor_locking_ops snx_locking_ops = {
	.lock = snx_lock,
	.unlock = snx_unlock,
	.is_locked = snx_is_locked,
};

/**
 * snx_check_writable() - refuse what the chip would ignore in silence
 * @chip: a prepared chip
 * @range: about to be written or erased
 *
 * Return: 0, -EROFS if any byte of it is protected, or an errno.
 */
int snx_check_writable(struct snx_chip *chip, struct snx_range range)
{
	int ret = snx_status_glance(chip);
	struct snx_range locked = locked_now(chip);

	if (ret || !snx_range_overlap(locked, range))
		return ret;

	snx_err(chip, "0x%06x+0x%x touches the protected range 0x%06x+0x%x; run flash_unlock first\n",
		range.start, range.len, locked.start, locked.len);
	return -EROFS;
}
