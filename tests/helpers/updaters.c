// SPDX-License-Identifier: GPL-2.0
/*
 * updaters swupdate|mtd DEVICE FILE
 *
 * Write a file to an MTD with the requests of SWUpdate, or of OpenWrt's mtd. Like
 * those, it goes on if an unlock fails, and never locks again.
 */
#include <err.h>
#include <fcntl.h>
#include <mtd/mtd-user.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static void unlock(int mtd, struct erase_info_user range)
{
	if (ioctl(mtd, MEMUNLOCK, &range))
		warn("unlock");
}

int main(int argc, char **argv)
{
	struct erase_info_user block = { 0, 0 };
	struct mtd_info_user info;
	bool is_swupdate;
	int mtd, file;
	ssize_t len;
	char *data;

	if (argc != 4)
		errx(2, "usage: updaters swupdate|mtd DEVICE FILE");

	is_swupdate = !strcmp(argv[1], "swupdate");
	mtd = open(argv[2], O_RDWR);
	file = open(argv[3], O_RDONLY);
	if (mtd < 0 || file < 0 || ioctl(mtd, MEMGETINFO, &info))
		err(2, "opening");

	if (!is_swupdate)
		unlock(mtd, (struct erase_info_user){ 0, info.size });

	block.length = info.erasesize;
	data = malloc(block.length);
	for (; (len = read(file, data, block.length)) > 0; block.start += block.length) {
		if (is_swupdate && ioctl(mtd, MEMISLOCKED, &block) > 0)
			unlock(mtd, block);
		if (ioctl(mtd, MEMERASE, &block))
			err(1, "erase");
		if (pwrite(mtd, data, len, block.start) != len)
			err(1, "write");
	}
	return 0;
}
