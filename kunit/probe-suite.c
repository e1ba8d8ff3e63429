// SPDX-License-Identifier: GPL-2.0
/* Which chips the driver takes, and what it makes of them. */
#include "board.h"

static void names_the_part(struct kunit *test)
{
	struct board *b = board_start(test, "");
	char id[8];

	snprintf(id, sizeof(id), "%3phN", b->part->id);
	CHECK(b, board_shows(b, "partname", b->part->name));
	CHECK(b, board_shows(b, "manufacturer", b->part->vendor));
	CHECK(b, board_shows(b, "jedec_id", id));
	board_check_geometry(b);
	CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	CHECK(b, board_is_at_rest(b));
}

static void binds_by_modalias(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, "modalias=%s", b->part->name);
	CHECK(b, board_is_ours(b));
	board_fit(b, "modalias=spi-nor");
	/* A built-in stock driver comes first. */
	if (IS_BUILTIN(CONFIG_MTD_SPI_NOR))
		board_rebind(b);
	CHECK(b, board_is_ours(b));
}

static void the_id_wins_over_the_name(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("xm25qh20b");
	board_watch_log(b);
	board_fit(b, "modalias=en25qh64a");
	CHECK(b, board_shows(b, "partname", "xm25qh20b"));
	CHECK_EQ(b, board_logged(b, "found xm25qh20b, not en25qh64a"), 1);
}

static void finds_a_chip_that_repeats_its_id(struct kunit *test)
{
	struct board *b = board_start(test, "id-repeats");

	CHECK(b, board_shows(b, "partname", b->part->name));
}

static const struct datasheet other_chips[] = {
	{ "en25qh64" }, { "en25qa32a" }, { "en25s40" }, { "m45pe40" }, { "m45pe20" },
	{ "en25qh128" }, { "m45pe16" }, { "xm25qh16b" }, { "xm25qh128d" }, { "zb25vq128d" },
	{ "en25qh256a" }, { "xm25qh32d" }, { "w25q80bl" },
};

static void describe(const struct datasheet *part, char *description)
{
	strscpy(description, part->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(other, other_chips, describe);

static void only_asks_other_chips_who_they_are(struct kunit *test)
{
	struct board *b = test->priv;
	const struct spi_nor_sim_counters *seen;

	board_fit(b, QUAD);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	seen = board_counters(b);
	CHECK_EQ(b, seen->opcodes[0x9f] + seen->opcodes[0x5a], seen->operations);
}

static void leaves_chips_without_an_id_alone(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = &other_chips[4];
	board_fit(b, "modalias=some-nonjedec");
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	CHECK_EQ(b, board_counters(b)->operations, 0);
}

static void gives_up_on_an_empty_bus(struct kunit *test)
{
	struct board *b = test->priv;
	int pull;

	b->part = datasheet_of("xm25qh20b");
	for (pull = 0; pull <= 1; pull++) {
		board_fit(b, QUAD ":power=off:pull=%d", pull);
		board_watch_log(b);
		CHECK_EQ(b, board_try_bind(b), -ENODEV);
		CHECK_EQ(b, board_logged(b, "no chip answers; check its supply"), 1);
		/* Polls are a millisecond or two apart. */
		CHECK_THAT(b, board_counters(b)->operations, <, 250);
	}
}

static struct kunit_case probe[] = {
	KUNIT_CASE_PARAM(names_the_part, all_parts_always),
	KUNIT_CASE_PARAM(binds_by_modalias, all_parts),
	KUNIT_CASE(the_id_wins_over_the_name),
	KUNIT_CASE_PARAM(finds_a_chip_that_repeats_its_id, all_parts),
	KUNIT_CASE_PARAM(only_asks_other_chips_who_they_are, other_gen_params),
	KUNIT_CASE(leaves_chips_without_an_id_alone),
	KUNIT_CASE(gives_up_on_an_empty_bus),
	{}
};

BOARD_SUITE("snx-probe", probe);
