// SPDX-License-Identifier: GPL-2.0
/* In a guest that has no other program: do the manual's jobs with the board tool. */
#define _GNU_SOURCE
#include <stdbool.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "bare-guest.h"

#define SIMULATOR	"/sys/kernel/debug/spi-nor-sim/spi0.0"
#define ENV_OFFSET	0x10000
#define MAX_ARGUMENTS	8

/* It ends within a page. */
static char image[10001];
static char said[8192];

/* Print the tool's output and keep it in said[]. Return its exit status, or -1. */
static int run_tool(const char *command)
{
	int status, output = open("/said", O_RDWR | O_CREAT | O_TRUNC, 0600);

	printf("    # spi-nor-extra %s\n", command);
	fflush(stdout);
	if (!fork()) {
		char *arguments[MAX_ARGUMENTS + 1] = { "spi-nor-extra" };
		char *rest = strdup(command);

		for (int i = 1; rest && i < MAX_ARGUMENTS; i++)
			arguments[i] = strsep(&rest, " ");
		dup2(output, STDOUT_FILENO);
		dup2(output, STDERR_FILENO);
		execv("/spi-nor-extra", arguments);
		err(127, "the board tool");
	}
	wait(&status);

	memset(said, 0, sizeof(said));
	if (pread(output, said, sizeof(said) - 1, 0) < 0)
		err(1, "the board tool's output");
	close(output);
	fputs(said, stdout);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static bool says(const char *text, const char *command)
{
	return run_tool(command) == 0 && strstr(said, text);
}

static bool holds(const char *path, off_t offset, const char *bytes, size_t length)
{
	char found[sizeof(image)];

	return pread(open(path, O_RDONLY), found, length, offset) == (ssize_t)length &&
	       !memcmp(found, bytes, length);
}

static bool is_ours(void)
{
	return access("/sys/bus/spi/drivers/spi-nor-extra/spi0.0", F_OK) == 0;
}

static bool test_claim(void)
{
	return !is_ours() && run_tool("claim") == 0 && is_ours();
}

static bool test_status(void)
{
	return says("en25qh64a", "status") && says("8388608", "status --json");
}

static bool test_protect(void)
{
	return says("0x000000-0x01ffff", "protect --volatile u-boot env");
}

static bool test_update_keeps_the_protection(void)
{
	return run_tool("update env /image") == 0 &&
	       holds(SIMULATOR "/array", ENV_OFFSET, image, sizeof(image)) &&
	       says("0x000000-0x01ffff", "status");
}

static bool test_verify(void)
{
	return run_tool("verify env /image") == 0 && run_tool("verify data /image") == 1;
}

static bool test_backup(void)
{
	return run_tool("backup env /copy") == 0 && holds("/copy", 0, image, sizeof(image));
}

static bool test_mac_address_in_otp(void)
{
	return run_tool("otp write spi0.0 0x10 mac 02:11:22:33:44:a5") == 0 &&
	       holds(SIMULATOR "/otp", 0x10, "\x02\x11\x22\x33\x44\xa5", 6) &&
	       says("02:11:22:33:44:a5", "otp read spi0.0 0x10 mac");
}

static bool test_selftest(void)
{
	return run_tool("selftest --yes data 0x7d0000 64k") == 0;
}

#define TEST(name) { #name, test_##name }

/* Each goes on from the one before. */
static const struct {
	const char *name;
	bool (*passes)(void);
} tests[] = {
	TEST(claim),
	TEST(status),
	TEST(protect),
	TEST(update_keeps_the_protection),
	TEST(verify),
	TEST(backup),
	TEST(mac_address_in_otp),
	TEST(selftest),
};

static void mount_on(const char *folder, const char *type)
{
	mkdir(folder, 0755);
	if (mount(type, folder, type, 0, NULL))
		err(1, "%s", folder);
}

static void write_image(void)
{
	for (size_t i = 0; i < sizeof(image); i++)
		image[i] = i % 251;
	if (write(creat("/image", 0600), image, sizeof(image)) != sizeof(image))
		err(1, "/image");
}

int main(void)
{
	size_t count = sizeof(tests) / sizeof(*tests);

	mount_on("/dev", "devtmpfs");
	mount_on("/proc", "proc");
	mount_on("/run", "tmpfs");
	mount_on("/tmp", "tmpfs");
	mount_on("/sys", "sysfs");
	mount_on("/sys/kernel/debug", "debugfs");
	/* The stock driver gets the chip, as a module or built in. */
	if (access("/spi-nor.ko", F_OK) == 0)
		load("/spi-nor.ko", "");
	load("/spi-nor-sim.ko", "chips=en25qh64a:busy=5:partitions");
	load("/spi-nor-extra.ko", "");
	write_image();

	printf("    1..%zu\n", count);
	for (size_t i = 0; i < count; i++)
		printf("    %s %zu %s\n", tests[i].passes() ? "ok" : "not ok", i + 1,
		       tests[i].name);
	return finish();
}
