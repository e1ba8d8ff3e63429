// SPDX-License-Identifier: GPL-2.0
/* The key=value options, shared by module parameter, device tree and debugfs. */
#define pr_fmt(fmt) "spi-nor-sim: " fmt

#include <linux/bitmap.h>
#include <linux/firmware.h>
#include <linux/log2.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "bus.h"
#include "command.h"
#include "controller.h"

/* Where the busy and suspended start states work. */
#define START_JOB_ADDRESS	SZ_64K

struct number_option {
	const char *key;
	size_t offset;
	u32 least, most;
	bool at_creation;
};

#define NUMBER(key, member, ...) { key, offsetof(struct sim_settings, member), __VA_ARGS__ }

static const struct number_option number_options[] = {
	NUMBER("tx", tx, 1, 4, true),
	NUMBER("rx", rx, 1, 4, true),
	NUMBER("hz", hz, 100000, 200000000, true),
	NUMBER("max-transfer", max_transfer, 16, SZ_16M, true),
	NUMBER("plain", plain, 0, 1, true),
	NUMBER("partitions", partitions, 0, 1, true),
	NUMBER("router", router, 0, SIM_ROUTER_READ_ONLY, true),
	NUMBER("overhead-ns", overhead_ns, 0, 100000000),
	NUMBER("monitor", monitor, 0, 2),
	NUMBER("stops-clocks", stops_clocks, 0, 1),
	NUMBER("window-offset", window_offset, 0, SZ_16M),
	NUMBER("window-closed", window_closed, 0, 1),
	NUMBER("wel-stays", wel_stays, 0, 1),
	NUMBER("wp", wp, 0, 1),
	NUMBER("pull", pull, 0, 1),
	NUMBER("bus-hold", bus_hold, 0, 2),
	NUMBER("power-up-delay", power_up_delay, 0, 1),
	NUMBER("busy", busy, 0, 100000),
	NUMBER("jitter", jitter, 0, 90),
	NUMBER("wel-sticks", wel_sticks, 0, 1),
	NUMBER("volatile-clears", volatile_clears, 0, 1),
	NUMBER("nv-reloads", nv_reloads, 0, 1),
	NUMBER("volatile-srp1", volatile_srp1, 0, 1),
	NUMBER("sr3-protected", sr3_protected, 0, 1),
	NUMBER("drops-second-byte", drops_second_byte, 0, 1),
	NUMBER("id-repeats", id_repeats, 0, 1),
	NUMBER("otp-sr-aliases", otp_sr_aliases, 0, 1),
	NUMBER("sr2-clears-sr3", sr2_clears_sr3, 0, 1),
	NUMBER("no-srp1", no_srp1, 0, 1),
	NUMBER("sr3-low-bits", sr3_low_bits, 0, 1),
	NUMBER("late-stored", late_stored, 0, 1),
	NUMBER("early-wel", early_wel, 0, 1),
	NUMBER("ppb-freezes-all", ppb_freezes_all, 0, 1),
	NUMBER("reset-keeps-sr3", reset_keeps_sr3, 0, 1),
	NUMBER("qe-fixed", qe_fixed, 0, 1),
	NUMBER("reserved-ones", reserved_ones, 0, 1),
	NUMBER("volatile-lb-burns", volatile_lb_burns, 0, 1),
	NUMBER("lock-down-stays", lock_down_stays, 0, 1),
	NUMBER("quad-aligned", quad_aligned, 0, 1),
	NUMBER("unlisted-is-all", unlisted_is_all, 0, 1),
	NUMBER("sfdp-in-otp", sfdp_in_otp, 0, SIM_FINDS_ZEROES),
	NUMBER("tb-protects-lower", tb_protects_lower, 0, 1),
	NUMBER("ebl-other-end", ebl_other_end, 0, 1),
	NUMBER("reserved-shows-sr1", reserved_shows_sr1, 0, 1),
	NUMBER("wrdi-one-step", wrdi_one_step, 0, 1),
	NUMBER("reset-keeps-otp-sr", reset_keeps_otp_sr, 0, 1),
	NUMBER("reset-clears-sr1", reset_clears_sr1, 0, 1),
	NUMBER("volatile-ppb-burns", volatile_ppb_burns, 0, 1),
	NUMBER("blank-id", blank_id, 0, SIM_ID_ZEROES),
	NUMBER("otp-needs-unlock", otp_needs_unlock, 0, 1),
	NUMBER("deaf-at-power-up", deaf_at_power_up, 0, 1),
	NUMBER("volatile-enable-stays", volatile_enable_stays, 0, 1),
	NUMBER("no-id-in-otp", no_id_in_otp, 0, 1),
	NUMBER("no-id-in-suspend", no_id_in_suspend, 0, 1),
	NUMBER("sr3-latency", sr3_latency, 0, 1),
	NUMBER("slow-resume", slow_resume, 0, 1),
	NUMBER("enter-clears-wel", enter_clears_wel, 0, 1),
	NUMBER("loses", loses, 0, U32_MAX),
	NUMBER("high-lines", high_lines, 0, SIM_ALL_LINES),
	NUMBER("stuck", stuck, 0, 1),
	NUMBER("ignore", ignore, 0, 255),
	NUMBER("fail-op", fail_op, 0, U32_MAX),
	NUMBER("fail-after-op", fail_after_op, 0, U32_MAX),
	NUMBER("errno", fail_errno, 1, MAX_ERRNO),
	NUMBER("cut-op", cut_op, 0, U32_MAX),
	NUMBER("fail-job", fail_job, 0, U32_MAX),
	NUMBER("cut-job", cut_job, 0, U32_MAX),
	NUMBER("dip", dip, 0, 1),
};

