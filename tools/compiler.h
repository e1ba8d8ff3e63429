/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's shorthands that the tool uses too. */
#ifndef TOOL_COMPILER_H
#define TOOL_COMPILER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>
#include <sys/param.h>

#define __printf(string, first)	__attribute((format(__printf__, string, first)))

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))

#endif
