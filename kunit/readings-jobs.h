/* SPDX-License-Identifier: GPL-2.0 */
/* Every job that a user has for the driver, on a chip that follows some readings. */
#ifndef SNX_TEST_READINGS_JOBS_H
#define SNX_TEST_READINGS_JOBS_H

#include "readings.h"

void do_every_job(struct board *b, bool quad, u64 mix);
bool shows_stored_range(struct board *b, struct span range);

#endif
