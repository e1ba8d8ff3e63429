// SPDX-License-Identifier: GPL-2.0
/* The fixture's life, and the view of its chip from below. */
#include <linux/module.h>
#include <linux/vmalloc.h>

#include "board.h"

static unsigned int effort = SLOW_MACHINE ? 10 : 100;
module_param(effort, uint, 0444);
MODULE_PARM_DESC(effort, "Length of the seeded runs in percent, for slow machines");

static bool erase_suspend;
module_param(erase_suspend, bool, 0444);
MODULE_PARM_DESC(erase_suspend, "Run every test with erase suspend switched on");

static char *verify = "standard";
module_param(verify, charp, 0444);
MODULE_PARM_DESC(verify, "Run every test at this verify level");

unsigned int rounds(unsigned int full)
{
	return DIV_ROUND_UP(full * effort, 100);
}

u32 random_below(struct board *b, u32 limit)
{
	return prandom_u32_state(&b->random) % limit;
}

void check_that(struct board *b, s64 left, const char *op, s64 right, const char *text,
		const char *file, int line)
{
	bool holds = left == right ? strchr(op, '=') : strchr(op, left < right ? '<' : '>');

	KUNIT_ASSERT_TRUE_MSG(b->test, holds,
			      "%s:%d: %s is %lld (%#llx), not %s %lld (%#llx); %s; %s",
			      kbasename(file), line, text, left, left, op, right, right,
			      b->options, b->step);
}

void board_step(struct board *b, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(b->step, sizeof(b->step), format, args);
	va_end(args);
}

const struct spi_nor_sim_state *board_state(struct board *b)
{
	spi_nor_sim_inspect(b->sim, &b->state, NULL);
	return &b->state;
}

const struct spi_nor_sim_counters *board_counters(struct board *b)
{
	spi_nor_sim_inspect(b->sim, NULL, &b->counters);
	return &b->counters;
}

void board_clear_counters(struct board *b)
{
	const struct spi_nor_sim_counters *seen = board_counters(b);

	if (seen->violations != b->violations || seen->burnt != b->burnt ||
	    seen->aborted != b->aborted)
		KUNIT_FAIL(b->test, "%u violations, %u burnt, %u aborted, not %u, %u, %u; %s; %s",
			   seen->violations, seen->burnt, seen->aborted, b->violations, b->burnt,
			   b->aborted, b->options, b->step);

	spi_nor_sim_control(b->sim, "counters=clear");
	b->violations = 0;
	b->burnt = 0;
	b->aborted = 0;
}

static void remove_chip(struct board *b)
{
	if (!b->sim)
		return;

	board_unbind(b);
	board_clear_counters(b);
	spi_nor_sim_destroy(b->sim);
	b->sim = NULL;
}

int board_init(struct kunit *test)
{
	struct board *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);

	if (!b)
		return -ENOMEM;

	test->priv = b;
	b->test = test;
	b->part = test->param_value;
	b->erase_suspend = erase_suspend;
	b->data = kunit_kmalloc(test, BUFFER_SIZE, GFP_KERNEL);
	b->buffer = kunit_kmalloc(test, BUFFER_SIZE, GFP_KERNEL);
	/* sysfs_emit() insists on an aligned page. */
	b->text = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);
	if (!b->data || !b->buffer || !b->text)
		return -ENOMEM;

	prandom_seed_state(&b->random, 1);
	prandom_bytes_state(&b->random, b->data, BUFFER_SIZE);
	board_set_verify(b, verify);
	board_set_parameter(b, "siblings", "all");
	return 0;
}

void board_exit(struct kunit *test)
{
	static const char * const parameters[] = {
		"allow_permanent", "erase_size", "erase_suspend", "no_wp", "quad_program",
		"quad_wp", "volatile_locks",
	};
	struct board *b = test->priv;
	int i;

	if (!b)
		return;

	remove_chip(b);
	vfree(b->copy);
	for (i = 0; i < ARRAY_SIZE(parameters); i++)
		board_set_parameter(b, parameters[i], "0");
	board_set_verify(b, "standard");
	board_set_parameter(b, "siblings", "");
	board_set_parameter(b, "keep_protected", "");
}

