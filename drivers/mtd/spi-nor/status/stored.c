// SPDX-License-Identifier: GPL-2.0
/*
 * The stored word. A read shows only the values in force, so the stored ones are
 * seen through a reset, or as a write takes effect. The functions here return an
 * &enum snx_outcome or an errno.
 */
#include "status.h"

/*
 * A reset has changed nothing in SR3 or the OTP-mode register, so either they held
 * their stored values or it does not reach them. Give some bits the other value, and
 * see whether a second reset takes that back. A one-time bit that stays set is burnt.
 */
static int test_reset(struct snx_chip *chip, u32 marker)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	u32 before = now->live;
	int ret;

	/* If the stored SRP0 has frozen the registers, a bit that stays set shows nothing. */
	ret = snx_write_volatile_bits(chip, layout->srp0, before & ~layout->srp0);
	if (ret)
		return min(ret, 0);

	ret = snx_write_volatile_bits(chip, marker, (before ^ marker) & ~layout->srp0);
	if (ret < 0)
		return ret;

	snx_note_stored(chip, marker & layout->one_time & before & now->live);
	return (before ^ now->live) & marker ? snx_reset_registers(chip) : 0;
}

/* Find out as much of the stored @bits as the chip will show, and put the volatile values back. */
int snx_read_stored(struct snx_chip *chip, u32 bits)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	u32 live = status->now.live;
	u32 marker, unseen;
	int ret;

	ret = snx_prepare_to_reset(chip) ?: snx_reset_registers(chip);
	if (ret)
		return ret;

	/* SR3 costs a second reset, and the test opens an OTP lock, so these wait until needed. */
	if (bits & SNX_SR3_MASK)
		bits |= SNX_SR3_MASK;
	bits |= ~(SNX_SR3_MASK | snx_otp_lock_bits(layout));
	marker = (status->now.live | status->found) & layout->one_time;
	marker |= layout->reset_pin & SNX_SR3_MASK;
	marker &= bits & ~status->known;
	if (marker) {
		ret = test_reset(chip, marker);
		if (ret)
			return ret;
	}

	/* Plans take a one-time bit in doubt for burnt, and a cleared SR1 as it was shown. */
	unseen = bits & ~SNX_SR3_MASK & ~status->known;
	if (unseen & layout->reset_may_clear & status->found)
		status->found |= layout->reset_may_clear;
	status->now.stored = snx_replace_bits(status->now.stored, unseen,
					      status->found & layout->one_time);
	status->learnt |= unseen;

	return snx_write_volatile(chip, live);
}

/* Return: the whole of each register that has any of @bits. */
static u32 registers_of(u32 bits)
{
	enum snx_register_index i;

	for (i = 0; i < SNX_REGISTERS; i++)
		if (snx_byte_of(bits, i))
			bits |= SNX_REGISTER_MASK(i);
	return bits;
}

/* See to it that the result of a stored write will show. */
static int expose_register(struct snx_chip *chip, const struct snx_status_write *write)
{
	u32 live = chip->status.now.live;

	if (write->burn & write->registers)
		return min(snx_write_volatile_bits(chip, write->burn, live & ~write->burn), 0);
	if (write->registers & chip->part->layout->reset_may_clear)
		return snx_reset_registers(chip);

	/* Frozen registers may still take a write of SR3, but allow no reset to show it. */
	return write->registers & SNX_SR3_MASK ? snx_prepare_to_reset(chip) : 0;
}

/* Send one stored write of @bits, and find out what the chip holds afterwards. */
static int store_once(struct snx_chip *chip, const struct snx_status_write *write, u32 bits)
{
	struct snx_status *status = &chip->status;
	u32 rewritable = bits & ~write->burn;
	struct snx_status before;
	u32 to_change, moved, untouched;
	bool was_stored;
	int ret;

	ret = expose_register(chip, write);
	if (ret)
		return ret;

	before = *status;
	ret = snx_send_status(chip, write);
	if (ret || !chip->part->layout->transient)
		return ret;

	/* A register that was sent what it held is as it was. */
	to_change = ((write->word ^ before.now.stored) | ~before.known) & rewritable;
	untouched = rewritable & ~registers_of(to_change);

	/* A register takes effect as a whole, but a burnt bit may do so ahead of the others. */
	moved = (status->now.live ^ before.now.live) & bits;
	moved |= rewritable & registers_of(moved & rewritable);

	/*
	 * A volatile value may hide the result, and a 50h that was left over may fake it.
	 * Only a stored write keeps the chip busy, and no 50h outlasts a reset.
	 */
	was_stored = chip->job.seen_busy || write->registers & chip->part->layout->reset_may_clear;
	if (!was_stored || bits & ~moved & ~untouched) {
		u8 opcode = status->last_opcode;

		ret = snx_read_stored(chip, bits);
		status->last_opcode = opcode;
		if (ret <= 0 || !(bits & ~status->learnt))
			return min(ret, 0);

		/* The registers are frozen, by this very write or against it. */
		if (!chip->job.seen_busy)
			untouched = bits;
	}

	untouched &= before.known & ~moved;
	status->now.stored = snx_replace_bits(status->now.stored, untouched, before.now.stored);
	status->learnt |= untouched;
	status->known |= untouched;
	snx_note_stored(chip, moved);
	return SNX_DONE;
}

