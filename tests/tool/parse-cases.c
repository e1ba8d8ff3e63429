// SPDX-License-Identifier: GPL-2.0
/* Sizes, switches, hex, MAC addresses and text. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "plan/parse.h"
#include "check.h"

struct value_row {
	const char *typed;
	int result;
	const char *bytes;
};

static void sizes(void)
{
	static const struct {
		const char *typed;
		int result;
		uint32_t size;
	} rows[] = {
		{ "0", 0, 0 }, { "65536", 0, 65536 }, { "010", 0, 10 }, { "0x10", 0, 16 },
		{ "0X1b", 0, 27 }, { "12b", 0, 12 }, { "64k", 0, 65536 }, { "64 KiB", 0, 65536 },
		{ "64kB", 0, 65536 }, { "2M", 0, 2097152 }, { "\xef\xbb\xbf 7\r\n", 0, 7 },
		{ "0x0000000000000000001", 0, 1 }, { "0xfffffff", 0, 268435455 },
		{ "255m", 0, 267386880 },
		{ "256m", -ERANGE, 0 }, { "0x10000000", -ERANGE, 0 }, { "4294967297", -ERANGE, 0 },
		{ "18446744073709551617", -ERANGE, 0 }, { "4194304k", -ERANGE, 0 },
		{ "", -EINVAL, 0 }, { "k", -EINVAL, 0 }, { "0x", -EINVAL, 0 }, { "-1", -EINVAL, 0 },
		{ "+1", -EINVAL, 0 }, { "0x1k", -EINVAL, 0 }, { "1.5M", -EINVAL, 0 },
		{ "6 4", -EINVAL, 0 }, { "64kk", -EINVAL, 0 }, { "1g", -EINVAL, 0 },
		{ "1\n2", -EINVAL, 0 }, { "ff", -EINVAL, 0 },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		uint32_t size = 0;

		now_at(i);
		CHECK(parse_size(rows[i].typed, &size) == rows[i].result);
		CHECK(size == rows[i].size);
	}
}

static void random_sizes_agree_with_strtoull(void)
{
	size_t i, taken = 0;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		char *typed = random_text("00112389afxXkKmMiB ", 12), *unit;
		const char *digits = trim(typed).text;
		unsigned long long value;
		uint32_t size;

		now_at(i);
		value = strtoull(digits, &unit, strncasecmp(digits, "0x", 2) ? 10 : 16);
		if (!parse_size(typed, &size)) {
			value <<= strpbrk(unit, "kK") ? 10 : strpbrk(unit, "mM") ? 20 : 0;
			CHECK(size == value);
			taken++;
		}
		free(typed);
	}
	CHECK(taken > RANDOM_ROUNDS / 50);
}

static void switches(void)
{
	bool on;

	CHECK(!parse_switch("ON\r\n", &on) && on);
	CHECK(!parse_switch("yes", &on) && on);
	CHECK(!parse_switch("1", &on) && on);
	CHECK(!parse_switch(" Off", &on) && !on);
	CHECK(!parse_switch("no", &on) && !on);
	CHECK(!parse_switch("0", &on) && !on);
	CHECK(parse_switch("only", &on) == -EINVAL);
	CHECK(parse_switch("10", &on) == -EINVAL);
	CHECK(parse_switch("", &on) == -EINVAL);
}

static void check_values(int (*parse)(const char *typed, uint8_t *bytes),
			 const struct value_row *rows, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++) {
		uint8_t bytes[32];

		now_at(i);
		CHECK(parse(rows[i].typed, bytes) == rows[i].result);
		CHECK(!rows[i].bytes || !memcmp(bytes, rows[i].bytes, rows[i].result));
	}
}

static void hex(void)
{
	static const struct value_row rows[] = {
		{ "00", 1, "\0" }, { "DEad", 2, "\xde\xad" }, { "de ad\n", 2, "\xde\xad" },
		{ "0xde, 0Xad", 2, "\xde\xad" }, { "de:ad-01", 3, "\xde\xad\x01" },
		{ "0xdead", 2, "\xde\xad" },
		{ "", -EINVAL, NULL }, { "0x", -EINVAL, NULL }, { "d", -EINVAL, NULL },
		{ "dea", -EINVAL, NULL }, { "1 2", -EINVAL, NULL }, { "0g", -EINVAL, NULL },
		{ "de0xad", -EINVAL, NULL },
	};

	check_values(parse_hex, rows, ARRAY_SIZE(rows));
}

static void mac_addresses(void)
{
	static const char address[] = "\x02\x00\x5e\x10\x00\x01";
	static const struct value_row rows[] = {
		{ "02:00:5e:10:00:01", 6, address }, { "02-00-5E-10-00-01", 6, address },
		{ "0200.5e10.0001", 6, address }, { " 02005E100001\r\n", 6, address },
		{ "01:00:5e:10:00:01", -EADDRNOTAVAIL, NULL },
		{ "ff:ff:ff:ff:ff:ff", -EADDRNOTAVAIL, NULL },
		{ "00:00:00:00:00:00", -EADDRNOTAVAIL, NULL },
		{ "", -EINVAL, NULL }, { "02:00:5e:10:00", -EINVAL, NULL },
		{ "02:00:5e:10:00:01:02", -EINVAL, NULL }, { "2:0:5e:10:0:1", -EINVAL, NULL },
		{ "02::00:5e:10:00:01", -EINVAL, NULL }, { "02:00:5e:10:00:01:", -EINVAL, NULL },
	};

	check_values(parse_mac, rows, ARRAY_SIZE(rows));
}

static void texts(void)
{
	static const struct value_row rows[] = {
		{ "SN-0042", 7, "SN-0042" }, { "\xef\xbb\xbf a  b\r\n", 4, "a  b" },
		{ "Gr\xc3\xbc\xc3\x9f", 6, "Gr\xc3\xbc\xc3\x9f" }, { "\n ", 0, "" },
		{ "a\nb", -EINVAL, NULL }, { "a\033b", -EINVAL, NULL },
		{ "\xff\xfeSN", -EINVAL, NULL },
	};

	check_values(parse_text, rows, ARRAY_SIZE(rows));
}

static void random_bytes_come_back(void)
{
	static const char * const styles[] = { "%02x", "%02X ", "0x%02x, ", "%02x:" };
	size_t i, j;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		const char *style = styles[random_below(ARRAY_SIZE(styles))];
		uint8_t given[8], found[64];
		size_t len = 1 + random_below(sizeof(given)), at = 0;
		char typed[64];

		for (j = 0; j < len; j++) {
			given[j] = random_below(256);
			at += sprintf(typed + at, style, given[j]);
		}

		now_at(i);
		CHECK(parse_hex(typed, found) == (int)len && !memcmp(found, given, len));
	}
}

/* Each gets exactly the room that parse.h asks for. */
static void random_values_stay_in_bounds(void)
{
	size_t i;

	for (i = 0; i < RANDOM_ROUNDS; i++) {
		char *typed = random_text("0022aAfx:-. ,", 18);
		int len = strlen(typed), mac;
		uint8_t *bytes = malloc(len);

		now_at(i);
		CHECK(2 * parse_hex(typed, bytes) <= len);
		CHECK(parse_text(typed, bytes) <= len);
		mac = parse_mac(typed, bytes);
		CHECK(mac < 0 || (mac == MAC_SIZE && !(bytes[0] & 1)));
		free(bytes);
		free(typed);
	}
}

const struct test_case parse_cases[] = {
	CASE(sizes),
	CASE(random_sizes_agree_with_strtoull),
	CASE(switches),
	CASE(hex),
	CASE(mac_addresses),
	CASE(texts),
	CASE(random_bytes_come_back),
	CASE(random_values_stay_in_bounds),
	{}
};
