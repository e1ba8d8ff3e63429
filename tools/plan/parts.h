/* SPDX-License-Identifier: GPL-2.0 */
/* The parts that the driver lists, and whether a chip looks like one. */
#ifndef PLAN_PARTS_H
#define PLAN_PARTS_H

#include "compiler.h"

#define SFDP_TESTS_MAX	8

/* The byte at @offset, from the start of SFDP or of its basic table, AND @mask is @value. */
struct sfdp_test {
	bool in_basic_table;
	uint32_t offset;
	uint8_t mask;
	uint8_t value;
};

/**
 * struct part - a line of the driver's file "parts" or "siblings"
 * @name: in lower case
 * @id: three bytes of JEDEC ID
 * @size: in bytes
 * @is_sibling: the driver takes it only if it is named
 * @named: by the module parameter
 * @tests: what tells it from other chips with its ID
 * @test_count: how many
 */
struct part {
	char name[32];
	uint32_t id;
	uint32_t size;
	bool is_sibling;
	bool named;
	struct sfdp_test tests[SFDP_TESTS_MAX];
	size_t test_count;
};

struct sfdp {
	const uint8_t *bytes;
	size_t len;
};

bool parse_part(const char *line, struct part *part);
bool sfdp_shows(struct sfdp sfdp, const struct part *part);
bool may_be_unique_id(struct sfdp sfdp, size_t offset);
bool compatible_names(const char *compatibles, const char *name);

#endif
