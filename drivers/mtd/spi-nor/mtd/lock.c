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

/*
 * Other software can leave bits of which the sources do not say what they protect.
 * No lock is built on a guess, but freeing everything takes no knowledge of the map.
 */
static int check_map(struct snx_chip *chip, bool persistent, bool frees_all)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 live = chip->status.now.live;
	u32 stored = persistent ? chip->status.now.stored : live;
	int ret;

	ret = snx_check_map_in_use(chip, live | stored);
	if (ret)
		return ret;
	if (frees_all || (snx_map_is_clear(layout, live) && snx_map_is_clear(layout, stored)))
		return 0;

	snx_err(chip, "it is not known what the status bits of this %s protect; you can only unlock the whole chip\n",
		chip->part->info.name);
	return -EOPNOTSUPP;
}

/* Find out as much of the stored word as the plan depends on. */
static int learn(struct snx_chip *chip, bool persistent)
{
	u32 bits = snx_lock_bits(chip->part->layout);

	return persistent ? snx_status_learn(chip, bits) : snx_status_learn_burnt(chip, bits);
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
		.declared = chip->declared,
	};
}

static bool protect_alike(const struct snx_part *part, struct snx_words a, struct snx_words b)
{
	return snx_range_equal(snx_decode(part, a.live), snx_decode(part, b.live)) &&
	       snx_range_equal(snx_decode(part, a.stored), snx_decode(part, b.stored));
}

/* With @store, the chip must be known to hold the plan's stored word, even if it seems to. */
static int carry_out(struct snx_chip *chip, struct snx_words plan, bool store)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_change change = { .target = plan, .store = store ? snx_lock_bits(layout) : 0 };
	bool same_ranges = protect_alike(chip->part, plan, chip->status.now);
	int ret;

	/* If SR1 showed in the place of the OTP-mode register, no result could be read. */
	if (!same_ranges && snx_protection_bits(layout) & SNX_OTP_SR_MASK) {
		ret = snx_prove_otp_mode(chip);
		if (ret)
			return ret;
	}

	ret = snx_status_change(chip, change);
	if (ret != -EPERM || !same_ranges)
		return ret;

	/* Frozen registers are no failure if they already protect what the plan would. */
	if (change.store & ~chip->status.learnt)
		snx_warn(chip, "the protection is as asked, but frozen registers hide whether the lock is stored; release WP# or power-cycle the chip, then ask again\n");
	return 0;
}

/* A reset has shown SR1 cleared, where the probe found a lock that may be a stored one. */
static bool is_stored_lock_in_doubt(const struct snx_chip *chip)
{
	const struct snx_status *status = &chip->status;

	return chip->part->layout->rewritable & status->learnt & ~snx_sure_bits(status);
}

static int report_doubtful_bit(struct snx_chip *chip)
{
	snx_err(chip, "that lock needs a one-time bit to be burnt or clear, and a reset does not show which it is; use volatile locks, or power-cycle the chip\n");
	return -EINVAL;
}

static bool has_doubtful_bit(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct snx_status *status = &chip->status;

	return snx_map_bits(layout) & layout->one_time & status->learnt & ~snx_sure_bits(status);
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

/* Whatever the request, the lock then takes in as much of what is declared as it can. */
static void add_declared(const struct snx_chip *chip, struct snx_words *plan)
{
	if (!chip->lift.owner)
		snx_plan_declared(chip->part, &chip->declared, chip->status.found, plan);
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
	ret = check_map(chip, options.persistent, !request.len || puts_back);
	if (ret)
		return ret;

	state = lock_state(chip, options, undo);
	change->before = state.words;
	change->persistent = options.persistent && !is_stored_lock_in_doubt(chip);
	ret = make_plan(&state, request, &change->after);
	if (has_doubtful_bit(chip) &&
	    (ret || (options.persistent && !snx_is_sure_of_range(chip, change->after.stored))))
		return report_doubtful_bit(chip);
	if (ret) {
		explain_refusal(chip, &state, make_plan, request);
		return ret;
	}

	add_declared(chip, &change->after);
	ret = carry_out(chip, change->after, options.persistent);
	if (ret)
		return ret;

	if (!protect_alike(chip->part, change->before, change->after))
		chip->last_unlock.request.len = 0;
	return 0;
}

static int refuse_to_free_declared(struct snx_chip *chip)
{
	snx_err(chip, "that would unlock what keep_protected declares; write it with spi-nor-extra update, or change the declaration and rebind\n");
	return -EPERM;
}

static bool would_free_declared(const struct snx_chip *chip, struct snx_range range)
{
	struct snx_range locked = snx_decode(chip->part, chip->status.now.live);

	return snx_declared_bytes(&chip->declared, snx_range_common(locked, range)) <
	       snx_declared_bytes(&chip->declared, locked);
}

/**
 * snx_protect_exactly() - a whole request: protect one range and nothing else
 * @chip: the chip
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

	ret = snx_begin_with_status(chip);
	if (ret)
		return ret;

	ret = snx_ensure_no_lift(chip);
	if (ret)
		return snx_end(chip, ret);

	/* This -EPERM is not that of frozen registers, which snx_end() would explain. */
	if (would_free_declared(chip, range)) {
		snx_end(chip, 0);
		return refuse_to_free_declared(chip);
	}

	ret = protect(chip, snx_plan_exact, range, options,
		      options.restore ? &chip->last_range : NULL, &change);
	if (!ret && !protect_alike(chip->part, change.before, change.after)) {
		change.request = snx_decode(chip->part, change.before.live);
		chip->last_range = change;
	}
	return snx_end(chip, ret);
}

