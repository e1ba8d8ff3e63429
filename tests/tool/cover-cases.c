// SPDX-License-Identifier: GPL-2.0
/* How much of a range others cover, against a count of each byte. */
#include "plan/cover.h"
#include "check.h"

static struct range random_range(void)
{
	return range_at(random_below(16), random_below(16));
}

static uint32_t bytes_of(struct range range)
{
	return BIT(range.end) - BIT(range.start);
}

static void random_ranges_are_counted_exactly(void)
{
	size_t i;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		struct range range = random_range(), other = random_range();
		struct range pair[] = { random_range(), random_range() };
		struct ranges these = { pair, ARRAY_SIZE(pair) };
		uint32_t covered = bytes_of(pair[0]) | bytes_of(pair[1]) | bytes_of(other);
		uint32_t outside = __builtin_popcount(bytes_of(range) & ~covered);
		enum share share = outside ? SHARE_PART : SHARE_ALL;

		if (!(bytes_of(range) & covered))
			share = SHARE_NONE;

		now_at(i);
		CHECK(bytes_outside(range, these, only(&other)) == outside);
		CHECK(share_covered(range, these, only(&other)) == share);
	}
}

const struct test_case cover_cases[] = {
	CASE(random_ranges_are_counted_exactly),
	{}
};
