// SPDX-License-Identifier: GPL-2.0
/* An MTD's character device. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "exit.h"
#include "memory.h"
#include "mtd.h"

/* As many as struct otp has lock bits for. */
#define OTP_REGIONS_MAX	32

/* One wrong reading spoils two pairs. */
#define MOST_READINGS	4

static int request(int mtd, unsigned long command, void *argument)
{
	return ioctl(mtd, command, argument) ? -errno : 0;
}

/**
 * mtd_open() - open a partition, or fail
 * @partition: as sysfs showed it
 * @flags: O_RDONLY or O_RDWR
 *
 * Return: its descriptor.
 */
int mtd_open(const struct partition *partition, int flags)
{
	const char *path = compose("/dev/mtd%u", partition->number);
	int mtd = open(path, flags | O_CLOEXEC);
	struct mtd_info_user info;
	struct stat node;

	if (mtd < 0)
		fail("cannot open %s: %s", path, strerror(errno));

	/* A static /dev can have the wrong node, and partitions can change during a wait. */
	if (fstat(mtd, &node) || node.st_rdev != makedev(MTD_CHAR_MAJOR, 2 * partition->number) ||
	    request(mtd, MEMGETINFO, &info) || info.size != range_len(partition->range))
		fail("%s is not the partition %s that sysfs showed", path, partition->name);
	return mtd;
}

int mtd_read(int mtd, struct range range, uint8_t *bytes)
{
	ssize_t done = pread(mtd, bytes, range_len(range), range.start);

	if (done < 0)
		return -errno;
	return (size_t)done == range_len(range) ? 0 : -EIO;
}

/* SPI has no checksum. Read until two readings in a row agree, or give -EILSEQ. */
int mtd_read_surely(int mtd, struct range range, uint8_t *bytes)
{
	uint8_t *earlier = allocate(range_len(range), 1);
	int ret = mtd_read(mtd, range, bytes), readings;

	for (readings = 1; !ret; readings++) {
		memcpy(earlier, bytes, range_len(range));
		ret = readings < MOST_READINGS ? mtd_read(mtd, range, bytes) : -EILSEQ;
		if (!ret && !memcmp(earlier, bytes, range_len(range)))
			break;
	}

	free(earlier);
	return ret;
}

int mtd_write(int mtd, struct range range, const uint8_t *bytes)
{
	ssize_t done = pwrite(mtd, bytes, range_len(range), range.start);

	if (done < 0)
		return -errno;
	return (size_t)done == range_len(range) ? 0 : -EIO;
}

int mtd_erase(int mtd, struct range range)
{
	struct erase_info_user erase = { .start = range.start, .length = range_len(range) };

	return request(mtd, MEMERASE, &erase);
}

int mtd_is_locked(int mtd, struct range range)
{
	struct erase_info_user asked = { .start = range.start, .length = range_len(range) };
	int ret = ioctl(mtd, MEMISLOCKED, &asked);

	return ret < 0 ? -errno : ret;
}

/* Turn @mtd to the user OTP, and fill in all of @otp but its bytes. */
int mtd_select_otp(int mtd, struct otp *otp)
{
	struct otp_info regions[OTP_REGIONS_MAX];
	int mode = MTD_OTP_USER, count, ret, i;

	ret = request(mtd, OTPSELECT, &mode);
	if (ret)
		return ret;

	ret = request(mtd, OTPGETREGIONCOUNT, &count);
	if (ret)
		return ret;
	if (count < 1 || count > OTP_REGIONS_MAX)
		return -EOPNOTSUPP;

	ret = request(mtd, OTPGETREGIONINFO, regions);
	if (ret)
		return ret;

	otp->regions = count;
	otp->region_size = regions[0].length;
	otp->locked = 0;
	for (i = 0; i < count; i++)
		if (regions[i].locked)
			otp->locked |= BIT(i);
	return 0;
}

int mtd_erase_otp(int mtd, struct range range)
{
	struct otp_info region = { .start = range.start, .length = range_len(range) };

	return request(mtd, OTPERASE, &region);
}

int mtd_lock_otp(int mtd, struct range range)
{
	struct otp_info region = { .start = range.start, .length = range_len(range) };

	return request(mtd, OTPLOCK, &region);
}
