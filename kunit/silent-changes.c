// SPDX-License-Identifier: GPL-2.0
/* The requests that change a chip or its driver, and what success means for each. */
#include <linux/pm_runtime.h>

#include "silent.h"

#define WRITE_LEN	100

static struct span nothing(const struct datasheet *part)
{
	return (struct span){};
}

static struct span everything(const struct datasheet *part)
{
	return (struct span){ 0, part->size };
}

static struct span small_top(const struct datasheet *part)
{
	return protected_by(part, SR1_BP0);
}

static struct span large_top(const struct datasheet *part)
{
	return protected_by(part, SR1_BP1);
}

static struct span small_bottom(const struct datasheet *part)
{
	return protected_by(part, bottom_lock_bits(part));
}

/* Freeing this leaves small_top() of the lock that most starts have. */
static struct span below_small_top(const struct datasheet *part)
{
	return (struct span){ large_top(part).start, small_top(part).start };
}

static struct span asked(const struct trial *t)
{
	return t->request->range(t->b->part);
}

static void give(struct meaning *meaning, u32 mask, u32 bits)
{
	meaning->bits = (meaning->bits & ~mask) | bits;
	meaning->free &= ~mask;
}

/* As protection.md says: a lock sets SRP where WP# is a pin, and an empty range clears it. */
static void protect(const struct trial *t, struct meaning *meaning, struct span range)
{
	meaning->range = range;
	if (!part_has(t->b, HAS_SRP))
		return;

	if (!span_len(range))
		give(meaning, SR1_SRP, 0);
	else if (!t->start->quad)
		give(meaning, SR1_SRP, SR1_SRP);
}

/* Under a lock-down, a request succeeds only if it has nothing to do. */
static bool is_locked_down(const struct outcome *outcome)
{
	return outcome->live.bits & XMC_SRP1;
}

static void protect_both(const struct trial *t, struct outcome *outcome, struct span live,
			 struct span stored)
{
	struct outcome wanted = *outcome;

	protect(t, &wanted.live, live);
	if (!t->request->fleeting)
		protect(t, &wanted.stored, stored);

	if (is_locked_down(outcome)) {
		outcome->live.range = wanted.live.range;
		outcome->stored.range = wanted.stored.range;
	} else {
		*outcome = wanted;
	}
}

/* If there is a gap between the two, this is a span that no chip protects. */
static struct span sum(struct span a, struct span b)
{
	if (!span_len(a))
		return b;
	if (a.end < b.start || b.end < a.start)
		return (struct span){ 1, 2 };
	return (struct span){ min(a.start, b.start), max(a.end, b.end) };
}

static int lock(struct trial *t)
{
	return mtd_lock(t->b->mtd, asked(t).start, span_len(asked(t)));
}

static void is_added(const struct trial *t, struct outcome *outcome)
{
	struct span live = sum(outcome->live.range, asked(t));
	struct span stored = outcome->stored.range;

	protect_both(t, outcome, live, span_holds(stored, asked(t)) ? stored : sum(stored, live));
}

static int unlock(struct trial *t)
{
	return mtd_unlock(t->b->mtd, asked(t).start, span_len(asked(t)));
}

static void is_cut_off(const struct trial *t, struct outcome *outcome)
{
	struct span rest = small_top(t->b->part);

	/* An unlock of what is free already does not look for a hidden lock. */
	if (!spans_meet(outcome->live.range, asked(t)) && !t->start->learnt)
		return;

	if (spans_meet(outcome->live.range, asked(t)))
		outcome->live.range = rest;
	if (t->request->fleeting)
		return;

	if (spans_meet(outcome->stored.range, asked(t)))
		outcome->stored.range = rest;
	/* Only a dip can show the driver what is stored; without that it stores no lock. */
	if (stored_sr1_is_unknown(t, outcome->stored.bits)) {
		outcome->stored.or_nothing = true;
		if (!t->dipped)
			outcome->stored.range = nothing(t->b->part);
	}
}

static void is_freed(const struct trial *t, struct outcome *outcome)
{
	protect_both(t, outcome, nothing(t->b->part), nothing(t->b->part));
}

static int set_range(struct trial *t)
{
	char text[64];

	snprintf(text, sizeof(text), "%u %u %s", asked(t).start, span_len(asked(t)),
		 t->request->text ?: "");
	return board_store(t->b, "protected_range", text);
}

static void is_exact(const struct trial *t, struct outcome *outcome)
{
	protect_both(t, outcome, asked(t), asked(t));
}

/* Frozen registers refuse this, and the request then finds nothing to put back. */
static void lift_protection(struct trial *t)
{
	board_store(t->b, "protected_range", "0 0");
	note_state(t);
}

