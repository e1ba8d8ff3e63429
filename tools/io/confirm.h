/* SPDX-License-Identifier: GPL-2.0 */
/* Asking before a change. */
#ifndef IO_CONFIRM_H
#define IO_CONFIRM_H

void confirm(const char *words);

#endif
