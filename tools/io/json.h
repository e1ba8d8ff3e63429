/* SPDX-License-Identifier: GPL-2.0 */
/* One JSON object, on one line of standard output. A key is NULL within a list. */
#ifndef IO_JSON_H
#define IO_JSON_H

#include "plan/range.h"

bool json_has_begun(void);

void json_object(const char *key);
void json_list(const char *key);
void json_end(void);

void json_text(const char *key, const char *text);
void json_number(const char *key, uint32_t number);
void json_bool(const char *key, bool value);
void json_range(const char *key, struct range range);

#endif