/*
 * Every option is taken twice: once to check it, and, if all were good, once
 * to act on it.
 */
struct option {
	struct spi_nor_sim *sim;
	struct device *dev;	/* only while the chip is being made */
	struct sim_settings *settings;	/* a copy, until it is time to act */
	const char *key;
	const char *value;
	bool act;
};

static bool is(const char *text, const char *word)
{
	return !strcasecmp(text, word);
}

static int set_number(const struct option *option, const struct number_option *number)
{
	u32 value;

	if (kstrtou32(option->value, 0, &value) || value < number->least || value > number->most ||
	    (number->most == 4 && value == 3) || (number->at_creation && !option->dev))
		return -EINVAL;

	*(u32 *)((void *)option->settings + number->offset) = value;
	return 0;
}

static int set_register(const struct option *option)
{
	static const char * const names[] = { "sr1", "sr2", "sr3", "otp-sr" };
	size_t live_only = str_has_prefix(option->key, "live-");
	int index = match_string(names, ARRAY_SIZE(names), option->key + live_only);
	struct spi_nor_sim *sim = option->sim;
	struct sim_register_bits bits;
	u8 value, kept;

	if (index < 0 || kstrtou8(option->value, 0, &value))
		return -EINVAL;

	bits = sim_bits_of(sim->model, option->settings, index);
	kept = bits.rewritable | bits.one_time | bits.reserved | bits.fixed;
	if (value & ~(kept | bits.transient))
		return -EINVAL;
	if (!option->act)
		return 0;

	sim->state.live[index] = value;
	if (live_only) {
		sim->volatile_registers |= BIT(index);
	} else {
		sim->state.stored[index] = (bits.initial & ~kept) | (value & kept);
		sim->volatile_registers &= ~BIT(index);
	}
	return 0;
}

static void start_in_job(struct spi_nor_sim *sim, enum sim_job_kind kind, bool suspended)
{
	/* On a slow host, a fill before this option can outlast the job. */
	sim->now = ktime_get();
	memset(sim->running.data, 0, SIM_PAGE);
	sim->state.write_enabled = true;
	sim_start_job(sim, kind, sim->memory.array + START_JOB_ADDRESS, START_JOB_ADDRESS,
		      kind == SIM_PROGRAM ? SIM_PAGE : SZ_64K);
	if (suspended) {
		sim->suspend_at = sim->now;
		sim_park_job(sim);
	}
}

