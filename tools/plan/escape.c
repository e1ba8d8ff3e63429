// SPDX-License-Identifier: GPL-2.0
/* Any bytes as text that neither a terminal nor a JSON reader acts on. */
#include <stdio.h>

#include "escape.h"

#define FIRST_AFTER_CONTROLS	0xa0
#define LAST_CODE_POINT		0x10ffff

static bool is_surrogate(uint32_t code)
{
	return code >= 0xd800 && code <= 0xdfff;
}

/* Return: the bytes of the UTF-8 character at @text, or 0 if it is a control or invalid. */
static size_t printable_len(const uint8_t *text, size_t len)
{
	static const uint32_t least[] = { [2] = FIRST_AFTER_CONTROLS, [3] = 0x800, [4] = 0x10000 };
	size_t size, i;
	uint32_t code;

	if (text[0] < 0x80)
		return text[0] >= ' ' && text[0] != 0x7f;
	if (text[0] < 0xc0 || text[0] >= 0xf8)
		return 0;

	size = 2 + (text[0] >= 0xe0) + (text[0] >= 0xf0);
	if (size > len)
		return 0;

	code = text[0] & 0x7f >> size;
	for (i = 1; i < size; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (text[i] & 0x3f);
	}
	return code >= least[size] && code <= LAST_CODE_POINT && !is_surrogate(code) ? size : 0;
}

/**
 * escape_next() - make the first character of some bytes safe to print
 * @text: the bytes
 * @len: how many, at least 1
 * @audience: who reads it
 * @escaped: receives a string
 *
 * Return: how many bytes that string stands for.
 */
size_t escape_next(const char *text, size_t len, enum audience audience,
		   char escaped[ESCAPED_SIZE])
{
	size_t size = printable_len((const uint8_t *)text, len);
	uint8_t byte = text[0];

	if (audience == FOR_JSON && (byte == '"' || byte == '\\'))
		snprintf(escaped, ESCAPED_SIZE, "\\%c", byte);
	else if (audience == FOR_JSON && byte == '\n')
		snprintf(escaped, ESCAPED_SIZE, "\\n");
	else if (audience == FOR_TERMINAL && byte == '\t')
		snprintf(escaped, ESCAPED_SIZE, "\t");
	else if (size)
		snprintf(escaped, ESCAPED_SIZE, "%.*s", (int)size, text);
	else
		snprintf(escaped, ESCAPED_SIZE, audience == FOR_JSON ? "\\u%04x" : "\\x%02x", byte);

	return MAX(size, 1);
}
