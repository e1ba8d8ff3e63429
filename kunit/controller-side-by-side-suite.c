// SPDX-License-Identifier: GPL-2.0
/* Our driver and the stock one on the same boards: every part, controller and bus width. */
#include <linux/mtd/partitions.h>

#include "controller-neighbours.h"
#include "controller-trial.h"

static const struct width {
	u8 tx, rx;
	u32 mode;
} widths[] = {
	{ 1, 1, 0 },
	{ 1, 2, SPI_RX_DUAL },
	{ 2, 2, SPI_TX_DUAL | SPI_RX_DUAL },
	{ 1, 4, SPI_RX_QUAD },
	{ 4, 4, SPI_TX_QUAD | SPI_RX_QUAD },
};

static const struct start {
	const char *name;
	enum trial_array array;
	bool boot_loader;
} starts[] = {
	{ "random", ARRAY_RANDOM },
	{ "blank", ARRAY_BLANK },
	{ "partly blank", ARRAY_PARTLY_BLANK },
	{ "random, after a boot loader", ARRAY_RANDOM, true },
	{ "blank, after a boot loader", ARRAY_BLANK, true },
};

struct tally {
	unsigned int boards, ours, stock, left_to_stock;
};

static bool is(const char *controller, const char *name)
{
	return !strcmp(controller, name);
}

/* One lacks our commands. The other cannot read SFDP, which tells our parts from their twins. */
static bool is_unsuitable(const char *controller)
{
	return is(controller, "intel") || is(controller, "gxp");
}

/* A read engine takes 48h for a read of the array, and wpcm has 0Bh only in its window. */
static bool lacks_otp(struct board *b, const char *controller)
{
	return is(controller, part_has(b, IS_XMC) ? "bcm" : "wpcm");
}

/* These do not send 4Bh as one command. */
static bool lacks_id(struct board *b, const char *controller)
{
	static const char * const names[] = { "bcm", "mtk-nor", "rpc", "wpcm" };

	return part_has(b, IS_XMC) && match_string(names, ARRAY_SIZE(names), controller) >= 0;
}

static void prepare(struct board *b, u32 delivered, const struct start *start)
{
	board_set_status(b, delivered);
	board_control(b, "power=cycle:window-closed=0:counters=clear");
	trial_fill(b, start->array);
	if (!start->boot_loader)
		return;

	if (part_has(b, HAS_DUMMY_BITS))
		board_control(b, "live-sr3=0x20");
	else if (part_has(b, IS_ZBIT))
		board_control(b, "wrap=32:live-sr3=0x02");
	else
		board_control(b, "wrap=32");
}

/* Return: what is wrong with our driver's run, or NULL. */
static const char *judge(struct board *b, const char *controller, struct trial ours)
{
	if (ours.offence)
		return ours.offence;

	if (is_unsuitable(controller)) {
		if (ours.bind != -ENODEV)
			return "the probe does not give ENODEV";
		if (trial_logged(b, LOGLEVEL_WARNING, ""))
			return "a warning is logged";
		return trial_logged(b, LOGLEVEL_INFO, "") == 1 ? NULL : "not one line says why";
	}

	if (ours.failure)
		return ours.failure;
	if (ours.no_otp != lacks_otp(b, controller))
		return ours.no_otp ? "OTP is absent" : "OTP is offered";
	if (ours.no_id != lacks_id(b, controller))
		return ours.no_id ? "the unique ID is absent" : "the unique ID is offered";
	if (trial_logged(b, LOGLEVEL_INFO, "OTP") != ours.no_otp)
		return "the log does not say once whether OTP is absent";
	if (trial_logged(b, LOGLEVEL_INFO, "unique ID") != ours.no_id)
		return "the log does not say once whether the unique ID is absent";
	if (trial_logged(b, LOGLEVEL_INFO, "give wrong data") ||
	    trial_logged(b, LOGLEVEL_INFO, "window garbles") > window_may_garble(b))
		return "a good read mode is given up";
	return NULL;
}

