// SPDX-License-Identifier: GPL-2.0
/* What a name means on a board. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plan/layout.h"
#include "check.h"

static struct partition first[] = {
	{ "spi0.0", 0, { 0, K(256) }, K(4), true },
	{ "u-boot", 1, { 0, K(64) }, K(4), false },
	{ "env", 2, { K(64), K(128) }, K(4), true },
	{ "data", 3, { K(128), K(256) }, K(4), true },
};

static struct partition second[] = {
	{ "ENV", 10, { 0, K(64) }, K(4), false },
	{ "data", 11, { K(64), K(128) }, K(4), true },
	{ "2", 12, { K(128), K(256) }, K(4), true },
};

static struct chip chips[] = {
	{ "spi0.0", "spi-nor-extra", "a", K(256), first, ARRAY_SIZE(first) },
	{ "spi1.0", "spi-nor-extra", "b", K(256), second, ARRAY_SIZE(second) },
};

static const struct board board = { chips, ARRAY_SIZE(chips) };

static const char *meanings_of(const char *typed)
{
	struct target *found = calloc(count_targets(&board), sizeof(*found));
	size_t count = match_targets(&board, typed, typed, found), at = 0, i;
	static char list[128];

	list[0] = '\0';
	for (i = 0; i < count; i++) {
		if (found[i].partition)
			at += sprintf(list + at, "%u ", found[i].partition->number);
		else
			at += sprintf(list + at, "%s ", found[i].chip->name);
	}
	free(found);
	return list;
}

static void names(void)
{
	static const char * const rows[][2] = {
		{ "u-boot", "1 " }, { "U-Boot\r\n", "1 " }, { "mtd:u-boot", "1 " },
		{ "mtd1", "1 " }, { "MTD1ro", "1 " }, { "mtdblock1", "1 " }, { "1", "1 " },
		{ "mtd10", "10 " }, { "mtd0", "0 " },
		{ "spi0.0", "spi0.0 " }, { "SPI1.0", "spi1.0 " },
		{ "env", "2 " }, { "ENV", "10 " }, { "Env", "2 10 " }, { "data", "3 11 " },
		{ "2", "2 12 " }, { "mtd2", "2 " },
		{ "", "" }, { "mtd", "" }, { "mtd01", "" }, { "mtd4", "" }, { "boot", "" },
		{ "u-boot2", "" }, { "*", "" }, { "block1", "" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		now_at(i);
		CHECK(!strcmp(meanings_of(rows[i][0]), rows[i][1]));
	}
}

static void any_name_finds_its_partition(void)
{
	const char *own = second[1].name;
	size_t i;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		char *name = random_text("mtdblockro:012 envENV", 9);

		second[1].name = name;
		now_at(i);
		CHECK(strstr(meanings_of(name), "11 "));
		free(name);
	}
	second[1].name = own;
}

static void partitions_by_place(void)
{
	CHECK(spanning_partition(&chips[0]) == &first[0]);
	CHECK(!spanning_partition(&chips[1]));
	CHECK(read_only_partition_in(&chips[0], range_at(K(64) - 1, 2)) == &first[1]);
	CHECK(!read_only_partition_in(&chips[0], range_at(K(64), K(192))));
	CHECK(writable_partition_around(&chips[0], range_at(0, K(4))) == &first[0]);
	CHECK(!writable_partition_around(&chips[1], range_at(0, K(4))));
	CHECK(!writable_partition_around(&chips[1], range_at(K(124), K(8))));
}

const struct test_case layout_cases[] = {
	CASE(names),
	CASE(any_name_finds_its_partition),
	CASE(partitions_by_place),
	{}
};