static int set_state(const struct option *option)
{
	struct spi_nor_sim *sim = option->sim;
	enum sim_family family = sim->model->family;
	const char *value = option->value;
	bool act = option->act;

	if (is(value, "asleep")) {
		sim->state.asleep |= act;
	} else if (is(value, "ultra-deep") && sim_has(sim, SIM_XMC_C_SERIES)) {
		sim->state.asleep |= act;
		sim->ultra_deep |= act;
	} else if (is(value, "blocks-unlocked") && sim_has(sim, SIM_HAS_BLOCK_LOCKS)) {
		if (act)
			bitmap_fill(sim->unlocked, SIM_MOST_SECTORS);
	} else if (is(value, "qpi") && (family == SIM_EON || sim_has(sim, SIM_HAS_QPI))) {
		sim->state.qpi |= act;
	} else if (is(value, "otp") && family == SIM_EON) {
		sim->state.otp_mode |= act;
	} else if ((is(value, "continuous") && family != SIM_BASIC) ||
		   (is(value, "continuous-dual") && family == SIM_XMC)) {
		if (act)
			sim->continuing = sim_find_command(sim, strchr(value, '-') ? 0xbb : 0xeb);
	} else if (is(value, "busy")) {
		if (act)
			start_in_job(sim, SIM_ERASE_64K, false);
	} else if (is(value, "programming")) {
		if (act)
			start_in_job(sim, SIM_PROGRAM, false);
	} else if (is(value, "erase-suspended") && sim_has(sim, SIM_HAS_SUSPEND)) {
		if (act)
			start_in_job(sim, SIM_ERASE_64K, true);
	} else if (is(value, "program-suspended") && sim_has(sim, SIM_HAS_SUSPEND)) {
		if (act)
			start_in_job(sim, SIM_PROGRAM, true);
	} else {
		return -EINVAL;
	}
	return 0;
}

static int set_power(const struct option *option)
{
	bool on = is(option->value, "on"), off = is(option->value, "off");

	if (!on && !off && !is(option->value, "cycle"))
		return -EINVAL;

	if (option->act && !on)
		sim_set_power(option->sim, false);
	if (option->act && !off)
		sim_set_power(option->sim, true);
	return 0;
}

static int set_wrap(const struct option *option)
{
	u8 wrap;

	if (kstrtou8(option->value, 0, &wrap) || !is_power_of_2(wrap) || wrap < 8 || wrap > 64)
		return -EINVAL;

	if (option->act)
		option->sim->state.wrap = wrap;
	return 0;
}

static int set_seed(const struct option *option)
{
	u32 seed;

	if (kstrtou32(option->value, 0, &seed))
		return -EINVAL;

	if (option->act)
		prandom_seed_state(&option->sim->random, seed);
	return 0;
}

static int fill_array(const struct option *option)
{
	struct spi_nor_sim *sim = option->sim;
	bool random = is(option->value, "random");
	u8 byte = 0;

	if (!random && kstrtou8(option->value, 0, &byte))
		return -EINVAL;

	if (option->act && random)
		prandom_bytes_state(&sim->random, sim->memory.array, sim->model->size);
	else if (option->act)
		memset(sim->memory.array, byte, sim->model->size);
	return 0;
}

static int load_image(const struct option *option)
{
	const struct firmware *image;
	int ret = 0;

	if (!option->dev || request_firmware_direct(&image, option->value, option->dev))
		return -EINVAL;

	if (image->size > option->sim->model->size)
		ret = -EINVAL;
	else if (option->act)
		memcpy(option->sim->memory.array, image->data, image->size);
	release_firmware(image);
	return ret;
}

static int set_sfdp_form(const struct option *option)
{
	struct spi_nor_sim *sim = option->sim;
	const struct sim_sfdp_form *form = sim->model->sfdp_forms;

	while (form && form->name && !is(option->value, form->name))
		form++;
	if (!form || !form->name)
		return -EINVAL;

	if (option->act) {
		memset(sim->sfdp, 0xff, sizeof(sim->sfdp));
		form->fill(sim->sfdp, sim->model->size);
	}
	return 0;
}

static int set_modalias(const struct option *option)
{
	if (!option->dev || strscpy(option->sim->modalias, option->value, SPI_NAME_SIZE) <= 0)
		return -EINVAL;
	return 0;
}

static int set_type(const struct option *option)
{
	if (!option->dev || strscpy(option->sim->type, option->value, SPI_NAME_SIZE) <= 0)
		return -EINVAL;
	return 0;
}

static int set_controller(const struct option *option)
{
	const struct sim_controller *controller = sim_find_controller(option->value);

	if (!option->dev || !controller)
		return -EINVAL;

	option->sim->controller = controller;
	return 0;
}

static int set_cell(const struct option *option, u32 *setting)
{
	u32 address;

	if (is(option->value, "none"))
		address = SIM_NOT_WORN;
	else if (kstrtou32(option->value, 0, &address) || address >= option->sim->model->size)
		return -EINVAL;

	*setting = address;
	return 0;
}

