/* SPDX-License-Identifier: GPL-2.0 */
/* A file or a pipe that takes bytes from the flash. Each function fails the run if it must. */
#ifndef IO_COPY_H
#define IO_COPY_H

#include "compiler.h"

bool is_standard_output(const char *path);

/* There is one copy at a time. A file gets all of it, or stays as it was. */
void copy_open(const char *path);
void copy_write(const uint8_t *bytes, size_t len);
void copy_close(void);

const char *save_in_temporary_file(const uint8_t *bytes, size_t len);

#endif
