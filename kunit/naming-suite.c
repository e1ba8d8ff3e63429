// SPDX-License-Identifier: GPL-2.0
/* A sibling is ours only if the user names it, and only if it is not a twin. */
#include "board.h"

/* As a real XM25QH128C gave them, first byte first. The rest of its 256 bytes are FFh. */
static const struct {
	u8 address;
	u32 bytes[4];
} real_xm25qh128c[] = {
	{ 0x00, { 0x53464450, 0x060102ff, 0x00060110, 0x300000ff } },
	{ 0x10, { 0x20000104, 0xd00000ff, 0x84000102, 0xc00000ff } },
	{ 0x30, { 0xe520f1ff, 0xffffff07, 0x44eb086b, 0x083b42bb } },
	{ 0x40, { 0xfeffffff, 0xffff00ff, 0xffff40eb, 0x0c200f52 } },
	{ 0x50, { 0x10d800ff, 0x24020601, 0x82a703cd, 0xcca10635 } },
	{ 0x60, { 0x7a757a75, 0xf7a9d55c, 0x19f64dff, 0xe910c080 } },
	{ 0xc0, { 0x0000f0ff, 0xffffffff, 0xffffffff, 0xffffffff } },
	{ 0xd0, { 0x00360023, 0x9ff97764, 0x00e8ffff, 0xffffffff } },
};

static void check_left_alone(struct board *b)
{
	const struct spi_nor_sim_counters *seen;

	board_clear_counters(b);
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
	seen = board_counters(b);
	CHECK_EQ(b, seen->opcodes[0x9f] + seen->opcodes[0x5a], seen->operations);
}

static void check_taken(struct board *b)
{
	board_bind(b);
	CHECK(b, board_shows(b, "partname", b->part->name));
	board_unbind(b);
}

static void parameter_names_one_part(struct kunit *test)
{
	struct board *b = test->priv;
	bool is_zbit = part_has(b, IS_ZBIT);

	board_fit(b, QUAD);
	board_set_parameter(b, "siblings", "");
	board_watch_log(b);
	check_left_alone(b);
	CHECK_EQ(b, board_logged(b, "is taken only when named"), 1);

	board_set_parameter(b, "siblings", is_zbit ? "xm25qh128c" : "zb25vq128");
	check_left_alone(b);
	board_set_parameter(b, "siblings", b->part->name);
	check_taken(b);
	board_set_parameter(b, "siblings", "\n");
	check_left_alone(b);
}

static void parameter_takes_what_people_type(struct kunit *test)
{
	static const char * const good[] = {
		"XM25QH16C\n", "ALL", "zb25vq128,xm25qh16c", "xm25qh64a, Xm25qh16c\r\n",
		"xm25qh16c,xm25qh16c,",
		"en25qh128a,xm25qh128a,xm25qh128c,xm25qh64a,xm25qh64c,zb25vq128,xm25qh16c",
	};
	static const char * const bad[] = {
		"xm25qh16", "xm25qh16cc", "xm25qh16c,tomato", "1", "al", "en25qh64a",
		"xm25qh16c;all",
	};
	struct board *b = test->priv;
	int i;

	b->part = datasheet_of("xm25qh16c");
	board_fit(b, "busy=1");
	for (i = 0; i < ARRAY_SIZE(good); i++) {
		board_step(b, "%s", good[i]);
		board_set_parameter(b, "siblings", "");
		board_set_parameter(b, "siblings", good[i]);
		check_taken(b);
	}

	/* A list that is refused neither adds to the old one nor clears it. */
	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		board_step(b, "%s", bad[i]);
		board_set_parameter(b, "siblings", "all");
		CHECK_EQ(b, board_try_parameter(b, "siblings", bad[i]), -EINVAL);
		check_taken(b);
		board_set_parameter(b, "siblings", "");
		CHECK_EQ(b, board_try_parameter(b, "siblings", bad[i]), -EINVAL);
		check_left_alone(b);
	}
}

static void parameter_is_read_at_probe(struct kunit *test)
{
	struct board *b = test->priv;

	b->part = datasheet_of("xm25qh16c");
	board_start(test, "busy=1");
	board_set_parameter(b, "siblings", "");
	board_check_works(b);
}

