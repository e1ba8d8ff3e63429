// SPDX-License-Identifier: GPL-2.0
/* Whole jobs: the tools and JFFS2 on /dev/mtd1, a partition of the window, and the probe. */
#include <err.h>
#include <limits.h>
#include <mtd/mtd-user.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <unistd.h>

#include "bench.h"

#define DEVICE	"spi0.0"

static struct cost run_command(const char *command)
{
	struct cost start = meter_start();

	if (system(command))
		errx(1, "%s failed", command);
	return meter_stop(start);
}

static void write_file(const char *path, const void *data, size_t len)
{
	FILE *file = fopen(path, "w");

	if (!file || !fwrite(data, len, 1, file) || fclose(file))
		err(1, "%s", path);
}

/* The image is blank after its first @filled bytes. */
static void time_flashcp(const char *name, unsigned int filled)
{
	static unsigned char image[WINDOW];
	struct cost cost;

	memset(image, 0xff, WINDOW);
	memcpy(image, board.data, filled);
	write_file("image", image, WINDOW);

	sim_control("fill=0");
	cost = run_command("flashcp image /dev/mtd1");
	sim_expect(0, image, WINDOW);
	print_cost(name, cost, WINDOW, erase_limit_ms(0, WINDOW, 100) +
		   program_limit_ms(filled, 4) + read_limit_ms(WINDOW));
}

/* With a count of 0, flash_erase asks for the whole MTD at once, and else block by block. */
static void time_flash_erase(const char *name, unsigned int count, unsigned int len)
{
	char command[64];
	struct cost cost;

	snprintf(command, sizeof(command), "flash_erase -q /dev/mtd1 0 %u", count);
	cost = run_command(command);
	sim_expect_erased(0, len);
	print_cost(name, cost, len, erase_limit_ms(0, len, 100));
}

void measure_flashcp(void)
{
	time_flashcp("flashcp-full", WINDOW);
}

void measure_tools(void)
{
	struct mtd_info_user info;

	if (ioctl(board.mtd, MEMGETINFO, &info))
		err(1, "MEMGETINFO");

	time_flashcp("flashcp-full", WINDOW);
	time_flash_erase("flash_erase-full", 0, WINDOW);
	time_flashcp("flashcp-half", WINDOW / 2);
	time_flash_erase("flash_erase-half", 0, WINDOW);
	sim_control("fill=0");
	time_flash_erase("flash_erase-part", BLOCK / info.erasesize, BLOCK);
}

static void mount_jffs2(void)
{
	if (mount("mtd1", "mnt", "jffs2", 0, NULL))
		err(1, "mount");
}

static void unmount_jffs2(void)
{
	if (umount("mnt"))
		err(1, "umount");
}

/* Random data does not compress, so it fills half of the partition. */
void measure_mount(void)
{
	struct cost cost;

	write_file("file", board.data, WINDOW / 2);
	sim_control("busy=10");
	run_command("mkdir -p mnt && flash_erase -q -j /dev/mtd1 0 0");
	mount_jffs2();
	run_command("cp file mnt");
	unmount_jffs2();
	sim_control("busy=100");

	cost = meter_start();
	mount_jffs2();
	cost = meter_stop(cost);

	run_command("cmp file mnt/file");
	unmount_jffs2();
	print_cost("mount", cost, WINDOW, 0);
}

static void tell_driver(const char *driver, const char *what)
{
	char path[PATH_MAX + 16];

	snprintf(path, sizeof(path), "%s/%s", driver, what);
	write_file(path, DEVICE, strlen(DEVICE));
}

/* The power cycle clears whatever an earlier probe set up. */
static struct cost time_probe(const char *driver, const char *fill)
{
	struct cost start;

	tell_driver(driver, "unbind");
	sim_control("power=cycle:seed=1:fill=%s", fill);
	sleep(1);

	start = meter_start();
	tell_driver(driver, "bind");
	return meter_stop(start);
}

/*
 * A probe that tries out its reads may depend on the data, so take the slower
 * of two. This closes the MTD, so no other measurement may follow.
 */
void measure_probe(void)
{
	struct cost blank, used;
	char driver[PATH_MAX];

	close(board.mtd);
	if (!realpath("/sys/bus/spi/devices/" DEVICE "/driver", driver))
		err(1, "the driver of " DEVICE);

	blank = time_probe(driver, "0xff");
	used = time_probe(driver, "random");
	print_cost("probe", blank.ms > used.ms ? blank : used, 0, 0);
}
