// SPDX-License-Identifier: GPL-2.0
/*
 * cut-power TYPE SOURCE FOLDER SIMULATOR CUTS [ATTACH DETACH]
 *
 * Mount a file system, replace files until a seeded power cut strikes the chip,
 * and check after each cut that every file that was synced is whole.
 */
#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <unistd.h>

#define FILES		12
#define MAX_SIZE	6000
#define MAX_JOBS	120

static const char *folder, *simulator;

/* The seed of each file's synced contents, or 0 while it is being replaced. */
static unsigned int synced[FILES];

static int open_in(const char *parent, const char *name, int flags)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", parent, name);
	return open(path, flags, 0644);
}

static int open_file(int index, int flags)
{
	char name[] = { 'a' + index, '\0' };

	return open_in(folder, name, flags);
}

static void control(const char *options)
{
	int fd = open_in(simulator, "control", O_WRONLY);

	if (write(fd, options, strlen(options)) < 0)
		err(1, "%s", options);
	close(fd);
}

static bool is_powered(void)
{
	int fd = open_in(simulator, "state", O_RDONLY);
	char state[512] = {};

	if (read(fd, state, sizeof(state) - 1) < 0)
		err(1, "state");
	close(fd);
	return strstr(state, "powered 1");
}

static ssize_t contents(unsigned int seed, char *data)
{
	ssize_t i, size = 1 + rand_r(&seed) % MAX_SIZE;

	for (i = 0; i < size; i++)
		data[i] = rand_r(&seed) >> 8;
	return size;
}

static bool replace(int index, unsigned int seed)
{
	int fd = open_file(index, O_WRONLY | O_CREAT | O_TRUNC);
	int parent = open(folder, O_RDONLY);
	char data[MAX_SIZE];
	ssize_t size = contents(seed, data);
	bool done = write(fd, data, size) == size && !fsync(fd) && !fsync(parent);

	close(fd);
	close(parent);
	synced[index] = done ? seed : 0;
	return done;
}

static void check(int index, int cut)
{
	char expected[MAX_SIZE], found[MAX_SIZE + 1];
	ssize_t size = contents(synced[index], expected);
	int fd = open_file(index, O_RDONLY);

	if (read(fd, found, sizeof(found)) != size || memcmp(found, expected, size))
		errx(1, "cut %d lost file %d", cut, index);
	close(fd);
}

static void write_until_cut(void)
{
	char options[64];

	snprintf(options, sizeof(options), "pull=%ld:cut-job=%ld", random() % 2,
		 1 + random() % MAX_JOBS);
	control(options);
	while (replace(random() % FILES, 1 + random()))
		;
	if (is_powered())
		errx(1, "a write failed with the power on");
}

static void run(const char *command)
{
	if (command && system(command))
		errx(1, "%s failed", command);
}

int main(int argc, char **argv)
{
	int cut, cuts, index, checked = 0;

	if (argc != 6 && argc != 8)
		errx(2, "usage: cut-power TYPE SOURCE FOLDER SIMULATOR CUTS [ATTACH DETACH]");
	folder = argv[3];
	simulator = argv[4];
	cuts = atoi(argv[5]);

	srandom(1);
	for (cut = 0; cut <= cuts; cut++) {
		run(argc == 8 ? argv[6] : NULL);
		if (mount(argv[2], folder, argv[1], 0, NULL))
			err(1, "mounting after cut %d", cut);

		for (index = 0; index < FILES; index++) {
			if (synced[index]) {
				check(index, cut);
				checked++;
			}
		}
		if (cut < cuts)
			write_until_cut();

		if (umount(folder))
			err(1, "unmounting");
		run(argc == 8 ? argv[7] : NULL);
		control("power=on");
	}
	if (checked < cuts)
		errx(1, "only %d files were ever synced", checked);
	return 0;
}
