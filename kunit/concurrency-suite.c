// SPDX-License-Identifier: GPL-2.0
/* Requests from several threads at once. */
#include <linux/mtd/partitions.h>
#include <linux/workqueue.h>

#include "board.h"

/**
 * struct client - a thread; it makes no assertion, and leaves its result here
 * @work: runs it
 * @b: the board
 * @run: what it does
 * @mtd: the chip or a partition
 * @range: for an eraser
 * @ret: what @run returned
 * @done: it has
 * @page: its buffer
 */
struct client {
	struct work_struct work;
	struct board *b;
	int (*run)(struct client *client);
	struct mtd_info *mtd;
	struct erase_info range;
	int ret;
	bool done;
	u8 page[PAGE];
};

/* Static, so that they can be waited for even after a failed assertion. */
static struct client clients[6];

static void run_client(struct work_struct *work)
{
	struct client *client = container_of(work, struct client, work);

	client->ret = client->run(client);
	WRITE_ONCE(client->done, true);
}

static void start(struct board *b, struct client *client, int (*run)(struct client *client),
		  struct mtd_info *mtd)
{
	client->b = b;
	client->run = run;
	client->mtd = mtd;
	client->done = false;
	INIT_WORK(&client->work, run_client);
	queue_work(system_unbound_wq, &client->work);
}

static int finish(struct client *client)
{
	if (client->run)
		flush_work(&client->work);
	client->run = NULL;
	return client->ret;
}

static void finish_all(struct kunit *test)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(clients); i++)
		finish(&clients[i]);
	board_exit(test);
}

static int eraser(struct client *client)
{
	return mtd_erase(client->mtd, &client->range);
}

/* Returns once the chip is at work on the first block. */
static struct client *start_erase(struct board *b, u32 from, u32 len)
{
	memset(b->cells->array + from, 0, len);
	clients->range = (struct erase_info){ .addr = from, .len = len };
	start(b, clients, eraser, b->mtd);
	while (!board_state(b)->busy && !READ_ONCE(clients->done))
		usleep_range(100, 101);
	return clients;
}

static struct board *start_with_suspend(struct kunit *test, const char *options)
{
	struct board *b = test->priv;

	b->erase_suspend = true;
	return board_start(test, options);
}

static void reader_gets_in_between_commands(struct kunit *test)
{
	struct board *b = test->priv;
	struct client *client;

	b->erase_suspend = false;
	board_start(test, "fill=random");
	if (part_has(b, HAS_SUSPEND))
		CHECK(b, board_shows(b, "erase_suspend", "0"));

	client = start_erase(b, SZ_64K, 3 * SZ_64K);
	CHECK(b, board_reads_array(b, 0, SZ_4K));
	CHECK(b, board_is_blank(b, SZ_64K, SZ_32K) && !board_is_blank(b, SZ_128K, SZ_64K));
	CHECK_OK(b, finish(client));
	CHECK(b, board_is_blank(b, SZ_64K, 3 * SZ_64K));
	CHECK_EQ(b, board_counters(b)->opcodes[0xb0] + board_counters(b)->opcodes[0x75], 0);
}

static void reader_suspends_the_erase(struct kunit *test)
{
	struct board *b = start_with_suspend(test, QUAD ":fill=random");
	struct client *client = start_erase(b, SZ_64K, SZ_64K);

	CHECK(b, board_reads_array(b, 0, SZ_4K));
	CHECK(b, board_state(b)->busy);

	/* One byte of the block being erased is enough to make it wait. */
	CHECK_OK(b, board_read(b, SZ_64K - 1, 2));
	CHECK_EQ(b, b->buffer[1], 0xff);
	CHECK_OK(b, finish(client));
}

static void neighbour_of_an_erasing_sector(struct kunit *test)
{
	struct board *b = start_with_suspend(test, "fill=random");
	struct client *client = start_erase(b, SZ_64K, SZ_4K);

	CHECK(b, board_reads_array(b, SZ_64K + SZ_4K, PAGE));
	CHECK_OK(b, finish(client));
}

/* The bus is free while the chip erases, so its time is what readers take from the erase. */
static void erase_gets_its_share_under_constant_reading(struct kunit *test)
{
	static const u32 lengths[] = { SZ_4K, SZ_128K };
	struct board *b = start_with_suspend(test, "hz=10000000");
	struct client *client;
	u32 i;

	memcpy(b->cells->array, b->data, SZ_128K);
	for (i = 0; i < ARRAY_SIZE(lengths); i++) {
		board_clear_counters(b);
		client = start_erase(b, SZ_128K, SZ_64K);
		while (board_state(b)->busy && board_counters(b)->bus_ns < 3 * b->counters.busy_ns)
			CHECK(b, board_reads_array(b, 0, lengths[i]));

		CHECK_THAT(b, board_counters(b)->bus_ns, <, 2 * b->counters.busy_ns);
		CHECK_OK(b, finish(client));
		CHECK(b, board_is_blank(b, SZ_128K, SZ_64K));
	}
}

