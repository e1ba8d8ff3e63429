/* SPDX-License-Identifier: GPL-2.0 */
/* The side-by-side suite's cases for whatever else is on a board. */
#ifndef SNX_TEST_CONTROLLER_NEIGHBOURS_H
#define SNX_TEST_CONTROLLER_NEIGHBOURS_H

#include <kunit/test.h>

/* controller-neighbours.c */
void slow_chip_is_waited_for(struct kunit *test);
void chip_that_goes_in_a_job_fails_quickly(struct kunit *test);
void monitor_drops_the_larger_erases(struct kunit *test);
void array_works_without_any_one_opcode(struct kunit *test);
void chip_that_is_never_busy(struct kunit *test);
void fpga_puts_the_chip_to_sleep(struct kunit *test);

/* controller-windows.c */
void npcm_keeps_its_window(struct kunit *test);
void ath79_gets_what_stock_sends(struct kunit *test);
void stopped_clocks_are_not_used(struct kunit *test);

#endif
