/* SPDX-License-Identifier: GPL-2.0 */
/* What user OTP holds, and whether a value can go into it. */
#ifndef PLAN_OTP_H
#define PLAN_OTP_H

#include "range.h"

#define BLANK	0xff

/**
 * struct otp - a chip's user OTP
 * @regions: how many, one after the other from offset 0
 * @region_size: of each
 * @locked: a bit for each region
 * @bytes: of them all
 */
struct otp {
	uint32_t regions;
	uint32_t region_size;
	uint32_t locked;
	uint8_t *bytes;
};

struct otp_value {
	uint8_t *bytes;
	uint32_t len;
	bool is_text;
};

enum otp_verdict {
	OTP_WRITE,
	OTP_ALREADY_THERE,
	OTP_TOO_LONG,
	OTP_LOCKED,
	OTP_TAKEN,
	OTP_TEXT_RUNS_ON,
};

/* @at is the offset that stands in the way, for the last three verdicts. */
struct otp_plan {
	enum otp_verdict verdict;
	uint32_t at;
};

static inline uint32_t otp_size(const struct otp *otp)
{
	return otp->regions * otp->region_size;
}

static inline struct range otp_region(const struct otp *otp, uint32_t region)
{
	return range_at(region * otp->region_size, otp->region_size);
}

bool is_blank(const uint8_t *bytes, size_t len);
size_t text_len(const uint8_t *bytes, size_t len);
struct otp_plan plan_otp_write(const struct otp *otp, uint32_t offset, struct otp_value value);

#endif
