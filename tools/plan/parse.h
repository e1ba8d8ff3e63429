/* SPDX-License-Identifier: GPL-2.0 */
/* Words, sizes and values, as people type them. */
#ifndef PLAN_PARSE_H
#define PLAN_PARSE_H

#include "compiler.h"

#define MAC_SIZE	6
/* More than any of these chips holds, and little enough for sums to fit 32 bits. */
#define SIZE_LIMIT	0xfffffff

struct word {
	const char *text;
	size_t len;
};

struct word trim(const char *text);
bool is_word(const char *typed, const char *word);

int parse_switch(const char *typed, bool *on);
int parse_size(const char *typed, uint32_t *size);

/* These return the number of bytes, which is at most strlen(@typed), or a negative errno. */
int parse_hex(const char *typed, uint8_t *bytes);
int parse_mac(const char *typed, uint8_t *bytes);
int parse_text(const char *typed, uint8_t *bytes);

#endif