static void modalias_names_one_part(struct kunit *test)
{
	struct board *b = test->priv;

	board_set_parameter(b, "siblings", "");
	board_fit(b, "modalias=%s", b->part->name);
	CHECK(b, board_is_ours(b));

	board_fit(b, "modalias=%s", part_has(b, IS_ZBIT) ? "xm25qh128c" : "zb25vq128");
	CHECK(b, !board_is_ours(b));
}

static void real_table_of_xm25qh128c(struct kunit *test)
{
	struct board *b = test->priv;
	int i;

	b->part = datasheet_of("xm25qh128c");
	board_fit(b, QUAD);
	memset(b->buffer, 0xff, PAGE);
	for (i = 0; i < ARRAY_SIZE(real_xm25qh128c); i++)
		cpu_to_be32_array((__be32 *)(b->buffer + real_xm25qh128c[i].address),
				  real_xm25qh128c[i].bytes, ARRAY_SIZE(real_xm25qh128c[i].bytes));
	CHECK_OK(b, memcmp(b->cells->sfdp, b->buffer, PAGE));
	check_taken(b);

	/* The DTR bit. */
	b->cells->sfdp[0x32] |= BIT(3);
	check_left_alone(b);
}

/* XMC's D parts come with its C parts' IDs too. The other is here for its 4-byte table. */
static void real_tables_of_other_chips(struct kunit *test)
{
	static const struct {
		const struct datasheet chip;
		const char *with_the_id_of;
	} tables[] = {
		{ { "xm25qh32d" }, "xm25qh16c" },
		{ { "xm25qh32d" }, "xm25qh64c" },
		{ { "xm25qh32d" }, "xm25qh128c" },
		{ { "en25qh256a" }, "en25qh128a" },
	};
	struct board *b = test->priv;
	int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++) {
		b->part = &tables[i].chip;
		board_fit(b, QUAD);
		check_left_alone(b);
		memcpy(b->data, b->cells->sfdp, SPI_NOR_SIM_SFDP_SIZE);

		b->part = datasheet_of(tables[i].with_the_id_of);
		board_fit(b, QUAD);
		memcpy(b->cells->sfdp, b->data, SPI_NOR_SIM_SFDP_SIZE);
		check_left_alone(b);
	}
}

static void only_c_parts_may_list_a_four_byte_table(struct kunit *test)
{
	static const u8 header[] = { 0x84, 0x00, 0x01, 0x02, 0xc0, 0x00, 0x00, 0xff };
	struct board *b = test->priv;

	board_fit(b, QUAD);
	b->cells->sfdp[6] = 1;
	memcpy(b->cells->sfdp + 0x10, header, sizeof(header));
	CHECK_EQ(b, board_try_bind(b), part_has(b, IS_XMC_C) ? 0 : -ENODEV);
}

/* If a misreading makes that table offer commands, the core must not send them. */
static void four_byte_table_is_never_used(struct kunit *test)
{
	struct board *b = test->priv;

	board_fit(b, QUAD ":busy=1");
	memcpy(b->cells->sfdp + 0xc0, "\xff\x0e\xf0\xff\x21\x5c\xdc\xff", 8);
	board_bind(b);
	board_check_works(b);
}

static void either_form_of_the_table(struct kunit *test)
{
	static const char * const names[] = { "xm25qh64a", "en25qh128a", "xm25qh128a" };
	struct board *b = test->priv;
	int i;

	for (i = 0; i < 2 * ARRAY_SIZE(names); i++) {
		b->part = datasheet_of(names[i / 2]);
		board_start(test, i % 2 ? QUAD ":sfdp=eon" : QUAD ":sfdp=xmc");
		board_check_works(b);
		CHECK(b, board_shows(b, "read_mode", "1-4-4"));
	}
}

static struct kunit_case naming[] = {
	KUNIT_CASE_PARAM(parameter_names_one_part, sibling_parts),
	KUNIT_CASE(parameter_takes_what_people_type),
	KUNIT_CASE(parameter_is_read_at_probe),
	KUNIT_CASE_PARAM(modalias_names_one_part, sibling_parts),
	KUNIT_CASE(real_table_of_xm25qh128c),
	KUNIT_CASE(real_tables_of_other_chips),
	KUNIT_CASE_PARAM(only_c_parts_may_list_a_four_byte_table, all_parts),
	KUNIT_CASE_PARAM(four_byte_table_is_never_used, xmc_c_parts),
	KUNIT_CASE(either_form_of_the_table),
	{}
};

BOARD_SUITE("snx-naming", naming);
