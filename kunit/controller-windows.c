// SPDX-License-Identifier: GPL-2.0
/* Controllers whose memory window, or whose clocks, are not as they seem. */
#include <linux/of.h>

#include "controller-neighbours.h"
#include "controller-trial.h"

void npcm_keeps_its_window(struct kunit *test)
{
	static const struct {
		u8 tx, rx, eon_read;
	} wirings[] = { { 1, 2, 0x0b }, { 1, 4, 0x0b }, { 2, 4, 0xbb }, { 4, 4, 0xeb } };
	struct board *b = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		u8 read = part_has(b, IS_EON) ? wirings[i].eon_read : 0x0b;

		board_fit(b, TRIAL_BOARD ":controller=npcm:tx=%u:rx=%u", wirings[i].tx,
			  wirings[i].rx);
		memcpy(b->cells->array, b->data, SZ_4K);
		trial_bind(b, DRIVER);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "window garbles"), read != 0xeb);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), read != 0xeb);

		/* The chip has seen the garbled reads of the proof. */
		board_control(b, "counters=clear");
		CHECK(b, board_reads_array(b, 0, SZ_4K));
		CHECK_EQ(b, board_counters(b)->window_reads, 1);
		CHECK_EQ(b, board_counters(b)->opcodes[read], 1);
	}
}

/* The stock driver asks only whether the chip has a node, and m25p,fast-read in it. */
static struct device_node *some_leaf_node(void)
{
	struct device_node *node = of_find_node_by_path("/");
	struct device_node *child;

	/* Children would be taken for partitions. */
	while (node && (child = of_get_next_child(node, NULL))) {
		of_node_put(node);
		node = child;
	}
	return node;
}

/* Return: the opcode with which @driver has read the array rightly. */
static u8 read_with_node(struct board *b, const char *driver, struct device_node *node)
{
	bool right;

	board_unbind(b);
	b->spi->dev.of_node = node;
	trial_bind(b, driver);
	board_control(b, "counters=clear");
	right = board_reads_array(b, 5, SZ_4K);
	board_unbind(b);
	b->spi->dev.of_node = NULL;

	CHECK(b, right);
	return board_counters(b)->opcodes[0x0b] ? 0x0b : 0x03;
}

void ath79_gets_what_stock_sends(struct kunit *test)
{
	static const struct {
		const char *options;
		u8 read;
		bool warns;
	} boards[] = {
		{ "hz=25000000", 0x03 },
		{ "hz=25000000:window-offset=0x1000", 0x03 },
		{ "hz=104000000", 0x0b },
		{ "hz=104000000:window-offset=0x1000", 0x03, true },
		{ "hz=104000000:ignore=0x0b", 0x03, true },
	};
	struct device_node *node = some_leaf_node();
	struct board *b = test->priv;
	unsigned int i;

	/* Kernels without a device tree never make that choice. */
	if (!node)
		return;

	b->part = datasheet_of("en25qh64a");
	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_fit(b, "controller=ath79:fill=random:%s", boards[i].options);
		CHECK_EQ(b, read_with_node(b, STOCK, node), 0x03);
		CHECK_EQ(b, read_with_node(b, DRIVER, node), boards[i].read);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, "so reading with"), boards[i].warns);
	}
	of_node_put(node);
}

/* On four lines, our driver has quad enable to give back as it goes. */
void stopped_clocks_are_not_used(struct kunit *test)
{
	static const char * const drivers[] = { STOCK, DRIVER };
	struct board *b = test->priv;
	unsigned int i;

	b->part = datasheet_of("xm25qh40b");
	for (i = 0; i < ARRAY_SIZE(drivers); i++) {
		board_fit(b, TRIAL_BOARD ":" QUAD ":stops-clocks");
		if (!trial_bind(b, drivers[i]))
			continue;

		put_mtd_device(b->mtd);
		b->mtd = NULL;

		spi_nor_sim_destroy(b->sim);
		b->sim = NULL;
		CHECK_EQ(b, board_logged(b, "with its clocks stopped"), 0);
		CHECK_EQ(b, trial_logged(b, LOGLEVEL_WARNING, ""), 0);
	}
}
