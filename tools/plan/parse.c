// SPDX-License-Identifier: GPL-2.0
/* Words, sizes and values, as people type them. */
#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <strings.h>

#include "parse.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t\r\n"

/* Leave out the blanks, line ends and byte-order mark that a file adds to a value. */
struct word trim(const char *text)
{
	size_t len;

	if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		text += strlen(BYTE_ORDER_MARK);
	text += strspn(text, BLANKS);

	len = strlen(text);
	while (len && strchr(BLANKS, text[len - 1]))
		len--;
	return (struct word){ text, len };
}

static int fold(unsigned char letter)
{
	return letter == '_' ? '-' : tolower(letter);
}

/* Letter case does not count, and an underscore does for a dash. */
bool is_word(const char *typed, const char *word)
{
	struct word given = trim(typed);
	size_t i;

	if (given.len != strlen(word))
		return false;

	for (i = 0; i < given.len; i++)
		if (fold(given.text[i]) != fold(word[i]))
			return false;
	return true;
}

int parse_switch(const char *typed, bool *on)
{
	*on = is_word(typed, "on") || is_word(typed, "yes") || is_word(typed, "1");
	if (*on || is_word(typed, "off") || is_word(typed, "no") || is_word(typed, "0"))
		return 0;
	return -EINVAL;
}

/* Return: 16 for what is no digit. */
static unsigned int digit_value(unsigned char digit)
{
	if (!isxdigit(digit))
		return 16;
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static bool has_hex_prefix(const char *text)
{
	return !strncasecmp(text, "0x", 2);
}

/* Return: 0 for what is no unit. */
static uint32_t unit_size(const char *unit)
{
	static const struct {
		char name[4];
		uint8_t shift;
	} units[] = {
		{ "", 0 }, { "b", 0 },
		{ "k", 10 }, { "kb", 10 }, { "kib", 10 },
		{ "m", 20 }, { "mb", 20 }, { "mib", 20 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(units); i++)
		if (is_word(unit, units[i].name))
			return BIT(units[i].shift);
	return 0;
}

/**
 * parse_size() - read a number of bytes
 * @typed: hex, or decimal with or without a unit; a leading zero does not mean octal
 * @size: receives it
 *
 * Return: 0, -EINVAL, or -ERANGE if it is above SIZE_LIMIT.
 */
int parse_size(const char *typed, uint32_t *size)
{
	const char *at = trim(typed).text;
	unsigned int base = 10;
	uint64_t value = 0;
	uint32_t unit;

	if (has_hex_prefix(at)) {
		base = 16;
		at += 2;
	}
	if (digit_value(*at) >= base)
		return -EINVAL;

	for (; digit_value(*at) < base; at++)
		if (value <= SIZE_LIMIT)
			value = value * base + digit_value(*at);

	unit = unit_size(at);
	if (!unit || (base == 16 && trim(at).len))
		return -EINVAL;
	if (value * unit > SIZE_LIMIT)
		return -ERANGE;

	*size = value * unit;
	return 0;
}

static bool take_pair(const char **at, uint8_t *byte)
{
	const char *pair = *at;

	if (digit_value(pair[0]) > 15 || digit_value(pair[1]) > 15)
		return false;

	*byte = digit_value(pair[0]) << 4 | digit_value(pair[1]);
	*at += 2;
	return true;
}

/* Groups of whole bytes, each with or without 0x. */
int parse_hex(const char *typed, uint8_t *bytes)
{
	static const char separators[] = BLANKS ",:-";
	const char *at = trim(typed).text;
	int len = 0;

	do {
		if (has_hex_prefix(at))
			at += 2;
		do {
			if (!take_pair(&at, &bytes[len++]))
				return -EINVAL;
		} while (*at && !strchr(separators, *at));
		at += strspn(at, separators);
	} while (*at);

	return len;
}

/* Return: -EADDRNOTAVAIL for an address that no device can have. */
int parse_mac(const char *typed, uint8_t *bytes)
{
	static const uint8_t zeros[MAC_SIZE];
	const char *at = trim(typed).text;
	int i;

	for (i = 0; i < MAC_SIZE; i++) {
		if (i && *at && strchr("-:. ", *at))
			at++;
		if (!take_pair(&at, &bytes[i]))
			return -EINVAL;
	}
	if (trim(at).len)
		return -EINVAL;

	if (bytes[0] & 1 || !memcmp(bytes, zeros, MAC_SIZE))
		return -EADDRNOTAVAIL;
	return MAC_SIZE;
}

/* One line. No UTF-8 text has the bytes FEh and FFh, with which UTF-16 begins. */
int parse_text(const char *typed, uint8_t *bytes)
{
	struct word text = trim(typed);
	size_t i;

	for (i = 0; i < text.len; i++) {
		bytes[i] = text.text[i];
		if (bytes[i] < ' ' || bytes[i] >= 0xfe)
			return -EINVAL;
	}
	return text.len;
}