/* Protect exactly @range during a lift, without touching what is stored if the part allows. */
int snx_protect_meanwhile(struct snx_chip *chip, struct snx_range range)
{
	struct snx_lock_options options = { .persistent = !chip->part->layout->transient };
	struct snx_undo change;

	return protect(chip, snx_plan_exact, range, options, NULL, &change);
}

static void warn_if_more_was_freed(struct snx_chip *chip, const struct snx_undo *unlock)
{
	struct snx_range locked = snx_decode(chip->part, unlock->before.live);
	struct snx_range kept = snx_decode(chip->part, unlock->after.live);

	if (kept.len + snx_range_overlap(locked, unlock->request) < locked.len)
		snx_warn(chip, "unlocking 0x%06x+0x%x freed more than that: 0x%06x+0x%x stays protected; lock the same range to restore the rest\n",
			 unlock->request.start, unlock->request.len, kept.start, kept.len);
}

/* With a one-time bit in doubt, the stored lock may lie at the other end of the chip. */
static bool unlock_rests_on_doubt(const struct snx_chip *chip, const struct snx_undo *unlock)
{
	const struct snx_part *part = chip->part;
	u32 stored = unlock->before.stored;
	struct snx_range other = snx_decode(part, stored & snx_sure_bits(&chip->status));

	if (!unlock->persistent || unlock->request.len == part->size)
		return false;
	return has_doubtful_bit(chip) && !snx_is_sure_of_range(chip, stored) &&
	       (unlock->after.stored != stored || snx_range_overlap(other, unlock->request));
}

static int unlock_range(struct snx_chip *chip, struct snx_range request)
{
	struct snx_lock_options options = snx_usual_lock_options(chip);
	const struct snx_part *part = chip->part;
	const struct snx_words *now = &chip->status.now;
	bool whole = request.len == part->size;
	/* A stored lock can be hidden, but tools that unlock block by block are spared a reset. */
	bool thorough = whole || snx_range_overlap(snx_decode(part, now->live), request);
	struct snx_lock_state state;
	struct snx_undo unlock;
	bool store, in_doubt;
	int ret;

	if (thorough) {
		ret = learn(chip, options.persistent);
		if (ret)
			return ret;
	}

	/* What is free already needs no map. */
	if (!snx_map_is_clear(part->layout, now->live) && !whole &&
	    !snx_is_protected(chip, request))
		return 0;

	ret = check_map(chip, options.persistent, whole);
	if (ret)
		return ret;

	state = lock_state(chip, options, NULL);
	unlock = (struct snx_undo){ request, *now, snx_plan_unlock(&state, request),
				    options.persistent };
	if (unlock_rests_on_doubt(chip, &unlock))
		return report_doubtful_bit(chip);
	add_declared(chip, &unlock.after);

	/* The core can unlock at every probe, which is not to cost a write on a mere chance. */
	in_doubt = is_stored_lock_in_doubt(chip);
	store = thorough && options.persistent && (chip->registered || in_doubt);
	ret = carry_out(chip, unlock.after, store);
	if (ret)
		return ret;

	if (store && in_doubt && !whole)
		snx_warn(chip, "a reset does not show what this chip stores, so the unlock may have freed more than was asked after the next power cycle; lock again what is to stay protected\n");
	if (!protect_alike(part, unlock.before, unlock.after)) {
		chip->last_unlock = unlock;
		chip->last_unlock.persistent &= !in_doubt;
		warn_if_more_was_freed(chip, &unlock);
	}

	/* A lock must not take back bits that may protect less than it is asked to. */
	if (!snx_map_is_clear(part->layout, unlock.before.live) ||
	    !snx_map_is_clear(part->layout, unlock.before.stored))
		chip->last_unlock.request.len = 0;
	return 0;
}

