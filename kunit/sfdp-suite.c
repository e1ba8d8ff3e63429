// SPDX-License-Identifier: GPL-2.0
/* Seeded damage to the SFDP tables: a refusal or the right chip, nothing else. */
#include "board.h"

#define TABLES_PER_PART	400
#define TABLES_END	0x70

static void mutate(struct board *b, u8 *sfdp)
{
	u32 count = 1 + random_below(b, 4);

	while (count--) {
		/* The headers, or the tables that they point to. */
		u32 at = random_below(b, 4) ? 0x30 + random_below(b, TABLES_END - 0x30) :
					      random_below(b, 0x18);

		switch (random_below(b, 4)) {
		case 0:
			sfdp[at] ^= BIT(random_below(b, 8));
			break;
		case 1:
			sfdp[at] = random_below(b, 2) ? 0xff : 0;
			break;
		default:
			sfdp[at] = random_below(b, 256);
		}
	}
}

static void truncate(struct board *b, u8 *sfdp)
{
	u32 at = random_below(b, TABLES_END);

	if (random_below(b, 4))
		memset(sfdp + at, random_below(b, 2) ? 0xff : 0, SPI_NOR_SIM_SFDP_SIZE - at);
	else
		sfdp[11] = random_below(b, sfdp[11]);
}

static void damaged_tables(struct kunit *test)
{
	struct board *b = test->priv;
	u8 *intact = b->data + SZ_32K;
	u32 i, accepted = 0;

	board_fit(b, QUAD ":busy=1");
	memcpy(intact, b->cells->sfdp, SPI_NOR_SIM_SFDP_SIZE);
	for (i = 0; i < rounds(TABLES_PER_PART); i++) {
		board_step(b, "table %u", i);
		board_reset(b, 0);
		memcpy(b->cells->sfdp, intact, SPI_NOR_SIM_SFDP_SIZE);
		if (i % 2 && !strcmp(b->part->name, "fh25vq80"))
			board_control(b, "sfdp=jesd216b");
		if (random_below(b, 4))
			mutate(b, b->cells->sfdp);
		else
			truncate(b, b->cells->sfdp);

		if (board_try_bind(b))
			continue;

		accepted++;
		board_check_geometry(b);
		board_check_works(b);
		CHECK_EQ(b, board_counters(b)->nv_writes, 0);
	}
	CHECK_THAT(b, accepted, >, i / 4);
}

/* The core would send the commands that it finds in a sector map. */
static void foreign_table_is_not_ours(struct kunit *test)
{
	static const u8 sector_map[] = { 0x81, 0x00, 0x01, 0x02, 0x60, 0x00, 0x00, 0xff };
	struct board *b = test->priv;

	board_fit(b, QUAD);
	b->cells->sfdp[6] = 1;
	memcpy(b->cells->sfdp + 0x10, sector_map, sizeof(sector_map));
	CHECK_EQ(b, board_try_bind(b), -ENODEV);
}

static struct kunit_case sfdp[] = {
	KUNIT_CASE_PARAM(damaged_tables, part_families),
	KUNIT_CASE_PARAM(foreign_table_is_not_ours, all_parts),
	{}
};

BOARD_SUITE("snx-sfdp", sfdp);
