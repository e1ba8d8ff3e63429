/* SPDX-License-Identifier: GPL-2.0 */
/* One request of every kind, for the tests that make each step of it fail. */
#ifndef SNX_TEST_REQUESTS_H
#define SNX_TEST_REQUESTS_H

#include "board.h"

/**
 * struct request_kind - a request
 * @run: make it; NULL ends the list
 * @done: did it take effect, or give the right answer?
 * @traits: what a part needs for it
 * @status: the status word to start from
 * @prepare: further set-up, or NULL
 * @burns: it sets a one-time bit
 * @fleeting: its effect goes with the supply
 * @of_array: it is a read, write or erase, which verify=minimal checks less
 * @never_fails: it leaves any error to the next request
 */
struct request_kind {
	int (*run)(struct board *b);
	bool (*done)(struct board *b);
	u32 traits;
	u32 status;
	void (*prepare)(struct board *b);
	bool burns;
	bool fleeting;
	bool of_array;
	bool never_fails;
};

extern const struct request_kind request_kinds[];

void request_set_up(struct board *b, const struct request_kind *kind);

#endif
