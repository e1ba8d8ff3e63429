/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tool uses of the kernel's <mtd/mtd-abi.h>. A musl compiler may have no
 * kernel headers, and those of an older toolchain lack OTPERASE.
 */
#ifndef IO_MTD_ABI_H
#define IO_MTD_ABI_H

#include <stdint.h>
#include <sys/ioctl.h>

#define MTD_CHAR_MAJOR		90
#define MTD_BLOCK_MAJOR		31

#define MTD_WRITEABLE		0x400
#define MTD_OTP_USER		2

struct mtd_info_user {
	uint8_t type;
	uint32_t flags;
	uint32_t size;
	uint32_t erasesize;
	uint32_t writesize;
	uint32_t oobsize;
	uint64_t padding;
};

struct erase_info_user {
	uint32_t start;
	uint32_t length;
};

struct otp_info {
	uint32_t start;
	uint32_t length;
	uint32_t locked;
};

#define MEMGETINFO		_IOR('M', 1, struct mtd_info_user)
#define MEMERASE		_IOW('M', 2, struct erase_info_user)
#define OTPSELECT		_IOR('M', 13, int)
#define OTPGETREGIONCOUNT	_IOW('M', 14, int)
#define OTPGETREGIONINFO	_IOW('M', 15, struct otp_info)
#define OTPLOCK			_IOR('M', 16, struct otp_info)
#define MEMISLOCKED		_IOR('M', 23, struct erase_info_user)
#define OTPERASE		_IOW('M', 25, struct otp_info)

#endif