static int set_worn(const struct option *option)
{
	return set_cell(option, &option->settings->worn);
}

static int set_stubborn(const struct option *option)
{
	return set_cell(option, &option->settings->stubborn);
}

/* Each use adds a fault, so that several can be pending. A count of 0 ends those of its kind. */
static int add_silent_fault(const struct option *option, enum sim_silent_kind kind)
{
	struct sim_silent_fault *faults = option->settings->silent;
	struct sim_silent_fault added = { .kind = kind };
	char text[24], *bit = text;
	unsigned int i;

	if (strscpy(text, option->value, sizeof(text)) < 0 ||
	    kstrtou32(strsep(&bit, "."), 0, &added.countdown))
		return -EINVAL;
	if (bit && (kind != SIM_FLIP || kstrtou32(bit, 0, &added.bit)))
		return -EINVAL;

	for (i = 0; i < SIM_SILENT_FAULTS; i++) {
		if (!added.countdown && faults[i].kind == kind) {
			faults[i].countdown = 0;
		} else if (added.countdown && !faults[i].countdown) {
			faults[i] = added;
			return 0;
		}
	}
	return added.countdown ? -EINVAL : 0;
}

static int add_miss(const struct option *option)
{
	return add_silent_fault(option, SIM_MISS);
}

static int add_dip(const struct option *option)
{
	return add_silent_fault(option, SIM_DIP);
}

static int add_flip(const struct option *option)
{
	return add_silent_fault(option, SIM_FLIP);
}

static int clear_counters(const struct option *option)
{
	if (!is(option->value, "clear"))
		return -EINVAL;

	if (option->act)
		memset(&option->sim->counters, 0, sizeof(option->sim->counters));
	return 0;
}

static const struct {
	const char *key;
	int (*take)(const struct option *option);
} word_options[] = {
	{ "controller", set_controller },
	{ "counters", clear_counters },
	{ "dip-op", add_dip },
	{ "fill", fill_array },
	{ "flip-op", add_flip },
	{ "image", load_image },
	{ "miss-op", add_miss },
	{ "modalias", set_modalias },
	{ "power", set_power },
	{ "seed", set_seed },
	{ "sfdp", set_sfdp_form },
	{ "state", set_state },
	{ "stubborn", set_stubborn },
	{ "type", set_type },
	{ "worn", set_worn },
	{ "wrap", set_wrap },
};

static int take_option(const struct option *option)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(number_options); i++)
		if (is(option->key, number_options[i].key))
			return set_number(option, &number_options[i]);
	for (i = 0; i < ARRAY_SIZE(word_options); i++)
		if (is(option->key, word_options[i].key))
			return word_options[i].take(option);
	return set_register(option);
}

static int take_options(struct option *option, const char *options)
{
	char *copy = kstrdup(options, GFP_KERNEL), *rest = copy, *word;
	int ret = 0;

	if (!copy)
		return -ENOMEM;

	while (!ret && (word = strsep(&rest, ": \t\r\n"))) {
		char *key = strsep(&word, "=");

		if (!*key && !word)
			continue;

		string_lower(key, key);
		option->key = key;
		option->value = word ?: "1";
		ret = take_option(option);
		if (ret)
			pr_err_ratelimited("%s cannot take %.32s=%.32s; see Documentation/simulator.md\n",
					   option->sim->model->name, key, option->value);
	}
	kfree(copy);
	return ret;
}

/**
 * sim_apply_options() - act on a list of options, from left to right
 * @sim: the chip
 * @dev: the controller's parent while the chip is being made, else NULL
 * @options: key=value pairs between colons or blanks
 *
 * Return: 0, or an errno with nothing changed.
 */
int sim_apply_options(struct spi_nor_sim *sim, struct device *dev, const char *options)
{
	struct sim_settings trial = sim->settings;
	struct option option = { .sim = sim, .dev = dev, .settings = &trial };
	int ret;

	ret = take_options(&option, options);
	if (ret)
		return ret;

	mutex_lock(&sim->lock);
	sim_catch_up(sim);
	option.settings = &sim->settings;
	option.act = true;
	ret = take_options(&option, options);
	sim_set_fixed_bits(sim);
	mutex_unlock(&sim->lock);
	return ret;
}
