// SPDX-License-Identifier: GPL-2.0
/* Lines for people and scripts. This is the one file that knows of terminals. */
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "output.h"

static bool quiet;
static int progress_width;

void open_output(void)
{
	int fd;

	/*
	 * The next file to be opened would take the place of a closed standard
	 * stream, and that may be the flash. A folder refuses reads and writes.
	 */
	do {
		fd = open("/", O_RDONLY);
	} while (fd >= 0 && fd <= STDERR_FILENO);
	close(fd);

	setvbuf(stdout, NULL, _IOLBF, 0);
	setvbuf(stderr, NULL, _IOLBF, 0);
}

/* Standard output is for JSON or data from now on. */
void keep_quiet(void)
{
	quiet = true;
}

void put_escaped(FILE *file, const char *text, size_t len, enum audience audience)
{
	char escaped[ESCAPED_SIZE];
	size_t at = 0;

	while (at < len) {
		at += escape_next(text + at, len - at, audience, escaped);
		fputs(escaped, file);
	}
}

/* To standard output: as they are for a program, and escaped on a terminal. */
void put_bytes(const uint8_t *bytes, size_t len)
{
	if (isatty(STDOUT_FILENO))
		put_escaped(stdout, (const char *)bytes, len, FOR_TERMINAL);
	else
		fwrite(bytes, 1, len, stdout);
}

void clear_progress(void)
{
	if (progress_width)
		fprintf(stderr, "\r%*s\r", progress_width, "");
	progress_width = 0;
	fflush(stderr);
}

static __printf(3, 0) void put_line(FILE *file, const char *prefix, const char *format,
				    va_list arguments)
{
	char line[LINE_SIZE];

	clear_progress();
	vsnprintf(line, sizeof(line), format, arguments);
	fputs(prefix, file);
	put_escaped(file, line, strlen(line), FOR_TERMINAL);
	fputc('\n', file);
}

void say(const char *format, ...)
{
	va_list arguments;

	if (quiet)
		return;

	va_start(arguments, format);
	put_line(stdout, "", format, arguments);
	va_end(arguments);
}

void explain(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	put_line(stderr, "", format, arguments);
	va_end(arguments);
}

void warning(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	put_line(stderr, "spi-nor-extra: ", format, arguments);
	va_end(arguments);
}

/* Only on a terminal, where the next line takes its place. */
void show_progress(const char *doing, uint32_t done, uint32_t total)
{
	if (!isatty(STDERR_FILENO))
		return;

	progress_width = fprintf(stderr, "\r%-9s %3u%%", doing,
				 (unsigned int)(100ULL * done / total));
	fflush(stderr);
}
