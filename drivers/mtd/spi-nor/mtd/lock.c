// SPDX-License-Identifier: GPL-2.0
/*
 * Lock and unlock. Each reads the registers, lets status/lock-policy.c plan the
 * new words, and writes those.
 */
#include "mtd.h"

typedef int (*planner)(const struct snx_lock_state *state, struct snx_range request,
		       struct snx_words *plan);

/*
 * With SRP0 set and WP# low, a lock cannot be undone. On a quad bus that pin is
 * IO2, which some controllers hold low whenever they do not use it.
 */
static bool may_use_wp(const struct snx_chip *chip)
{
	if (chip->settings.no_wp || READ_ONCE(chip->parameters->no_wp))
		return false;

	return !snx_is_wired_for_quad(chip) || chip->settings.quad_wp ||
	       READ_ONCE(chip->parameters->quad_wp);
}

/**
 * snx_usual_lock_options() - how to lock, for a request that does not say
 * @chip: the chip
 *
 * Return: the options that its settings give.
 */
struct snx_lock_options snx_usual_lock_options(const struct snx_chip *chip)
{
	return (struct snx_lock_options){
		.persistent = !READ_ONCE(chip->settings.volatile_locks),
		.use_wp = may_use_wp(chip),
	};
}

/* Find out as much of the stored word as the plan depends on. */
static int learn(struct snx_chip *chip, bool persistent)
{
	if (persistent)
		return snx_status_learn(chip);
	return snx_status_learn_burnt(chip, snx_map_bits(chip->part->layout));
}

static struct snx_lock_state lock_state(const struct snx_chip *chip,
					struct snx_lock_options options,
					const struct snx_undo *undo)
{
	return (struct snx_lock_state){
		.part = chip->part,
		.words = chip->status.now,
		.undo = undo,
		.persistent = options.persistent,
		.use_wp = options.use_wp,
	};
}

static bool protect_alike(const struct snx_part *part, struct snx_words a, struct snx_words b)
{
	return snx_range_equal(snx_decode(part, a.live), snx_decode(part, b.live)) &&
	       snx_range_equal(snx_decode(part, a.stored), snx_decode(part, b.stored));
}

/* Frozen registers are no failure if they already protect what the plan would. */
static int carry_out(struct snx_chip *chip, struct snx_words plan)
{
	bool same_ranges = protect_alike(chip->part, plan, chip->status.now);
	int ret;

	/* If SR1 showed in the place of the OTP-mode register, no result could be read. */
	if (!same_ranges && chip->status.otp_mode == SNX_UNTESTED) {
		ret = snx_test_otp_mode(chip);
		if (ret)
			return ret;
	}

	ret = snx_status_change(chip, plan);
	return ret == -EPERM && same_ranges ? 0 : ret;
}

/* Return: the permanent settings that the request lacks, or NULL if they would not help. */
static const char *missing_one_time_bits(struct snx_lock_state state, planner make_plan,
					 struct snx_range request)
{
	const struct snx_layout *layout = state.part->layout;
	struct snx_words plan;
	u32 missing;

	state.persistent = false;
	if (make_plan(&state, request, &plan))
		return NULL;

	missing = plan.live & ~plan.stored & layout->one_time;
	if (missing & layout->tb && missing & layout->boot_sector)
		return "bottom-protection and boot-lock-4k";
	if (missing & layout->tb)
		return "bottom-protection";
	if (missing & layout->boot_sector)
		return "boot-lock-4k";
	return NULL;
}