static void chip_that_will_not_suspend(struct kunit *test)
{
	struct board *b = start_with_suspend(test, "fill=random");
	u8 opcode = part_has(b, IS_EON) ? 0xb0 : 0x75;
	struct client *client;
	u32 i;

	board_watch_log(b);
	board_control(b, "ignore=%u", opcode);
	for (i = 0; i < 5; i++) {
		board_clear_counters(b);
		client = start_erase(b, SZ_64K, SZ_64K);
		CHECK(b, board_reads_array(b, 0, PAGE));
		CHECK_OK(b, finish(client));
	}
	CHECK_EQ(b, board_counters(b)->opcodes[opcode], 0);
	CHECK_EQ(b, board_logged(b, "has no effect"), 1);
}

/* The chip does suspend, but the register that says so reads as the idle bus. */
static void suspend_flag_that_is_out_of_reach(struct kunit *test)
{
	struct board *b = test->priv;
	struct client *client;
	u32 pull;

	for (pull = 0; pull <= 1; pull++) {
		start_with_suspend(test, "");
		board_set_verify(b, "minimal");
		memcpy(b->cells->array, b->data, PAGE);
		board_control(b, "pull=%u:ignore=%u", pull, part_has(b, IS_EON) ? 0x09 : 0x35);
		client = start_erase(b, SZ_64K, SZ_64K);
		CHECK(b, board_reads_array(b, 0, PAGE));
		CHECK_OK(b, finish(client));
		CHECK(b, board_is_blank(b, SZ_64K, SZ_64K) && board_is_at_rest(b));
	}
}

/* On four lines, a chip that has lost QE with its supply reads as blank. */
static void dip_at_each_step_of_a_suspend(struct kunit *test)
{
	struct board *b = start_with_suspend(test, QUAD ":fill=random");
	struct client *client;
	int erased;
	u32 step;

	board_set_verify(b, "standard");
	for (step = 1; step <= 8; step++) {
		board_step(b, "dip-op=%u", step);
		client = start_erase(b, SZ_64K, SZ_4K);
		board_control(b, "dip-op=%u", step);
		CHECK(b, board_reads_array(b, 0, PAGE));
		erased = finish(client);
		CHECK_EQ(b, erased, board_is_blank(b, SZ_64K, SZ_4K) ? 0 : -EIO);
		board_control(b, "dip-op=0:counters=clear");
	}
}

static void chip_that_will_not_resume(struct kunit *test)
{
	struct board *b = start_with_suspend(test, "fill=random");
	struct client *client;

	board_control(b, "ignore=%u", part_has(b, IS_EON) ? 0x30 : 0x7a);
	client = start_erase(b, SZ_64K, SZ_64K);
	CHECK(b, board_reads_array(b, 0, PAGE));
	CHECK_EQ(b, finish(client), -ETIMEDOUT);
	CHECK_THAT(b, board_read(b, SZ_64K, PAGE), <, 0);
	board_control(b, "ignore=0");
	board_check_works(b);
}

/* The chip may then ignore the suspend, and the reader has to wait. */
static void en25s40a_that_drops_wel_early(struct kunit *test)
{
	struct board *b = test->priv;
	struct client *client;

	b->part = datasheet_of("en25s40a");
	start_with_suspend(test, "fill=random:early-wel");
	client = start_erase(b, SZ_64K, SZ_64K);
	CHECK(b, board_reads_array(b, 0, PAGE));
	CHECK(b, board_is_blank(b, SZ_64K, SZ_64K));
	CHECK_OK(b, finish(client));
}

static void fault_at_each_step_of_a_suspend(struct kunit *test)
{
	static const char * const faults[] = { "fail-op", "fail-after-op", "cut-op" };
	struct board *b = start_with_suspend(test, QUAD ":fill=random:busy=20");
	u32 i, step;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		for (step = 1; step <= 12; step++) {
			struct client *client = start_erase(b, SZ_64K, SZ_64K);
			int read, erased;

			board_step(b, "%s=%u", faults[i], step);
			board_control(b, "%s=%u", faults[i], step);
			read = board_read(b, 0, PAGE);
			erased = finish(client);
			CHECK(b, read || erased);
			CHECK(b, read || !memcmp(b->buffer, b->cells->array, PAGE));
			CHECK(b, erased || board_is_blank(b, SZ_64K, SZ_64K));

			/* A late cut finds the erase over. */
			b->aborted += !board_state(b)->powered &&
				      !board_is_blank(b, SZ_64K, SZ_64K);
			board_control(b, "power=on");
			board_check_works(b);
		}
	}
}

static int reader(struct client *client)
{
	u32 i, from;
	size_t len;
	int ret;

	for (i = 0; i < rounds(400); i++) {
		from = i * 131 % (SZ_32K - PAGE);
		ret = mtd_read(client->mtd, from, PAGE, &len, client->page);
		if (ret || memcmp(client->page, client->b->cells->array + from, PAGE))
			return ret ?: -EBADMSG;
		usleep_range(300, 301);
	}
	return 0;
}

