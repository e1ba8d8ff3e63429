// SPDX-License-Identifier: GPL-2.0
/*
 * Which way this chip goes where the datasheets leave a choice, for a user's report.
 * Nothing in the driver rests on these answers, and no test stores anything. Each
 * has the name of the simulator's option, and returns an &enum snx_outcome or an errno.
 */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "status.h"

static void answer(void *result, bool yes)
{
	*(enum snx_proof *)result = yes ? SNX_PROVEN : SNX_DISPROVEN;
}

static int reserved_ones(struct snx_chip *chip, void *result)
{
	u32 bits = snx_own_reserved_bits(chip->part->layout, chip->status.raw);

	if (bits & ~chip->status.hidden)
		answer(result, chip->status.raw & bits & ~chip->status.hidden);
	return 0;
}

static int reserved_shows_sr1(struct snx_chip *chip, void *result)
{
	u32 reserved = BIT(__ffs(chip->part->layout->reserved & SNX_OTP_SR_MASK));
	u32 before = chip->status.raw;
	int ret;

	/* A bit that is always 1 would hide it. */
	ret = snx_flip_volatile(chip, SNX_SR1(snx_byte_of(reserved, SNX_REG_OTP)));
	if (!ret && !(before & chip->status.raw & reserved))
		answer(result, (before ^ chip->status.raw) & reserved);
	return ret;
}

static int read_after_one_wrdi(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len)
{
	return snx_command(chip, chip->part->otp.enter) ?: snx_command(chip, SPINOR_OP_WREN) ?:
	       snx_command(chip, SPINOR_OP_WRDI) ?: snx_read_register(chip, opcode, buf) ?:
	       snx_write_disable(chip);
}

static int wrdi_one_step(struct snx_chip *chip, void *result)
{
	u8 value;
	int ret;

	ret = snx_otp_register_differs(chip) ? 0 : snx_flip_volatile(chip, SNX_SR1(SR_BP1));
	if (ret || !snx_otp_register_differs(chip))
		return ret;

	ret = snx_prepare_to_write(chip) ?:
	      snx_read_twice_with(chip, read_after_one_wrdi, SPINOR_OP_RDSR, 0, &value, 1);
	if (!ret)
		answer(result, value == snx_byte_of(chip->status.raw, SNX_REG_OTP));
	return ret;
}

/* The first reset is there so that the marker does not get its stored value. */
static int reset_keeps(struct snx_chip *chip, u32 marker, void *result)
{
	const struct snx_words *now = &chip->status.now;
	u32 flipped;
	int ret;

	ret = snx_prepare_to_reset(chip) ?: snx_reset_registers(chip);
	if (ret || now->live & marker & chip->part->layout->one_time)
		return ret;

	ret = snx_flip_volatile(chip, marker);
	if (ret)
		return ret;

	flipped = now->live;
	ret = snx_reset_registers(chip);
	answer(result, !((flipped ^ now->live) & marker));
	return ret;
}

static int reset_keeps_otp_sr(struct snx_chip *chip, void *result)
{
	return reset_keeps(chip, chip->part->layout->boot_sector, result);
}

static int reset_keeps_sr3(struct snx_chip *chip, void *result)
{
	return reset_keeps(chip, chip->part->layout->reset_pin, result);
}

static int reset_clears_sr1(struct snx_chip *chip, void *result)
{
	const struct snx_status *status = &chip->status;
	u32 bits = chip->part->layout->reset_may_clear;
	int ret;

	ret = snx_prepare_to_reset(chip) ?: snx_reset_registers(chip);
	if (!ret && status->now.stored & status->known & bits)
		answer(result, !(status->now.live & bits));
	return ret;
}

/* Return: whether @bit stays set in spite of volatile writes, on registers that are not frozen. */
static int stays_set(struct snx_chip *chip, u32 bit, bool *stays)
{
	int ret;

	ret = snx_prepare_to_reset(chip);
	if (ret)
		return ret;

	ret = snx_write_volatile_bits(chip, bit, chip->status.now.live & ~bit);
	*stays = chip->status.now.live & bit;
	return min(ret, 0);
}

