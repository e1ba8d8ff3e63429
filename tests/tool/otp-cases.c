// SPDX-License-Identifier: GPL-2.0
/* Whether a value can go into OTP. */
#include <stdlib.h>
#include <string.h>

#include "plan/otp.h"
#include "check.h"

#define REGIONS		3
#define REGION_SIZE	8
#define SIZE		(REGIONS * REGION_SIZE)

static void otp_writes(void)
{
	/* A dot is a blank byte, and the last region is locked. */
	static const char cells[] = "SN-00421..ab.....cd.....";
	static const struct {
		uint32_t offset;
		const char *value;
		bool is_text;
		struct otp_plan plan;
	} rows[] = {
		{ 0, "SN-00421", true, { OTP_ALREADY_THERE, 0 } },
		{ 0, "SN-0042", true, { OTP_TEXT_RUNS_ON, 7 } },
		{ 0, "SN-0042", false, { OTP_ALREADY_THERE, 0 } },
		{ 0, "SN-004217", true, { OTP_WRITE, 0 } },
		{ 0, "SN-0043", true, { OTP_TAKEN, 6 } },
		{ 9, "x", true, { OTP_TEXT_RUNS_ON, 10 } },
		{ 9, "x", false, { OTP_WRITE, 0 } },
		{ 10, "\xff", false, { OTP_TAKEN, 10 } },
		{ 15, "xy", false, { OTP_LOCKED, 16 } },
		{ 17, "cd", true, { OTP_ALREADY_THERE, 0 } },
		{ 23, "xy", true, { OTP_TOO_LONG, 0 } },
		{ 4000, "x", true, { OTP_TOO_LONG, 0 } },
	};
	uint8_t bytes[SIZE];
	struct otp otp = { REGIONS, REGION_SIZE, BIT(2), bytes };
	size_t i;

	for (i = 0; i < SIZE; i++)
		bytes[i] = cells[i] == '.' ? BLANK : cells[i];

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		struct otp_value value = {
			(uint8_t *)rows[i].value, strlen(rows[i].value), rows[i].is_text
		};
		struct otp_plan plan = plan_otp_write(&otp, rows[i].offset, value);

		now_at(i);
		CHECK(plan.verdict == rows[i].plan.verdict && plan.at == rows[i].plan.at);
	}
}

/* Cells are programmed as in a chip: bits are only cleared, and none in a locked region. */
static void what_is_accepted_reads_back(void)
{
	static const uint8_t kinds[] = { BLANK, BLANK, BLANK, BLANK, 0, 'a', 'b' };
	size_t i, j, written = 0;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		uint8_t bytes[SIZE], given[4];
		struct otp otp = { REGIONS, REGION_SIZE, random_below(8) & random_below(8), bytes };
		struct otp_value value = { given, 1 + random_below(sizeof(given)), i % 2 };
		uint32_t offset = random_below(SIZE + 2);
		enum otp_verdict verdict;

		for (j = 0; j < SIZE; j++)
			bytes[j] = kinds[random_below(sizeof(kinds))];
		for (j = 0; j < value.len; j++)
			given[j] = 'a' + random_below(2);

		verdict = plan_otp_write(&otp, offset, value).verdict;
		if (verdict != OTP_WRITE && verdict != OTP_ALREADY_THERE)
			continue;

		for (j = 0; verdict == OTP_WRITE && j < value.len; j++)
			if (!(otp.locked & BIT((offset + j) / REGION_SIZE)))
				bytes[offset + j] &= given[j];
		written++;

		now_at(i);
		CHECK(!memcmp(bytes + offset, given, value.len));
		CHECK(!value.is_text || text_len(bytes + offset, SIZE - offset) == value.len);
	}
	CHECK(written > RANDOM_ROUNDS / 10);
}

const struct test_case otp_cases[] = {
	CASE(otp_writes),
	CASE(what_is_accepted_reads_back),
	{}
};
