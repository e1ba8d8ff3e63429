// SPDX-License-Identifier: GPL-2.0
/* Single requests to the MTD of the whole chip. */
#include <err.h>
#include <mtd/mtd-user.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

void mtd_erase(unsigned int start, unsigned int len)
{
	struct erase_info_user range = { start, len };

	if (ioctl(board.mtd, MEMERASE, &range))
		err(1, "erase");
}

/* Each address gets its own byte of the board's data. */
void mtd_write(unsigned int start, unsigned int len)
{
	if (pwrite(board.mtd, board.data + start, len, start) != (ssize_t)len)
		err(1, "write");
}

void mtd_read(unsigned int start, unsigned int len, unsigned char *buffer)
{
	if (pread(board.mtd, buffer, len, start) != (ssize_t)len)
		err(1, "read");
}