/* If that is the range from before, SRP comes back with it, even on four lines. */
static void is_restored(const struct trial *t, struct outcome *outcome)
{
	struct words start = t->start->words(t->b->part);

	is_exact(t, outcome);
	if (!t->start->quad || !same_span(protected_by(t->b->part, start.live), asked(t)))
		return;

	/* The driver forgets the earlier bits when the chip changes under it. */
	if (t->dipped) {
		outcome->live.free |= SR1_SRP;
		outcome->stored.free |= SR1_SRP;
	} else {
		give(&outcome->live, SR1_SRP, start.live & SR1_SRP);
		give(&outcome->stored, SR1_SRP, start.stored & SR1_SRP);
	}
}

static int store(struct trial *t)
{
	return board_store(t->b, t->request->name, t->request->text);
}

static u32 the_bit(const struct trial *t)
{
	return t->request->bit(t->b->part);
}

static void is_in_force(const struct trial *t, struct outcome *outcome)
{
	give(&outcome->live, the_bit(t), the_bit(t));
}

static void is_stored(const struct trial *t, struct outcome *outcome)
{
	give(&outcome->live, the_bit(t), the_bit(t));
	give(&outcome->stored, the_bit(t), the_bit(t));
}

static void is_cleared(const struct trial *t, struct outcome *outcome)
{
	give(&outcome->live, the_bit(t), 0);
	give(&outcome->stored, the_bit(t), 0);
}

static void drive_is_half(const struct trial *t, struct outcome *outcome)
{
	const struct datasheet *part = t->b->part;
	u32 value = (u8 *)memchr(part->drive_percent, 50, 4) - part->drive_percent;

	give(&outcome->live, 3 << drive_shift(part), value << drive_shift(part));
}

/* Some chips take SRP1 only as a stored bit. */
static void is_frozen(const struct trial *t, struct outcome *outcome)
{
	give(&outcome->live, SR1_SRP | XMC_SRP1, XMC_SRP1);
	give(&outcome->stored, SR1_SRP, 0);
	outcome->stored.free |= XMC_SRP1;
}

static u32 hfm_bit(const struct datasheet *part)
{
	return XMC_HFM;
}

static u32 qe_bit(const struct datasheet *part)
{
	return XMC_QE;
}

static u32 whdis_bit(const struct datasheet *part)
{
	return EON_WHDIS;
}

static u32 tb_bit(const struct datasheet *part)
{
	return EON_TB;
}

static u32 wxdis_bit(const struct datasheet *part)
{
	return EON_WXDIS;
}

static u32 ppb_bit(const struct datasheet *part)
{
	return EON_PPB;
}

static u32 first_otp_lock(const struct datasheet *part)
{
	return part->otp_locks[0];
}

static u32 last_otp_lock(const struct datasheet *part)
{
	return part->otp_locks[part->otp_regions - 1];
}

static int lock_first_otp(struct trial *t)
{
	return mtd_lock_user_prot_reg(t->b->mtd, 0, t->b->part->otp_size);
}

static int lock_last_otp(struct trial *t)
{
	u32 len = t->b->part->otp_size;

	return mtd_lock_user_prot_reg(t->b->mtd, otp_total(t->b) - len, len);
}

/* This runs into the next page or region. */
static int write_otp(struct trial *t)
{
	return board_otp_write(t->b, PRESET, WRITE_LEN);
}

static struct span written_otp(const struct datasheet *part)
{
	return (struct span){ CELLS_OTP + PRESET, CELLS_OTP + PRESET + WRITE_LEN };
}

static int erase_otp(struct trial *t)
{
	return mtd_erase_user_prot_reg(t->b->mtd, 0, t->b->part->otp_size);
}

static struct span erased_otp(const struct datasheet *part)
{
	return (struct span){ CELLS_OTP, CELLS_OTP + part->otp_size };
}

static int write_array(struct trial *t)
{
	return board_write(t->b, WORK_SECTOR + PRESET, WRITE_LEN);
}

static struct span written_array(const struct datasheet *part)
{
	return (struct span){ PRESET, PRESET + WRITE_LEN };
}

static int erase_array(struct trial *t)
{
	return board_erase(t->b, WORK_SECTOR, SZ_4K);
}

static struct span erased_array(const struct datasheet *part)
{
	return (struct span){ 0, PIECE };
}

static int suspend(struct trial *t)
{
	return board_suspend(t->b);
}

static int resume(struct trial *t)
{
	return board_resume(t->b);
}

static void cut_power_and_resume(struct trial *t)
{
	board_control(t->b, "power=cycle");
	CHECK_OK(t->b, board_resume(t->b));
}

static void suspend_and_cut_power(struct trial *t)
{
	CHECK_OK(t->b, board_suspend(t->b));
	board_control(t->b, "power=cycle");
}

static int power_down(struct trial *t)
{
	pm_runtime_allow(&t->b->spi->dev);
	return min(pm_runtime_suspend(&t->b->spi->dev), 0);
}

