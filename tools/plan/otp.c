// SPDX-License-Identifier: GPL-2.0
/* What user OTP holds, and whether a value can go into it. */
#include <string.h>

#include "otp.h"

bool is_blank(const uint8_t *bytes, size_t len)
{
	while (len--)
		if (bytes[len] != BLANK)
			return false;
	return true;
}

/* A text ends at the first byte 00h or FFh. */
size_t text_len(const uint8_t *bytes, size_t len)
{
	size_t i = 0;

	while (i < len && bytes[i] && bytes[i] != BLANK)
		i++;
	return i;
}

/* A value is written only if it will read back as it was given. */
struct otp_plan plan_otp_write(const struct otp *otp, uint32_t offset, struct otp_value value)
{
	uint32_t end = offset + value.len, at;
	bool runs_on;

	if (end > otp_size(otp))
		return (struct otp_plan){ OTP_TOO_LONG, 0 };

	runs_on = value.is_text && text_len(otp->bytes + end, otp_size(otp) - end);
	if (!runs_on && !memcmp(otp->bytes + offset, value.bytes, value.len))
		return (struct otp_plan){ OTP_ALREADY_THERE, 0 };

	for (at = offset; at < end; at++)
		if (otp->locked & BIT(at / otp->region_size))
			return (struct otp_plan){ OTP_LOCKED, at };

	for (at = offset; at < end; at++)
		if (otp->bytes[at] != BLANK && otp->bytes[at] != value.bytes[at - offset])
			return (struct otp_plan){ OTP_TAKEN, at };

	if (runs_on)
		return (struct otp_plan){ OTP_TEXT_RUNS_ON, end };
	return (struct otp_plan){ OTP_WRITE, 0 };
}
