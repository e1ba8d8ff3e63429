// SPDX-License-Identifier: GPL-2.0
/* junk-ioctls MTD: every request below must be refused. */
#include <err.h>
#include <fcntl.h>
#include <mtd/mtd-user.h>
#include <stdio.h>
#include <stdint.h>
#include <sys/ioctl.h>

static int mtd, accepted;

static void expect_refusal(const char *name, unsigned long request, void *argument,
			   __u64 start, __u64 len)
{
	if (ioctl(mtd, request, argument) >= 0) {
		warnx("%s took %#llx+%#llx", name, start, len);
		accepted++;
	}
}

static void try_array(__u32 start, __u32 len)
{
	struct erase_info_user range = { start, len };

	expect_refusal("MEMERASE", MEMERASE, &range, start, len);
	expect_refusal("MEMLOCK", MEMLOCK, &range, start, len);
	expect_refusal("MEMUNLOCK", MEMUNLOCK, &range, start, len);
	expect_refusal("MEMISLOCKED", MEMISLOCKED, &range, start, len);
}

static void try_erase(__u64 start, __u64 len)
{
	struct erase_info_user64 range = { start, len };

	expect_refusal("MEMERASE64", MEMERASE64, &range, start, len);
}

static void try_otp(__u32 start, __u32 len)
{
	struct otp_info range = { start, len, 0 };

	expect_refusal("OTPLOCK", OTPLOCK, &range, start, len);
	expect_refusal("OTPERASE", OTPERASE, &range, start, len);
}

int main(int argc, char **argv)
{
	struct mtd_info_user info;
	int mode = MTD_OTP_USER;

	mtd = argc == 2 ? open(argv[1], O_RDWR) : -1;
	if (ioctl(mtd, MEMGETINFO, &info))
		err(2, "usage: junk-ioctls MTD");

	try_array(info.size, 4096);
	try_array(0, info.size + 4096);
	try_array(4096, -4096);
	try_array(-4096, 8192);
	try_array(UINT32_MAX, UINT32_MAX);
	try_erase(1, 4096);
	try_erase(0, 4095);
	try_erase(1ULL << 32, 4096);
	try_erase(0, (1ULL << 32) + 4096);
	try_erase(4096, -4096ULL);
	try_erase(-4096ULL, 8192);

	/* OTP is not selected yet. */
	try_otp(0, 512);
	if (ioctl(mtd, OTPSELECT, &mode))
		err(2, "OTPSELECT");
	try_otp(0, 1);
	try_otp(1, 512);
	try_otp(0, 4096);
	try_otp(512, -512);
	try_otp(-512, 1024);

	mode = 77;
	expect_refusal("OTPSELECT", OTPSELECT, &mode, mode, 0);
	return !!accepted;
}