static void put_to_sleep(struct trial *t)
{
	CHECK_OK(t->b, power_down(t));
}

static int unbind(struct trial *t)
{
	board_unbind(t->b);
	return 0;
}

static int probe(struct trial *t)
{
	return board_try_bind(t->b);
}

static void leave_asleep(struct trial *t)
{
	board_control(t->b, "state=asleep");
}

static void leave_in_otp_mode(struct trial *t)
{
	board_control(t->b, "state=otp");
}

static bool offers_everything(const struct trial *t, struct words words)
{
	struct board *b = t->b;
	size_t len = b->part->unique_id_len;

	if (b->mtd->size != b->part->size || b->mtd->erasesize != SZ_4K ||
	    b->mtd->writebufsize != PAGE || !b->mtd->_read_user_prot_reg)
		return false;
	if (!len)
		return true;
	if (t->mix & BLANK_ID)
		return !board_has_file(b, "unique_id") && !b->mtd->_read_fact_prot_reg;

	return !mtd_read_fact_prot_reg(b->mtd, 0, len, &len, b->buffer) &&
	       len == b->part->unique_id_len && !memcmp(b->buffer, b->cells->unique_id, len);
}

#define VOLATILE	.traits = HAS_VOLATILE, .fleeting = true
#define SETTING(_file, _text, _expect) \
	(_file), store, (_expect), .in_sysfs = true, .text = (_text)
#define BURN(_text, _bit) \
	SETTING("make_permanent", _text, is_stored), .bit = (_bit), .burns = true
#define PROBE(_name)	(_name), probe, .is_true = offers_everything, .probes = true

const struct request silent_changes[] = {
	{ "lock", lock, is_added, .range = small_top },
	{ "lock all", lock, is_added, .range = everything },
	{ "volatile lock", lock, is_added, .range = small_bottom, VOLATILE },
	{ "unlock", unlock, is_cut_off, .range = below_small_top },
	{ "unlock all", unlock, is_freed, .range = everything, .overwrites = true },
	{ "volatile unlock", unlock, is_freed, .range = everything, VOLATILE },
	{ "protect top", set_range, is_exact, .range = small_top },
	{ "protect all", set_range, is_exact, .range = everything },
	{ "protect nothing", set_range, is_exact, .range = nothing, .overwrites = true },
	{ "restore", set_range, is_restored, .prepare = lift_protection, .range = large_top,
	  .text = "restore" },
	{ "volatile protect", set_range, is_exact, .range = small_bottom, VOLATILE },

	{ SETTING("lock_down", "1", is_frozen) },
	{ SETTING("learn_stored", "reset", NULL), .traits = HAS_SRP },
	{ SETTING("drive_strength", "50", drive_is_half) },
	{ SETTING("high_frequency_mode", "1", is_in_force), .bit = hfm_bit },
	{ SETTING("pin_function", "reset", is_in_force), .bit = reset_pin_bit },
	{ SETTING("stored_settings", "reset-pin on", is_stored), .bit = reset_pin_bit,
	  .traits = IS_XMC },
	{ SETTING("stored_settings", "reset-pin off", is_cleared), .bit = reset_pin_bit,
	  .traits = IS_XMC },
	{ SETTING("stored_settings", "quad-enable on", is_stored), .bit = qe_bit,
	  .traits = IS_XMC },
	{ SETTING("stored_settings", "disable-wp-hold on", is_stored), .bit = whdis_bit,
	  .traits = IS_EON },
	{ BURN("bottom-protection", tb_bit) },
	{ BURN("disable-wp-hold", wxdis_bit), .traits = HAS_SR3 },
	{ BURN("freeze-protection", ppb_bit), .traits = HAS_PPB },

	{ "OTP write", write_otp, .cells = written_otp },
	{ "OTP erase", erase_otp, .cells = erased_otp, .erases = true },
	{ "OTP lock", lock_first_otp, is_stored, .bit = first_otp_lock, .burns = true },
	{ "last OTP lock", lock_last_otp, is_stored, .bit = last_otp_lock, .burns = true,
	  .traits = HAS_PPB },

	{ "write", write_array, .cells = written_array },
	{ "erase", erase_array, .cells = erased_array, .erases = true },

	{ "suspend", suspend, .finish = cut_power_and_resume, .mute = true },
	{ "resume", resume, .prepare = suspend_and_cut_power, .mute = true },
	{ "power down", power_down },
	{ "wake and lock", lock, is_added, .prepare = put_to_sleep, .range = small_top },
	{ "unbind", unbind, .mute = true, .unbinds = true },
	{ PROBE("probe") },
	{ PROBE("probe asleep"), .prepare = leave_asleep },
	{ PROBE("probe in OTP mode"), .prepare = leave_in_otp_mode, .traits = IS_EON },
	{}
};
