// SPDX-License-Identifier: GPL-2.0
/* The view of the fixture's chip from above: binding, sysfs, the log and MTD. */
#include <linux/module.h>

#include "board.h"

static struct device_driver *our_driver(struct board *b)
{
	struct device_driver *driver = driver_find(DRIVER, &spi_bus_type);

	CHECK(b, driver);
	return driver;
}

bool board_is_ours(struct board *b)
{
	return b->spi->dev.driver == our_driver(b);
}

int board_try_bind(struct board *b)
{
	int ret = device_driver_attach(our_driver(b), &b->spi->dev);
	struct mtd_info *mtd;

	if (ret)
		return ret;

	mtd = get_mtd_device_nm(dev_name(&b->spi->dev));
	CHECK_OK(b, PTR_ERR_OR_ZERO(mtd));
	b->mtd = mtd;
	if (b->erase_suspend && part_has(b, HAS_SUSPEND))
		CHECK_OK(b, board_store(b, "erase_suspend", "1"));
	return 0;
}

void board_bind(struct board *b)
{
	CHECK_OK(b, board_try_bind(b));
}

void board_unbind(struct board *b)
{
	if (b->mtd)
		put_mtd_device(b->mtd);
	b->mtd = NULL;
	device_release_driver(&b->spi->dev);
}

void board_rebind(struct board *b)
{
	board_unbind(b);
	board_bind(b);
}

/* A new chip with the driver bound. */
struct board *board_start(struct kunit *test, const char *options)
{
	struct board *b = test->priv;

	board_fit(b, "%s", options);
	board_bind(b);
	return b;
}

int board_try_parameter(struct board *b, const char *name, const char *value)
{
	const struct module *module = our_driver(b)->owner;
	const struct kernel_param *param = module->kp;

	while (param < module->kp + module->num_kp && strcmp(param->name, name))
		param++;
	CHECK(b, param < module->kp + module->num_kp);
	return param->ops->set(value, param);
}

void board_set_parameter(struct board *b, const char *name, const char *value)
{
	CHECK_OK(b, board_try_parameter(b, name, value));
}

/* For the chip that is bound, and those to come. */
void board_set_verify(struct board *b, const char *level)
{
	board_set_parameter(b, "verify", level);
	if (b->mtd)
		CHECK_OK(b, board_store(b, "verify", level));
	b->minimal = !strcmp(level, "minimal");
	b->full = !strcmp(level, "full");
}

static bool is_in_sysfs(struct board *b, const char *folder_name, const char *name)
{
	struct kernfs_node *folder = kernfs_find_and_get(b->spi->dev.kobj.sd, folder_name);
	struct kernfs_node *file = folder ? kernfs_find_and_get(folder, name) : NULL;

	kernfs_put(file);
	kernfs_put(folder);
	return file;
}

static struct device_attribute *find_file(struct board *b, const char *name)
{
	const struct attribute_group *const *group;
	struct attribute *attr;
	int i;

	for (group = b->spi->dev.driver->dev_groups; *group; group++)
		for (i = 0; (attr = (*group)->attrs[i]); i++)
			if (!strcmp(attr->name, name) && is_in_sysfs(b, (*group)->name, name))
				return container_of(attr, struct device_attribute, attr);
	return NULL;
}

bool board_has_file(struct board *b, const char *name)
{
	return find_file(b, name);
}

/* Into @b->text, without the last newline. */
int board_show(struct board *b, const char *name)
{
	struct device_attribute *file = find_file(b, name);
	ssize_t len;

	CHECK(b, file);
	len = file->show(&b->spi->dev, file, b->text);
	if (len <= 0) {
		b->text[0] = '\0';
		return len;
	}

	CHECK_EQ(b, b->text[len - 1], '\n');
	b->text[len - 1] = '\0';
	return 0;
}

bool board_shows(struct board *b, const char *name, const char *text)
{
	CHECK_OK(b, board_show(b, name));
	if (!strcmp(b->text, text))
		return true;

	kunit_info(b->test, "%s shows '%s'\n", name, b->text);
	return false;
}

int board_store(struct board *b, const char *name, const char *text)
{
	struct device_attribute *file = find_file(b, name);
	ssize_t len;

	CHECK(b, file);
	len = file->store(&b->spi->dev, file, text, strlen(text));
	if (len < 0)
		return len;

	CHECK_EQ(b, len, strlen(text));
	return 0;
}