static int snx_lock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct snx_undo change;

	return snx_ensure_no_lift(chip) ?:
	       protect(chip, snx_plan_lock, (struct snx_range){ ofs, len },
		       snx_usual_lock_options(chip), &chip->last_unlock, &change);
}

static int snx_unlock(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);
	struct snx_range request = { ofs, len };
	u32 lifted = chip->lift.before;
	int ret;

	ret = snx_end_orphaned_lift(chip);
	if (ret)
		return ret;

	/* An updater that unlocks its own free blocks need not wait for another's lift. */
	if (chip->lift.owner && !snx_range_overlap(snx_decode(chip->part, lifted), request) &&
	    !snx_protected_bytes(chip, request))
		return 0;

	return snx_ensure_no_lift(chip) ?: unlock_range(chip, request);
}

/**
 * snx_unlock_undeclared() - unlock at the probe, if MTD_SPI_NOR_SWP_DISABLE asks for that
 * @chip: a ready chip
 *
 * As in the core, a failure does not stop the probe.
 */
void snx_unlock_undeclared(struct snx_chip *chip)
{
	const struct snx_declared *declared = &chip->declared;
	u32 start = 0, end;
	unsigned int i;

	if (!IS_ENABLED(CONFIG_MTD_SPI_NOR_SWP_DISABLE) ||
	    snx_check_visible(chip, snx_protection_bits(chip->part->layout)))
		return;

	for (i = 0; i <= declared->count; i++) {
		end = i < declared->count ? declared->ranges[i].start : chip->part->size;
		if (start < end && unlock_range(chip, (struct snx_range){ start, end - start }))
			return;
		if (i < declared->count)
			start = snx_range_end(declared->ranges[i]);
	}
}

/* The core's only call of this comes before the partitions are known, so it may have to wait. */
static int snx_unlock_at_probe(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);

	if (!chip->declared.expected)
		snx_unlock_undeclared(chip);
	return 0;
}

static int snx_is_locked(struct spi_nor *nor, loff_t ofs, u64 len)
{
	struct snx_chip *chip = nor_to_snx(nor);

	return snx_check_map_in_use(chip, chip->status.now.live) ?:
	       snx_protected_bytes(chip, (struct snx_range){ ofs, len }) == len;
}

const struct spi_nor_locking_ops snx_locking_ops = {
	.lock = snx_lock,
	.unlock = snx_unlock_at_probe,
	.is_locked = snx_is_locked,
};

/* The core's own MTD operations would reach these through memory that goes with the binding. */
static int run_request(struct mtd_info *mtd, int (*op)(struct spi_nor *nor, loff_t ofs, u64 len),
		       loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);

	return snx_begin_with_status(chip) ?: snx_end(chip, op(&chip->nor, ofs, len));
}

static int snx_mtd_lock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	return run_request(mtd, snx_lock, ofs, len);
}

static int snx_mtd_unlock(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	struct snx_chip *chip = mtd_to_snx(mtd);
	bool is_declared;

	mutex_lock(&chip->request);
	is_declared = snx_declared_bytes(&chip->declared, (struct snx_range){ ofs, len });
	mutex_unlock(&chip->request);

	return is_declared ? refuse_to_free_declared(chip) : run_request(mtd, snx_unlock, ofs, len);
}

static int snx_mtd_is_locked(struct mtd_info *mtd, loff_t ofs, u64 len)
{
	return run_request(mtd, snx_is_locked, ofs, len);
}

/* Give the MTD its lock operations, unless a bus monitor hides a register that they need. */
void snx_offer_locks(struct snx_chip *chip)
{
	struct mtd_info *mtd = &chip->nor.mtd;
	bool hidden = snx_check_visible(chip, snx_protection_bits(chip->part->layout));

	mtd->_lock = hidden ? NULL : snx_mtd_lock;
	mtd->_unlock = hidden ? NULL : snx_mtd_unlock;
	mtd->_is_locked = hidden ? NULL : snx_mtd_is_locked;
}