/* A new chip of @b->part, on which no driver probes unless the options name a modalias. */
void board_fit(struct board *b, const char *format, ...)
{
	struct spi_nor_sim *sim;
	va_list args;
	int len;

	remove_chip(b);
	len = snprintf(b->options, sizeof(b->options), "%s:modalias=none:", b->part->name);
	va_start(args, format);
	len += vsnprintf(b->options + len, sizeof(b->options) - len, format, args);
	va_end(args);
	CHECK_THAT(b, len, <, sizeof(b->options));

	sim = spi_nor_sim_create(b->options);
	CHECK_OK(b, PTR_ERR_OR_ZERO(sim));
	b->sim = sim;
	b->spi = spi_nor_sim_device(sim);
	b->cells = spi_nor_sim_memory(sim);
}

void board_control(struct board *b, const char *format, ...)
{
	char options[128];
	va_list args;

	va_start(args, format);
	vsnprintf(options, sizeof(options), format, args);
	va_end(args);
	CHECK_OK(b, spi_nor_sim_control(b->sim, options));
}

/* As a boot loader would have stored it. */
void board_set_status(struct board *b, u32 word)
{
	board_control(b, "sr1=%u:sr2=%u:sr3=%u:otp-sr=%u", word & 0xff, word >> 8 & 0xff,
		      word >> 16 & 0xff, word >> 24);
}

/* The driver cannot know of this, so it is the test that waits until the chip takes writes. */
void board_cycle_power(struct board *b)
{
	board_control(b, "power=cycle");
	fsleep(10000);
}

/* Much quicker than a new chip: unbind, and give this one new registers. */
void board_reset(struct board *b, u32 word)
{
	board_unbind(b);
	board_clear_counters(b);
	board_set_status(b, word);
	board_control(b, "power=cycle");
}

static u32 word_of(const u8 *registers)
{
	return registers[0] | registers[1] << 8 | registers[2] << 16 | (u32)registers[3] << 24;
}

u32 board_live(struct board *b)
{
	return word_of(board_state(b)->live);
}

u32 board_stored(struct board *b)
{
	return word_of(board_state(b)->stored);
}

static bool word_protects(struct board *b, u32 word, u32 start, u32 len)
{
	return same_span(protected_by(b->part, word), (struct span){ start, start + len });
}

/* By the datasheet, exactly this is protected now. */
bool board_protects(struct board *b, u32 start, u32 len)
{
	return word_protects(b, board_live(b), start, len);
}

/* ... and this after a power cycle. */
bool board_will_protect(struct board *b, u32 start, u32 len)
{
	return word_protects(b, board_stored(b), start, len);
}

void board_remember(struct board *b)
{
	b->copy = b->copy ?: vmalloc(b->part->size + otp_total(b));
	CHECK(b, b->copy);
	memcpy(b->copy, b->cells->array, b->part->size);
	memcpy(b->copy + b->part->size, b->cells->otp, otp_total(b));
}

/* Do to @b->copy what a program of @b->data does to the cells. */
void board_program_copy(struct board *b, u32 to, u32 len)
{
	u32 i;

	for (i = 0; i < len; i++)
		b->copy[to + i] &= b->data[i];
}

bool board_is_blank(struct board *b, u32 from, u32 len)
{
	return !memchr_inv(b->cells->array + from, 0xff, len);
}

/* The array and the OTP are as in @b->copy. */
bool board_unchanged(struct board *b)
{
	const u64 *now = (u64 *)b->cells->array, *then = (u64 *)b->copy;
	u32 i;

	/* memcmp() goes byte by byte on some architectures. */
	for (i = 0; i < b->part->size / sizeof(*now); i++)
		if (now[i] != then[i])
			return false;
	return !memcmp(b->copy + b->part->size, b->cells->otp, otp_total(b));
}

/* A boot ROM could read the chip. */
bool board_is_at_rest(struct board *b)
{
	const struct spi_nor_sim_state *state = board_state(b);

	return !state->asleep && !state->qpi && !state->continuous && !state->otp_mode &&
	       !state->busy && !state->suspended && !state->write_enabled;
}

MODULE_DESCRIPTION("KUnit tests for spi-nor-extra");
MODULE_LICENSE("GPL");