static void compare(struct board *b, const char *controller, const struct start *start,
		    struct tally *tally)
{
	u32 delivered = board_stored(b);
	struct trial ours, stock;
	const char *fault;

	prepare(b, delivered, start);
	stock = trial_run(b, STOCK);
	prepare(b, delivered, start);
	ours = trial_run(b, DRIVER);
	fault = judge(b, controller, ours);

	/* The stock driver gets the chip as our probe has left it. */
	if (!fault && ours.bind && trial_passed(stock) && !trial_passed(trial_run(b, STOCK)))
		fault = "the stock driver fails after our probe";

	if (fault)
		KUNIT_FAIL(b->test, "%s; stock %s; %s; %s", fault,
			   trial_passed(stock) ? "passes" : "fails", start->name, b->options);
	else if (ours.bind)
		tally->left_to_stock++;
	else
		tally->ours++;
	tally->stock += trial_passed(stock);
	tally->boards++;
	board_set_status(b, delivered);
}

static void compare_on(struct board *b, const char *controller, const struct width *width,
		       struct tally *tally)
{
	const struct start *start;

	board_fit(b, TRIAL_BOARD ":controller=%s:tx=%u:rx=%u", controller, width->tx, width->rx);

	/* With a width that the controller lacks, this is one of the narrower boards. */
	if ((b->spi->mode & width->mode) != width->mode)
		return;

	for (start = starts; start < starts + ARRAY_SIZE(starts); start++) {
		/* A wrap length or a dummy count affects only reads on four lines. */
		if (start->boot_loader && width->rx < 4)
			continue;
		if (start == starts || random_below(b, 100) < rounds(100))
			compare(b, controller, start, tally);
	}
}

/* This asks more than parity: we must also work where the stock driver does not. */
static void works_wherever_stock_does(struct kunit *test)
{
	struct board *b = test->priv;
	const struct width *width;
	struct tally tally = {};
	const char *controller;
	unsigned int i;

	board_watch_log(b);
	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++)
		for (width = widths; width < widths + ARRAY_SIZE(widths); width++)
			compare_on(b, controller, width, &tally);

	kunit_info(test, "%s: of %u boards, stock passes on %u, we pass on %u and leave it %u\n",
		   b->part->name, tally.boards, tally.stock, tally.ours, tally.left_to_stock);
}

static void stock_gets_the_chip_that_we_cannot_drive(struct kunit *test)
{
	struct board *b = test->priv;
	const char *controller;
	unsigned int i;

	b->part = datasheet_of("en25qh64a");
	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++) {
		if (!is_unsuitable(controller))
			continue;

		board_watch_log(b);
		board_fit(b, TRIAL_BOARD ":modalias=spi-nor:controller=%s", controller);
		CHECK(b, b->spi->dev.driver == trial_driver(b, STOCK));
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 0);
		board_control(b, "counters=clear");
	}
}

static bool reads_on_four_lines(struct board *b)
{
	bool quad;

	board_bind(b);
	CHECK_OK(b, board_show(b, "read_mode"));
	quad = strstr(b->text, "-4");
	board_unbind(b);
	return quad;
}

static void check_step_down(struct board *b, u8 dead_lines)
{
	enum trial_array array;
	struct trial ours;

	board_watch_log(b);
	board_control(b, "high-lines=%u", dead_lines);
	for (array = ARRAY_RANDOM; array <= ARRAY_PARTLY_BLANK; array++) {
		trial_fill(b, array);
		ours = trial_run(b, DRIVER);
		board_step(b, "lines %x, array %d: %s", dead_lines, array,
			   ours.offence ?: ours.failure);
		CHECK(b, trial_passed(ours));
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_INFO, "so reading with"), 1);
	}
}

