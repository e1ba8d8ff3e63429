/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A reading is one way in which a chip may behave where its datasheet allows two.
 * A mix is a mask of them; with none, the simulator has its defaults.
 */
#ifndef SNX_TEST_READINGS_H
#define SNX_TEST_READINGS_H

#include "board.h"

enum reading {
	BLANK_ID_ONES,
	BLANK_ID_ZEROES,
	DEAF_AT_POWER_UP,
	DROPS_SECOND_BYTE,
	EARLY_WEL,
	EBL_OTHER_END,
	ID_REPEATS,
	LATE_STORED,
	LOCK_DOWN_STAYS,
	NO_ID_IN_OTP,
	NO_ID_IN_SUSPEND,
	NO_SRP1,
	NO_VOLATILE_SRP1,
	NV_RELOADS,
	OTP_0_IS_NOISE,
	OTP_0_IS_ONES,
	OTP_0_IS_ZEROES,
	OTP_NEEDS_UNLOCK,
	OTP_SR_ALIASES,
	PPB_FREEZES_ALL,
	QE_FIXED,
	QUAD_UNALIGNED,
	RESERVED_ONES,
	RESERVED_SHOWS_SR1,
	RESET_CLEARS_SR1,
	RESET_KEEPS_OTP_SR,
	RESET_KEEPS_SR3,
	SFDP_OF_EON,
	SFDP_OF_JESD216B,
	SFDP_OF_XMC,
	SLOW_RESUME,
	SR2_CLEARS_SR3,
	SR3_LATENCY,
	SR3_LOW_BITS,
	SR3_PROTECTED,
	SR3_UNPROTECTED,
	TB_PROTECTS_LOWER,
	UNLISTED_IS_ALL,
	VOLATILE_CLEARS,
	VOLATILE_ENABLE_STAYS,
	VOLATILE_LB_IS_SAFE,
	VOLATILE_PPB_BURNS,
	WEL_STICKS,
	WRDI_ONE_STEP,
	READINGS
};

#define WITH(reading)	BIT_ULL(reading)
#define BLANK_ID	(WITH(BLANK_ID_ONES) | WITH(BLANK_ID_ZEROES))
#define NO_SFDP_IN_OTP	(WITH(OTP_0_IS_NOISE) | WITH(OTP_0_IS_ONES) | WITH(OTP_0_IS_ZEROES))

const char *reading_name(enum reading reading);
bool reading_applies(const struct datasheet *part, enum reading reading);
u64 readings_draw(struct board *b, u64 given, u64 barred);
void readings_fit(struct board *b, const char *options, u64 mix);

/**
 * struct behaviour - a line of the file behaviours
 * @name: the simulator's option; NULL ends the list
 * @traits: a part with any of them has the line
 * @readings: any of them makes it "yes"
 * @inverted: or makes it "no"
 */
struct behaviour {
	const char *name;
	u32 traits;
	u64 readings;
	bool inverted;
};

extern const struct behaviour behaviours[];

const char *behaviour_truth(const struct datasheet *part, const struct behaviour *behaviour,
			    u64 mix);
bool behaviour_is_shown(const char *text, const char *name, const char *answer);
bool behaviours_are_true(const struct datasheet *part, const char *text, u64 mix);

#endif