static int writer(struct client *client)
{
	size_t len;
	int ret;
	u32 i;

	for (i = 0; i < rounds(60); i++) {
		const u8 *data = client->b->data + client->mtd->index * PAGE + i;

		client->range = (struct erase_info){ .len = i % 4 ? SZ_4K : SZ_32K };
		ret = eraser(client) ?: mtd_write(client->mtd, i, PAGE, &len, data) ?:
		      mtd_read(client->mtd, i, PAGE, &len, client->page);
		if (ret || memcmp(client->page, data, PAGE))
			return ret ?: -EBADMSG;
	}
	return 0;
}

static int locker(struct client *client)
{
	u32 len = client->mtd->size, i;
	int ret = 0;

	for (i = 0; !ret && i < rounds(60); i++)
		ret = mtd_lock(client->mtd, 0, len) ?:
		      mtd_is_locked(client->mtd, 0, len) - 1 ?:
		      mtd_unlock(client->mtd, 0, len) ?:
		      mtd_is_locked(client->mtd, 0, len);
	return ret;
}

static int otp_client(struct client *client)
{
	size_t len;
	int ret;
	u32 i;

	for (i = 0; i < rounds(60); i++) {
		const u8 *data = client->b->data + i;

		ret = mtd_erase_user_prot_reg(client->mtd, 0, client->b->part->otp_size) ?:
		      mtd_write_user_prot_reg(client->mtd, 0, PAGE, &len, data) ?:
		      mtd_read_user_prot_reg(client->mtd, 0, PAGE, &len, client->page);
		/* en25qa32b says so while the locker has BP bits set. */
		if (ret == -EBUSY && part_has(client->b, HAS_PPB))
			continue;
		if (ret || memcmp(client->page, data, PAGE))
			return ret ?: -EBADMSG;
	}
	return 0;
}

static void run_crowd(struct board *b)
{
	const struct {
		int (*run)(struct client *client);
		u32 start, len;
	} crowd[ARRAY_SIZE(clients)] = {
		{ reader, 0, SZ_32K }, { reader, 0, SZ_32K }, { writer, SZ_32K, SZ_32K },
		{ writer, SZ_64K, SZ_64K }, { locker, top(b, bp0_len(b)), bp0_len(b) },
		{ otp_client, SZ_128K, SZ_4K },
	};
	char name[16];
	int i;

	for (i = 0; i < ARRAY_SIZE(crowd); i++) {
		struct mtd_info *partition;

		snprintf(name, sizeof(name), "client%d", i);
		CHECK_OK(b, mtd_add_partition(b->mtd, name, crowd[i].start, crowd[i].len));
		partition = get_mtd_device_nm(name);
		CHECK_OK(b, PTR_ERR_OR_ZERO(partition));
		start(b, &clients[i], crowd[i].run, partition);
	}

	for (i = 0; i < ARRAY_SIZE(crowd); i++) {
		KUNIT_EXPECT_EQ_MSG(b->test, finish(&clients[i]), 0, "%ps", crowd[i].run);
		put_mtd_device(clients[i].mtd);
	}
	CHECK(b, board_is_at_rest(b));
}

static void crowd_on_partitions(struct kunit *test)
{
	/* A partition that is not whole erase blocks would be read-only. */
	board_set_parameter(test->priv, "erase_size", "4096");
	run_crowd(board_start(test, QUAD ":fill=random:busy=10:jitter=50"));
	run_crowd(start_with_suspend(test, "plain:fill=random:busy=10:jitter=50"));
}

static void unbinding_waits_for_an_erase(struct kunit *test)
{
	struct board *b = board_start(test, "");
	struct client *client = start_erase(b, 0, SZ_128K);

	device_release_driver(&b->spi->dev);
	CHECK(b, board_is_at_rest(b) && board_is_blank(b, 0, SZ_128K));
	CHECK_OK(b, finish(client));
}

static struct kunit_case concurrency[] = {
	KUNIT_CASE_PARAM(reader_gets_in_between_commands, all_parts),
	KUNIT_CASE_PARAM(reader_suspends_the_erase, suspend_parts),
	KUNIT_CASE_PARAM(neighbour_of_an_erasing_sector, suspend_parts),
	KUNIT_CASE_PARAM(erase_gets_its_share_under_constant_reading, suspend_families),
	KUNIT_CASE_PARAM(suspend_flag_that_is_out_of_reach, suspend_families),
	KUNIT_CASE_PARAM(dip_at_each_step_of_a_suspend, suspend_families),
	KUNIT_CASE_PARAM(chip_that_will_not_suspend, suspend_parts),
	KUNIT_CASE_PARAM(chip_that_will_not_resume, suspend_parts),
	KUNIT_CASE(en25s40a_that_drops_wel_early),
	KUNIT_CASE_PARAM(fault_at_each_step_of_a_suspend, suspend_families),
	KUNIT_CASE_PARAM(crowd_on_partitions, part_families),
	KUNIT_CASE_PARAM(unbinding_waits_for_an_erase, all_parts),
	{}
};

static struct kunit_suite concurrency_suite = {
	.name = "snx-concurrency",
	.init = board_init,
	.exit = finish_all,
	.test_cases = concurrency,
};

kunit_test_suite(concurrency_suite);