/* A blank array hides dead lines from the probe, and four dead lines make any array look blank. */
static void steps_down_from_a_read_that_is_wrong(struct kunit *test)
{
	struct board *b = test->priv;
	const char *controller;
	unsigned int i;

	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++) {
		board_fit(b, TRIAL_BOARD ":" QUAD ":controller=%s", controller);
		if (!wired_for_quad(b) || !reads_on_four_lines(b))
			continue;

		check_step_down(b, 0x8);
		check_step_down(b, 0xf);
	}
}

static void finds_a_chip_that_was_left_in_a_mode(struct kunit *test)
{
	static const char * const states[] = { "asleep", "busy", "continuous" };
	struct board *b = test->priv;
	const char *controller;
	unsigned int i, j;

	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++) {
		if (is_unsuitable(controller))
			continue;

		board_fit(b, TRIAL_BOARD ":" QUAD ":controller=%s", controller);
		for (j = 0; j < ARRAY_SIZE(states); j++) {
			board_step(b, "%s", states[j]);
			board_control(b, "state=%s", states[j]);
			board_bind(b);
			board_check_works(b);
			board_unbind(b);
		}
		if (window_may_garble(b))
			board_control(b, "counters=clear");
	}
}

static bool garbles_quad_programs(const char *controller)
{
	return is(controller, "aspeed") || is(controller, "ast2500") || is(controller, "npcm");
}

static void quad_program_never_succeeds_falsely(struct kunit *test)
{
	struct board *b = test->priv;
	const char *controller;
	unsigned int i;
	bool garbled;

	board_set_parameter(b, "quad_program", "1");
	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++) {
		board_fit(b, TRIAL_BOARD ":" QUAD ":controller=%s", controller);
		if (!wired_for_quad(b))
			continue;

		trial_bind(b, DRIVER);
		garbled = garbles_quad_programs(controller) &&
			  board_shows(b, "program_mode", "1-1-4");
		CHECK_EQ(b, board_write(b, 0, 32), garbled ? -EIO : 0);
		CHECK_EQ(b, !!memcmp(b->cells->array, b->data, 32), garbled);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "turn quad_program off"), garbled);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "worn out"), 0);

		CHECK_OK(b, board_write(b, PAGE, 32));
		CHECK_OK(b, memcmp(b->cells->array + PAGE, b->data, 32));
		if (garbles_quad_programs(controller))
			board_control(b, "counters=clear");
	}
}

static void empty_socket_costs_under_a_second(struct kunit *test)
{
	static const char * const lines[] = {
		"pull=0", "pull=1", "bus-hold=1:pull=0", "bus-hold=1:pull=1", "bus-hold=2",
	};
	struct board *b = test->priv;
	const char *controller;
	unsigned int i, j;
	ktime_t start;

	b->part = datasheet_of("xm25qh20b");
	for (i = 0; (controller = spi_nor_sim_controller_name(i)); i++) {
		for (j = 0; j < ARRAY_SIZE(lines); j++) {
			board_fit(b, QUAD ":power=off:controller=%s:%s", controller, lines[j]);
			start = ktime_get();
			CHECK_EQ(b, board_try_bind(b), -ENODEV);
			CHECK_THAT(b, ktime_ms_delta(ktime_get(), start), <, MSEC_PER_SEC);
		}
	}
}

static void check_partitions(struct board *b, const char *driver)
{
	static const struct mtd_partition wanted[] = {
		{ .name = "u-boot", .offset = 0, .size = SZ_64K, .mask_flags = MTD_WRITEABLE },
		{ .name = "env", .offset = SZ_64K, .size = SZ_64K },
		{ .name = "data", .offset = SZ_128K, .size = SZ_8M - SZ_128K },
	};
	const struct mtd_partition *part;
	struct mtd_info *mtd;

	board_step(b, "%s", driver);
	CHECK_OK(b, device_driver_attach(trial_driver(b, driver), &b->spi->dev));
	for (part = wanted; part < wanted + ARRAY_SIZE(wanted); part++) {
		mtd = get_mtd_device_nm(part->name);
		CHECK_OK(b, PTR_ERR_OR_ZERO(mtd));
		b->mtd = mtd;
		CHECK_EQ(b, mtd->size, part->size);
		CHECK_EQ(b, ~mtd->flags & MTD_WRITEABLE, part->mask_flags);
		CHECK_OK(b, board_read(b, 0, 16));
		CHECK_OK(b, memcmp(b->buffer, b->cells->array + part->offset, 16));
		b->mtd = NULL;
		put_mtd_device(mtd);
	}
	board_unbind(b);
}