/* Each range that this names has been put to the planner, so asking for it next will work. */
static void explain_refusal(struct snx_chip *chip, const struct snx_lock_state *state,
			    planner make_plan, struct snx_range request)
{
	const char *missing = missing_one_time_bits(*state, make_plan, request);
	struct snx_map map = snx_map_of(chip->part, state->words.stored, state->persistent);
	struct snx_range range = {}, smaller = {}, larger = {}, locked = {};
	struct snx_range wanted;
	struct snx_words plan;

	if (missing) {
		snx_err(chip, "locking 0x%06x+0x%x needs a one-time bit: write volatile to lock_persistence, or %s to make_permanent (irreversible)\n",
			request.start, request.len, missing);
		return;
	}

	/* A lock adds to what is locked already. */
	if (make_plan == snx_plan_lock)
		locked = snx_decode(chip->part, state->words.live);
	wanted = snx_range_span(request, locked);

	/* The ranges come shortest first, and the last is the whole chip. */
	while (!larger.len && snx_next_range(&map, &range)) {
		if (!snx_range_contains(range, locked) || make_plan(state, range, &plan))
			continue;

		if (snx_range_contains(range, wanted))
			larger = range;
		else if (snx_range_contains(wanted, range) && snx_range_overlap(range, request))
			smaller = range;
	}

	if (smaller.len)
		snx_err(chip, "cannot protect exactly 0x%06x+0x%x; the nearest ranges are 0x%06x+0x%x and 0x%06x+0x%x, which protected_range in sysfs takes\n",
			request.start, request.len, smaller.start, smaller.len, larger.start,
			larger.len);
	else
		snx_err(chip, "cannot protect exactly 0x%06x+0x%x; the nearest range is 0x%06x+0x%x, which protected_range in sysfs takes\n",
			request.start, request.len, larger.start, larger.len);
}

static void warn_if_store_is_hidden(struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;

	if (!status->stored_known &&
	    snx_protection_mode(chip->part->layout, status->now.live) != SNX_PERMANENT)
		snx_warn(chip, "that range is protected, but frozen registers hide whether the lock is stored; release WP# or lock-down, then lock again\n");
}

/* @change receives the words before and after. */
static int protect(struct snx_chip *chip, planner make_plan, struct snx_range request,
		   struct snx_lock_options options, const struct snx_undo *undo,
		   struct snx_undo *change)
{
	bool puts_back = options.restore && snx_range_equal(request, undo->request);
	struct snx_lock_state state;
	int ret;

	ret = learn(chip, options.persistent);
	if (ret)
		return ret;

	/* Bits that are only put back need not be understood. */
	ret = snx_check_map(chip, options.persistent, !request.len || puts_back);
	if (ret)
		return ret;

	state = lock_state(chip, options, undo);
	change->before = state.words;
	change->persistent = options.persistent;
	ret = make_plan(&state, request, &change->after);
	if (ret) {
		explain_refusal(chip, &state, make_plan, request);
		return ret;
	}

	ret = carry_out(chip, change->after);
	if (ret)
		return ret;

	if (options.persistent && request.len)
		warn_if_store_is_hidden(chip);
	if (!protect_alike(chip->part, change->before, change->after))
		chip->last_unlock.request.len = 0;
	return 0;
}

/**
 * snx_protect_exactly() - protect one range and nothing else
 * @chip: a chip whose registers were just read
 * @range: within the chip, or empty
 * @options: for this request
 *
 * Return: 0, -EINVAL if the chip has no such range, or an errno.
 */
int snx_protect_exactly(struct snx_chip *chip, struct snx_range range,
			struct snx_lock_options options)
{
	struct snx_undo change;
	int ret;

	ret = protect(chip, snx_plan_exact, range, options,
		      options.restore ? &chip->last_range : NULL, &change);
	if (ret)
		return ret;

	if (!protect_alike(chip->part, change.before, change.after)) {
		change.request = snx_decode(chip->part, change.before.live);
		chip->last_range = change;
	}
	return 0;
}

static int snx_lock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct snx_undo change;

	return protect(chip, snx_plan_lock, (struct snx_range){ ofs, len },
		       snx_usual_lock_options(chip), &chip->last_unlock, &change);
}

