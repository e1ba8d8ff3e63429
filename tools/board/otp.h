/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's user OTP: reaching it, reading it and showing it. */
#ifndef BOARD_OTP_H
#define BOARD_OTP_H

#include "plan/layout.h"
#include "plan/otp.h"

/* This takes the chip's name. */
#define OTP_UNREADABLE	"could not read the OTP of %s; see dmesg"

enum otp_format {
	FORMAT_TEXT,
	FORMAT_HEX,
	FORMAT_MAC,
	FORMAT_FILE,
	FORMATS
};

/* @otp is as the chip had it at the last read_otp(). */
struct otp_device {
	const struct chip *chip;
	int mtd;
	struct otp otp;
};

enum otp_format choose_format(const char *typed);
const char *why_no_otp(const struct chip *chip);
const struct chip *choose_chip_with_otp(const char *typed);

void open_otp(struct otp_device *device, const struct chip *chip, int flags);
bool read_otp(struct otp_device *device);
void need_within_otp(const struct otp *otp, uint32_t offset, uint32_t len);

void show_otp_bytes(uint32_t offset, const uint8_t *bytes, size_t len);
void show_otp_region(const struct otp_device *device, uint32_t region);

#endif