int board_storef(struct board *b, const char *name, const char *format, ...)
{
	char line[64];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	return board_store(b, name, line);
}

/* Outwait the rate limits, and forget the log so far. */
void board_watch_log(struct board *b)
{
	schedule_timeout_uninterruptible(DEFAULT_RATELIMIT_INTERVAL + 2);
	kmsg_dump_rewind(&b->log);
	b->log.cur_seq = b->log.next_seq;
}

/* Return: how many lines since board_watch_log() have @text in them. */
unsigned int board_logged(struct board *b, const char *text)
{
	struct kmsg_dump_iter log = b->log;
	unsigned int count = 0;
	size_t len;

	while (kmsg_dump_get_line(&log, false, b->text, PAGE_SIZE - 1, &len))
		count += !!strnstr(b->text, text, len);
	return count;
}

static int whole(struct board *b, int ret, size_t done, u32 len)
{
	if (!ret)
		CHECK_EQ(b, done, len);
	return ret;
}

/* Into @b->buffer. */
int board_read(struct board *b, u32 from, u32 len)
{
	size_t done;
	int ret = mtd_read(b->mtd, from, len, &done, b->buffer);

	return whole(b, ret, done, len);
}

bool board_reads_array(struct board *b, u32 from, u32 len)
{
	CHECK_OK(b, board_read(b, from, len));
	return !memcmp(b->buffer, b->cells->array + from, len);
}

/* From @b->data. */
int board_write(struct board *b, u32 to, u32 len)
{
	size_t done;
	int ret = mtd_write(b->mtd, to, len, &done, b->data);

	return whole(b, ret, done, len);
}

int board_erase(struct board *b, u32 from, u32 len)
{
	struct erase_info request = { .addr = from, .len = len };

	return mtd_erase(b->mtd, &request);
}

int board_otp_read(struct board *b, u32 from, u32 len)
{
	size_t done;
	int ret = mtd_read_user_prot_reg(b->mtd, from, len, &done, b->buffer);

	return whole(b, ret, done, len);
}

int board_otp_write(struct board *b, u32 to, u32 len)
{
	size_t done;
	int ret = mtd_write_user_prot_reg(b->mtd, to, len, &done, b->data);

	return whole(b, ret, done, len);
}

int board_lock_top(struct board *b, u32 len)
{
	return mtd_lock(b->mtd, top(b, len), len);
}

int board_unlock_all(struct board *b)
{
	return mtd_unlock(b->mtd, 0, b->part->size);
}

void board_use_volatile_locks(struct board *b)
{
	CHECK_OK(b, board_store(b, "lock_persistence", "volatile"));
}

void board_check_geometry(struct board *b)
{
	CHECK_EQ(b, b->mtd->size, b->part->size);
	CHECK_EQ(b, b->mtd->erasesize, b->part->stock_lacks_4k ? SZ_64K : SZ_4K);
	CHECK_EQ(b, b->mtd->numeraseregions, 0);
	CHECK_EQ(b, b->mtd->writebufsize, PAGE);
}

/* Erase, write and read a sector above the smallest locks, and read the one that OTP shadows. */
void board_check_works(struct board *b)
{
	u32 at = bp1_len(b);
	u8 *sector = b->cells->array + at;

	memcpy(b->cells->array + top(b, SZ_4K), b->data + SZ_64K, PAGE);
	CHECK(b, board_reads_array(b, top(b, SZ_4K), PAGE));

	memset(sector, 0, SZ_4K);
	CHECK_OK(b, board_erase(b, at, SZ_4K));
	CHECK(b, board_is_blank(b, at, SZ_4K));
	CHECK_OK(b, board_write(b, at + 1, 300));
	CHECK_OK(b, memcmp(sector + 1, b->data, 300));
	CHECK(b, board_reads_array(b, at + 1, 300));
	CHECK(b, board_is_at_rest(b));
}

int board_suspend(struct board *b)
{
	return b->spi->dev.driver->pm->suspend(&b->spi->dev);
}

int board_resume(struct board *b)
{
	return b->spi->dev.driver->pm->resume(&b->spi->dev);
}
