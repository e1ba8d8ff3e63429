// SPDX-License-Identifier: GPL-2.0
/* The boards and register states that the trials start from. */
#include "silent.h"

/* The smallest lock at the bottom. On Eon's larger parts it needs bits of OTP mode. */
u32 bottom_lock_bits(const struct datasheet *part)
{
	if (part->traits & HAS_BOOT_LOCK)
		return EON_TB | EON_4KBL | EON_EBL;
	if (part->traits & IS_EON)
		return EON_BP3 | SR1_BP0;
	return XMC_TB | XMC_SEC | SR1_BP0;
}

u32 reset_pin_bit(const struct datasheet *part)
{
	return part->traits & IS_EON ? EON_HRSW : XMC_HRSW;
}

unsigned int drive_shift(const struct datasheet *part)
{
	return part->traits & IS_EON ? 16 + 2 : 16 + 5;
}

static struct words stored(u32 word)
{
	return (struct words){ word, word };
}

static u32 srp(const struct datasheet *part)
{
	return part->traits & HAS_SRP ? SR1_SRP : 0;
}

static struct words unlocked(const struct datasheet *part)
{
	return stored(0);
}

static struct words locked(const struct datasheet *part)
{
	return stored(SR1_BP1 | srp(part));
}

static struct words volatile_lock(const struct datasheet *part)
{
	u32 setting = part->traits & HAS_SR3 ? reset_pin_bit(part) : 0;

	return (struct words){ .live = bottom_lock_bits(part) | setting };
}

static struct words hidden_lock(const struct datasheet *part)
{
	return (struct words){ .stored = locked(part).stored };
}

/*
 * On en25qh64a, 05h then gives the same byte in and out of OTP mode. On en25qa32b,
 * the last region's lock looks like WEL.
 */
static struct words burnt(const struct datasheet *part)
{
	u32 word = locked(part).stored | part->otp_locks[part->otp_regions - 1];

	if (part->traits & HAS_BOOT_LOCK)
		word |= EON_TB;
	if (part->traits & IS_XMC)
		word |= XMC_CMP;
	return stored(word);
}

/* Bit 7 is SRP, or else PPB. */
static struct words frozen(const struct datasheet *part)
{
	return stored(SR1_BP1 | SR1_SRP);
}

/* A dip thaws these registers, and the driver has never seen what they store. */
static struct words frozen_for_now(const struct datasheet *part)
{
	return (struct words){ .live = volatile_lock(part).live | SR1_SRP };
}

static struct words locked_down(const struct datasheet *part)
{
	return (struct words){ SR1_BP1 | XMC_SRP1, SR1_BP1 };
}

/* On en25qa32b this lock is bit 7 in OTP mode, and outside it that bit is PPB. */
static struct words first_otp_locked(const struct datasheet *part)
{
	return stored(part->otp_locks[0]);
}

/* Slow and quick jobs are spread over the list, and so are the readings that each is prone to. */
const struct start silent_starts[] = {
	{ "unlocked", 0, "", .words = unlocked },
	{ "locked", 0, "busy=3", WITH(NO_VOLATILE_SRP1) | WITH(WEL_STICKS) | WITH(OTP_SR_ALIASES),
	  .words = locked },
	{ "locked, on four lines", 0, "", .quad = true, .learnt = true, .words = locked },
	{ "volatile lock", HAS_VOLATILE, "busy=3", WITH(NV_RELOADS), .words = volatile_lock },
	{ "volatile lock, on four lines", HAS_VOLATILE, "busy=30", WITH(VOLATILE_CLEARS),
	  .quad = true, .learnt = true, .words = volatile_lock },
	{ "hidden lock, on four lines", HAS_VOLATILE, "busy=3", WITH(LATE_STORED), .quad = true,
	  .words = hidden_lock },
	{ "burnt bits", 0, "busy=1", .words = burnt },
	{ "frozen", 0, "wp=0", .words = frozen },
	{ "frozen for now", HAS_VOLATILE | HAS_SRP, "wp=0:busy=3", .words = frozen_for_now },
	{ "locked down", IS_XMC, "", .barred = WITH(NO_SRP1) | WITH(NO_VOLATILE_SRP1),
	  .words = locked_down },
	{ "SPL0 burnt", HAS_PPB, "busy=3", WITH(VOLATILE_PPB_BURNS), .words = first_otp_locked },
	{}
};