/* Return: the bits of @change that the chip is not yet known to hold. */
static u32 bits_to_store(const struct snx_chip *chip, const struct snx_change *change)
{
	const struct snx_status *status = &chip->status;

	return ((status->now.stored ^ change->target.stored) | ~status->known) & change->store;
}

/* Store the part of @change that is in @registers, with one command. */
static int store_registers(struct snx_chip *chip, const struct snx_change *change, u32 registers)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;
	const struct snx_status_write write = {
		.registers = registers,
		.word = snx_replace_bits(status->now.stored, change->store, change->target.stored),
		.stored = true,
		.burn = change->burn,
	};
	u32 bits = registers & (layout->rewritable | change->burn);
	/* What was in doubt cannot be put back after a failure, so it gets every try. */
	bool in_doubt = bits & ~snx_sure_bits(status);
	int tries, ret;

	for (tries = 1; bits_to_store(chip, change) & bits; tries++) {
		/* Frozen registers hide the word. If a dip thawed them, we would store a guess. */
		if (bits & ~status->learnt)
			return SNX_NOT_TAKEN;
		if (tries > SNX_TRIES)
			return chip->job.seen_busy ? SNX_NOT_TAKEN : SNX_IGNORED;

		ret = store_once(chip, &write, bits);
		if (ret)
			return ret;

		/* A stored 00h looks like a cleared SR1, so the write has to be believed. */
		if (bits == layout->reset_may_clear && !((write.word | status->now.live) & bits) &&
		    !(status->now.stored & bits) && (chip->job.seen_busy || tries == SNX_TRIES))
			snx_note_stored(chip, bits);

		/* A missed command is sent again. One that the chip has failed at is not. */
		if (chip->job.seen_busy && !in_doubt && bits_to_store(chip, change) & bits)
			return SNX_NOT_TAKEN;
	}

	return SNX_DONE;
}

static int store_each_register(struct snx_chip *chip, const struct snx_change *change)
{
	u32 wanted = bits_to_store(chip, change);
	enum snx_register_index i;
	int ret;

	/*
	 * CMP and the BP bits change in one command, so that a power cut is unlikely
	 * to leave one without the other. Some chips drop the second byte, and get it
	 * again below.
	 */
	if (wanted & SNX_SR1_MASK && wanted & SNX_SR2_MASK) {
		ret = store_registers(chip, change, SNX_SR1_MASK | SNX_SR2_MASK);
		if (ret < 0 || bits_to_store(chip, change) & SNX_SR1_MASK)
			return ret;
	}

	for (i = 0; i < SNX_REGISTERS; i++) {
		ret = store_registers(chip, change, SNX_REGISTER_MASK(i));
		if (ret)
			return ret;
	}
	return SNX_DONE;
}

/*
 * Make the stored part of @change, in an order in which neither a power cut nor a
 * freeze leaves it half made. Volatile values may be lost.
 */
int snx_store(struct snx_chip *chip, const struct snx_change *change)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 new_srp0 = bits_to_store(chip, change) & change->target.stored & layout->srp0;
	u32 live = change->target.live & ~new_srp0;
	struct snx_change without_srp0 = *change;
	int ret;

	/* With WP# low nothing can be put right after SRP0, so it comes last and alone. */
	without_srp0.target.stored &= ~new_srp0;
	ret = store_each_register(chip, &without_srp0);
	if (ret)
		return ret;

	if (new_srp0) {
		/* An unlock will need volatile writes, which a bus monitor may drop. Try one. */
		ret = snx_write_volatile(chip, live & ~layout->bp) ?:
		      snx_write_volatile(chip, live);
		if (ret)
			return ret;

		ret = store_registers(chip, change, SNX_SR1_MASK);
		if (ret)
			return ret;
	}

	/* A faulty chip may have changed one register while it stored another. */
	return bits_to_store(chip, change) ? SNX_NOT_TAKEN : SNX_DONE;
}

/* Freeze the registers until power-off. The gate refuses unless SRP0 is known to be clear. */
int snx_set_srp1(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_words *now = &chip->status.now;
	const struct snx_change change = { .target.stored = layout->srp1, .store = layout->srp1 };
	u32 live = now->live;
	int ret;

	ret = snx_write_volatile(chip, live | layout->srp1);

	/*
	 * On some chips SRP1 has to be stored, and the chip clears it at power-up. That
	 * write may drop the volatile values, which must not change what is protected.
	 * SR1 goes first, with SRP0 clear, so that no wrong reading of it can lead to 11.
	 */
	if (ret > 0 && !(now->live & layout->srp1) &&
	    !((live ^ now->stored) & snx_map_bits(layout))) {
		ret = snx_write_volatile(chip, live) ?:
		      store_registers(chip, &change, SNX_SR1_MASK | SNX_SR2_MASK);
		if (ret > 0)
			ret = store_registers(chip, &change, SNX_SR2_MASK);
	}
	if (ret < 0)
		return ret;

	/* After a dip, the freeze may have caught other protection than was meant. */
	if (now->live & layout->srp1 && !((now->live ^ live) & snx_map_bits(layout)))
		return SNX_DONE;

	snx_err(chip, "the chip does not take lock-down; some lack it, and some need the lock to be persistent\n");
	return -EOPNOTSUPP;
}
