// SPDX-License-Identifier: GPL-2.0
/* The driver's lists of parts, and SFDP tables. */
#include <stdlib.h>
#include <string.h>

#include "plan/parts.h"
#include "plan/sha256.h"
#include "check.h"

#define TABLE_SIZE	0x90

/* A basic table of nine words at 30h that names 6Bh, and a vendor's table. */
static struct sfdp plain_table(uint8_t bytes[TABLE_SIZE])
{
	static const uint8_t headers[] = {
		'S', 'F', 'D', 'P', 0x06, 0x01, 0x01, 0xff,
		0x00, 0x06, 0x01, 0x09, 0x30, 0x00, 0x00, 0xff,
		0x20, 0x00, 0x01, 0x04, 0x60, 0x00, 0x00, 0xff,
	};

	memset(bytes, 0xff, TABLE_SIZE);
	memcpy(bytes, headers, sizeof(headers));
	bytes[0x32] = 0xf1;
	bytes[0x3b] = 0x6b;
	return (struct sfdp){ bytes, TABLE_SIZE };
}

static void lines(void)
{
	struct part part;

	CHECK(parse_part("one 1c7017 8388608 sfdp-6b", &part));
	CHECK(!strcmp(part.name, "one") && part.id == 0x1c7017 && part.size == 8388608);
	CHECK(!part.is_sibling);
	CHECK(parse_part("two 204018 16777216 named later-word", &part));
	CHECK(part.is_sibling && part.named && !part.test_count);
	CHECK(parse_part("two 204018 16777216 unnamed", &part) && part.is_sibling && !part.named);
	CHECK(!parse_part("two 204018", &part));
	CHECK(!parse_part("", &part));
}

static void twin_tests(void)
{
	static const struct {
		const char *line;
		size_t offset;
		uint8_t byte;
		bool shows;
	} rows[] = {
		{ "p 1 1 sfdp", 0x3b, 0xff, true },
		{ "p 1 1 sfdp", 0x00, 0xff, false },
		{ "p 1 1 sfdp", 0x10, 0x84, false },
		{ "p 1 1 sfdp-6b", 0x3b, 0x6b, true },
		{ "p 1 1 sfdp-6b", 0x3b, 0xff, false },
		{ "p 1 1 named sfdp:0x09:0xff:0x06 bfpt:0x02:0x08:0x00", 0x10, 0x84, true },
		{ "p 1 1 named sfdp:0x09:0xff:0x06 bfpt:0x02:0x08:0x00", 0x09, 0x00, false },
		{ "p 1 1 named sfdp:0x09:0xff:0x06 bfpt:0x02:0x08:0x00", 0x32, 0xf9, false },
		{ "p 1 1 named bfpt:0x60:0x00:0x00", 0x3b, 0x6b, false },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		uint8_t bytes[TABLE_SIZE];
		struct sfdp sfdp = plain_table(bytes);
		struct part part;

		bytes[rows[i].offset] = rows[i].byte;
		now_at(i);
		CHECK(parse_part(rows[i].line, &part) && sfdp_shows(sfdp, &part) == rows[i].shows);
	}
}

static void unique_id_is_hidden(void)
{
	uint8_t bytes[TABLE_SIZE];
	struct sfdp sfdp = plain_table(bytes);

	CHECK(!may_be_unique_id(sfdp, 0x80));
	bytes[0x85] = 0x12;
	CHECK(may_be_unique_id(sfdp, 0x80) && may_be_unique_id(sfdp, 0x8b));
	CHECK(!may_be_unique_id(sfdp, 0x7f) && !may_be_unique_id(sfdp, 0x8c));
	/* The basic table is there instead. */
	bytes[0x0c] = 0x80;
	CHECK(!may_be_unique_id(sfdp, 0x85));
}

static void damaged_tables_stay_in_bounds(void)
{
	struct part part;
	size_t i, j;

	CHECK(parse_part("p 1 1 sfdp-6b", &part));
	for (i = 0; i < RANDOM_ROUNDS; i++) {
		size_t len = random_below(TABLE_SIZE + 1);
		uint8_t bytes[TABLE_SIZE], *cut = malloc(len);
		struct sfdp sfdp = { cut, len };

		plain_table(bytes);
		for (j = 0; j < 3; j++)
			bytes[random_below(24)] = random_below(256);
		memcpy(cut, bytes, len);

		now_at(i);
		CHECK(!sfdp_shows(sfdp, &part) || memchr(cut, 0x6b, len));
		CHECK(!may_be_unique_id(sfdp, 0x80 + random_below(12)));
		free(cut);
	}
}

static void compatibles(void)
{
	CHECK(compatible_names("spi:spi-nor xmc,xm25qh64c jedec,spi-nor", "xm25qh64c"));
	CHECK(compatible_names("spi:xm25qh64c", "xm25qh64c"));
	CHECK(!compatible_names("spi:spi-nor xmc,xm25qh64cx", "xm25qh64c"));
	CHECK(!compatible_names("", "xm25qh64c"));
}

/* The examples of FIPS 180-2. The last needs a second block for its padding. */
static void digests(void)
{
	static const char * const rows[][2] = {
		{ "", "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855" },
		{ "abc", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" },
		{ "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq",
		  "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1" },
	};
	char text[SHA256_TEXT_SIZE];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		now_at(i);
		sha256_text((const uint8_t *)rows[i][0], strlen(rows[i][0]), text);
		CHECK(!strcmp(text, rows[i][1]));
	}
}

const struct test_case parts_cases[] = {
	CASE(lines),
	CASE(twin_tests),
	CASE(unique_id_is_hidden),
	CASE(damaged_tables_stay_in_bounds),
	CASE(compatibles),
	CASE(digests),
	{}
};