static void warn_if_more_was_freed(struct snx_chip *chip, const struct snx_undo *unlock)
{
	struct snx_range locked = snx_decode(chip->part, unlock->before.live);
	struct snx_range kept = snx_decode(chip->part, unlock->after.live);

	if (kept.len + snx_range_overlap(locked, unlock->request) < locked.len)
		snx_warn(chip, "unlocking 0x%06x+0x%x freed more than that: 0x%06x+0x%x stays protected; lock the same range to restore the rest\n",
			 unlock->request.start, unlock->request.len, kept.start, kept.len);
}

/*
 * A volatile value can hide a stored lock, and looking for one takes a reset.
 * Tools that unlock block by block are spared that where nothing is locked.
 */
static bool unlock_must_learn(const struct snx_chip *chip, struct snx_range request)
{
	struct snx_range locked = snx_decode(chip->part, chip->status.now.live);

	return snx_range_overlap(locked, request) || request.len == chip->part->size;
}

static int snx_unlock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct snx_range request = { ofs, len };
	struct snx_lock_options options = snx_usual_lock_options(chip);
	const struct snx_layout *layout = chip->part->layout;
	bool whole = len == chip->part->size;
	struct snx_lock_state state;
	struct snx_words plan;
	int ret;

	/* The core's probe may call this too, and goes on if it fails. */
	ret = snx_check_visible(chip);
	if (ret)
		return ret;

	if (unlock_must_learn(chip, request)) {
		ret = learn(chip, options.persistent);
		if (ret)
			return ret;
	}

	/* What is free already needs no map. */
	if (!snx_map_is_clear(layout, chip->status.now.live) && !whole &&
	    !snx_is_protected(chip, request))
		return 0;

	ret = snx_check_map(chip, options.persistent, whole);
	if (ret)
		return ret;

	state = lock_state(chip, options, NULL);
	plan = snx_plan_unlock(&state, request);
	ret = carry_out(chip, plan);
	if (ret)
		return ret;

	if (!protect_alike(chip->part, plan, state.words)) {
		chip->last_unlock =
			(struct snx_undo){ request, state.words, plan, options.persistent };
		warn_if_more_was_freed(chip, &chip->last_unlock);
	}

	/* A lock must not take back bits that may protect less than it is asked to. */
	if (!snx_map_is_clear(layout, state.words.live) ||
	    !snx_map_is_clear(layout, state.words.stored))
		chip->last_unlock.request.len = 0;
	return 0;
}

static int snx_is_locked(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_range request = { ofs, len };

	return snx_is_all_protected(nor_to_snx(nor), request);
}

/* The core calls these from its own MTD operations, which ours below wrap. */
const struct spi_nor_locking_ops snx_locking_ops = {
	.lock = snx_lock,
	.unlock = snx_unlock,
	.is_locked = snx_is_locked,
};

static int call_core(struct mtd_info *mtd, int (*op)(struct mtd_info *mtd, loff_t ofs, u64 len),
		     loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	int ret;

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = op(mtd, ofs, len);

	snx_end(chip, ret);
	return ret;
}

static int snx_mtd_lock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	return call_core(mtd, mtd_to_snx(mtd)->core.lock, ofs, len);
}

static int snx_mtd_unlock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	return call_core(mtd, mtd_to_snx(mtd)->core.unlock, ofs, len);
}

static int snx_mtd_is_locked(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	return call_core(mtd, mtd_to_snx(mtd)->core.is_locked, ofs, len);
}

/**
 * snx_wrap_locking() - make each of the core's lock operations a request of ours
 * @chip: scanned, and not yet registered
 *
 * If a register is hidden, the MTD gets none of them.
 */
void snx_wrap_locking(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;

	if (snx_check_visible(chip)) {
		mtd->_lock = NULL;
		mtd->_unlock = NULL;
		mtd->_is_locked = NULL;
		return;
	}

	chip->core.lock = mtd->_lock;
	chip->core.unlock = mtd->_unlock;
	chip->core.is_locked = mtd->_is_locked;

	mtd->_lock = snx_mtd_lock;
	mtd->_unlock = snx_mtd_unlock;
	mtd->_is_locked = snx_mtd_is_locked;
}
