// SPDX-License-Identifier: GPL-2.0
/* The parts that the driver lists, and whether a chip looks like one. */
#include <stdio.h>
#include <string.h>

#include "otp.h"
#include "parts.h"

/* SFDP begins with a header, and one more of the same size for each table. */
#define HEADER_SIZE		8
#define HEADER_OPTIONAL_TABLES	6
#define TABLE_ID_LOW		0
#define TABLE_DWORDS		3
#define TABLE_POINTER		4
#define TABLE_ID_HIGH		7

#define BASIC_1_1_4_OPCODE	11
#define OPCODE_READ_1_1_4	0x6b

#define UNIQUE_ID_START		0x80
#define UNIQUE_ID_END		0x8c

static bool parse_test(const char *word, struct sfdp_test *test)
{
	char table[sizeof("sfdp")], more;

	if (sscanf(word, "%4[a-z]:%8x:%4hhx:%4hhx%c", table, &test->offset, &test->mask,
		   &test->value, &more) != 4)
		return false;

	test->in_basic_table = !strcmp(table, "bfpt");
	return test->in_basic_table || !strcmp(table, "sfdp");
}

/* Words that a later driver may add are left to that driver, which tests the chip itself. */
static void take_word(struct part *part, const char *word)
{
	struct sfdp_test test = { true, BASIC_1_1_4_OPCODE, 0xff, OPCODE_READ_1_1_4 };

	if (!strcmp(word, "named") || !strcmp(word, "unnamed")) {
		part->is_sibling = true;
		part->named = !strcmp(word, "named");
	} else if (!strcmp(word, "sfdp-6b") || parse_test(word, &test)) {
		if (part->test_count < SFDP_TESTS_MAX)
			part->tests[part->test_count++] = test;
	}
}

/* Return: whether @line, which has no line end, describes a part. */
bool parse_part(const char *line, struct part *part)
{
	char word[32];
	int used;

	memset(part, 0, sizeof(*part));
	if (sscanf(line, "%31s %6x %9u%n", part->name, &part->id, &part->size, &used) != 3)
		return false;

	for (line += used; sscanf(line, "%31s%n", word, &used) == 1; line += used)
		take_word(part, word);
	return true;
}

static bool is_sfdp(struct sfdp sfdp)
{
	return sfdp.len >= 2 * HEADER_SIZE && !memcmp(sfdp.bytes, "SFDP", 4);
}

static size_t basic_table(struct sfdp sfdp)
{
	const uint8_t *pointer = sfdp.bytes + HEADER_SIZE + TABLE_POINTER;

	return pointer[0] | pointer[1] << 8 | pointer[2] << 16;
}

/* A sector map, 4-byte address, xSPI or register map table. */
static bool has_foreign_table(struct sfdp sfdp)
{
	static const uint8_t ids[] = { 0x05, 0x81, 0x84, 0x87, 0x88 };
	size_t end = MIN(sfdp.len, (2U + sfdp.bytes[HEADER_OPTIONAL_TABLES]) * HEADER_SIZE);
	size_t at;

	for (at = 2 * HEADER_SIZE; at + HEADER_SIZE <= end; at += HEADER_SIZE)
		if (sfdp.bytes[at + TABLE_ID_HIGH] == 0xff &&
		    memchr(ids, sfdp.bytes[at + TABLE_ID_LOW], sizeof(ids)))
			return true;
	return false;
}

/* The driver's own test, on the tables that another driver has read. */
bool sfdp_shows(struct sfdp sfdp, const struct part *part)
{
	size_t i;

	if (!is_sfdp(sfdp))
		return false;

	for (i = 0; i < part->test_count; i++) {
		const struct sfdp_test *test = &part->tests[i];
		size_t at = test->offset + (test->in_basic_table ? basic_table(sfdp) : 0);

		if (at >= sfdp.len || (sfdp.bytes[at] & test->mask) != test->value)
			return false;
	}

	/* That is part of what "parts" means by sfdp. A sibling's line lists all its tests. */
	return part->is_sibling || !has_foreign_table(sfdp);
}

/* Some chips keep their unique ID at 80h, where others have their basic table. */
bool may_be_unique_id(struct sfdp sfdp, size_t offset)
{
	if (offset < UNIQUE_ID_START || offset >= MIN(sfdp.len, UNIQUE_ID_END) ||
	    is_blank(sfdp.bytes + UNIQUE_ID_START, MIN(sfdp.len, UNIQUE_ID_END) - UNIQUE_ID_START))
		return false;

	return !is_sfdp(sfdp) || offset < basic_table(sfdp) ||
	       offset >= basic_table(sfdp) + 4 * sfdp.bytes[HEADER_SIZE + TABLE_DWORDS];
}

/* @compatibles are words such as "vendor,name" or "spi:name", with blanks between them. */
bool compatible_names(const char *compatibles, const char *name)
{
	size_t len = strlen(name);
	const char *at;

	for (at = compatibles; *at; at++)
		if (strchr(",:", *at) && !strncmp(at + 1, name, len) &&
		    (at[1 + len] == ' ' || !at[1 + len]))
			return true;
	return false;
}
