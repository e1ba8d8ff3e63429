// SPDX-License-Identifier: GPL-2.0
/* Memory that is had, or the tool fails. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plan/escape.h"
#include "exit.h"
#include "memory.h"

static void *must_have(void *memory)
{
	if (!memory)
		fail("out of memory");
	return memory;
}

/* Zeroed. */
void *allocate(size_t count, size_t size)
{
	return must_have(calloc(MAX(count, 1), size));
}

void *reallocate(void *old, size_t count, size_t size)
{
	return must_have(realloc(old, MAX(count, 1) * size));
}

char *vcompose(const char *format, va_list arguments)
{
	char *text;

	return must_have(vasprintf(&text, format, arguments) < 0 ? NULL : text);
}

char *compose(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = vcompose(format, arguments);
	va_end(arguments);
	return text;
}

/* @list is NULL while it is empty. */
const char *join(const char *list, const char *separator, const char *item)
{
	return list ? compose("%s%s%s", list, separator, item) : item;
}

/* Return: @text as say() prints it, for one who needs its width. */
const char *as_shown(const char *text)
{
	size_t len = strlen(text), at = 0;
	char *shown = allocate(len + 1, ESCAPED_SIZE);

	while (at < len)
		at += escape_next(text + at, len - at, FOR_TERMINAL, strchr(shown, '\0'));
	return shown;
}

char *to_hex(const uint8_t *bytes, size_t len, const char *separator)
{
	char *text = allocate(len + 1, 2 + strlen(separator));
	size_t at = 0, i;

	for (i = 0; i < len; i++)
		at += sprintf(text + at, "%s%02x", i ? separator : "", bytes[i]);
	return text;
}
