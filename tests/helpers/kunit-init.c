// SPDX-License-Identifier: GPL-2.0
/* The whole userland of a guest that has no busybox: load the KUnit suites. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/reboot.h>
#include <sys/syscall.h>
#include <termios.h>
#include <unistd.h>

static void load(const char *path, const char *parameters)
{
	if (syscall(SYS_finit_module, open(path, O_RDONLY), parameters, 0))
		err(1, "%s", path);
}

int main(void)
{
	load("/spi-nor-extra.ko", "");
	load("/spi-nor.ko", "");
	load("/spi-nor-sim.ko", "chips=none");
	load("/spi-nor-extra-test.ko", getenv("OPTIONS") ?: "");

	puts("guest: finished");
	fflush(stdout);
	tcdrain(STDOUT_FILENO);
	return reboot(RB_AUTOBOOT);
}