static int volatile_clears(struct snx_chip *chip, void *result)
{
	const struct snx_layout *layout = chip->part->layout;
	u32 burnt = chip->status.now.stored & chip->status.known & layout->one_time;
	bool stays;
	int ret;

	burnt &= layout->transient & ~snx_otp_lock_bits(layout);
	if (!burnt || chip->status.now.live & snx_unsendable_bits(layout))
		return 0;

	ret = stays_set(chip, BIT(__ffs(burnt)), &stays);
	if (!ret)
		answer(result, !stays);
	return ret;
}

static int qe_fixed(struct snx_chip *chip, void *result)
{
	u32 qe = chip->part->layout->quad_enable;
	bool stays = false;
	int ret;

	ret = chip->status.now.live & qe ? stays_set(chip, qe, &stays) : 0;
	if (!ret)
		answer(result, stays);
	return ret;
}

static int sr2_clears_sr3(struct snx_chip *chip, void *result)
{
	u32 marker = chip->part->layout->reset_pin;
	struct snx_status_write write = { SNX_SR2_MASK, chip->status.now.live };
	int ret;

	ret = snx_prepare_to_reset(chip) ?:
	      snx_write_volatile_bits(chip, marker, write.word | marker) ?:
	      snx_send_status(chip, &write);
	if (!ret)
		answer(result, !(chip->status.now.live & marker));
	return ret;
}

static int sfdp_in_otp(struct snx_chip *chip, void *result)
{
	int ret;

	if (!chip->nor.mtd._read_user_prot_reg)
		return 0;

	ret = snx_read_at(chip, chip->part->otp.read, 0, chip->io, 4);
	answer(result, !memcmp(chip->io, "SFDP", 4));
	return ret;
}

static int blank_id(struct snx_chip *chip, void *result)
{
	*(enum snx_proof *)result = chip->learnt.blank_id;
	return 0;
}

/* One silent fault can mislead a test, so its answer counts only if it comes twice. */
static int run_twice(struct snx_chip *chip, int (*test)(struct snx_chip *chip, void *result),
		     enum snx_proof *result)
{
	enum snx_proof second = SNX_UNTESTED;
	int ret;

	*result = SNX_UNTESTED;
	ret = snx_status_experiment(chip, test, result) ?:
	      snx_status_experiment(chip, test, &second);
	if (ret || *result != second)
		*result = SNX_UNTESTED;
	return ret == -EPERM ? 0 : ret;
}

/**
 * snx_list_behaviours() - test the chip, and print a line for each behaviour
 * @chip: the chip
 * @buf: sysfs's
 *
 * Return: the length, or an errno.
 */
ssize_t snx_list_behaviours(struct snx_chip *chip, char *buf)
{
	static const char * const words[] = {
		[SNX_UNTESTED] = "unknown", [SNX_PROVEN] = "yes", [SNX_DISPROVEN] = "no",
	};
	const struct snx_layout *layout = chip->part->layout;
	bool has_otp_mode = chip->part->otp.enter;
	const struct {
		const char *name;
		int (*test)(struct snx_chip *chip, void *result);
		bool applies;
	} tests[] = {
		{ "reserved-ones", reserved_ones, layout->reserved },
		{ "reserved-shows-sr1", reserved_shows_sr1, layout->reserved & SNX_OTP_SR_MASK },
		{ "wrdi-one-step", wrdi_one_step, has_otp_mode },
		{ "reset-keeps-otp-sr", reset_keeps_otp_sr, layout->boot_sector },
		{ "volatile-clears", volatile_clears, layout->boot_sector },
		{ "reset-clears-sr1", reset_clears_sr1, layout->reset_may_clear },
		{ "sfdp-in-otp", sfdp_in_otp, !has_otp_mode },
		{ "reset-keeps-sr3", reset_keeps_sr3, !has_otp_mode },
		{ "sr2-clears-sr3", sr2_clears_sr3, !has_otp_mode },
		{ "qe-fixed", qe_fixed, !has_otp_mode },
		{ "blank-id", blank_id, chip->part->unique_id.len },
	};
	enum snx_proof result;
	int i, len = 0, ret;

	ret = snx_prove_otp_mode(chip) ?: snx_status_learn_burnt(chip, snx_map_bits(layout));
	for (i = 0; i < ARRAY_SIZE(tests) && !ret; i++) {
		if (!tests[i].applies)
			continue;

		ret = run_twice(chip, tests[i].test, &result);
		len += sysfs_emit_at(buf, len, "%s %s\n", tests[i].name, words[result]);
	}
	return ret ?: len;
}
