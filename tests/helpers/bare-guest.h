/* SPDX-License-Identifier: GPL-2.0 */
/* For a program that is the whole userland of a guest that has no busybox. */
#ifndef BARE_GUEST_H
#define BARE_GUEST_H

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/reboot.h>
#include <sys/syscall.h>
#include <termios.h>
#include <unistd.h>

static inline void load(const char *path, const char *parameters)
{
	if (syscall(SYS_finit_module, open(path, O_RDONLY), parameters, 0))
		err(1, "%s", path);
}

static inline int finish(void)
{
	puts("guest: finished");
	fflush(stdout);
	tcdrain(STDOUT_FILENO);
	return reboot(RB_AUTOBOOT);
}

#endif
