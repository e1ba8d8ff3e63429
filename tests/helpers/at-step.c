// SPDX-License-Identifier: GPL-2.0
/*
 * at-step N ACTION COMMAND...
 *
 * Stop the command before its Nth request that can change a chip, run the shell
 * command ACTION with the stopped process in $STOPPED, and let it go on.
 * The exit status is 0, or 1 if ACTION fails, or 3 if the command has fewer steps.
 */
#include <err.h>
#include <mtd/mtd-user.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/user.h>
#include <sys/wait.h>
#include <unistd.h>

#define NO_SUCH_STEP	3
#define SYSCALL_STOP	(SIGTRAP | 0x80)

/* User-Mode Linux, where this runs, is x86 only. */
static bool is_step(pid_t child)
{
	struct user_regs_struct regs;
	unsigned int request;

	if (ptrace(PTRACE_GETREGS, child, NULL, &regs))
		err(2, "reading registers");

	request = regs.rsi;
	if (regs.orig_rax == SYS_ioctl)
		return request == MEMERASE || request == MEMLOCK || request == MEMUNLOCK;
	return regs.orig_rax == SYS_pwrite64 ||
	       (regs.orig_rax == SYS_write && regs.rdi > STDERR_FILENO);
}

/* Return: whether the child has got that far. */
static bool run_to_step(pid_t child, int steps)
{
	bool is_entry = false;
	long signal = 0;
	int status;

	while (steps) {
		if (ptrace(PTRACE_SYSCALL, child, NULL, signal) || waitpid(child, &status, 0) < 0)
			err(2, "tracing");
		if (!WIFSTOPPED(status))
			return false;

		signal = WSTOPSIG(status) == SYSCALL_STOP ? 0 : WSTOPSIG(status);
		if (signal)
			continue;

		is_entry = !is_entry;
		if (is_entry && is_step(child))
			steps--;
	}
	return true;
}

int main(int argc, char **argv)
{
	char number[16];
	int status, failed;
	pid_t child;

	if (argc < 4)
		errx(2, "usage: at-step N ACTION COMMAND...");

	child = fork();
	if (!child) {
		ptrace(PTRACE_TRACEME, 0, NULL, NULL);
		execvp(argv[3], argv + 3);
		err(2, "%s", argv[3]);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0 ||
	    ptrace(PTRACE_SETOPTIONS, child, NULL, (long)PTRACE_O_TRACESYSGOOD))
		err(2, "starting %s", argv[3]);
	if (!run_to_step(child, atoi(argv[1])))
		return NO_SUCH_STEP;

	snprintf(number, sizeof(number), "%d", child);
	setenv("STOPPED", number, 1);
	failed = system(argv[2]);

	/* This fails if the action has killed it. */
	ptrace(PTRACE_DETACH, child, NULL, NULL);
	waitpid(child, NULL, 0);
	return failed != 0;
}
