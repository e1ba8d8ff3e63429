/* SPDX-License-Identifier: GPL-2.0 */
/* SHA-256, by which the MTD maintainers compare SFDP dumps. */
#ifndef PLAN_SHA256_H
#define PLAN_SHA256_H

#include "compiler.h"

#define SHA256_TEXT_SIZE	65

void sha256_text(const uint8_t *bytes, size_t len, char text[SHA256_TEXT_SIZE]);

#endif
