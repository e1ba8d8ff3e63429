// SPDX-License-Identifier: GPL-2.0
/* The scale of a chip's map. */
#include "plan/map.h"
#include "check.h"

#define MOST_RANGES	24

static void a_small_boot_loader_and_the_edge_of_its_lock_show(void)
{
	static const struct range shown[] = {
		{ 0, K(32) }, { 0, K(192) }, { K(192), K(256) }, { K(16320), K(16384) },
	};
	static const size_t cells[] = { 3, 3, 3, 20, 3 };
	struct stretch stretches[2 * ARRAY_SIZE(shown) + 1];
	size_t i;

	CHECK(plan_map(K(16384), (struct ranges){ shown, ARRAY_SIZE(shown) }, stretches) ==
	      ARRAY_SIZE(cells));
	for (i = 0; i < ARRAY_SIZE(cells); i++)
		CHECK(stretches[i].cells == cells[i]);
}

static void random_maps_show_every_stretch(void)
{
	size_t i, j;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		struct stretch stretches[2 * MOST_RANGES + 1];
		struct range ranges[MOST_RANGES];
		struct ranges shown = { ranges, random_below(MOST_RANGES + 1) };
		size_t count, width = 0;

		for (j = 0; j < shown.count; j++)
			ranges[j] = range_at(random_below(K(8192)), random_below(K(8192)));

		now_at(i);
		count = plan_map(K(16384), shown, stretches);
		for (j = 0; j < count; j++) {
			CHECK(stretches[j].cells);
			CHECK(stretches[j].range.start == (j ? stretches[j - 1].range.end : 0));
			width += stretches[j].cells;
		}
		CHECK(count <= most_stretches(shown) && width == MAX(MAP_WIDTH, count));
	}
}

const struct test_case map_cases[] = {
	CASE(a_small_boot_loader_and_the_edge_of_its_lock_show),
	CASE(random_maps_show_every_stretch),
	{}
};