static void platform_data_gives_the_same_partitions(struct kunit *test)
{
	/* None, the stock driver's name for it, ours, another chip's, and an unknown one. */
	static const char * const types[] = {
		"", "type=en25qh64", "type=en25qh64a", "type=m25p80", "type=flash",
	};
	struct board *b = test->priv;
	unsigned int i;

	b->part = datasheet_of("en25qh64a");
	for (i = 0; i < ARRAY_SIZE(types); i++) {
		board_fit(b, TRIAL_BOARD ":fill=random:partitions:%s", types[i]);
		check_partitions(b, STOCK);
		board_watch_log(b);
		check_partitions(b, DRIVER);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_ERR, ""), 0);
	}
}

/* The stock driver trusts such a name, and never reads the ID. */
static void platform_data_can_name_a_chip_without_an_id(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("xm25qh40b");
	board_fit(b, TRIAL_BOARD ":type=m25p40-nonjedec");
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, board_counters(b)->operations, 0);
	CHECK_OK(b, device_driver_attach(trial_driver(b, STOCK), &b->spi->dev));
}

static void matches_the_modaliases_of_stock(struct kunit *test)
{
	struct board *b = test->priv;
	const struct spi_device_id *id;

	b->part = datasheet_of("xm25qh20b");
	for (id = to_spi_driver(trial_driver(b, STOCK))->id_table; id->name[0]; id++) {
		/* These have no JEDEC ID, so none of our parts can be meant. */
		if (strstr(id->name, "-nonjedec") || strstarts(id->name, "mr25h"))
			continue;

		board_fit(b, TRIAL_BOARD ":modalias=%s", id->name);
		CHECK(b, spi_bus_type.match(&b->spi->dev, trial_driver(b, DRIVER)));
		board_rebind(b);
		board_check_geometry(b);
	}
}

static struct kunit_case side_by_side[] = {
	KUNIT_CASE_PARAM(works_wherever_stock_does, part_families),
	KUNIT_CASE(stock_gets_the_chip_that_we_cannot_drive),
	KUNIT_CASE_PARAM(steps_down_from_a_read_that_is_wrong, part_families),
	KUNIT_CASE_PARAM(finds_a_chip_that_was_left_in_a_mode, part_families),
	KUNIT_CASE_PARAM(quad_program_never_succeeds_falsely, part_families),
	KUNIT_CASE(empty_socket_costs_under_a_second),
	KUNIT_CASE(platform_data_gives_the_same_partitions),
	KUNIT_CASE(platform_data_can_name_a_chip_without_an_id),
	KUNIT_CASE(matches_the_modaliases_of_stock),
	KUNIT_CASE_PARAM(slow_chip_is_waited_for, part_families),
	KUNIT_CASE_PARAM(chip_that_goes_in_a_job_fails_quickly, part_families),
	KUNIT_CASE_PARAM(array_works_without_any_one_opcode, part_families),
	KUNIT_CASE_PARAM(chip_that_is_never_busy, part_families),
	KUNIT_CASE_PARAM(fpga_puts_the_chip_to_sleep, part_families),
	KUNIT_CASE_PARAM(npcm_keeps_its_window, part_families),
	KUNIT_CASE(ath79_gets_what_stock_sends),
	KUNIT_CASE_PARAM(monitor_drops_the_larger_erases, part_families),
	KUNIT_CASE(stopped_clocks_are_not_used),
	{}
};

BOARD_SUITE("snx-side-by-side", side_by_side);
