/* SPDX-License-Identifier: GPL-2.0 */
/* Memory that is had, or the tool fails. A run is short, and frees only what it takes in bulk. */
#ifndef IO_MEMORY_H
#define IO_MEMORY_H

#include <stdarg.h>

#include "compiler.h"

void *allocate(size_t count, size_t size);
void *reallocate(void *old, size_t count, size_t size);

__printf(1, 2) char *compose(const char *format, ...);
__printf(1, 0) char *vcompose(const char *format, va_list arguments);
const char *join(const char *list, const char *separator, const char *item);
const char *as_shown(const char *text);
char *to_hex(const uint8_t *bytes, size_t len, const char *separator);

#endif
